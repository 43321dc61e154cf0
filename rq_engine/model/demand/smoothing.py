"""The level of demand by exponential smoothing, over a blend of half-lives.

A period's exposure is how much of the level it shows: its observed share times its season.
"""

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats

_HALF_LIFE_DAYS = (7.0, 14.0, 28.0, 56.0, 112.0, 224.0, 448.0)
_LONGER_FOR_LONG_PERIODS = 15.0
"""Days on each half-life for each day of a period after the first."""
_TOO_FEW_SALES, _ENOUGH_SALES = 2.0, 4.0
"""A level that rests on the first is not believed at all, and one on the second in full."""
_EVIDENCE = 4
"""A half-life whose forecasts erred twice as much gets 2 ** −_EVIDENCE of the weight."""


@compiled
def decay(half_life_days: float, period_days: float) -> float:
    """The factor on a weight for each period of age. Long periods are few, so they fade slower."""
    return 0.5 ** (period_days / (half_life_days + _LONGER_FOR_LONG_PERIODS * (period_days - 1)))


@compiled
def running_sums(values: Floats) -> Floats:
    sums = np.zeros(len(values) + 1)
    for at in range(len(values)):
        sums[at + 1] = sums[at] + values[at]
    return sums


@compiled
def smoothed_levels(units: Floats, exposure: Floats, rate: float) -> Floats:
    """The weighted mean up to each period. Unobserved periods do not age the weights."""
    levels, sold, exposed = np.empty(len(units)), 0.0, 1e-300
    for at in range(len(units)):
        if exposure[at] > 0:
            sold, exposed = rate * sold + units[at], rate * exposed + exposure[at]
        levels[at] = sold / exposed
    return levels


@compiled
def _credible_levels(units: Floats, exposure: Floats, rate: float) -> Floats:
    """As `smoothed_levels`, but the mean so far wherever too few sales came, or were due, in the
    time that `rate` remembers. The wait between a slow item's sales is no change of level."""
    levels = smoothed_levels(units, exposure, rate)
    share, sales, due = np.count_nonzero(units) / np.count_nonzero(exposure), 0.0, 0.0
    sold, exposed = 0.0, 1e-300
    for at in range(len(units)):
        if exposure[at] > 0:
            sales, due = rate * sales + (units[at] > 0), rate * due + share
            sold, exposed = sold + units[at], exposed + exposure[at]
        doubt = (_ENOUGH_SALES - max(sales, due)) / (_ENOUGH_SALES - _TOO_FEW_SALES)
        if doubt > 0:
            levels[at] += min(doubt, 1.0) * (sold / exposed - levels[at])
    return levels


@compiled
def blended_levels(units: Floats, exposure: Floats, horizon: int, period_days: float) -> Floats:
    """The level after each period.

    No history is long enough to pick one half-life, so all are averaged, each weighted by how well
    it forecast the next `horizon` periods in the past.
    """
    size, sold, exposed = len(units), running_sums(units), running_sums(exposure)
    blend, total = np.zeros(size), 0.0
    for half_life in _HALF_LIFE_DAYS:
        levels, error = _credible_levels(units, exposure, decay(half_life, period_days)), 0.0
        for at in range(horizon, size - horizon + 1):
            forecast = levels[at - 1] * (exposed[at + horizon] - exposed[at])
            error += (forecast - sold[at + horizon] + sold[at]) ** 2
        weight = (error / (sold[-1] ** 2 + 1e-300) + 1e-12) ** -_EVIDENCE
        for at in range(size):
            blend[at] += weight * levels[at]
        total += weight
    return blend / total
