"""Turns the rows of demand_exclusions into a mask of days, and days into periods."""

import re
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

import numpy as np
import pandas as pd

from rq_engine.domain.dimensions import DAYS_A_WEEK
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.history.window import Window
from rq_engine.model.series import Status

_REASONS = {
    Status.OUT_OF_STOCK: r"stock(?!.?tak| ?count)|\boos\b|sold.?out|availab|rupture|agotad|fehlm",
    Status.PROMOTED: r"promo|feature|campaign|advert|discount|offer|\bdeal|aktion|werb|oferta",
    Status.CLOSED: r"clos|shut|holiday|weekend|geschlossen|feiertag|ferm|cerrad",
}
_LEAST_REPEATS = 4  # A weekday excluded fewer times than this is no recurring closure.
_UNUSUAL_TOTAL = 2
"""A total above this many medians was not excluded for days off sale, so it is not scaled up."""


def usable_exclusions(rules: pd.DataFrame) -> tuple[pd.DataFrame, list[Issue]]:
    is_usable = rules["starts_on"] <= rules["ends_on"]
    issues = []
    for rule in rules[~is_usable].to_dict("records"):
        fault = (
            rule["unreadable"]
            or f"it runs from {rule['starts_on']!s:.10} to {rule['ends_on']!s:.10}"
        )
        message = (
            f"An exclusion is ignored: {fault}. It needs a first day, and a last one after it."
        )
        key = (rule["sku"], rule["location"]) if rule["sku"] else None
        issues.append(Issue("warning", "bad_exclusion", message, key))
    return rules[is_usable], issues


@lru_cache(maxsize=1_000)
def status_of(reason: str | None) -> Status:
    """What an exclusion's reason says of its days."""
    words = reason.lower() if isinstance(reason, str) else ""
    found = (status for status, pattern in _REASONS.items() if re.search(pattern, words))
    return next(found, Status.EXCLUDED)


def mask_days(
    keys: Sequence[Key], exclusions: Sequence[pd.DataFrame], first_day: date, days: int
) -> np.ndarray:
    """The `Status` of each item (row) and day. An empty SKU or location matches any."""
    mask = np.zeros((len(keys), days), np.uint8)
    listed: dict[tuple[str | None, str], list[int]] = {}
    for item, (sku, location) in enumerate(keys if any(map(len, exclusions)) else ()):
        for scope in {(sku, location), (sku, ""), (None, location), (None, "")}:
            listed.setdefault(scope, []).append(item)
    for rules in exclusions:
        spans = rules[["starts_on", "ends_on"]].to_numpy("datetime64[D]") - np.datetime64(first_day)
        spans = (spans.astype(int) + np.array([0, 1])).clip(0).tolist()
        for sku, location, reason, span in zip(
            rules["sku"], rules["location"], rules["reason"], spans, strict=True
        ):
            cells = listed.get((sku if isinstance(sku, str) else None, location), []), slice(*span)
            mask[cells] = np.maximum(mask[cells], status_of(reason))
    return mask


def observe(daily: np.ndarray, mask: np.ndarray, window: Window) -> tuple[np.ndarray, ...]:
    """Each item's units, observed share and status by period, from its sales and mask by day.

    A closure that recurs is a day like any other, whose demand is zero. Any other masked day is
    unobserved, and the rest of its period stands for the whole.
    """
    edges = window.offsets(window.edges)

    def by_period(values: np.ndarray, combine: np.ufunc = np.add) -> np.ndarray:
        return combine.reduceat(values[:, : edges[-1]], edges[:-1], axis=1)

    is_closed = _recurring_closures(daily, mask, window)
    is_hidden = (mask > 0) & ~is_closed
    open_days = by_period(~is_closed * 1.0)
    share = 1 - by_period(is_hidden * 1.0) / np.maximum(open_days, 1)
    status = by_period(np.where(is_closed, np.uint8(Status.CLOSED), mask), np.maximum)
    sold = by_period(daily)
    if window.rows_are_totals:
        seen = sold
        share[_totals_to_leave_out(sold, is_hidden, status, edges)] = 0
    else:
        seen = by_period(np.where(is_hidden, 0, daily))
    whole = seen / np.maximum(share, 1e-9)
    counts_units = (daily == np.rint(daily)).all(axis=1, keepdims=True)
    return np.where(share > 0, np.where(counts_units, np.rint(whole), whole), sold), share, status


def _recurring_closures(daily: np.ndarray, mask: np.ndarray, window: Window) -> np.ndarray:
    """Weekdays that are excluded in most weeks, for under a week at a time, and hardly sell."""
    from scipy.ndimage import binary_opening  # Slow to import, and most runs mask nothing.

    is_short = (mask > 0) & ~binary_opening(mask > 0, np.ones((1, DAYS_A_WEEK), bool))
    is_candidate = is_short & (mask <= Status.EXCLUDED)
    dated = window.offsets(window.edges[0]) % DAYS_A_WEEK if window.period == "week" else None
    for weekday in range(min(DAYS_A_WEEK, mask.shape[1])):
        days = is_candidate[:, weekday::DAYS_A_WEEK]
        repeats, weeks = days.sum(axis=1), days.shape[1]
        span = weeks - days.argmax(axis=1) - days[:, ::-1].argmax(axis=1)
        recurs = (repeats >= _LEAST_REPEATS) & (2 * repeats > span)
        if not window.rows_are_totals:
            recurs &= 4 * (days & (daily[:, weekday::DAYS_A_WEEK] > 0)).sum(axis=1) <= repeats
        elif weekday == dated:  # Weekly totals bear this weekday, so it may mean a whole week.
            recurs &= repeats >= 0.9 * weeks
        days &= recurs[:, None]
    return is_candidate


def _totals_to_leave_out(
    sold: np.ndarray, is_hidden: np.ndarray, status: np.ndarray, edges: np.ndarray
) -> np.ndarray:
    """The weekly or monthly totals to drop rather than scale up: those with a promotion, unusually
    large ones, and those with only the first day excluded, which is taken to mean the period."""
    hidden_days = np.add.reduceat(is_hidden[:, : edges[-1]] * 1, edges[:-1], axis=1)
    is_named = is_hidden[:, edges[:-1]] & (hidden_days == 1)
    usual = np.ma.median(np.ma.masked_equal(sold, 0), axis=1, keepdims=True).filled(0)
    is_unusual = (status == Status.EXCLUDED) & (sold > _UNUSUAL_TOTAL * usual)
    return is_named | is_unusual | (status == Status.PROMOTED)
