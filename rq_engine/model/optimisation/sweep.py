"""The global minimum of TC over the allowed policies.

For a fixed R, TC is a convex function of Q over a linear one, so it has one valley. In R it can
have several. The sweep therefore halves ranges of R, and drops those that a bound rules out.
"""

import numpy as np

from rq_engine.model.compiling import compiled, inlined, kernel
from rq_engine.model.demand.loss_function import table_of
from rq_engine.model.evaluation.formula import (
    cycle_end,
    lead_time_mean,
    mean_on_hand,
    numerator,
    undershoot,
)
from rq_engine.model.limits import most_quantity
from rq_engine.model.records import LIMITS_CONFLICT, NEGATIVE_STOCK, Arrays, Floats, Record, Records

Best = tuple[float, float, float]
"""The least TC so far, with its R and Q."""
_FINEST_SHARE = 2.0**-16
"""Ranges narrower than this share of all R are not halved; a local search refines the best R."""


@compiled
def best_quantity(
    item: Record, table: Floats, shortage: float, end: float, hint: float, most: float
) -> tuple[float, float]:
    """The least TC and its Q up to `most`. Gallops from `hint` to where equation 8 changes sign."""
    step = item.q_step
    low, high = item.q_low - step, most + step
    low_cost = high_cost = np.inf
    quantity, stride = min(max(hint, item.q_low), most), step
    while high - low > step:
        value, slope = numerator(item, table, shortage, end, quantity)
        if slope * (quantity + shortage) < value:
            low, low_cost = quantity, value / (quantity + shortage)
            quantity += stride
        else:
            high, high_cost = quantity, value / (quantity + shortage)
            quantity -= stride
        stride *= 4
        if not low < quantity < high:
            quantity, stride = low + step * np.floor((high - low) / (2 * step)), np.inf
    return (low_cost, low) if low_cost <= high_cost else (high_cost, high)


@compiled
def highest_useful(item: Record, table: Floats) -> float:
    """Above this R nothing is ever short, so more only costs."""
    return np.ceil(item.origin + item.step * (len(table) - 1) + undershoot(item))


@inlined
def _may_reach(
    item: Record, table: Floats, shortage: float, end: float, most: float, best: Best
) -> bool:
    """Whether some Q may cost as little as the best policy so far.

    The numerator, less that cost times the denominator, curves upwards by CH or more. So its value
    and slope at one Q often settle the question.
    """
    cost, quantity = best[0], min(best[2], most)
    for _ in range(2):
        value, slope = numerator(item, table, shortage, end, quantity)
        value, slope = value - cost * (quantity + shortage), slope - cost
        if not value > 0:
            return True
        if (value - 1e-9 * abs(cost) * quantity) * 2 * item.holding > slope * slope:
            return False
        quantity -= item.q_step * np.rint(2 * slope / (item.holding + item.overflow) / item.q_step)
        quantity = min(max(quantity, item.q_low), most)
    return best_quantity(item, table, shortage, end, quantity, most)[0] <= cost


@inlined
def _may_beat(item: Record, table: Floats, low: float, high: float, best: Best) -> bool:
    """TC rises with `end`, which rises with R. ES falls with R, and a shortage raises TC unless
    TC exceeds the cost of missing every sale."""
    most_short, end = cycle_end(item, table, low)
    shortage = (
        cycle_end(item, table, high)[0] if best[0] <= item.mean * item.shortage else most_short
    )
    return _may_reach(item, table, shortage, end, most_quantity(item, low), best)


@inlined
def _try(item: Record, table: Floats, point: float, best: Best) -> Best:
    (shortage, end), most = cycle_end(item, table, point), most_quantity(item, point)
    if not _may_reach(item, table, shortage, end, most, best):
        return best
    cost, quantity = best_quantity(item, table, shortage, end, best[2], most)
    return (cost, point, quantity) if (cost, point) < (best[0], best[1]) else best


@compiled
def _sweep(item: Record, table: Floats, least: float) -> Best:
    most = max(least, min(item.r_high, highest_useful(item, table)))
    finest = max(1.0, np.floor((most - least) * _FINEST_SHARE))
    best = _try(item, table, most, _try(item, table, least, (np.inf, least, item.q_low)))
    # Breadth first, so that a good policy is known early and rules out more.
    ranges = [(least, most)]
    for low, high in ranges:
        if high - low <= finest:
            continue
        if _may_beat(item, table, low + 1, high - 1, best):
            middle = np.floor((low + high) / 2)
            best = _try(item, table, middle, best)
            ranges.append((low, middle))
            ranges.append((middle, high))
    while finest > 1:
        finest = np.ceil(finest / 2)
        for point in (best[1] - finest, best[1] + finest):
            best = _try(item, table, min(max(point, least), most), best)
    return best


@compiled
def covering_point(item: Record) -> float:
    """The least R with r ≥ μ, or the nearest that the ceiling leaves. Flags the item for either."""
    point = np.ceil((lead_time_mean(item) + undershoot(item)) * (1 - 1e-12))
    item.flags |= NEGATIVE_STOCK if point + item.q_low <= item.ceiling else LIMITS_CONFLICT
    return min(point, item.ceiling - item.q_low)


@compiled
def has_negative_stock(item: Record, table: Floats, point: float, quantity: float) -> bool:
    """Whether EOH < 0, where the formula pays for having no stock, and R is free to mend that."""
    end = cycle_end(item, table, point)[1]
    return item.r_low < item.r_high and mean_on_hand(item, end, quantity) < -1e-9 * quantity


@kernel
def sweep(items: Records, arrays: Arrays, results: Records) -> None:
    """Write each item's R and Q, and set or clear its flag for negative stock."""
    for row in range(len(items)):
        item, table = items[row], table_of(items[row], arrays)
        item.flags &= ~NEGATIVE_STOCK
        _, point, quantity = _sweep(item, table, item.r_low)
        if has_negative_stock(item, table, point, quantity):
            _, point, quantity = _sweep(item, table, covering_point(item))
        results[row].reorder_point, results[row].order_quantity = point, quantity
