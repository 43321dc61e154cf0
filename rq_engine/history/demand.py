"""Daily net sales into each item's demand series."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property

import numpy as np
import pandas as pd

from rq_engine.history.exclusions import exclude
from rq_engine.history.window import Window
from rq_engine.inputs import Key
from rq_engine.issues import Issue
from rq_engine.settings import Settings
from rq_engine.words import counted


@dataclass
class Series:
    demand: np.ndarray
    """Demand in each period since the item's history began; NaN where it is excluded."""
    is_established: bool
    """Whether the item sold before the window."""
    flags: list[str] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)

    @cached_property
    def periods(self) -> int:
        return int(np.count_nonzero(self.demand == self.demand))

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
    series = [Series(np.empty(0), key in established) for key in keys]

    sold = daily > 0
    launch = np.where(sold.any(axis=1), sold.argmax(axis=1), window.days)
    launch[[each.is_established for each in series]] = 0
    for item in np.flatnonzero((daily < 0).any(axis=1)).tolist():
        series[item].issues += _settle_negatives(daily[item], keys[item], window, settings)
    for rules in exclusions:
        exclude(daily, keys, rules, window)

    edges = window.offsets(window.edges)
    totals = np.add.reduceat(daily[:, : edges[-1]], edges[:-1], axis=1)
    if window.rows_are_totals:
        first = np.maximum(np.searchsorted(edges, launch, side="right") - 1, 0)
    else:
        first = np.searchsorted(edges, launch)
    totals[np.arange(window.periods) < first[:, None]] = 0
    _treat_outliers(totals, keys, series, window, settings)

    for key, each, demand, start in zip(keys, series, totals, first, strict=True):
        each.demand = demand[start:]
        if excluded := len(each.demand) - each.periods:
            message = f"{counted(excluded, window.period)} left out by demand_exclusions."
            each.issues.append(Issue("info", "excluded", message, key))
    return dict(zip(keys, series, strict=True))


def _settle_negatives(
    days: np.ndarray, key: Key, window: Window, settings: Settings
) -> list[Issue]:
    """Take each negative day off the sale that it cancels. With no such sale it is a return.

    The sale is on the recent day nearest in size, of which the negative is at least half.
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
    totals: np.ndarray,
    keys: Sequence[Key],
    series: list[Series],
    window: Window,
    settings: Settings,
) -> None:
    """An outlier is many times the item's busy period: the 90th percentile of those with sales."""
    ordered = np.sort(np.nan_to_num(totals), axis=1)
    selling = (ordered > 0).sum(axis=1)
    rank = window.periods - np.maximum(selling, 1) + (0.9 * np.maximum(selling - 1, 0)).astype(int)
    busy = ordered[np.arange(len(keys)), rank]
    limits = settings.outlier_factor * busy
    for item in np.flatnonzero(ordered[:, -1] > limits).tolist():
        when = window.edges[int(np.nanargmax(totals[item]))]
        found = f"{ordered[item, -1]:,.10g} units on {when}, where a busy {window.period} has "
        if settings.cap_outliers:
            np.minimum(totals[item], limits[item], out=totals[item])
            code, outcome = "outlier_capped", f"capped at {limits[item]:,.10g}."
        else:
            code, outcome = (
                "outlier",
                "kept. Exclude it, or set cap_outliers, if it will not recur.",
            )
        series[item].flags.append(code)
        message = f"{found}{busy[item]:,.10g}: {outcome}"
        series[item].issues.append(Issue("warning", code, message, keys[item]))
