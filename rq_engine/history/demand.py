"""Turns daily net sales into each item's demand series."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property

import numpy as np
import pandas as pd

from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.history.exclusions import mask_days, observe
from rq_engine.history.inactivity import while_on_sale
from rq_engine.history.window import Window
from rq_engine.model import DemandSeries
from rq_engine.settings import Settings

_LONG_HISTORIES_AT_ONCE = 1_000  # Items. Bounds the memory of the table of items by days.
_RECENT_HALF_LIFE_DAYS = 60  # Of the sales by which a forecast's total is divided among items.


@dataclass
class Series:
    key: Key
    dated: DemandSeries
    """Each period since the item's history began."""
    is_established: bool
    """Whether the item sold before the window."""
    flags: list[str] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)

    @cached_property
    def demand(self) -> np.ndarray:
        """The units, with NaN where a period is not observed."""
        return self.dated.observed

    @cached_property
    def periods(self) -> int:
        return int(np.count_nonzero(self.dated.observed_share))

    @property
    def has_demand(self) -> bool:
        return bool((self.demand > 0).any())


def clean_demand(
    keys: Sequence[Key],
    rows: pd.DataFrame,
    established: Collection[Key],
    exclusions: Sequence[pd.DataFrame],
    window: Window,
    settings: Settings,
) -> dict[Key, Series]:
    """A series for each of `keys`. `rows` has `item` (a position in them), date and quantity."""
    cell = rows["item"].to_numpy() * window.days + window.offsets(rows["demand_date"].to_numpy())
    daily = np.bincount(cell, rows["quantity"].to_numpy(), len(keys) * window.days)
    daily = daily.astype(float, copy=False).reshape(len(keys), window.days)
    is_established = np.array([key in established for key in keys], bool)
    flags: list[list[str]] = [[] for _ in keys]
    issues: list[list[Issue]] = [[] for _ in keys]

    sold = daily > 0
    launch = np.where(sold.any(axis=1), sold.argmax(axis=1), window.days) * ~is_established
    for item in np.flatnonzero((daily < 0).any(axis=1)).tolist():
        issues[item] += _net_off_negatives(daily[item], keys[item], window, settings)

    edges = window.offsets(window.edges)
    units = np.add.reduceat(daily[:, : edges[-1]], edges[:-1], axis=1)
    share, status = np.ones(units.shape), np.zeros(units.shape, np.uint8)
    mask = mask_days(keys, exclusions, window.first_day, window.days)
    if (masked := mask.any(axis=1)).any():
        units[masked], share[masked], status[masked] = observe(daily[masked], mask[masked], window)
    if window.rows_are_totals:
        first = np.maximum(np.searchsorted(edges, launch, side="right") - 1, 0)
    else:
        first = np.searchsorted(edges, launch)
    is_launched = np.arange(window.periods) >= first[:, None]

    for item, issue in _treat_outliers(units, is_launched & (share > 0), keys, window, settings):
        flags[item].append(issue.code)
        issues[item].append(issue)
    for item in np.flatnonzero(masked).tolist():
        own = slice(first[item], None)
        issues[item] += _exclusion_notes(share[item, own], status[item, own], keys[item], window)
    series = {}
    for item, (key, start) in enumerate(zip(keys, first.tolist(), strict=True)):
        arrays = units[item, start:], share[item, start:], status[item, start:]
        dated = DemandSeries(*arrays, window.edges[-1], window.period)
        series[key] = Series(key, dated, key in established, flags[item], issues[item])
    return series


def long_histories(
    keys: Sequence[Key],
    rows: pd.DataFrame,
    exclusions: Sequence[pd.DataFrame],
    window: Window,
    settings: Settings,
) -> dict[Key, DemandSeries]:
    """As `clean_demand`, for learning seasons: each from its first sale in `window`."""
    found: dict[Key, DemandSeries] = {}
    for start in range(0, len(keys), _LONG_HISTORIES_AT_ONCE):
        some = keys[start : start + _LONG_HISTORIES_AT_ONCE]
        own = rows[rows["item"].between(start, start + len(some) - 1)]
        cleaned = clean_demand(
            some, own.assign(item=own["item"] - start), (), exclusions, window, settings
        )
        found |= {key: while_on_sale(series.dated) for key, series in cleaned.items()}
    return found


