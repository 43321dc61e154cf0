"""The lock that lets one run at a time write policies. It dies with the process that holds it."""

import time
from collections.abc import Callable

from filelock import FileLock, Timeout
from sqlalchemy import Connection, text

from rq_engine.errors import RqError
from rq_engine.warehouse.connection import Warehouse, database_errors

_TRY_LOCK = text("SELECT pg_try_advisory_lock(hashtext('rq-engine'), hashtext(current_schema()))")
_POLL_SECONDS = 0.25


class RunLock:
    """An advisory lock on PostgreSQL; on SQLite, a lock on a file beside the database."""

    def __init__(self, warehouse: Warehouse) -> None:
        self._warehouse = warehouse
        self._connection: Connection | None = None
        self._file = (
            FileLock(f"{warehouse.path.resolve()}.lock", thread_local=False)
            if warehouse.path
            else None
        )

    def acquire(self, wait_seconds: float, on_wait: Callable[[], None] = lambda: None) -> None:
        self.release()
        deadline = time.monotonic() + wait_seconds
        while not self._try():
            if time.monotonic() >= deadline:
                self.release()
                raise RqError(
                    f"Another run is still writing to {self._warehouse.name}. Try again later, or "
                    f"raise lock_wait_seconds (now {wait_seconds:g}). `rq-engine runs` shows it."
                )
            on_wait()
            time.sleep(_POLL_SECONDS)

    def release(self) -> None:
        if self._file:
            self._file.release(force=True)
        elif self._connection is not None:
            self._connection.invalidate()
            self._connection.close()
            self._connection = None

    def _try(self) -> bool:
        if self._file:
            try:
                self._file.acquire(blocking=False)
            except Timeout:
                return False
            except OSError as error:
                raise RqError(f"Cannot lock {self._file.lock_file}: {error.strerror}.") from None
            return True
        with database_errors(self._warehouse.name):
            if self._connection is None:
                connection = self._warehouse.engine.connect()
                self._connection = connection.execution_options(isolation_level="AUTOCOMMIT")
                # The server then frees the lock within minutes if this machine vanishes.
                connection.exec_driver_sql(
                    "SET tcp_keepalives_idle = 60; SET tcp_keepalives_interval = 10"
                )
            return bool(self._connection.scalar(_TRY_LOCK))
