"""Ends the queries of work that was interrupted, so that no server goes on with them."""

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from contextvars import ContextVar, copy_context
from functools import partial
from typing import Any, TypeVar

from sqlalchemy import Connection, Engine, event

from rq_engine.common.errors import RqError

T = TypeVar("T")
_TIMEOUT_SECONDS = 5
"""How long interrupted work gets to wind up; Prefect kills a cancelled run after 30."""
_REPEAT_SECONDS = 0.1


class _Queries:
    """The connections that a piece of work has in use, each with the way to end its query."""

    def __init__(self) -> None:
        self.in_use: dict[object, Callable[[], None]] = {}
        self.are_cancelled = False

    def cancel(self) -> None:
        self.are_cancelled = True
        deadline = time.monotonic() + _TIMEOUT_SECONDS
        # Repeat it: a cancellation that reaches the server before its query does nothing.
        while self.in_use and time.monotonic() < deadline:
            for cancel in list(self.in_use.values()):
                with suppress(Exception):  # The connection may be gone, and the query with it.
                    cancel()
            time.sleep(_REPEAT_SECONDS)


_current: ContextVar[_Queries | None] = ContextVar("queries", default=None)


@contextmanager
def cancelling_queries() -> Iterator[None]:
    """If the block fails, end the queries of the threads that inherited its context."""
    queries = _Queries()
    token = _current.set(queries)
    try:
        yield
    except BaseException:
        queries.cancel()
        raise
    finally:
        _current.reset(token)


def interruptibly(work: Callable[[], T]) -> T:
    """Do `work` in a thread, as a signal cannot reach one that waits inside a driver."""
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    with cancelling_queries():
        thread = threading.Thread(target=copy_context().run, args=(run,), daemon=True)
        thread.start()
        # The system may hand a signal to another thread, which would not wake this one.
        while thread.is_alive():
            thread.join(_REPEAT_SECONDS)
    return outcome.result()


def stop_if_cancelled() -> None:
    if (queries := _current.get()) and queries.are_cancelled:
        raise RqError("The work was cancelled.")


def track_queries(engine: Engine) -> None:
    @event.listens_for(engine, "before_cursor_execute")
    def _note(connection: Connection, cursor: Any, *_: object) -> None:
        stop_if_cancelled()
        if queries := _current.get():
            pooled: Any = connection.connection
            key = id(pooled.dbapi_connection)
            queries.in_use[key] = partial(_cancel, engine, pooled.dbapi_connection, cursor)
            pooled.record_info["release"] = partial(queries.in_use.pop, key, None)

    @event.listens_for(engine, "checkin")
    def _forget(_driver: object, record: Any) -> None:
        if release := record.record_info.pop("release", None):
            release()


def _cancel(engine: Engine, driver: Any, cursor: Any) -> None:
    if engine.dialect.name in ("mysql", "mariadb"):
        other = engine.raw_connection()
        try:
            other.cursor().execute(f"KILL QUERY {int(driver.thread_id())}")
        finally:
            other.close()
    elif hasattr(driver, "cancel_safe"):  # psycopg
        driver.cancel_safe(timeout=_TIMEOUT_SECONDS)
    elif hasattr(driver, "interrupt"):  # SQLite and DuckDB
        driver.interrupt()
    elif hasattr(cursor, "abort_query"):  # Snowflake
        driver.cursor().execute(f"SELECT SYSTEM$CANCEL_ALL_QUERIES({int(driver.session_id)})")
    else:  # Oracle's drivers have it on the connection, ODBC on the cursor.
        (getattr(driver, "cancel", None) or cursor.cancel)()
