"""`rq-engine runs` and `rq-engine rollback`."""

from datetime import UTC
from typing import TYPE_CHECKING
from zoneinfo import ZoneInfo

import click

from rq_engine.cli.common import database_options, ready_warehouse, settings_for
from rq_engine.cli.output import progress_bar, say, show_table
from rq_engine.cli.running import tell_issues, tell_table
from rq_engine.common.errors import RqError
from rq_engine.common.formatting import units

if TYPE_CHECKING:
    from rq_engine.warehouse.connection import Connection

_MESSAGE_WIDTH = 70
_RUN_ID = click.IntRange(1, 2**63 - 1)


@click.command("runs")
@click.argument("run_id", type=_RUN_ID, required=False)
@click.option(
    "--limit", type=click.IntRange(1, 10**6), default=20, help="Runs to list. [default: 20]"
)
@database_options
def runs(run_id: int | None, limit: int, db: str | None, config: str | None) -> None:
    """List past runs, newest first, or show one of them."""
    from rq_engine.warehouse.results.summaries import recent_runs

    settings = settings_for(db, config)
    with ready_warehouse(settings).read() as connection:
        if run_id:
            _tell_one(connection, run_id)
            return
        found = recent_runs(connection, limit)
    if not found:
        say("No runs yet. Run `rq-engine refresh`.")
        return
    rows = []
    for run in found:
        started = run.started_at.replace(tzinfo=run.started_at.tzinfo or UTC)
        message = (run.message or "").partition("\n")[0]
        rows.append(
            [
                str(run.run_id),
                f"{started.astimezone(ZoneInfo(settings.timezone)):%Y-%m-%d %H:%M}",
                *(str(each or "-") for each in (run.kind, run.status, run.as_of, run.model)),
                *map(units, (run.items_solved, run.items_skipped, run.duration_seconds)),
                message if len(message) <= _MESSAGE_WIDTH else f"{message[:_MESSAGE_WIDTH]}...",
            ]
        )
    numbers = ["Solved", "Skipped", "Seconds"]
    headers = ["Run", f"Started ({settings.timezone})", "Kind", "Status", "As of", "Model"]
    show_table([*headers, *numbers, "Message"], rows, right=["Run", *numbers])


def _tell_one(connection: "Connection", run_id: int) -> None:
    from rq_engine.report.summary import backtest_table, changes_table, headline
    from rq_engine.warehouse.results.summaries import backtest_rows, summarise_run

    run = summarise_run(connection, run_id)
    for line in headline(run):
        say(line)
    tell_issues(run.issues)
    if run.largest_changes:
        say("\nLargest changes, by cost", bold=True)
        tell_table(changes_table(run))
    if len(totals := backtest_rows(connection, run_id, totals=True)):
        say()
        tell_table(backtest_table(totals))


@click.command("rollback")
@click.argument("run_id", type=_RUN_ID)
@database_options
def rollback(run_id: int, db: str | None, config: str | None) -> None:
    """Make the policies as they stood after RUN_ID current again.

    The rollback is a run of its own, so it can be undone the same way.
    """
    from rq_engine.cli.copy import make_copy
    from rq_engine.warehouse.publishing.copy import wants_copy
    from rq_engine.warehouse.publishing.rollback import roll_back

    settings = settings_for(db, config)
    warehouse = ready_warehouse(settings)
    notes: list[str] = []
    failures: list[RqError] = []

    def copy(_run: object) -> None:
        try:
            if wants_copy(settings):
                notes.append(make_copy(warehouse, settings))
        except RqError as error:
            failures.append(error)

    with progress_bar("Rolling back") as progress:
        run = roll_back(
            warehouse, settings, run_id, lambda: progress("Waiting for another run", 0, 0), copy
        )
    with warehouse.read() as connection:
        _tell_one(connection, run.run_id)
    for note in notes:
        say(f"\n{note}")
    if failures:
        raise failures[0]
