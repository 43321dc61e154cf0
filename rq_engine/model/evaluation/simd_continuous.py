"""Continuous review for LANES replications at once.

It is simplified within a step: deliveries come together at their mean time, and the moments of
orders and the units sold before a delivery have the right mean and variance, but not the exact
shape. A step is a period, or a part of one where orders are frequent.
"""

from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled, hot
from rq_engine.model.demand.scenarios import Round, demand_in, noise
from rq_engine.model.evaluation.control_variates import controls_in
from rq_engine.model.evaluation.simd_kernels import (
    FIRST_SUM,
    MISSED,
    NET,
    NO_LIMIT,
    POSITION,
    Stretch,
    keep,
    limits_of,
    put,
    take,
)
from rq_engine.model.random_numbers import GOLDEN, quantile, uniform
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
)

_TINY = 1e-12  # Added to divisors that can be 0.
_FEW_STEPS, _MOST_STEPS = 3, 24
"""The range of steps a period that `steps_a_period` may choose for the sake of steady demand."""
_MOST_GROUPS = 3
"""A step's n orders share at most this many lead times. The last group's is stratified; the others'
are random, and those groups are sized to give the variance of n separate draws."""
_APART = 1 << 40
"""An offset to a random key that is too large to collide with another step's."""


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
    if capacity == NO_LIMIT:
        return each * _stock_sum(net, steps, whole), everywhere(0)
    return each * _stock_sum(net, steps, whole), each * _stock_sum(net - capacity, steps, whole)


@hot
def _sold_before(moment: Lanes, demand: Lanes, whole: float, key: int) -> Lanes:
    """How much of the demand comes before `moment`."""
    if not whole:
        return demand * moment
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


@hot
def steps_a_period(item: Record, quantity: float) -> int:
    """Enough that a step seldom has two deliveries, or else sells little beside the deviation of
    lead-time demand."""
    if item.is_periodic or item.mean <= quantity / 2:
        return 1
    deviation = np.sqrt(item.variance * item.lead_mean) + _TINY
    fine = min(max(4 * item.mean / deviation, _FEW_STEPS), _MOST_STEPS)
    return int(np.ceil(min(3 * item.mean / quantity, fine)))


