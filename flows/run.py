"""One run from lock to publication: what the refresh and the flow for new SKUs share."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict

from prefect.runtime import flow_run

from rq_engine.common.errors import CopyError, RqError
from rq_engine.common.unexpected import expecting_anything, explained
from rq_engine.domain.issues import BadDataError
from rq_engine.flows.artifacts import show_run
from rq_engine.flows.configuration import announce, read_secret, report_progress
from rq_engine.flows.passes import solve_catalogue
from rq_engine.flows.result import Result
from rq_engine.flows.steps import call
from rq_engine.flows.timeout import if_prefect_answers
from rq_engine.flows.watchdog import tell_prefect
from rq_engine.pipeline.context import Request
from rq_engine.pipeline.outcome import judge
from rq_engine.pipeline.preflight import survey
from rq_engine.settings import Settings
from rq_engine.validation.validate import check_own_expectations
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import copy
from rq_engine.warehouse.publishing.lock import RunLock
from rq_engine.warehouse.publishing.publish import publish
from rq_engine.warehouse.publishing.runs import CANCELLED, Run, begin_run, fail_run
from rq_engine.warehouse.results.summaries import RunSummary, summarise_run
from rq_engine.warehouse.schema.migrate import require_current


def run_policies(
    settings: Settings,
    request: Request,
    *,
    dry_run: bool,
    afterwards: Callable[[Result], None] = lambda _result: None,
) -> RunSummary:
    """`afterwards` adds to the result of a run that has published."""
    with _locked_run(settings, request.kind) as run, expecting_anything():
        _solve(settings, request, run)
        report_progress("Publishing")
        if not dry_run:
            copy.expect_copy(run, settings)
        warehouse, days = open_warehouse(settings), settings.retention_days
        call(
            "publish",
            settings,
            lambda: publish(warehouse, run, dry_run=dry_run, retention_days=days),
        )
        note, failure = (None, None) if dry_run else _copy(settings)
    summary = _summarise(settings, run)
    result = Result(summary, failure)
    result.add_note(note)
    if not dry_run:
        afterwards(result)
    announce(result)
    show_run(result)
    if failure:
        raise failure
    return result.summary


def _solve(settings: Settings, request: Request, run: Run) -> None:
    report_progress("Surveying the warehouse")
    started = time.perf_counter()
    check_own_expectations(settings)
    found = call("survey", settings, lambda: survey(settings, request))
    run.facts = found.facts
    run.issues += found.issues
    surveyed = time.perf_counter()

    outcome = solve_catalogue(found, run)
    seconds = {"survey": surveyed - started, **outcome.seconds}
    run.checks = [asdict(check) for check in outcome.checks]
    run.facts |= {
        "items_solved": outcome.solved,
        "items_skipped": outcome.skipped.total(),
        "timings": {stage: round(each, 3) for stage, each in seconds.items()},
    }
    run.issues += judge(found, outcome)


def _copy(settings: Settings) -> tuple[str | None, CopyError | None]:
    if not copy.wants_copy(settings):
        return None, None
    report_progress("Copying")
    warehouse = open_warehouse(settings)
    try:
        with copy.recording_copy(warehouse):
            note = call(
                "copy", settings, lambda: copy.copy_policies(warehouse, settings, read_secret)
            )
    except RqError as error:
        return None, CopyError(str(error))
    return note, None


@contextmanager
def _locked_run(settings: Settings, kind: str) -> Iterator[Run]:
    """Holds the lock, and records whatever goes wrong meanwhile as the run's failure."""
    warehouse = open_warehouse(settings)
    lock, flow_run_id = RunLock(warehouse), flow_run.id

    def begin() -> Run:
        require_current(warehouse)
        lock.acquire(settings.lock_wait_seconds, lambda: report_progress("Waiting for another run"))
        return begin_run(warehouse, kind, settings, flow_run_id)

    try:
        run = call("take-lock", settings, begin)
        try:
            if_prefect_answers("mark the runs that died", lambda: tell_prefect(warehouse))
            yield run
        except BaseException as error:
            _record_failure(settings, run, error)
            raise
    finally:
        lock.release()


def _record_failure(settings: Settings, run: Run, error: BaseException) -> None:
    code, message = describe_failure(error)
    warehouse = open_warehouse(settings)
    # If the database is still down, the next run marks this one as killed.
    with suppress(RqError):
        call("record-failure", settings, lambda: fail_run(warehouse, run, code, message))
        result = Result(_summarise(settings, run), RqError(message))
        announce(result)
        show_run(result)


def describe_failure(error: BaseException) -> tuple[str, str]:
    """A code and a message for `data_issues`."""
    if not isinstance(error, Exception):  # Ctrl-C, or the signal by which Prefect cancels a run.
        return CANCELLED, "The run was cancelled."
    return error.code if isinstance(error, BadDataError) else "run_failed", str(explained(error))


def _summarise(settings: Settings, run: Run) -> RunSummary:
    def read() -> RunSummary:
        with open_warehouse(settings).read() as connection:
            return summarise_run(connection, run.run_id)

    return call("summarise", settings, read)
