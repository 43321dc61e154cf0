"""Keeps `policy_runs`, and the issues and validation results that belong to a run."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from importlib.metadata import version
from typing import Any

import pandas as pd
from sqlalchemy import Connection, delete, insert, update

from rq_engine.domain.issues import Issue
from rq_engine.settings import Settings
from rq_engine.warehouse.bulk import insert_frame
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.tables import (
    backtest_results,
    data_issues,
    policy_runs,
    policy_staging,
    validation_results,
)

CANCELLED, COPY_FAILED = "run_cancelled", "copy_failed"
"""Codes in `data_issues`."""
ISSUE_COLUMNS = ["severity", "code", "sku", "location", "message"]


@dataclass
class Run:
    """A row of `policy_runs`, with what is to be written when the run ends."""

    run_id: int
    kind: str
    started_at: datetime
    facts: dict[str, Any] = field(default_factory=dict)
    """Columns of `policy_runs`."""
    issues: list[Issue] = field(default_factory=list)
    """Issues found outside the batches; a batch stages its own."""
    checks: list[Mapping[str, Any]] = field(default_factory=list)
    """Rows of `validation_results`."""


def add_run(
    connection: Connection,
    kind: str,
    settings: Settings,
    flow_run_id: str | None,
    started: datetime,
) -> Run:
    run_id = connection.scalar(
        insert(policy_runs).returning(policy_runs.c.run_id),
        {
            "kind": kind,
            "status": "running",
            "started_at": started,
            "settings": settings.public(),
            "prefect_flow_run_id": flow_run_id,
            "engine_version": version("rq-engine"),
        },
    )
    return Run(int(run_id or 0), kind, started)


def begin_run(
    warehouse: Warehouse, kind: str, settings: Settings, flow_run_id: str | None = None
) -> Run:
    """Record a new run. The caller holds the lock, so any run still marked as running is dead."""
    with warehouse.write() as connection:
        mark_dead_runs(connection)
        return add_run(connection, kind, settings, flow_run_id, datetime.now(UTC))


def mark_dead_runs(connection: Connection) -> None:
    """Mark every running run as killed, and drop its staged rows. Call it only with the lock."""
    connection.execute(
        update(policy_runs)
        .where(policy_runs.c.status == "running")
        .values(status="killed", message="The run died or lost its lock; it published nothing.")
    )
    connection.execute(delete(policy_staging))


def end_run(connection: Connection, run: Run, status: str, **facts: Any) -> None:
    """Write the run's outcome, unless one is written already, and drop its staged rows."""
    now = datetime.now(UTC)
    seconds = (now - run.started_at).total_seconds()
    ended = connection.execute(
        update(policy_runs)
        .where(policy_runs.c.run_id == run.run_id, policy_runs.c.status == "running")
        .values(status=status, finished_at=now, duration_seconds=seconds, **(run.facts | facts))
    )
    if ended.rowcount:
        add_issues(connection, run.run_id, run.issues)
        checks = pd.DataFrame(run.checks).assign(run_id=run.run_id)
        insert_frame(connection, validation_results, checks)
    connection.execute(delete(policy_staging).where(policy_staging.c.run_id == run.run_id))


def fail_run(warehouse: Warehouse, run: Run, code: str, message: str) -> None:
    failure = Issue("error", code, message)
    run.issues = [issue for issue in run.issues if issue.code != COPY_FAILED]
    if failure not in run.issues:
        run.issues.append(failure)
    with warehouse.write() as connection:
        end_run(connection, run, "cancelled" if code == CANCELLED else "failed", message=message)


def record_backtest(
    warehouse: Warehouse,
    settings: Settings,
    flow_run_id: str | None,
    started: datetime,
    rows: pd.DataFrame | None,
    issues: list[Issue],
    **facts: Any,
) -> int:
    """Record a finished backtest in one step, as it holds no lock. `rows` is None if it failed."""
    with warehouse.write() as connection:
        run = add_run(connection, "backtest", settings, flow_run_id, started)
        run.issues = issues
        if rows is not None:
            insert_frame(connection, backtest_results, rows.assign(run_id=run.run_id))
        end_run(connection, run, "failed" if rows is None else "succeeded", **facts)
    return run.run_id


def add_issues(
    connection: Connection, run_id: int, issues: Iterable[Issue], batch: int | None = None
) -> None:
    insert_frame(connection, data_issues, issue_frame(issues).assign(run_id=run_id, batch=batch))


def issue_frame(issues: Iterable[Issue]) -> pd.DataFrame:
    rows = [(i.severity, i.code, *(i.key or (None, None)), i.message) for i in issues]
    return pd.DataFrame(rows, columns=ISSUE_COLUMNS, dtype=object)
