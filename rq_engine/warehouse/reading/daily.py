"""Reads the bulk of a run's input: each item's demand by day, summed in the database."""

from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from rq_engine.inputs import Key
from rq_engine.limits import MAX_QUANTITY
from rq_engine.warehouse.reading.cells import as_days
from rq_engine.warehouse.reading.relations import Relation, date_bounds

_POSTGRES_EPOCH = np.datetime64("2000-01-01", "ns")
_DAY = np.timedelta64(86_400 * 10**9, "ns")
_UNREADABLE_DAY = np.dtype([("day", ">i4"), ("rows", ">i8")])


class _Days(NamedTuple):
    keys: list[Key]
    item: np.ndarray
    dates: np.ndarray
    quantities: np.ndarray
    unreadable: np.ndarray


def daily_demand(
    demand: Relation, skus: Sequence[str], first_day: date, last_day: date
) -> tuple[list[Key], pd.DataFrame]:
    """The items found, and a row for each of their days; `item` is the position in that list."""
    values = {"max_quantity": MAX_QUANTITY, **date_bounds(first_day, last_day)}
    if demand.dialect == "postgresql":
        days = _unpacked(demand.rows("daily_demand_packed", skus, **values))
    else:
        days = _gathered(demand.rows("daily_demand", skus, **values))
    # Databases add fractions in different orders; the last bits must not matter.
    is_fraction = np.rint(days.quantities) != days.quantities
    days.quantities[is_fraction] = days.quantities[is_fraction].round(9)
    columns = {
        "item": days.item,
        "demand_date": days.dates,
        "quantity": days.quantities,
        "unreadable_rows": days.unreadable,
    }
    return days.keys, pd.DataFrame(columns, copy=False)


def _unpacked(rows: list[Any]) -> _Days:
    """From a row for each item."""
    days = np.frombuffer(b"".join(row.days for row in rows), ">i4")
    quantities = np.frombuffer(b"".join(row.quantities for row in rows), ">f8").astype(float)
    lengths = np.array([len(row.days) // days.itemsize for row in rows], dtype=np.int64)
    unreadable = np.zeros(len(days), dtype=np.int64)
    for row, end, length in zip(rows, lengths.cumsum(), lengths, strict=True):
        if row.unreadable:
            counts = dict(np.frombuffer(row.unreadable, _UNREADABLE_DAY).tolist())
            own = slice(end - length, end)
            unreadable[own] = [counts.get(day, 0) for day in days[own].tolist()]
    keys = [(row.sku, row.location) for row in rows]
    item = np.repeat(np.arange(len(keys)), lengths)
    return _Days(keys, item, _POSTGRES_EPOCH + days * _DAY, quantities, unreadable)


def _gathered(rows: list[Any]) -> _Days:
    """From a row for each item and day."""
    rows = [row for row in rows if row[3] or row[4]]
    positions: dict[Key, int] = {}
    found = (positions.setdefault((row[0], row[1] or ""), len(positions)) for row in rows)
    item = np.fromiter(found, dtype=np.int64, count=len(rows))
    return _Days(
        list(positions),
        item,
        as_days([row[2] for row in rows]).astype("datetime64[ns]"),
        np.array([row[3] for row in rows], dtype=float),
        np.array([row[4] for row in rows], dtype=np.int64),
    )
