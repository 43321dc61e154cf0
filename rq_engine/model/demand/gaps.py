"""Stretches in which an item was evidently not on sale."""

import math

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats

_SURPRISE = 10.0
"""A run of zeros is a gap if its chance is below exp(−_SURPRISE): once in a century of days."""
_WEEK = 7


@compiled
def _close(demand: Floats) -> int:
    selling = 0
    for units in demand:
        selling += units > 0
    longest = _SURPRISE / -math.log(max(1 - selling / len(demand), 1e-9))
    kept = zeros = 0
    for units in demand:
        if units > 0 and zeros > max(longest, _WEEK):
            kept -= zeros // _WEEK * _WEEK  # Whole weeks, so that weekdays stay in step.
        demand[kept] = units
        kept, zeros = kept + 1, 0 if units > 0 else zeros + 1
    return kept


@compiled
def close_gaps(demand: Floats) -> int:
    """Close up the gaps after which the item sold again, and return how many periods are left.

    Only a sale sets off an order, so a policy is best judged by the times when the item sells. A
    gap that still lasts is kept: the item may be dying. Long gaps hide shorter ones, hence twice.
    """
    return _close(demand[: _close(demand)])


@compiled
def fill_holes(demand: Floats, shares: Floats) -> int:
    """Close up unobserved weeks, give each other hole the nearest value of its own weekday, and
    return how many periods are left."""
    kept = hole = 0
    for at in range(len(demand)):
        demand[kept], shares[kept] = demand[at], shares[at]
        kept, hole = kept + 1, 0 if shares[at] > 0 else hole + 1
        if hole == _WEEK:
            kept, hole = kept - _WEEK, 0
    mean = (demand[:kept] * shares[:kept]).sum() / shares[:kept].sum()
    for at in range(kept):
        if shares[at] == 0:
            demand[at] = math.floor(mean + 0.5)
            for distance in range(_WEEK, kept, _WEEK):
                other = at - distance if at >= distance and shares[at - distance] else at + distance
                if other < kept and shares[other] > 0:
                    demand[at] = demand[other]
                    break
    return kept
