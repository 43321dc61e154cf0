"""Databases with their tables: migrated once, and copied for each test."""

import tempfile
from functools import cache
from pathlib import Path

from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.migrate import upgrade


def migrated_sqlite(path):
    """The URL of a new warehouse in the file `path`."""
    path.write_bytes(_sqlite_template())
    return f"sqlite:///{path}"


def migrated_postgresql(server):
    """The URL of a new warehouse on `server`."""
    return server.new_database(like=_postgresql_template(server))


@cache
def _sqlite_template():
    with tempfile.TemporaryDirectory() as folder:
        _migrate(f"sqlite:///{folder}/template.db")
        return Path(folder, "template.db").read_bytes()


@cache
def _postgresql_template(server):
    _migrate(url := server.new_database())
    return url


def _migrate(url):
    warehouse = Warehouse(url)
    upgrade(warehouse)
    warehouse.engine.dispose()  # Neither kind can be copied while it is open.