@hot
def _stock_for_period(due: Singles, now: int, steps: int, net: Lanes) -> Lanes:
    """The stock that serves a period: net stock, plus its deliveries if it has several steps."""
    for step in range(steps if steps > 1 else 0):
        net = net + load(due, 2 * LANES * ((now + step) & (len(due) // (2 * LANES) - 1)))
    return net


@hot
def _passed_through(
    item: Record, arriving: Lanes, demand: Lanes, quantity: float, key: int
) -> Lanes:
    """Of many deliveries in a step, the units that sell as they come and so leave the stock as it
    is. The rest make it swing as far as one order does, or as the random moments of sales do."""
    scatter = sqrt(demand) * (1.0 * item.is_whole)
    # Sales are lost at the deepest dip, to which both add.
    swing = quantity + 0.7 * scatter if item.loses_sales else max(quantity, scatter)
    units = min(arriving, demand) * max(1 - swing / (arriving + _TINY), 0)
    return floor(units + noise(key)) if item.is_whole else units


class _Sales(NamedTuple):
    """A step's demand before and after the `moment` of its delivery."""

    moment: Lanes
    early: Lanes
    sold_early: Lanes
    late: Lanes


@hot
def _dispatch(
    item: Record,
    due: Singles,
    lead: Floats,
    sales: _Sales,
    orders: tuple[Lanes, Lanes, float],
    timing: tuple[int, int, int],
    key: int,
) -> int:
    """Book a step's orders for arrival, and return the last key used.

    `orders` is their number, the sale that sets off the first, and Q. `timing` is the step, the
    steps a period, and the first order's lead time.
    """
    (batches, rank, quantity), (now, steps, wait) = orders, timing
    moment, early, sold_early, late = sales
    groups, ring = int(largest(batches)), len(due) // (2 * LANES) - 1
    if steps > 1:
        groups = min(groups, _MOST_GROUPS) if item.lead_variance > _TINY else 1
    for group in range(groups):
        key += 2
        size = min(batches, 1)
        if steps > 1 and group == groups - 1:
            size = batches
        elif steps > 1:
            size = min(max(floor(sqrt(batches * (1 / (groups - 1))) + 0.5), 1), batches)
        if steps > 1 and group == _MOST_GROUPS - 1:
            wait = quantile(lead, now * GOLDEN - np.floor(now * GOLDEN))
        elif group:
            wait = quantile(lead, uniform(key))
        middle = rank + max(size - 1, 0) * (quantity / 2)
        is_late = middle > sold_early
        units = early + is_late * (late - early)
        share = _moment_of(middle - is_late * sold_early, units, 1.0 * item.is_whole, key + 1)
        time = is_late * moment + share * (moment + is_late * (1 - 2 * moment))
        put(due, 2 * ((now + wait * steps) & ring), size * quantity)
        put(due, 2 * ((now + wait * steps) & ring) + 1, size * quantity * time)
        rank, batches = rank + size * quantity, batches - size
    return key


@compiled
def continuous_lanes(
    item: Record, state: Singles, due: Singles, drawn: Round, stretch: Stretch, lead: Floats
) -> None:
    """For lead times of a period or more.

    `due` has two rows a step: the units, and the units times their moment of arrival.
    """
    (point, quantity, clock, periods, key, shortages), ring = stretch, len(due) // (2 * LANES) - 1
    (tolerance, capacity, lowest), whole = limits_of(item, stretch), 1.0 * item.is_whole
    net, position, missed = load(state, NET), load(state, POSITION), load(state, MISSED)
    demanded = short = stock = overflow = orders = cycles = short_cycles = left = everywhere(0)
    steps, per_order, period, steps_left = steps_a_period(item, quantity), 1 / quantity, -1, 0
    for now in range(clock * steps, (clock + periods) * steps):
        key += 3
        if not steps_left:
            period, steps_left = period + 1, steps
            left, met = demand_in(item, drawn, period, key), _stock_for_period(due, now, steps, net)
            controls = controls_in(item, drawn, shortages, period, met, quantity)
            short, demanded = short - controls[0], demanded + (left - controls[1])
        demand, rank = left, position - point
        if steps_left > 1:
            demand = _sold_before(everywhere(1 / steps_left), left, whole, key + _APART)
        left, steps_left = left - demand, steps_left - 1

        moment = early = sold_early = missed_early = through = is_out = everywhere(0)
        if anywhere(load(due, 2 * (now & ring) * LANES)):  # The step up to its delivery.
            arriving = take(due, 2 * (now & ring))
            moment = min(take(due, 2 * (now & ring) + 1) / (arriving + _TINY), 1)
            cycles += arriving * per_order
            if steps > 1:
                through = _passed_through(item, arriving, demand, quantity, key + 2 * _APART)
                arriving, demand = arriving - through, demand - through
                is_out = moment * (net < tolerance) + (1 - moment) * (
                    net + arriving - demand < tolerance
                )
            early = _sold_before(moment, demand, whole, key + 1)
            held = _held(net, early, moment, capacity, whole)
            stock, overflow = stock + held[0], overflow + held[1]
            sold_early, missed_early = min(early, net - lowest), max(early - max(net, 0), 0)
            net, missed = max(net - early, lowest), missed + missed_early
            owed = floor((0 - tolerance - net) * per_order) + 1
            short_cycles += min(max(missed > tolerance, owed), arriving * per_order)
            net, missed = net + arriving, missed * (1 - min(arriving, 1))

        late = demand - early
        missed_late = max(late - max(net, 0), 0)
        held = _held(net, late, 1 - moment, capacity, whole)
        stock, overflow = stock + held[0], overflow + held[1]
        short += missed_early + missed_late
        position = position - (through + sold_early + min(late, net - lowest))
        net, missed = max(net - late, lowest), missed + missed_late
        if steps > 1:  # Units that pass through find a backlog as often as the others do.
            late_through = (
                through * (missed_early + missed_late + tolerance * is_out) / (demand + tolerance)
            )
            short += late_through * (0.0 if item.loses_sales else 1.0)
            short_cycles += late_through * per_order
            before = through * moment
            early, sold_early, late = early + before, sold_early + before, late + through - before

        batches = max(floor((point + tolerance - position) * per_order) + 1, 0)
        if not anywhere(batches):
            key += 2  # As after one order, so that a lane's draws hardly depend on the others.
            continue
        position += batches * quantity
        orders += batches
        sales = _Sales(moment, early, sold_early, late)
        wait = quantile(lead, uniform(key + 2)) if steps_left else drawn.waits[np.uint64(period)]
        key = _dispatch(item, due, lead, sales, (batches, rank, quantity), (now, steps, wait), key)
    keep(state, NET, (net, position, missed))
    stock, overflow = stock / steps, overflow / steps
    keep(state, FIRST_SUM, (demanded, short, stock, overflow, orders, cycles, short_cycles))
