"""Read-only engines for the databases that history comes from. They leave no trace there."""

from datetime import datetime
from functools import lru_cache, partial
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import URL, Connection, Engine, event

from rq_engine.common.errors import RqError
from rq_engine.common.passwords import mask_url
from rq_engine.warehouse.connection import new_engine, parse_url
from rq_engine.warehouse.postgresql import set_up_transactions
from rq_engine.warehouse.reading.cells import as_number, local_day


@lru_cache(maxsize=8)
def reader_engine(url: str, schema: str | None, timezone: str) -> Engine:
    """An engine that cannot write, and that dates a timestamp in `timezone`.

    Only PostgreSQL, MySQL, MariaDB, SQLite and DuckDB are set up so; others keep their defaults.
    """
    parsed, zone = parse_url(url), ZoneInfo(timezone)
    backend, file = parsed.get_backend_name(), _file_of(parsed)
    if file and not Path(file).is_file():
        raise RqError(f"There is no database file {file}. Check its URL.")
    engine = new_engine(parsed, mask_url(url), read_only=bool(file))
    if backend == "postgresql":
        set_up_transactions(engine, schema, transaction_read_only="on", TimeZone=timezone)
        if parsed.get_driver_name() == "psycopg":
            event.listen(engine, "connect", _load_dates_as_text)
            event.listen(engine, "before_cursor_execute", _choose_format)
    elif backend in ("mysql", "mariadb"):
        event.listen(engine, "begin", partial(_begin_mysql, zone))
        event.listen(engine, "reset", _end_mysql)
    elif backend == "sqlite":
        event.listen(engine, "connect", partial(_sqlite, zone))
    elif backend == "duckdb":
        event.listen(engine, "connect", partial(_duckdb, zone))
    return engine


def _file_of(url: URL) -> str | None:
    name = url.database or ":memory:"
    if url.get_backend_name() == "duckdb":
        return None if name.startswith((":memory:", "md:", "motherduck:")) else name
    return name if url.get_backend_name() == "sqlite" else None


def _load_dates_as_text(connection: Any, _record: object) -> None:
    """Python has no date for `infinity`, which must be one bad value and not a failed query."""
    from psycopg.types.string import TextLoader

    for name in ("date", "timestamp", "timestamptz"):
        connection.adapters.register_loader(name, TextLoader)


def _choose_format(connection: Connection, cursor: Any, *_: object) -> None:
    """As text, packed bytes would travel as twice as many hexadecimal digits."""
    if connection.get_execution_options().get("in_binary"):
        from psycopg.pq import Format

        cursor.format = Format.BINARY


def _begin_mysql(zone: ZoneInfo, connection: Connection) -> None:
    """A time zone cannot be set for one transaction, so it is put back afterwards."""
    offset = datetime.now(zone).isoformat()[-6:]
    known = "CONVERT_TZ('2020-01-01', '+00:00', %s) IS NOT NULL"
    chosen = (zone.key, zone.key, offset)
    connection.exec_driver_sql(f"SET time_zone = IF({known}, %s, %s)", chosen)
    connection.exec_driver_sql("START TRANSACTION READ ONLY")


def _end_mysql(connection: Any, _record: object, _state: object) -> None:
    connection.cursor().execute("SET time_zone = DEFAULT")


def _sqlite(zone: ZoneInfo, connection: Any, _record: object) -> None:
    # Opened with mode=ro, a database with a write-ahead log would be left with two more files.
    connection.execute("PRAGMA query_only = ON")
    connection.create_function("rq_day", 1, partial(local_day, zone), deterministic=True)
    connection.create_function("rq_number", 1, as_number, deterministic=True)


def _duckdb(zone: ZoneInfo, connection: Any, _record: object) -> None:
    connection.execute("SET TimeZone = ?", [zone.key])
    connection.execute("SET enable_progress_bar = false")
