"""Finds by simulation the lowest R that reaches an item's service targets."""

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.evaluation.estimate import estimate, reaches_targets, record
from rq_engine.model.evaluation.surrogate import Surrogate
from rq_engine.model.limits import most_quantity
from rq_engine.model.optimisation.grid_search import (
    INFEASIBLE,
    Correction,
    SearchRange,
    best_point,
    errors_at,
)
from rq_engine.model.records import TARGET_BINDS, Arrays, Record

_MOST_TRIALS = 40  # Only a guard: the strides double, and then the range halves.
_SLACK = 0.02
"""The search ends when an R that is lower by this share, or by 1, is known to miss."""
_MARGIN = 0.01
"""Aim a little above the targets, so that noise does not make every other trial miss."""


@compiled
def _cheapest_point(
    item: Record, surrogate: Surrogate, correction: Correction, bounds: SearchRange, quantity: float
) -> float:
    """The best R if there were no target."""
    if item.shortage == 0:
        return bounds.r_low
    targets, item.target_fill, item.target_cycle = (item.target_fill, item.target_cycle), 0, 0
    point = best_point(item, surrogate, correction, bounds, quantity)[1]
    item.target_fill, item.target_cycle = targets
    return point


@compiled
def tune_point(
    item: Record,
    arrays: Arrays,
    surrogate: Surrogate,
    correction: Correction,
    bounds: SearchRange,
    result: Record,
) -> None:
    """From the result's R, narrow down between the highest R that missed the targets and the
    lowest that reached them. The corrected surrogate proposes each trial, and bisection backs it
    up. Under a ceiling on R + Q, Q is lowered as R rises."""
    point, wanted = result.reorder_point, result.order_quantity
    cheapest = min(_cheapest_point(item, surrogate, correction, bounds, wanted), point)
    low, high, leap, flags = cheapest, np.inf, 1.0, item.flags
    for _ in range(_MOST_TRIALS):
        quantity = min(wanted, most_quantity(item, point))
        tally = estimate(item, arrays, point, quantity)
        is_reached = reaches_targets(item, tally)
        if is_reached or high == np.inf:
            result.reorder_point, result.order_quantity = point, quantity
            record(item, tally, result)
            flags = item.flags
        low, high = (low, point) if is_reached else (point + 1, high)
        slack = max(np.floor(_SLACK * point), 1.0)
        if high - low < slack or low > item.r_high:
            break
        errors = errors_at(item, surrogate, correction.floor, point, quantity, tally)
        correction = Correction(point, quantity, correction.floor, np.zeros(9))
        correction.planes[3], correction.planes[6] = errors[1] + _MARGIN, errors[2] + _MARGIN
        left = SearchRange(low, min(high, max(bounds.r_high, low)), 1.0, 0.0, 0.0, 0.0)
        cost, point = best_point(item, surrogate, correction, left, quantity)
        reach, leap = min(leap * slack, np.ceil((high - low) / 2)), 2 * leap
        if high == np.inf:
            point = min(max(point, low + reach - 1), item.r_high)
        elif cost >= INFEASIBLE or point > high - reach:
            point = high - reach
        else:
            point = max(point, low + reach - 1)
    item.flags = flags  # Whether the kept trial was rough, not the last one.
    if result.reorder_point > cheapest and item.has_shortage_cost:
        item.flags |= TARGET_BINDS
