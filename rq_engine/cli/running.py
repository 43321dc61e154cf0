"""Runs a flow from the command line, and tells what it did."""

import logging
import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import TYPE_CHECKING, Any

import click

from rq_engine.cli import exiting
from rq_engine.cli.output import plain, progress_bar, say, show_table, warn
from rq_engine.common.errors import CopyError, RqError

if TYPE_CHECKING:
    from rq_engine.pipeline.result import RunResult
    from rq_engine.report.summary import TextTable
    from rq_engine.settings import Settings
    from rq_engine.warehouse.results.summaries import IssueGroup, RunSummary

_KINDS_SHOWN = 12
_UNHEARD = (
    "Prefect did not answer, so it may show this run as Running or Crashed until the next one."
)


@contextmanager
def flow_session(settings: "Settings", flow_module: str) -> Iterator[Callable[[], None]]:
    """Inside this block, the flows of `flow_module` run on `settings`, behind a progress bar.

    Yields the way to take that bar down early.
    """
    from rq_engine.flows.api import prefect_api
    from rq_engine.flows.configuration import configured

    with (
        ExitStack() as bar,
        configured(settings, bar.enter_context(progress_bar("Starting Prefect"))),
        prefect_api([f"rq_engine.flows.{flow_module}"], later="rq_engine.validation.expectations"),
    ):
        from rq_engine.model.compiling import is_first_run

        if is_first_run() and sys.stderr.isatty():
            print("The first run compiles the solver. That takes about a minute.", file=sys.stderr)
        yield bar.close


def run_and_tell(settings: "Settings", flow: str, database: str, **parameters: Any) -> None:
    """Run a flow that publishes. Once its result is settled, no outage of Prefect changes it."""
    from rq_engine.flows.configuration import listening

    results: list[RunResult] = []
    deadlines: list[threading.Timer] = []
    telling = threading.Lock()

    def give_up() -> int:
        telling.acquire()
        hide_bar()
        warn(_UNHEARD)
        _tell_result(results[0], database)
        return tell_error(results[0].failure) if results[0].failure else 0

    def on_result(result: "RunResult") -> None:
        results.append(result)
        deadlines.append(exiting.deadline(give_up))

    try:
        with flow_session(settings, flow) as hide_bar, listening(on_result):
            getattr(import_module(f"rq_engine.flows.{flow}"), flow)(**parameters)
    except Exception as error:
        if not results:
            raise
        if not isinstance(error, RqError):
            warn(_UNHEARD)
    finally:
        telling.acquire()
        for deadline in deadlines:
            deadline.cancel()
    _tell_result(results[0], database)
    if results[0].failure:
        raise results[0].failure


def tell_error(error: Exception) -> int:
    """Returns the exit status."""
    from rq_engine.common.unexpected import explained

    known = explained(error)
    click.echo(f"Error: {plain(str(known), lines=True)}", err=True)
    return exiting.exit_status(known)


def _tell_result(result: "RunResult", database: str) -> None:
    from rq_engine.report.orders import excess_table

    if result.failure and not isinstance(result.failure, CopyError):
        return
    tell_run(result.summary, database)
    if stock := result.stock:
        say(f"\n{stock.sentence()}")
        if stock.largest:
            tell_table(excess_table(stock))


def quieten_prefect() -> None:
    """Its logs still reach its API. Whoever sets a logging level gets them on the terminal too."""
    if not os.environ.get("PREFECT_LOGGING_LEVEL"):
        os.environ.setdefault("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "CRITICAL")
        # Or a server that has gone would bring a screenful for each message that it missed.
        os.environ.setdefault("PREFECT_INTERNAL_LOGGING_LEVEL", "CRITICAL")
        logging.raiseExceptions = False


def tell_run(run: "RunSummary", database: str) -> None:
    from rq_engine.report.summary import changes_table, headline

    first, *rest = headline(run)
    say(first, bold=True)
    for line in rest:
        say(line)
    tell_issues(run.issues)
    is_first_refresh = run.kind == "refresh" and set(run.changes) == {"new"}
    if run.largest_changes and (run.status == "dry_run" or not is_first_refresh):
        say("\nLargest changes, by cost", bold=True)
        tell_table(changes_table(run))
    if run.status == "dry_run":
        say(f"\nNothing was published. policy_change_log has every change, as run {run.run_id}.")
    else:
        say(f"\nThe results are in {database}:")
        say("  recommended_policies  what to use (`rq-engine policies`, `rq-engine explain SKU`)")
        say("  open_data_issues      all that was left out, assumed or doubted")


def tell_issues(groups: "list[IssueGroup]") -> None:
    from rq_engine.report.summary import issue_lines

    for title, severity in (("Skipped", "error"), ("Warnings", "warning")):
        if lines := issue_lines(groups, severity):
            say(f"\n{title}", bold=True)
            for line in lines[:_KINDS_SHOWN]:
                say(f"  - {line}", wrap=True)
            if len(lines) > _KINDS_SHOWN:
                say(f"  - and {len(lines) - _KINDS_SHOWN} more kinds")


def tell_table(table: "TextTable") -> None:
    show_table(table.headers, table.rows, right=table.headers[table.text_columns :])
