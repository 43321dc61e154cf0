"""The stock dynamics, plainly: the reference that the SIMD kernels are tested against.

Four things happen to stock: it is held, demand is served from it, orders are placed, and orders
arrive. The two kinds of review differ only in when. This is ordinary Python, which numba compiles.
"""

from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from rq_engine.model import random_numbers as random
from rq_engine.model.compiling import compiled, inlined
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.records import Floats, Record, Records, record_type

_STATE = record_type("net on_order", "period lead_key timing_key", "ran_short")
"""net is stock on hand less backlog; ran_short, whether any was missed since the last delivery."""
_TOLERANCE = 1e-9
"""Less than this is the rounding error of fractional quantities."""
_MOST_ORDERS_A_PERIOD, _MOST_ORDERS_AT_A_PEAK = 16, 20_000  # More are simulated in bundles.

Policy = tuple[float, float]
"""R and Q."""
Orders = list[tuple[float, float]]
"""The outstanding orders: a heap of (arrival time, units), with a last one that never arrives."""


class StockState(NamedTuple):
    state: Records
    """One _STATE."""
    orders: Orders
    lead: Floats
    """P(L ≤ l) for l = 0, 1 ..."""


@compiled
def opening_state(on_hand: float, lead: Floats, seed: int) -> StockState:
    state = np.zeros(1, _STATE)
    state[0].net = on_hand
    state[0].lead_key, state[0].timing_key = random.stream(3 * seed), random.stream(3 * seed + 1)
    return StockState(state, [(np.inf, 0.0)], lead)


@inlined
def _serve(item: Record, state: Record, units: float, tally: Floats) -> None:
    missed = max(units - max(state.net, 0.0), 0.0)
    state.net -= units - missed if item.loses_sales else units
    state.ran_short |= missed > _TOLERANCE
    tally[sums.SHORT] += missed


@inlined
def _order(state: Record, policy: Policy, tally: Floats) -> float:
    """The fewest multiples of Q that lift the position above R."""
    point, quantity = policy
    batches = np.floor((point + _TOLERANCE - state.net - state.on_order) / quantity) + 1
    units = quantity * max(batches, 1.0)
    state.on_order += units
    tally[sums.ORDERS] += 1
    tally[sums.ORDERED] += units
    return units


@inlined
def _receive(state: Record, units: float, tally: Floats) -> None:
    tally[sums.CYCLES] += 1
    tally[sums.SHORT_CYCLES] += state.ran_short or state.net < -_TOLERANCE
    state.net += units
    state.on_order -= units
    state.ran_short = False


@inlined
def _mean_on_hand(net: float, units: float, is_whole: bool) -> float:
    """The mean over time of (net)+, while `units` are taken from it."""
    if net >= units:
        return net - units / 2
    if net <= 0:
        return 0.0
    if not is_whole:
        return net * net / (2 * units)
    steps = np.floor(net)  # Each of the units + 1 levels lasts equally long on average.
    return (steps + 1) * (net - steps / 2) / (units + 1)


@inlined
def _hold(item: Record, state: Record, time: float, units: float, tally: Floats) -> None:
    """Count the stock for `time` periods, during which `units` sell."""
    tally[sums.STOCK] += time * _mean_on_hand(state.net, units, item.is_whole)
    tally[sums.OVERFLOW] += time * _mean_on_hand(state.net - item.capacity, units, item.is_whole)


@compiled
def _periodic(item: Record, stock: StockState, path: Floats, policy: Policy, tally: Floats) -> None:
    """Holding is on the mean of opening and closing stock. Orders go and come in the evening."""
    state, orders = stock.state[0], stock.orders
    for demand in path:
        _hold(item, state, 0.5, 0.0, tally)
        _serve(item, state, demand, tally)
        _hold(item, state, 0.5, 0.0, tally)
        is_review_day = (state.period + 1) % item.review == 0
        if is_review_day and state.net + state.on_order <= policy[0] + _TOLERANCE:
            wait = random.quantile(stock.lead, random.uniform(state.lead_key + state.period))
            heappush(orders, (1.0 * state.period + wait, _order(state, policy, tally)))
        arriving = 0.0
        while orders[0][0] <= state.period:
            arriving += heappop(orders)[1]
        if arriving > 0:
            _receive(state, arriving, tally)
        state.period += 1


