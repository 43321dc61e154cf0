"""Separates bursts, such as promotions and very large orders, from baseline demand.

A burst is a run of weeks far above those before it that ends within a few weeks. Its excess
counts in the variance of demand, but a recent burst does not raise the level more than an old one.
"""

import math

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats

_WEEKS_BEFORE, _LATEST_DAYS = 9, 2  # The baseline's window; the days that show a burst has ended.
_LONGEST_BURST, _LONGEST_OPEN_BURST = 5, 2
"""Weeks. A rise that lasts longer, or that has lasted longer and not ended, is a new level."""
_HIGH, _DEVIATIONS = 1.25, 3.0
"""A burst week exceeds _HIGH × the baseline + _DEVIATIONS standard deviations + one large sale."""
_MAX_RECURRING_RATIO = 3.0
"""The largest burst is expected again at no more than this many times the second largest."""


@compiled
def _median(values: Floats) -> float:
    """The median, by an insertion sort in place: `values` are few."""
    for last in range(1, len(values)):
        at = last
        while at > 0 and values[at - 1] > values[at]:
            values[at - 1], values[at] = values[at], values[at - 1]
            at -= 1
    return (values[(len(values) - 1) // 2] + values[len(values) // 2]) / 2


@compiled
def _large_sale(units: Floats) -> float:
    """The units that one large sale adds to a usual period: one standard deviation above the median
    of a lognormal fit to the sales, less that median times the share of periods that sell."""
    count, total, squares = 1e-9, 0.0, 0.0
    for sold in units:
        if sold > 0:
            count, total, squares = count + 1, total + math.log(sold), squares + math.log(sold) ** 2
    deviation = math.sqrt(max(squares / count - (total / count) ** 2, 0.0))
    return math.exp(total / count) * (math.exp(deviation) - count / len(units) + 1e-6)


@compiled
def _weekly_excess(sold: Floats, exposed: Floats, sale: float, latest: Floats) -> Floats:
    """Each burst week's units above baseline + noise + one large sale; 0 for other weeks.

    `latest` is the units and the exposure of the last days, to tell if a burst has ended.
    """
    size, rates, excess = len(sold), sold / exposed, np.zeros(len(sold))
    if size <= _LONGEST_BURST:
        return excess
    noise = _median(np.abs(rates[1:] - rates[:-1]))  # About one standard deviation of a week.
    week = 0
    while week < size:
        first = max(week - _WEEKS_BEFORE, 0)
        usual, end = _median(rates[first : first + _WEEKS_BEFORE].copy()), week
        limit = _HIGH * usual + _DEVIATIONS * noise
        while end < size and sold[end] > limit * exposed[end] + sale:
            end += 1
        is_over = end < size
        if week < end == size:
            height = sold[week:].sum() / exposed[week:].sum() - usual
            is_back = latest[0] < (usual + height / 4) * latest[1]
            is_over = is_back and height * latest[1] > 2 * (sale + noise * latest[1])
        if end - week <= (_LONGEST_BURST if is_over else _LONGEST_OPEN_BURST):
            for at in range(week, end):
                kept = usual + noise + sale / exposed[at]
                excess[at], rates[at] = sold[at] - kept * exposed[at], kept
        week = max(end, week + 1)
    return excess


@compiled
def _one_off_share(excess: Floats, sale: float) -> tuple[int, int, float]:
    """The weeks of the largest burst, and the share of it that is beyond what may recur."""
    largest = second = total = 0.0
    first = start = end = 0
    for week in range(len(excess) + 1):
        if week < len(excess) and excess[week] > 0:
            total += excess[week]
            continue
        if total > largest:
            largest, second, start, end = total, largest, first, week
        else:
            second = max(second, total)
        first, total = week + 1, 0.0
    return start, end, max(1 - _MAX_RECURRING_RATIO * max(second, sale) / (largest + 1e-300), 0.0)


@compiled
def split_bursts(units: Floats, exposure: Floats, periods: int) -> tuple[Floats, Floats]:
    """The part of each period's `units` that is a burst which may recur, and the part that is a
    one-off. A week has `periods`; those that are not observed are passed over."""
    weeks = np.zeros(len(units), np.int64)
    sold, exposed = np.zeros(len(units)), np.zeros(len(units))
    count = 0
    for at in range(len(units)):
        count += exposed[count] > 0 and (len(units) - at) % periods == 0
        weeks[at] = count
        sold[count], exposed[count] = sold[count] + units[at], exposed[count] + exposure[at]
    count, sale = count + (exposed[count] > 0), _large_sale(units)
    latest = np.array([units[-_LATEST_DAYS:].sum(), exposure[-_LATEST_DAYS:].sum() * (periods > 1)])
    excess = _weekly_excess(sold[:count], exposed[:count], sale, latest)
    start, end, one_off_share = _one_off_share(excess, sale)
    above, all_above = np.zeros(len(units)), np.zeros(count + 1)
    for at, week in enumerate(weeks):
        if week < count and excess[week] > 0:  # Share the excess among the week's high periods.
            above[at] = max(
                units[at] - (sold[week] - excess[week]) * exposure[at] / exposed[week], 0.0
            )
            all_above[week] += above[at]
    bursts, one_off = np.zeros(len(units)), np.zeros(len(units))
    for at, week in enumerate(weeks):
        if above[at] > 0:
            part = above[at] * excess[week] / all_above[week]
            one_off[at] = part * one_off_share * (start <= week < end)
            bursts[at] = part - one_off[at]
    return bursts, one_off
