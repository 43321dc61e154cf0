"""Runs a flow from the command line, and tells what it did."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from rq_engine.cli.output import progress_bar, say, show_table

if TYPE_CHECKING:
    from rq_engine.report.summary import Table
    from rq_engine.settings import Settings
    from rq_engine.warehouse.results.summaries import IssueGroup, RunSummary

_KINDS_SHOWN = 12


@contextmanager
def flow_session(settings: "Settings", flow_module: str) -> Iterator[None]:
    """Inside this block, the flows of `flow_module` run on `settings`, behind a progress bar."""
    from rq_engine.flows.api import prefect_api
    from rq_engine.flows.configuration import configured

    with (
        progress_bar("Starting Prefect") as progress,
        prefect_api([f"rq_engine.flows.{flow_module}"], later="rq_engine.validation.expectations"),
        configured(settings, progress),
    ):
        from rq_engine.model.compiling import is_first_run

        if is_first_run() and sys.stderr.isatty():
            print("The first run compiles the solver. That takes about a minute.", file=sys.stderr)
        yield


def quieten_prefect() -> None:
    """Its logs still reach its API. Whoever sets a logging level gets them on the terminal too."""
    if not os.environ.get("PREFECT_LOGGING_LEVEL"):
        os.environ.setdefault("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "CRITICAL")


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


def tell_table(table: "Table") -> None:
    show_table(table.headers, table.rows, right=table.headers[table.text_columns :])
