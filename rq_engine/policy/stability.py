"""Keeps a published policy where a new one would save too little to be worth the change."""

import math

from rq_engine.domain.figures import NOT_STOCKED, Figures
from rq_engine.policy.costing import Pair, Solver
from rq_engine.policy.fit import Fitted
from rq_engine.settings import Settings


def kept_policies(
    settings: Settings, fitted: Fitted, solver: Solver, optimal: dict[int, Figures]
) -> dict[int, Figures]:
    """The published policies that still obey the rules, and cost nearly as little as `optimal`."""
    moved: dict[int, Pair] = {}
    for row, new in optimal.items() if fitted.published else ():
        pair = fitted.published.get((fitted.items[row].key, solver.case))
        if pair and pair[0] != NOT_STOCKED and pair != new.pair:
            moved[row] = pair
    return {
        row: old._replace(
            flags=(*old.flags, "calm"),
            constraint_cost_per_day=optimal[row].constraint_cost_per_day,
        )
        for row, old in solver.given(moved).figures.items()
        if old.keeps_rules and _saves_little(fitted, row, old, optimal[row], settings)
    }


def _saves_little(fitted: Fitted, row: int, old: Figures, new: Figures, settings: Settings) -> bool:
    """Costs count what catalogue_fill_rate charges for a unit short, and any change of price."""
    demand = fitted.demand_per_day[row]
    price = fitted.items[row].parameters.catalogue_shortage_price or 0
    before, after = (
        each.expected_cost_per_day + price * demand * (1 - each.expected_fill_rate)
        for each in (old, new)
    )
    dearer = new.paid_unit_cost - old.paid_unit_cost
    after += 0 if math.isnan(dearer) else dearer * demand
    return before - after < settings.min_saving_share * before
