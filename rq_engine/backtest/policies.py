"""The policy that each contender would have set on each refit date, knowing only the past."""

import datetime
import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from rq_engine.domain.models import DEFAULT_MODEL, MODELS
from rq_engine.model.demand.fitting import fit_batch
from rq_engine.model.forecast_inputs import ForecastInputs, Seasons
from rq_engine.model.optimisation.batch import solve_batch
from rq_engine.model.problem import InvalidProblemError, Problem
from rq_engine.model.records import Floats

SeasonsOn = Callable[[datetime.date], Seasons | None]
"""The seasons that an item shares with others, as they were known before a day."""

_Z_95 = 1.6448536269514722


def spreadsheet_policy(problem: Problem, review: str) -> tuple[float, float]:
    """EOQ rounded to the order rules, and normal safety stock at 95%. Blind to storage."""
    series = problem.series
    demand = series.units[series.observed_share > 0]
    if not demand.any():
        return math.nan, math.nan
    lead_times = np.arange(len(problem.lead_time))
    lead_mean = np.average(lead_times, weights=problem.lead_time)
    lead_variance = np.average((lead_times - lead_mean) ** 2, weights=problem.lead_time)
    exposed = lead_mean + (problem.rules.review_period if review == "periodic" else 0)
    deviation = math.sqrt(exposed * demand.var() + lead_variance * demand.mean() ** 2)
    lot_size = math.sqrt(2 * demand.mean() * problem.costs.ordering / problem.costs.holding)
    step, least, most = problem.rules.quantities
    return (
        math.ceil(exposed * demand.mean() + _Z_95 * deviation),
        min(max(step * round(lot_size / step), least), most),
    )


def _carried_forward(policies: Floats, least_quantity: float) -> Floats:
    """A refit with no demand to go on keeps the last policy, as a refresh does."""
    last = np.array([0.0, least_quantity])
    for policy in policies:
        policy[:] = last = last if np.isnan(policy).any() else policy
    return policies


def refit_policies(
    problem: Problem,
    review: str,
    stockout: str,
    dates: range,
    history_periods: int,
    seasons_on: SeasonsOn | None = None,
) -> dict[str, Floats]:
    """For each contender, a row (R, Q) for each date. A date's own demand is not yet known."""
    series, inputs = problem.series, problem.forecast_inputs or ForecastInputs()
    long, pasts = series if inputs.long_history is None else inputs.long_history, []
    for date in dates:
        past = series.between(date - history_periods, date)
        as_of_date = ForecastInputs(
            seasons_on(past.next_day) if seasons_on and past.next_day else None,
            long.between(0, max(len(long) - len(series) + date, 0)),
            learns_seasons=inputs.learns_seasons,
        )
        pasts.append(replace(problem, demand=past, forecast_inputs=as_of_date))
    policies = {"spreadsheet": np.array([spreadsheet_policy(p, review) for p in pasts], float)}
    for model in MODELS:
        columns = solve_batch(fit_batch(pasts, model), review, stockout, expected=False).columns
        policies[model] = np.column_stack([columns["reorder_point"], columns["order_quantity"]])
    if np.isnan(policies[DEFAULT_MODEL]).all():
        raise InvalidProblemError("it has no demand before the test period to set a policy from")
    least = problem.rules.quantities[1]
    return {name: _carried_forward(rows, least) for name, rows in policies.items()}
