"""Each item's forecast inputs: the seasons, promotions and forecasts that bear on it."""

from dataclasses import replace
from datetime import timedelta
from functools import cached_property

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import ItemParameters, Key
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS
from rq_engine.history.coming_days import ComingDays
from rq_engine.history.consumption import daily_sales, has_begun, rate_left
from rq_engine.history.demand import Series, long_histories, recent_units
from rq_engine.history.events import events_of, moving_peaks, without_forecasts
from rq_engine.history.exclusions import mask_days
from rq_engine.history.forecasts import (
    Forecast,
    ForecastsByScope,
    overlaps,
    usable_forecasts,
)
from rq_engine.history.new_items import Blend
from rq_engine.history.window import Window
from rq_engine.model import DemandSeries, ForecastInputs, Status
from rq_engine.model.demand.fitting import fit_samples
from rq_engine.model.series import period_starts
from rq_engine.policy.coming_demand import MOST_DAYS, usual_rates
from rq_engine.policy.context import Batch, PlanningContext
from rq_engine.policy.items import Item, Notes

_LEAST_AHEAD_DAYS = 91
"""Forecasts are laid out for at least so many days, which the charts show."""
_SOON_DAYS = 28
"""An item is stocked for a forecast quantity that starts within this plus its quoted lead time."""
_MOST_OVERLAPS_NAMED = 3


class BatchForecasts:
    """For the items of one batch. Under a model that does not look ahead, they have none."""

    def __init__(
        self, context: PlanningContext, batch: Batch, exclusions: list[pd.DataFrame]
    ) -> None:
        self._context, self._batch, self._exclusions = context, batch, exclusions
        self._next_day = context.window.edges[-1]
        own, self.issues = usable_forecasts(batch.forecasts) if context.looks_ahead else ([], [])
        every, since = (*own, *context.forecasts.of_categories), context.long_window.first_day
        self._forecasts = ForecastsByScope(each for each in every if each.ends_on >= since)

    @cached_property
    def _long(self) -> dict[Key, DemandSeries]:
        batch, context = self._batch, self._context
        if not len(batch.earlier_demand):
            return {}
        both = pd.concat([batch.earlier_demand, batch.demand])
        return long_histories(
            batch.demand_keys, both, self._exclusions, context.long_window, context.settings
        )

    @cached_property
    def _promoted(self) -> dict[Key, np.ndarray]:
        """The coming days that are marked as promotions, of the items that have any."""
        keys, next_day = self._batch.demand_keys, pd.Timestamp(self._next_day)
        coming = [rules[rules["ends_on"] >= next_day] for rules in self._exclusions]
        if not any(map(len, coming)):
            return {}
        days = mask_days(keys, coming, self._next_day, MAX_LEAD_TIME_DAYS) == Status.PROMOTED
        return {keys[at]: days[at] for at in np.flatnonzero(days.any(axis=1)).tolist()}

    @cached_property
    def _recent(self) -> dict[Key, float]:
        keys = self._batch.demand_keys
        return dict(
            zip(
                keys, recent_units(self._batch.demand, len(keys), self._context.window), strict=True
            )
        )

    @cached_property
    def _sales(self) -> dict[Key, np.ndarray]:
        keys, window = self._batch.demand_keys, self._context.window
        return dict(zip(keys, daily_sales(self._batch.demand, len(keys), window), strict=True))

    def long_history(self, key: Key) -> DemandSeries | None:
        return self._long.get(key)

    def _bearing_on(self, item: ItemParameters) -> dict[Forecast, float]:
        """The item's forecasts, each with the item's share of its total."""
        key, found = (item.sku, item.location), {}
        for forecast in self._forecasts.of(key, item.category) if self._forecasts else ():
            of_all = self._context.forecasts.recent_units.get(forecast.scope)
            share = self._recent[key] / of_all if of_all else 1.0 * bool(forecast.sku)
            if share > 0 or forecast.quantity is None:
                found[forecast] = share
        return found

    def expected_per_day(self, item: ItemParameters) -> float:
        """The daily rate of the item's own next total, if that is near; else 0."""
        if not self._forecasts:
            return 0.0
        soon = self._next_day + timedelta(_SOON_DAYS + (item.lead_time_days or 0))
        near = [
            (each.starts_on, each.quantity * share / each.days)
            for each, share in self._bearing_on(item).items()
            if each.sku
            and each.quantity
            and each.starts_on <= soon
            and each.ends_on >= self._next_day
        ]
        return min(near)[1] if near else 0.0

    def inputs_of(
        self, item: ItemParameters, own: Series, demand: Blend, periods_ahead: int, notes: Notes
    ) -> tuple[ForecastInputs | None, ComingDays | None]:
        """In the item's units, with forecasts laid out for at least `periods_ahead`."""
        context, window, key = self._context, self._context.window, notes.key
        if not context.looks_ahead:
            return None, None
        source = demand.donor_key or key
        long = self._long.get(source, demand.dated if demand.donor_key else own.dated)
        inputs = ForecastInputs(
            context.forecasts.seasons_of(item.category, self._next_day),
            long,
            made_up_periods=0 if demand.donor_key else len(demand.dated) - len(own.dated),
            learns_seasons=context.settings.season_history_days > 0,
        )
        forecasts, promoted = self._bearing_on(item), self._promoted.get(key)
        if not forecasts and promoted is None:
            return inputs, None
        ahead = max(periods_ahead, round(_LEAST_AHEAD_DAYS / window.period_days))
        days = max(int(_edges(window, ahead)[-1]), MOST_DAYS)
        coming = ComingDays.of(forecasts, promoted, self._next_day, days)
        coming = replace(coming, rates_left=self._rates_left(key, forecasts))
        self._note_overlaps(forecasts, notes)
        peaks = moving_peaks([long], events_of(forecasts), self._next_day)
        long, past_factors = without_forecasts(long, forecasts, peaks, self._next_day)
        inputs = replace(inputs, long_history=long, past_factors=past_factors[-window.periods :])
        return _by_period(inputs, coming, window, ahead), coming

    def _rates_left(self, key: Key, forecasts: dict[Forecast, float]) -> dict[int, float]:
        window, by_all = self._context.window, self._context.forecasts.sold_so_far
        return {
            at: rate_left(each, share, list(forecasts), self._sales[key], by_all.get(each), window)
            for at, (each, share) in enumerate(forecasts.items())
            if has_begun(each, window)
        }

    def _note_overlaps(self, forecasts: dict[Forecast, float], notes: Notes) -> None:
        coming = [each for each in forecasts if each.ends_on >= self._next_day]
        for winner, loser in list(overlaps(coming))[:_MOST_OVERLAPS_NAMED]:
            message = (
                f"Two forecasts overlap. On the days that they share, {winner} is used, as the "
                f"more particular, and not {loser}. Shorten one if that is not what you meant."
            )
            notes.tell("warning", "overlapping_forecasts", message)


