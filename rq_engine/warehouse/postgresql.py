"""Sets up each PostgreSQL transaction, and never the session.

Behind a pool in transaction mode, a session is shared with other applications.
"""

from typing import Any

from sqlalchemy import URL, Connection, Engine, event

_DEFAULTS = {
    "connect_timeout": 15,
    "keepalives_idle": 60,  # Or a run would wait for hours on a server that has vanished.
    "client_encoding": "utf8",  # Or a SQL_ASCII database would hand out bytes.
}
_WATCH_THE_CLIENT = {"client_connection_check_interval": "2s"}
"""The server then ends the query of a process that was killed."""


def connect_arguments(url: URL) -> dict[str, Any]:
    if url.get_driver_name() != "psycopg":
        return {}
    chosen = {name: value for name, value in _DEFAULTS.items() if name not in url.query}
    return chosen | {"prepare_threshold": None}  # A prepared statement outlives its transaction.


def set_up_transactions(engine: Engine, schema: str | None, **settings: str) -> None:
    """Begin each transaction with `settings`, and with unqualified names meaning `schema`'s."""
    script = None

    @event.listens_for(engine, "begin")
    def _begin(connection: Connection) -> None:
        nonlocal script
        if script is None:
            chosen = {"DateStyle": "ISO", **settings, **_where_supported(connection)}
            if "application_name" not in engine.url.query:
                chosen["application_name"] = "rq-engine"
            chosen |= {"search_path": schema} if schema else {}
            script = "; ".join(f"SET LOCAL {name} = {_quoted(v)}" for name, v in chosen.items())
        connection.exec_driver_sql(script, execution_options={"no_parameters": True})


def _where_supported(connection: Connection) -> dict[str, str]:
    release = connection.dialect.server_version_info or (0,)
    # Compiling a batch's query takes longer than running it.
    settings = {"jit": "off"} if release >= (11,) else {}
    if release >= (14,) and "linux" in str(connection.exec_driver_sql("SELECT version()").scalar()):
        settings |= _WATCH_THE_CLIENT
    return settings


def _quoted(value: str) -> str:
    return '"' + value.replace('"', '""') + '"'
