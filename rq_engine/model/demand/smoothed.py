"""The adaptive demand model: a history, weighted by recency, times an uncertain level.

Every choice is made from the item's own past, by how well that would have foretold what followed.
"""

import math
from collections.abc import Sequence

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.empirical import keep_observed
from rq_engine.model.demand.gaps import close_gaps, fill_holes
from rq_engine.model.demand.smoothing import STEADY_HALF_LIFE, decay, smooth
from rq_engine.model.problem import Problem
from rq_engine.model.records import GAPS_IGNORED, Arrays, Floats, Record, Records, sample_of

_WEEK = 7
_CYCLE_SHARE = 0.6
"""Weeks are kept whole if they vary less than this share of what independent days would."""
_NINETIETH = 1.2816
_MOST_SPREAD = 1.2


@compiled
def _busy_period(demand: Floats) -> float:
    """The 90th percentile of a lognormal curve through the periods with sales."""
    count = total = squares = 0.0
    for units in demand:
        if units > 0:
            size = math.log(units)
            count, total, squares = count + 1, total + size, squares + size * size
    deviation = math.sqrt(max(squares / count - (total / count) ** 2, 0.0))
    return math.exp(total / count + _NINETIETH * deviation) * (1 + 1e-9)


@compiled
def _noise(totals: Floats) -> tuple[float, float]:
    """A period's variance about its local level: as days show it, and as whole weeks do."""
    size, days, weeks = len(totals) - 1, 0.0, 0.0
    if size < 4 * _WEEK:
        for at in range(size - 1):
            days += (totals[at + 2] - 2 * totals[at + 1] + totals[at]) ** 2 / (2 * (size - 1))
        return days, days
    count = size + 1 - 2 * _WEEK
    for at in range(count):
        week = totals[at + _WEEK] - totals[at]
        weeks += (totals[at + 2 * _WEEK] - totals[at + _WEEK] - week) ** 2 / (2 * _WEEK)
        for day in range(at, at + _WEEK):
            days += (totals[day + 1] - totals[day] - week / _WEEK) ** 2 / (_WEEK - 1)
    return days / count, weeks / count


@compiled
def _drift(totals: Floats, forecasts: Floats, horizon: int, noise: float) -> float:
    """The forecasts' relative squared error that chance does not explain."""
    excess, scale, weight = 0.0, 1e-300, 1.0
    for at in range(len(forecasts) - horizon - 1, horizon - 2, -1):
        real = (totals[at + 1 + horizon] - totals[at + 1]) / horizon
        excess += weight * ((real - forecasts[at]) ** 2 - noise / horizon)
        scale += weight * ((real + forecasts[at]) / 2) ** 2
        weight *= decay(STEADY_HALF_LIFE)
    return max(excess, 0.0) / scale


@compiled
def _variance_of_estimate(totals: Floats, weights: Floats) -> float:
    """The relative variance of the weighted mean: large if it rests on few sales."""
    level = variance = 0.0
    for at in range(len(weights)):
        level += weights[at] * (totals[at + 1] - totals[at])
    for at in range(len(weights)):
        variance += (weights[at] * (totals[at + 1] - totals[at] - level)) ** 2
    return variance / (level * level + 1e-300)


@compiled
def _weigh_blocks(item: Record, demand: Floats, weights: Floats, busy: float) -> None:
    """Move each weight to the first period of the block around it. A block with an unusually
    large order says little about the level, so being recent hardly adds to its weight."""
    size, block, rate = len(demand), item.block, decay(STEADY_HALF_LIFE)
    steady, recent = (1 - rate) / (1 - rate**size), weights.copy()
    weights[:] = 0.0
    for at in range(size - 1, -1, -1):
        start, peak = min(max(at - block // 2, 0), size - block), busy
        for period in range(start, start + block):
            peak = max(peak, demand[period])
        weights[start] += steady + (recent[at] - steady) * (busy / peak) ** 2
        steady *= rate


@compiled
def _learn(item: Record, demand: Floats, weights: Floats) -> None:
    busy, totals = _busy_period(demand), np.zeros(len(demand) + 1)
    for at in range(len(demand)):
        totals[at + 1] = totals[at] + min(demand[at], busy)
    horizon = max(min(max(round(item.lead_mean) + item.review, _WEEK), len(demand) // 3), 1)
    forecasts = smooth(totals, horizon, weights)
    days, weeks = _noise(totals)
    item.block, noise = (_WEEK, weeks) if weeks < _CYCLE_SHARE * days else (1, days)
    estimate = _variance_of_estimate(totals, weights) * (weeks / days if item.block > 1 else 1.0)
    variance = _drift(totals, forecasts, horizon, noise) + estimate
    item.spread = min(math.sqrt(math.log1p(variance)), _MOST_SPREAD) if variance > 1e-9 else 0.0
    _weigh_blocks(item, demand, weights, busy)


@kernel
def _fit(items: Records, arrays: Arrays) -> None:
    for item in items:
        demand, weights = sample_of(item, arrays)
        if item.fault:
            continue
        if not item.is_history:
            keep_observed(item, demand, weights)
            continue
        size = fill_holes(demand, weights)
        item.demand_size = close_gaps(demand[:size])
        item.flags = GAPS_IGNORED if item.demand_size < size else 0
        _learn(item, *sample_of(item, arrays))


def fit(problems: Sequence[Problem], items: Records, arrays: Arrays) -> None:
    """Give each history its weights, its block length and the spread of its level."""
    _fit(items, arrays)
