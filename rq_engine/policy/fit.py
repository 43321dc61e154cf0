"""Fits one batch: the last step that the four cases share."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.model import FittedBatch, fit_batch
from rq_engine.pipeline.context import Plan
from rq_engine.pipeline.extract import BatchRows
from rq_engine.policy.items import Item, Listed
from rq_engine.policy.pins import Pin, pins_in_force
from rq_engine.policy.problems import plan_items
from rq_engine.validation.validate import Check


@dataclass(frozen=True)
class Share:
    """An item's part of its storage pool."""

    units: float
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
    unmodelled: list[Listed]
    """The items whose policy is set without a model, such as the dormant."""

    @property
    def steps(self) -> np.ndarray:
        return np.array([item.step for item in self.items], dtype=float)

    def rows_recommending(self, review: str, stockout: str) -> np.ndarray:
        cases = ((item.terms["review"], item.terms["stockout"]) for item in self.items)
        return np.flatnonzero([case == (review, stockout) for case in cases])


def fit(plan: Plan, rows: BatchRows, shares: dict[Key, Share | str] | None = None) -> Fitted:
    """`shares` holds each pooled item's allotment, or why it has none; None before allotting."""
    listed, issues = plan_items(plan, rows)
    items = [item for item in listed if isinstance(item, Item)]
    unmodelled = [item for item in listed if not isinstance(item, Item)]
    if shares is not None:
        items = [item for item in items if _house(plan, item, shares, issues)]
    steps = {item.key: item.terms["quantity_step"] for item in (*items, *unmodelled)}
    pins, pin_issues = pins_in_force(rows.overrides, steps, plan.settings.today())
    model = fit_batch([item.problem for item in items], plan.settings.model)
    return Fitted(items, model, pins, rows.previous, issues + pin_issues, rows.checks, unmodelled)


def _house(plan: Plan, item: Item, shares: dict[Key, Share | str], issues: list[Issue]) -> bool:
    """Give a pooled item its allotment as its capacity. False if it has none."""
    pool = item.terms["storage_pool"]
    if pool is None:
        return True
    share = shares.get(item.key, "It joined its pool while this run was under way. Run again.")
    if not item.terms["is_stocked"]:
        share = Share(0, 0.0)
    if isinstance(share, str):
        issues.append(Issue("error", "no_allotment", share, item.key))
        return False
    item.problem = replace(item.problem, capacity=float(round(share.units / item.step)))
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
