"""Names of optional tables that the user's own tables had first.

A schema that we share may well have a `suppliers` of its own. Such a table is never read or
written as ours: everything works but the one feature that needs the name.
"""

from typing import Any

from sqlalchemy import Connection, inspect, select

from rq_engine.common.errors import RqError
from rq_engine.warehouse.schema.tables import ceded_tables


def create_unless_taken(connection: Connection, name: str, *parts: Any) -> None:
    """For migrations, in place of `op.create_table`."""
    from alembic import op

    if inspect(connection).has_table(name):
        connection.execute(ceded_tables.insert().values(name=name))
    else:
        op.create_table(name, *parts)


def ceded_names(connection: Connection) -> set[str]:
    return set(connection.scalars(select(ceded_tables.c.name)))


def require_ours(connection: Connection, table: str, way_out: str = "") -> None:
    if table in ceded_names(connection):
        way_out = way_out or "Give rq-engine a schema, or a SQLite file, of its own."
        raise RqError(
            f"The table {table} is not rq-engine's, which therefore leaves it alone. {way_out}"
        )
