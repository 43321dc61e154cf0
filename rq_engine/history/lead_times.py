"""Each item's lead-time distribution, from the evidence that bears on its next order."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date
from statistics import median_low

import numpy as np
import pandas as pd

from rq_engine.common.errors import some
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import ExceptionMessage
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS
from rq_engine.history.closures import Closures
from rq_engine.history.deliveries import Delivery, far_beyond
from rq_engine.history.item_receipts import OwnOrders, add_overdue, keep_recent, own_orders
from rq_engine.history.lead_time_sample import FEWEST_CHANGED, longest_credible
from rq_engine.settings import Settings

_NEAR_SHARE, _NEAR_DAYS = 0.15, 1
"""Two lead times agree if they are within either of these of each other."""
_STANDARD_ERRORS = 2
"""One or two receipts may be this far from their supplier's mean by chance."""


@dataclass(frozen=True)
class LeadTime:
    source: str
    """item, supplier, quoted or default."""
    receipts: int
    mean_days: float
    std_days: float
    longest_days: float
    pmf: np.ndarray
    """The probability of each whole number of periods."""


def lead_time(
    source: str, counts: Counter[float], period_days: float, receipts: int = 0
) -> LeadTime:
    """A time between two whole periods is split between them, so that the mean is kept."""
    total, longest, first, second = counts.total(), max(counts), 0.0, 0.0
    pmf = [0.0] * (int(longest / period_days) + 2)
    for days, count in sorted(counts.items()):
        below, above_share = divmod(days / period_days, 1)
        pmf[int(below)] += count / total * (1 - above_share)
        pmf[int(below) + 1] += count / total * above_share
        first += days * count
        second += days * days * count
    mean = first / total
    std = math.sqrt(max(second / total - mean * mean, 0))
    return LeadTime(source, receipts, mean, std, longest, np.array(pmf if pmf[-1] else pmf[:-1]))


def by_supplier(receipts: pd.DataFrame, period_days: float) -> dict[str, LeadTime]:
    """From rows of `supplier`, `lead_time_days` and the number of such `receipts`.

    `first_days` and `requested_days` are the waits for the order's first delivery and for the date
    asked for. They show the remainders and call-offs, which are left out.
    """
    possible = receipts[receipts["lead_time_days"].between(0, MAX_LEAD_TIME_DAYS)]
    columns = ["supplier", "lead_time_days", "receipts", "first_days", "requested_days"]
    rows = defaultdict(list)
    for supplier, *row in possible.reindex(columns=columns).to_numpy().tolist():
        rows[supplier].append(row)
    return {name: _pooled(each, period_days) for name, each in rows.items()}


def _pooled(rows: list[list[float]], period_days: float) -> LeadTime:
    table = np.array(rows, dtype=float)
    days, _, first, requested = np.repeat(table, table[:, 1].astype(int), axis=0).T
    # A first delivery before its order is a mistake, and no yardstick for the rest.
    is_later = (days > first) & (first >= 0)
    is_kept = ~(requested > far_beyond(float(np.quantile(np.where(is_later, first, days), 0.25))))
    if (is_kept & ~is_later).any():
        longest = longest_credible(np.sort(days[is_kept & ~is_later]).tolist())
        days = days[is_kept & (days <= np.where(is_later, far_beyond(longest), longest))]
    values, receipts = np.unique(days, return_counts=True)
    counts = Counter(dict(zip(values.tolist(), receipts.tolist(), strict=True)))
    return lead_time("supplier", counts, period_days, len(days))


