"""Copies `recommended_policies` to another database, and records whether that worked."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

import numpy as np
import pandas as pd
from sqlalchemy import Boolean, Connection, Double, column, delete, func, select, table
from sqlalchemy.types import TypeEngine

from rq_engine.common.errors import CopyError, RqError, SettingsError
from rq_engine.common.formatting import counted
from rq_engine.common.passwords import mask_url
from rq_engine.common.unexpected import explained
from rq_engine.domain.issues import Issue
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import Warehouse, database_errors, new_engine, parse_url
from rq_engine.warehouse.publishing.copy_target import NAME, replace_table
from rq_engine.warehouse.publishing.runs import COPY_FAILED, Run, add_issues
from rq_engine.warehouse.schema.tables import data_issues, policies, policy_runs

_ROWS_IN_A_CHUNK = 10_000
_WAY_OUT = "`rq-engine copy` repeats it."


def wants_copy(settings: Settings) -> bool:
    return bool(settings.copy_url or settings.copy_block)


def expect_copy(run: Run, settings: Settings) -> None:
    """Publish with a warning that the copy is unfinished. Only a finished copy removes it."""
    if wants_copy(settings):
        message = f"The copy of {NAME} has not been finished. {_WAY_OUT}"
        run.issues.append(Issue("warning", COPY_FAILED, message))


def copy_policies(
    warehouse: Warehouse, settings: Settings, read_block: Callable[[str], str]
) -> str:
    """Replace the copy, and say so. The caller holds the lock, so copies come in order."""
    url = read_block(settings.copy_block) if settings.copy_block else str(settings.copy_url)
    parsed, name = parse_url(url), mask_url(url)
    is_file = parsed.get_backend_name() in ("sqlite", "duckdb")
    if is_file and (parsed.database or ":memory:").startswith(":memory:"):
        raise SettingsError("An in-memory database would lose the copy. Name a file in copy_url.")
    engine = new_engine(parsed, name)
    try:
        with warehouse.read() as source, database_errors(name):
            types = view_types(source)
            rows = replace_table(engine, settings.copy_schema, types, _chunks(warehouse, source))
    finally:
        engine.dispose()
    place = ".".join(filter(None, (settings.copy_schema, NAME)))
    return f"Copied {counted(rows, 'row')} to {place} in {name}."


@contextmanager
def recording_copy(warehouse: Warehouse) -> Iterator[None]:
    """Record the copy's outcome. Any error becomes a CopyError, as the policies are published."""
    try:
        yield
    except Exception as error:
        cause = str(explained(error)).rstrip(".")
        message = f"The policies are published, but the copy failed: {cause}. {_WAY_OUT}"
        with suppress(RqError):  # The copy is on record as unfinished anyway.
            _record(warehouse, [Issue("warning", COPY_FAILED, message)])
        raise CopyError(message) from None
    _record(warehouse, [])


def _record(warehouse: Warehouse, issues: list[Issue]) -> None:
    runs = policy_runs.c
    newest = select(func.max(runs.run_id)).where(
        runs.status == "succeeded", runs.kind != "backtest"
    )
    with warehouse.write() as connection:
        about_no_item = data_issues.c.sku.is_(None)
        connection.execute(delete(data_issues).filter_by(code=COPY_FAILED).where(about_no_item))
        if run_id := connection.scalar(newest):
            add_issues(connection, run_id, issues)


def view_types(connection: Connection) -> dict[str, TypeEngine]:
    """The types of the view's columns, inferred from their names: SQLite does not report them."""
    types = {}
    for name in connection.exec_driver_sql(f"SELECT * FROM {NAME} WHERE 1 = 0").keys():  # noqa: SIM118
        known = policies.c.get(name.removeprefix("optimal_"))
        otherwise: TypeEngine = Boolean() if name.startswith("is_") else Double()
        types[name] = otherwise if known is None else known.type
    return types


def _chunks(warehouse: Warehouse, source: Connection) -> Iterator[pd.DataFrame]:
    view = table(NAME, *(column(name, kind) for name, kind in view_types(source).items()))
    everything = select(view).order_by(view.c.sku, view.c.location)
    with database_errors(warehouse.name):
        result = source.execute(everything, execution_options={"stream_results": True})
        with result:
            for rows in result.partitions(_ROWS_IN_A_CHUNK):
                frame = pd.DataFrame(map(tuple, rows), columns=view.c.keys(), dtype=object)
                # Most databases cannot hold an infinite number.
                yield frame.where(~frame.isin([np.inf, -np.inf]), None)
