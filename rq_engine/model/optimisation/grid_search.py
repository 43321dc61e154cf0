"""The best policy according to the surrogate, after simulation has corrected it."""

import math
from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled, hot, inlined
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.surrogate import Surrogate, highest_point, predict
from rq_engine.model.evaluation.tally import cost_of, service
from rq_engine.model.records import MAX_POLICY_UNITS, Floats, Record

INFEASIBLE = 1e200  # Above any real cost, so that a policy that misses a target always loses.
_INTERVALS = 8  # Each pass of the coarse-to-fine grid cuts a range into this many.


class SearchRange(NamedTuple):
    """The policies to search: each of R and Q from low to high, in steps."""

    r_low: float
    r_high: float
    r_step: float
    q_low: float
    q_high: float
    q_step: float


class Correction(NamedTuple):
    """The surrogate's errors near a policy, as planes: a value there, and slopes in R and in Q."""

    point: float
    quantity: float
    floor: float
    """Added to shortage shares before their ratio is taken, so that tiny ones add no noise."""
    planes: Floats
    """Three numbers for each of the three figures of `predict`."""


@compiled
def errors_at(
    item: Record, surrogate: Surrogate, floor: float, point: float, quantity: float, tally: Floats
) -> tuple[float, float, float]:
    """Simulation against `predict`: the difference in cost, and log ratios of the two shares."""
    cost, short, short_cycles = predict(item, surrogate, point, quantity)
    fill, cycle_service = service(tally)
    running = (cost_of(item, tally) - item.shortage * tally[sums.SHORT]) / tally[sums.PERIODS]
    return (
        running - cost,
        math.log((1 - fill + floor) / (short + floor)),
        math.log((1 - cycle_service + floor) / (short_cycles + floor)),
    )


@compiled
def _position_grain(item: Record) -> float:
    """The spacing of positions to search: 12 if all demand is in dozens and Q may be, else 1."""
    unit = item.unit
    if not item.is_whole or not item.is_periodic or item.log_std > 0 or item.r_low == item.r_high:
        return 1.0
    if item.q_low == item.q_high:
        return unit if item.q_low % unit == 0 else 1.0
    step = max(unit, item.q_step)
    fits = step % unit == 0 and step % item.q_step == 0 and item.q_low <= step
    is_open = item.q_high >= min(MAX_POLICY_UNITS, item.ceiling - item.r_low) - item.q_step
    return unit if fits and is_open and step <= item.q_high else 1.0


@compiled
def _all_policies(item: Record, surrogate: Surrogate) -> SearchRange:
    grain, reach = max(surrogate.grain, 1.0), highest_point(surrogate)
    q_step = max(item.q_step, grain)
    q_low = max(item.q_low, q_step) if item.q_low < item.q_high else item.q_low
    # The lot size that would be best if every cycle also missed a whole lead time's demand.
    per_cycle = item.ordering + item.shortage * item.mean * (item.lead_mean + item.review)
    ample = 2 * math.sqrt(2 * item.mean * per_cycle / item.holding) + reach
    q_high = q_low + q_step * np.floor(min(ample + q_step, item.q_high - q_low) / q_step)
    r_step = 1.0 if item.target_fill > 0 or item.r_low % grain else grain
    r_high = item.r_low + r_step * np.floor(min(reach + r_step, item.r_high - item.r_low) / r_step)
    return SearchRange(item.r_low, r_high, r_step, q_low, q_high, q_step)


@hot
def _error(correction: Correction, figure: int, point: float, quantity: float) -> float:
    planes = correction.planes
    return (
        planes[3 * figure]
        + planes[3 * figure + 1] * (point - correction.point)
        + planes[3 * figure + 2] * (quantity - correction.quantity)
    )


@hot
def _rescaled(share: float, floor: float, error: float) -> float:
    return share if error == 0 else max((share + floor) * math.exp(min(error, 20.0)) - floor, 0.0)


@inlined
def corrected_cost(
    item: Record, surrogate: Surrogate, correction: Correction, point: float, quantity: float
) -> float:
    """The cost per period; above INFEASIBLE, and the higher the worse, if a target is missed."""
    cost, short, short_cycles = predict(item, surrogate, point, quantity)
    short = _rescaled(short, correction.floor, _error(correction, 1, point, quantity))
    miss = max(short - 1 + item.target_fill, 0.0) if item.target_fill > 0 else 0.0
    if item.target_cycle > 0:
        error = _error(correction, 2, point, quantity)
        miss += max(_rescaled(short_cycles, correction.floor, error) - 1 + item.target_cycle, 0.0)
    if miss > 0:
        return INFEASIBLE * (1 + miss)
    return cost + _error(correction, 0, point, quantity) + item.shortage * item.mean * short


@hot
def _stride(low: float, high: float, step: float) -> float:
    return step * max(np.ceil((high - low) / (step * _INTERVALS)), 1.0)


@compiled
def best_point(
    item: Record, surrogate: Surrogate, correction: Correction, bounds: SearchRange, quantity: float
) -> tuple[float, float]:
    """The least cost and its R. Tries a coarse grid, then a finer one around the winner."""
    low, high, least, best = bounds.r_low, bounds.r_high, np.inf, bounds.r_low
    steps_to_ceiling = np.floor((item.ceiling - quantity - low) / bounds.r_step)
    high = min(high, low + bounds.r_step * steps_to_ceiling)
    while low <= high:
        stride = _stride(low, high, bounds.r_step)
        for k in range(int(np.ceil((high - low) / stride)) + 1):
            point = min(low + k * stride, high)
            cost = corrected_cost(item, surrogate, correction, point, quantity)
            if (cost, point) < (least, best):
                least, best = cost, point
        if not stride > bounds.r_step:
            break
        reach = stride - bounds.r_step
        low, high = max(low, best - reach), min(high, best + reach)
    return least, best


@compiled
def minimise(
    item: Record, surrogate: Surrogate, correction: Correction, bounds: SearchRange
) -> tuple[float, float, float]:
    """The least cost, with its R and Q. Narrows Q down as `best_point` does R."""
    low, high, best = bounds.q_low, bounds.q_high, (np.inf, bounds.r_low, bounds.q_low)
    while True:
        stride = _stride(low, high, bounds.q_step)
        for k in range(int(np.ceil((high - low) / stride)) + 1):
            quantity = min(low + k * stride, high)
            cost, point = best_point(item, surrogate, correction, bounds, quantity)
            if (cost, quantity) < (best[0], best[2]):
                best = cost, point, quantity
        if not stride > bounds.q_step:
            return best
        reach = stride - bounds.q_step
        low, high = max(low, best[2] - reach), min(high, best[2] + reach)


@compiled
def first_guess(
    item: Record, surrogate: Surrogate
) -> tuple[Surrogate, SearchRange, tuple[float, float, float]]:
    """The uncorrected optimum, on the demand's own lattice or off it, and where it was found."""
    bounds, grain = _all_policies(item, surrogate), _position_grain(item)
    uncorrected = Correction(0.0, 0.0, 0.0, np.zeros(9))
    best = minimise(item, surrogate, uncorrected, bounds)
    if grain > 1:
        coarse = Surrogate(surrogate.step, grain, surrogate.loss, surrogate.beyond)
        coarse_bounds = _all_policies(item, coarse)
        other = minimise(item, coarse, uncorrected, coarse_bounds)
        if other[0] <= best[0]:
            return coarse, coarse_bounds, other
    return surrogate, bounds, best
