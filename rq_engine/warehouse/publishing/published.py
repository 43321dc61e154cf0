"""What a run needs to know about the policies that are current."""

from collections.abc import Sequence
from datetime import date
from typing import Any

import pandas as pd
from sqlalchemy import func, select

from rq_engine.domain.inputs import Key
from rq_engine.warehouse.bulk import read_frame
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.tables import policies

_P = policies.c


def published_keys(warehouse: Warehouse) -> set[Key]:
    with warehouse.read() as connection:
        rows = connection.execute(select(_P.sku, _P.location).where(_P.is_recommended))
        return {(sku, location) for sku, location in rows}


def published_as_of(warehouse: Warehouse, skus: Sequence[str] | None) -> date | None:
    newest = select(func.max(_P.as_of))
    with warehouse.read() as connection:
        return connection.scalar(newest if skus is None else newest.where(_P.sku.in_(skus)))


def published_policies(warehouse: Warehouse, skus: Sequence[str]) -> pd.DataFrame:
    policy = ("reorder_point", "order_quantity", "reorder_point_exact", "order_quantity_exact")
    wanted = select(_P.sku, _P.location, _P.review, _P.stockout, *(_P[name] for name in policy))
    with warehouse.read() as connection:
        return read_frame(connection, wanted.where(_P.sku.in_(skus)))


def published_allotments(warehouse: Warehouse) -> dict[Key, Any]:
    """Each pooled item's `storage_pool`, `storage_capacity` (its allotment) and `unit_volume`."""
    held = select(_P.sku, _P.location, _P.storage_pool, _P.storage_capacity, _P.unit_volume)
    with warehouse.read() as connection:
        rows = connection.execute(held.where(_P.is_recommended, _P.storage_pool.is_not(None)))
        return {(row.sku, row.location): row for row in rows}
