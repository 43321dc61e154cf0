"""Receipts into each item's lead-time distribution, by the first source that has enough."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from rq_engine.inputs import Key
from rq_engine.issues import Issue
from rq_engine.limits import MAX_LEAD_TIME_DAYS
from rq_engine.settings import Settings
from rq_engine.words import counted

_OVERDUE_MARGIN_DAYS = 14


@dataclass(frozen=True)
class LeadTime:
    source: str
    """item, supplier, quoted or default."""
    receipts: int
    mean_days: float
    longest_days: float
    pmf: np.ndarray
    """The probability of each whole number of periods."""


def lead_time(source: str, counts: Counter[float], period_days: float) -> LeadTime:
    """A time between two whole periods is split between them, so that the mean is kept."""
    total, longest, mean = counts.total(), max(counts), 0.0
    pmf = [0.0] * (int(longest / period_days) + 2)
    for days, count in sorted(counts.items()):
        below, above_share = divmod(days / period_days, 1)
        pmf[int(below)] += count / total * (1 - above_share)
        pmf[int(below) + 1] += count / total * above_share
        mean += days * count
    receipts = total if source in ("item", "supplier") else 0
    return LeadTime(source, receipts, mean / total, longest, np.array(pmf if pmf[-1] else pmf[:-1]))


def by_supplier(receipts: pd.DataFrame, period_days: float) -> dict[str, LeadTime]:
    """From rows of `supplier`, `lead_time_days` and the number of such `receipts`."""
    counts: defaultdict[str, Counter[float]] = defaultdict(Counter)
    possible = receipts[receipts["lead_time_days"].between(0, MAX_LEAD_TIME_DAYS)]
    for supplier, days, number in possible.itertuples(index=False):
        counts[supplier][days] += number
    return {name: lead_time("supplier", each, period_days) for name, each in counts.items()}


class LeadTimes:
    """The receipts of one batch of items. Those with no location count for each location."""

    def __init__(
        self,
        orders: pd.DataFrame,
        suppliers: dict[str, LeadTime],
        as_of: date,
        period_days: float,
        settings: Settings,
    ) -> None:
        self._suppliers, self._period_days, self._settings = suppliers, period_days, settings
        self._counts: defaultdict[Key, Counter[float]] = defaultdict(Counter)
        self._last_supplier: dict[Key, str] = {}
        self._open_ages: defaultdict[Key, list[int]] = defaultdict(list)
        today = pd.Timestamp(as_of)
        is_usable = orders["lead_time_days"].between(0, MAX_LEAD_TIME_DAYS)
        usable = orders[is_usable & (orders["received_on"] <= today)]
        columns = ["sku", "location", "supplier", "lead_time_days"]
        oldest_first = usable.sort_values(["received_on", "supplier"])[columns]
        for sku, location, supplier, days in oldest_first.to_numpy().tolist():
            self._counts[sku, location][days] += 1
            if supplier:
                self._last_supplier[sku, location] = supplier
        waiting = orders[orders["received_on"].isna() & orders["unreadable"].isna()]
        waiting = waiting[waiting["ordered_on"] <= today]
        ages = (today - waiting["ordered_on"]).dt.days
        for sku, location, age in zip(waiting["sku"], waiting["location"], ages, strict=True):
            self._open_ages[sku, location].append(age)

    def choose(self, key: Key, supplier: str | None, quoted_days: float) -> LeadTime | None:
        """Enough own receipts, enough of the supplier's, a few own, the quote, a few of the
        supplier's, the default. `quoted_days` may be NaN."""
        where = key if key in self._counts else (key[0], "")
        own = self._counts.get(where, Counter())
        theirs = self._suppliers.get(supplier or self._last_supplier.get(where, ""))
        enough = self._settings.min_receipts
        if own.total() < enough and theirs and theirs.receipts >= enough:
            return theirs
        if own:
            return lead_time("item", own, self._period_days)
        if quoted_days >= 0:
            return lead_time("quoted", Counter([quoted_days]), self._period_days)
        default = self._settings.defaults.lead_time_days
        if theirs or default is None:
            return theirs
        return lead_time("default", Counter([default]), self._period_days)

    def overdue(self, key: Key, chosen: LeadTime) -> list[Issue]:
        limit = max(2 * chosen.longest_days, chosen.longest_days + _OVERDUE_MARGIN_DAYS)
        ages = [age for age in self._open_ages.get(key, ()) if age > limit]
        if not ages:
            return []
        message = (
            f"{counted(len(ages), 'open order')} far overdue, the oldest placed {max(ages):,} days "
            f"ago; the longest lead time used is {chosen.longest_days:g} days. Chase or close it."
        )
        return [Issue("warning", "overdue_order", message, key)]
