"""Checks each item's demand and lead time, and sums them up."""

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.distribution import plan_grid
from rq_engine.model.inputs import MAX_LEAD_PERIODS, MAX_QUANTITY, Floats
from rq_engine.model.records import Arrays, Record, Records

_LEAST_MEAN = 1e-9
_BAD_QUANTITY, _NO_PERIODS, _NO_DEMAND, _BAD_WEIGHTS, _BAD_LEAD, _LONG_LEAD = range(1, 7)
FAULTS = {
    _BAD_QUANTITY: f"demand must be from 0 to {MAX_QUANTITY:,.0f} in every period",
    _NO_PERIODS: "demand has no period to learn from",
    _NO_DEMAND: "demand is zero throughout, so there is nothing to reorder",
    _BAD_WEIGHTS: "demand probabilities must be 0 or more and add up to 1",
    _BAD_LEAD: "lead_time probabilities must be 0 or more and add up to 1",
    _LONG_LEAD: f"lead_time must be at most {MAX_LEAD_PERIODS:,} periods",
}


@compiled
def _normalise(probabilities: Floats) -> bool:
    """Allow for probabilities that were rounded to a few digits; False if they are worse."""
    total = 0.0
    for probability in probabilities:
        if not probability >= 0:
            return False
        total += probability
    for k in range(len(probabilities)):
        probabilities[k] /= total
    return abs(total - 1) <= 0.0101


@compiled
def _screen_lead_time(item: Record, lead: Floats) -> int:
    """Also turns the probabilities into cumulative ones."""
    if not _normalise(lead):
        return _BAD_LEAD
    total = 0.0
    for periods in range(len(lead)):
        if lead[periods] > 0:
            item.lead_size = periods + 1
        item.lead_mean += periods * lead[periods]
        item.lead_variance += periods**2 * lead[periods]
        total += lead[periods]
        lead[periods] = total
    lead[item.lead_size - 1] = 1.0
    item.lead_variance -= item.lead_mean**2
    return _LONG_LEAD if item.lead_size > MAX_LEAD_PERIODS + 1 else 0


@compiled
def _screen_demand(item: Record, demand: Floats, weights: Floats) -> int:
    """Also closes up the periods that were excluded."""
    if not item.is_history and not _normalise(weights):
        return _BAD_WEIGHTS
    kept = 0
    for at in range(len(demand)):
        if item.is_history and np.isnan(demand[at]):
            continue
        if not 0 <= demand[at] <= MAX_QUANTITY:
            return _BAD_QUANTITY
        if weights[at] > 0:
            demand[kept], weights[kept] = demand[at], weights[at]
            kept += 1
    item.demand_size = kept
    if item.is_history:
        for at in range(kept):
            weights[at] = 1 / kept
    return 0 if kept else _NO_PERIODS


@compiled
def _common_unit(item: Record, demand: Floats) -> float:
    """The greatest common divisor of the quantities, whole or not; 0 if they have none."""
    unit, tolerance = item.largest, 0.5 if item.is_whole else item.largest * 1e-9
    for quantity in demand:
        while quantity > tolerance:
            unit, quantity = quantity, abs(unit - quantity * np.floor(unit / quantity + 0.5))
        if unit <= 2 * tolerance:
            break
    if item.is_whole:
        return unit
    unit = item.largest / np.floor(item.largest / unit + 0.5)
    for quantity in demand:
        if abs(quantity / unit - np.floor(quantity / unit + 0.5)) > 1e-7:
            return 0.0
    return unit


@compiled
def _summarise(item: Record, demand: Floats, weights: Floats) -> None:
    item.smallest, item.is_whole = np.inf, True
    for at in range(len(demand)):
        item.mean += weights[at] * demand[at]
        item.smallest = min(item.smallest, demand[at])
        item.largest = max(item.largest, demand[at])
        item.is_whole &= demand[at] == np.floor(demand[at])
    item.mean = min(max(item.mean, item.smallest), item.largest)
    for at in range(len(demand)):
        item.variance += weights[at] * (demand[at] - item.mean) ** 2


@kernel
def screen(items: Records, arrays: Arrays) -> None:
    """Give each item either a fault, or its summary and its grid."""
    for item in items:
        lead = arrays.lead[item.lead_at : item.lead_at + item.lead_size]
        demand = arrays.demand[item.demand_at : item.demand_at + item.demand_size]
        weights = arrays.weights[item.demand_at : item.demand_at + item.demand_size]
        item.fault = _screen_demand(item, demand, weights) or _screen_lead_time(item, lead)
        if item.fault:
            continue
        _summarise(item, demand[: item.demand_size], weights)
        if item.mean < _LEAST_MEAN:
            item.fault = _NO_DEMAND
            continue
        item.unit = _common_unit(item, demand[: item.demand_size])
        plan_grid(item, lead)
