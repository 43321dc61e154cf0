"""Checks each item's demand and lead time."""

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.records import (
    MAX_LEAD_PERIODS,
    MAX_QUANTITY,
    Arrays,
    Floats,
    Record,
    Records,
    lead_of,
    sample_of,
)

LEAST_MEAN = 1e-9
"""Units a period. A lower mean is the rounding error of cancelled sales, and counts as none."""
_BAD_QUANTITY, _NO_PERIODS, NO_DEMAND, _BAD_WEIGHTS, _BAD_LEAD, _LONG_LEAD = range(1, 7)
FAULTS = {
    _BAD_QUANTITY: f"demand must be from 0 to {MAX_QUANTITY:,.0f} in every period",
    _NO_PERIODS: "demand has no period to learn from",
    NO_DEMAND: "demand is zero throughout, so there is nothing to reorder",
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
    """Also notes whether it comes in whole units."""
    if not item.is_history and not _normalise(weights):
        return _BAD_WEIGHTS
    item.is_whole, observed, total = True, 0.0, 0.0
    for at in range(len(demand)):
        if not 0 <= demand[at] <= MAX_QUANTITY:
            return _BAD_QUANTITY
        item.is_whole &= demand[at] == np.floor(demand[at]) or weights[at] == 0
        observed, total = observed + weights[at], total + weights[at] * demand[at]
    if observed == 0:
        return _NO_PERIODS
    return NO_DEMAND if total < LEAST_MEAN * observed else 0


@kernel
def screen(items: Records, arrays: Arrays) -> None:
    """Give each item that cannot be solved its fault."""
    for item in items:
        item.fault = _screen_demand(item, *sample_of(item, arrays))
        item.fault = item.fault or _screen_lead_time(item, lead_of(item, arrays))
