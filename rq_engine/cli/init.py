"""`rq-engine init`."""

import os
from importlib.resources import files
from pathlib import Path

import click

from rq_engine.cli.common import database_options, settings_for
from rq_engine.cli.output import say, warn


@click.command("init")
@database_options
def command(db: str | None, config: str | None) -> None:
    """Create or upgrade the tables, and write a starter rq-engine.toml."""
    from rq_engine.settings import CONFIG_FILE
    from rq_engine.warehouse.connection import open_warehouse
    from rq_engine.warehouse.schema.migrate import REVISIONS, upgrade

    _write_starter(Path(config or os.environ.get("RQ_CONFIG") or CONFIG_FILE))
    settings = settings_for(db, config)
    warehouse = open_warehouse(settings)
    before = upgrade(warehouse)
    if before is None:
        say(f"Created rq-engine's tables in {warehouse.name}.")
        loading = "" if "demand" in settings.inputs else "`rq-engine import`, then "
        say(f"Next: {loading}`rq-engine check` and `rq-engine refresh`.")
    elif before == REVISIONS[-1]:
        say(f"The tables in {warehouse.name} are up to date.")
    else:
        say(f"Upgraded {warehouse.name} from format {before} to {REVISIONS[-1]}.")


def _write_starter(path: Path) -> None:
    if path.exists():
        return
    starter = (files("rq_engine.settings") / "starter.toml").read_text(encoding="utf-8")
    try:
        path.write_text(starter, encoding="utf-8")
    except OSError as error:
        warn(f"No starter settings were written to {path}: {error.strerror}.")
    else:
        say(f"Wrote {path}, with every setting commented out.")
        say('State your costs there, and turn on model = "adaptive", which we recommend.')
