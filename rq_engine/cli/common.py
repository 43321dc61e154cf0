"""Options that several commands share, and the settings they lead to."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from rq_engine.domain.limits import MAX_HISTORY_DAYS

if TYPE_CHECKING:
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

history_options = options(
    click.option(
        "--as-of",
        type=click.DateTime(["%Y-%m-%d"]),
        metavar="DATE",
        callback=lambda _context, _parameter, value: value and value.date(),
        help="Last day of history. [default: the newest demand up to yesterday]",
    ),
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
