"""Read-only engines for the databases that history comes from."""

from datetime import datetime
from functools import lru_cache, partial
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import Connection, Engine, event

from rq_engine.errors import RqError
from rq_engine.warehouse.connection import enter_schema, new_engine, parse_url
from rq_engine.warehouse.reading.cells import as_number


@lru_cache(maxsize=8)
def reader_engine(url: str, schema: str | None, timezone: str) -> Engine:
    """An engine that cannot write, and that dates a timestamp in `timezone`.

    Other dialects than the three below have no common way to ask for either.
    """
    parsed = parse_url(url)
    backend = parsed.get_backend_name()
    if backend == "sqlite" and not Path(str(parsed.database)).is_file():
        raise RqError(f"There is no database file {parsed.database}. Check its URL.")
    engine = new_engine(parsed)
    prepare = {"sqlite": _sqlite, "postgresql": _postgresql, "mysql": _mysql, "mariadb": _mysql}
    if backend in prepare:
        event.listen(engine, "connect", partial(prepare[backend], ZoneInfo(timezone)))
    if parsed.get_driver_name() == "psycopg":
        event.listen(engine, "before_cursor_execute", _choose_format)
    if schema:
        enter_schema(engine, schema)
    return engine


def _postgresql(zone: ZoneInfo, connection: Any, _record: object) -> None:
    cursor = connection.cursor()
    cursor.execute("SELECT set_config('TimeZone', %s, false)", [zone.key])
    # Compiling a batch's query takes longer than running it.
    cursor.execute("SET jit = off; SET default_transaction_read_only = on")
    connection.commit()


def _choose_format(connection: Connection, cursor: Any, *_: object) -> None:
    """As text, packed bytes would travel as twice as many hexadecimal digits."""
    if connection.get_execution_options().get("in_binary"):
        from psycopg.pq import Format

        cursor.format = Format.BINARY


def _mysql(zone: ZoneInfo, connection: Any, _record: object) -> None:
    cursor = connection.cursor()
    cursor.execute("SET SESSION TRANSACTION READ ONLY")
    cursor.execute("SELECT CONVERT_TZ('2020-01-01', '+00:00', %s)", [zone.key])
    knows_zone = cursor.fetchone()[0] is not None
    offset = datetime.now(zone).isoformat()[-6:]
    cursor.execute("SET time_zone = %s", [zone.key if knows_zone else offset])


def _sqlite(zone: ZoneInfo, connection: Any, _record: object) -> None:
    connection.execute("PRAGMA query_only = ON")
    connection.create_function("rq_day", 1, partial(_local_day, zone), deterministic=True)
    connection.create_function("rq_number", 1, as_number, deterministic=True)


def _local_day(zone: ZoneInfo, value: object) -> str | None:
    if not isinstance(value, str) or value[4:5] != "-":
        return None
    try:
        moment = datetime.fromisoformat(value)
        return (moment.astimezone(zone) if moment.tzinfo else moment).date().isoformat()
    except (ValueError, OverflowError):
        return None
