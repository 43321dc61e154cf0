"""Exponential smoothing, over a blend of half-lives."""

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats

_HALF_LIVES = (7.0, 14.0, 28.0, 56.0, 112.0, 224.0, 448.0)
STEADY_HALF_LIFE = 180.0
"""For what changes slowly: how well forecasts do, and how often very large orders come."""
_EVIDENCE = 3
"""A half-life whose forecasts erred twice as much gets 2 ** −_EVIDENCE of the weight."""


@compiled
def decay(half_life: float) -> float:
    return 0.5 ** (1 / half_life)


@compiled
def _errors(totals: Floats, rate: float, horizon: int, levels: Floats) -> float:
    """Write the weighted mean up to each period, and return its squared error as a forecast."""
    total = count = error = 0.0
    for at in range(len(levels)):
        total, count = rate * total + totals[at + 1] - totals[at], rate * count + 1
        levels[at] = total / count
        if horizon <= at + 1 <= len(levels) - horizon:
            error += (levels[at] - (totals[at + 1 + horizon] - totals[at + 1]) / horizon) ** 2
    return error / totals[-1] ** 2 + 1e-24


@compiled
def smooth(totals: Floats, horizon: int, weights: Floats) -> Floats:
    """Write each period's weight, and return the forecast that such weights gave after each.

    `totals` is the demand up to each period. All half-lives count, as no history is long
    enough to single one out: the more, the shorter they are and the better they forecast.
    """
    size, all_shares = len(weights), 0.0
    levels, forecasts = np.empty(size), np.zeros(size)
    weights[:] = 0.0
    for half_life in _HALF_LIVES:
        rate = decay(half_life)
        share = _errors(totals, rate, horizon, levels) ** -_EVIDENCE / half_life**0.5
        weight, all_shares = share * (1 - rate) / (1 - rate**size), all_shares + share
        for at in range(size - 1, -1, -1):
            forecasts[at] += share * levels[at]
            weights[at] += weight
            weight *= rate
    for at in range(size):
        forecasts[at] /= all_shares
        weights[at] /= all_shares
    return forecasts
