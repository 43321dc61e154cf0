"""Chooses, for each item, the search that its model, pins and targets call for."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.adaptive.search import search
from rq_engine.model.fitting import FittedBatch
from rq_engine.model.inputs import MAX_POLICY_UNITS, Floats
from rq_engine.model.paper.exhaustive import exhaust
from rq_engine.model.paper.formula import describe
from rq_engine.model.paper.iteration import MOST_STEPS, iterate
from rq_engine.model.paper.sweep import sweep
from rq_engine.model.records import (
    COLUMNS,
    MISSES_TARGET,
    NEGATIVE_STOCK,
    ORDER_RULES_BIND,
    RESULT,
    TARGET_BINDS,
    Arrays,
    Records,
)
from rq_engine.model.simulation.estimate import expect

Mask = NDArray[np.bool_]
Step = Callable[[Records, Arrays, Records], Any]

_METHODS: dict[str, Step] = {
    "sweep": sweep,
    "iteration": lambda *batch: iterate(batch[0], batch[1], batch[2], np.empty((MOST_STEPS, 3))),
    "exhaustive": exhaust,
}


def blank_results(size: int) -> Records:
    return np.full(size * len(COLUMNS), np.nan).view(RESULT)


def allows(items: Records, quantity: Floats) -> Mask:
    """Whether each item's order rules allow its quantity."""
    in_range = (quantity >= items["q_low"]) & (quantity <= items["q_high"])
    return in_range & (quantity % np.maximum(items["q_step"], 1) == 0)


def has_target(items: Records) -> Mask:
    return items["target_fill"] + items["target_cycle"] > 0


def _apply(step: Step, where: Mask, items: Records, arrays: Arrays, results: Records) -> None:
    """A kernel that no item needs is not called, and so never compiled."""
    count = np.count_nonzero(where)
    if count and count == len(items):
        step(items, arrays, results)
    elif count:
        some_items, some_results = items[where], results[where]
        step(some_items, arrays, some_results)
        items[where], results[where] = some_items, some_results


def _misses(items: Records, results: Records) -> Mask:
    """Rows that have not been simulated do not."""
    return (results["expected_fill_rate"] < items["target_fill"]) | (
        results["expected_cycle_service_level"] < items["target_cycle"]
    )


def _search_without_targets(items: Records, arrays: Arrays, results: Records) -> None:
    free = items.copy()
    free["target_fill"] = free["target_cycle"] = 0
    search(free, arrays, results)


def _meet_targets(items: Records, fitted: FittedBatch, results: Records) -> None:
    """The paper's policy stands if it reaches the targets; else the real cost is minimised."""
    arrays, targeted = fitted.arrays, has_target(items)
    is_free = (items["r_low"] < items["r_high"]) | (items["q_low"] < items["q_high"])
    if fitted.model == "paper":
        priced = items["has_shortage_cost"]
        _apply(expect, targeted & priced, items, arrays, results)
        searched = targeted & is_free & (~priced | _misses(items, results))
        items["flags"][searched] = items["flags"][searched] & ~NEGATIVE_STOCK | TARGET_BINDS
    else:
        searched = is_free
        items["flags"][searched & ~items["has_shortage_cost"]] |= TARGET_BINDS
    _apply(search, searched, items, arrays, results)
    # No Q can make up for a pinned R that is too low: then Q is chosen for its cost.
    _apply(_search_without_targets, searched & _misses(items, results), items, arrays, results)
    _apply(expect, targeted | (fitted.model == "adaptive"), items, arrays, results)
    missed = _misses(items, results)
    items["flags"][missed] = items["flags"][missed] & ~TARGET_BINDS | MISSES_TARGET


def _restate_by_simulation(results: Records) -> None:
    """The adaptive model's own cost is the simulated one, and so are its cycles."""
    results["model_cost_per_period"] = results["expected_cost_per_period"]
    results["cycle_length_periods"] = length = 1 / np.maximum(
        results["expected_orders_per_period"], 1e-300
    )
    for part in ("ordering", "shortage", "holding", "overflow"):
        results[f"{part}_cost_per_cycle"] = results[f"expected_{part}_cost_per_period"] * length
    results["stockout_probability"] = 1 - results["expected_cycle_service_level"]


def optimise(items: Records, fitted: FittedBatch, method: str, expected: bool) -> Records:
    """Each item's best allowed policy, with its figures. Sets the items' flags."""
    results, arrays = blank_results(len(items)), fitted.arrays
    if not len(items):
        return results
    if fitted.model == "paper":
        _METHODS[method](items, arrays, results)
    else:
        results["reorder_point"], results["order_quantity"] = items["r_low"], items["q_low"]
    if fitted.model == "adaptive" or (fitted.has_rules and has_target(items).any()):
        _meet_targets(items, fitted, results)
    if expected:
        expect(items, arrays, results)
    describe(items, arrays, results)
    if fitted.model == "adaptive":
        _restate_by_simulation(results)
        short = items["mean"] * (1 - results["expected_fill_rate"])
        results["shortage_units_per_cycle"] = short * results["cycle_length_periods"]
    return results


def price_constraints(
    items: Records, fitted: FittedBatch, method: str, results: Records, pinned: Mask
) -> None:
    """Solve the constrained items again without their constraints, and record the difference.

    Where there is no shortage cost, the target is the objective and stays.
    """
    results["constraint_cost_per_period"] = np.where(pinned, np.nan, 0.0)
    if not fitted.has_rules:
        return
    has_rules = (items["q_low"] > 1) | (items["q_high"] < MAX_POLICY_UNITS)
    has_binding_target = (items["flags"] & TARGET_BINDS > 0) & items["has_shortage_cost"]
    (rows,) = np.nonzero((has_rules | has_binding_target) & ~pinned)
    if not len(rows):
        return
    free = items[rows]
    free["q_step"], free["q_low"], free["q_high"] = 1, 1, MAX_POLICY_UNITS
    for target in ("target_fill", "target_cycle"):
        free[target][free["has_shortage_cost"]] = 0
    best, targeted = optimise(free, fitted, method, expected=False), has_target(items[rows])
    _apply(expect, targeted, free, fitted.arrays, best)
    by_model, in_truth = (
        results[name][rows] - best[name]
        for name in ("model_cost_per_period", "expected_cost_per_period")
    )
    is_ruled_out = ~allows(items[rows], best["order_quantity"])
    extra = np.fmax(np.where(targeted, in_truth, by_model), 0.0)
    extra *= is_ruled_out | has_binding_target[rows]
    results["constraint_cost_per_period"][rows] = extra
    items["flags"][rows[is_ruled_out & (extra > 0)]] |= ORDER_RULES_BIND
