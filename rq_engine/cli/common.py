"""Options that several commands share, and the settings and exports that they lead to."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from rq_engine.cli.output import say
from rq_engine.common.formatting import counted
from rq_engine.domain.limits import MAX_HISTORY_DAYS

if TYPE_CHECKING:
    import pandas as pd

    from rq_engine.settings import Settings
    from rq_engine.warehouse.connection import Warehouse

Command = TypeVar("Command", bound=Callable[..., Any])


def options(*decorators: Callable[[Any], Any]) -> Callable[[Command], Command]:
    def apply(command: Command) -> Command:
        for option in reversed(decorators):
            command = option(command)
        return command

    return apply


def output_option(help: str) -> Callable[[Any], Any]:
    """Adds the parameter `output`."""
    file = click.Path(path_type=Path, dir_okay=False)
    return click.option("--output", type=file, metavar="FILE", help=help)


database_options = options(
    click.option("--db", metavar="URL", help="The database. [default: rq-engine.db, SQLite]"),
    click.option("--config", metavar="FILE", help="The settings. [default: rq-engine.toml]"),
)
"""Adds the parameters `db` and `config`."""


def _as_of_option(help: str) -> Callable[[Any], Any]:
    return click.option(
        "--as-of",
        type=click.DateTime(["%Y-%m-%d"]),
        metavar="DATE",
        callback=lambda _context, _parameter, value: value and value.date(),
        help=help,
    )


today_option = _as_of_option("Take this day for today.")
"""Adds the parameter `as_of`."""

history_options = options(
    _as_of_option("Last day of history. [default: the newest demand up to yesterday]"),
    click.option(
        "--history-days",
        type=click.IntRange(1, MAX_HISTORY_DAYS),
        metavar="N",
        help="Days of history to use. [default: 365]",
    ),
    click.option(
        "--period",
        type=click.Choice(["day", "week", "month"]),
        help="The period that demand is summed over. [default: day]",
    ),
)
"""Adds the parameters `as_of`, `history_days` and `period`."""


def settings_for(db: str | None, config: str | None, **flags: Any) -> "Settings":
    """The settings in force for a command, with any credentials fetched from Prefect blocks."""
    from rq_engine.settings import load_settings

    settings = load_settings(config, database_url=db, **flags)
    if settings.database_block or settings.source_block:
        from rq_engine.flows.configuration import with_credentials

        return with_credentials(settings)
    return settings


def ready_warehouse(settings: "Settings") -> "Warehouse":
    """The warehouse, which must be at this release's format."""
    from rq_engine.warehouse.connection import open_warehouse
    from rq_engine.warehouse.schema.migrate import require_current

    warehouse = open_warehouse(settings)
    require_current(warehouse)
    return warehouse


export_options = options(
    click.option(
        "--format",
        "format_",
        type=click.Choice(["table", "csv", "json"]),
        help="[default: table, or what the name of the output file says]",
    ),
    output_option("Write a .csv or .xlsx file for a spreadsheet, or a .json file."),
)
"""Adds the parameters `format_` and `output`."""


def check_export(format_: str | None, output: Path | None) -> None:
    """Refuse a file that cannot be written, before the work is done."""
    from rq_engine.files.export import check_target

    if output and format_ and output.suffix.lower() not in (f".{format_}", ".xlsx"):
        raise click.UsageError(
            f"--format {format_} does not fit {output}. Name a .csv, .json or .xlsx file, "
            "or leave out --output and redirect."
        )
    if output:
        check_target(output)


def export(frame: "pd.DataFrame", format_: str | None, output: Path | None) -> bool:
    """Write the table as asked. True if it went to standard output, which must get nothing else."""
    from rq_engine.files.export import to_text, write_table

    if output:
        write_table(frame, output)
        say(f"Wrote {counted(len(frame), 'row')} to {output}.\n")
    elif format_ in ("csv", "json"):
        sys.stdout.buffer.write(to_text(frame, "csv" if format_ == "csv" else "json").encode())
        sys.stdout.flush()
        return True
    return False
