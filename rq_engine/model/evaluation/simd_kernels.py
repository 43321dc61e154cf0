"""The dynamics of `reference`, tuned: LANES replications at once, in single precision.

Periodic review follows them exactly. Continuous review is simplified within a period:
deliveries come together at their mean time, and the moments of orders and the units sold before a
delivery have the right mean and variance, but not the exact shape.
"""

from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled, hot
from rq_engine.model.demand.scenarios import Round, demand_in, noise
from rq_engine.model.evaluation.control_variates import Shortages, controls_in
from rq_engine.model.random_numbers import quantile, uniform
from rq_engine.model.records import Floats, Record
from rq_engine.model.simd import (
    LANES,
    Lanes,
    Singles,
    anywhere,
    everywhere,
    floor,
    largest,
    load,
    sqrt,
    store,
)

ROWS = 11
NET, POSITION, MISSED, REVIEW_PHASE, FIRST_SUM = range(0, 5 * LANES, LANES)
"""The rows of the lanes' state. From FIRST_SUM on are the last stretch's sums, as in a tally."""
_TINY, _NO_LIMIT = 1e-12, 1e30


class Stretch(NamedTuple):
    """A stretch of a round under one policy."""

    point: float
    quantity: float
    clock: int
    periods: int
    key: int
    shortages: Shortages


@hot
def _limits(item: Record, stretch: Stretch) -> tuple[float, float, float]:
    """What counts as nothing, W, and the least net stock."""
    dust = 0.5 if item.is_whole else 1e-4 * min(item.mean, 1.0)
    capacity = item.capacity if item.capacity < stretch.point + stretch.quantity + 1 else _NO_LIMIT
    return dust, capacity, 0.0 if item.loses_sales else -_NO_LIMIT


@hot
def _take(due: Singles, slot: int) -> Lanes:
    taken = load(due, slot * LANES)
    store(due, slot * LANES, everywhere(0))
    return taken


@hot
def _put(due: Singles, slot: int, more: Lanes) -> None:
    store(due, slot * LANES, load(due, slot * LANES) + more)


@hot
def _keep(state: Singles, first: int, rows: tuple[Lanes, ...]) -> None:
    for at, row in enumerate(rows):
        store(state, first + at * LANES, row)


@compiled
def periodic_lanes(
    item: Record, state: Singles, due: Singles, drawn: Round, stretch: Stretch
) -> None:
    """`due` is a ring with a row a period, of the units that arrive in it."""
    (point, quantity, clock, periods, key, shortages), ring = stretch, len(due) // LANES - 1
    (dust, capacity, lowest), review = _limits(item, stretch), item.review
    net, position, missed = load(state, NET), load(state, POSITION), load(state, MISSED)
    phase = load(state, REVIEW_PHASE)
    demanded = short = stock = overflow = orders = cycles = short_cycles = everywhere(0)
    for period in range(periods):
        demand = demand_in(item, drawn, period, key + period)
        opening, closing = max(net, 0), max(net - demand, 0)
        unserved = max(demand - opening, 0)
        controls = controls_in(item, drawn, shortages, period, net, quantity)
        short += unserved - controls[0]
        demanded += demand - controls[1]
        missed += unserved
        stock += opening + closing
        overflow += max(opening - capacity, 0) + max(closing - capacity, 0)
        position = position - min(demand, net - lowest)
        net = max(net - demand, lowest)

        batches = max(floor((point + dust - position) * (1 / quantity)) + 1, 0)
        if review > 1:
            is_due = phase > review - 1.5
            batches, phase = batches * is_due, (phase + 1) * (1 - is_due)
        position += batches * quantity
        orders += min(batches, 1)
        _put(due, (clock + period + drawn.waits[np.uint64(period)]) & ring, batches * quantity)

        arriving = _take(due, (clock + period) & ring)
        arrives = min(arriving, 1)
        cycles += arrives
        short_cycles += arrives * (max(missed, 0 - net) > dust)
        net, missed = net + arriving, missed * (1 - arrives)
    _keep(state, NET, (net, position, missed, phase))
    _keep(
        state, FIRST_SUM, (demanded, short, stock / 2, overflow / 2, orders, cycles, short_cycles)
    )


@hot
def _stock_sum(level: Lanes, steps: Lanes, whole: float) -> Lanes:
    """`reference._mean_on_hand`, times the number of levels passed."""
    passed = min(max(level, 0), steps)
    return passed * (level - 0.5 * (passed - whole))


