"""How far the coming level may be from its forecast, as a relative variance.

It is measured as past forecasts' squared error less the sampling variance of demand. For a slow or
lumpy item that measure is mostly noise, so it is shrunk towards a prior (`usual_drift`).
"""

from rq_engine.model.compiling import compiled
from rq_engine.model.demand.smoothing import decay, running_sums
from rq_engine.model.records import Floats

_ERROR_HALF_LIFE_DAYS = 90.0  # Forecast errors this old count half.
_KURTOSIS = 3.0  # A normal curve's; it gives the variance of a mean squared error.
_USUAL_VARIANCE, _PER_LUMPINESS, _MOST_LUMPINESS = 0.15, 0.25, 2.0
"""The prior, from real catalogues: a base, plus a slope on the capped CV² of the sizes of sales."""
_ITEMS_DIFFER = 0.01
"""The variance, between items, of the level's relative variance."""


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
def measured_drift(
    units: Floats,
    exposure: Floats,
    levels: Floats,
    horizon: int,
    period_days: float,
    most_miss: float,
) -> tuple[float, float]:
    """The drift of `levels` as forecasts of the next `horizon` periods (noise can make it
    negative), and its weight against the prior, from 0 to 1. One forecast's squared error is capped
    at nine sampling variances plus a relative variance of `most_miss`."""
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
    error = _KURTOSIS * (missed / scale) ** 2 / (count + 1e-9)
    return (missed - by_chance) / scale, (count > 0) * _ITEMS_DIFFER / (_ITEMS_DIFFER + error)
