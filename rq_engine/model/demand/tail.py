"""Orders larger than any that an item has had.

The next of an item's n orders beats them all once in n + 1 times. By how much, one history cannot
say, so that comes from the records that similar items have set. Sizes follow a Pareto tail, whose
index is the mean of log(size / threshold) above any threshold.
"""

import math

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats

_CHANCES = (0.5, 0.25, 0.125, 0.125)
_DEPTHS = (0.31, 1.0, 1.69, 2.85)
"""The tail in four slices: the chance of each, and a standard exponential's value within it."""
_LARGE_ONE_IN, _FEWEST_LARGE, _MOST_LARGE = 6, 4, 20  # Which of an item's sales count as large.
_USUAL_INDEX, _PRIOR_SALES = 0.3, 10  # An item's own index is shrunk to this, worth so many sales.
_LUMPY_INDEX, _LUMPY_IDLE_SHARE = 0.55, 0.4
"""An item is fully lumpy if its own index is this, and this share of its periods sell nothing."""
_HEAVY_INDEX, _HEAVY_MARGIN = 0.4, 0.6
"""A pooled index above the first is raised by this share of the difference. Without that margin,
real wholesale demand is served less than its target."""
_MOST_RECORD = 8.0  # Caps an order at this many times the largest before it.
_FIRST_SALES, _FIRST_SHARE = 4, 1 / 8  # The first sales set records too easily to learn from.


@compiled
def _large_sales(units: Floats) -> Floats:
    """The large sales in falling order, and then the next one, which is their threshold."""
    sales = int(np.count_nonzero(units))
    large = np.zeros(min(max(sales // _LARGE_ONE_IN, _FEWEST_LARGE), _MOST_LARGE, sales // 2) + 1)
    for sold in units:
        at = len(large) - 1
        if sold > large[at]:
            while at > 0 and sold > large[at - 1]:
                large[at], at = large[at - 1], at - 1
            large[at] = sold
    return large


@compiled
def _unevenness(large: Floats, sales: int) -> float:
    """How much the large sales differ, by Hill's estimate of their index: from 0 to 1."""
    index = 0.0
    for at in range(len(large) - 1):
        index += math.log(large[at] / large[-1]) / (len(large) - 1)
    index = (sales * index + _PRIOR_SALES * _USUAL_INDEX) / (sales + _PRIOR_SALES)
    return min(index / _LUMPY_INDEX, 1.0)


@compiled
def _intermittency(sales: int, periods: int) -> float:
    """How far a period's sales are one order, from 0 to 1. It is 0 unless enough periods are idle
    for `add_tail` to put its slices in their places."""
    return min(max(periods - sales - len(_CHANCES), 0) / periods / _LUMPY_IDLE_SHARE, 1.0)


@compiled
def records_set(units: Floats, periods: int) -> tuple[float, float]:
    """The sum of log(record / the record before it), and how many records chance would set: their
    ratio estimates the tail index. Both are weighted by how lumpy the item is.

    `periods` is how many of `units` were observed.
    """
    sales, count, record, excess, expected = int(np.count_nonzero(units)), 0, 0.0, 0.0, 0.0
    for sold in units:
        if sold > 0:
            if count >= max(_FIRST_SALES, _FIRST_SHARE * sales):
                excess += math.log(min(max(sold / record, 1.0), _MOST_RECORD))
                expected += 1 / (count + 1)
            count, record = count + 1, max(record, sold)
    weight = _unevenness(_large_sales(units), sales) * _intermittency(sales, periods)
    return weight * excess, weight * expected


@compiled
def add_tail(demand: Floats, weights: Floats, pooled_index: float) -> None:
    """Move the weight of one sale in n + 1 from a sample's two largest to larger orders, in place.

    The tail starts from the threshold of the large sales, so one freak order does not stretch it.
    """
    sales, large = int(np.count_nonzero(demand)), _large_sales(demand)
    intermittency = _intermittency(sales, len(demand))
    if sales == 0 or intermittency == 0:
        return
    second, selling, top = large[min(1, len(large) - 1)], 0.0, 0.0
    for at in range(len(demand)):
        selling += weights[at] * (demand[at] > 0)
        top += weights[at] * (demand[at] >= second)
    moved = min(intermittency * selling / (sales + 1), top)
    for at in range(len(demand)):
        if demand[at] >= second:
            weights[at] *= 1 - moved / top
    index = pooled_index + _HEAVY_MARGIN * max(pooled_index - _HEAVY_INDEX, 0.0)
    index, idle = index * _unevenness(large, sales), np.nonzero(demand == 0)[0]
    for part in range(len(_CHANCES)):
        size = large[-1] * math.exp(index * (_DEPTHS[part] + math.log(len(large))))
        weights[idle[-1]] += weights[idle[part]]
        demand[idle[part]] = min(max(size, large[0]), _MOST_RECORD * large[0])
        weights[idle[part]] = moved * _CHANCES[part]
