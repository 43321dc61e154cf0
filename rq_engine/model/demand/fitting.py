"""Fits a batch of items: the work that the four cases share.

A demand model is a module with a function `fit(problems, items, arrays)`. It finds each item's
history in `sample_of(item, arrays)`, as the units and the observed share of each period. There it
leaves a sample of a coming period and its weights; it may also set `item.block` and `item.log_std`.
One that looks ahead returns `FittedBatch.baselines`, and also has `forecast`, for charts.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

import numpy as np

from rq_engine.domain.models import DEFAULT_MODEL, MODELS
from rq_engine.model.demand.convolution import convolve
from rq_engine.model.demand.sampling import sample_tables
from rq_engine.model.demand.screening import FAULTS, screen
from rq_engine.model.demand.shelf_life import shelf_limits
from rq_engine.model.demand.summary import summarise
from rq_engine.model.limits import set_limits
from rq_engine.model.problem import InvalidProblemError, Problem, Rules, number, one_of, vector
from rq_engine.model.records import (
    FORECAST,
    ITEM,
    MAX_LEAD_PERIODS,
    MAX_POLICY_UNITS,
    SEASONAL,
    Arrays,
    Floats,
    Record,
    Records,
)

_NOTHING = np.empty(0)
NO_OBJECTIVE = "give a shortage cost, a target_fill_rate or a target_cycle_service_level"
_GIVEN = (
    *("ordering", "holding", "shortage", "overflow", "capacity", "target_fill", "target_cycle"),
    *("q_step", "q_low", "q_high", "review", "is_history", "has_shortage_cost", "shortage_price"),
)


@dataclass(frozen=True, eq=False)
class FittedBatch:
    """Fitted items, in the order given. Nothing changes it, so threads can share it."""

    model: str
    items: Records
    arrays: Arrays
    errors: dict[int, str]
    """Why a row cannot be solved."""
    rules: list[Rules]
    """Each item's rules; an empty list if no item has any constraint."""
    baselines: Floats | None = None
    """A row an item: level × season, a period, in each coming week (or month, with monthly
    periods). None under a model that does not look ahead."""

    def __len__(self) -> int:
        return len(self.items)

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Unpickled arrays can be read-only, which numba would compile every kernel anew for.
        arrays = Arrays(*(np.require(array, requirements=["W", "A"]) for array in state["arrays"]))
        self.__dict__.update(state, arrays=arrays)


def _unpack(problem: Problem) -> tuple[tuple[float, ...], Floats, Floats, Floats]:
    """The values of `_GIVEN`, then the demand, its weights and the lead time."""
    costs, rules = problem.costs, problem.rules
    capacity = problem.capacity
    is_unlimited = capacity is None or (isinstance(capacity, float) and capacity == math.inf)
    capacity = math.inf if is_unlimited else number("capacity", capacity)
    is_history = problem.probabilities is None
    if is_history:
        series = problem.series
        demand, weights = series.units, series.observed_share
    else:
        demand = vector("demand", problem.demand)
        if len(weights := vector("probabilities", problem.probabilities)) != len(demand):
            raise InvalidProblemError("demand and its probabilities must have the same length")
    price = problem.shortage_price or 0
    is_priced = costs.shortage is not None or price > 0 or not rules.has_target
    given = (
        *(costs.ordering, costs.holding, (costs.shortage or 0) + price, costs.overflow, capacity),
        *(rules.target_fill_rate or 0, rules.target_cycle_service_level or 0),
        *(*rules.quantities, rules.review_period, is_history, is_priced, price),
    )
    return given, demand, weights, vector("lead_time", problem.lead_time)


def _lay_out(items: Records, name: str, parts: list[Floats]) -> Floats:
    items[f"{name}_size"] = sizes = [len(part) for part in parts]
    items[f"{name}_at"] = list(accumulate(sizes, initial=0))[:-1]
    return np.concatenate([_NOTHING, *parts])


