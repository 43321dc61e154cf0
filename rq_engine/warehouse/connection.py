"""Opens databases, and turns their failures into errors that are terminal or worth a retry."""

import sqlite3
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, make_url

from rq_engine.errors import RetryableError, RqError, SettingsError
from rq_engine.passwords import mask_url, remember
from rq_engine.settings import Settings

_DRIVERS = {
    "postgres": "postgresql+psycopg",
    "postgresql": "postgresql+psycopg",
    "postgresql+psycopg2": "postgresql+psycopg",
    "postgresql+asyncpg": "postgresql+psycopg",
    "mysql": "mysql+pymysql",
    "mariadb": "mariadb+pymysql",
}
# Connection faults, deadlock or serialisation failure, too many connections, server shutdown.
_RETRYABLE_STATES = ("08", "40", "53300", "57P")
_RETRYABLE_MYSQL_CODES = (1040, 1205, 1213, 2002, 2003, 2006, 2013)
_REFUSALS = ("authentication failed", "does not exist", "no password supplied", "pg_hba.conf")


def parse_url(url: str) -> URL:
    remember(url)
    try:
        parsed = make_url(url)
    except (exc.ArgumentError, ValueError):
        parsed = None
    if parsed is None or "@" in (parsed.host or ""):
        # The text is not echoed: in a malformed URL there is no telling where the password is.
        raise SettingsError(
            "A database URL cannot be read. Write it as postgresql://user:password@host/database "
            "or sqlite:///file.db, with %40 for an @ in the password."
        )
    return parsed.set(drivername=_DRIVERS.get(parsed.drivername, parsed.drivername))


def new_engine(url: URL) -> Engine:
    options: dict[str, Any] = {}
    if url.get_backend_name() == "sqlite":
        options = {"timeout": 60, "check_same_thread": False, "isolation_level": None}
    elif url.get_backend_name() == "postgresql":
        # Without keepalives a run would wait for hours on a server that has vanished.
        defaults = {"connect_timeout": 15, "keepalives_idle": 60, "application_name": "rq-engine"}
        options = {name: value for name, value in defaults.items() if name not in url.query}
    try:
        engine = create_engine(
            url, connect_args=options, pool_pre_ping=True, max_overflow=-1, hide_parameters=True
        )
    except (ImportError, exc.NoSuchModuleError) as error:
        raise SettingsError(
            f"No driver for {url.drivername} is installed ({error}). Install it with pip; "
            "for MariaDB and MySQL that is the extra rq-engine[mariadb]."
        ) from None
    if url.get_backend_name() == "sqlite":
        # Closing moves the write-ahead log into the file, so that a copy of it alone is whole.
        weakref.finalize(engine, engine.pool.dispose)
    return engine


@contextmanager
def database_errors(name: str) -> Iterator[None]:
    """Report what the driver said, without the statement, its parameters or a traceback."""
    try:
        yield
    except exc.DBAPIError as error:
        raise _translate(name, error.orig or error, error.connection_invalidated) from None
    except Exception as error:
        # COPY and executemany go to the driver directly, past SQLAlchemy's wrapping.
        if type(error).__module__.partition(".")[0] not in ("psycopg", "sqlite3"):
            raise
        raise _translate(name, error, False) from None


def _translate(name: str, error: BaseException, disconnected: bool) -> RqError:
    said = " ".join(str(error).split("\nLINE ")[0].split())
    if isinstance(error, sqlite3.Error):
        passing = "locked" in said
    elif error.args and isinstance(error.args[0], int):
        passing = error.args[0] in _RETRYABLE_MYSQL_CODES
    elif state := getattr(error, "sqlstate", None):
        passing = state.startswith(_RETRYABLE_STATES)
    else:
        kinds = {kind.__name__ for kind in type(error).__mro__}
        lost = bool(kinds & {"OperationalError", "InterfaceError"})
        passing = lost and not any(refusal in said for refusal in _REFUSALS)
    return (RetryableError if passing or disconnected else RqError)(f"Database {name}: {said}")


class Warehouse:
    """The database that holds rq-engine's own tables."""

    def __init__(self, url: str, schema: str | None = None) -> None:
        parsed = parse_url(url)
        self.schema = schema
        self.path: Path | None = None
        if parsed.get_backend_name() == "sqlite":
            if parsed.database in (None, "", ":memory:"):
                raise SettingsError("An in-memory database would lose the policies. Name a file.")
            if schema:
                raise SettingsError(
                    "SQLite has no schemas. Remove the setting schema; to keep the outputs apart, "
                    "give them a file of their own and name yours in source_url."
                )
            self.path = Path(str(parsed.database)).absolute()
        elif parsed.get_backend_name() != "postgresql":
            raise SettingsError(
                f"Policies are written to PostgreSQL or SQLite, not {parsed.get_backend_name()}. "
                "To read history from that database, name it in source_url."
            )
        self.name = str(self.path) if self.path else mask_url(url)
        self.engine = new_engine(parsed)
        if self.path:
            event.listen(self.engine, "begin", _begin_sqlite)
        elif schema:
            enter_schema(self.engine, schema)

    @property
    def is_sqlite(self) -> bool:
        return self.path is not None

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """A connection whose statements all see one snapshot."""
        with database_errors(self.name), self.engine.connect() as connection:
            if not self.is_sqlite:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One transaction: all of it is written, or nothing."""
        with (
            database_errors(self.name),
            self.engine.connect().execution_options(writes=True) as connection,
            connection.begin(),
        ):
            yield connection


def enter_schema(engine: Engine, schema: str) -> None:
    """Make unqualified names on a PostgreSQL engine mean those of `schema`."""

    @event.listens_for(engine, "connect")
    def _set_search_path(driver_connection: Any, _record: object) -> None:
        quoted = '"' + schema.replace('"', '""') + '"'
        driver_connection.execute("SELECT set_config('search_path', %s, false)", [quoted])
        driver_connection.commit()


def _begin_sqlite(connection: Connection) -> None:
    # A writer that began as a reader would fail at once, not wait, when it meets another writer.
    writes = connection.get_execution_options().get("writes")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")


_shared_warehouse = lru_cache(maxsize=8)(Warehouse)


def open_warehouse(settings: Settings) -> Warehouse:
    """The warehouse of `settings`, with one connection pool for the whole process."""
    return _shared_warehouse(settings.database_url, settings.schema)
