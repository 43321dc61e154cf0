"""The backtest: what each way of setting policies would have cost on the user's own history."""

from datetime import UTC, date, datetime

import pandas as pd
from prefect import flow
from prefect.runtime import flow_run

from rq_engine.analysis.backtesting import Design, result_rows, sample_keys
from rq_engine.backtest import ItemBacktest
from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import BadDataError, Issue
from rq_engine.domain.limits import MAX_HISTORY_DAYS
from rq_engine.domain.models import RECOMMENDED_MODEL
from rq_engine.flows import tasks
from rq_engine.flows.artifacts import show_backtest
from rq_engine.flows.configuration import flow_settings
from rq_engine.flows.parallel import Batch, Workers
from rq_engine.flows.run import describe_failure
from rq_engine.flows.run_names import run_name
from rq_engine.flows.steps import Box, call
from rq_engine.pipeline.context import Request
from rq_engine.pipeline.outcome import Outcome
from rq_engine.pipeline.preflight import survey
from rq_engine.settings import Settings
from rq_engine.settings.loading import changed
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.published import published_allotments
from rq_engine.warehouse.publishing.runs import record_backtest
from rq_engine.warehouse.results.summaries import RunSummary, summarise_run
from rq_engine.warehouse.schema.migrate import require_current

# An item is fitted and solved many times, so smaller batches keep the workers evenly busy.
_LARGEST_BATCH = 250


@flow(name="rq-engine-backtest", flow_run_name=run_name("backtest"), persist_result=False)
def backtest(
    skus: list[str] | None = None,
    as_of: date | None = None,
    history_days: int | None = None,
    test_days: int = 182,
    refit_days: int = 28,
    max_items: int = 5000,
) -> RunSummary:
    """Refit on the past alone, replay the demand that followed, and store the comparison.

    Args:
        skus: The SKUs to test. Empty: all.
        as_of: The last day to replay. Empty: the newest demand up to yesterday.
        history_days: Days of history behind each fit. Empty: the setting.
        test_days: Days to replay, ending on as_of.
        refit_days: Days between fits.
        max_items: Beyond this many items, a seeded random sample of this size is tested.
    """
    if min(test_days, refit_days, max_items) < 1:
        raise RqError("test_days, refit_days and max_items must be 1 or more.")
    settings = flow_settings(history_days=history_days)
    warehouse, started, flow_run_id = open_warehouse(settings), datetime.now(UTC), flow_run.id
    call("open-warehouse", settings, lambda: require_current(warehouse))

    def record(rows: pd.DataFrame | None, issues: list[Issue], **facts: object) -> int:
        return record_backtest(warehouse, settings, flow_run_id, started, rows, issues, **facts)

    request = Request("backtest", tuple(skus) if skus else None, as_of)
    design = Design(settings.history_days, test_days, refit_days)
    try:
        rows, issues, facts = _replay(settings, request, design, max_items)
    except Exception as error:
        code, message = describe_failure(error)
        failure = [Issue("error", code, message)]
        call("record-failure", settings, lambda: record(None, failure, message=message))
        raise
    run_id = call("store", settings, lambda: record(rows, issues, **facts))
    with warehouse.read() as connection:
        summary = summarise_run(connection, run_id)
    show_backtest(summary, rows[rows["sku"].isna()])
    return summary


def _replay(
    settings: Settings, request: Request, design: Design, max_items: int
) -> tuple[pd.DataFrame, list[Issue], dict[str, object]]:
    seasons = settings.season_history_days
    # A cap on outliers is set from the whole window, which would let the future into a fit.
    longer = changed(
        settings,
        history_days=design.history_days + design.test_days,
        season_history_days=seasons and min(seasons + design.test_days, MAX_HISTORY_DAYS),
        cap_outliers=False,
        model=RECOMMENDED_MODEL,  # Every model is tried, so the run reads what this one needs.
        method="sweep",
    )
    found = call("survey", settings, lambda: survey(longer, request))
    space = call(
        "read-allotments", settings, lambda: published_allotments(open_warehouse(settings))
    )
    keys, issues = sample_keys(found.keys, max_items)
    issues += found.issues

    def submit(batch: Batch) -> None:
        own = Box({key: space[key].storage_capacity for key in batch.keys if key in space})
        batch.submit(tasks.replay, rows=batch.validated_rows(), design=design, allotments=own)

    results: dict[Key, ItemBacktest] = {}
    with Workers(found.plan) as workers:
        for tested, untested in workers.map("Replaying", keys, submit, _LARGEST_BATCH):
            results |= tested
            issues += untested
    outcome = Outcome.of(len(results), issues)
    if not results:
        raise BadDataError(f"No item could be backtested.{outcome.reasons()}", "nothing_solved")
    rows, advice = result_rows(results, found.plan.window.period_days)
    counts = {"items_solved": outcome.solved, "items_skipped": outcome.skipped.total()}
    return rows, issues, {"as_of": found.plan.window.as_of, "message": advice, **counts}
