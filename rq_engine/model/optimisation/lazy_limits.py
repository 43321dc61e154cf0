"""Imposes a limit only once a policy breaks it, as solvers do with lazy constraints.

A search by simulation ends somewhere else if its range changes. Solving without the limits first
means that one which the policy does not reach changes nothing at all.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rq_engine.domain.models import MODELS
from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.limits import fit_under_ceiling
from rq_engine.model.optimisation.price_breaks import optimise_prices, purchases
from rq_engine.model.optimisation.steps import Chosen, needs_simulation
from rq_engine.model.records import (
    MAX_POLICY_UNITS,
    MAX_STOCK_BINDS,
    MIN_STOCK_BINDS,
    ORDER_RULES_BIND,
    SHELF_LIFE_BINDS,
    Floats,
    Records,
)

_LIMITS = ("q_low", "q_high", "r_low", "ceiling", "capacity")
"""The fields that hold limits, in the order in which broken ones are imposed."""


class Limited(NamedTuple):
    results: Records
    binding: NDArray[np.int64]
    """The flags of the limits that had to be imposed."""
    unlimited: Records
    """The results without any limit. NaN where that policy does not fit the item's own space."""
    unlimited_purchases: Floats


def optimise_within_limits(
    items: Records, fitted: FittedBatch, method: str, pinned: Chosen
) -> Limited:
    """As `optimise_prices`, for items whose ranges are not yet fitted under their ceilings."""
    lifted = _liftable(items, fitted, pinned)
    strict = items.copy()
    fit_under_ceiling(strict)
    items["flags"], items["ceiling"] = strict["flags"], strict["ceiling"]
    given, could_bind, rows = items.copy(), lifted.copy(), np.arange(len(items))

    def solve(rows: NDArray[np.int64]) -> Records:
        trial = _without(given[rows], lifted[rows])
        found = optimise_prices(trial, fitted, method)
        for name in ("unit_cost", "holding", "overflow", "flags", "fault"):
            items[name][rows] = trial[name]
        return found

    results = solve(rows)
    unlimited, unlimited_purchases = results.copy(), purchases(items)
    broken = lifted & ~_keeps(given, results)
    unlimited[broken[:, -1]] = np.nan
    while len(rows := np.flatnonzero(broken.any(axis=1))):
        lifted[rows, broken[rows].argmax(axis=1)] = False
        results[rows] = solve(rows)
        broken = lifted & ~_keeps(given, results)
    binding = _flags(given, results, could_bind & ~lifted)
    return Limited(results, binding, unlimited, unlimited_purchases)


def _liftable(items: Records, fitted: FittedBatch, pinned: Chosen) -> Chosen:
    """A column for each of _LIMITS: whether the item has it, and it is no pin."""
    is_r_free = items["r_low"] < items["r_high"]
    is_q_free = ~pinned | (items["q_low"] < items["q_high"])
    # The formula's optimum is exact, so it needs no second solve to ignore ample space.
    is_searched = needs_simulation(items) | (not MODELS[fitted.model].uses_formula)
    return np.column_stack(
        [
            is_q_free & (items["q_low"] > items["q_step"]),
            is_q_free & (items["q_high"] + items["q_step"] <= MAX_POLICY_UNITS),
            is_r_free & (items["r_low"] > 0),
            (is_r_free | is_q_free) & (items["ceiling"] < np.inf),
            (is_r_free | is_q_free) & (items["capacity"] < np.inf) & is_searched,
        ]
    )


def _without(items: Records, lifted: Chosen) -> Records:
    step = items["q_step"]
    loosest = step, step * np.floor(MAX_POLICY_UNITS / step), 0, np.inf, np.inf
    for name, value, where in zip(_LIMITS, loosest, lifted.T, strict=True):
        items[name] = np.where(where, value, items[name])
    fit_under_ceiling(items)
    return items


def _keeps(items: Records, results: Records) -> Chosen:
    """A column for each of _LIMITS. A row that could not be solved keeps none."""
    point, quantity = results["reorder_point"], results["order_quantity"]
    return np.column_stack(
        [
            quantity >= items["q_low"],
            quantity <= items["q_high"],
            point >= items["r_low"],
            point + quantity <= items["ceiling"],
            point + quantity <= items["capacity"],
        ]
    )


def _flags(items: Records, results: Records, imposed: Chosen) -> NDArray[np.int64]:
    least_order, largest_order, floor, ceiling, _ = imposed.T
    lot_expires = items["loses_sales"] & (items["q_high"] + items["q_step"] > items["shelf_lot"])
    stock_expires = items["shelf_ceiling"] <= items["ceiling"]
    return (
        least_order * ORDER_RULES_BIND
        | largest_order * np.where(lot_expires, SHELF_LIFE_BINDS, ORDER_RULES_BIND)
        | (floor & (results["reorder_point"] == items["r_low"])) * MIN_STOCK_BINDS
        | ceiling * np.where(stock_expires, SHELF_LIFE_BINDS, MAX_STOCK_BINDS)
    )
