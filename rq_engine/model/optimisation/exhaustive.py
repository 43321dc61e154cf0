"""Tries every allowed policy, as the paper did to check its method. For small problems."""

import math

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.loss_function import table_of
from rq_engine.model.evaluation.formula import cycle_end, lead_time_mean, numerator, undershoot
from rq_engine.model.optimisation.sweep import covering_point, has_negative_stock, highest_useful
from rq_engine.model.records import Arrays, Floats, Record, Records

MOST_POLICIES = 500_000_000
TOO_MANY_POLICIES = -1
"""The fault of an item that has more."""


@compiled
def _enumerate(item: Record, table: Floats, least: float) -> tuple[float, float]:
    most = max(least, min(item.r_high, highest_useful(item, table)))
    # The slope of TC in Q is positive above this, whatever R is.
    worst = lead_time_mean(item) + undershoot(item)
    per_cycle = item.ordering + item.shortage * worst
    ample = math.sqrt(2 * item.mean * per_cycle / item.holding) + 2 * worst + item.q_step
    quantities = np.floor(min(ample, item.q_high - item.q_low) / item.q_step) + 1
    if not (most - least + 1) * quantities <= MOST_POLICIES:
        item.fault = TOO_MANY_POLICIES
        return np.nan, np.nan
    lowest, best = np.inf, (least, item.q_low)
    for above_least in range(int(most - least) + 1):
        shortage, end = cycle_end(item, table, least + above_least)
        for packs in range(int(quantities)):
            quantity = item.q_low + packs * item.q_step
            cost = numerator(item, table, shortage, end, quantity)[0] / (quantity + shortage)
            if cost < lowest and least + above_least + quantity <= item.ceiling:
                lowest, best = cost, (least + above_least, quantity)
    return best


@kernel
def exhaust(items: Records, arrays: Arrays, results: Records) -> None:
    """Write each item's R and Q."""
    for row in range(len(items)):
        item, table = items[row], table_of(items[row], arrays)
        point, quantity = _enumerate(item, table, item.r_low)
        if has_negative_stock(item, table, point, quantity):
            point, quantity = _enumerate(item, table, covering_point(item))
        results[row].reorder_point, results[row].order_quantity = point, quantity
