"""Divides each storage pool among its items, across all batches."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from rq_engine.common.errors import did_you_mean
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import skipped_keys
from rq_engine.model import CASES, SpaceCurve, allot, space_curves
from rq_engine.pipeline.context import Plan, Survey
from rq_engine.policy.fit import Fitted, Share
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import published
from rq_engine.warehouse.reading import extract

Pool = tuple[str, str]
"""Its name and location."""


@dataclass(frozen=True)
class Claim:
    key: Key
    pool: str | None = None
    unit_volume: float = 1.0
    curve: SpaceCurve | None = None
    """Cost against space; None if the item cannot be solved."""
    step: float = 1.0
    """The units in one step of the curve."""


def pooled_keys(found: Survey) -> list[Key]:
    if found.plan.settings.defaults.storage_pool:
        return found.keys
    skus = extract.pooled_skus(found.plan.relations["items"], found.skus)
    return [key for key in found.keys if key[0] in skus]


def claims_of(fitted: Fitted) -> list[Claim]:
    claims = [Claim(key) for key in skipped_keys(fitted.issues)]
    terms = (item.terms for item in fitted.items)
    is_pooled = np.array([t["storage_pool"] is not None and t["is_stocked"] for t in terms], bool)
    for case in CASES:
        rows = fitted.rows_recommending(*case)
        if len(rows := rows[is_pooled[rows]]):
            for row, curve in zip(rows, space_curves(fitted.model, *case, rows), strict=True):
                item = fitted.items[row]
                pool, volume = item.terms["storage_pool"], item.terms["unit_volume"]
                claims.append(Claim(item.key, pool, volume, curve, item.step))
    return claims


def divide(plan: Plan, claims: list[Claim], *, is_whole: bool) -> dict[Key, Share | str]:
    """Each claim's share, or why it has none.

    Published items that this run will not replace keep their space: those that are about to go
    stale, and in a run for new SKUs all the others.
    """
    capacities = _capacities(plan)
    shares: dict[Key, Share | str] = {}
    members: defaultdict[Pool, list[Claim]] = defaultdict(list)
    for claim in sorted(claims, key=lambda claim: claim.key):
        if claim.pool is None:
            continue
        pool = _pool_of(claim.pool, claim.key, capacities)
        if pool not in capacities:
            known = sorted({name for name, _ in capacities} - {claim.pool})
            hint = did_you_mean(claim.pool, known) if known else "Add it to storage_pools."
            shares[claim.key] = f"There is no pool {claim.pool!r} for its location. {hint}"
        elif not capacities[pool] >= 0:
            shares[claim.key] = (
                f"Pool {claim.pool!r} needs one capacity of 0 or more in storage_pools."
            )
        else:
            members[pool].append(claim)

    replaced = {claim.key for each in members.values() for claim in each if claim.curve is not None}
    claimed = {claim.key for claim in claims}
    held: defaultdict[Pool, float] = defaultdict(float)
    for key, row in published.published_allotments(open_warehouse(plan.settings)).items():
        if key not in replaced and (key in claimed or not is_whole):
            pool = _pool_of(row.storage_pool, key, capacities)
            held[pool] += row.storage_capacity * row.unit_volume

    for pool, each in members.items():
        free = max(capacities[pool] - held[pool], 0.0)
        volumes = [claim.unit_volume * claim.step for claim in each]
        result = allot([claim.curve for claim in each], volumes, free)
        for claim, steps, volume in zip(each, result.units, volumes, strict=True):
            is_full = not is_whole and free < volume
            shares[claim.key] = Share(int(steps) * claim.step, result.shadow_price, is_full)
    return shares


def _capacities(plan: Plan) -> dict[Pool, float]:
    """NaN where a pool's capacity is empty or ambiguous."""
    capacities: dict[Pool, float] = {}
    rows = plan.pools.dropna(subset="storage_pool")[["storage_pool", "location", "capacity"]]
    for name, location, capacity in rows.drop_duplicates().itertuples(index=False):
        capacities[name, location] = np.nan if (name, location) in capacities else capacity
    return capacities


def _pool_of(name: str, key: Key, capacities: dict[Pool, float]) -> Pool:
    """A pool with no location is shared by the locations that have none of their own."""
    return (name, key[1]) if (name, key[1]) in capacities else (name, "")
