"""Each item's demand by day, as a frame."""

from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.warehouse.reading.days import fetch_days
from rq_engine.warehouse.reading.relations import Relation

_TYPES: dict[str, Any] = {
    "item": np.int64,
    "demand_date": "datetime64[ns]",
    "quantity": float,
    "unreadable_rows": np.int64,
}
_NANOSECONDS_A_DAY = 86_400 * 10**9


def daily_demand(
    demand: Relation, skus: Sequence[str], first_day: date, last_day: date
) -> tuple[list[Key], pd.DataFrame]:
    """The items found, and a row for each of their days; `item` is the position in that list."""
    if snapshot := demand.demand_snapshot:
        chunks = snapshot.days(skus, first_day, last_day)
    else:
        chunks = fetch_days(demand, skus, first_day, last_day)
    positions: dict[Key, int] = {}
    parts: list[list[np.ndarray]] = [[np.empty(0, kind)] for kind in _TYPES.values()]
    for days in chunks:
        placed = np.full(len(days.keys), -1)
        for at in np.flatnonzero(np.bincount(days.item)).tolist():
            placed[at] = positions.setdefault(days.keys[at], len(positions))
        dates = (days.dates.view(np.int64) * _NANOSECONDS_A_DAY).view("datetime64[ns]")
        columns = (placed[days.item], dates, _rounded(days.quantities), days.unreadable)
        for part, column in zip(parts, columns, strict=True):
            part.append(column)
    joined = {name: np.concatenate(parts.pop(0)) for name in _TYPES}
    return list(positions), pd.DataFrame(joined, copy=False)


def _rounded(quantities: np.ndarray) -> np.ndarray:
    """Databases add fractions in different orders; the last bits must not matter."""
    is_whole = np.rint(quantities) == quantities
    return quantities if is_whole.all() else np.where(is_whole, quantities, quantities.round(9))
