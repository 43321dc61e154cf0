"""What stocked items' policies promise, with their pins; and a sample that stands for them all."""

import zlib
from collections.abc import Iterable

import numpy as np
import pandas as pd
from sqlalchemy import Connection, Select, Table, func, select

from rq_engine.domain.inputs import Key
from rq_engine.warehouse.bulk import read_frame
from rq_engine.warehouse.results.item_records import Row

FIGURES = ["demand", "fill_rate", "on_hand_units", "stock_value", "cost_per_day"]
_SKUS_A_QUERY = 500


def in_force(table: Table) -> Select:
    """From `policies` or `policy_history`: the key, R, Q and FIGURES of each stocked item."""
    p = table.c
    point = func.coalesce(p.override_reorder_point_exact, p.reorder_point_exact, p.reorder_point)
    lot = func.coalesce(p.override_order_quantity_exact, p.order_quantity_exact, p.order_quantity)
    on_hand = func.coalesce(p.override_on_hand_units, p.expected_on_hand_units)
    price = func.coalesce(p.override_paid_unit_cost, p.paid_unit_cost, p.unit_cost)
    is_pinned = p.override_reorder_point.is_not(None)
    return select(
        p.sku,
        p.location,
        point.label("reorder_point"),
        lot.label("order_quantity"),
        p.forecast_demand_per_day.label("demand"),
        func.coalesce(p.override_fill_rate, p.expected_fill_rate).label("fill_rate"),
        on_hand.label("on_hand_units"),
        (on_hand * price).label("stock_value"),
        func.coalesce(p.override_cost_per_day, p.expected_cost_per_day).label("cost_per_day"),
        (is_pinned | p.flags.contains("held_back", autoescape=True)).label("is_fixed"),
    ).where(p.is_recommended, point >= 0, p.expected_fill_rate.is_not(None))


def read_in_force(connection: Connection, statement: Select) -> pd.DataFrame:
    """The result of `in_force`, in an order that is the same in every database."""
    frame = read_frame(connection, statement)
    frame = frame.astype(dict.fromkeys(FIGURES, float) | {"is_fixed": bool})
    return frame.sort_values(["sku", "location"], ignore_index=True)


def whole_rows(connection: Connection, table: Table, keys: list[Key], **where: int) -> list[Row]:
    """The recommended rows of `keys`, in their order."""
    skus = sorted({sku for sku, _ in keys})
    found: dict[Key, Row] = {}
    statement = select(table).filter_by(is_recommended=True, **where)
    for start in range(0, len(skus), _SKUS_A_QUERY):
        some = statement.where(table.c.sku.in_(skus[start : start + _SKUS_A_QUERY]))
        found |= {(row.sku, row.location): row._asdict() for row in connection.execute(some)}
    return [found[key] for key in keys]


def lots(keys: Iterable[Key]) -> np.ndarray:
    """A random number above 0 and below 1 for each item, which is the same in every run."""
    codes = np.array([zlib.crc32(f"{sku}\0{at}".encode()) for sku, at in keys], np.uint64)
    # Similar codes have related checksums, which multiplying and folding mixes up.
    mixed = codes * np.uint64(0x9E3779B97F4A7C15)
    mixed = (mixed ^ (mixed >> np.uint64(32))) * np.uint64(0xD6E8FEB86659FD93)
    return ((mixed >> np.uint64(32)) + 0.5) / 2.0**32


def weighted_sample(items: pd.DataFrame, most: int) -> pd.DataFrame:
    """Up to `most` rows of `read_in_force`, with a `weight` that makes their sums unbiased.

    This is priority sampling: an item's chance grows with its share of demand, shortage, stock
    value and cost, and the largest items are always taken.
    """
    if len(items) <= most:
        return items.assign(weight=1.0)
    amounts = items[["demand", "stock_value", "cost_per_day"]].fillna(0)
    amounts = amounts.assign(short=items["demand"] * (1 - items["fill_rate"]), count=1.0)
    size = (amounts / amounts.sum()).sum(axis=1)
    priority = size / lots(zip(items["sku"], items["location"], strict=True))
    ranked = priority.sort_values(ascending=False, kind="stable")
    weighted = items.assign(weight=np.maximum(ranked.iloc[most] / size, 1.0))
    return weighted.loc[ranked.index[:most].sort_values()].reset_index(drop=True)
