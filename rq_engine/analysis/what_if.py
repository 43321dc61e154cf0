"""Solves a published item again under other terms, or costs a policy that a planner gives."""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from rq_engine.analysis.rebuild import Rebuilt, differs
from rq_engine.common.errors import RqError, SettingsError
from rq_engine.history.lead_times import lead_time
from rq_engine.model import Costs, FittedBatch, Problem, fit_batch, solve_batch
from rq_engine.policy.prices import price_paid
from rq_engine.policy.solve import per_day
from rq_engine.policy.stocking import within_sales
from rq_engine.policy.units import costs_in_steps, policy_in_steps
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
    def changes_terms(self) -> bool:
        return replace(self, reorder_point=None, order_quantity=None) != WhatIf()


@dataclass(frozen=True)
class Answer:
    """Figures under the names of `policies`."""

    baseline: Row
    """The published policy on the history as it is stored today."""
    is_as_published: bool
    unchanged: Row | None
    """The published policy under the new terms, if there are any."""
    best: Row | None
    """The model's choice under the new terms, if there are any."""
    given: Row | None
    """The planner's policy. Where it names only R or Q, the other is the best for it."""


def answer(own: Row, rebuilt: Rebuilt, what_if: WhatIf) -> Answer:
    for option in ("reorder_point", "order_quantity"):
        value = getattr(what_if, option) or 0
        if value % 1 and (rebuilt.step == 1 or value < 0):
            raise SettingsError(f"The item's {option} must be a whole number, not {value:g}.")
    model = rebuilt.settings.model
    fitted = fit_batch([rebuilt.problem, _changed(own, rebuilt, what_if)], model)
    published = (own["reorder_point"], own["order_quantity"])

    def figures(row: int, pair: tuple[float | None, float | None] | None = None) -> Row:
        return _solve(fitted, own, rebuilt, row, pair)

    def best() -> Row:
        free, item = figures(1), rebuilt.thin_seller
        held = item and within_sales(item, free["reorder_point"], free["order_quantity"])
        return figures(1, held) | {"flags": "held_back"} if held else free

    baseline = figures(0, published)
    is_moved = differs(baseline["model_cost_per_day"], own["model_cost_per_day"])
    given = (what_if.reorder_point, what_if.order_quantity)
    return Answer(
        baseline,
        is_as_published=not rebuilt.history_changes and not is_moved,
        unchanged=figures(1, published) if what_if.changes_terms else None,
        best=best() if what_if.changes_terms else None,
        given=figures(1, given) if what_if.gives_policy else None,
    )


def _solve(
    fitted: FittedBatch,
    own: Row,
    rebuilt: Rebuilt,
    row: int,
    pair: tuple[float | None, float | None] | None,
) -> Row:
    case, rows = (own["review"], own["stockout"]), np.array([row])
    if pair is None:
        solved = solve_batch(fitted, *case, rows=rows, method=rebuilt.settings.method)
    else:
        given = np.array(pair, dtype=float)
        point, quantity = policy_in_steps(given[:1], given[1:], rebuilt.step)
        solved = solve_batch(fitted, *case, rows=rows, reorder_point=point, order_quantity=quantity)
    if solved.errors:
        raise RqError(f"That what-if cannot be solved: {solved.errors[0]}")
    figures = per_day(solved, rebuilt.window.period_days, np.array([rebuilt.step]))
    figures["paid_unit_cost"] = price_paid(
        rebuilt.problem, rebuilt.step, figures["order_quantity"][0]
    )
    return {str(name): value for name, value in figures.to_dict("records")[0].items()}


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