class LeadTimes:
    """The orders of one batch of items. Those with no location count for each location."""

    def __init__(
        self,
        orders: pd.DataFrame,
        suppliers: dict[str, LeadTime],
        as_of: date,
        period_days: float,
        settings: Settings,
        closures: Closures | None = None,
    ) -> None:
        self._suppliers, self._period_days, self._settings = suppliers, period_days, settings
        self._rows, self._closures = _deliveries(orders, pd.Timestamp(as_of)), closures

    def choose(
        self, key: Key, supplier: str | None, quoted_days: float
    ) -> tuple[LeadTime | None, list[ExceptionMessage]]:
        """The item's lead time, if anything gives one. `quoted_days` may be NaN."""
        rows = self._rows.get(key, [])
        if all(row.is_open for row in rows) and key[1]:
            rows = sorted(rows + self._rows.get((key[0], ""), []), key=lambda row: row[:2])
        name = supplier or _last_supplier(rows)
        if self._closures:
            rows = [self._closures.out_of(row, name) for row in rows]
        current, former = _split_by_supplier(rows, supplier)
        own = own_orders(current, quoted_days)
        theirs = self._suppliers.get(name)
        chosen = self._first_source(own, theirs, quoted_days)
        if former:
            chosen = self._after_switch(chosen, own, former, str(supplier))
        if chosen is None:
            return None, own.messages
        if own.waits.open:
            add_overdue(own, chosen.mean_days, chosen.longest_days)
        has_overdue = len(own.days) > own.receipts
        keep_recent(own)
        return self._own(own) if has_overdue or own.has_changed else chosen, own.messages

    def _own(self, own: OwnOrders) -> LeadTime:
        return lead_time("item", Counter(own.days), self._period_days, own.receipts)

    def _first_source(
        self, own: OwnOrders, theirs: LeadTime | None, quoted_days: float
    ) -> LeadTime | None:
        """The supplier's other items fill in for an item only where its own evidence agrees."""
        enough = self._settings.min_receipts
        can_fill_in = theirs is not None and own.receipts < enough <= theirs.receipts
        if theirs and can_fill_in and _agrees(theirs, own.days, quoted_days):
            return theirs
        if own.days:
            return self._own(own)
        if quoted_days >= 0:
            return lead_time("quoted", Counter([quoted_days]), self._period_days)
        default = self._settings.defaults.lead_time_days
        if theirs or default is None:
            return theirs
        return lead_time("default", Counter([default]), self._period_days)

    def _after_switch(
        self, chosen: LeadTime | None, own: OwnOrders, former: list[Delivery], supplier: str
    ) -> LeadTime | None:
        """Other suppliers' receipts are used only where the item would else have no policy."""
        names = some(sorted({str(row.supplier) for row in former}))
        if chosen is None and (others := own_orders(former, math.nan)).days:
            message = (
                f"Nothing is known of the lead time of its supplier {supplier}, so that of {names} "
                "stands in: put their quote in lead_time_days."
            )
            own.note("warning", "new_supplier", message, needs_review=True)
            return self._own(others)
        message = f"Its orders from {names} are left out, as its supplier is {supplier}."
        own.note("info", "other_supplier", message)
        return chosen


def _deliveries(orders: pd.DataFrame, today: pd.Timestamp) -> dict[Key, list[Delivery]]:
    """As things stood on `today`: what came later was still open."""
    has_come = orders["lead_time_days"].between(0, MAX_LEAD_TIME_DAYS)
    # A quantity of zero or less books a cancellation or a return, not a delivery.
    has_come &= ~(orders["quantity"] <= 0)
    is_waiting = orders["received_on"].isna() & orders["unreadable"].isna()
    usable = orders[(has_come | is_waiting) & (orders["ordered_on"] <= today)]
    ordered, is_open = usable["ordered_on"], ~(usable["received_on"] <= today)
    frame = usable.assign(
        ordered=ordered.to_numpy().astype("datetime64[D]").astype(int),
        days=usable["lead_time_days"].mask(is_open, (today - ordered).dt.days),
        is_open=is_open,
        closed_days=0,
        requested_days=(usable["requested_on"] - ordered).dt.days.astype(float),
    ).sort_values(["ordered", "days", "supplier", "order_id"])
    keys = zip(frame["sku"].tolist(), frame["location"].tolist(), strict=True)
    rows = zip(*(frame[name].tolist() for name in Delivery._fields), strict=True)
    found = defaultdict(list)
    for key, row in zip(keys, map(Delivery._make, rows), strict=True):
        found[key].append(row)
    return dict(found)


def _split_by_supplier(
    rows: list[Delivery], supplier: str | None
) -> tuple[list[Delivery], list[Delivery]]:
    """The rows of the item's supplier, which include those that name none, and the others."""
    names = {row.supplier for row in rows} if supplier else set()
    plain = str(supplier).strip().casefold()
    others = {name for name in names if name and name.strip().casefold() != plain}
    if not others:
        return rows, []
    return [r for r in rows if r.supplier not in others], [r for r in rows if r.supplier in others]


def _last_supplier(rows: list[Delivery]) -> str:
    named = [(row.ordered + row.days, row.supplier) for row in rows if not row.is_open]
    return max((each for each in named if each[1]), default=(0, ""))[1] or ""


def _agrees(theirs: LeadTime, own_days: list[float], quoted_days: float) -> bool:
    """Whether the item's few receipts, or else its quote, could be like the supplier's others."""
    if not own_days:
        return not quoted_days > 0 or _is_near(quoted_days, theirs.mean_days)
    typical = median_low(own_days)
    if _is_near(typical, theirs.mean_days):
        return True
    is_sure = len(own_days) >= FEWEST_CHANGED or _is_near(typical, quoted_days)
    by_chance = _STANDARD_ERRORS * theirs.std_days / math.sqrt(len(own_days))
    return not is_sure and abs(typical - theirs.mean_days) <= by_chance


def _is_near(days: float, other: float) -> bool:
    return abs(days - other) <= max(_NEAR_SHARE * days, _NEAR_DAYS)
