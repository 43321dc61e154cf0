"""The simulation rules for LANES shelves at once, without branches and in single precision.

Periodic review follows the rules exactly. Continuous review is simplified within a period:
deliveries come together at their mean time, and the moments of orders and the units sold before a
delivery have the right mean and variance, but not the exact shape.
"""

import math

import numpy as np

from rq_engine.model.compiling import hot
from rq_engine.model.inputs import Floats
from rq_engine.model.records import Record
from rq_engine.model.simulation.chance import quantile, uniform
from rq_engine.model.simulation.draws import LANES, NOISE, Round, Singles, noise_at, read_demand

# The lanes' state is one array with these rows, so that the compiler can see that none overlap.
ROWS = 19
(
    TODAY,
    NET,
    POSITION,
    MISSED,
    ARRIVING,
    MOMENT,
    BATCHES,
    EARLY,
    SOLD_EARLY,
    OPENING_POSITION,
    JITTER,
    ROUNDING,
    DEMAND,
    SHORT,
    STOCK,
    OVERFLOW,
    ORDERS,
    CYCLES,
    SHORT_CYCLES,
) = range(0, ROWS * LANES, LANES)

_0, _HALF, _1, _TINY = np.float32(0), np.float32(0.5), np.float32(1), np.float32(1e-12)
_HUGE, _SQRT_12 = np.float32(1e15), np.float32(math.sqrt(12))
_LANE_OF_BIT = np.zeros(67, np.int64)
_LANE_OF_BIT[[pow(2, lane, 67) for lane in range(LANES)]] = range(LANES)  # These all differ.


@hot
def _constants(item: Record, point: float, quantity: float) -> tuple[np.float32, ...]:
    """What counts as nothing, the position below which to order, Q, W and the least net stock."""
    dust = 0.5 if item.is_whole else 1e-4 * min(item.mean, 1.0)
    return (
        np.float32(dust),
        np.float32(point + dust),
        np.float32(quantity),
        np.float32(min(item.capacity, 1e30)),
        np.float32(0.0 if item.loses_sales else -1e30),
    )


@hot
def _deliver(state: Singles, lane: int, net: np.float32, dust: np.float32) -> np.float32:
    """Count the cycle that a delivery ends, and return the net stock after it."""
    arrives, missed = min(state[ARRIVING + lane], _1), state[MISSED + lane]
    state[CYCLES + lane] += arrives
    state[SHORT_CYCLES + lane] += min(max((max(missed, -net) - dust) * _HUGE, _0), arrives)
    state[MISSED + lane] = missed - arrives * missed
    return net + state[ARRIVING + lane]


@hot
def _serve(state: Singles, lane: int, net: np.float32, units: np.float32) -> None:
    missed = max(units - max(net, _0), _0)
    state[SHORT + lane] += missed
    state[MISSED + lane] += missed


