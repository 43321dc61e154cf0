"""Fits a batch of items: the work that the four cases share."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

import numpy as np

from rq_engine.model.adaptive.demand import learn
from rq_engine.model.adaptive.sampling import sample_tables
from rq_engine.model.distribution import convolve
from rq_engine.model.fourier import ROOTS
from rq_engine.model.inputs import MAX_POLICY_UNITS, MODELS, Floats, Problem, number, one_of
from rq_engine.model.records import ITEM, Arrays, Records
from rq_engine.model.screening import FAULTS, screen

_NOTHING = np.empty(0)
NO_OBJECTIVE = "give a shortage cost, a target_fill_rate or a target_cycle_service_level"
_GIVEN = (
    *("ordering", "holding", "shortage", "overflow", "capacity", "target_fill", "target_cycle"),
    *("q_step", "q_low", "q_high", "review", "is_history", "has_shortage_cost"),
)


@dataclass(frozen=True, eq=False)
class FittedBatch:
    """Fitted items, in the order given. Nothing changes it, so threads can share it."""

    model: str
    items: Records
    arrays: Arrays
    errors: dict[int, str]
    """Why a row cannot be solved."""
    has_rules: bool
    """Whether any item has an order rule or a target."""

    def __len__(self) -> int:
        return len(self.items)

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Unpickled arrays can be read-only, which numba would compile every kernel anew for.
        arrays = Arrays(*(np.require(array, requirements=["W", "A"]) for array in state["arrays"]))
        self.__dict__.update(state, arrays=arrays)


def _vector(name: str, values: Any) -> Floats:
    try:
        vector = np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{name} must hold numbers only") from None
    if vector.ndim != 1:
        raise ValueError(f"{name} must be one sequence of numbers")
    return vector


def _unpack(problem: Problem) -> tuple[tuple[float, ...], Floats, Floats | None, Floats]:
    """The values of `_GIVEN`, then the demand, its probabilities and the lead time."""
    costs, rules = problem.costs, problem.rules
    capacity = problem.capacity
    is_unlimited = capacity is None or (isinstance(capacity, float) and capacity == math.inf)
    capacity = math.inf if is_unlimited else number("capacity", capacity)
    demand, weights = _vector("demand", problem.demand), problem.probabilities
    if weights is not None and len(weights := _vector("probabilities", weights)) != len(demand):
        raise ValueError("demand and its probabilities must have the same length")
    given = (
        *(costs.ordering, costs.holding, costs.shortage or 0, costs.overflow, capacity),
        *(rules.target_fill_rate or 0, rules.target_cycle_service_level or 0),
        *(*rules.quantities, rules.review_period, weights is None, costs.shortage is not None),
    )
    return given, demand, weights, _vector("lead_time", problem.lead_time)


def _lay_out(items: Records, name: str, parts: list[Floats]) -> Floats:
    items[f"{name}_size"] = sizes = [len(part) for part in parts]
    items[f"{name}_at"] = list(accumulate(sizes, initial=0))[:-1]
    return np.concatenate([_NOTHING, *parts])


def screen_batch(
    problems: Sequence[Problem], *, is_solving: bool = True
) -> tuple[Records, Arrays, dict[int, str]]:
    """The problems laid out, checked and summed up, without their tables."""
    errors, given = {}, np.zeros((len(problems), len(_GIVEN)))
    demands, leads, weighted = [_NOTHING] * len(problems), [_NOTHING] * len(problems), {}
    for row, problem in enumerate(problems):
        try:
            if is_solving and problem.costs.shortage is None and not problem.rules.has_target:
                raise ValueError(NO_OBJECTIVE)
            given[row], demands[row], weights, leads[row] = _unpack(problem)
        except ValueError as error:
            errors[row] = str(error)
        else:
            if weights is not None:
                weighted[row] = weights
    items = np.zeros(len(problems), ITEM)
    for name, column in zip(_GIVEN, given.T, strict=True):
        items[name] = column
    items["r_high"], items["block"] = MAX_POLICY_UNITS, 1
    demand, lead = _lay_out(items, "demand", demands), _lay_out(items, "lead", leads)
    arrays = Arrays(demand, np.ones(len(demand)), lead, _NOTHING)
    for row, weights in weighted.items():
        arrays.weights[items["demand_at"][row] :][: len(weights)] = weights
    screen(items, arrays)
    for row in items["fault"].nonzero()[0].tolist():
        errors.setdefault(row, FAULTS[items["fault"][row]])
    return items, arrays, errors


def fit_batch(problems: Sequence[Problem], model: str = "paper") -> FittedBatch:
    """Fit each problem's demand model, and from it the demand during a lead time."""
    one_of("model", model, MODELS)
    items, arrays, errors = screen_batch(problems)
    is_learning = model == "adaptive" and len(errors) < len(items)
    if is_learning:
        learn(items, arrays)
    *items["table_at"], size = accumulate(items["table_size"].tolist(), initial=0)
    arrays = Arrays(*arrays[:-1], np.zeros(size))
    convolve(items, arrays, ROOTS)
    if is_learning:
        sample_tables(items, arrays)
    return FittedBatch(model, items, arrays, errors, any(p.rules.constrain for p in problems))


def lead_time_demand(fitted: FittedBatch, row: int) -> tuple[Floats, Floats]:
    """The values that demand during a lead time can take, and their probabilities."""
    if row in fitted.errors:
        raise ValueError(fitted.errors[row])
    item = fitted.items[row]
    table = fitted.arrays.excess[item["table_at"] :][: item["table_size"]]
    tails = np.concatenate([[1.0], -np.diff(table) / item["step"], [0.0]])
    masses = -np.diff(tails)
    (places,) = np.nonzero(masses > 1e-15 + 8e-16 * table / item["step"])
    return item["origin"] + item["step"] * places, masses[places] / masses[places].sum()
