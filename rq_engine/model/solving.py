"""Solves one case for the items of a fitted batch."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rq_engine.model.fitting import FittedBatch
from rq_engine.model.inputs import MAX_POLICY_UNITS, METHODS, Floats, one_of, switches
from rq_engine.model.paper.sweep import sweep
from rq_engine.model.records import BREAKS_RULES, COLUMNS, FLAGS, RESULT, Records
from rq_engine.model.simulation.estimate import expect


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
    """Find each item's best policy in one case."""
    one_of("method", method, METHODS)
    items, errors = select(fitted, review, stockout, rows)
    size = len(items)
    if capacity is not None:
        at, values = _given("capacity", capacity, None, size, errors)
        items["capacity"][at] = values
    if reorder_point is not None:
        at, values = _given("reorder_point", reorder_point, 0, size, errors)
        items["r_low"][at] = items["r_high"][at] = values
    if order_quantity is not None:
        at, values = _given("order_quantity", order_quantity, 1, size, errors)
        step, low, high = (items[name][at] for name in ("q_step", "q_low", "q_high"))
        is_allowed = (values >= low) & (values <= high) & (values % np.maximum(step, 1) == 0)
        items["flags"][at] |= np.where(is_allowed, 0, BREAKS_RULES)
        items["q_low"][at] = items["q_high"][at] = values
    good = np.ones(size, dtype=bool)
    good[list(errors)] = False
    chosen = items[good]
    figures = np.full((len(chosen), len(COLUMNS)), np.nan)
    results = figures.view(RESULT)[:, 0]
    sweep(chosen, fitted.arrays, results)
    results["constraint_cost_per_period"] = 0
    if expected:
        expect(chosen, fitted.arrays, results)
    table, flags = np.full((len(COLUMNS), size), np.nan), np.zeros(size, dtype=np.int64)
    table[:, good], flags[good] = figures.T, chosen["flags"]
    return Solutions(
        dict(zip(COLUMNS, table, strict=True)), [_flag_names(b) for b in flags.tolist()], errors
    )