@hot
def _take_due(due: Singles, slot: int, state: Singles, row: int) -> None:
    at, to = np.uint64(slot * LANES), np.uint64(row)
    # With a constant bound, the compiler would unroll these loops instead of vectorising them.
    for lane in range(np.uint64(len(state) // ROWS)):
        state[to + lane] = due[at + lane]
    for lane in range(np.uint64(LANES)):
        due[at + lane] = _0


@hot
def periodic_lanes(
    item: Record,
    state: Singles,
    due: Singles,
    lead: Floats,
    drawn: Round,
    span: tuple[int, int, int],
    point: float,
    quantity: float,
) -> None:
    """`span` is the clock, the number of periods to run and the key of their random draws."""
    dust, trigger, batch, capacity, lowest = _constants(item, point, quantity)
    (clock, periods, key), ring = span, len(due) // LANES - 1
    per_batch, offset = _1 / batch, uniform(key)
    for period in range(periods):
        read_demand(item, drawn, period, key + period, state)
        is_review = _1 if (clock + period + 1) % item.review == 0 else _0
        for lane in range(LANES):
            demand, net = state[TODAY + lane], state[NET + lane]
            _serve(state, lane, net, demand)
            opening, closing = max(net, _0), max(net - demand, _0)
            state[DEMAND + lane] += demand
            state[STOCK + lane] += _HALF * (opening + closing)
            excess = max(opening - capacity, _0) + max(closing - capacity, _0)
            state[OVERFLOW + lane] += _HALF * excess
            state[NET + lane] = after = max(net - demand, lowest)
            position = state[POSITION + lane] - (net - after)
            batches = is_review * max(np.floor((trigger - position) * per_batch) + _1, _0)
            state[POSITION + lane] = position + batches * batch
            state[ORDERS + lane] += min(batches, _1)
            state[BATCHES + lane] = batches
        wait = quantile(lead, (drawn.turns[period] + offset) / len(drawn.turns))
        slot = np.uint64(((clock + period + wait) & ring) * LANES)
        for at in range(np.uint64(LANES)):
            due[slot + at] += state[np.uint64(BATCHES) + at] * batch
        _take_due(due, (clock + period) & ring, state, ARRIVING)
        for lane in range(LANES):
            state[NET + lane] = _deliver(state, lane, state[NET + lane], dust)


@hot
def _stock_sum(level: np.float32, steps: np.float32, whole: np.float32) -> np.float32:
    """`continuous.mean_stock`, times the number of levels passed."""
    passed = min(max(level, _0), steps)
    return passed * (level - _HALF * (passed - whole))


@hot
def _hold(
    state: Singles,
    lane: int,
    net: np.float32,
    units: np.float32,
    time: np.float32,
    capacity: np.float32,
    whole: np.float32,
) -> None:
    steps = units + whole + _TINY
    state[STOCK + lane] += time / steps * _stock_sum(net, steps, whole)
    state[OVERFLOW + lane] += time / steps * _stock_sum(net - capacity, steps, whole)


@hot
def _order_moment(state: Singles, lane: int, rank: float, whole: float, jitter: float) -> float:
    """When the rank-th unit of those in the row EARLY, and then of the later ones, was sold."""
    moment, early = state[MOMENT + lane], state[EARLY + lane]
    start, length, units = 0.0, moment * 1.0, early * 1.0
    if rank > state[SOLD_EARLY + lane]:
        start, length, units = moment * 1.0, 1.0 - moment, state[TODAY + lane] - early * 1.0
        rank -= state[SOLD_EARLY + lane]
    share = min(rank / (units + whole + 1e-30), 1.0)
    share += whole * (jitter - 0.5) * math.sqrt(12 * share * (1 - share) / (units + 2))
    return start + length * min(max(share, 0.0), 1.0)


@hot
def continuous_lanes(
    item: Record,
    state: Singles,
    due: Singles,
    lead: Floats,
    drawn: Round,
    span: tuple[int, int, int],
    point: float,
    quantity: float,
) -> None:
    """As `periodic_lanes`, for lead times of a period or more.

    `due` has two rows a period: the units, and the units times their moment of arrival.
    """
    dust, trigger, batch, capacity, lowest = _constants(item, point, quantity)
    (clock, periods, key), ring = span, len(due) // (2 * LANES) - 1
    per_batch, whole, order_key = _1 / batch, _1 if item.is_whole else _0, key + 3 * periods
    for period in range(periods):
        read_demand(item, drawn, period, key + period, state)
        _take_due(due, 2 * ((clock + period) & ring), state, ARRIVING)
        _take_due(due, 2 * ((clock + period) & ring) + 1, state, MOMENT)
        first, second = noise_at(key + periods + period), noise_at(key + 2 * periods + period)
        for at in range(np.uint64(len(state) // ROWS)):
            state[np.uint64(JITTER) + at] = NOISE[first + at]
            state[np.uint64(ROUNDING) + at] = NOISE[second + at]
        for lane in range(LANES):
            demand, net = state[TODAY + lane], state[NET + lane]
            moment = min(state[MOMENT + lane] / (state[ARRIVING + lane] + _TINY), _1)
            scatter = np.sqrt(max(demand - _1, _0) * moment * (_1 - moment)) * _SQRT_12
            count = demand * moment + scatter * (state[JITTER + lane] - _HALF)
            count = min(max(np.floor(count + state[ROUNDING + lane]), _0), demand)
            early = count if whole > _0 else demand * moment
            _serve(state, lane, net, early)
            _hold(state, lane, net, early, moment, capacity, whole)
            before = max(net - early, lowest)
            after = _deliver(state, lane, before, dust)
            _serve(state, lane, after, demand - early)
            _hold(state, lane, after, demand - early, _1 - moment, capacity, whole)
            state[NET + lane] = closing = max(after - (demand - early), lowest)
            position = state[POSITION + lane] - (net - before) - (after - closing)
            batches = max(np.floor((trigger - position) * per_batch) + _1, _0)
            state[OPENING_POSITION + lane] = state[POSITION + lane]
            state[POSITION + lane] = position + batches * batch
            state[DEMAND + lane] += demand
            state[ORDERS + lane] += batches
            state[BATCHES + lane], state[MOMENT + lane] = batches, moment
            state[EARLY + lane], state[SOLD_EARLY + lane] = early, net - before
        ordering = np.uint64(0)
        for at in range(np.uint64(len(state) // ROWS)):
            ordering |= np.uint64(state[np.uint64(BATCHES) + at] > _0) << at
        while ordering:
            others = ordering & (ordering - np.uint64(1))
            lane, ordering = _LANE_OF_BIT[(ordering ^ others) % np.uint64(67)], others
            for order in range(int(state[BATCHES + lane])):
                order_key += 2
                rank = state[OPENING_POSITION + lane] - point + order * quantity
                time = _order_moment(state, lane, rank, whole, uniform(order_key))
                day = (clock + period + quantile(lead, uniform(order_key + 1))) & ring
                due[np.uint64(2 * day * LANES + lane)] += batch
                due[np.uint64((2 * day + 1) * LANES + lane)] += batch * time
