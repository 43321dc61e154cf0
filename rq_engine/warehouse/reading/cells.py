"""Turns fetched rows into typed frames, noting each value that is not what its column holds."""

import math
from collections.abc import Sequence
from datetime import date, datetime
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS

_FLAGS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "1.0", "active"), True),
    **dict.fromkeys(("false", "f", "no", "n", "0", "0.0", "inactive"), False),
}


def typed_frame(name: str, rows: Sequence[Any]) -> pd.DataFrame:
    """The rows of input `name`. Column `unreadable` describes a row's bad values, else is None."""
    stored = dict(zip(rows[0]._fields, zip(*rows, strict=True), strict=True)) if rows else {}
    faults: dict[int, list[str]] = {}
    columns: dict[str, Any] = {}
    for column, kind in INPUTS[name].columns.items():
        values = raw = stored.get(column, ())
        if kind == "text":
            texts = [None if value is None or value == "" else str(value) for value in values]
            columns[column] = pd.Series(texts, dtype=object)
            continue
        if kind == "date":
            columns[column], raw = as_days(values), stored.get(f"{column}_raw", ())
        else:
            columns[column] = _numbers(values) if kind == "number" else _flags(values)
        missing = np.flatnonzero(pd.isna(columns[column]))
        if len(missing) == raw.count(None):
            continue
        for row in missing.tolist():
            if raw[row] is not None and str(raw[row]).strip():
                wanted = {"number": "a finite number", "date": "a date", "flag": "true or false"}
                faults.setdefault(row, []).append(f"{column} is {raw[row]!r}, not {wanted[kind]}")
    frame = pd.DataFrame(columns)
    if "location" in frame:
        frame["location"] = pd.Series([each or "" for each in frame["location"]], dtype=object)
    described = ["; ".join(faults[row]) if row in faults else None for row in range(len(frame))]
    frame["unreadable"] = pd.Series(described, dtype=object)
    return frame


def as_days(values: Sequence[Any]) -> np.ndarray:
    """Dates, timestamps or ISO text as days; None, and what is no day, as NaT."""
    codes, distinct = pd.factorize(np.array(values, dtype=object))
    return np.array([*map(as_day, distinct), None], dtype="datetime64[D]")[codes]


def as_day(value: Any) -> date | None:
    try:
        return date.fromisoformat(str(value)[:10])
    except ValueError:
        return None


def local_day(zone: ZoneInfo, value: object) -> str | None:
    """The day in `zone` of a date or timestamp that is written as ISO text."""
    if not isinstance(value, str) or value[4:5] != "-":
        return None
    try:
        moment = datetime.fromisoformat(value)
        return (moment.astimezone(zone) if moment.tzinfo else moment).date().isoformat()
    except (ValueError, OverflowError):
        return None


def _numbers(values: Sequence[Any]) -> np.ndarray:
    try:
        numbers = np.array(values, dtype=float)
    except (TypeError, ValueError):
        numbers = np.array([as_number(value) for value in values], dtype=float)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def as_number(value: Any) -> float | None:
    try:
        return number if math.isfinite(number := float(value)) else None
    except (TypeError, ValueError):
        return None


def _flags(values: Sequence[Any]) -> pd.Series:
    # A BIT column arrives as bytes.
    plain = (int.from_bytes(value) if isinstance(value, bytes) else value for value in values)
    return pd.Series([_FLAGS.get(str(value).strip().lower()) for value in plain], dtype="boolean")
