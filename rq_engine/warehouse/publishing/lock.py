"""The lock that lets one run at a time write policies. It dies with the process that holds it."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from filelock import FileLock, Timeout
from sqlalchemy import Connection

from rq_engine.common.errors import RetryableError, RqError
from rq_engine.warehouse.cancelling import stop_if_cancelled
from rq_engine.warehouse.connection import Warehouse, database_errors

HEARTBEAT_SECONDS = 1.0
_POLL_SECONDS = 0.25
_TRY_LOCK = "SELECT pg_try_advisory_xact_lock(hashtext('rq-engine'), hashtext(current_schema()))"
# The server frees the lock within minutes if this machine vanishes, and only then.
_KEEP_OPEN = """
SELECT set_config(name, wanted, true)
FROM pg_settings JOIN (
    VALUES ('tcp_keepalives_idle', '60'), ('tcp_keepalives_interval', '10'),
        ('idle_in_transaction_session_timeout', '0'), ('transaction_timeout', '0')
) chosen (name, wanted) USING (name)
"""


class RunLock:
    """An advisory lock on PostgreSQL; on SQLite, a lock on a file beside the database."""

    def __init__(self, warehouse: Warehouse) -> None:
        self._name = warehouse.name
        self._held = _OnFile(warehouse) if warehouse.is_sqlite else _InTransaction(warehouse)

    def acquire(self, wait_seconds: float, on_wait: Callable[[], None] = lambda: None) -> None:
        deadline = time.monotonic() + wait_seconds
        while not self.try_acquire():
            if time.monotonic() >= deadline:
                raise RqError(
                    f"Another run is still writing to {self._name}. Try again later, or "
                    f"raise lock_wait_seconds (now {wait_seconds:g}). `rq-engine runs` shows it."
                )
            on_wait()
            time.sleep(_POLL_SECONDS)

    @contextmanager
    def holding(self, wait_seconds: float, on_wait: Callable[[], None]) -> Iterator[None]:
        self.acquire(wait_seconds, on_wait)
        try:
            yield
        finally:
            self.release()

    def try_acquire(self) -> bool:
        self.release()
        stop_if_cancelled()
        return self._held.take()

    def release(self) -> None:
        self._held.release()


class _OnFile:
    def __init__(self, warehouse: Warehouse) -> None:
        assert warehouse.path is not None
        self._file = FileLock(f"{warehouse.path.resolve()}.lock", thread_local=False)

    def take(self) -> bool:
        try:
            self._file.acquire(blocking=False)
        except Timeout:
            return False
        except OSError as error:
            raise RqError(f"Cannot lock {self._file.lock_file}: {error.strerror}.") from None
        return True

    def release(self) -> None:
        self._file.release(force=True)


class _InTransaction:
    """Holds the lock in an open transaction: PgBouncer may give an idle session to another client.

    It writes nothing and holds no snapshot, so it does not hold up vacuuming.
    """

    def __init__(self, warehouse: Warehouse) -> None:
        self._warehouse = warehouse
        self._released = threading.Event()
        self._keeper: threading.Thread | None = None

    def take(self) -> bool:
        if (connection := self._locked_connection()) is None:
            return False
        self._released = threading.Event()
        self._keeper = threading.Thread(
            target=self._keep, args=(connection, self._released), daemon=True
        )
        self._keeper.start()
        return True

    def release(self) -> None:
        self._released.set()
        if self._keeper:
            self._keeper.join(5 * HEARTBEAT_SECONDS)

    def _locked_connection(self) -> Connection | None:
        with database_errors(self._warehouse.name):
            connection, is_locked = self._warehouse.engine.connect(), False
            try:
                connection.execution_options(isolation_level="READ COMMITTED")
                if connection.exec_driver_sql(_TRY_LOCK).scalar():
                    connection.exec_driver_sql(_KEEP_OPEN)
                    is_locked = True
            finally:
                if not is_locked:
                    connection.close()
        return connection if is_locked else None

    def _keep(self, connection: Connection | None, released: threading.Event) -> None:
        """Pools end a transaction that looks idle; and a lock lost in a restart is taken again."""
        while not released.wait(HEARTBEAT_SECONDS):
            try:
                if connection is None:
                    connection = self._locked_connection()
                else:
                    with database_errors(self._warehouse.name):
                        connection.exec_driver_sql("SELECT 1")
            except RqError as error:
                self._close(connection)
                connection = None
                if not isinstance(error, RetryableError):
                    return
        self._close(connection)

    def _close(self, connection: Connection | None) -> None:
        if connection is not None:
            with suppress(RqError), database_errors(self._warehouse.name):
                connection.close()
