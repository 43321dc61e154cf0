"""The paper's own method (section 3.7): solve for R and for Q in turn, while TC improves."""

import math

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.loss_function import above, below, table_of
from rq_engine.model.evaluation.formula import cycle_end, numerator, total_cost, undershoot
from rq_engine.model.optimisation.steps import apply
from rq_engine.model.optimisation.sweep import (
    best_quantity,
    covering_point,
    has_negative_stock,
    highest_useful,
    sweep,
)
from rq_engine.model.records import Arrays, Floats, Record, Records

MOST_STEPS = 200  # Only a guard: it stops as soon as TC no longer falls.
_MOST_POINTS = 20_000
"""A wider range of R is scanned in strides."""


@compiled
def _new_point(item: Record, table: Floats, point: float, quantity: float) -> float:
    """Equation 11: the R at which TC would be level in R, were ES, PS, EO and PO to stay put."""
    shortage, end = cycle_end(item, table, point)
    chance = above(item, table, point - undershoot(item))[1]
    if chance == 0:
        return -np.inf
    overflow, overflow_chance = below(item, table, quantity + end - item.capacity)
    kept = 1 - chance if item.loses_sales else 1.0
    premium = item.overflow - item.holding
    margin = item.mean * item.shortage * chance
    margin -= kept * (item.holding * quantity + premium * overflow * overflow_chance)
    a = (quantity + shortage) * margin / (chance * item.holding * quantity)
    b = numerator(item, table, shortage, end, quantity)[0] / (item.holding * quantity) - point
    return a - b


@compiled
def _solve_for_point(item: Record, table: Floats, least: float, quantity: float) -> float:
    """Step 2. Equation 11 also holds where TC peaks, so only a fall and then a rise counts."""
    most = max(least, min(item.r_high, highest_useful(item, table)))
    stride = max(np.ceil((most - least) / _MOST_POINTS), 1.0)
    best, lowest, last_move = least, np.inf, np.inf
    for k in range(int(np.ceil((most - least) / stride)) + 1):
        point = min(least + k * stride, most)
        move = _new_point(item, table, point, quantity) - point
        if last_move > 0 and (move <= 0 or point == most):
            is_past = last_move < -move and move > -np.inf
            root = max(point - stride, least) if is_past else point
            cost = total_cost(item, table, root, quantity)
            if cost < lowest:
                best, lowest = root, cost
        last_move = move
    return best


@compiled
def _iterate(item: Record, table: Floats, least: float, trace: Floats) -> int:
    lot_size = math.sqrt(2 * item.mean * item.ordering / item.holding)
    quantity = item.q_step * np.floor(lot_size / item.q_step + 0.5)
    quantity = min(max(quantity, item.q_low), item.q_high)
    trace[0, 0], trace[0, 1], trace[0, 2] = np.nan, quantity, np.nan
    for step in range(1, MOST_STEPS):
        point = _solve_for_point(item, table, least, quantity)
        shortage, end = cycle_end(item, table, point)
        # Step 3. Equation 9 is equation 8 solved for Q, and that has one root.
        cost, quantity = best_quantity(item, table, shortage, end, quantity, item.q_high)
        if step > 1 and not cost < trace[step - 1, 2]:
            return step
        trace[step, 0], trace[step, 1], trace[step, 2] = point, quantity, cost
    return MOST_STEPS


@kernel
def iterate_and_trace(items: Records, arrays: Arrays, results: Records, trace: Floats) -> int:
    """Write each item's R and Q. The last item's steps, as (R, Q, TC), stay in `trace`, which has
    MOST_STEPS rows. Returns how many there are."""
    steps = 0
    for row in range(len(items)):
        item, table = items[row], table_of(items[row], arrays)
        steps = _iterate(item, table, item.r_low, trace)
        if has_negative_stock(item, table, trace[steps - 1, 0], trace[steps - 1, 1]):
            steps = _iterate(item, table, covering_point(item), trace)
        results[row].reorder_point = trace[steps - 1, 0]
        results[row].order_quantity = trace[steps - 1, 1]
    return steps


def iterate(items: Records, arrays: Arrays, results: Records) -> None:
    """Write each item's R and Q. Moving one at a time cannot follow a ceiling for their sum, so
    an item that ends above its ceiling is swept."""
    iterate_and_trace(items, arrays, results, np.empty((MOST_STEPS, 3)))
    is_above = results["reorder_point"] + results["order_quantity"] > items["ceiling"]
    apply(sweep, is_above, items, arrays, results)
