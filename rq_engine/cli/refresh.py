"""`rq-engine refresh` and `rq-engine new-skus`."""

from datetime import date
from typing import TYPE_CHECKING, Any

import click

from rq_engine.cli.common import (
    database_options,
    history_options,
    options,
    ready_warehouse,
    settings_for,
)
from rq_engine.cli.running import run_and_tell
from rq_engine.domain.models import DEFAULT_MODEL, MODELS

if TYPE_CHECKING:
    from rq_engine.settings import Settings

_run_options = options(
    history_options,
    click.option(
        "--model",
        type=click.Choice(list(MODELS)),
        help=f"The paper's cost function, or the model of real cost. [default: {DEFAULT_MODEL}]",
    ),
    click.option(
        "--method",
        type=click.Choice(["sweep", "iteration", "exhaustive"]),
        help="How the paper's function is searched. [default: sweep]",
    ),
    click.option("--dry-run", is_flag=True, help="Show what would change, and publish nothing."),
    click.option("--force", is_flag=True, help="Go on when a guard objects, and record that."),
    database_options,
)


@click.command("refresh")
@_run_options
@click.option("--scheduled", is_flag=True, help="Fail on stale demand, as scheduled runs do.")
def refresh(as_of: date | None, dry_run: bool, force: bool, scheduled: bool, **flags: Any) -> None:
    """Solve every active item, and publish the policies."""
    run_refresh(
        settings_for(**flags), as_of=as_of, dry_run=dry_run, force=force, scheduled=scheduled
    )


def run_refresh(settings: "Settings", **parameters: Any) -> None:
    from rq_engine.warehouse.connection import open_warehouse

    # An unattended run leaves the first contact to the flow, which retries and shows in Prefect.
    warehouse = (open_warehouse if parameters.get("scheduled") else ready_warehouse)(settings)
    run_and_tell(settings, "refresh", warehouse.name, **parameters)


@click.command("new-skus")
@click.argument("skus", nargs=-1, metavar="[SKU]...")
@_run_options
def new_skus(
    skus: tuple[str, ...], as_of: date | None, dry_run: bool, force: bool, **flags: Any
) -> None:
    """Solve the named items, or all that have no policy.

    Every other item's rows stay as they are.
    """
    settings = settings_for(**flags)
    warehouse = ready_warehouse(settings)
    parameters = {"skus": list(skus), "as_of": as_of, "dry_run": dry_run, "force": force}
    run_and_tell(settings, "new_skus", warehouse.name, **parameters)
