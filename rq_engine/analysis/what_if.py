"""Solves a published item again under other parameters, or costs a policy that a planner gives."""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from rq_engine.analysis.rebuild import Rebuilt, differs
from rq_engine.common.errors import RqError, SettingsError
from rq_engine.domain.figures import Figures
from rq_engine.history.lead_times import lead_time
from rq_engine.model import Costs, Problem, fit_batch
from rq_engine.policy.costing import Pair, Solver
from rq_engine.policy.stocking import within_sales
from rq_engine.policy.units import costs_in_steps
from rq_engine.warehouse.results.item_records import Row


@dataclass(frozen=True)
class WhatIf:
    """None leaves a value as it was published."""

    capacity: float | None = None
    """Infinity lifts the limit."""
    ordering_cost: float | None = None
    holding_cost: float | None = None
    shortage_cost: float | None = None
    overflow_cost: float | None = None
    lead_time: float | None = None
    reorder_point: float | None = None
    order_quantity: float | None = None

    @property
    def gives_policy(self) -> bool:
        return self.reorder_point is not None or self.order_quantity is not None

    @property
    def changes_parameters(self) -> bool:
        return replace(self, reorder_point=None, order_quantity=None) != WhatIf()


@dataclass(frozen=True)
class Answer:
    """Figures under the names of `policies`."""

    baseline: Row
    """The published policy on the history as it is stored today."""
    is_as_published: bool
    unchanged: Row | None
    """The published policy under the new parameters, if there are any."""
    best: Row | None
    """The model's choice under the new parameters, if there are any."""
    given: Row | None
    """The planner's policy. Where it names only R or Q, the other is the best for it."""


def answer(own: Row, rebuilt: Rebuilt, what_if: WhatIf) -> Answer:
    for option in ("reorder_point", "order_quantity"):
        value = getattr(what_if, option) or 0
        if value % 1 and (rebuilt.step == 1 or value < 0):
            raise SettingsError(f"The item's {option} must be a whole number, not {value:g}.")
    item, days = rebuilt.item, rebuilt.window.period_days
    fitted = fit_batch([item.problem, _changed(own, rebuilt, what_if)], rebuilt.settings.model)
    solver = Solver([item, item], fitted, (own["review"], own["stockout"]), days)
    published = own["reorder_point"], own["order_quantity"]

    def figures(row: int, pair: Pair | None = None) -> Figures:
        costed = solver.given({row: pair}) if pair else solver.best([row], rebuilt.settings.method)
        if costed.errors:
            raise RqError(f"That what-if cannot be solved: {costed.errors[row]}")
        return costed.figures[row]

    def best() -> Figures:
        held = within_sales(item, *(free := figures(1)).pair)
        return figures(1, held)._replace(flags=("held_back",)) if held else free

    baseline = figures(0, published)
    is_moved = differs(baseline.model_cost_per_day, own["model_cost_per_day"])
    given = what_if.reorder_point, what_if.order_quantity
    return Answer(
        _row(baseline),
        is_as_published=not rebuilt.history_changes and not is_moved,
        unchanged=_row(figures(1, published)) if what_if.changes_parameters else None,
        best=_row(best()) if what_if.changes_parameters else None,
        given=_row(figures(1, given)) if what_if.gives_policy else None,
    )


def _row(figures: Figures) -> Row:
    return figures._asdict() | {"flags": ",".join(figures.flags)}


def _changed(own: Row, rebuilt: Rebuilt, what_if: WhatIf) -> Problem:
    def either(new: float | None, column: str) -> float:
        return own[column] if new is None else new

    days, problem, step = rebuilt.window.period_days, rebuilt.problem, rebuilt.step
    capacity: float | None = either(what_if.capacity, "storage_capacity")
    holding = either(what_if.holding_cost, "holding_cost_per_day")
    overflow = either(what_if.overflow_cost, "overflow_cost_per_day")
    if capacity is None or capacity == np.inf:
        capacity, overflow = None, max(overflow or holding, holding)
    elif overflow is None:
        raise SettingsError(
            "The item has no overflow cost, which a storage limit needs. Add --overflow-cost."
        )
    elif overflow < holding:
        raise SettingsError(
            f"The overflow cost ({overflow:g}) would be below the holding cost ({holding:g}), but "
            "rented space must cost at least as much as your own. Give a higher --overflow-cost."
        )
    ordering = either(what_if.ordering_cost, "ordering_cost")
    shortage = either(what_if.shortage_cost, "shortage_cost")
    costs = costs_in_steps(Costs(ordering, holding, shortage, overflow), step, days)
    pmf = problem.lead_time
    if what_if.lead_time is not None:
        pmf = lead_time("quoted", Counter([what_if.lead_time]), days).pmf
    return replace(problem, costs=costs, capacity=capacity and capacity / step, lead_time=pmf)
