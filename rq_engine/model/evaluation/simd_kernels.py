"""The dynamics of `reference`, tuned: LANES replications at once, in single precision.

This is their state, and periodic review, which follows the reference exactly.
"""

from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled, hot
from rq_engine.model.demand.scenarios import Round, demand_in
from rq_engine.model.evaluation.control_variates import ShortageTable, controls_in
from rq_engine.model.records import Record
from rq_engine.model.simd import LANES, Lanes, Singles, everywhere, floor, load, store

ROWS = 11  # Four of state, and seven of sums.
NET, POSITION, MISSED, REVIEW_PHASE, FIRST_SUM = range(0, 5 * LANES, LANES)
"""The rows of the lanes' state. From FIRST_SUM on are the last stretch's sums, as in a tally."""
NO_LIMIT = 1e30  # Stands for infinity, which would give NaN in fast-math code.


class Stretch(NamedTuple):
    """A stretch of a round under one policy."""

    point: float
    quantity: float
    clock: int
    periods: int
    key: int
    shortages: ShortageTable


@hot
def limits_of(item: Record, stretch: Stretch) -> tuple[float, float, float]:
    """The tolerance in units, the capacity W, and the lowest net stock (0 if sales are lost)."""
    tolerance = 0.5 if item.is_whole else 1e-4 * min(item.mean, 1.0)
    capacity = item.capacity if item.capacity < stretch.point + stretch.quantity + 1 else NO_LIMIT
    return tolerance, capacity, 0.0 if item.loses_sales else -NO_LIMIT


@hot
def take(due: Singles, slot: int) -> Lanes:
    taken = load(due, slot * LANES)
    store(due, slot * LANES, everywhere(0))
    return taken


@hot
def put(due: Singles, slot: int, more: Lanes) -> None:
    store(due, slot * LANES, load(due, slot * LANES) + more)


@hot
def keep(state: Singles, first: int, rows: tuple[Lanes, ...]) -> None:
    for at, row in enumerate(rows):
        store(state, first + at * LANES, row)


@compiled
def periodic_lanes(
    item: Record, state: Singles, due: Singles, drawn: Round, stretch: Stretch
) -> None:
    """`due` is a ring with a row a period, of the units that arrive in it."""
    (point, quantity, clock, periods, key, shortages), ring = stretch, len(due) // LANES - 1
    (tolerance, capacity, lowest), review = limits_of(item, stretch), item.review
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

        batches = max(floor((point + tolerance - position) * (1 / quantity)) + 1, 0)
        if review > 1:
            is_due = phase > review - 1.5
            batches, phase = batches * is_due, (phase + 1) * (1 - is_due)
        position += batches * quantity
        orders += min(batches, 1)
        put(due, (clock + period + drawn.waits[np.uint64(period)]) & ring, batches * quantity)

        arriving = take(due, (clock + period) & ring)
        arrives = min(arriving, 1)
        cycles += arrives
        short_cycles += arrives * (max(missed, 0 - net) > tolerance)
        net, missed = net + arriving, missed * (1 - arrives)
    keep(state, NET, (net, position, missed, phase))
    keep(state, FIRST_SUM, (demanded, short, stock / 2, overflow / 2, orders, cycles, short_cycles))
