"""`rq-engine copy`."""

from functools import partial
from typing import TYPE_CHECKING

import click

from rq_engine.cli.common import database_options, ready_warehouse, settings_for
from rq_engine.cli.output import progress_bar, say
from rq_engine.common.errors import SettingsError

if TYPE_CHECKING:
    from rq_engine.settings import Settings
    from rq_engine.warehouse.connection import Warehouse


@click.command("copy")
@database_options
def command(db: str | None, config: str | None) -> None:
    """Copy recommended_policies to the database of copy_url.

    Each publication does so by itself. This repeats a copy that failed, or takes new pins there.
    """
    from rq_engine.warehouse.publishing.copy import wants_copy
    from rq_engine.warehouse.publishing.lock import RunLock

    settings = settings_for(db, config)
    if not wants_copy(settings):
        raise SettingsError("Name the database to copy to in copy_url or copy_block.")
    warehouse = ready_warehouse(settings)
    with progress_bar("Copying") as progress:
        on_wait = partial(progress, "Waiting for another run", 0, 0)
        with RunLock(warehouse).holding(settings.lock_wait_seconds, on_wait):
            note = make_copy(warehouse, settings)
    say(note)


def make_copy(warehouse: "Warehouse", settings: "Settings") -> str:
    from rq_engine.flows.configuration import read_secret
    from rq_engine.warehouse.cancelling import interruptibly
    from rq_engine.warehouse.publishing.copy import copy_policies, recording_copy

    with recording_copy(warehouse):
        return interruptibly(lambda: copy_policies(warehouse, settings, read_secret))
