"""Demand with a weekly pattern or regular orders is drawn in whole cycles: a block bootstrap."""

import math

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.demand.seasons import WEEK
from rq_engine.model.demand.smoothing import running_sums
from rq_engine.model.records import REGULAR_ORDERS, Floats, Record

_WEEKLY_SHARE = 0.6
"""Weeks are kept whole if they vary less than this share of what independent days would."""
LEAST_LOG_STD = 1e-3
"""Keeps `log_std` above 0, which tells the simulation to round rescaled demand to whole units."""
_FEWEST_ORDERS, _SHORTEST_CYCLE_DAYS, _LONGEST_CYCLE = 4, 10, 120  # The last is in periods.
_LARGE_SHARE = 0.4
"""A period counts as a large order if it sells this share of the third largest period."""
_UNEVEN_PER_ORDER, _MOST_UNEVEN = 0.05, 0.3
"""Gaps are regular if their coefficient of variation is below this for each order after the
second. Orders that come at random pass once in a hundred times."""


@compiled
def has_weekly_rhythm(units: Floats, shares: Floats) -> bool:
    sold, seen = running_sums(units), running_sums(shares)
    days = weeks = count = 0.0
    for at in range(len(units) + 1 - 2 * WEEK):
        if seen[at + 2 * WEEK] - seen[at] > 2 * WEEK - 0.5:
            first, second = sold[at + WEEK] - sold[at], sold[at + 2 * WEEK] - sold[at + WEEK]
            weeks, count = weeks + (second - first) ** 2 / (2 * WEEK), count + 1
            # Both weeks' days count, or a large first sale alone would look like a rhythm.
            for day in range(at, at + 2 * WEEK):
                mean = (first if day < at + WEEK else second) / WEEK
                days += (units[day] - mean) ** 2 / (2 * WEEK - 2)
    return count >= 2 * WEEK and weeks < _WEEKLY_SHARE * days


@compiled
def into_weeks(demand: Floats, weights: Floats) -> None:
    """Move each day's weight to the start of the week around it. A day that has none takes the
    demand of the nearest that has, on its own weekday."""
    size, own = len(demand), weights.copy()
    weights[:] = 0.0
    for at in range(size):
        weights[min(max(at - WEEK // 2, 0), size - WEEK)] += own[at]
        if own[at] == 0:
            demand[at] = 0.0
            for distance in range(WEEK, size, WEEK):
                other = at - distance if at >= distance and own[at - distance] else at + distance
                if other < size and own[other] > 0:
                    demand[at] = demand[other]
                    break


@compiled
def into_order_cycles(item: Record, demand: Floats, weights: Floats, period_days: float) -> bool:
    """If most demand is in large orders at regular intervals, lay it out as cycles with one each.

    Says whether it did, and then gives the item its block, and the `log_std` of the cycles' mean.
    """
    units, first, second, third = demand * (weights > 0), 0.0, 0.0, 0.0
    for sold in units:
        third = max(third, min(second, sold))
        second = max(second, min(first, sold))
        first = max(first, sold)
    least = max(_LARGE_SHARE * third, 1e-300)
    times = np.nonzero(units >= least)[0]
    if len(times) < _FEWEST_ORDERS:
        return False
    gap, uneven, large = (times[-1] - times[0]) / (len(times) - 1), 0.0, units[times[0]]
    for at in range(1, len(times)):
        uneven += ((times[at] - times[at - 1]) / gap - 1) ** 2 / (len(times) - 2)
        large += units[times[at]]
    is_regular = math.sqrt(uneven) <= min(_UNEVEN_PER_ORDER * (len(times) - 2), _MOST_UNEVEN)
    goes_on = len(units) - times[-1] <= 2 * gap and 2 * large >= units.sum()
    shortest = max(_SHORTEST_CYCLE_DAYS / period_days, 3)
    if not (is_regular and goes_on and shortest <= gap <= _LONGEST_CYCLE):
        return False
    block = int(gap + 0.5)
    cycles, total, squares = min(len(times) - 1, len(units) // block), 0.0, 0.0
    weights[:] = 0.0
    for cycle in range(cycles):
        time, before = times[cycle - cycles], times[cycle - cycles - 1]
        place = min(max((time - before) // 2, 0), block - 1)  # Later after a longer gap.
        for at in range(block):
            sold = units[(time - place + at) % len(units)]
            demand[cycle * block + at] = sold * block / gap if at == place or sold < least else 0.0
        sold = demand[cycle * block : (cycle + 1) * block].sum()
        weights[cycle * block], total, squares = 1 / cycles, total + sold, squares + sold * sold
    item.block, item.demand_size = block, block * cycles
    item.log_std = max(math.sqrt(max(squares / total**2 - 1 / cycles, 0.0)), LEAST_LOG_STD)
    item.flags |= REGULAR_ORDERS
    return True
