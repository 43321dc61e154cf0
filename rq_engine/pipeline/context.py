"""What a run was asked to do, and what it has settled on before the first batch."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property
from itertools import groupby
from typing import Any

import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.models import MODELS
from rq_engine.history.forecasts import Forecast
from rq_engine.history.lead_times import LeadTime
from rq_engine.history.seasons import PooledSeasons
from rq_engine.history.window import Window
from rq_engine.model.forecast_inputs import Seasons
from rq_engine.settings import Settings
from rq_engine.warehouse.reading.relations import Relation

MAX_NAMED_SKUS = 10_000
_ITEM_DAYS_IN_A_BATCH = 750_000
"""About 100 MB, of which a run holds one more than it has workers."""
_SMALLEST_CUT = 1000
"""Items. In smaller batches, the fixed cost of validation and of Prefect's tasks would tell."""


@dataclass(frozen=True)
class Request:
    kind: str = "refresh"
    """refresh, new_skus, or another job that reads the same history but publishes no policies."""
    skus: tuple[str, ...] | None = None
    as_of: date | None = None
    force: bool = False
    scheduled: bool = False

    @property
    def is_whole(self) -> bool:
        return not self.skus and self.kind != "new_skus"


@dataclass(frozen=True)
class SharedOutlook:
    """What the items' outlooks have in common."""

    seasons: tuple[PooledSeasons, ...] = ()
    """Oldest first. Only a backtest has several."""
    forecasts: tuple[Forecast, ...] = ()
    """Those for categories."""
    recent_units: dict[tuple[str, str, str], float] = field(default_factory=dict)
    """By a forecast's scope, where its total is for several items."""

    def seasons_of(self, category: str | None, next_day: date) -> Seasons | None:
        """The latest that were known before `next_day`."""
        known = (each for each in reversed(self.seasons) if each.next_day <= next_day)
        return next((each.of(category, next_day) for each in known), None)


@dataclass(frozen=True)
class Plan:
    """What every batch of a run needs. It is small, as it travels with each task."""

    settings: Settings
    relations: dict[str, Relation]
    window: Window
    suppliers: dict[str, LeadTime]
    shared_exclusions: pd.DataFrame
    pools: pd.DataFrame
    shared_forecasts: pd.DataFrame
    """The forecasts that name no SKU."""
    outlook: SharedOutlook = field(default_factory=SharedOutlook)

    @property
    def looks_ahead(self) -> bool:
        return MODELS[self.settings.model].looks_ahead

    @cached_property
    def long_window(self) -> Window:
        """The window that seasons are learnt from."""
        return self.window.reaching_back(self.settings.season_history_days * self.looks_ahead)

    @property
    def first_demand_day(self) -> date:
        """The start of the span of demand that batches read."""
        return self.long_window.first_day

    @property
    def batch_size(self) -> int:
        days = (self.window.as_of - self.first_demand_day).days + 1
        return min(self.settings.batch_size, max(_ITEM_DAYS_IN_A_BATCH // days, _SMALLEST_CUT))

    @property
    def reads_once(self) -> bool:
        """Whether batches are cut from snapshots, which this process holds."""
        return any(each.row_snapshot or each.demand_snapshot for each in self.relations.values())

    @property
    def first_receipt_day(self) -> date:
        return days_before(self.window.as_of, self.settings.lead_time_history_days)


@dataclass
class Survey:
    request: Request
    plan: Plan
    keys: list[Key] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)

    @property
    def facts(self) -> dict[str, Any]:
        """For the run's row of `policy_runs`."""
        plan = self.plan
        facts = {"as_of": plan.window.as_of, "model": plan.settings.model}
        if self.request.kind == "refresh" and plan.outlook.seasons:
            return facts | {"seasons": plan.outlook.seasons[-1].to_json()}
        return facts

    @property
    def skus(self) -> list[str] | None:
        """The filter for queries about this run's items; None where that would read most rows."""
        if self.request.is_whole or len(self.keys) > MAX_NAMED_SKUS:
            return None
        return [sku for sku, _ in self.keys]


def batches(keys: Sequence[Key], size: int) -> Iterator[list[Key]]:
    """Sorted `keys` in batches of about `size`. A SKU's locations stay together."""
    batch: list[Key] = []
    for _, locations in groupby(keys, key=lambda key: key[0]):
        batch += locations
        if len(batch) >= size:
            yield batch
            batch = []
    if batch:
        yield batch


def days_before(last_day: date, days: int) -> date:
    return last_day - timedelta(days=days - 1)
