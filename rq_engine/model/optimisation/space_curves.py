"""What an item costs with each amount of space, its policy being the best for that space."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rq_engine.domain.models import MODELS
from rq_engine.model.compiling import kernel
from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.evaluation.surrogate import build_surrogate
from rq_engine.model.limits import fit_under_ceiling
from rq_engine.model.optimisation.batch import select
from rq_engine.model.optimisation.grid_search import first_guess
from rq_engine.model.optimisation.price_breaks import price_ranges, purchases
from rq_engine.model.optimisation.steps import Chosen, needs_simulation, optimise
from rq_engine.model.records import Arrays, Floats, Records

_SHARES = np.linspace(
    0, 1, 33
)  # A curve's points, as shares of the space beyond which nothing is saved.
_ANCHORS = [0, 4, 8, 14, 22, 32]  # The points that are simulated to correct the surrogate.
_LADDER = 0.6 ** np.arange(7)  # Shares of R + Q that are tried to find how much space is ample.
_ITEMS_AT_ONCE = 250  # Bounds memory, as each item is copied for each point.


@dataclass(frozen=True, eq=False)
class SpaceCurve:
    """Cost per period against whole units of space: linear between points, level after the last."""

    units: Floats
    cost: Floats


@kernel
def _by_surrogate(items: Records, arrays: Arrays, spaces: Floats, answers: Floats) -> None:
    for row in range(len(items)):
        item = items[row]
        surrogate = build_surrogate(item, arrays, 1.0)
        for k in range(spaces.shape[1]):
            item.capacity = spaces[row, k]
            cost, point, quantity = first_guess(item, surrogate)[2]
            answers[0, row, k], answers[1, row, k] = cost, point + quantity


def _by_search(items: Records, fitted: FittedBatch, spaces: Floats) -> Records:
    trials = np.repeat(items, spaces.shape[1])
    trials["capacity"] = spaces.ravel()
    return optimise(trials, fitted, "sweep").reshape(spaces.shape)


def _follow_formula(items: Records, fitted: FittedBatch) -> Chosen:
    return ~needs_simulation(items) & MODELS[fitted.model].uses_formula


def _optima(items: Records, fitted: FittedBatch, spaces: Floats) -> Floats:
    """The least cost, and its R + Q, for each item (row) and space (column)."""
    answers = np.empty((2, *spaces.shape))
    by_paper = _follow_formula(items, fitted)
    if by_paper.any():
        best = _by_search(items[by_paper], fitted, spaces[by_paper])
        answers[0, by_paper] = best["model_cost_per_period"]
        answers[1, by_paper] = best["reorder_point"] + best["order_quantity"]
    if not by_paper.all():
        others = np.ascontiguousarray(answers[:, ~by_paper])
        _by_surrogate(items[~by_paper], fitted.arrays, spaces[~by_paper], others)
        answers[:, ~by_paper] = others
    return answers


def _correct(items: Records, fitted: FittedBatch, spaces: Floats, costs: Floats) -> None:
    """Scale the surrogate's costs to pass through simulated ones, at a few spaces."""
    (rows,) = np.nonzero(~_follow_formula(items, fitted))
    real = _by_search(items[rows], fitted, spaces[rows][:, _ANCHORS])["expected_cost_per_period"]
    for row, anchored in zip(rows, real, strict=True):
        factors = (anchored + 1e-300) / (costs[row, _ANCHORS] + 1e-300)
        costs[row] *= np.interp(np.arange(costs.shape[1]), _ANCHORS, factors)


def _curves(items: Records, fitted: FittedBatch) -> list[SpaceCurve | None]:
    least, fullest = _optima(items, fitted, np.full((len(items), 1), np.inf))
    # With a long lead time the stock never comes near R + Q. Spend the points where it matters.
    ladder = np.ceil(fullest * _LADDER)
    is_ample = _optima(items, fitted, ladder)[0] <= least * (1 + 1e-4)
    ample = np.where(is_ample, ladder, fullest).min(axis=1, keepdims=True)
    spaces = np.round(ample * _SHARES)
    costs = np.hstack([_optima(items, fitted, spaces)[0], least])
    _correct(items, fitted, spaces, costs)
    curves: list[SpaceCurve | None] = []
    for units, cost in zip(np.hstack([spaces, fullest]), costs, strict=True):
        units, first = np.unique(units, return_index=True)
        is_sound = np.isfinite(cost).all()
        curves.append(SpaceCurve(units, np.minimum.accumulate(cost)[first]) if is_sound else None)
    return curves


def _cheaper(one: SpaceCurve, other: SpaceCurve | None) -> SpaceCurve:
    """The lower envelope of the curves at two prices."""
    if other is None:
        return one
    units = np.union1d(one.units, other.units)
    cost = np.minimum(*(np.interp(units, curve.units, curve.cost) for curve in (one, other)))
    return SpaceCurve(units[: cost.argmin() + 1], cost[: cost.argmin() + 1])


def space_curves(
    fitted: FittedBatch, review: str, stockout: str, rows: ArrayLike | None = None
) -> list[SpaceCurve | None]:
    """Each row's curve in one case; None for an item that cannot be solved."""
    items, errors = select(fitted, review, stockout, rows)
    fit_under_ceiling(items)
    good = [at for at in range(len(items)) if at not in errors]
    curves: list[SpaceCurve | None] = [None] * len(items)
    for start in range(0, len(good), _ITEMS_AT_ONCE):
        some = good[start : start + _ITEMS_AT_ONCE]
        priced, owner = price_ranges(items[some], fitted)
        dearer = purchases(priced) - purchases(items[some])[owner]
        for at, extra, curve in zip(owner, dearer, _curves(priced, fitted), strict=True):
            if curve is not None:
                with_purchases = SpaceCurve(curve.units, curve.cost + extra)
                curves[some[at]] = _cheaper(with_purchases, curves[some[at]])
    return curves
