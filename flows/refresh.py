"""The weekly refresh."""

from datetime import date
from functools import partial
from pathlib import Path
from typing import Literal

from prefect import flow, get_run_logger
from prefect.context import FlowRunContext

from rq_engine.analysis.scorecard.upkeep import keep_up
from rq_engine.common.errors import RqError
from rq_engine.common.passwords import scrub
from rq_engine.domain.models import ModelName
from rq_engine.flows.configuration import flow_settings, report_progress
from rq_engine.flows.executor import PrefectExecutor
from rq_engine.flows.run_names import run_name
from rq_engine.flows.tasks import call
from rq_engine.pipeline import refresh as pipeline
from rq_engine.pipeline.context import REFRESH, Request
from rq_engine.pipeline.orders import stock_value
from rq_engine.pipeline.result import RunResult
from rq_engine.settings import Settings
from rq_engine.warehouse.results.summaries import RunSummary


@flow(name="rq-engine-refresh", flow_run_name=run_name("refresh"), persist_result=False)
def refresh(
    as_of: date | None = None,
    history_days: int | None = None,
    model: ModelName | None = None,
    method: Literal["sweep", "iteration", "exhaustive"] | None = None,
    dry_run: bool = False,
    force: bool = False,
    scheduled: bool = False,
) -> RunSummary:
    """Solve every active item, and publish the policies in one transaction.

    Args:
        as_of: The last day of history. Empty: the newest demand up to yesterday.
        history_days: Days of history to use. Empty: the setting.
        model: The paper's cost function, or the adaptive model. Empty: the setting.
        method: How the paper's function is searched. Empty: the setting.
        dry_run: Show what would change, and publish nothing.
        force: Go on when a guard objects, and record that.
        scheduled: Fail on stale demand, as every run that a Prefect schedule starts does.
    """
    settings = flow_settings(history_days=history_days, model=model, method=method)
    context = FlowRunContext.get()
    scheduled = scheduled or bool(context and context.flow_run and context.flow_run.auto_scheduled)
    request = Request(REFRESH, None, as_of, force, scheduled, dry_run)
    afterwards = partial(_after_publishing, settings)
    return pipeline.refresh(settings, request, PrefectExecutor(settings), afterwards).summary


def _after_publishing(settings: Settings, result: RunResult) -> None:
    """The policies are published by now, so nothing here fails the run."""
    try:
        result.stock = call("value-stock", settings, lambda: stock_value(settings))
    except RqError as error:
        _note_failure(result, f"Today's stock was not valued: {error}")
    report_progress("Scoring earlier runs")
    try:
        call("keep-scorecard", settings, lambda: keep_up(settings))
    except Exception as error:
        _note_failure(result, f"The scorecard was not brought up to date: {scrub(str(error))}")
    if settings.report_path:
        _write_report(settings, Path(settings.report_path), result)


def _write_report(settings: Settings, path: Path, result: RunResult) -> None:
    from rq_engine.report.page import write_report

    report_progress("Writing the report")
    try:
        call("write-report", settings, lambda: write_report(settings, path))
    except RqError as error:
        _note_failure(result, f"The report was not written: {error}")
    else:
        result.add_note(f"The report is in {path}.")


def _note_failure(result: RunResult, message: str) -> None:
    get_run_logger().error("%s", message)
    result.add_note(message)
