"""Turns the failures of database drivers into errors that are terminal or worth a retry."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import exc

from rq_engine.common.errors import RetryableError, RqError

# Connection faults, deadlock or serialisation failure, too many connections, server shutdown.
_RETRYABLE_STATES = ("08", "40", "53300", "57P")
_RETRYABLE_MYSQL_CODES = (1040, 1205, 1213, 2002, 2003, 2006, 2013)
_LOST_CONNECTION = {"OperationalError", "InterfaceError"}
_DRIVERS_USED_DIRECTLY = ("psycopg", "pymysql", "sqlite3", "duckdb", "_duckdb")
_REFUSED = re.compile(
    r"(?i)password|authenticat|credential|access denied|log[io]n (failed|denied)|\b28000\b"
    r"|(user|account)\b.*\b(locked|disabled)"
)
_OUT_OF_REACH = re.compile(
    r"(?i)connection (refused|reset)|actively refused|timed out|timeout|unreachable|no route"
    r"|closed the connection|conn crashed|lost connection|name resolution|resolve host"
    r"|could not translate host|starting up|shutting down|recovery mode|accepting connections"
    r"|too many (clients|connections)|connection slots|no more connections|server_login_retry"
    r"|can't connect|cannot connect|no listener|eof detected|could not set lock"
)
_ADVICE = {
    "query_wait_timeout": "The pool had no free connection; a run needs at least two.",
    'invalid byte sequence for encoding "UTF8"': (
        "Name the encoding of the stored text in the URL, as in ?client_encoding=latin1."
    ),
}


@contextmanager
def database_errors(name: str) -> Iterator[None]:
    """Report what the driver said, without the statement, its parameters or a traceback."""
    try:
        yield
    except exc.DBAPIError as error:
        cause = error.orig or error
        raise _error(name, cause, error.connection_invalidated or _is_transient(cause)) from None
    except Exception as error:
        # Bulk transfers go to the driver directly, past SQLAlchemy's wrapping.
        if type(error).__module__.partition(".")[0] not in _DRIVERS_USED_DIRECTLY:
            raise
        raise _error(name, error, _is_transient(error)) from None


def login_failure(name: str, error: BaseException) -> RqError:
    """A few refused logins lock an account, and drivers give them the same codes as outages.

    So a login is tried again only if the server was plainly out of reach or busy.
    """
    said = str(error)
    return _error(name, error, bool(_OUT_OF_REACH.search(said)) and not _REFUSED.search(said))


def _is_transient(error: BaseException) -> bool:
    said, code = str(error), next(iter(error.args), None)
    if isinstance(error, sqlite3.Error):
        return "locked" in said
    if _REFUSED.search(said):
        return False
    if isinstance(code, int):
        return code in _RETRYABLE_MYSQL_CODES
    if state := getattr(error, "sqlstate", None):
        return bool(state.startswith(_RETRYABLE_STATES))
    if "duckdb" in type(error).__module__:
        return False  # It has no connection to lose.
    return bool({kind.__name__ for kind in type(error).__mro__} & _LOST_CONNECTION)


def _error(name: str, error: BaseException, is_transient: bool) -> RqError:
    said = " ".join(str(error).split("\nLINE ")[0].split())
    way_out = "".join(f" {advice}" for sign, advice in _ADVICE.items() if sign in said)
    return (RetryableError if is_transient else RqError)(f"Database {name}: {said}{way_out}")
