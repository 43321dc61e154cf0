"""What the rules are given: what holds for a whole run, and the rows of one batch."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property

import pandas as pd

from rq_engine.domain.calendar import Calendar
from rq_engine.domain.inputs import ItemParameters, Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.models import MODELS
from rq_engine.domain.policy import PublishedPolicy
from rq_engine.domain.prices import PriceList
from rq_engine.history.closures import Closures
from rq_engine.history.forecasts import Forecast
from rq_engine.history.lead_times import LeadTime
from rq_engine.history.seasons import PooledSeasons
from rq_engine.history.window import Window
from rq_engine.model.forecast_inputs import Seasons
from rq_engine.settings import Settings

Case = tuple[str, str]
"""(review, stockout)"""


@dataclass(frozen=True)
class SharedForecasts:
    """The forecast inputs that items have in common."""

    seasons: tuple[PooledSeasons, ...] = ()
    """Oldest first. Only a backtest has several."""
    of_categories: tuple[Forecast, ...] = ()
    recent_units: dict[tuple[str, str, str], float] = field(default_factory=dict)
    """What the items in a forecast's scope sold of late. A total for several is divided by it."""
    sold_so_far: dict[Forecast, float] = field(default_factory=dict)
    """What they have sold in the span of each such total that has begun."""

    def seasons_of(self, category: str | None, next_day: date) -> Seasons | None:
        """The latest that were known before `next_day`."""
        known = (each for each in reversed(self.seasons) if each.next_day <= next_day)
        return next((each.of(category, next_day) for each in known), None)


@dataclass(frozen=True, kw_only=True)
class PlanningContext:
    settings: Settings
    window: Window
    suppliers: dict[str, LeadTime]
    """Each supplier's lead time, over all of its items."""
    calendars: dict[str, Calendar] = field(default_factory=dict)
    """Of the suppliers that have order days or closures."""
    shared_exclusions: pd.DataFrame
    """The exclusions that name no SKU."""
    forecasts: SharedForecasts = field(default_factory=SharedForecasts)

    @property
    def looks_ahead(self) -> bool:
        return MODELS[self.settings.model].looks_ahead

    @cached_property
    def long_window(self) -> Window:
        """The window that seasons are learnt from."""
        return self.window.reaching_back(self.settings.season_history_days * self.looks_ahead)

    @cached_property
    def review_days(self) -> dict[str, int]:
        """The longest wait for an order day, of the suppliers that have them."""
        return {name: days for name, each in self.calendars.items() if (days := each.review_days)}

    @cached_property
    def closures(self) -> Closures:
        return Closures(self.calendars, self.window.as_of)

    @property
    def first_receipt_day(self) -> date:
        return days_before(self.window.as_of, self.settings.lead_time_history_days)


@dataclass(frozen=True)
class Batch:
    """All that the warehouse holds on some items."""

    items: list[ItemParameters]
    """The active ones."""
    demand_keys: list[Key]
    """Those items, in order, then others whose demand they may borrow."""
    demand: pd.DataFrame
    """Daily totals, whose `item` is a position in `demand_keys`."""
    earlier_demand: pd.DataFrame
    """The same from before the window, for seasons."""
    established: dict[Key, date]
    """The last day of net sales before the window, of the items that have one."""
    orders: pd.DataFrame
    exclusions: pd.DataFrame
    overrides: pd.DataFrame
    prices: PriceList
    forecasts: pd.DataFrame
    published: dict[tuple[Key, Case], PublishedPolicy]
    """Today's policies, if min_saving_share asks for them to be kept."""
    issues: list[Issue]


def days_before(last_day: date, days: int) -> date:
    """The first day of so many `days` that end with `last_day`."""
    return last_day - timedelta(days=days - 1)
