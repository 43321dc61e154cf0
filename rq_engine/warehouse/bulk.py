"""Moves whole frames in and out of the warehouse."""

import io
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
from sqlalchemy import Boolean, Connection, Date, DateTime, Executable, Float, Integer, Table

from rq_engine.warehouse.cancelling import stop_if_cancelled

_CHUNK_ROWS = 50_000
_ARROW_TYPES = (
    (Boolean, pa.bool_()),
    (Integer, pa.int64()),
    (Float, pa.float64()),
    (DateTime, pa.timestamp("us", "UTC")),
    (Date, pa.date32()),
)


def insert_frame(connection: Connection, table: Table, frame: pd.DataFrame) -> None:
    """Append `frame`, whose columns are among the table's, in the caller's transaction.

    NaN, NaT and None become NULL. The database is PostgreSQL, SQLite or DuckDB.
    """
    names = connection.dialect.identifier_preparer
    target = f"{names.format_table(table)} ({', '.join(map(names.quote, frame.columns))})"
    if not connection.in_transaction():
        connection.begin()
    driver: Any = connection.connection.driver_connection
    for start in range(0, len(frame), _CHUNK_ROWS):
        chunk = frame.iloc[start : start + _CHUNK_ROWS]
        arrays = {name: _to_arrow(chunk[name], table.c[name].type) for name in chunk.columns}
        stop_if_cancelled()
        if connection.dialect.name == "postgresql":
            text = io.BytesIO()
            options = pyarrow.csv.WriteOptions(include_header=False)
            pyarrow.csv.write_csv(pa.table(arrays), text, options)
            with driver.cursor().copy(f"COPY {target} FROM STDIN (FORMAT csv)") as copy:
                copy.write(text.getbuffer())
        elif connection.dialect.name == "duckdb":
            driver.register("rq_engine_rows", pa.table(arrays))
            driver.execute(f"INSERT INTO {target} SELECT * FROM rq_engine_rows")
        else:
            rows = zip(*map(_to_sqlite, arrays.values()), strict=True)
            driver.executemany(f"INSERT INTO {target} VALUES ({','.join('?' * len(arrays))})", rows)


def replace_rows(
    connection: Connection, table: Table, frame: pd.DataFrame, **where: object
) -> None:
    """Put `frame` in place of the rows with the column values `where`, or of all rows."""
    if connection.dialect.name == "postgresql":
        # A second writer waits for this transaction to end. Readers do not.
        connection.exec_driver_sql(f"LOCK TABLE {table.name} IN EXCLUSIVE MODE")
    connection.execute(table.delete().filter_by(**where))
    insert_frame(connection, table, frame)


def read_frame(connection: Connection, statement: Executable) -> pd.DataFrame:
    """The result of `statement` as a frame."""
    result = connection.execute(statement)
    return pd.DataFrame.from_records(list(map(tuple, result.all())), columns=list(result.keys()))


def _to_arrow(values: pd.Series, column_type: object) -> pa.Array:
    wanted = next((arrow for sql, arrow in _ARROW_TYPES if isinstance(column_type, sql)), pa.utf8())
    if values.isna().all():
        return pa.nulls(len(values), wanted)
    return pa.array(values, from_pandas=True).cast(wanted)


def _to_sqlite(values: pa.Array) -> list[Any]:
    """Dates and times as the text that SQLAlchemy writes and reads."""
    if pa.types.is_timestamp(values.type):
        values = pc.cast(values.cast(pa.timestamp("us")), pa.utf8())
    elif pa.types.is_date(values.type):
        values = values.cast(pa.utf8())
    return values.to_pylist()


def has_rows(connection: Connection, table: Table, **values: object) -> bool:
    """Whether `table` has a row, or one with these column values."""
    return bool(connection.execute(table.select().filter_by(**values).limit(1)).first())
