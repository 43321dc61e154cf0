"""Scores one run: its items, or a sample of them, and their totals."""

import math
from datetime import UTC, date, datetime
from typing import Any

import pandas as pd

from rq_engine.analysis.rebuild import Rebuilt, rebuild, settings_of_run
from rq_engine.analysis.scorecard.items import rival_policies, score_items
from rq_engine.coordination.sampling import weighted_sample
from rq_engine.domain.models import DEFAULT_MODEL, RECOMMENDED_MODEL
from rq_engine.pipeline.context import INSPECTION, Request, RunContext
from rq_engine.pipeline.executor import Progress
from rq_engine.pipeline.extract import keys_of
from rq_engine.pipeline.preflight import preflight
from rq_engine.settings import Settings
from rq_engine.settings.loading import changed
from rq_engine.warehouse.connection import Connection
from rq_engine.warehouse.results.in_force import promises_of_run, whole_rows
from rq_engine.warehouse.results.past_runs import PastRun
from rq_engine.warehouse.results.scorecards import Scorecard
from rq_engine.warehouse.schema.tables.scorecard import MEASURES, SIDES, policy_scorecard

_DAYS_BEFORE = 91
"""Read before the run's end too, to recognise closures that recur and sales that are cancelled."""


def score_run(
    connection: Connection,
    settings: Settings,
    run: PastRun,
    newest: date,
    most_items: int,
    progress: Progress,
) -> Scorecard | None:
    """None if the run stocked nothing, or no whole period has followed it up to `newest`."""
    promised = promises_of_run(connection, run.run_id)
    if promised.empty:
        return None
    sample, cards = weighted_sample(promised, most_items), []
    later = _later_context(settings, run, min(newest, run.last_day), sample["sku"][0])
    for start in range(0, len(sample), later.batch_size):
        progress(f"Replaying run {run.run_id}", start, len(sample))
        some = sample[start : start + later.batch_size]
        rows = whole_rows(connection, keys_of(some), run.run_id)
        rebuilt = rebuild(connection, settings, rows, model=RECOMMENDED_MODEL)
        ends = [each.window.edges[-1] for each in rebuilt.values() if isinstance(each, Rebuilt)]
        if ends and ends[0] >= later.window.edges[-1]:
            return None
        rivals = None
        if run.model != RECOMMENDED_MODEL:
            free = [row for row, fixed in zip(rows, some["is_fixed"], strict=True) if not fixed]
            rivals = rival_policies(free, rebuilt)
        cards += score_items(run, some, rows, rebuilt, later, rivals)

    facts: dict[str, Any] = {"run_id": run.run_id, "as_of": run.as_of, "model": run.model}
    items = pd.DataFrame([card | facts for card in cards], columns=policy_scorecard.c.keys())
    replayed = items[items["remark"].isna()]
    facts |= {
        "kind": run.kind,
        "last_day": max(replayed["last_day"], default=later.window.as_of),
        "days": int(max(replayed["days"], default=0)),
        "is_final": newest >= run.last_day
        or (not replayed.empty and all(card.get("is_complete", True) for card in cards)),
        "items": len(promised),
        "items_sampled": len(items),
        "items_replayed": len(replayed),
        "scored_at": datetime.now(UTC),
    }
    return Scorecard(facts | totals_of(replayed), items)


def _later_context(settings: Settings, run: PastRun, last_day: date, any_sku: str) -> RunContext:
    """For reading the demand as it came: in the run's periods, and with no outlier capped."""
    reading = changed(
        settings_of_run(run.settings, settings),
        history_days=(last_day - run.as_of).days + _DAYS_BEFORE,
        cap_outliers=False,
        model=DEFAULT_MODEL,
    )
    return preflight(reading, Request(INSPECTION, (any_sku,), last_day, force=True)).context


def totals_of(items: pd.DataFrame) -> dict[str, float]:
    """A promised fill rate is weighted by the demand planned for, a replayed one by what came."""

    def total(values: pd.Series) -> float:
        return float((values.astype(float) * items["weight"]).sum(min_count=1))

    totals: dict[str, float] = {}
    for side in SIDES:
        demand = f"{'promised' if side == 'promised' else 'replayed'}_demand_per_day"
        totals |= {
            name: total(items[name]) for name in (demand, *(f"{side}_{m}" for m in MEASURES))
        }
        served = total(items[f"{side}_fill_rate"] * items[demand])
        totals[f"{side}_fill_rate"] = served / totals[demand] if totals[demand] else math.nan
    return totals
