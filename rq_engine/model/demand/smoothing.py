"""The level of demand by exponential smoothing, over a blend of half-lives, and its real error.

A period's exposure is how much of the level it shows: its observed share times its season.
"""

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats

_HALF_LIFE_DAYS = (7.0, 14.0, 28.0, 56.0, 112.0, 224.0, 448.0)
_LONGER_FOR_LONG_PERIODS = 15.0
"""Days on each half-life for each day of a period after the first."""
_EVIDENCE = 4
"""A half-life whose forecasts erred twice as much gets 2 ** −_EVIDENCE of the weight."""
_ERROR_HALF_LIFE_DAYS = 90.0
_MOST_MISS = 0.5
"""The most relative variance that one miss shows, beyond three standard deviations of chance."""
_KURTOSIS = 3.0
_USUAL_VARIANCE, _PER_LUMPINESS, _MOST_LUMPINESS = 0.15, 0.25, 2.0
"""The level's relative variance in real catalogues. Lumpiness is that of the sizes of sales."""
_ITEMS_DIFFER = 0.01
"""The variance, between items, of the level's relative variance."""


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
    """The weighted mean up to each period. Time stands still while nothing is observed."""
    levels, sold, exposed = np.empty(len(units)), 0.0, 1e-300
    for at in range(len(units)):
        if exposure[at] > 0:
            sold, exposed = rate * sold + units[at], rate * exposed + exposure[at]
        levels[at] = sold / exposed
    return levels


@compiled
def blended_levels(units: Floats, exposure: Floats, horizon: int, period_days: float) -> Floats:
    """The level after each period.

    All half-lives count, as no history is long enough to single one out: the more, the better
    they forecast the next `horizon` periods.
    """
    size, sold, exposed = len(units), running_sums(units), running_sums(exposure)
    blend, total = np.zeros(size), 0.0
    for half_life in _HALF_LIFE_DAYS:
        levels, error = smoothed_levels(units, exposure, decay(half_life, period_days)), 0.0
        for at in range(horizon, size - horizon + 1):
            forecast = levels[at - 1] * (exposed[at + horizon] - exposed[at])
            error += (forecast - sold[at + horizon] + sold[at]) ** 2
        weight = (error / (sold[-1] ** 2 + 1e-300) + 1e-12) ** -_EVIDENCE
        for at in range(size):
            blend[at] += weight * levels[at]
        total += weight
    return blend / total


@compiled
def _chance_variance(units: Floats, exposure: Floats, rate: float) -> float:
    """A period's variance about its level, from how much neighbours differ."""
    total, count, last = 0.0, 1e-300, -1
    for at in range(len(units)):
        if exposure[at] > 0:
            if last >= 0:
                level = (units[at] + units[last]) / (exposure[at] + exposure[last])
                total = rate * total + 2 * (units[at] - level * exposure[at]) ** 2
                count = rate * count + 1
            last = at
    return total / count


@compiled
def _lumpiness(units: Floats) -> float:
    """The relative variance of the sizes of sales, from each and the one before it."""
    differences, products, last = 0.0, 1e-300, 0.0
    for sold in units:
        if sold > 0:
            differences += (sold - last) ** 2 / 2 * (last > 0)
            products, last = products + sold * last, sold
    return differences / products


@compiled
def level_variance(
    units: Floats, exposure: Floats, levels: Floats, horizon: int, period_days: float
) -> float:
    """The relative variance of the coming level about its forecast.

    It is what chance does not explain of the errors that `levels` made as forecasts. The noisier
    that measure, the more it is shrunk to what is usual for demand as lumpy as this.
    """
    size, sold, exposed = len(units), running_sums(units), running_sums(exposure)
    rate = decay(_ERROR_HALF_LIFE_DAYS, period_days)
    chance = _chance_variance(units, exposure, rate)
    missed = by_chance = count = 0.0
    scale, weight = 1e-300, 1.0
    for at in range(size - horizon, min(horizon, int(14 / period_days) + 1) - 1, -1):
        span = exposed[at + horizon] - exposed[at]
        if span > 0 and exposed[at] > 0:
            real, forecast = sold[at + horizon] - sold[at], levels[at - 1] * span
            square = ((real + forecast) / 2) ** 2
            miss = min((real - forecast) ** 2, 9 * chance * span + _MOST_MISS * square)
            missed, by_chance = missed + weight * miss, by_chance + weight * chance * span
            scale, count, weight = scale + weight * square, count + weight / horizon, weight * rate
    measured = max(missed - by_chance, 0.0) / scale
    error = _KURTOSIS * (missed / scale) ** 2 / (count + 1e-9)
    usual = _USUAL_VARIANCE + _PER_LUMPINESS * min(_lumpiness(units), _MOST_LUMPINESS)
    trust = _ITEMS_DIFFER / (_ITEMS_DIFFER + error) if count > 0 else 0.0
    return trust * measured + (1 - trust) * usual
