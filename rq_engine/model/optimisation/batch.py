"""Solves one case for the items of a fitted batch."""

import math
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rq_engine.domain.models import MODELS
from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.evaluation.estimate import expect
from rq_engine.model.limits import allows, cap_perishable_lots
from rq_engine.model.optimisation.constraint_cost import price_constraints
from rq_engine.model.optimisation.exhaustive import MOST_POLICIES, TOO_MANY_POLICIES
from rq_engine.model.optimisation.lazy_limits import optimise_within_limits
from rq_engine.model.optimisation.price_breaks import optimise_prices
from rq_engine.model.optimisation.pricing import leave_out_price
from rq_engine.model.problem import CASES, METHODS, one_of, switches
from rq_engine.model.records import (
    BREAKS_RULES,
    COLUMNS,
    FLAGS,
    ITEM,
    MAX_POLICY_UNITS,
    Floats,
    Records,
)

_IS_EXPECTED = np.array([name.startswith("expected_") for name in COLUMNS])
_SWITCHES = np.array([switches(*case) for case in CASES]).T
_TOO_MANY = f"exhaustive search is limited to {MOST_POLICIES:,} policies: use the method 'sweep'"
_OUT_OF_RANGE = "its costs and quantities are too far apart to compute with: check their units"


@dataclass(frozen=True, eq=False)
class Solutions:
    """Everything is aligned with the rows asked for, the keys of `errors` too."""

    figures: Floats
    """A row an item, with the COLUMNS."""
    flags: list[tuple[str, ...]]
    errors: dict[int, str]

    @cached_property
    def columns(self) -> dict[str, Floats]:
        return dict(zip(COLUMNS, self.figures.T.copy(), strict=True))


@cache
def _flag_names(bits: int) -> tuple[str, ...]:
    return tuple(name for bit, name in enumerate(FLAGS) if bits >> bit & 1)


def select(
    fitted: FittedBatch, review: str, stockout: str, rows: ArrayLike | None
) -> tuple[Records, dict[int, str]]:
    """A copy of the rows' records, set to the case, and the errors by position."""
    case = switches(review, stockout)
    if rows is None:
        items, errors = fitted.items.copy(), dict(fitted.errors)
    else:
        chosen = np.arange(len(fitted))[np.asarray(rows, dtype=np.int64)]
        items, known = fitted.items[chosen], fitted.errors
        errors = {at: known[row] for at, row in enumerate(chosen.tolist()) if row in known}
    items["is_periodic"], items["loses_sales"] = case
    if not case[0]:
        items["review"] = 1
    if fitted.rules:
        cap_perishable_lots(items)
    return items, errors


def _given(
    name: str, values: ArrayLike, least: int | None, size: int, errors: dict[int, str]
) -> tuple[NDArray[np.bool_], Floats]:
    """Where a usable value is given, and those values. Whole ones, if they have a `least`."""
    values = np.broadcast_to(np.asarray(values, dtype=np.float64), size)
    is_usable, needed = values >= 0, "0 or more"
    if least is not None:
        is_usable = (values >= least) & (values <= MAX_POLICY_UNITS) & (values == np.floor(values))
        needed = f"a whole number from {least} to {MAX_POLICY_UNITS:,.0f}"
    for at in np.flatnonzero(~is_usable & ~np.isnan(values)).tolist():
        errors.setdefault(at, f"{name} must be {needed}, not {values[at]:g}")
    return is_usable, values[is_usable]


def _pin(
    items: Records, point: ArrayLike | None, quantity: ArrayLike | None, errors: dict[int, str]
) -> NDArray[np.bool_]:
    """Narrow the items' allowed policies to their pins. Returns which have one."""
    pinned = np.zeros(len(items), dtype=bool)
    if point is not None:
        at, values = _given("reorder_point", point, -1, len(items), errors)
        floor = items["r_low"][at]
        items["flags"][at] |= np.where((floor > 0) & (values < floor), BREAKS_RULES, 0)
        items["r_low"][at] = items["r_high"][at] = values
        pinned |= at
    if quantity is not None:
        at, values = _given("order_quantity", quantity, 1, len(items), errors)
        items["flags"][at] |= np.where(allows(items[at], values), 0, BREAKS_RULES)
        items["q_low"][at] = items["q_high"][at] = values
        items["q_step"][at] = 1
        pinned |= at
    is_unstocked = items["r_high"] < 0  # It is ordered for waiting customers, as little as allowed.
    items["q_high"][is_unstocked] = items["q_low"][is_unstocked]
    return pinned


