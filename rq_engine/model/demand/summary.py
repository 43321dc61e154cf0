"""Sums up the sample that a demand model has left, and plans its table of lead-time demand."""

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.convolution import plan_grid
from rq_engine.model.demand.sampling import TABLE_POINTS
from rq_engine.model.demand.scenarios import round_to_pool
from rq_engine.model.records import Arrays, Floats, Record, Records, lead_of, sample_of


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
def _add_moments(item: Record, demand: Floats, weights: Floats) -> None:
    item.smallest = np.inf
    for at in range(len(demand)):
        for period in range(at, min(at + item.block, len(demand))):
            item.mean += weights[at] * demand[period] / item.block
        item.smallest = min(item.smallest, demand[at])
        item.largest = max(item.largest, demand[at])
    item.mean = min(max(item.mean, item.smallest), item.largest)
    for at in range(len(demand)):
        item.variance += weights[at] * (demand[at] - item.mean) ** 2


@kernel
def summarise(items: Records, arrays: Arrays) -> None:
    """Make each item's weights add up to 1, and give it its moments and its grid."""
    for item in items:
        if item.fault:
            continue
        demand, weights = sample_of(item, arrays)
        item.is_sampled = item.block > 1 or item.log_std > 0
        item.weighs_equally = item.is_history and not item.is_sampled
        total = 0.0
        for weight in weights:
            item.weighs_equally &= weight == weights[0]
            total += weight
        for at in range(len(weights) if item.is_history else 0):
            weights[at] /= total
        if item.is_sampled:
            round_to_pool(item, demand, weights)
        _add_moments(item, demand, weights)
        item.unit = 1.0 * item.is_whole if item.log_std > 0 else _common_unit(item, demand)
        if item.is_sampled:
            item.table_size = TABLE_POINTS
        else:
            plan_grid(item, lead_of(item, arrays))
