"""The seasons that the items of a catalogue or of a category share."""

from collections.abc import Sequence

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.seasons import (
    LEAST_YEARS,
    WEEK,
    phase_of,
    refined_week,
    refined_year,
    step_ratios,
    weekday_ratios,
    year_of,
)
from rq_engine.model.outlook import Seasons
from rq_engine.model.records import Floats
from rq_engine.model.series import PERIOD_DAYS, DemandSeries

_MOST_RATIO = 8.0
"""Times its yearly mean: the most that one item's week counts for."""
_FEW_UNITS = 2.0
"""A period. An item that sells this counts half, and none counts more than one."""
_WEEKDAYS_DIFFER = 0.02
"""The variance of a weekday's index between items."""


@compiled
def _shared_part(halves: Floats, weights: Floats, usual: Floats) -> float:
    """How much of the pool's swings both of its halves show, from 0 to 1."""
    common, total = 0.0, 1e-12
    for at in range(len(usual)):
        if weights[0, at] * weights[1, at] > 0:
            first = halves[0, at] / weights[0, at] - usual[at]
            second = halves[1, at] / weights[1, at] - usual[at]
            common, total = common + first * second, total + ((first + second) / 2) ** 2
    return max(common / total, 0.0)


@kernel
def _pooled_year(units: Floats, shares: Floats, ends: Floats, days: float, above: Floats) -> Floats:
    periods, year = year_of(days)
    size = int(np.diff(ends).max()) // periods
    halves, weights = np.zeros((2, size)), np.zeros((2, size))
    for item in range(len(ends) - 1):
        start, end = int(ends[item]), int(ends[item + 1])
        if end - start >= LEAST_YEARS * year * periods:
            rows = step_ratios(units[start:end], shares[start:end], days, above)
            for at in range(-rows.shape[1], 0):
                weight = rows[1, at] * rows[2, at] / (rows[2, at] + _FEW_UNITS)
                halves[item % 2, at] += weight * min(rows[0, at], _MOST_RATIO)
                weights[item % 2, at] += weight
    ratios, known, usual = np.ones(size), np.zeros(size), np.empty(size)
    for at in range(size):
        usual[at], both = above[phase_of(at - size, year)], weights[0, at] + weights[1, at]
        if both > 0:
            ratios[at], known[at] = (halves[0, at] + halves[1, at]) / both, 1.0
    return refined_year(ratios, known, year, above, _shared_part(halves, weights, usual))


@kernel
def _pooled_week(units: Floats, shares: Floats, ends: Floats, above: Floats) -> Floats:
    pooled = np.zeros((2, WEEK))
    for item in range(len(ends) - 1):
        start, end = int(ends[item]), int(ends[item + 1])
        rows = weekday_ratios(units[start:end], shares[start:end])
        for day in range(WEEK if rows[0].sum() > 0 else 0):
            weight = 1 / (rows[1, day] + _WEEKDAYS_DIFFER)
            pooled[0, day], pooled[1, day] = (
                pooled[0, day] + weight * rows[0, day],
                pooled[1, day] + weight,
            )
    for day in range(WEEK):
        variance = 1 / (pooled[1, day] + 1e-9)
        pooled[0, day], pooled[1, day] = pooled[0, day] * variance, variance
    return refined_week(pooled, above)


def pool_seasons(histories: Sequence[DemandSeries], above: Seasons) -> Seasons:
    """The seasons above, refined by these histories, which all end on the same day."""
    if not histories:
        return above
    units = np.concatenate([each.units for each in histories])
    shares = np.concatenate([each.observed_share for each in histories])
    ends, days = np.cumsum([0.0, *map(len, histories)]), PERIOD_DAYS[histories[0].period]
    year = _pooled_year(units, shares, ends, days, above.year.copy())
    return Seasons(
        year, _pooled_week(units, shares, ends, above.week.copy()) if days == 1 else above.week
    )
