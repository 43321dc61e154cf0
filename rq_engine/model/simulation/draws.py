"""Draws demand for many simulations at once, a round at a time.

A round's pool holds each past period as often as its weight says, in random order. That removes the
largest error of a simulation: how often the rare big days came up. The simulations, called lanes,
run side by side, and in each period read neighbouring entries of the pool. So one random number
serves them all, and the processor's vector units do the work.
"""

from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats
from rq_engine.model.records import Arrays, Record
from rq_engine.model.simulation.chance import GOLDEN, bits, stream

Singles = NDArray[np.float32]
Indices = NDArray[np.uint32]

LANES = 64
CLASSES = 16
"""A lane reads one in CLASSES of the pool's entries, so its periods are as good as independent."""
_PERIODS = 360
_NOISES = 4_096

NOISE = ((np.random.RandomState(0).permutation(_NOISES) + 0.5) / _NOISES).astype(np.float32)
"""Uniforms, which the lanes read as they read the pool."""
_SCORES = np.array([NormalDist().inv_cdf((lane + 0.5) / LANES) for lane in range(LANES)])


class Round(NamedTuple):
    pool: Singles
    """A row for each place in a block of consecutive periods, a column for each block."""
    starts: Indices
    """For each period, where in the pool the first lane reads."""
    turns: Indices
    """The periods in random order, by which lead times are stratified."""
    levels: Singles
    """The factor on each lane's demand."""
    picks: Indices


@compiled
def lane_levels(spread: float) -> Singles:
    """Evenly spaced quantiles of a lognormal factor with mean 1."""
    levels, total = np.empty(LANES, np.float32), 0.0
    for lane in range(LANES):
        levels[lane] = np.exp(spread * _SCORES[lane])
        total += levels[lane]
    for lane in range(LANES):
        levels[lane] *= LANES / total
    return levels


@compiled
def new_round(item: Record) -> Round:
    """Room for a round: long beside a lead time, and if it can be, whole histories."""
    blocks = (max(_PERIODS, 4 * (item.lead_size + item.review)) - 1) // item.block + 1
    if item.is_history and not item.is_weighted and item.demand_size < 4 * blocks:
        blocks = item.demand_size * ((blocks - 1) // item.demand_size + 1)
    return Round(
        np.empty(item.block * (blocks * CLASSES + LANES), np.float32),
        np.empty(blocks * item.block, np.uint32),
        np.empty(blocks * item.block, np.uint32),
        lane_levels(item.spread),
        np.empty(blocks * CLASSES, np.uint32),
    )


@compiled
def _shuffle(values: Indices, key: int) -> None:
    """Fisher and Yates's, on Knuth's linear congruential generator."""
    random = bits(key)
    for at in range(np.uint64(1), np.uint64(len(values))):
        random = random * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
        other = ((random >> np.uint64(32)) * (at + np.uint64(1))) >> np.uint64(32)
        values[at], values[other] = values[other], values[at]


@compiled
def _permute(values: Indices, key: int) -> None:
    for at in range(len(values)):
        values[at] = at
    _shuffle(values, key)


@compiled
def _pick(weights: Floats, number: int, picks: Indices) -> None:
    """Systematic sampling. Its rounding errors cancel from round to round."""
    reached, filled = 0.5 + number * GOLDEN, 0
    reached -= np.floor(reached)
    for at in range(len(weights)):
        reached += weights[at] * len(picks)
        end = len(picks) if at == len(weights) - 1 else min(int(reached), len(picks))
        for slot in range(filled, end):
            picks[np.uint64(slot)] = at
        filled = end


@compiled
def _reflect(period: int, periods: int) -> int:
    """A block that runs over an end of the history turns back, so that no period loses weight."""
    return min(max(period, -1 - period), 2 * periods - 1 - period)


@compiled
def draw(item: Record, arrays: Arrays, number: int, drawn: Round) -> None:
    """Fill `drawn` with the item's number-th round."""
    pool, starts, turns, _, picks = drawn
    first, size, block, key = item.demand_at, item.demand_size, item.block, stream(-1 - number)
    _pick(arrays.weights[first : first + size], number, picks)
    _shuffle(picks, key)
    width, demand = len(picks) + LANES, arrays.demand[first : first + size]
    for place in range(block):
        row, shift = pool[place * width : (place + 1) * width], place - block // 2
        for slot in range(len(picks)):
            row[slot] = demand[np.uint64(_reflect(np.int64(picks[slot]) + shift, size))]
        for lane in range(LANES):
            row[len(picks) + lane] = row[lane]
    order = turns[: len(starts) // block]
    _permute(order, stream(key))
    for at in range(len(order)):
        for place in range(block):
            starts[at * block + place] = place * width + order[at] * CLASSES
    _permute(turns, stream(key + 1))


@compiled
def noise_at(key: int) -> np.uint64:
    """A random place in NOISE with room for all lanes."""
    return ((bits(key) >> np.uint64(32)) * np.uint64(_NOISES - LANES)) >> np.uint64(32)


@compiled
def read_demand(item: Record, drawn: Round, period: int, key: int, demand: Singles) -> None:
    """Each lane's demand in a period, into the first LANES entries of `demand`."""
    pool, levels, start = drawn.pool, drawn.levels, np.uint64(drawn.starts[period])
    if item.spread > 0 and item.is_whole:
        noise = noise_at(key)
        for lane in range(np.uint64(LANES)):
            demand[lane] = np.floor(pool[start + lane] * levels[lane] + NOISE[noise + lane])
    else:
        for lane in range(np.uint64(LANES)):
            demand[lane] = pool[start + lane] * levels[lane]
