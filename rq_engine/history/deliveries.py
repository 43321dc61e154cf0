"""Turns an item's rows of lead_time_history into observed lead times (waits), one an order.

A row is not always a wait. The rest of an order that has mostly come, and a call-off that came
when it was asked for, are not late deliveries.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from statistics import median_low
from typing import NamedTuple

from rq_engine.history.lead_time_sample import longest_credible

_MARGIN_DAYS = 14
"""A short lead time doubles by mere bad luck, so being far later also takes two weeks."""
_FEWEST_CALL_OFFS = 3
"""Two deliveries are an order and its remainder; three or more are a schedule."""


class Delivery(NamedTuple):
    """A row of lead_time_history. Numbers that it does not give are NaN."""

    ordered: int
    """The day of the order, counted from 1970."""
    days: float
    """From then until it came; until today if it is open."""
    is_open: bool
    supplier: str | None
    order_id: str | None
    quantity: float
    requested_days: float
    closed_days: float = 0
    """The supplier's, which `days` leaves out."""


@dataclass
class Waits:
    """Each list is sorted by order date."""

    received: list[Delivery] = field(default_factory=list)
    open: list[Delivery] = field(default_factory=list)
    schedule_starts: list[Delivery] = field(default_factory=list)
    """The first delivery of each blanket order. Even that may have been put off on purpose."""
    rows_explained: int = 0
    """How many rows were recognised as parts or call-offs."""


def far_beyond(days: float) -> float:
    """What counts as far longer than `days`: both twice as long and _MARGIN_DAYS longer."""
    return max(2 * days, days + _MARGIN_DAYS)


def waits_of(rows: Sequence[Delivery], quoted_days: float) -> Waits:
    """`rows` are sorted by order day, then by days. `quoted_days` may be NaN."""
    waits = Waits()
    if any(row.requested_days > 0 for row in rows):
        rows, waits.rows_explained = _from_the_date_asked_for(rows, quoted_days)
    if len({row.ordered for row in rows}) == len(rows):
        for row in rows:
            (waits.open if row.is_open else waits.received).append(row)
        return waits

    orders = _by_order(rows)
    arrived = [[row for row in order if not row.is_open] for order in orders]
    limit = far_beyond(longest_credible([parts[0].days for parts in arrived if parts] or [0]))
    for order, parts in zip(orders, arrived, strict=True):
        if not parts:
            waits.open.append(order[0])
        elif len(parts) == 1 or (parts[0].order_id is None and parts[-1].days <= limit):
            # Lines of one day with no number may be separate orders, unless one is far behind.
            waits.received += parts
            waits.open += [row for row in order if row.is_open]
        elif _is_schedule(parts):
            waits.schedule_starts.append(parts[0])
            waits.rows_explained += len(order)
        else:
            waits.received.append(_bulk(parts))
            waits.open += [row for row in order if row.is_open]
            waits.rows_explained += len(parts) - 1
    return waits


def _by_order(rows: Iterable[Delivery]) -> list[list[Delivery]]:
    orders = defaultdict(list)
    for row in rows:
        orders[row.ordered, row.supplier, row.order_id].append(row)
    return list(orders.values())


def _from_the_date_asked_for(
    rows: Sequence[Delivery], quoted_days: float
) -> tuple[list[Delivery], int]:
    """Restate each delivery that was requested for a late date as the usual lead time plus its
    delay. Returns all rows, and how many were restated."""
    orders = _by_order(rows)
    soonest = [
        min(row.requested_days if row.requested_days >= 0 else row.days for row in order)
        for order in orders
    ]
    needed = quoted_days if quoted_days > 0 else sorted(soonest)[len(soonest) // 4]
    prompt: list[Delivery] = []
    put_off: list[Delivery] = []
    for order in orders:
        is_schedule = len({row.requested_days for row in order if row.requested_days >= 0}) > 1
        latest = needed if is_schedule else far_beyond(needed)
        for row in order:
            (put_off if row.requested_days > latest else prompt).append(row)
    usual = median_low([row.days for row in prompt if not row.is_open] or [needed])
    for row in put_off:
        delay, start = row.days - row.requested_days, row.ordered + int(row.requested_days - usual)
        prompt.append(row._replace(ordered=start, days=usual + max(delay, 0)))
    return sorted(prompt, key=lambda row: row[:2]), len(put_off)


def _is_schedule(parts: list[Delivery]) -> bool:
    """Several deliveries, spread far apart, of which none is most of the order."""
    days, sizes = sorted({row.days for row in parts}), _sizes(parts)
    is_spread = len(days) >= _FEWEST_CALL_OFFS and days[-1] > far_beyond(days[0])
    return is_spread and 2 * max(sizes) < sum(sizes)


def _bulk(parts: list[Delivery]) -> Delivery:
    """The part with which half of the order had come."""
    sizes = _sizes(parts)
    half = sum(sizes) / 2
    return next(row for row, come in zip(parts, accumulate(sizes), strict=True) if come >= half)


def _sizes(parts: list[Delivery]) -> list[float]:
    is_known = all(row.quantity > 0 for row in parts)
    return [row.quantity if is_known else 1.0 for row in parts]