def solve_batch(
    fitted: FittedBatch,
    review: str,
    stockout: str,
    *,
    method: str = "sweep",
    rows: ArrayLike | None = None,
    reorder_point: ArrayLike | None = None,
    order_quantity: ArrayLike | None = None,
    capacity: ArrayLike | None = None,
    expected: bool = True,
) -> Solutions:
    """Find each item's best policy in one case.

    Args:
        method: How the paper's cost is minimised. Other optimisers ignore it.
        rows: The items to solve; all by default. The next three are aligned with it.
        reorder_point, order_quantity: Pins; NaN leaves a value free. An R of −1 keeps no stock.
            A pinned row's constraint cost is NaN.
        capacity: Replaces an item's own, unless NaN. inf is no limit.
        expected: False leaves the expected figures NaN, which spares their simulation.
    """
    one_of("method", method, METHODS)
    items, errors = select(fitted, review, stockout, rows)
    if capacity is not None:
        at, values = _given("capacity", capacity, None, len(items), errors)
        items["capacity"][at] = values
    pinned = _pin(items, reorder_point, order_quantity, errors)
    return _solve(fitted, items, errors, pinned, method, expected)


def solve_cases(fitted: FittedBatch, method: str) -> Solutions:
    """Solve a batch of one sound item for all of CASES, a row each, without expected figures."""
    one_of("method", method, METHODS)
    items = fitted.items.view(np.uint8)[None].repeat(len(CASES), axis=0).ravel().view(ITEM)
    items["is_periodic"], items["loses_sales"] = _SWITCHES
    items["review"][~_SWITCHES[0]] = 1
    if fitted.rules:
        cap_perishable_lots(items)
    return _solve(fitted, items, {}, np.zeros(len(CASES), dtype=bool), method, expected=False)


def _optimise(
    items: Records, fitted: FittedBatch, method: str, pinned: NDArray[np.bool_]
) -> Records:
    if not fitted.rules and MODELS[fitted.model].uses_formula and not items["shortage_price"].any():
        results = optimise_prices(items, fitted, method)  # No limit to lift, and none to price.
        results["constraint_cost_per_period"] = np.where(pinned, np.nan, 0.0)
        return results
    given = items.copy()
    limited = optimise_within_limits(items, fitted, method, pinned)
    price_constraints(given, items, fitted, method, limited, pinned)
    return limited.results


def _solve(
    fitted: FittedBatch,
    items: Records,
    errors: dict[int, str],
    pinned: NDArray[np.bool_],
    method: str,
    expected: bool,
) -> Solutions:
    size, good = len(items), [row for row in range(len(items)) if row not in errors]
    if errors:
        items, pinned = items[good], pinned[good]
    with np.errstate(invalid="ignore", over="ignore"):
        results = _optimise(items, fitted, method, pinned)
        if expected:
            expect(items, fitted.arrays, results)
        leave_out_price(items, results, MODELS[fitted.model].uses_formula)
        costs = results["model_cost_per_period"]
        costs = costs + results["expected_cost_per_period"] if expected else costs
    figures = results.view(np.float64).reshape(-1, len(COLUMNS))
    flags: list[tuple[str, ...]] = [()] * size
    for at, (cost, bits) in enumerate(zip(costs.tolist(), items["flags"].tolist(), strict=True)):
        if math.isfinite(cost):
            flags[good[at]] = _flag_names(bits)
        else:
            is_too_large = items["fault"][at] == TOO_MANY_POLICIES
            errors[good[at]], figures[at] = _TOO_MANY if is_too_large else _OUT_OF_RANGE, np.nan
    if len(good) < size:
        solved, figures = figures, np.full((size, len(COLUMNS)), np.nan)
        figures[good] = solved
    if not expected:
        np.copyto(figures, np.nan, where=_IS_EXPECTED)
    return Solutions(figures, flags, errors)