@inlined
def _until_next_event(
    item: Record, state: Record, now: float, left: float, delivery: float, point: float
) -> tuple[float, float, bool]:
    """The moment of the next order, delivery or period's end; how many of the `left` units of the
    period sell until then; and whether it is an order.

    Whole units sell at independent random moments, so Poisson demand is a Poisson process.
    Fractional demand flows evenly. Only moments that matter are drawn, whatever the volume.
    """
    until, units, gap = min(max(delivery, now), 1.0), left, state.net + state.on_order - point
    state.timing_key += 2 * random.KEYS_PER_DRAW
    if until < 1 and left > 0:
        share = (until - now) / (1 - now)
        units = random.binomial(left, share, state.timing_key) if item.is_whole else left * share
    if gap > (min(units, state.net) if item.loses_sales else units) + _TOLERANCE:
        return until, units, False
    if gap <= _TOLERANCE:
        return now, 0.0, True
    gap, key = min(gap, units), state.timing_key + random.KEYS_PER_DRAW
    share = random.order_statistic(gap, units, key) if item.is_whole else gap / units
    return now + (until - now) * share, gap, True


@compiled
def bundle_size(item: Record, quantity: float) -> float:
    """How many orders are simulated as one: 1, unless Q is tiny beside the demand."""
    if item.is_periodic:
        return 1.0
    least = max(item.mean / _MOST_ORDERS_A_PERIOD, item.largest / _MOST_ORDERS_AT_A_PEAK)
    return max(np.ceil(least / quantity), 1.0)


@compiled
def _continuous(
    item: Record, stock: StockState, path: Floats, policy: Policy, tally: Floats
) -> None:
    """An order goes the moment that R is reached, and arrives exactly its lead time later."""
    state, orders, bundle = stock.state[0], stock.orders, bundle_size(item, policy[1])
    lower = np.floor((bundle - 1) * policy[1] / 2)  # So that bundles keep the mean position.
    policy = max(policy[0] - lower, min(policy[0], 0.0)), policy[1] * bundle
    for left in path:
        now, placed = 0.0, 0
        while True:
            delivery = orders[0][0] - state.period
            until, units, is_order = _until_next_event(item, state, now, left, delivery, policy[0])
            last_unit = min(units, is_order and item.is_whole)  # It sells at the very end.
            _hold(item, state, until - now, units - last_unit, tally)
            _serve(item, state, units, tally)
            now, left = until, left - units
            if is_order:
                share = random.uniform(state.lead_key + state.period + (placed << 32))
                if bundle > 1:  # A bundle's orders would spread evenly over the lead times.
                    share = (state.period * _MOST_ORDERS_A_PERIOD + placed) * random.GOLDEN % 1
                arrival = state.period + random.quantile(stock.lead, share) + now
                heappush(orders, (arrival, _order(state, policy, tally)))
                tally[sums.ORDERS] += bundle - 1
                placed += 1
            elif delivery < 1:
                _receive(state, heappop(orders)[1], tally)
            else:
                break
        state.period += 1


@compiled
def run(item: Record, stock: StockState, path: Floats, policy: Policy, tally: Floats) -> None:
    """Serve the demand of `path`, a period at a time, and add to the tally."""
    if item.is_periodic:
        _periodic(item, stock, path, policy, tally)
    else:
        _continuous(item, stock, path, policy, tally)
    tally[sums.PERIODS] += len(path)
    for demand in path:
        tally[sums.DEMAND] += demand
