"""Lays the rows of demand_forecasts over an item's calendar. Each day follows one row at most."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
import pandas as pd

from rq_engine.common.formatting import is_missing, units
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.limits import MAX_QUANTITY

MAX_FACTOR = 1_000  # A larger one is taken for a mistake, such as a quantity in the wrong column.


@dataclass(frozen=True)
class Forecast:
    sku: str
    category: str
    """Empty if the row names a SKU."""
    location: str
    starts_on: date
    ends_on: date
    quantity: float | None
    factor: float | None
    reason: str

    @property
    def days(self) -> int:
        return (self.ends_on - self.starts_on).days + 1

    @property
    def scope(self) -> tuple[str, str, str]:
        return self.sku, self.category, self.location

    @property
    def precedence(self) -> tuple[Any, ...]:
        """The more particular row wins: an item's, a location's, the shorter, the later."""
        amounts = self.quantity or 0, self.factor or 0
        return bool(self.sku), bool(self.location), -self.days, self.starts_on, amounts

    def __str__(self) -> str:
        what = (
            f"a factor of {self.factor:g}"
            if self.quantity is None
            else f"{units(self.quantity)} units"
        )
        whose = f" for category {self.category}" if self.category else ""
        why = f" ({self.reason})" if self.reason else ""
        return f"{what}{whose} from {self.starts_on} to {self.ends_on}{why}"


class ForecastsByScope:
    """Finds the forecasts that bear on an item: its SKU's and its category's."""

    def __init__(self, forecasts: Iterable[Forecast]) -> None:
        self._listed: defaultdict[tuple[str, str, str], list[Forecast]] = defaultdict(list)
        for forecast in forecasts:
            self._listed[forecast.scope].append(forecast)

    def __bool__(self) -> bool:
        return bool(self._listed)

    def of(self, key: Key, category: str | None) -> list[Forecast]:
        sku, location = key
        return [
            forecast
            for at in sorted({location, ""})
            for scope in ((sku, "", at), ("", category or "", at))
            for forecast in self._listed.get(scope, ())
        ]


def usable_forecasts(rows: pd.DataFrame) -> tuple[list[Forecast], list[Issue]]:
    forecasts, issues = [], []
    for row in rows.drop_duplicates().to_dict("records"):
        row = {name: None if is_missing(value) else value for name, value in row.items()}
        if fault := _fault(row):
            whose = f" of category {row['category']}" if row["category"] and not row["sku"] else ""
            message = f"A forecast{whose} is ignored: {fault}. Correct it in demand_forecasts."
            key = (row["sku"], row["location"]) if row["sku"] else None
            issues.append(Issue("warning", "bad_forecast", message, key))
            continue
        scope = row["sku"] or "", "" if row["sku"] else row["category"], row["location"]
        span = row["starts_on"].date(), row["ends_on"].date()
        forecasts.append(
            Forecast(*scope, *span, row["quantity"], row["factor"], row["reason"] or "")
        )
    return forecasts, issues


def _fault(row: dict[Any, Any]) -> str | None:
    if row["unreadable"]:
        return str(row["unreadable"])
    if not row["sku"] and not row["category"]:
        return "it names neither a sku nor a category"
    if pd.isna(row["starts_on"]) or pd.isna(row["ends_on"]):
        return "it lacks starts_on or ends_on"
    span = f"from {row['starts_on']:%Y-%m-%d} to {row['ends_on']:%Y-%m-%d}"
    if row["starts_on"] > row["ends_on"]:
        return f"it runs backwards, {span}"
    if (row["quantity"] is None) == (row["factor"] is None):
        return f"the one {span} needs either a quantity or a factor, and not both"
    name, most = ("factor", MAX_FACTOR) if row["quantity"] is None else ("quantity", MAX_QUANTITY)
    if not 0 <= row[name] <= most:
        return f"the {name} {span} is {row[name]:g}, and must be from 0 to {most:,.0f}"
    return None


def overlaps(forecasts: Iterable[Forecast]) -> Iterator[tuple[Forecast, Forecast]]:
    """Pairs that share a day, as (winner, loser). Each is compared only with the earlier one
    that ends last, so that there is at most one pair a forecast."""
    reaching = None
    for forecast in sorted(forecasts, key=lambda each: (each.starts_on, each.precedence)):
        if reaching and forecast.starts_on <= reaching.ends_on:
            loser, winner = sorted((reaching, forecast), key=lambda each: each.precedence)
            yield winner, loser
        if not reaching or forecast.ends_on > reaching.ends_on:
            reaching = forecast


def rows_by_day(forecasts: Sequence[Forecast], first_day: date, days: int) -> np.ndarray:
    """The position among `forecasts` of the one that each day follows; -1 for none."""
    rows = np.full(days, -1, np.int32)
    for row, forecast in sorted(enumerate(forecasts), key=lambda each: each[1].precedence):
        start = (forecast.starts_on - first_day).days
        rows[max(start, 0) : max(start + forecast.days, 0)] = row
    return rows


def by_day(
    forecasts: dict[Forecast, float], first_day: date, days: int
) -> tuple[np.ndarray, np.ndarray]:
    """Each day's given units, and its factor on the baseline, which is 0 where units are given.

    `forecasts` has the item's share of each total.
    """
    rows = rows_by_day(list(forecasts), first_day, days)
    totals = [(each.quantity or 0) * share / each.days for each, share in forecasts.items()]
    factors = [each.factor or 0 for each in forecasts]
    return np.array([*totals, 0.0])[rows], np.array([*factors, 1.0])[rows]