def _screened(
    problems: Sequence[Problem], is_solving: bool
) -> tuple[Records, Arrays, dict[int, str]]:
    errors, given = {}, np.zeros((len(problems), len(_GIVEN)))
    demands, weights, leads = ([_NOTHING] * len(problems) for _ in range(3))
    for row, problem in enumerate(problems):
        try:
            if is_solving and not problem.has_objective:
                raise InvalidProblemError(NO_OBJECTIVE)
            given[row], demands[row], weights[row], leads[row] = _unpack(problem)
        except ValueError as error:
            errors[row] = str(error)
    items = np.zeros(len(problems), ITEM)
    for name, column in zip(_GIVEN, given.T, strict=True):
        items[name] = column
    items["r_high"], items["ceiling"], items["block"] = MAX_POLICY_UNITS, math.inf, 1
    items["shelf_ceiling"] = items["shelf_lot"] = math.inf
    demand, lead = _lay_out(items, "demand", demands), _lay_out(items, "lead", leads)
    arrays = Arrays(demand, np.concatenate([_NOTHING, *weights]), lead, _NOTHING)
    screen(items, arrays)
    for row in items["fault"].nonzero()[0].tolist():
        errors.setdefault(row, FAULTS[items["fault"][row]])
    return items, arrays, errors


def fit_samples(
    problems: Sequence[Problem], model: str = DEFAULT_MODEL, *, is_solving: bool = True
) -> tuple[Records, Arrays, dict[int, str], Floats | None]:
    """The problems laid out, checked, fitted and summed up, but without their tables."""
    one_of("model", model, MODELS)
    items, arrays, errors = _screened(problems, is_solving)
    baselines = MODELS[model].load_demand_model().fit(problems, items, arrays)
    summarise(items, arrays)
    return items, arrays, errors, baselines


def coming_demand(problem: Problem, model: str, periods: int) -> Floats:
    """The mean of each coming period under a model that looks ahead, in two rows: before
    forecasts and promotions, and after them."""
    items, arrays, errors = _screened([problem], is_solving=False)
    if errors:
        raise InvalidProblemError(errors[0])
    return MODELS[model].load_demand_model().forecast(problem, items, arrays, periods)


def fit_batch(problems: Sequence[Problem], model: str = DEFAULT_MODEL) -> FittedBatch:
    """Fit each problem's demand model, and from it the demand during a lead time."""
    items, arrays, errors, baselines = fit_samples(problems, model)
    *items["table_at"], size = accumulate(items["table_size"].tolist(), initial=0)
    arrays = Arrays(*arrays[:-1], np.zeros(size))
    convolve(items, arrays)
    if items["is_sampled"].any():
        sample_tables(items, arrays)
    rules = [p.rules for p in problems] if any(p.rules.constrain for p in problems) else []
    if rules:
        records = items.view(np.recarray)
        for row, problem in enumerate(problems):
            if (life := problem.rules.shelf_life_days) and row not in errors:
                item = records[row]
                rate = _rate_until_expiry(problem, model, item, life)
                item["shelf_ceiling"], item["shelf_lot"] = shelf_limits(item, arrays, life, rate)
        set_limits(items, rules)
    return FittedBatch(model, items, arrays, errors, rules, baselines)


def _rate_until_expiry(problem: Problem, model: str, item: Record, life: float) -> float:
    """A shelf life may outlast the season or the promotion that the policy plans for."""
    if not item["flags"] & (SEASONAL | FORECAST):
        return item["mean"]
    periods = math.ceil(min(item["lead_mean"] + life, MAX_LEAD_PERIODS))
    return coming_demand(problem, model, periods)[1].mean()


def lead_time_demand(fitted: FittedBatch, row: int) -> tuple[Floats, Floats]:
    """The values that demand during a lead time can take, and their probabilities."""
    if row in fitted.errors:
        raise InvalidProblemError(fitted.errors[row])
    item = fitted.items[row]
    table = fitted.arrays.loss[item["table_at"] :][: item["table_size"]]
    tails = np.concatenate([[1.0], -np.diff(table) / item["step"], [0.0]])
    masses = -np.diff(tails)
    (places,) = np.nonzero(masses > 1e-15 + 8e-16 * table / item["step"])
    return item["origin"] + item["step"] * places, masses[places] / masses[places].sum()
