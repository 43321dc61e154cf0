"""Replaces the rows of our table in another database, so that its readers see all or none.

The table itself stays, with the grants and views that were put on it.
"""

from collections.abc import Iterable
from typing import Any

import pandas as pd
import sqlalchemy as sa
from sqlalchemy import Connection, Dialect, Engine, Table, event
from sqlalchemy.dialects import mysql
from sqlalchemy.schema import CreateColumn, CreateSchema
from sqlalchemy.types import TypeEngine

from rq_engine.common.errors import RqError, SettingsError
from rq_engine.warehouse.bulk import insert_frame
from rq_engine.warehouse.connection import begin_sqlite
from rq_engine.warehouse.postgresql import set_up_transactions

NAME = "recommended_policies"
MARK = "Made by rq-engine, which replaces its rows after each publication."
"""The table's comment, by which we know it as ours. It must never change."""
_SQLITE_MARK = "made_by_rq_engine"
"""SQLite has no comments, so there a constraint has this name."""
_STAGING = "rq_engine_next_copy"
_CREATES_IN_TRANSACTIONS = ("postgresql", "sqlite", "duckdb", "mssql")
_MOST_PARAMETERS = {"mssql": 2000, "bigquery": 9000}
"""Parameters in one multi-row INSERT, for drivers that would otherwise insert row by row."""
_DUCKDB_COMMENT = sa.text(
    "SELECT comment FROM duckdb_tables() WHERE database_name = current_database() "
    "AND lower(schema_name) = lower(COALESCE(:schema, current_schema())) AND table_name = :name"
)
_DUCKDB_NAMES = sa.text(
    "SELECT 1 FROM information_schema.tables WHERE table_catalog = current_database() AND "
    "lower(table_schema) = lower(COALESCE(:schema, current_schema())) AND lower(table_name) = :name"
)


def replace_table(
    engine: Engine, schema: str | None, types: dict[str, TypeEngine], chunks: Iterable[pd.DataFrame]
) -> int:
    """Replace all rows of the copy with `chunks`, and return their number."""
    dialect = engine.dialect
    if dialect.name == "sqlite":
        if schema:
            raise SettingsError("SQLite has no schemas. Remove the setting copy_schema.")
        event.listen(engine, "begin", begin_sqlite)
    elif dialect.name == "postgresql":
        set_up_transactions(engine, None)
    elif not dialect.supports_comments:
        raise SettingsError(f"A table in {dialect.name} cannot carry the comment that marks ours.")
    target, staging = (declare(dialect, name, schema, types) for name in (NAME, _STAGING))
    with engine.connect().execution_options(writes=True) as connection:
        if schema and not _has_schema(connection, schema):
            connection.execute(CreateSchema(schema))
        exists = _is_ours(connection, target)
        if dialect.name in _CREATES_IN_TRANSACTIONS:
            _empty(connection, target) if exists else _create(connection, target)
            rows = _fill(connection, target, chunks)
        else:
            if _is_ours(connection, staging):  # Left by a copy that broke off.
                staging.drop(connection)
            _create(connection, staging)
            rows = _fill(connection, staging, chunks)
            connection.commit()
            _swap(connection, staging, target, exists)
        connection.commit()
    return rows


def declare(dialect: Dialect, name: str, schema: str | None, types: dict[str, TypeEngine]) -> Table:
    columns = [sa.Column(each, _type_in(dialect.name, kind)) for each, kind in types.items()]
    marks = [sa.CheckConstraint("1", name=_SQLITE_MARK)] if dialect.name == "sqlite" else []
    options: dict[str, Any] = {}
    if dialect.name in ("mysql", "mariadb"):
        # Another engine may have no transactions, and another collation takes ab-1 for AB-1.
        chosen = {"engine": "InnoDB", "charset": "utf8mb4", "collate": "utf8mb4_bin"}
        options = {f"{dialect.name}_{option}": value for option, value in chosen.items()}
    return Table(name, sa.MetaData(), *columns, *marks, schema=schema, comment=MARK, **options)


def _type_in(dialect: str, kind: TypeEngine) -> TypeEngine:
    if isinstance(kind, sa.String):
        return {"mssql": sa.NVARCHAR(), "oracle": sa.String(4000)}.get(dialect, sa.Text())
    if isinstance(kind, sa.DateTime):
        precise = mysql.DATETIME(fsp=6)
        others = {"mysql": precise, "mariadb": precise, "bigquery": sa.TIMESTAMP()}
        return others.get(dialect, kind)
    return kind


