"""Decides which runs to score, within a bounded time, and stores their scorecards."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta

from rq_engine.analysis.scorecard.scoring import score_run
from rq_engine.common.errors import RqError
from rq_engine.pipeline.executor import Progress
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.reading import extract
from rq_engine.warehouse.reading.mapping import find_relations
from rq_engine.warehouse.results.item_records import Row
from rq_engine.warehouse.results.past_runs import LEAST_DAYS, PastRun, past_runs
from rq_engine.warehouse.results.scorecards import (
    Scorecard,
    forget_old_items,
    store_scorecard,
    stored_totals,
)

MOST_RUNS = 12
"""In one command. Weekly runs have about as many open at a time."""
UPKEEP_RUNS, UPKEEP_ITEMS = 3, 250
"""After a refresh. It takes a few seconds, whatever the size of the catalogue."""


@dataclass(frozen=True)
class Scores:
    shown: Scorecard | None
    """The run asked for, else the newest refresh with enough later demand. None if none has any."""
    totals: list[Row]
    """Of every run that has been scored, the newest first."""
    runs_left: int
    newest_demand: date | None


def score(settings: Settings, run_id: int | None, most_items: int, progress: Progress) -> Scores:
    """The run that is shown is always replayed anew, as its demand may have been corrected."""
    runs, stored, newest = _state(settings)
    if run_id is not None:
        if not (runs := [run for run in runs if run.run_id == run_id]):
            raise RqError(
                f"Run {run_id} has no policies of its own in policy_history: it is no refresh or "
                "new-skus run that published some, or retention_days has removed them. "
                "`rq-engine runs` lists the runs."
            )
    elif not runs:
        raise RqError("No policies yet. Run `rq-engine refresh`.")
    if not (newest and (runs := [run for run in runs if run.as_of < newest])):
        return Scores(None, list(stored.values()), 0, newest)

    runs.sort(key=lambda run: (run.kind != "refresh", (newest - run.as_of).days < LEAST_DAYS))
    due = [run for run in runs[1:] if _is_due(run, stored.get(run.run_id), newest, most_items)]
    cards = _score(settings, [runs[0], *due[: MOST_RUNS - 1]], newest, most_items, progress)
    shown = None
    for card in cards:
        shown, stored[card.totals["run_id"]] = shown or card, card.totals
    totals = sorted(stored.values(), key=lambda row: (row["as_of"], row["run_id"]), reverse=True)
    return Scores(shown, totals, len(due[MOST_RUNS - 1 :]), newest)


def keep_up(settings: Settings) -> list[int]:
    """Score the newest refresh that demand has followed, then those that have fallen furthest
    behind. A larger sample is never replaced by a smaller. Returns the runs scored."""
    forget_old_items(open_warehouse(settings))
    runs, stored, newest = _state(settings)
    if newest is None:
        return []
    due = [
        run
        for run in runs
        if run.kind == "refresh"
        and run.as_of < newest
        and _is_due(run, totals := stored.get(run.run_id), newest, UPKEEP_ITEMS)
        and (not totals or totals["items_sampled"] <= UPKEEP_ITEMS)
    ]

    def days_behind(run: PastRun) -> timedelta:
        scored_to = stored[run.run_id]["last_day"] if run.run_id in stored else run.as_of
        return abs(min(newest, run.last_day) - scored_to)

    chosen = [*due[:1], *sorted(due[1:], key=days_behind, reverse=True)][:UPKEEP_RUNS]
    cards = _score(settings, chosen, newest, UPKEEP_ITEMS, lambda _step, _done, _total: None)
    return [card.totals["run_id"] for card in cards]


def _state(settings: Settings) -> tuple[list[PastRun], dict[int, Row], date | None]:
    with open_warehouse(settings).read() as connection:
        runs, stored = past_runs(connection), stored_totals(connection)
    yesterday = settings.today() - timedelta(days=1)
    newest = extract.newest_demand_date(find_relations(settings)["demand"], yesterday)
    return runs, {row["run_id"]: row for row in stored}, newest


def _is_due(run: PastRun, totals: Row | None, newest: date, most_items: int) -> bool:
    if totals is None or totals["items_sampled"] < min(totals["items"], most_items):
        return True
    if run.replaced_at and run.replaced_at > totals["scored_at"]:
        return True
    return not totals["is_final"] and (newest > totals["last_day"] or newest >= run.last_day)


def _score(
    settings: Settings, runs: list[PastRun], newest: date, most_items: int, progress: Progress
) -> Iterable[Scorecard]:
    warehouse = open_warehouse(settings)
    for run in runs:
        with warehouse.read() as connection:
            card = score_run(connection, settings, run, newest, most_items, progress)
        if card:
            store_scorecard(warehouse, card)
            yield card
