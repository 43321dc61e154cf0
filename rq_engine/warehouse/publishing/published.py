"""What a run needs to know about what earlier runs published: policies and seasons."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any

from sqlalchemy import func, select

from rq_engine.domain.inputs import Key
from rq_engine.domain.policy import RULE_COLUMNS, Allotment, PublishedPolicy
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.tables import policies, policy_runs

_P = policies.c


def published_keys(warehouse: Warehouse) -> set[Key]:
    with warehouse.read() as connection:
        rows = connection.execute(select(_P.sku, _P.location).where(_P.is_recommended))
        return {(sku, location) for sku, location in rows}


def published_as_of(warehouse: Warehouse, skus: Sequence[str] | None) -> date | None:
    newest = select(func.max(_P.as_of))
    with warehouse.read() as connection:
        return connection.scalar(newest if skus is None else newest.where(_P.sku.in_(skus)))


def published_policies(
    warehouse: Warehouse, skus: Sequence[str]
) -> dict[tuple[Key, tuple[str, str]], PublishedPolicy]:
    """By item and case."""
    wanted = select(
        *(_P.sku, _P.location, _P.review, _P.stockout),
        *(_P.reorder_point_exact, _P.order_quantity_exact),
        *(_P.override_reorder_point_exact, _P.override_order_quantity_exact, _P.model, _P.flags),
        *(_P[name] for name in RULE_COLUMNS),
    )
    with warehouse.read() as connection:
        return {
            (row[:2], row[2:4]): PublishedPolicy(
                pair=row[4:6],
                pinned=None if None in row[6:8] else row[6:8],
                model=row.model,
                is_held_back="held_back" in (row.flags or ""),
                rules=row[10:],
            )
            for row in connection.execute(wanted.where(_P.sku.in_(skus)))
        }


def published_allotments(warehouse: Warehouse) -> dict[Key, Allotment]:
    held = select(_P.sku, _P.location, _P.storage_pool, _P.storage_capacity, _P.unit_volume)
    with warehouse.read() as connection:
        rows = connection.execute(held.where(_P.is_recommended, _P.storage_pool.is_not(None)))
        return {(row.sku, row.location): Allotment(*row[2:]) for row in rows}


def published_multiplier(warehouse: Warehouse) -> float | None:
    """The last refresh's price of shortage. It is the highest: some items took a lower one."""
    refreshes = select(policy_runs.c.run_id).filter_by(kind="refresh")
    price = select(func.max(_P.catalogue_shortage_price))
    with warehouse.read() as connection:
        return connection.scalar(price.where(~_P.is_stale, _P.run_id.in_(refreshes)))


def stored_seasons(warehouse: Warehouse, as_of: date, age: timedelta) -> list[dict[str, Any]]:
    """The seasons of refreshes as of `as_of` or up to `age` earlier, the newest first."""
    runs = policy_runs.c
    query = select(runs.seasons).filter_by(kind="refresh", status="succeeded")
    query = query.where(runs.as_of.between(as_of - age, as_of))
    with warehouse.read() as connection:
        found = connection.scalars(query.order_by(runs.as_of.desc(), runs.run_id.desc()))
        return [each for each in found if each]
