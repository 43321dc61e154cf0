"""One run from lock to publication: what the refresh and the flow for new SKUs share."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict

from prefect.runtime import flow_run

from rq_engine.errors import RqError
from rq_engine.flows.artifacts import show_run
from rq_engine.flows.configuration import report_progress
from rq_engine.flows.passes import solve_catalogue
from rq_engine.flows.steps import call
from rq_engine.issues import BadDataError
from rq_engine.passwords import scrub
from rq_engine.planning.outcome import judge
from rq_engine.planning.plan import Request
from rq_engine.planning.survey import survey
from rq_engine.settings import Settings
from rq_engine.validation.validate import check_own_expectations
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.lock import RunLock
from rq_engine.warehouse.publishing.publish import publish
from rq_engine.warehouse.publishing.runs import Run, begin_run, fail_run
from rq_engine.warehouse.results.summaries import RunSummary, summarise_run
from rq_engine.warehouse.schema.migrate import require_current


def run_policies(settings: Settings, request: Request, *, dry_run: bool) -> RunSummary:
    warehouse = open_warehouse(settings)
    with _locked_run(settings, request.kind) as run:
        report_progress("Surveying the warehouse")
        started = time.perf_counter()
        check_own_expectations(settings)
        found = call("survey", settings, lambda: survey(settings, request))
        run.facts = {"as_of": found.plan.window.as_of, "model": settings.model}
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

        report_progress("Publishing")
        days = settings.retention_days
        call(
            "publish",
            settings,
            lambda: publish(warehouse, run, dry_run=dry_run, retention_days=days),
        )
    return _summarise(settings, run)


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
            yield run
        except BaseException as error:
            code, message = describe_failure(error)
            # If the database is still down, the next run marks this one as killed.
            with suppress(RqError):
                call("record-failure", settings, lambda: fail_run(warehouse, run, code, message))
                _summarise(settings, run)
            raise
    finally:
        lock.release()


def describe_failure(error: BaseException) -> tuple[str, str]:
    """A code and a message for `data_issues`."""
    message = (
        str(error) if isinstance(error, RqError) else scrub(f"{type(error).__name__}: {error}")
    )
    return error.code if isinstance(error, BadDataError) else "run_failed", message


def _summarise(settings: Settings, run: Run) -> RunSummary:
    def read() -> RunSummary:
        with open_warehouse(settings).read() as connection:
            return summarise_run(connection, run.run_id)

    summary = call("summarise", settings, read)
    show_run(summary)
    return summary
