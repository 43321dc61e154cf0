"""The expected figures of a policy: simulate until they are precise enough."""

import math

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.inputs import Floats
from rq_engine.model.paper.formula import lead_time_mean, undershoot
from rq_engine.model.records import ROUGH_ESTIMATE, Arrays, Record, Records
from rq_engine.model.simulation import state as sums
from rq_engine.model.simulation.continuous import bundle_size, mean_stock, run_continuous
from rq_engine.model.simulation.paths import draw_stretch, stretch_length
from rq_engine.model.simulation.periodic import run_periodic
from rq_engine.model.simulation.state import TALLIES, Shelf, cost_of, open_shelf

COST_ERROR, FILL_ERROR, CYCLE_ERROR = 0.006, 0.0015, 0.002
"""The standard errors aimed at: of the cost as a share of it, of the service levels in points."""
_FEWEST_STRETCHES = 4
_MOST_WORK = 600_000
_WORK_OF_AN_ORDER = 10
"""Work is counted in periods."""


@compiled
def run(
    item: Record, shelf: Shelf, path: Floats, point: float, quantity: float, tally: Floats
) -> None:
    if item.is_periodic:
        run_periodic(item, shelf, path, point, quantity, tally)
    else:
        run_continuous(item, shelf, path, point, quantity, tally)


@compiled
def shortened(item: Record, quantity: float) -> float:
    """The part of Q to simulate. The rest of a very long cycle is only a steady run-down."""
    enough = 4 * item.largest + item.mean * max(500, 8 * (item.lead_size + item.review))
    grain = item.unit if item.is_whole and item.unit > 0 else 1.0
    return quantity - grain * max(np.floor((quantity - enough) / grain), 0.0)


@compiled
def _stock_to_come(bottom: float, quantity: float, phase: float) -> float:
    """The stock that the rest of a cycle holds beyond its share, times the mean demand."""
    low = max(bottom, 0.0) ** 2
    now, top = max(bottom + phase * quantity, 0.0) ** 2, max(bottom + quantity, 0.0) ** 2
    return (now - low - phase * (top - low)) / 2


@compiled
def _settle(
    item: Record, shelf: Shelf, point: float, quantity: float, sign: float, tally: Floats
) -> None:
    """Count the open cycle in at a stretch's end and out at its start, so that where the stretch
    happens to be cut adds no noise. Over a long run the two cancel."""
    phase = (shelf.state[0].net + shelf.state[0].on_order - point) / quantity
    phase = min(max(phase, 0.0), 1.0)
    bottom, share = point - lead_time_mean(item) - undershoot(item), sign / item.mean
    tally[sums.ORDERS] -= sign * phase
    tally[sums.STOCK] += share * _stock_to_come(bottom, quantity, phase)
    tally[sums.OVERFLOW] += share * _stock_to_come(bottom - item.capacity, quantity, phase)


@compiled
def measure(
    item: Record, shelf: Shelf, path: Floats, point: float, quantity: float, tally: Floats
) -> None:
    """Replace the tally by that of one stretch."""
    for k in range(TALLIES):
        tally[k] = 0.0
    simulated = shortened(item, quantity)
    _settle(item, shelf, point, simulated, -1.0, tally)
    run(item, shelf, path, point, simulated, tally)
    _settle(item, shelf, point, simulated, 1.0, tally)
    if simulated < quantity:
        skipped = quantity - simulated
        periods = tally[sums.ORDERS] * skipped / item.mean
        top = point + quantity + item.is_whole / 2 - lead_time_mean(item) - undershoot(item)
        tally[sums.PERIODS] += periods
        tally[sums.DEMAND] += periods * item.mean
        tally[sums.STOCK] += periods * (top - skipped / 2)
        tally[sums.OVERFLOW] += periods * mean_stock(top - item.capacity, skipped, False)


@compiled
def warm_shelf(item: Record, arrays: Arrays, path: Floats, point: float, quantity: float) -> Shelf:
    """Start with R + Q on hand, and run until orders are under way."""
    quantity = shortened(item, quantity)
    shelf = open_shelf(item, arrays, point + quantity, quantity, np.int64(0))
    periods = min(64 + 4 * (item.lead_size + item.review), len(path))
    run(item, shelf, path[len(path) - periods :], point, quantity, np.zeros(TALLIES))
    return shelf


