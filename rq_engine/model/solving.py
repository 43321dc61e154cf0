"""Solves one case for the items of a fitted batch."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rq_engine.model.fitting import FittedBatch
from rq_engine.model.inputs import MAX_POLICY_UNITS, METHODS, Floats, one_of, switches
from rq_engine.model.optimising import allows, optimise, price_constraints
from rq_engine.model.paper.exhaustive import MOST_POLICIES, TOO_MANY_POLICIES
from rq_engine.model.records import BREAKS_RULES, COLUMNS, FLAGS, Records

_EXPECTED = [at for at, name in enumerate(COLUMNS) if name.startswith("expected_")]
_TOO_MANY = f"exhaustive search is limited to {MOST_POLICIES:,} policies: use the method 'sweep'"
_OUT_OF_RANGE = "its costs and quantities are too far apart to compute with: check their units"


@dataclass(frozen=True, eq=False)
class Solutions:
    """Everything is aligned with the rows asked for, the keys of `errors` too."""

    columns: dict[str, Floats]
    flags: list[tuple[str, ...]]
    errors: dict[int, str]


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
        at, values = _given("reorder_point", point, 0, len(items), errors)
        items["r_low"][at] = items["r_high"][at] = values
        pinned |= at
    if quantity is not None:
        at, values = _given("order_quantity", quantity, 1, len(items), errors)
        items["flags"][at] |= np.where(allows(items[at], values), 0, BREAKS_RULES)
        items["q_low"][at] = items["q_high"][at] = values
        items["q_step"][at] = 1
        pinned |= at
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
        method: How the paper's cost is minimised. The adaptive model has its own search.
        rows: The items to solve; all by default. The next three are aligned with it.
        reorder_point, order_quantity: Pins; NaN leaves a value free. A pinned row's
            constraint cost is NaN.
        capacity: Replaces an item's own, unless NaN. inf is no limit.
        expected: False leaves the expected figures NaN, which spares their simulation.
    """
    one_of("method", method, METHODS)
    items, errors = select(fitted, review, stockout, rows)
    if capacity is not None:
        at, values = _given("capacity", capacity, None, len(items), errors)
        items["capacity"][at] = values
    pinned = _pin(items, reorder_point, order_quantity, errors)
    table, flags = np.full((len(COLUMNS), len(items)), np.nan), np.zeros(len(items), dtype=np.int64)
    good = np.arange(len(items))
    if errors:
        good = np.delete(good, list(errors))
        items, pinned = items[good], pinned[good]

    with np.errstate(invalid="ignore", over="ignore"):
        results = optimise(items, fitted, method, expected)
        price_constraints(items, fitted, method, results, pinned)
    table[:, good] = results.view(np.float64).reshape(-1, len(COLUMNS)).T
    flags[good] = items["flags"]
    cost = results["model_cost_per_period"]
    is_sound = np.isfinite(cost + results["expected_cost_per_period"] if expected else cost)
    for at in np.nonzero(~is_sound)[0].tolist():
        row = int(good[at])
        errors[row] = _TOO_MANY if items["fault"][at] == TOO_MANY_POLICIES else _OUT_OF_RANGE
        table[:, row], flags[row] = np.nan, 0
    if not expected:
        table[_EXPECTED] = np.nan
    names = [_flag_names(bits) for bits in flags.tolist()]
    return Solutions(dict(zip(COLUMNS, table, strict=True)), names, errors)
