"""Each item's outlook, from the seasons, promotions and forecasts that bear on it."""

from collections import defaultdict
from dataclasses import replace
from datetime import timedelta
from functools import cached_property

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS
from rq_engine.history.demand import Series, long_histories, recent_units
from rq_engine.history.exclusions import mask_days
from rq_engine.history.forecasts import Forecast, by_day, overlaps, usable_forecasts
from rq_engine.history.new_items import Blend
from rq_engine.model import DemandSeries, ForecastInputs, Status
from rq_engine.model.series import period_starts
from rq_engine.pipeline.context import Plan
from rq_engine.pipeline.extract import BatchRows
from rq_engine.policy.items import Remarks, Terms

_LEAST_AHEAD_DAYS = 91
"""So far ahead a forecast is laid out in any case, for charts."""
_SOON_DAYS = 28
"""With the quoted lead time: a total that starts within this is a reason to stock an item."""
_MOST_OVERLAPS_NAMED = 3


class Outlooks:
    """For the items of one batch. Under a model that does not look ahead, they have none."""

    def __init__(self, plan: Plan, rows: BatchRows, exclusions: list[pd.DataFrame]) -> None:
        self._plan, self._rows, self._exclusions = plan, rows, exclusions
        self._next_day = plan.window.edges[-1]
        own, self.issues = usable_forecasts(rows.forecasts) if plan.looks_ahead else ([], [])
        self._forecasts: defaultdict[tuple[str, str, str], list[Forecast]] = defaultdict(list)
        for forecast in (*own, *plan.outlook.forecasts):
            if forecast.ends_on >= plan.window.first_day:
                self._forecasts[forecast.scope].append(forecast)

    @cached_property
    def _long(self) -> dict[Key, DemandSeries]:
        rows, plan = self._rows, self._plan
        if not len(rows.earlier_demand):
            return {}
        both = pd.concat([rows.earlier_demand, rows.demand])
        return long_histories(
            rows.demand_keys, both, self._exclusions, plan.long_window, plan.settings
        )

    @cached_property
    def _promoted(self) -> dict[Key, np.ndarray]:
        """The coming days that are marked as promotions, of the items that have any."""
        keys, next_day = self._rows.demand_keys, pd.Timestamp(self._next_day)
        coming = [rules[rules["ends_on"] >= next_day] for rules in self._exclusions]
        if not any(map(len, coming)):
            return {}
        days = mask_days(keys, coming, self._next_day, MAX_LEAD_TIME_DAYS) == Status.PROMOTED
        return {keys[at]: days[at] for at in np.flatnonzero(days.any(axis=1)).tolist()}

    @cached_property
    def _recent(self) -> dict[Key, float]:
        keys = self._rows.demand_keys
        return dict(
            zip(keys, recent_units(self._rows.demand, len(keys), self._plan.window), strict=True)
        )

    def long_history(self, key: Key) -> DemandSeries | None:
        return self._long.get(key)

    def _bearing_on(self, terms: Terms) -> dict[Forecast, float]:
        """The item's forecasts, each with the item's share of its total."""
        sku, location, found = terms["sku"], terms["location"], {}
        for at in {location, ""} if self._forecasts else ():
            for scope in ((sku, "", at), ("", terms["category"], at)):
                for forecast in self._forecasts.get(scope, ()):
                    of_all = self._plan.outlook.recent_units.get(scope)
                    share = self._recent[sku, location] / of_all if of_all else 1.0 * bool(scope[0])
                    if share > 0 or forecast.quantity is None:
                        found[forecast] = share
        return found

    def expected_per_day(self, terms: Terms) -> float:
        """The daily rate of the item's own next total, if that is near; else 0."""
        if not self._forecasts:
            return 0.0
        soon = self._next_day + timedelta(
            _SOON_DAYS + float(np.nan_to_num(terms["lead_time_days"]))
        )
        near = [
            (each.starts_on, each.quantity * share / each.days)
            for each, share in self._bearing_on(terms).items()
            if each.sku
            and each.quantity
            and each.starts_on <= soon
            and each.ends_on >= self._next_day
        ]
        return min(near)[1] if near else 0.0

    def of(
        self, terms: Terms, own: Series, demand: Blend, periods_ahead: int, remarks: Remarks
    ) -> ForecastInputs | None:
        """In the item's units, with forecasts laid out for at least `periods_ahead`."""
        plan, window, key = self._plan, self._plan.window, remarks.key
        if not plan.looks_ahead:
            return None
        teacher = demand.donor_key or key
        outlook = ForecastInputs(
            plan.outlook.seasons_of(terms["category"], self._next_day),
            self._long.get(teacher, demand.dated if demand.donor_key else own.dated),
            made_up_periods=0 if demand.donor_key else len(demand.dated) - len(own.dated),
            learns_seasons=plan.settings.season_history_days > 0,
        )
        forecasts, promoted = self._bearing_on(terms), self._promoted.get(key)
        if not forecasts and promoted is None:
            return outlook
        ahead = max(periods_ahead, round(_LEAST_AHEAD_DAYS / window.period_days))
        starts = period_starts(self._next_day, window.period, np.arange(-window.periods, ahead + 1))
        edges, now = (starts - starts[0]).astype(int), window.periods

        def mean_by_period(days: np.ndarray) -> np.ndarray:
            return np.add.reduceat(days, edges[:-1]) / np.diff(edges)

        totals, factors = by_day(forecasts, window.edges[0], edges[-1])
        marked = np.zeros(edges[-1])
        if promoted is not None:  # A forecast knows better than the item's past promotions.
            marked[edges[now] :][: len(promoted)] = promoted[: edges[-1] - edges[now]]
            marked *= (factors == 1) & (totals == 0)
        self._remark_on(forecasts, remarks)
        return replace(
            outlook,
            totals=mean_by_period(totals)[now:] * window.period_days,
            factors=mean_by_period(factors)[now:],
            promoted=mean_by_period(marked)[now:],
            past_factors=mean_by_period(np.where(factors > 0, factors, 1.0))[:now],
        )

    def _remark_on(self, forecasts: dict[Forecast, float], remarks: Remarks) -> None:
        coming = [each for each in forecasts if each.ends_on >= self._next_day]
        for winner, loser in list(overlaps(coming))[:_MOST_OVERLAPS_NAMED]:
            message = (
                f"Two forecasts overlap. On the days that they share, {winner} is used, as the "
                f"more particular, and not {loser}. Shorten one if that is not what you meant."
            )
            remarks.issues.append(Issue("warning", "overlapping_forecasts", message, remarks.key))