def with_forecasts_consumed(context: PlanningContext, items: list[Item]) -> list[Item]:
    """Lets sales use up the forecasts that have begun. That needs those items' usual rates, which
    only a fit of their history gives."""
    window, found = context.window, {}
    begun = [item for item in items if item.coming_days and item.coming_days.rates_left]
    if not begun:
        return items
    problems = [item.problem for item in begun]
    baselines = fit_samples(problems, context.settings.model, is_solving=False)[-1]
    assert baselines is not None
    for item, usual in zip(begun, usual_rates(window, begun, baselines), strict=True):
        inputs = item.problem.forecast_inputs
        assert inputs is not None
        assert item.coming_days is not None
        coming = item.coming_days.consumed(usual)
        inputs = _by_period(inputs, coming, window, len(inputs.totals)).scaled(1 / item.step)
        problem = replace(item.problem, forecast_inputs=inputs)
        found[item.key] = replace(item, problem=problem, coming_days=coming)
    return [found.get(item.key, item) for item in items]


def _edges(window: Window, periods: int) -> np.ndarray:
    """The days from the history's end to the start of each coming period, and to their end."""
    starts = period_starts(window.edges[-1], window.period, np.arange(periods + 1))
    return (starts - starts[0]).astype(int)


def _by_period(
    inputs: ForecastInputs, coming: ComingDays, window: Window, periods: int
) -> ForecastInputs:
    edges = _edges(window, periods)
    totals, factors, promoted = (
        np.add.reduceat(days[: edges[-1]], edges[:-1], dtype=float) / np.diff(edges)
        for days in (coming.totals, coming.factors, coming.promoted)
    )
    return replace(inputs, totals=totals * window.period_days, factors=factors, promoted=promoted)
