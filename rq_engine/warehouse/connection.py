"""Opens databases."""

import os
import tempfile
import uuid
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Engine, NullPool, create_engine, event, exc, make_url
from sqlalchemy import Connection as Connection  # Other packages take the type from here.

from rq_engine.common.errors import SettingsError
from rq_engine.common.passwords import mask_url, remember
from rq_engine.settings import Settings
from rq_engine.warehouse import postgresql
from rq_engine.warehouse.cancelling import track_queries
from rq_engine.warehouse.failures import database_errors, login_failure

_DRIVERS = {
    "postgres": "postgresql+psycopg",
    "postgresql": "postgresql+psycopg",
    "postgresql+psycopg2": "postgresql+psycopg",
    "postgresql+asyncpg": "postgresql+psycopg",
    "mysql": "mysql+pymysql",
    "mariadb": "mariadb+pymysql",
}
_EXTRAS = {"mysql": "mariadb", "mariadb": "mariadb", "duckdb": "duckdb"}
_DUCKDB = {
    "autoinstall_known_extensions": "false",  # It would download them.
    "memory_limit": "512MB",  # It would take most of the machine's before it uses the disk.
    # It would spill into a folder beside the database.
    "temp_directory": str(Path(tempfile.gettempdir(), f"rq-engine-{uuid.uuid4().hex}")),
}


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


def new_engine(url: URL, name: str, *, read_only: bool = False) -> Engine:
    """An engine whose queries can be cancelled. Its errors call the database `name`."""
    backend = url.get_backend_name()
    try:
        engine = create_engine(url, hide_parameters=True, **_engine_options(url, read_only))
    except (ImportError, exc.NoSuchModuleError) as error:
        package = f"the extra rq-engine[{_EXTRAS[backend]}]" if backend in _EXTRAS else "it"
        raise SettingsError(
            f"No driver for {url.drivername} is installed ({error}). Install {package} with pip."
        ) from None
    except Exception as error:  # Some dialects look for their credentials here.
        raise login_failure(name, error) from None

    @event.listens_for(engine, "do_connect")
    def _log_in(dialect: Any, _record: object, arguments: Any, options: Any) -> Any:
        try:
            return dialect.connect(*arguments, **options)
        except Exception as error:
            raise login_failure(name, error) from None

    track_queries(engine)
    # Closing moves SQLite's write-ahead log into the file, so that a copy of it alone is whole.
    weakref.finalize(engine, _close, engine.pool, os.getpid())
    return engine


def _close(pool: Any, owner: int) -> None:
    if os.getpid() == owner:  # A forked process shares its parent's sockets.
        pool.dispose()


def _engine_options(url: URL, read_only: bool) -> dict[str, Any]:
    backend = url.get_backend_name()
    arguments: dict[str, Any] = {}
    if backend == "duckdb":
        arguments = {"config": dict(_DUCKDB), "read_only": read_only}
        # An open connection locks the file against its other users.
        return {"connect_args": arguments, "poolclass": NullPool}
    if backend == "sqlite":
        arguments = {"timeout": 60, "check_same_thread": False, "isolation_level": None}
        if read_only:  # A cached EXPLAIN would never learn of a new index.
            arguments["cached_statements"] = 0
    elif backend == "postgresql":
        arguments = postgresql.connect_arguments(url)
    return {"connect_args": arguments, "pool_pre_ping": True, "max_overflow": -1}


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
        self.engine = new_engine(parsed, self.name)
        if self.path:
            event.listen(self.engine, "begin", begin_sqlite)
        else:
            postgresql.set_up_transactions(self.engine, schema)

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


def begin_sqlite(connection: Connection) -> None:
    # A writer that began as a reader would fail at once, not wait, when it meets another writer.
    writes = connection.get_execution_options().get("writes")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")


_shared_warehouse = lru_cache(maxsize=8)(Warehouse)


def open_warehouse(settings: Settings) -> Warehouse:
    """The warehouse of `settings`, with one connection pool for the whole process."""
    return _shared_warehouse(settings.database_url, settings.schema)