def _has_schema(connection: Connection, schema: str) -> bool:
    names = sa.inspect(connection).get_schema_names()  # DuckDB's begin with the database's.
    return schema.lower() in {name.rpartition(".")[2].strip('"').lower() for name in names}


def _is_ours(connection: Connection, table: Table) -> bool:
    """Whether our table exists. Raises if a table that we did not make has its name."""
    inspector, place = sa.inspect(connection), {"schema": table.schema, "name": table.name}
    if connection.dialect.name == "duckdb":
        if not connection.scalar(_DUCKDB_NAMES, place):
            return False
        is_marked = connection.scalar(_DUCKDB_COMMENT, place) == MARK
    elif not inspector.has_table(table.name, table.schema):
        return False
    elif connection.dialect.name == "sqlite":
        is_marked = _SQLITE_MARK in str(inspector.get_check_constraints(table.name))
    else:
        is_marked = MARK in (inspector.get_table_comment(table.name, table.schema)["text"] or "")
    if not is_marked:
        raise RqError(
            f"There is a table or view {table.fullname} that rq-engine did not make, and it is "
            "left alone. Rename it, or name another place in copy_schema or copy_url."
        )
    return True


def _create(connection: Connection, table: Table) -> None:
    table.create(connection)
    if connection.dialect.name == "postgresql":  # Logical replication needs it to delete rows.
        connection.exec_driver_sql(f"ALTER TABLE {_name(connection, table)} REPLICA IDENTITY FULL")


def _add_columns(connection: Connection, table: Table) -> None:
    """Add the columns that the view has gained since the table was made."""
    name = _name(connection, table)
    stored = connection.exec_driver_sql(f"SELECT * FROM {name} WHERE 1 = 0")
    with stored:
        present = set(map(str.lower, stored.keys()))
    add = "ADD" if connection.dialect.name in ("mssql", "oracle") else "ADD COLUMN"
    for column in (each for each in table.c if each.name not in present):
        definition = CreateColumn(column).compile(dialect=connection.dialect)
        connection.exec_driver_sql(f"ALTER TABLE {name} {add} {definition}")


def _empty(connection: Connection, table: Table) -> None:
    _add_columns(connection, table)
    connection.execute(table.delete())


def _fill(connection: Connection, table: Table, chunks: Iterable[pd.DataFrame]) -> int:
    dialect, count = connection.dialect.name, 0
    for frame in chunks:
        count += len(frame)
        if dialect in ("postgresql", "sqlite", "duckdb"):
            insert_frame(connection, table, frame)
        elif dialect in _MOST_PARAMETERS:
            rows, size = frame.to_dict("records"), _MOST_PARAMETERS[dialect] // len(table.c)
            for at in range(0, len(rows), size):
                connection.execute(table.insert().values(rows[at : at + size]))
        else:
            connection.execute(table.insert(), frame.to_dict("records"))  # type: ignore[arg-type]
    return count


def _swap(connection: Connection, staging: Table, target: Table, exists: bool) -> None:
    dialect, new, old = connection.dialect.name, *(_name(connection, t) for t in (staging, target))
    if not exists:
        renamed = NAME if dialect in ("oracle", "bigquery") else old
        connection.exec_driver_sql(f"ALTER TABLE {new} RENAME TO {renamed}")
        return
    if dialect == "bigquery":  # Its driver has no transactions, but one statement is atomic.
        _add_columns(connection, target)
        names = list(map(connection.dialect.identifier_preparer.quote, target.c.keys()))
        connection.exec_driver_sql(
            f"MERGE INTO {old} old_rows USING {new} new_rows ON FALSE WHEN NOT MATCHED THEN "
            f"INSERT ({', '.join(names)}) VALUES (new_rows.{', new_rows.'.join(names)}) "
            "WHEN NOT MATCHED BY SOURCE THEN DELETE"
        )
    else:
        _empty(connection, target)
        connection.execute(target.insert().from_select(target.c.keys(), staging.select()))
    connection.commit()
    staging.drop(connection)


def _name(connection: Connection, table: Table) -> str:
    return connection.dialect.identifier_preparer.format_table(table)
