"""What the optimisers share. A step is a kernel that fills in results for items."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rq_engine.domain.models import MODELS
from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.evaluation.estimate import expect
from rq_engine.model.optimisation.search import search
from rq_engine.model.records import (
    COLUMNS,
    LIMITS_CONFLICT,
    MISSES_TARGET,
    RESULT,
    TARGET_BINDS,
    Arrays,
    Records,
)

Chosen = NDArray[np.bool_]
Step = Callable[[Records, Arrays, Records], Any]


def blank_results(size: int) -> Records:
    return np.full(size * len(COLUMNS), np.nan).view(RESULT)


def needs_simulation(items: Records) -> Chosen:
    """Whether it has a service target, its own or a shared one, which no formula can judge."""
    return (items["target_fill"] + items["target_cycle"] > 0) | (items["shortage_price"] != 0)


def is_free(items: Records) -> Chosen:
    """Whether there is more than one policy to choose from."""
    return (items["r_low"] < items["r_high"]) | (items["q_low"] < items["q_high"])


def apply(step: Step, where: Chosen, items: Records, arrays: Arrays, results: Records) -> None:
    """A kernel that no item needs is not called, and so never compiled."""
    count = np.count_nonzero(where)
    if count and count == len(items):
        step(items, arrays, results)
    elif count:
        some_items, some_results = items[where], results[where]
        step(some_items, arrays, some_results)
        items[where], results[where] = some_items, some_results


def misses_target(items: Records, results: Records) -> Chosen:
    """Whether each result is below a service target. False for a row that is not simulated."""
    return (results["expected_fill_rate"] < items["target_fill"]) | (
        results["expected_cycle_service_level"] < items["target_cycle"]
    )


def _search_without_targets(items: Records, arrays: Arrays, results: Records) -> None:
    free = items.copy()
    free["target_fill"] = free["target_cycle"] = 0
    search(free, arrays, results)


def search_and_check(
    items: Records, arrays: Arrays, results: Records, searched: Chosen, checked: Chosen
) -> None:
    """Optimise the `searched` rows by simulation; simulate the `checked`; flag missed targets."""
    apply(search, searched, items, arrays, results)
    # No Q can make up for a pinned R that is too low: then Q is chosen for its cost.
    is_stuck = searched & (items["r_low"] == items["r_high"]) & misses_target(items, results)
    apply(_search_without_targets, is_stuck, items, arrays, results)
    apply(expect, checked, items, arrays, results)
    missed = misses_target(items, results)
    items["flags"][missed] = items["flags"][missed] & ~TARGET_BINDS | MISSES_TARGET
    is_full = results["reorder_point"] + results["order_quantity"] >= items["ceiling"]
    items["flags"][missed & is_full] |= LIMITS_CONFLICT


def optimise(items: Records, fitted: FittedBatch, method: str) -> Records:
    """Hand the items to their model's optimiser."""
    if not len(items):
        return blank_results(0)
    return MODELS[fitted.model].load_optimiser().optimise(items, fitted.arrays, method)
