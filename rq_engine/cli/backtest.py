"""`rq-engine backtest`."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from rq_engine.cli.common import (
    database_options,
    history_options,
    output_option,
    ready_warehouse,
    settings_for,
)
from rq_engine.cli.output import say
from rq_engine.cli.running import flow_session, tell_issues, tell_table
from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import label
from rq_engine.domain.limits import MAX_HISTORY_DAYS

_DAYS = click.IntRange(1, MAX_HISTORY_DAYS)
_ITEMS_SHOWN = 10


@click.command("backtest")
@click.argument("skus", nargs=-1, metavar="[SKU]...")
@history_options
@click.option(
    "--test-days", type=_DAYS, default=182, metavar="N", help="Days to replay. [default: 182]"
)
@click.option(
    "--refit-days", type=_DAYS, default=28, metavar="N", help="Days between fits. [default: 28]"
)
@click.option(
    "--max-items",
    type=click.IntRange(1),
    default=5000,
    metavar="N",
    help="Test a random sample of a larger catalogue. [default: 5000]",
)
@output_option("Write each item's results to a .csv, .xlsx or .json file.")
@database_options
def command(
    skus: tuple[str, ...],
    as_of: date | None,
    test_days: int,
    refit_days: int,
    max_items: int,
    output: Path | None,
    **flags: Any,
) -> None:
    """Show what each model would have cost on your own history.

    Policies are refitted on the past alone, and meet the demand that really followed. No
    published policy changes.
    """
    if output and output.suffix.lower() not in (".csv", ".xlsx", ".json"):
        raise click.UsageError("--output must name a .csv, .xlsx or .json file.")
    settings = settings_for(**flags)
    warehouse = ready_warehouse(settings)
    with flow_session(settings, "backtest"):
        from rq_engine.flows.backtest import backtest

        run = backtest(list(skus), as_of, None, test_days, refit_days, max_items)

    from rq_engine.files.export import write_table
    from rq_engine.report.summary import backtest_table
    from rq_engine.warehouse.results.summaries import backtest_rows

    with warehouse.read() as connection:
        rows = backtest_rows(connection, run.run_id)
    say(
        f"Replayed up to {counted(test_days, 'day')} to {run.as_of} for "
        f"{counted(run.items_solved, 'item')}, refitting every {counted(refit_days, 'day')}.\n",
        bold=True,
    )
    tell_table(backtest_table(rows[rows["sku"].isna()]))
    say(f"\n{run.message}", bold=True)
    if skus and 1 < run.items_solved <= _ITEMS_SHOWN:
        for (sku, location), own in rows.groupby(["sku", "location"]):
            say(f"\n{label((str(sku), str(location)))}", bold=True)
            tell_table(backtest_table(own))
    tell_issues(run.issues)
    say(f"\nEach item's results are in backtest_results, as run {run.run_id}.")
    if output:
        write_table(rows, output)
        say(f"Wrote them to {output}.")