def recent_units(rows: pd.DataFrame, items: int, window: Window) -> list[float]:
    """What each item sold, with recent days counting more. `rows` are as for `clean_demand`."""
    ages = window.days - window.offsets(rows["demand_date"].to_numpy())
    weighted = rows["quantity"].to_numpy() * 0.5 ** (ages / _RECENT_HALF_LIFE_DAYS)
    return np.bincount(rows["item"], weighted, items).clip(0).round(6).tolist()


def _exclusion_notes(
    share: np.ndarray, status: np.ndarray, key: Key, window: Window
) -> list[Issue]:
    outcomes = {
        "left out by demand_exclusions": share == 0,
        "partly excluded, and scaled up from the other days": (share > 0) & (share < 1),
        "with a closure that recurs, counted as no demand": (share == 1) & (status > 0),
    }
    said = [
        f"{counted(count, window.period)} {outcome}."
        for outcome, periods in outcomes.items()
        if (count := int(periods.sum()))
    ]
    return [Issue("info", "excluded", " ".join(said), key)] if said else []


def _net_off_negatives(
    days: np.ndarray, key: Key, window: Window, settings: Settings
) -> list[Issue]:
    """Take each negative day off the sale that it cancels. With no such sale it is a return.

    It cancels the smallest day within `cancellation_days` that sold one to two times as much.
    """
    cancelled, returned = [], []
    for day in np.flatnonzero(days < 0):
        units, days[day] = -days[day], 0
        recent = days[max(day - settings.cancellation_days, 0) : day][::-1]
        excess = np.where((recent >= units) & (recent <= 2 * units), recent - units, np.inf)
        if np.isfinite(excess).any():
            recent[excess.argmin()] -= units
            cancelled.append((units, day))
        else:
            returned.append((units, day))
    issues = []
    for found, code, outcome in (
        (cancelled, "cancellation", "taken off the earlier sale"),
        (returned, "return", "not counted as demand, as no earlier sale matches"),
    ):
        if found:
            units, day = max(found)
            message = (
                f"{counted(len(found), code)} {outcome}; the largest is {units:,.10g} on "
                f"{window.first_day + timedelta(int(day))}."
            )
            issues.append(Issue("info", code, message, key))
    return issues


def _treat_outliers(
    totals: np.ndarray, is_used: np.ndarray, keys: Sequence[Key], window: Window, settings: Settings
) -> Iterator[tuple[int, Issue]]:
    """An outlier is many times the item's busy period: the 90th percentile of those with sales."""
    ordered = np.sort(totals * is_used, axis=1)
    selling = (ordered > 0).sum(axis=1)
    rank = window.periods - np.maximum(selling, 1) + (0.9 * np.maximum(selling - 1, 0)).astype(int)
    busy = ordered[np.arange(len(keys)), rank]
    limits = settings.outlier_factor * busy
    for item in np.flatnonzero(ordered[:, -1] > limits).tolist():
        when = window.edges[int(np.argmax(totals[item] * is_used[item]))]
        found = f"{ordered[item, -1]:,.10g} units on {when}, where a busy {window.period} has "
        if settings.cap_outliers:
            np.minimum(totals[item], limits[item], out=totals[item])
            code, outcome = "outlier_capped", f"capped at {limits[item]:,.10g}."
        else:
            code = "outlier"
            outcome = "kept. Exclude it, or set cap_outliers, if it will not recur."
        message = f"{found}{busy[item]:,.10g}: {outcome}"
        yield item, Issue("warning", code, message, keys[item])