@hot
def _held(
    net: Lanes, units: Lanes, time: Lanes, capacity: float, whole: float
) -> tuple[Lanes, Lanes]:
    """The stock and the overflow, times `time`, while `units` are taken from `net`."""
    steps = units + (whole + _TINY)
    each = time / steps
    if capacity == _NO_LIMIT:
        return each * _stock_sum(net, steps, whole), everywhere(0)
    return each * _stock_sum(net, steps, whole), each * _stock_sum(net - capacity, steps, whole)


@hot
def _sold_before(moment: Lanes, demand: Lanes, key: int) -> Lanes:
    """How many of the period's whole units come before `moment`."""
    scatter = sqrt(max(demand - 1, 0) * moment * (1 - moment) * 12)
    count = demand * moment + scatter * (noise(key) - 0.5) + noise(key + 1)
    return min(max(floor(count), 0), demand)


@hot
def _moment_of(rank: Lanes, units: Lanes, whole: float, key: int) -> Lanes:
    """When the rank-th of `units` is sold, as a share of the time that they all take."""
    share = min(max(rank, 0) / (units + (whole + _TINY)), 1)
    if whole:
        share += (noise(key) - 0.5) * sqrt(share * (1 - share) * 12 / (units + 2))
    return min(max(share, 0), 1)


@compiled
def continuous_lanes(
    item: Record, state: Singles, due: Singles, drawn: Round, stretch: Stretch, lead: Floats
) -> None:
    """For lead times of a period or more.

    `due` has two rows a period: the units, and the units times their moment of arrival.
    """
    (point, quantity, clock, periods, key, shortages), ring = stretch, len(due) // (2 * LANES) - 1
    (dust, capacity, lowest), whole = _limits(item, stretch), 1.0 * item.is_whole
    net, position, missed = load(state, NET), load(state, POSITION), load(state, MISSED)
    demanded = short = stock = overflow = orders = cycles = short_cycles = everywhere(0)
    for period in range(periods):
        key += 3
        demand, today = demand_in(item, drawn, period, key), (clock + period) & ring
        controls, rank = (
            controls_in(item, drawn, shortages, period, net, quantity),
            position - point,
        )
        moment = early = sold_early = missed_early = everywhere(0)
        first = everywhere(0), everywhere(0)
        if anywhere(load(due, 2 * today * LANES)):  # The period up to its delivery.
            arriving = _take(due, 2 * today)
            moment = min(_take(due, 2 * today + 1) / (arriving + _TINY), 1)
            early = _sold_before(moment, demand, key + 1) if whole else demand * moment
            first = _held(net, early, moment, capacity, whole)
            sold_early, missed_early = min(early, net - lowest), max(early - max(net, 0), 0)
            net, missed = max(net - early, lowest), missed + missed_early
            deliveries, owed = (
                arriving * (1 / quantity),
                floor((0 - dust - net) * (1 / quantity)) + 1,
            )
            cycles += deliveries
            short_cycles += min(max(missed > dust, owed), deliveries)
            net, missed = net + arriving, missed * (1 - min(arriving, 1))

        late = demand - early
        missed_late = max(late - max(net, 0), 0)
        second = _held(net, late, 1 - moment, capacity, whole)
        short += missed_early + missed_late - controls[0]
        demanded += demand - controls[1]
        stock += first[0] + second[0]
        overflow += first[1] + second[1]
        position = position - (sold_early + min(late, net - lowest))
        net, missed = max(net - late, lowest), missed + missed_late

        batches = max(floor((point + dust - position) * (1 / quantity)) + 1, 0)
        if not anywhere(batches):
            key += 2  # As after one order, so that a lane's draws hardly depend on the others.
            continue
        position += batches * quantity
        orders += batches
        wait = drawn.waits[np.uint64(period)]
        for order in range(int(largest(batches))):
            key += 2
            if order:
                rank, wait = rank + quantity, quantile(lead, uniform(key))
            is_late = rank > sold_early
            units = early + is_late * (late - early)
            share = _moment_of(rank - is_late * sold_early, units, whole, key + 1)
            time = is_late * moment + share * (moment + is_late * (1 - 2 * moment))
            placed, day = (batches > order) * quantity, (clock + period + wait) & ring
            _put(due, 2 * day, placed)
            _put(due, 2 * day + 1, placed * time)
    _keep(state, NET, (net, position, missed))
    _keep(state, FIRST_SUM, (demanded, short, stock, overflow, orders, cycles, short_cycles))
