"""Fits one batch: the last step that the four cases share."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.pins import Pin
from rq_engine.domain.policy import Policy, PublishedPolicy, Skipped
from rq_engine.model import FittedBatch, fit_batch
from rq_engine.policy.context import Batch, Case, PlanningContext
from rq_engine.policy.items import Item
from rq_engine.policy.pins import valid_pins
from rq_engine.policy.problems import prepare

_JOINED_LATE = Skipped(
    "no_allotment", "It joined its pool while this run was under way. Run again."
)


@dataclass(frozen=True)
class SpaceAllocation:
    """An item's part of its storage pool."""

    units: float
    value_per_period: float
    """What one more unit of the pool's space would save."""
    pool_is_full: bool = False


Allocations = Mapping[Key, SpaceAllocation | Skipped]


@dataclass(frozen=True)
class Fitted:
    items: list[Item]
    model: FittedBatch
    """A row for each of `items`."""
    unmodelled: list[Policy]
    pins: dict[Key, Pin]
    published: dict[tuple[Key, Case], PublishedPolicy]
    issues: list[Issue]
    period_days: float

    @cached_property
    def steps(self) -> np.ndarray:
        return np.array([item.step for item in self.items], dtype=float)

    @cached_property
    def demand_per_day(self) -> np.ndarray:
        """The units that the model plans for."""
        return self.model.items["mean"] * self.steps / self.period_days

    def rows_in(self, case: Case) -> list[int]:
        """The items whose own case this is."""
        return [row for row, item in enumerate(self.items) if item.parameters.case == case]


def fit(context: PlanningContext, batch: Batch, allocations: Allocations | None = None) -> Fitted:
    """`allocations` is None while the pools are still to be divided."""
    prepared, days = prepare(context, batch), context.window.period_days
    items, issues = prepared.items, list(prepared.issues)
    if allocations is not None:
        items = [housed for item in items if (housed := _housed(item, allocations, days, issues))]
    steps = {item.key: item.step for item in items}
    steps |= {each.parameters.key: each.quantity_step for each in prepared.unmodelled}
    pins, bad_pins = valid_pins(batch.overrides, steps, context.settings.today())
    model = fit_batch([item.problem for item in items], context.settings.model)
    return Fitted(items, model, prepared.unmodelled, pins, batch.published, issues + bad_pins, days)


def _housed(
    item: Item, allocations: Allocations, period_days: float, issues: list[Issue]
) -> Item | None:
    """A pooled item with its allocation as its capacity; None if it has none."""
    pool, flags = item.parameters.storage_pool, item.flags
    if pool is None:
        return item
    space = allocations.get(item.key, _JOINED_LATE) if item.is_stocked else SpaceAllocation(0, 0.0)
    if isinstance(space, Skipped):
        issues.append(space.issue(item.key))
        return None
    if space.pool_is_full:
        flags += ("pool_full",)
        message = (
            f"Pool {pool} has no free space, so its stock is costed as overflow until the next "
            "refresh divides the pool anew."
        )
        issues.append(Issue("warning", "pool_full", message, item.key))
    return replace(
        item,
        parameters=replace(item.parameters, storage_capacity=float(space.units)),
        problem=replace(item.problem, capacity=float(round(space.units / item.step))),
        space_value_per_day=space.value_per_period / period_days,
        flags=flags,
    )
