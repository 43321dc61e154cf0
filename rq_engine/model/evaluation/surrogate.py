"""A quick estimate of what any policy really does, from sampled demand over lead times.

With backlog, the position y after a review is uniform on R+1 … R+Q. If X0 is the demand of a lead
time, X1 that of a lead time and a review period, and H that up to a random moment between them:

    shortage = (E[(X1 − y)+] − E[(X0 − y)+]) / T        stock    = E[(y − H)+]
    orders   = E[min(D_T, Q)] / (Q·T)                   overflow = E[(y − W − H)+]

Tables of sums over y give any (R, Q) in constant time. This is exact for periodic review if orders
cannot overtake. For the rest it only has the right shape, and the search corrects it by simulation.
"""

from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled, hot, integer
from rq_engine.model.demand.sampling import add_mass, grid_for, running_totals, total_at
from rq_engine.model.random_numbers import GOLDEN, uniform
from rq_engine.model.records import Arrays, Floats, Record
from rq_engine.model.simd import LANES

_MOST_POINTS = 2_048  # Of each table's grid.
_INSTANT = 0.25
"""The review period that stands for continuous review."""
_SHORT, _HELD, _REVIEWED = range(3)


class Surrogate(NamedTuple):
    step: float
    grain: float
    """The spacing of the positions that occur; 0 if demand is fractional."""
    loss: Floats
    """Three tables, interleaved: the shortage at y, E[(H − y)+] and E[(D_T − y)+]."""
    beyond: Floats
    """Their integrals from y up."""


@compiled
def effective_deviation(item: Record, lead: Floats, quantity: float) -> float:
    """The share of the lead time's deviation that is left when orders of Q overtake each other.

    With an order every c periods, what is outstanding varies as if the lead time's variance were
    c · Σ F(l)·(1 − F(l)).
    """
    cycle, variance = quantity / item.mean, 0.0
    if item.is_periodic:
        cycle = max(cycle, item.review + item.variance / item.mean**2)
    for chance in lead:
        variance += cycle * chance * (1 - chance)
    return np.sqrt(variance / item.lead_variance) if variance < item.lead_variance else 1.0


@compiled
def build_surrogate(item: Record, arrays: Arrays, lead_scale: float) -> Surrogate:
    """`lead_scale` shrinks the lead times towards their mean; 1 leaves them as they are."""
    totals, waits = running_totals(item, arrays)
    span = item.lead_size + item.review
    step, size = grid_for(item, totals, span, integer(_MOST_POINTS))
    review = item.review * 1.0 if item.is_periodic else _INSTANT
    loss, beyond = np.zeros(3 * size), np.zeros(3 * size)
    periods = range(0, len(waits) - span, 2)
    mass, per_step = 1 / (len(periods) * LANES), 1 / step
    least_unit = min(per_step, 1.0)
    for period in periods:
        share = period * GOLDEN - np.floor(period * GOLDEN)
        start = period + (0.0 if item.is_periodic else share)
        wait = waits[period] * 1.0
        if lead_scale < 1:
            wait = item.lead_mean + lead_scale * (wait - item.lead_mean)
        if item.is_periodic:
            wait = np.floor(wait + uniform(period))
        early = start + wait
        if not item.is_periodic:
            early = max(early - _INSTANT / 2, start)
        held = early + (np.floor(share * (review + 1)) if review > 1 else share >= 0.5)
        if not item.is_periodic:
            held = start + wait
        for lane in range(LANES):
            before = total_at(totals, start, lane)
            low = (total_at(totals, early, lane) - before) * per_step
            high = (total_at(totals, early + review, lane) - before) * per_step
            rate = mass / review
            if not item.is_periodic and wait == 0:  # Each unit is replaced as it sells.
                rate, high = rate * high / least_unit, least_unit
            add_mass(loss, low, 3, _SHORT, -rate)
            add_mass(loss, high, 3, _SHORT, rate)
            add_mass(loss, (total_at(totals, held, lane) - before) * per_step, 3, _HELD, mass)
            if item.is_periodic:
                add_mass(loss, high - low, 3, _REVIEWED, mass)
    for table in range(3):
        loss[3 + table] += 1e-15  # An item that hardly sells may have no sale in the sample.
        tail = value = area = 0.0
        for at in range(3 * size - 3 + table, -1, -3):
            area += step * (value + tail * step / 2)
            value += tail * step
            tail += loss[at]
            loss[at], beyond[at] = value, area
    return Surrogate(step, 1.0 * item.is_whole, loss, beyond)


@hot
def _look_up(surrogate: Surrogate, table: int, x: float) -> tuple[float, float]:
    """A table's value at x ≥ 0, and its sum over the positions above x, times their spacing."""
    step, grain, loss, beyond = surrogate
    place = min(x * (1 / step), len(loss) // 3 - 1.5)
    k = int(place)
    at = np.uint64(3 * k + table)
    value = loss[at] + (place - k) * (loss[at + np.uint64(3)] - loss[at])
    return value, beyond[at] - (place - k) * step * (loss[at] + value) / 2 - grain * value / 2


@hot
def _stock(surrogate: Surrogate, low: float, high: float) -> float:
    """The sum of E[(y − H)+] over the positions above `low` up to `high`, times their spacing."""
    if high <= 0:
        return 0.0
    low = max(low, 0.0)
    net = (high - low) * ((low + high + surrogate.grain) / 2 - surrogate.loss[_HELD])
    return max(net + _look_up(surrogate, _HELD, low)[1] - _look_up(surrogate, _HELD, high)[1], 0.0)


@hot
def highest_point(surrogate: Surrogate) -> float:
    """Above this R, no sampled demand is ever short."""
    return np.ceil(surrogate.step * (len(surrogate.loss) // 3 - 2))


@hot
def predict(
    item: Record, surrogate: Surrogate, point: float, quantity: float
) -> tuple[float, float, float]:
    """The cost per period without shortages, and the shares of demand and of cycles short."""
    low, low_sum = _look_up(surrogate, _SHORT, point)
    high, high_sum = _look_up(surrogate, _SHORT, point + quantity)
    per_unit, per_mean, top = 1 / quantity, 1 / surrogate.loss[_SHORT], point + quantity
    short = min(max((low_sum - high_sum) * per_unit * per_mean, 0.0), 1.0)
    batches = 1.0  # The share of the batches of Q that start an order.
    if item.is_periodic:
        batches -= _look_up(surrogate, _REVIEWED, quantity)[0] / surrogate.loss[_REVIEWED]
    # A cycle is short if the stock runs out in it, or has not come back since it last did.
    short_cycles = min(max((low - high) / batches, low, 0.0) * per_mean, 1.0)
    ordering = item.ordering * item.mean * per_unit * batches
    stock = _stock(surrogate, point, top) * per_unit
    overflow = _stock(surrogate, point - item.capacity, top - item.capacity) * per_unit
    if item.loses_sales:
        # A lost unit stays on the shelf, so each cycle starts higher and lasts longer.
        longer = short * (1 - short)
        fullest = max(quantity + _stock(surrogate, point, point + 1) - longer * quantity / 2, 0.0)
        stock = (stock + longer * fullest) / (1 + longer)
        overflow = (overflow + longer * max(fullest - item.capacity, 0.0)) / (1 + longer)
        short /= 1 + longer
        ordering *= 1 - short
    running = ordering + item.holding * stock + (item.overflow - item.holding) * overflow
    return running, short, short_cycles
