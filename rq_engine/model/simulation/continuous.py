"""Continuous review, from one order or delivery to the next.

Whole units come at independent, uniformly random moments of their period, so Poisson demand is a
Poisson process. Fractional demand flows evenly. Only the moments that matter are drawn, which makes
the work independent of the volume.
"""

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats
from rq_engine.model.records import Record
from rq_engine.model.simulation import state as sums
from rq_engine.model.simulation.chance import (
    GOLDEN,
    KEYS_PER_DRAW,
    binomial,
    order_statistic,
    quantile,
    uniform,
)
from rq_engine.model.simulation.parcels import drop_first, push
from rq_engine.model.simulation.state import DUST, Shelf, batches_needed

_MOST_ORDERS_A_PERIOD = 16
_MOST_ORDERS_AT_A_PEAK = 20_000


@compiled
def bundle_size(item: Record, quantity: float) -> float:
    """How many orders are simulated as one parcel: 1, unless Q is tiny beside the demand."""
    if item.is_periodic:
        return 1.0
    parcel = max(item.mean / _MOST_ORDERS_A_PERIOD, item.largest / _MOST_ORDERS_AT_A_PEAK)
    return max(np.ceil(parcel / quantity), 1.0)


@compiled
def mean_stock(level: float, units: float, is_whole: bool) -> float:
    """The mean over time of (stock)+, while `units` are taken from `level`."""
    if level >= units:
        return level - units / 2
    if level <= 0:
        return 0.0
    if not is_whole:
        return level * level / (2 * units)
    steps = np.floor(level)  # Each of the units + 1 levels lasts equally long on average.
    return (steps + 1) * (level - steps / 2) / (units + 1)


@compiled
def run_continuous(
    item: Record, shelf: Shelf, path: Floats, point: float, quantity: float, tally: Floats
) -> None:
    """Serve the demand of `path` under (R, Q) = (point, quantity), and add to the tally."""
    state, lead, due = shelf.state[0], shelf.lead, shelf.due
    net, on_order, period, ran_short = state.net, state.on_order, state.period, state.ran_short
    pending, key = state.pending, state.timing_key
    capacity, is_whole, loses_sales = item.capacity, item.is_whole, item.loses_sales
    bundle = bundle_size(item, quantity)
    point = max(point - np.floor((bundle - 1) * quantity / 2), 0.0)
    quantity *= bundle
    demanded = short = stock = overflow = 0.0
    for left in path:
        demanded += left
        now, placed = 0.0, 0
        while True:
            delivery = due[0] - period if pending else np.inf
            gap = net + on_order - point
            if delivery >= 1 and gap > left + DUST and net >= left:  # Most periods are this quiet.
                stock += (1 - now) * (net - left / 2)
                overflow += (1 - now) * mean_stock(net - capacity, left, is_whole)
                net -= left
                break

            until, units, key = min(max(delivery, now), 1.0), left, key + 2 * KEYS_PER_DRAW
            if until < 1 and left > 0:
                share = (until - now) / (1 - now)
                units = binomial(left, share, key) if is_whole else left * share
            is_ordering = gap <= (min(units, net) if loses_sales else units) + DUST
            passing = units
            if is_ordering and gap <= DUST:
                until, units, passing = now, 0.0, 0.0
            elif is_ordering:
                gap = min(gap, units)
                share = (
                    order_statistic(gap, units, key + KEYS_PER_DRAW) if is_whole else gap / units
                )
                until, units, passing = now + (until - now) * share, gap, gap - is_whole

            stock += (until - now) * mean_stock(net, passing, is_whole)
            overflow += (until - now) * mean_stock(net - capacity, passing, is_whole)
            missed = max(units - max(net, 0.0), 0.0)
            short += missed
            ran_short |= missed > DUST
            net -= units - missed if loses_sales else units
            now, left = until, left - units

            if is_ordering:
                units = quantity * max(batches_needed(net + on_order, point, quantity), 1.0)
                share = uniform(state.lead_key + period + (placed << 32))
                if bundle > 1:  # A bundle's orders would spread evenly over the lead times.
                    share = (period * _MOST_ORDERS_A_PERIOD + placed) * GOLDEN
                    share -= np.floor(share)
                pending = push(due, pending, period + quantile(lead, share) + now, units)
                on_order += units
                placed += 1
                tally[sums.ORDERS] += bundle
                tally[sums.ORDERED] += units
            elif delivery < 1:
                tally[sums.CYCLES] += 1
                tally[sums.SHORT_CYCLES] += ran_short | (net < -DUST)
                net, on_order, ran_short = net + due[1], on_order - due[1], False
                pending = drop_first(due, pending)
            else:
                break
        period += 1
    state.net, state.on_order, state.period, state.ran_short = net, on_order, period, ran_short
    state.pending, state.timing_key = pending, key
    tally[sums.PERIODS] += len(path)
    tally[sums.DEMAND] += demanded
    tally[sums.SHORT] += short
    tally[sums.STOCK] += stock
    tally[sums.OVERFLOW] += overflow
