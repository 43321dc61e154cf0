"""Turns what a caller hands in into a problem, or refuses it by name."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from rq_engine.model.demand.fitting import FittedBatch, fit_batch
from rq_engine.model.problem import NO_RULES, Costs, Problem, Rules
from rq_engine.model.records import MAX_LEAD_PERIODS, Floats

Demand = Iterable[float] | Mapping[Any, float]
LeadTime = Iterable[float] | Mapping[Any, float] | float


def _numbers(name: str, values: Any) -> Floats:
    if isinstance(values, str | bytes | set | frozenset) or not isinstance(values, Iterable):
        raise ValueError(f"{name} must be a sequence of numbers or a mapping, not {values!r:.40}")
    try:
        array = np.asarray(values if hasattr(values, "__array__") else list(values))
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be one sequence of numbers") from None
    if array.ndim != 1 or not len(array):
        raise ValueError(f"{name} must be one sequence of numbers, and not empty")
    if array.dtype.kind not in "iuf":
        for value in array.tolist():
            if array.dtype.kind != "O" or not isinstance(value, Real | Decimal):
                raise ValueError(f"{name} must hold numbers only, not {value!r:.40}")
    array = array.astype(np.float64)
    if not 0 <= array.min() <= array.max() < np.inf:
        at = np.argmin(np.isfinite(array) & (array >= 0))
        raise ValueError(f"{name} must hold finite numbers of 0 or more; entry {at} is {array[at]}")
    return array


def _distribution(name: str, given: Any) -> tuple[Floats, Floats | None]:
    if isinstance(given, Mapping):
        return _numbers(name, given.keys()), _numbers(f"{name} probabilities", given.values())
    return _numbers(name, given), None


def _lead_time_pmf(given: LeadTime) -> Floats:
    """A fractional lead time is split between the whole days around it, which keeps the mean."""
    days, weights = _distribution("lead_time", [given] if isinstance(given, Real) else given)
    waits = days.tolist()
    if max(waits) > MAX_LEAD_PERIODS:
        raise ValueError(f"lead_time must be at most {MAX_LEAD_PERIODS:,} days, not {max(waits):g}")
    pmf = [0.0] * (int(max(waits)) + 2)
    chances = [1 / len(waits)] * len(waits) if weights is None else weights.tolist()
    for wait, chance in zip(waits, chances, strict=True):
        pmf[int(wait)] += chance * (1 - wait % 1)
        pmf[int(wait) + 1] += chance * (wait % 1)
    return np.array(pmf)


def problem_of(
    demand: Demand, lead_time: LeadTime, costs: Costs, capacity: float | None, rules: Rules | None
) -> Problem:
    if not isinstance(costs, Costs):
        raise ValueError(f"costs must be a Costs, not {costs!r:.40}")
    if not isinstance(rules, Rules | None):
        raise ValueError(f"rules must be a Rules, not {rules!r:.40}")
    quantities, probabilities = _distribution("demand", demand)
    lead = _lead_time_pmf(lead_time)
    return Problem(quantities, lead, costs, capacity, rules or NO_RULES, probabilities)


def fit_one(problem: Problem, model: str) -> FittedBatch:
    fitted = fit_batch([problem], model)
    if fitted.errors:
        raise ValueError(fitted.errors[0])
    return fitted
