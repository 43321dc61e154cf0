"""What a run was asked to do, and what it has found out before its first batch."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

import pandas as pd

from rq_engine.domain.groups import Group, keys_in
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.policy.context import PlanningContext
from rq_engine.warehouse.reading.relations import Relation

MAX_NAMED_SKUS = 10_000
_ITEM_DAYS_IN_A_BATCH = 750_000
"""About 100 MB. A run holds one batch more than it has workers."""
_SMALLEST_CUT = 1000
"""Items. In smaller batches, the fixed cost of validation and of Prefect's tasks would tell."""


@dataclass(frozen=True)
class Job:
    """A reason to read the history."""

    name: str
    """The run's `kind` in policy_runs."""
    publishes: bool = False
    """The history must be recent, and no older than that of the published policies."""
    replaces_catalogue: bool = False
    """Items that it lacks are retired, so the data is checked for signs of a broken load."""
    adds_items: bool = False
    """It needs no demand at all, and unless SKUs are named, takes the items without a policy."""
    replays_past: bool = False
    """Each fit may know only what was known on its day."""


REFRESH = Job("refresh", publishes=True, replaces_catalogue=True)
NEW_SKUS = Job("new_skus", publishes=True, adds_items=True)
BACKTEST = Job("backtest", replays_past=True)
INSPECTION = Job("inspection")


@dataclass(frozen=True)
class Request:
    job: Job = REFRESH
    skus: tuple[str, ...] | None = None
    as_of: date | None = None
    force: bool = False
    scheduled: bool = False
    dry_run: bool = False

    @property
    def is_whole(self) -> bool:
        return not self.skus and not self.job.adds_items

    def sku_filter(self, keys: list[Key]) -> list[str] | None:
        """For queries about the run's `keys`; None where that would read most rows anyway."""
        return None if self.is_whole or len(keys) > MAX_NAMED_SKUS else [sku for sku, _ in keys]


@dataclass(frozen=True, kw_only=True)
class RunContext(PlanningContext):
    """What every batch of a run needs. It is small, as it travels with each task."""

    relations: dict[str, Relation]
    pools: pd.DataFrame

    @property
    def demand_span(self) -> tuple[date, date]:
        """The first and last day that batches read."""
        return self.long_window.first_day, self.window.as_of

    @property
    def batch_size(self) -> int:
        days = (self.window.as_of - self.long_window.first_day).days + 1
        return min(self.settings.batch_size, max(_ITEM_DAYS_IN_A_BATCH // days, _SMALLEST_CUT))

    @property
    def reads_once(self) -> bool:
        """Whether batches are cut from snapshots, which this process holds."""
        return any(each.row_snapshot or each.demand_snapshot for each in self.relations.values())


@dataclass(frozen=True)
class Preflight:
    request: Request
    context: RunContext
    groups: list[Group]
    """The items to solve."""
    issues: list[Issue]

    @cached_property
    def keys(self) -> list[Key]:
        return keys_in(self.groups)

    @property
    def skus(self) -> list[str] | None:
        return self.request.sku_filter(self.keys)
