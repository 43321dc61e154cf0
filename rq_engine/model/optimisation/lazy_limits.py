"""Imposes a limit only once a policy breaks it, as solvers do with lazy constraints.

A search by simulation ends somewhere else if its range changes. Solving without the limits first
means that one which the policy does not reach changes nothing at all. Where there is a shortage
cost, a service target is such a limit too.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rq_engine.domain.models import MODELS
from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.limits import fit_under_ceiling
from rq_engine.model.optimisation.price_breaks import optimise_prices, purchases, take_outcome
from rq_engine.model.optimisation.steps import Chosen, is_free, needs_simulation, optimise
from rq_engine.model.records import (
    MAX_POLICY_UNITS,
    MAX_STOCK_BINDS,
    MIN_STOCK_BINDS,
    MISSES_TARGET,
    ORDER_RULES_BIND,
    SHELF_LIFE_BINDS,
    TARGET_BINDS,
    Floats,
    Records,
)

_TARGETS = ("target_fill", "target_cycle")
_LIMITS = (_TARGETS, ("q_low",), ("q_high",), ("r_low",), ("ceiling",), ("capacity",))
"""The fields that hold each limit, in the order in which broken ones are imposed."""
_SERVICE_STEP = 0.005  # A policy this far above its target is not held there by it.


class Limited(NamedTuple):
    results: Records
    binding: NDArray[np.int64]
    """The flags of the limits that had to be imposed."""
    is_cramped: Chosen
    """Whether the item's own space is among those limits."""
    unlimited: Records
    """The results without any limit. NaN where that policy does not fit the item's own space."""
    unlimited_purchases: Floats


def optimise_within_limits(
    items: Records,
    fitted: FittedBatch,
    method: str,
    pinned: Chosen,
    is_cramped: Chosen | bool = False,
) -> Limited:
    """As `optimise_prices`, for items whose ranges are not yet fitted under their ceilings.

    Args:
        is_cramped: Where space is known to bind, which spares the solve without it.
    """
    lifted = _liftable(items, fitted, pinned)
    lifted[:, -1] &= np.logical_not(is_cramped)
    strict = items.copy()
    fit_under_ceiling(strict)
    items["flags"], items["ceiling"] = strict["flags"], strict["ceiling"]
    given, liftable = items.copy(), lifted.copy()

    def solve(rows: Chosen, without: Chosen) -> tuple[Records, Records]:
        trial = _without(given[rows], without[rows])
        found = optimise_prices(trial, fitted, method)
        for name in _TARGETS:
            trial[name] = given[name][rows]
        # A target asks for a finer estimate, which has the last word on whether it is reached.
        if (reached := without[rows, 0] & (_slack(trial, found)[:, 0] >= 0)).any():
            found[reached] = _costed(trial[reached], found[reached], fitted)
        return trial, found

    solved, results = solve(np.ones(len(items), bool), lifted)
    unlimited, unlimited_purchases = results.copy(), purchases(solved)
    broken = _broken(given, results, lifted)
    unlimited[broken[:, -1]] = np.nan
    while broken.any():
        rows = np.logical_or.reduce(broken, axis=1)
        lifted[rows, broken[rows].argmax(axis=1)] = False
        solved[rows], results[rows] = solve(rows, lifted)
        broken = _broken(given, results, lifted)
    for limit in range(len(_LIMITS) - 1):  # A later limit may have made an earlier one needless.
        imposed = liftable & ~lifted
        rows = imposed[:, limit] & (imposed.sum(axis=1) > 1)
        if rows.any() and (rows := rows & (_slack(given, results)[:, limit] >= 1)).any():
            fewer = lifted | (np.arange(len(_LIMITS)) == limit)
            trial, found = solve(rows, fewer)
            is_kept = ~_broken(given[rows], found, fewer[rows]).any(axis=1)
            rows[rows] = is_kept
            solved[rows], results[rows], lifted[rows] = trial[is_kept], found[is_kept], fewer[rows]
    take_outcome(items, solved)
    imposed = liftable & ~lifted
    binding = _flags(items, results, imposed)
    return Limited(results, binding, imposed[:, -1], unlimited, unlimited_purchases)


def _costed(items: Records, results: Records, fitted: FittedBatch) -> Records:
    items["r_low"] = items["r_high"] = results["reorder_point"]
    items["q_low"] = items["q_high"] = results["order_quantity"]
    return optimise(items, fitted, "sweep")


def _liftable(items: Records, fitted: FittedBatch, pinned: Chosen) -> Chosen:
    """A column for each of _LIMITS: whether the item has it, and it is no pin."""
    is_q_free = ~pinned | (items["q_low"] < items["q_high"])
    has_choice = ~pinned | is_free(items)
    # The formula's optimum is exact, so ample space cannot move it; and it stands if it reaches
    # the targets.
    is_searched = (items["shortage_price"] != 0) | (not MODELS[fitted.model].uses_formula)
    has_target = items["target_fill"] + items["target_cycle"] > 0
    return np.column_stack(
        [
            has_choice & has_target & items["has_shortage_cost"] & is_searched,
            is_q_free & (items["q_low"] > items["q_step"]),
            is_q_free & (items["q_high"] + items["q_step"] <= MAX_POLICY_UNITS),
            (items["r_low"] < items["r_high"]) & (items["r_low"] > 0),
            has_choice & (items["ceiling"] < np.inf),
            has_choice & (items["capacity"] < np.inf) & (is_searched | needs_simulation(items)),
        ]
    )


def _without(items: Records, lifted: Chosen) -> Records:
    step = items["q_step"]
    loosest = 0, step, step * np.floor(MAX_POLICY_UNITS / step), 0, np.inf, np.inf
    for names, value, where in zip(_LIMITS, loosest, lifted.T, strict=True):
        for name in names:
            items[name] = np.where(where, value, items[name])
    fit_under_ceiling(items)
    return items


def _slack(items: Records, results: Records) -> Floats:
    """How many steps each policy is inside each of _LIMITS."""
    point, quantity, step = results["reorder_point"], results["order_quantity"], items["q_step"]
    fill = results["expected_fill_rate"] - items["target_fill"]
    cycle = results["expected_cycle_service_level"] - items["target_cycle"]
    return np.column_stack(
        [
            np.fmin(fill, cycle) / _SERVICE_STEP,
            (quantity - items["q_low"]) / step,
            (items["q_high"] - quantity) / step,
            point - items["r_low"],
            items["ceiling"] - point - quantity,
            items["capacity"] - point - quantity,
        ]
    )


def _broken(items: Records, results: Records, lifted: Chosen) -> Chosen:
    """The lifted limits that each policy breaks; all of them, if it could not be solved."""
    return lifted & ~(_slack(items, results) >= 0)


def _flags(items: Records, results: Records, imposed: Chosen) -> NDArray[np.int64]:
    target, least_order, largest_order, floor, ceiling, _ = imposed.T
    lot_expires = items["loses_sales"] & (items["q_high"] + items["q_step"] > items["shelf_lot"])
    stock_expires = items["shelf_ceiling"] <= items["ceiling"]
    return (
        (target & (items["flags"] & MISSES_TARGET == 0)) * TARGET_BINDS
        | least_order * ORDER_RULES_BIND
        | largest_order * np.where(lot_expires, SHELF_LIFE_BINDS, ORDER_RULES_BIND)
        | (floor & (results["reorder_point"] == items["r_low"])) * MIN_STOCK_BINDS
        | ceiling * np.where(stock_expires, SHELF_LIFE_BINDS, MAX_STOCK_BINDS)
    )
