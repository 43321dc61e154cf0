"""The expected figures of a policy: simulate until they are precise enough."""

import math

import numpy as np

from rq_engine.model.compiling import compiled, integer, kernel
from rq_engine.model.demand.scenarios import draw, new_round
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.reference import bundle_size
from rq_engine.model.evaluation.replications import launch, measure
from rq_engine.model.evaluation.tally import TALLIES, cost_of, service
from rq_engine.model.records import ROUGH_ESTIMATE, Arrays, Floats, Record, Records

_COST_ERROR, _FILL_ERROR, _CYCLE_ERROR = 0.0085, 0.0018, 0.002
"""The standard errors aimed at: of the cost as a share of it, of the service levels in points."""
_FEWEST_ROUNDS = 3  # Fewer give no usable standard error.
_MOST_WORK = (
    1_500_000  # Simulated periods (see `measure`) after which the estimate is left as it is.
)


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
    # Dividing by count − 2 allows for a small sample that looks steady by chance.
    return math.sqrt(squares * count / max(count - 2, 0.5)) / moments[2]


@compiled
def estimate(item: Record, arrays: Arrays, point: float, quantity: float) -> Floats:
    """A policy's tally. Sets or clears the item's flag for a rough estimate."""
    drawn, rounds, work = new_round(item, arrays), integer(0), 0.0
    draw(item, arrays, rounds, drawn)
    replications = launch(item, arrays, drawn, point, quantity)
    total, moments = np.zeros(TALLIES), np.zeros(18)
    fill_aim = min(_FILL_ERROR, (1 - item.target_fill) / 12)
    while True:
        tally, rounds = np.zeros(TALLIES), rounds + 1
        draw(item, arrays, rounds, drawn)
        work += measure(item, arrays, replications, drawn, tally, 1.0)
        for k in range(TALLIES):
            total[k] += tally[k]
        cost = cost_of(item, total) / total[sums.PERIODS]
        cost_error = _add_ratio(moments[:6], cost_of(item, tally), tally[sums.PERIODS])
        fill_error = _add_ratio(moments[6:12], tally[sums.SHORT], tally[sums.DEMAND])
        cycle_error = _add_ratio(moments[12:], tally[sums.SHORT_CYCLES], tally[sums.CYCLES])
        error = max(cost_error / (_COST_ERROR * cost + 1e-300), fill_error / fill_aim)
        if item.target_cycle > 0:
            error = max(error, cycle_error / _CYCLE_ERROR)
        if (rounds >= _FEWEST_ROUNDS and error <= 1) or (rounds > 1 and work > _MOST_WORK):
            break
    total[sums.SHORT] = min(max(total[sums.SHORT], 0.0), total[sums.DEMAND])
    item.flags &= ~ROUGH_ESTIMATE
    is_bundled = len(replications.stocks) > 0 and bundle_size(item, quantity) > 1
    if not error <= 2 or is_bundled:
        item.flags |= ROUGH_ESTIMATE
    return total


@compiled
def reaches_targets(item: Record, tally: Floats) -> bool:
    fill, cycle_service = service(tally)
    return fill >= item.target_fill and cycle_service >= item.target_cycle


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
        if np.isnan(result.expected_cost_per_period) and np.isfinite(result.reorder_point):
            tally = estimate(item, arrays, result.reorder_point, result.order_quantity)
            record(item, tally, result)
