"""Fits one batch: the last step that the four cases share."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from rq_engine.inputs import Key
from rq_engine.issues import Issue
from rq_engine.model import FittedBatch, fit_batch
from rq_engine.planning.batch import BatchRows
from rq_engine.planning.pins import Pin, pins_in_force
from rq_engine.planning.plan import Plan
from rq_engine.planning.problems import Item, build_problems
from rq_engine.validation.validate import Check


@dataclass(frozen=True)
class Share:
    """An item's part of its storage pool."""

    units: int
    value_per_period: float
    """What one more unit of the pool's space would save."""
    pool_is_full: bool = False


@dataclass(frozen=True)
class Fitted:
    items: list[Item]
    model: FittedBatch
    pins: dict[Key, Pin]
    previous: pd.DataFrame | None
    issues: list[Issue]
    checks: list[Check]

    def rows_recommending(self, review: str, stockout: str) -> np.ndarray:
        cases = ((item.terms["review"], item.terms["stockout"]) for item in self.items)
        return np.flatnonzero([case == (review, stockout) for case in cases])


def fit(plan: Plan, rows: BatchRows, shares: dict[Key, Share | str] | None = None) -> Fitted:
    """`shares` holds each pooled item's allotment, or why it has none; None before allotting."""
    items, issues = build_problems(plan, rows)
    if shares is not None:
        items = [item for item in items if _house(plan, item, shares, issues)]
    pins, pin_issues = pins_in_force(
        rows.overrides, {item.key for item in items}, plan.settings.today()
    )
    model = fit_batch([item.problem for item in items], plan.settings.model)
    return Fitted(items, model, pins, rows.previous, issues + pin_issues, rows.checks)


def _house(plan: Plan, item: Item, shares: dict[Key, Share | str], issues: list[Issue]) -> bool:
    """Give a pooled item its allotment as its capacity. False if it has none."""
    pool = item.terms["storage_pool"]
    if pool is None:
        return True
    share = shares.get(item.key, "It joined its pool while this run was under way. Run again.")
    if isinstance(share, str):
        issues.append(Issue("error", "no_allotment", share, item.key))
        return False
    item.problem = replace(item.problem, capacity=float(share.units))
    item.terms["storage_capacity"] = float(share.units)
    item.terms["space_value_per_day"] = share.value_per_period / plan.window.period_days
    if share.pool_is_full:
        item.flags.append("pool_full")
        message = (
            f"Pool {pool} has no free space, so its stock is costed as overflow until the next "
            "refresh divides the pool anew."
        )
        issues.append(Issue("warning", "pool_full", message, item.key))
    return True
