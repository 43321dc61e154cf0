"""The adaptive demand model: a history, weighted by recency, times an uncertain level.

Every choice is made from the item's own past, by how well that would have foretold what followed.
"""

import math

import numpy as np

from rq_engine.model.adaptive.gaps import close_gaps
from rq_engine.model.adaptive.memory import STEADY_HALF_LIFE, decay, remember
from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.inputs import Floats
from rq_engine.model.records import GAPS_IGNORED, Arrays, Record, Records
from rq_engine.model.simulation.draws import pool_rows
from rq_engine.model.simulation.vectors import LANES

_WEEK = 7
_CYCLE_SHARE = 0.6
"""Weeks are kept whole if they vary less than this share of what independent days would."""
_NINETIETH = 1.2816
_MOST_SPREAD = 1.2
_TABLE_POINTS = 1_024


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
def _doubt(totals: Floats, weights: Floats) -> float:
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
def _fit_pool(item: Record, demand: Floats, weights: Floats) -> None:
    """Round the weights to whole places of the simulation's pool, and take the mean."""
    places, total, last_sale = pool_rows(item) * LANES, 0.0, 0
    for at in range(len(demand)):
        total += weights[at]
        last_sale = min(at, len(demand) - item.block) if demand[at] > 0 else last_sale
    reached = given = item.mean = 0.0
    for at in range(len(demand)):
        reached += weights[at] * places / total
        own = max(np.floor(reached + 0.5) - given, 1.0 * (at == last_sale))
        weights[at], given = own / places, given + own
        for period in range(at, min(at + item.block, len(demand))):
            item.mean += weights[at] * demand[period] / item.block


@compiled
def _learn(item: Record, demand: Floats, weights: Floats) -> None:
    busy, totals = _busy_period(demand), np.zeros(len(demand) + 1)
    for at in range(len(demand)):
        totals[at + 1] = totals[at] + min(demand[at], busy)
    horizon = max(min(max(round(item.lead_mean) + item.review, _WEEK), len(demand) // 3), 1)
    forecasts = remember(totals, horizon, weights)
    days, weeks = _noise(totals)
    item.block, noise = (_WEEK, weeks) if weeks < _CYCLE_SHARE * days else (1, days)
    doubt = _doubt(totals, weights) * (weeks / days if item.block > 1 else 1.0)
    variance = _drift(totals, forecasts, horizon, noise) + doubt
    item.spread = min(math.sqrt(math.log1p(variance)), _MOST_SPREAD) if variance > 1e-9 else 0.0
    _weigh_blocks(item, demand, weights, busy)
    _fit_pool(item, demand, weights)


@kernel
def learn(items: Records, arrays: Arrays) -> None:
    """Give each history its weights, its block length and the spread of its level."""
    for item in items:
        if item.fault or not item.is_history:
            continue
        first, size = item.demand_at, item.demand_size
        item.demand_size = kept = close_gaps(arrays.demand[first : first + size])
        item.is_weighted, item.table_size = True, _TABLE_POINTS
        item.flags = GAPS_IGNORED if kept < size else 0
        _learn(item, arrays.demand[first : first + kept], arrays.weights[first : first + kept])
