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

import numpy as np
import pandas as pd
from sqlalchemy import Connection, select

from rq_engine.common.errors import RqError
from rq_engine.common.formatting import is_missing
from rq_engine.domain.inputs import INPUTS, Key
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS
from rq_engine.history.window import Window
from rq_engine.model import Problem
from rq_engine.pipeline.context import Plan, Request
from rq_engine.pipeline.extract import extract_batch, keys_of
from rq_engine.pipeline.preflight import survey
from rq_engine.policy.items import Item
from rq_engine.policy.problems import plan_items
from rq_engine.settings import Settings
from rq_engine.settings.loading import changed
from rq_engine.warehouse.results.item_records import Row
from rq_engine.warehouse.schema.tables import policies, policy_runs

_TERMS = [n for n in INPUTS["items"].columns if n in policies.c and n not in ("sku", "location")]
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
    problem: Problem
    step: float
    """The units in one of the problem's."""
    demand: np.ndarray
    """The problem's, in units; NaN where it is not observed."""
    window: Window
    settings: Settings
    exclusions: list[tuple[date, date, str | None]]
    """The first day, last day and reason of those that touch the window."""
    history_changes: dict[str, float]
    """Today's value of each figure of the history's summary that differs from the published one."""
    term_changes: dict[str, Any]
    """Today's value of each cost or rule that has been edited since. `problem` has the old one."""
    thin_seller: Item | None = None
    """The item, if it has sold so little that its stock is held to twice that."""


def settings_of_run(stored: dict[str, Any], today: Settings) -> Settings:
    """A run's settings, with today's way to the data."""
    names = [each.name for each in fields(Settings) if not each.name.startswith(_NOT_FROM_THE_RUN)]
    values = {name: stored[name] for name in names if name in stored}
    if not today.inputs and not stored.get("source_url"):
        values["inputs"] = stored.get("inputs", {})
    return changed(today, **values)


def rebuild(
    connection: Connection, settings: Settings, rows: Sequence[Row], *, model: str | None = None
) -> dict[Key, Rebuilt | str]:
    """For each recommended row of `policies`, its problem or the reason why there is none.

    `model` replaces that of the rows' runs.
    """
    other_model = {"model": model, "method": "sweep"} if model else {}
    by_run: defaultdict[int, dict[Key, Row]] = defaultdict(dict)
    for row in rows:
        by_run[row["run_id"]][row["sku"], row["location"]] = row
    found: dict[Key, Rebuilt | str] = {}
    for run_id, published in by_run.items():
        run = connection.execute(select(policy_runs).filter_by(run_id=run_id)).one()
        request = Request("explain", tuple({sku for sku, _ in published}), run.as_of, force=True)
        try:
            plan = survey(settings_of_run(run.settings | other_model, settings), request).plan
        except RqError as error:
            found |= dict.fromkeys(published, f"Its history cannot be read. {error}")
        else:
            found |= _rebuild(plan, published)
    return found


def _rebuild(plan: Plan, published: dict[Key, Row]) -> dict[Key, Rebuilt | str]:
    rows = extract_batch(plan, sorted(published))
    keys = keys_of(rows.items)
    today = dict(zip(keys, rows.items[_TERMS].to_dict("records"), strict=True))
    items = rows.items.copy()
    for name in (*_TERMS, "catalogue_shortage_price"):
        items[name] = pd.Series([published[key][name] for key in keys], dtype=object)
    # These rows skip validation, and a quote may have been mistyped since the run.
    quoted = items["lead_time_days"]
    items["lead_time_days"] = quoted.where(quoted.between(0, MAX_LEAD_TIME_DAYS))
    built, issues = plan_items(plan, replace(rows, items=items))

    found: dict[Key, Rebuilt | str] = dict.fromkeys(published, "It is no longer active in items.")
    for issue in issues:
        if issue.severity == "error" and issue.key:
            found[issue.key] = f"Its history has changed since the run. {issue.message}"
    exclusions = _exclusions_by_sku(plan, rows.exclusions)
    for item in built:
        if not isinstance(item, Item):
            found[item.key] = "Its policy is set without a model, as it has nothing to plan for."
            continue
        sku, location = item.key
        row = published[item.key]
        spans = exclusions[sku] + exclusions[None]
        found[item.key] = Rebuilt(
            item.problem,
            item.step,
            item.demand,
            plan.window,
            plan.settings,
            sorted((span for at, span in spans if at in ("", location)), key=lambda s: s[:2]),
            {n: item.terms[n] for n in _HISTORY_SUMMARY if differs(item.terms[n], row[n])},
            _edited(today[item.key], row, plan.window.period_days),
            item if item.ever_sold else None,
        )
    return found


def differs(one: Any, other: Any) -> bool:
    if is_missing(one) or is_missing(other):
        return is_missing(one) != is_missing(other)
    if isinstance(one, str) or isinstance(other, str):
        return bool(one != other)
    return not math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)


def _edited(today: dict[Any, Any], row: Row, period_days: float) -> dict[str, Any]:
    """The published row holds the review period as rounded, and a pool's allotment as capacity."""
    days = today["review_period_days"]
    periods = max(round(days / period_days), 1) if math.isfinite(days) else 1
    today = today | {"review_period_days": periods * period_days}
    if row["storage_pool"] is not None:
        del today["storage_capacity"]
    return {name: value for name, value in today.items() if differs(value, row[name])}


def _exclusions_by_sku(plan: Plan, own: pd.DataFrame) -> defaultdict[str | None, list[Any]]:
    found: defaultdict[str | None, list[Any]] = defaultdict(list)
    first, last = pd.Timestamp(plan.window.first_day), pd.Timestamp(plan.window.as_of)
    for rule in own.to_dict("records") + plan.shared_exclusions.to_dict("records"):
        starts, ends = rule["starts_on"], rule["ends_on"]
        if starts <= ends and starts <= last and ends >= first:
            reason = None if is_missing(rule["reason"]) else rule["reason"]
            sku = None if is_missing(rule["sku"]) else rule["sku"] or None
            found[sku].append((rule["location"], (starts.date(), ends.date(), reason)))
    return found
