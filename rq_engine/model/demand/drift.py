"""How far the coming level may be from its forecast, as a relative variance.

It is measured as past forecasts' squared error less the sampling variance of demand. For a slow or
lumpy item that measure is mostly noise, so it is shrunk towards a prior. The prior is small unless
there is evidence that levels move: in the item's pool, or in how often the item itself sells.
"""

import math

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.demand.smoothing import decay, running_sums, smoothed_levels
from rq_engine.model.records import Floats

_ERROR_HALF_LIFE_DAYS = 90.0  # Forecast errors this old count half.
_KURTOSIS = 3.0  # A normal curve's; it gives the variance of a mean squared error.
_USUAL_VARIANCE, _PER_LUMPINESS, _MOST_LUMPINESS = 0.15, 0.25, 2.0
"""The drift in real catalogues: a base, plus a slope on the capped CV² of the sizes of sales."""
_ITEMS_DIFFER, _FREQUENCIES_DIFFER = 0.01, 0.04
"""The variance, between items, of the drift; and of the drift in how often they sell."""
_DRIFT_PER_FREQUENCY = 1.5  # Where the rate of orders moves, their sizes tend to move too.
_MOST_MISS = 0.5
"""Caps one forecast's relative squared error, so a step in level is not volatility for months."""
_ANY_MISS = 4.0  # The largest relative squared error that is possible, so it caps nothing.
_HALF_LIFE_DAYS, _HORIZON_DAYS, _FEWEST_HORIZONS = 56.0, 10.0, 4
"""The simple forecast that `real_drift` is measured on, and the history that it needs."""
_NOISE_MARGIN = 1.5
"""That forecast's noise is this many times its settled one, as the early ones rest on less."""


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
def usual_drift(units: Floats) -> float:
    return _USUAL_VARIANCE + _PER_LUMPINESS * min(_lumpiness(units), _MOST_LUMPINESS)


@compiled
def _forecast_errors(
    units: Floats,
    exposure: Floats,
    levels: Floats,
    horizon: int,
    period_days: float,
    most_miss: float,
) -> tuple[float, float, float]:
    """The relative squared error of `levels` as forecasts of the next `horizon` periods, the part
    of it that is demand's own chance, and the variance of the first as an estimate. One forecast's
    squared error is capped at nine sampling variances plus a relative variance of `most_miss`."""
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
            miss = min((real - forecast) ** 2, 9 * chance * span + most_miss * square)
            missed, by_chance = missed + weight * miss, by_chance + weight * chance * span
            scale, count, weight = scale + weight * square, count + weight / horizon, weight * rate
    error = _KURTOSIS * (missed / scale) ** 2 / count if count > 0 else math.inf
    return missed / scale, by_chance / scale, error


@compiled
def real_drift(units: Floats, exposure: Floats, period_days: float) -> tuple[float, float]:
    """How far the level itself moves, and the variance of that estimate. It is about 0 for
    stationary demand, as the noise of the forecast that measures it is taken off too."""
    horizon, rate = (
        max(int(_HORIZON_DAYS / period_days + 0.5), 2),
        decay(_HALF_LIFE_DAYS, period_days),
    )
    if len(units) < _FEWEST_HORIZONS * horizon:
        return 0.0, math.inf
    levels = smoothed_levels(units, exposure, rate)
    missed, by_chance, error = _forecast_errors(
        units, exposure, levels, horizon, period_days, _ANY_MISS
    )
    noise = by_chance * horizon * max((1 - rate) / 2, 1 / np.count_nonzero(exposure))
    # `error` grows with the square of the misses, which would discount the clearest drift most.
    return missed - by_chance - _NOISE_MARGIN * noise, error * (by_chance + 1e-9) / (missed + 1e-9)


@compiled
def _frequency_drift(units: Floats, exposure: Floats, period_days: float) -> float:
    """The drift that shows in how often the item sells, which the sizes of its orders do not blur.

    If orders come at random, the share of periods that sell moves by `elasticity` percent for each
    percent of their rate.
    """
    share = np.count_nonzero(units) / (np.count_nonzero(exposure) + 1) + 1e-9
    elasticity = -(1 - share) * math.log(1 - share) / share
    sells, exposed = np.zeros(len(units)), np.zeros(len(units))
    for at in range(len(units)):
        sells[at], exposed[at] = units[at] > 0, exposure[at] ** elasticity
    drift, error = real_drift(sells, exposed, period_days)
    error = error / elasticity**4 + 1 / ((1 - share) * len(units)) ** 2
    trust = _FREQUENCIES_DIFFER / (_FREQUENCIES_DIFFER + error)
    return trust * min(_DRIFT_PER_FREQUENCY * drift / elasticity**2, _MOST_MISS)


@compiled
def level_variance(
    units: Floats,
    exposure: Floats,
    levels: Floats,
    horizon: int,
    period_days: float,
    volatility: float,
) -> float:
    """The relative variance of the last of `levels`, as a forecast of the next `horizon` periods.
    `volatility` is that of the item's pool."""
    missed, by_chance, error = _forecast_errors(
        units, exposure, levels, horizon, period_days, _MOST_MISS
    )
    prior = max(volatility * usual_drift(units), _frequency_drift(units, exposure, period_days))
    trust = _ITEMS_DIFFER / (_ITEMS_DIFFER + error)
    return trust * max(missed - by_chance, 0.0) + (1 - trust) * prior
