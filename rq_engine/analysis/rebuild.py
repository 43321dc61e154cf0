"""Rebuilds the problems behind published policies, to draw them or to ask what if.

The settings are those of the run that computed a policy, and the costs and rules those on its
row. Only history is read anew, so only history can make the result differ.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from datetime import date
from typing import Any

import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.common.formatting import is_missing
from rq_engine.domain.inputs import INPUTS, ItemParameters, Key
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS
from rq_engine.domain.policy import Skipped
from rq_engine.history.window import Window
from rq_engine.model import Problem
from rq_engine.pipeline.context import INSPECTION, Request, RunContext
from rq_engine.pipeline.extract import extract
from rq_engine.pipeline.preflight import preflight
from rq_engine.policy.items import Item
from rq_engine.policy.problems import prepare
from rq_engine.policy.units import review_periods
from rq_engine.settings import Settings
from rq_engine.settings.loading import changed
from rq_engine.warehouse.connection import Connection
from rq_engine.warehouse.results.item_records import Row
from rq_engine.warehouse.results.past_runs import how_it_ran

_PUBLISHED = [
    each.name
    for each in INPUTS["items"].fields
    if each.in_policies or each.name in ("storage_capacity", "review", "stockout")
]
_INACTIVE = Skipped("inactive", "It is no longer active in items.")
_UNMODELLED = Skipped(
    "unmodelled", "Its policy is set without a model, as it has nothing to plan for."
)
_HISTORY_SUMMARY = (
    "history_days",
    "mean_demand_per_day",
    "demand_std_per_day",
    "lead_time_mean_days",
    "lead_time_receipts",
)
_NOT_FROM_THE_RUN = ("database_", "source_", "copy_", "schema", "dask_", "inputs", "expectations")


@dataclass(frozen=True)
class Rebuilt:
    item: Item
    """With the parameters that were published."""
    window: Window
    settings: Settings
    exclusions: list[tuple[date, date, str | None]]
    """The first day, last day and reason of those that touch the window."""
    history_changes: dict[str, float]
    """Today's value of each figure of the history's summary that differs from the published one."""
    parameter_changes: dict[str, Any]
    """Today's value of each cost or rule that has been edited since."""

    @property
    def problem(self) -> Problem:
        return self.item.problem

    @property
    def step(self) -> float:
        return self.item.step


def settings_of_run(stored: dict[str, Any], today: Settings) -> Settings:
    """A run's settings, but with today's database URLs and input mappings."""
    names = [each.name for each in fields(Settings) if not each.name.startswith(_NOT_FROM_THE_RUN)]
    values = {name: stored[name] for name in names if name in stored}
    if not today.inputs and not stored.get("source_url"):
        values["inputs"] = stored.get("inputs", {})
    return changed(today, **values)


def rebuild(
    connection: Connection, settings: Settings, rows: Sequence[Row], *, model: str | None = None
) -> dict[Key, Rebuilt | Skipped]:
    """For each recommended row of `policies`, its problem or the reason why there is none.

    `model` replaces that of the rows' runs.
    """
    other_model = {"model": model, "method": "sweep"} if model else {}
    by_run: defaultdict[int, dict[Key, Row]] = defaultdict(dict)
    for row in rows:
        by_run[row["run_id"]][row["sku"], row["location"]] = row
    found: dict[Key, Rebuilt | Skipped] = {}
    for run_id, published in by_run.items():
        stored, as_of = how_it_ran(connection, run_id)
        request = Request(INSPECTION, tuple({sku for sku, _ in published}), as_of, force=True)
        try:
            context = preflight(settings_of_run(stored | other_model, settings), request).context
        except RqError as error:
            reason = Skipped("unreadable", f"Its history cannot be read. {error}")
            found |= dict.fromkeys(published, reason)
        else:
            found |= _rebuild(context, published)
    return found


def _rebuild(context: RunContext, published: dict[Key, Row]) -> dict[Key, Rebuilt | Skipped]:
    batch = extract(context, sorted(published)).batch
    today = {item.key: item for item in batch.items}
    items = [_as_published(item, published[item.key]) for item in batch.items]
    prepared = prepare(context, replace(batch, items=items))

    found: dict[Key, Rebuilt | Skipped] = dict.fromkeys(published, _INACTIVE)
    for issue in prepared.issues:
        if issue.severity == "error" and issue.key:
            message = f"Its history has changed since the run. {issue.message}"
            found[issue.key] = Skipped(issue.code, message)
    found |= {policy.parameters.key: _UNMODELLED for policy in prepared.unmodelled}
    exclusions = _exclusions_by_sku(context, batch.exclusions)
    for item in prepared.items:
        (sku, location), row, summary = item.key, published[item.key], item.estimate._asdict()
        spans = exclusions[sku] + exclusions[None]
        found[item.key] = Rebuilt(
            item,
            context.window,
            context.settings,
            sorted((span for at, span in spans if at in ("", location)), key=lambda s: s[:2]),
            {name: summary[name] for name in _HISTORY_SUMMARY if differs(summary[name], row[name])},
            _edited(today[item.key], row, context.window.period_days),
        )
    return found


def _as_published(item: ItemParameters, row: Row) -> ItemParameters:
    # These items skip validation, and a quote may have been mistyped since the run.
    quoted = item.lead_time_days if 0 <= (item.lead_time_days or 0) <= MAX_LEAD_TIME_DAYS else None
    then = {name: row[name] for name in (*_PUBLISHED, "catalogue_shortage_price")}
    return replace(item, lead_time_days=quoted, **then)


def differs(one: Any, other: Any) -> bool:
    if is_missing(one) or is_missing(other):
        return is_missing(one) != is_missing(other)
    if isinstance(one, str) or isinstance(other, str):
        return bool(one != other)
    return not math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)


def _edited(item: ItemParameters, row: Row, period_days: float) -> dict[str, Any]:
    """The published row holds the review period as rounded, and a pool's allotment as capacity."""
    today = {name: getattr(item, name) for name in _PUBLISHED}
    today["review_period_days"] = review_periods(item, period_days) * period_days
    if row["storage_pool"] is not None:
        del today["storage_capacity"]
    return {name: value for name, value in today.items() if differs(value, row[name])}


def _exclusions_by_sku(
    context: RunContext, own: pd.DataFrame
) -> defaultdict[str | None, list[Any]]:
    found: defaultdict[str | None, list[Any]] = defaultdict(list)
    first, last = pd.Timestamp(context.window.first_day), pd.Timestamp(context.window.as_of)
    for rule in own.to_dict("records") + context.shared_exclusions.to_dict("records"):
        starts, ends = rule["starts_on"], rule["ends_on"]
        if starts <= ends and starts <= last and ends >= first:
            reason = None if is_missing(rule["reason"]) else rule["reason"]
            sku = None if is_missing(rule["sku"]) else rule["sku"] or None
            found[sku].append((rule["location"], (starts.date(), ends.date(), reason)))
    return found
