"""Draws demand and lead times for many replications at once, a round at a time.

A pool holds each period of the sample as often as its weight says, and a round uses all of it. This
stratification removes the largest error of a simulation: how often the rare big days came up. Each
replication has a SIMD lane. In each period they share out one row of the pool, rotated by a random
number of places, so that a lane's own periods are as good as independent.
"""

from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.compiling import compiled, hot, integer
from rq_engine.model.random_numbers import GOLDEN, bits, stream, uniform
from rq_engine.model.records import Arrays, Floats, Record, lead_of
from rq_engine.model.simd import LANES, Lanes, Singles, floor, load

Indices = NDArray[np.int64]

_PERIODS = 360  # Of each replication in a round: about a year of days.
_MOST_ROWS = 4_096  # A longer history is sampled anew each round, which bounds the pool's memory.
_WIDTH = 2 * LANES
"""A row is stored twice over, so that any rotation of it is one stretch of memory."""
_NOISES = 4_096  # Shuffled uniforms, from which each lane reads one to round its demand at random.

_NOISE = ((np.random.RandomState(0).permutation(_NOISES) + 0.5) / _NOISES).astype(np.float32)
_NOISE = np.tile(_NOISE, 2)[: _NOISES + LANES]
_SCORES = np.array([NormalDist().inv_cdf((lane + 0.5) / LANES) for lane in range(LANES)])


class Round(NamedTuple):
    pool: Singles
    starts: Indices
    """For each period, where in the pool the first lane reads."""
    waits: Indices
    """For each period, the lead time of an order placed in it."""
    levels: Singles
    """The factor on each lane's demand."""
    order: Indices
    """The row of each block of periods."""


@compiled
def lane_levels(log_std: float) -> Singles:
    """Evenly spaced quantiles of a lognormal factor with mean 1."""
    levels, total = np.empty(LANES, np.float32), 0.0
    for lane in range(LANES):
        levels[lane] = np.exp(log_std * _SCORES[lane])
        total += levels[lane]
    for lane in range(LANES):
        levels[lane] *= LANES / total
    return levels


@compiled
def _holds_whole_histories(item: Record) -> bool:
    return item.weighs_equally and item.demand_size <= _MOST_ROWS


@compiled
def pool_rows(item: Record) -> int:
    """A row has a block of periods for each lane."""
    if _holds_whole_histories(item):
        return item.demand_size * ((_PERIODS - 1) // item.demand_size + 1)
    return _PERIODS // item.block


@compiled
def round_to_pool(item: Record, demand: Floats, weights: Floats) -> None:
    """Round the weights to whole places of the pool, so that one pool serves every round."""
    places, last_sale = pool_rows(item) * LANES, 0
    for at in range(len(demand)):
        last_sale = min(at, len(demand) - item.block) if demand[at] > 0 else last_sale
    reached = given = 0.0
    for at in range(len(demand)):
        reached += weights[at] * places
        own = max(np.floor(reached + 0.5) - given, 1.0 * (at == last_sale))
        weights[at], given = own / places, given + own


@compiled
def _pick(weights: Floats, number: int, count: int) -> NDArray[np.uint32]:
    """Systematic sampling. Its rounding errors cancel from round to round."""
    picks, reached, filled = np.empty(2 * count, np.uint32), 0.5 + number * GOLDEN, 0
    reached -= np.floor(reached)
    for at in range(len(weights)):
        reached += weights[at] * count
        end = min(int(reached), count)
        for slot in range(np.uint64(filled), np.uint64(end)):
            picks[slot] = at
        filled = end
    for slot in range(filled, count):
        picks[slot] = picks[filled - 1]
    for slot in range(np.uint64(count)):  # Twice over, as a row of the pool is.
        picks[slot + np.uint64(count)] = picks[slot]
    return picks


@compiled
def _fill(item: Record, arrays: Arrays, number: int, pool: Singles) -> None:
    """Each column runs through the history from a random point. Within a block, a period keeps
    its place in the cycle, such as its weekday."""
    first, block, rows = item.demand_at, item.block, pool_rows(item)
    picks = _pick(arrays.weights[first : first + item.demand_size], number, rows * LANES)
    demand, slots = np.empty(item.demand_size, np.float32), np.empty(LANES, np.uint64)
    for column in range(LANES):
        slots[column] = int(uniform(stream(number) + column) * rows) * LANES + column
    for place in range(block):
        ahead = place  # From each period to the next that has this place.
        for period in range(len(demand)):
            demand[period] = arrays.demand[first + min(period + ahead, len(demand) - 1)]
            ahead = ahead - 1 if ahead else block - 1
        for row in range(rows):
            at, shift = np.uint64((row * block + place) * _WIDTH), np.uint64(row * LANES)
            for column in range(np.uint64(LANES)):
                quantity = demand[picks[slots[column] + shift]]
                pool[at + column] = pool[at + column + np.uint64(LANES)] = quantity


@compiled
def new_round(item: Record, arrays: Arrays) -> Round:
    """Allocate a round, at least four times as long as a lead time and a review period."""
    rows, block = pool_rows(item), item.block
    blocks = rows * (4 * (item.lead_size + item.review) // (rows * block) + 1)
    pool, order = np.empty(rows * block * _WIDTH, np.float32), np.empty(blocks, np.int64)
    _fill(item, arrays, integer(0), pool)
    for at in range(blocks):
        order[at] = at if at < rows else order[at - rows]
    starts, waits = np.empty(blocks * block, np.int64), np.empty(blocks * block, np.int64)
    return Round(pool, starts, waits, lane_levels(item.log_std), order)


@hot
def _shuffle(values: Indices, key: int) -> None:
    """Fisher and Yates's, on Knuth's linear congruential generator."""
    random = bits(key)
    for at in range(np.uint64(1), np.uint64(len(values))):
        random = random * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
        other = ((random >> np.uint64(32)) * (at + np.uint64(1))) >> np.uint64(32)
        values[at], values[other] = values[other], values[at]


@compiled
def draw(item: Record, arrays: Arrays, number: int, drawn: Round) -> None:
    """Make `drawn` the item's number-th round. Lead times are stratified too."""
    pool, starts, waits, _, order = drawn
    if not item.is_sampled and not _holds_whole_histories(item):
        _fill(
            item, arrays, number, pool
        )  # The weights do not divide the pool evenly: sample again.
    key, lead, block = stream(-1 - number), lead_of(item, arrays), item.block
    _shuffle(order, key)
    for at in range(len(order)):
        start = order[at] * block * _WIDTH + np.int64(bits(key + 3 + at) % np.uint64(LANES))
        for place in range(block):
            starts[np.uint64(at * block + place)] = start + place * _WIDTH
    offset, filled = uniform(key + 1), 0
    for wait in range(len(lead)):
        end = int(lead[wait] * len(waits) + offset)
        for period in range(filled, min(end, len(waits))):
            waits[np.uint64(period)] = wait
        filled = end
    _shuffle(waits, key + 2)


@hot
def noise(key: int) -> Lanes:
    """A uniform for each lane."""
    return load(_NOISE, bits(key) % np.uint64(_NOISES))


@hot
def demand_in(item: Record, drawn: Round, period: int, key: int) -> Lanes:
    demand = load(drawn.pool, drawn.starts[np.uint64(period)])
    if item.log_std == 0:
        return demand
    demand = demand * load(drawn.levels, 0)
    return floor(demand + noise(key)) if item.is_whole else demand
