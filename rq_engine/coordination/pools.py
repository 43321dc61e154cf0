"""Divides each storage pool among its items, across all batches."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from rq_engine.common.errors import did_you_mean
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import skipped_keys
from rq_engine.domain.policy import Allotment, Skipped
from rq_engine.model import CASES, SpaceCurve, allot, space_curves
from rq_engine.policy.fit import Allocations, Fitted, SpaceAllocation

Pool = tuple[str, str]
"""Its name and location."""


@dataclass(frozen=True)
class CostCurve:
    """What an item would cost with each amount of space. A skipped item has only its key."""

    key: Key
    pool: str | None = None
    unit_volume: float = 1.0
    curve: SpaceCurve | None = None
    """None if the item cannot be solved."""
    step: float = 1.0
    """The units in one step of the curve."""


def cost_curves(fitted: Fitted) -> list[CostCurve]:
    found = [CostCurve(key) for key in skipped_keys(fitted.issues)]
    is_pooled = [i.is_stocked and i.parameters.storage_pool is not None for i in fitted.items]
    for case in CASES:
        rows = np.array([row for row in fitted.rows_in(case) if is_pooled[row]])
        curves = space_curves(fitted.model, *case, rows) if len(rows) else []
        for row, curve in zip(rows, curves, strict=True):
            item = fitted.items[row]
            pool, volume = item.parameters.storage_pool, item.parameters.unit_volume or 1.0
            found.append(CostCurve(item.key, pool, volume, curve, item.step))
    return found


def divide(
    pools: pd.DataFrame,
    curves: list[CostCurve],
    published: Mapping[Key, Allotment],
    *,
    is_whole: bool,
) -> Allocations:
    """Each pooled item's space, or why it has none. `pools` are the rows of storage_pools.

    Published items that this run will not replace keep their space: those that are about to go
    stale, and in a run for new SKUs all the others.
    """
    capacities = _capacities(pools)
    allocations: dict[Key, SpaceAllocation | Skipped] = {}
    members: defaultdict[Pool, list[CostCurve]] = defaultdict(list)
    for item in sorted(curves, key=lambda item: item.key):
        if item.pool is None:
            continue
        pool = _pool_of(item.pool, item.key, capacities)
        if capacities.get(pool, np.nan) >= 0:
            members[pool].append(item)
        else:
            allocations[item.key] = Skipped("no_allotment", _fault(pool, capacities))

    replaced = {item.key for each in members.values() for item in each if item.curve is not None}
    in_this_run = {item.key for item in curves}
    held: defaultdict[Pool, float] = defaultdict(float)
    for key, kept in published.items():
        if key not in replaced and (key in in_this_run or not is_whole):
            held[_pool_of(kept.pool, key, capacities)] += kept.units * kept.unit_volume

    for pool, each in members.items():
        free = max(capacities[pool] - held[pool], 0.0)
        volumes = [item.unit_volume * item.step for item in each]
        result = allot([item.curve for item in each], volumes, free)
        for item, steps, volume in zip(each, result.units, volumes, strict=True):
            units, is_full = int(steps) * item.step, not is_whole and free < volume
            allocations[item.key] = SpaceAllocation(units, result.shadow_price, is_full)
    return allocations


def _fault(pool: Pool, capacities: dict[Pool, float]) -> str:
    if pool in capacities:
        return f"Pool {pool[0]!r} needs one capacity of 0 or more in storage_pools."
    known = sorted({name for name, _ in capacities} - {pool[0]})
    hint = did_you_mean(pool[0], known) if known else "Add it to storage_pools."
    return f"There is no pool {pool[0]!r} for its location. {hint}"


def _capacities(pools: pd.DataFrame) -> dict[Pool, float]:
    """NaN where a pool's capacity is empty or ambiguous."""
    capacities: dict[Pool, float] = {}
    rows = pools.dropna(subset="storage_pool")[["storage_pool", "location", "capacity"]]
    for name, location, capacity in rows.drop_duplicates().itertuples(index=False):
        capacities[name, location] = np.nan if (name, location) in capacities else capacity
    return capacities


def _pool_of(name: str, key: Key, capacities: dict[Pool, float]) -> Pool:
    """A pool with no location is shared by the locations that have none of their own."""
    return (name, key[1]) if (name, key[1]) in capacities else (name, "")
