"""Finds the outliers and the change point in an item's observed lead times."""

import math
from collections.abc import Sequence
from itertools import accumulate
from statistics import median

_LEAST_GAP_DAYS = 28
"""A receipt within four weeks of the next longest is just late."""
_BOOKING_GAP_DAYS = 180
"""The gap that an outlier needs if there are few receipts, or if several stand apart together."""
_GAP_IN_RANGES = 3
"""In a real tail, the gaps are no wider than a few times the range of all that comes before."""
_FEWEST_PEERS = 4  # With fewer other receipts, _BOOKING_GAP_DAYS applies.
_RECEIPTS_PER_MISTAKE = 20
"""At most one receipt in this many is an outlier. More are the supplier's real tail."""

FEWEST_CHANGED = 3
"""The fewest orders in a row that can show a longer lead time."""
_FEWEST_SHORTENED = 5
"""A shorter one needs more: a mistake risks a stock-out, and quick orders are seen first."""
_STEADY_RATIO = 1.75
"""A supplier is steady if their longest lead time is at most this many times their shortest."""
_CHANGE_RATIO, _CHANGE_DAYS = 1.3, 3
"""A smaller change is not worth giving up the older receipts for."""
_CHANGE_CHANCE = 0.002
"""The significance level of the rank test for a change: its chance of a false alarm."""
_STRAYS_ONE_IN = 10
"""On either side of a change, one order in this many may be like those on the other."""


def longest_credible(days: Sequence[float], quoted_days: float = math.nan) -> float:
    """The longest of `days` that does not stand absurdly far from all the others and the quote."""
    ordered = sorted([*days, quoted_days] if quoted_days > 0 else days)
    if ordered[-1] - ordered[0] < _LEAST_GAP_DAYS:
        return ordered[-1]
    for apart in range(min(max(len(days) // _RECEIPTS_PER_MISTAKE, 1), len(ordered) - 1), 0, -1):
        longest, gap = ordered[-apart - 1], ordered[-apart] - ordered[-apart - 1]
        is_plain = apart == 1 and len(days) > _FEWEST_PEERS
        least = _LEAST_GAP_DAYS if is_plain else _BOOKING_GAP_DAYS
        if gap >= max(least, longest, _GAP_IN_RANGES * (longest - ordered[0])):
            # If the value that stands apart is the quote, no receipt is an outlier.
            return ordered[-1] if ordered[-apart] == quoted_days else longest
    return ordered[-1]


def change_point(days: Sequence[float]) -> int:
    """The position from which `days`, oldest first, are clearly different; 0 if there is none.

    The split is the least-squares one of their logarithms. It holds if the two sides hardly
    overlap, which a long tail or a slow drift does not pass.
    """
    count = len(days)
    if count < 2 * FEWEST_CHANGED or max(days) - min(days) < _CHANGE_DAYS:
        return 0
    if not _differ(sorted(days[:FEWEST_CHANGED])[1], sorted(days[-FEWEST_CHANGED:])[1]):
        return 0
    sums = list(accumulate(map(math.log1p, days), initial=0.0))
    at = max(
        range(FEWEST_CHANGED, count - FEWEST_CHANGED + 1),
        key=lambda k: (sums[k] - k * sums[-1] / count) ** 2 / (k * (count - k)),
    )
    older, recent = sorted(days[:at]), sorted(days[at:])
    is_longer = median(recent) > median(older)
    if not is_longer and not _may_have_shortened(older, recent):
        return 0
    is_clear = _are_apart(older, recent) if is_longer else _are_apart(recent, older)
    return at if is_clear else 0


def _may_have_shortened(older: list[float], recent: list[float]) -> bool:
    """Only for a steady supplier, and not to 0 days, which often means booked on receipt."""
    strays = len(older) // _STRAYS_ONE_IN
    was_steady = older[-1 - strays] <= _STEADY_RATIO * older[strays]
    return was_steady and len(recent) >= _FEWEST_SHORTENED and median(recent) > 0


def _differ(one: float, other: float) -> bool:
    short, long = sorted((one, other))
    return long >= max(_CHANGE_RATIO * short, short + _CHANGE_DAYS)


def _are_apart(short: list[float], long: list[float]) -> bool:
    """Whether two sorted samples hardly overlap, by a wide gap or else by a rank test."""
    top, bottom = short[-1 - len(short) // _STRAYS_ONE_IN], long[len(long) // _STRAYS_ONE_IN]
    if top >= bottom or not _differ(median(short), median(long)):
        return False
    if bottom - top > max(top, top - short[0], (long[-1] - bottom) / 2):
        return True
    # The chance that so many of the longest waits fall on one side, were their order random.
    among = sum(days >= bottom for days in long)
    rivals = among + sum(days >= bottom for days in short)
    return math.comb(rivals, among) / math.comb(len(short) + len(long), among) < _CHANGE_CHANCE
