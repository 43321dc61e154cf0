"""The demand that a policy plans for, taken apart into level, season and forecasts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from rq_engine.analysis.rebuild import Rebuilt, differs
from rq_engine.domain.inputs import Key
from rq_engine.domain.models import MODELS
from rq_engine.domain.policy import Skipped
from rq_engine.history.forecasts import Forecast, ForecastsByScope, usable_forecasts
from rq_engine.model import coming_demand
from rq_engine.model.demand.fitting import fit_samples
from rq_engine.warehouse.reading import extract
from rq_engine.warehouse.reading.mapping import find_relations
from rq_engine.warehouse.results.item_records import Row

SHOWN_DAYS = 91
"""A quarter, which is as far as every item's forecasts are laid out."""
_YEAR_DAYS = 364
"""Whole weeks, over which both the season and the weekdays average out."""
_WEEK = 7


@dataclass(frozen=True)
class DemandForecast:
    """An item's demand forecast, from today's warehouse. Rates are in units a day."""

    first_day: date
    level: float
    """The rate in an average week of the year, so without the season."""
    seasonal: float
    """The rate over the days that the policy covers, before forecasts and promotions."""
    planned: float
    """The rate over the same days, with forecasts and promotions."""
    is_as_published: bool
    """Whether `planned` still equals the policy's forecast_demand_per_day."""
    span: str
    """week or month: what each of `usual` and `expected` is the total of."""
    usual: np.ndarray
    """Units in each coming `span` without forecasts and promotions; `expected` has them."""
    expected: np.ndarray
    forecasts: list[Forecast]
    """The item's rows of demand_forecasts that have not ended, the earliest first."""
    is_promoted: bool
    """Whether coming days are marked as a promotion."""


def forecasts_of(rebuilt: Mapping[Key, Rebuilt | Skipped]) -> dict[Key, list[Forecast]]:
    """Each item's own and its category's rows, for the items whose model uses them."""
    ready = {key: each.settings for key, each in rebuilt.items() if isinstance(each, Rebuilt)}
    ready = {key: settings for key, settings in ready.items() if MODELS[settings.model].looks_ahead}
    if not ready:
        return {}
    relations = find_relations(next(iter(ready.values())))
    skus, table = sorted({sku for sku, _ in ready}), relations["forecasts"]
    rows = extract.rows_of(table, skus), extract.rows_without_sku(table)
    by_scope = ForecastsByScope(each for part in rows for each in usable_forecasts(part)[0])
    if not by_scope:
        return {}
    listed = extract.rows_of(relations["items"], skus)[["sku", "location", "category"]]
    categories = {(sku, location): name for sku, location, name in listed.to_numpy().tolist()}
    return {key: by_scope.of(key, categories.get(key)) for key in ready}


def demand_forecast(
    own: Row, rebuilt: Rebuilt | Skipped, forecasts: Sequence[Forecast]
) -> DemandForecast | None:
    """None under a model that does not look ahead, or for a problem that cannot be rebuilt."""
    if isinstance(rebuilt, Skipped) or (inputs := rebuilt.problem.forecast_inputs) is None:
        return None
    problem, model, window = rebuilt.problem, rebuilt.settings.model, rebuilt.window
    problems, none = [problem], np.empty(0)
    if len(inputs.factors):
        plain = replace(inputs, totals=none, factors=none, promoted=none)
        problems.append(replace(problem, forecast_inputs=plain))
    fitted, _, errors, _ = fit_samples(problems, model, is_solving=False)
    if errors:
        return None
    days, first_day = window.period_days, window.edges[-1]
    rates = fitted["mean"] * rebuilt.step / days
    means = coming_demand(problem, model, round(_YEAR_DAYS / days)) * rebuilt.step
    shown = means[:, : round(SHOWN_DAYS / days)]
    usual, expected = shown.reshape(2, -1, _WEEK if window.period == "day" else 1).sum(axis=2)
    return DemandForecast(
        first_day,
        level=float(means[0].mean() / days),
        seasonal=float(rates[-1]),
        planned=float(rates[0]),
        is_as_published=not differs(rates[0], own["forecast_demand_per_day"]),
        span="month" if window.period == "month" else "week",
        usual=usual,
        expected=expected,
        forecasts=sorted(
            (each for each in forecasts if each.ends_on >= first_day),
            key=lambda each: (each.starts_on, each.precedence),
        ),
        is_promoted=bool(inputs.promoted.any()),
    )
