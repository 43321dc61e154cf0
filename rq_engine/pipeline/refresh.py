"""One run, from taking the lock to publishing: a weekly refresh, or a run for new SKUs."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict
from functools import partial

from rq_engine.common.errors import CopyError, RqError
from rq_engine.common.unexpected import expecting_anything, explained
from rq_engine.domain.issues import BadDataError
from rq_engine.pipeline import steps
from rq_engine.pipeline.context import Request
from rq_engine.pipeline.coupling import solve_coupling
from rq_engine.pipeline.executor import Executor
from rq_engine.pipeline.outcome import Outcome, judge
from rq_engine.pipeline.preflight import preflight
from rq_engine.pipeline.result import RunResult
from rq_engine.settings import Settings
from rq_engine.validation.validate import check_own_expectations
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import copy
from rq_engine.warehouse.publishing.lock import RunLock
from rq_engine.warehouse.publishing.publish import publish
from rq_engine.warehouse.publishing.runs import CANCELLED, Run, begin_run, fail_run
from rq_engine.warehouse.results.summaries import RunSummary, summarise_run
from rq_engine.warehouse.schema.migrate import require_current


def refresh(
    settings: Settings,
    request: Request,
    executor: Executor,
    afterwards: Callable[[RunResult], None] | None = None,
) -> RunResult:
    """Solve the items and publish their policies. A failure is recorded, and then raised.

    `afterwards` adds to the result of a run that has published.
    """
    warehouse, dry_run = open_warehouse(settings), request.dry_run
    with _locked_run(settings, request, executor) as run, expecting_anything():
        _solve(settings, request, run, executor)
        executor.progress("Publishing")
        if not dry_run:
            copy.expect_copy(run, settings)
        kept = settings.retention_days
        executor.call(
            "publish", lambda: publish(warehouse, run, dry_run=dry_run, retention_days=kept)
        )
        note, failure = (None, None) if dry_run else _copy(settings, executor)
    result = RunResult(_summarise(settings, run, executor), failure)
    result.add_note(note)
    if afterwards and not dry_run:
        afterwards(result)
    executor.on_end(result)
    if failure:
        raise failure
    return result


def _solve(settings: Settings, request: Request, run: Run, executor: Executor) -> None:
    executor.progress("Surveying the warehouse")
    with executor.timing("survey"):
        check_own_expectations(settings)
        found = executor.call("preflight", lambda: preflight(settings, request))
    context, seconds = found.context, executor.seconds
    run.facts = {"as_of": context.window.as_of, "model": settings.model}
    if request.job.replaces_catalogue and context.forecasts.seasons:
        run.facts["seasons"] = context.forecasts.seasons[-1].to_json()
    run.issues += found.issues

    with executor.workers(context):
        with executor.timing("catalogue"):
            coupling, priced = solve_coupling(found, executor)
        timings = {"survey": seconds["survey"], "pools": seconds["pools"]}
        if priced:
            timings["catalogue"] = seconds["catalogue"] - seconds["pools"]
            run.facts["message"] = priced[0].message
        seconds.clear()  # What follows is timed step by step.
        staged = partial(
            steps.staged, coupling=coupling, run_id=run.run_id, started_at=run.started_at
        )
        outcome = Outcome.of(0, found.issues)
        for each in executor.map(context, "Solving", found.groups, context.batch_size, staged):
            outcome.add(each)
    run.issues += priced
    run.checks = [asdict(check) for check in outcome.checks]
    run.facts |= {
        "items_solved": outcome.solved,
        "items_skipped": outcome.skipped.total(),
        "timings": {stage: round(each, 3) for stage, each in (timings | seconds).items()},
    }
    run.issues += judge(found, outcome)


def _copy(settings: Settings, executor: Executor) -> tuple[str | None, CopyError | None]:
    if not copy.wants_copy(settings):
        return None, None
    executor.progress("Copying")
    warehouse = open_warehouse(settings)
    work = partial(copy.copy_policies, warehouse, settings, executor.read_secret)
    try:
        with copy.recording_copy(warehouse):
            return executor.call("copy", work), None
    except RqError as error:
        return None, CopyError(str(error))


@contextmanager
def _locked_run(settings: Settings, request: Request, executor: Executor) -> Iterator[Run]:
    """Holds the lock, and records whatever goes wrong meanwhile as the run's failure."""
    warehouse = open_warehouse(settings)
    lock = RunLock(warehouse)

    def begin() -> Run:
        require_current(warehouse)
        lock.acquire(
            settings.lock_wait_seconds, lambda: executor.progress("Waiting for another run")
        )
        return begin_run(warehouse, request.job.name, settings, executor.flow_run_id)

    try:
        run = executor.call("take-lock", begin)
        try:
            executor.on_start(warehouse)
            yield run
        except BaseException as error:
            code, message = describe_failure(error)
            # If the database is still down, the next run marks this one as killed.
            with suppress(RqError):
                executor.call("record-failure", lambda: fail_run(warehouse, run, code, message))
                executor.on_end(RunResult(_summarise(settings, run, executor), RqError(message)))
            raise
    finally:
        lock.release()


def describe_failure(error: BaseException) -> tuple[str, str]:
    """A code and a message for `data_issues`."""
    if not isinstance(error, Exception):  # Ctrl-C, or the signal by which Prefect cancels a run.
        return CANCELLED, "The run was cancelled."
    return error.code if isinstance(error, BadDataError) else "run_failed", str(explained(error))


def _summarise(settings: Settings, run: Run, executor: Executor) -> RunSummary:
    def read() -> RunSummary:
        with open_warehouse(settings).read() as connection:
            return summarise_run(connection, run.run_id)

    return executor.call("summarise", read)
