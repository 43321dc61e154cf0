"""`rq-engine projection`."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rq_engine.cli.common import (
    database_options,
    output_option,
    ready_warehouse,
    settings_for,
    today_option,
)
from rq_engine.cli.output import progress_bar, say, warn
from rq_engine.cli.running import tell_table
from rq_engine.domain.limits import MAX_PROJECTION_WEEKS
from rq_engine.flows.startup import without_collections

if TYPE_CHECKING:
    from rq_engine.pipeline.projection import StockPlan


@click.command("projection")
@click.argument("skus", nargs=-1, metavar="[SKU]...")
@click.option(
    "--weeks",
    type=click.IntRange(1, MAX_PROJECTION_WEEKS),
    default=26,
    metavar="N",
    help=f"How far to look ahead, up to {MAX_PROJECTION_WEEKS}. [default: 26]",
)
@today_option
@output_option("Write the weeks to a .csv or .json file, or an .xlsx file with the spending too.")
@database_options
def command(
    skus: tuple[str, ...],
    weeks: int,
    as_of: date | None,
    output: Path | None,
    db: str | None,
    config: str | None,
) -> None:
    """Show the stock, orders and spending to expect, week by week.

    Named SKUs are printed, and no table is written. Without SKUs, it replaces stock_projection and
    purchase_plan, and prints the spending by supplier and month.
    """
    from rq_engine.files.export import check_target
    from rq_engine.pipeline.projection import project_stock
    from rq_engine.report.projection_workbook import export_projection
    from rq_engine.warehouse.results.projection import store_projection

    if output:
        check_target(output)
    settings = settings_for(db, config)
    warehouse = ready_warehouse(settings)
    with progress_bar("Projecting the stock"), without_collections():
        plan = project_stock(settings, as_of, weeks, list(skus) or None)
        warnings = [] if skus else store_projection(warehouse, plan.weeks, plan.purchases)
        if output:
            warnings += export_projection(plan, output)
    if skus:
        _tell_weeks(plan)
    tell_spending(plan)
    _tell_issues(plan)
    for warning in warnings:
        warn(warning)
    if output:
        say(f"\nWrote {output}.")


def _tell_weeks(plan: "StockPlan") -> None:
    from rq_engine.domain.inputs import label
    from rq_engine.report.projection import weeks_table

    for (sku, location), weeks in plan.weeks.groupby(
        ["sku", "location"], sort=False, observed=True
    ):
        say(label((str(sku), str(location))), bold=True)
        tell_table(weeks_table(weeks))
        say()


def tell_spending(plan: "StockPlan") -> None:
    from rq_engine.report.projection import CAVEAT, headline, spending_table

    say(headline(plan), bold=True, wrap=True)
    if len(plan.purchases):
        say()
        tell_table(spending_table(plan))
    if plan.items:
        say()
        say(CAVEAT, wrap=True)


def _tell_issues(plan: "StockPlan") -> None:
    from rq_engine.report.orders import issue_lines
    from rq_engine.warehouse.publishing.runs import issue_frame

    if lines := issue_lines(issue_frame(plan.issues)):
        say("\nTo check", bold=True)
        for line in lines:
            say(f"  - {line}", wrap=True)
