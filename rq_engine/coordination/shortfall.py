"""What a batch would leave short, if its policies were published at a price of shortage."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rq_engine.analysis.sampling import in_force
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import skipped_keys
from rq_engine.model import CASES
from rq_engine.pipeline.context import Plan
from rq_engine.policy.fit import Fitted
from rq_engine.policy.solve import solve_case
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.schema.tables import policies

_NO_CURRENT_POLICY = dict.fromkeys(["current_reorder_point", "current_order_quantity"], np.nan)


@dataclass(frozen=True)
class Shortages:
    """Units a day, for each of some keys. Both are 0 for an item that is not stocked."""

    demand: np.ndarray
    short: np.ndarray
    all_have_objectives: bool
    """Whether each has a shortage cost or a target of its own."""

    @classmethod
    def joined(cls, parts: Sequence["Shortages"]) -> "Shortages":
        return cls(
            np.concatenate([np.empty(0), *(part.demand for part in parts)]),
            np.concatenate([np.empty(0), *(part.short for part in parts)]),
            all(part.all_have_objectives for part in parts),
        )

    def share(self, counted: np.ndarray | slice = slice(None)) -> float:
        demand = self.demand[counted].sum()
        return float(self.short[counted].sum() / demand) if demand > 0 else 0.0


def shortages_of(plan: Plan, keys: Sequence[Key], fitted: Fitted) -> Shortages:
    """Each item's own case is solved as a run solves it, with its pin and its calm policy."""
    means = fitted.model.items["mean"] * fitted.steps / plan.window.period_days
    served, failed = {}, set(skipped_keys(fitted.issues))
    for case in CASES:
        if not len(rows := fitted.rows_recommending(*case)):
            continue
        solved = solve_case(plan, _only(fitted, rows.tolist()), *case)
        point, fill_rate = solved.figures["reorder_point"], solved.figures["expected_fill_rate"]
        if "override_fill_rate" in solved.figures:
            point = solved.figures["override_reorder_point"].fillna(point)
            fill_rate = solved.figures["override_fill_rate"].fillna(fill_rate)
        for at, (row, its_point, its_rate) in enumerate(zip(rows, point, fill_rate, strict=True)):
            if at in solved.errors:
                failed.add(fitted.items[row].key)
            elif its_point >= 0:
                served[fitted.items[row].key] = means[row], its_rate
    served |= _going_stale(plan, failed)
    demand, fill_rates = np.array([served.get(key, (0, 1)) for key in keys], float).reshape(-1, 2).T
    return Shortages(demand, demand * (1 - fill_rates), have_objectives(fitted))


def have_objectives(fitted: Fitted) -> bool:
    problems = (item.problem for item in fitted.items if item.terms["is_stocked"])
    return all(each.costs.shortage or each.rules.has_target for each in problems)


def typical_price(items: np.ndarray, steps: np.ndarray, allowed: float) -> float:
    """A first guess from the model's records: what keeping a unit for one order cycle and one lead
    time costs, over the share of cycles that may run short."""
    items, steps = items[items["mean"] > 0], steps[items["mean"] > 0]
    if not len(items):
        return 1.0
    cycle = np.sqrt(2 * items["ordering"] / (items["holding"] * items["mean"]))
    keeping = items["holding"] / steps * (cycle + items["lead_mean"] + items["review"])
    mean = np.exp(np.average(np.log(keeping), weights=items["mean"] * steps))
    return float(mean / min(8 * allowed, 1))


def _only(fitted: Fitted, rows: list[int]) -> Fitted:
    """Those rows, without what is only costed for comparison."""
    model, items = fitted.model, [fitted.items[row] for row in rows]
    errors = {at: model.errors[row] for at, row in enumerate(rows) if row in model.errors}
    return replace(
        fitted,
        items=[replace(item, terms=item.terms | _NO_CURRENT_POLICY) for item in items],
        model=replace(model, items=model.items[rows], errors=errors),
    )


def _going_stale(plan: Plan, keys: set[Key]) -> dict[Key, tuple[float, float]]:
    """The demand and fill rate of skipped items, which keep the policies that they have."""
    if not keys:
        return {}
    skus = sorted({sku for sku, _ in keys})
    with open_warehouse(plan.settings).read() as connection:
        kept = connection.execute(in_force(policies).where(policies.c.sku.in_(skus)))
        return {(r.sku, r.location): (r.demand, r.fill_rate) for r in kept if r[:2] in keys}