@compiled
def _add_ratio(moments: Floats, top: float, bottom: float) -> float:
    """Add a stretch to a ratio's sums, and return the ratio's standard error."""
    moments[0] += 1
    moments[1] += top
    moments[2] += bottom
    moments[3] += top * top
    moments[4] += top * bottom
    moments[5] += bottom * bottom
    count, ratio = moments[0], moments[1] / moments[2]
    squares = max(moments[3] - 2 * ratio * moments[4] + ratio * ratio * moments[5], 0.0)
    # Dividing by count − 3 allows for a small sample's luck in looking steady.
    return math.sqrt(squares * count / max(count - 3, 0.5)) / moments[2]


@compiled
def estimate(item: Record, arrays: Arrays, point: float, quantity: float) -> Floats:
    """A policy's tally. Sets or clears the item's flag for a rough estimate."""
    path = np.empty(stretch_length(item))
    draw_stretch(item, arrays, np.int64(0), path)
    shelf = warm_shelf(item, arrays, path, point, quantity)
    total, tally, moments = np.zeros(TALLIES), np.zeros(TALLIES), np.zeros(18)
    stretches, work = np.int64(0), 0.0
    while True:
        measure(item, shelf, path, point, quantity, tally)
        for k in range(TALLIES):
            total[k] += tally[k]
        stretches += 1
        work += len(path) + _WORK_OF_AN_ORDER * tally[sums.CYCLES]
        cost = cost_of(item, total) / total[sums.PERIODS]
        cost_error = _add_ratio(moments[:6], cost_of(item, tally), tally[sums.PERIODS])
        fill_error = _add_ratio(moments[6:12], tally[sums.SHORT], tally[sums.DEMAND])
        cycle_error = _add_ratio(moments[12:], tally[sums.SHORT_CYCLES], tally[sums.CYCLES])
        error = max(cost_error / (COST_ERROR * cost + 1e-300), fill_error / FILL_ERROR)
        if item.target_cycle > 0:
            error = max(error, cycle_error / CYCLE_ERROR)
        is_precise = error <= 1 and total[sums.CYCLES] >= 30
        if (stretches >= _FEWEST_STRETCHES and is_precise) or (stretches > 1 and work > _MOST_WORK):
            break
        draw_stretch(item, arrays, stretches, path)
    item.flags &= ~ROUGH_ESTIMATE
    if not error <= 2 or total[sums.CYCLES] < 10 or bundle_size(item, quantity) > 1:
        item.flags |= ROUGH_ESTIMATE
    return total


@compiled
def service(tally: Floats) -> tuple[float, float]:
    """The fill rate and the cycle service level."""
    fill = 1 - tally[sums.SHORT] / max(tally[sums.DEMAND], 1e-300)
    return max(fill, 0.0), 1 - tally[sums.SHORT_CYCLES] / max(tally[sums.CYCLES], 1.0)


@compiled
def record(item: Record, tally: Floats, result: Record) -> None:
    """Write a tally as the expected figures."""
    periods = tally[sums.PERIODS]
    orders, overflow = max(tally[sums.ORDERS], 0.0) / periods, max(tally[sums.OVERFLOW], 0.0)
    overflow /= periods
    on_hand = max(tally[sums.STOCK] / periods, overflow)
    result.expected_fill_rate, result.expected_cycle_service_level = service(tally)
    result.expected_on_hand_units = on_hand
    result.expected_overflow_units = overflow
    result.expected_orders_per_period = orders
    result.expected_ordering_cost_per_period = item.ordering * orders
    result.expected_holding_cost_per_period = item.holding * (on_hand - overflow)
    result.expected_shortage_cost_per_period = item.shortage * tally[sums.SHORT] / periods
    result.expected_overflow_cost_per_period = item.overflow * overflow
    result.expected_cost_per_period = (
        result.expected_ordering_cost_per_period
        + result.expected_holding_cost_per_period
        + result.expected_shortage_cost_per_period
        + result.expected_overflow_cost_per_period
    )


@kernel
def expect(items: Records, arrays: Arrays, results: Records) -> None:
    """Add the expected figures to the results that lack them."""
    for row in range(len(items)):
        item, result = items[row], results[row]
        if np.isnan(result.expected_cost_per_period) and np.isfinite(result.model_cost_per_period):
            tally = estimate(item, arrays, result.reorder_point, result.order_quantity)
            record(item, tally, result)
