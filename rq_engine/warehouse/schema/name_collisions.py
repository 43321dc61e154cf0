"""Name collisions: optional tables that were not created, as the user has one of that name.

A shared schema may already have a table `suppliers`, say. rq-engine never reads or writes it as
its own, and only the feature that needs that table is unavailable.
"""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import Connection, Table, inspect, select

from rq_engine.common.errors import RqError
from rq_engine.warehouse.schema.tables import name_collisions


def create_unless_taken(connection: Connection, name: str, *parts: Any) -> None:
    """`op.create_table` for migrations, which records a collision if the name is in use."""
    from alembic import op

    if inspect(connection).has_table(name):
        connection.execute(name_collisions.insert().values(name=name))
    else:
        op.create_table(name, *parts)


def colliding_names(connection: Connection, among: Iterable[Table] | None = None) -> set[str]:
    """The names of our tables, or of those `among` them, that belong to the user's tables."""
    names = set(connection.scalars(select(name_collisions.c.name)))
    return names if among is None else names & {table.name for table in among}


def require_ours(connection: Connection, table: str, way_out: str = "") -> None:
    if table in colliding_names(connection):
        way_out = way_out or "Give rq-engine a schema, or a SQLite file, of its own."
        raise RqError(
            f"The table {table} is not rq-engine's, which therefore leaves it alone. {way_out}"
        )
