"""What the items of a catalogue or a category share: seasons, volatility and a tail of orders."""

from collections.abc import Sequence

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.drift import real_drift, usual_drift
from rq_engine.model.demand.seasons import (
    LEAST_YEARS,
    WEEK,
    no_seasons,
    phase_of,
    refined_week,
    refined_year,
    step_ratios,
    weekday_ratios,
    year_of,
)
from rq_engine.model.demand.tail import records_set
from rq_engine.model.forecast_inputs import Seasons
from rq_engine.model.records import Floats
from rq_engine.model.series import PERIOD_DAYS, DemandSeries

_MOST_RATIO = 8.0
"""Caps one item's week at this many times its yearly mean, so that no one order makes a season."""
_FEW_UNITS = 2.0
"""Units a week (a month, for monthly data). An item weighs sales / (sales + this) in its pool."""
_ENOUGH_SHARED = 0.3
"""Below this split-half agreement, a pool's seasons are due to a few items, and are shrunk."""
_WEEKDAYS_DIFFER = 0.02
"""The variance of a weekday's index between items."""
_FEWEST_SALES = 4  # An item with fewer says nothing of its pool's volatility or tail.
_MEASURED_TO_USUAL = 2.4
"""The usual drift is this many times the real one, as it includes the error of the forecast, and
a level that jumps costs more than a lognormal one of that variance."""
_PRIOR_ITEMS = 20  # A pool of this many items weighs as much as its parent's volatility.
_VOLATILITY_RANGE = (0.1, 1.2)  # A pool's own measure is clipped to this.
_PRIOR_RECORDS = 20  # A pool with this many record orders weighs as much as its parent's tail.


@compiled
def _shared_part(halves: Floats, weights: Floats, usual: Floats) -> float:
    """Split-half agreement of the pool's departures from `usual`, 0 to 1; NaN if a half is
    empty."""
    common = total = 0.0
    for at in range(len(usual)):
        if weights[0, at] * weights[1, at] > 0:
            first = halves[0, at] / weights[0, at] - usual[at]
            second = halves[1, at] / weights[1, at] - usual[at]
            common, total = common + first * second, total + ((first + second) / 2) ** 2
    return max(common, 0.0) / total if total > 0 else np.nan


@kernel
def _pooled_year(
    units: Floats, shares: Floats, ends: Floats, days: float, parent: Floats, alone: float
) -> Floats:
    """The pool's yearly index. `alone` is its weight against `parent` if it has only one item."""
    periods, year = year_of(days)
    size = int(np.diff(ends).max()) // periods
    halves, weights = np.zeros((2, size)), np.zeros((2, size))
    for item in range(len(ends) - 1):
        start, end = int(ends[item]), int(ends[item + 1])
        if end - start >= LEAST_YEARS * year * periods:
            rows = step_ratios(units[start:end], shares[start:end], days, parent)
            for at in range(-rows.shape[1], 0):
                weight = rows[1, at] * rows[2, at] / (rows[2, at] + _FEW_UNITS)
                halves[item % 2, at] += weight * min(rows[0, at], _MOST_RATIO)
                weights[item % 2, at] += weight
    ratios, known, usual = np.ones(size), np.zeros(size), np.empty(size)
    for at in range(size):
        usual[at], both = parent[phase_of(at - size, year)], weights[0, at] + weights[1, at]
        if both > 0:
            ratios[at], known[at] = (halves[0, at] + halves[1, at]) / both, 1.0
    shared = _shared_part(halves, weights, usual)
    index = refined_year(ratios, known, year, parent, 0.0 if np.isnan(shared) else shared)
    weight = alone if np.isnan(shared) else min(shared / _ENOUGH_SHARED, 1.0)
    for phase in range(len(index)):
        index[phase] = parent[phase] + weight * (index[phase] - parent[phase])
    return index


@kernel
def _pooled_week(units: Floats, shares: Floats, ends: Floats, parent: Floats) -> Floats:
    pooled = np.zeros((2, WEEK))
    for item in range(len(ends) - 1):
        start, end = int(ends[item]), int(ends[item + 1])
        rows = weekday_ratios(units[start:end], shares[start:end])
        for day in range(WEEK if rows[0].sum() > 0 else 0):
            weight = 1 / (rows[1, day] + _WEEKDAYS_DIFFER)
            pooled[0, day] += weight * rows[0, day]
            pooled[1, day] += weight
    for day in range(WEEK):
        variance = 1 / (pooled[1, day] + 1e-9)
        pooled[0, day], pooled[1, day] = pooled[0, day] * variance, variance
    return refined_week(pooled, parent)


@kernel
def _pooled_risks(
    units: Floats, shares: Floats, ends: Floats, days: float, parent: Floats
) -> Floats:
    """Sums over the last year of the items with enough sales: their number, their real and their
    usual drift, and the two figures of `records_set`."""
    (periods, year), sums = year_of(days), np.zeros(5)
    for item in range(len(ends) - 1):
        end = int(ends[item + 1])
        start = max(int(ends[item]), end - int(year * periods))
        sold, exposure = np.empty(end - start), np.empty(end - start)
        for at in range(start - end, 0):
            sold[at] = units[end + at] * shares[end + at]
            exposure[at] = shares[end + at] * parent[phase_of(at // periods, year)]
        if np.count_nonzero(sold) < _FEWEST_SALES:
            continue
        drift, error = real_drift(sold, exposure, days)
        if error < np.inf:
            excess, records = records_set(sold, int(np.count_nonzero(exposure)))
            for at, value in enumerate(
                (1.0, min(max(drift, -1.0), 1.0), usual_drift(sold), excess, records)
            ):
                sums[at] += value
    return sums


def pool_seasons(histories: Sequence[DemandSeries], parent: Seasons | None = None) -> Seasons:
    """A catalogue's seasons or, given those as `parent`, a category's.

    The histories must end on the same day, and there must be one at least.
    """
    is_category, parent = parent is not None, parent or no_seasons(histories[0].period)
    if len(histories) == 1 and not is_category:  # A lone item learns its seasons when it is fitted.
        return parent
    units = np.concatenate([each.units for each in histories])
    shares = np.concatenate([each.observed_share for each in histories])
    ends, days = np.cumsum([0.0, *map(len, histories)]), PERIOD_DAYS[histories[0].period]
    year = _pooled_year(units, shares, ends, days, parent.year.copy(), 1.0 * is_category)
    week = _pooled_week(units, shares, ends, parent.week.copy()) if days == 1 else parent.week
    count, measured, usual, excess, records = _pooled_risks(units, shares, ends, days, year)
    own = np.clip(_MEASURED_TO_USUAL * measured / (usual + 1e-9), *_VOLATILITY_RANGE)
    volatility = (count * own + _PRIOR_ITEMS * parent.level_volatility) / (count + _PRIOR_ITEMS)
    tail_index = (excess + _PRIOR_RECORDS * parent.tail_index) / (records + _PRIOR_RECORDS)
    return Seasons(year, week, float(volatility), float(tail_index))
