"""Packs the items' data as gzipped JSON in base64, so that users' text cannot become markup."""

import base64
import gzip
import json
import math
from typing import Any

import numpy as np
import pandas as pd

from rq_engine.common.formatting import money

_LONGEST_TEXT = 200
_TEXTS = ("description", "supplier")
_WHOLE = ("reorder_point", "order_quantity", "previous_reorder_point", "previous_order_quantity")


def pack(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def numbers(values: Any, digits: int = 17) -> list[Any]:
    """`values` for JSON, in few characters. `digits` are significant, but whole units are kept."""
    whole_from = 10 ** (digits - 1)

    def short(value: float) -> float | None:
        if value.is_integer() or whole_from <= abs(value) < math.inf:
            return round(value)
        return float(f"{value:.{digits}g}") if math.isfinite(value) else None

    return [short(value) if value else 0 for value in np.asarray(values, dtype=float).tolist()]


def pack_table(items: pd.DataFrame) -> str:
    """Column by column, which compresses better than row by row."""
    columns: dict[str, Any] = {name: items[name].tolist() for name in ("sku", "location", "tags")}
    for name in _TEXTS:
        columns[name] = [text[:_LONGEST_TEXT] for text in items[name].fillna("").tolist()]
    columns["review_note"] = items["review_note"].fillna("").tolist()
    columns["error"] = items["error"].fillna("").tolist()
    columns |= {name: numbers(items[name]) for name in _WHOLE[:2]}
    # Previous values are those without the pin, so they cannot be compared with a pinned R and Q.
    columns |= {
        name: numbers(items[name].mask(items["is_overridden"].eq(True))) for name in _WHOLE[2:]
    }
    columns["forecast_demand_per_day"] = numbers(items["forecast_demand_per_day"], 3)
    columns["expected_fill_rate"] = numbers(items["expected_fill_rate"].round(3))
    for name in ("expected_cost_per_day", "at_stake", "value_at_stake"):
        columns[name] = [_as_shown(amount) for amount in items[name].tolist()]
    return pack(columns)


def _as_shown(amount: float) -> float | None:
    return None if math.isnan(amount) else float(money(amount).replace(",", ""))
