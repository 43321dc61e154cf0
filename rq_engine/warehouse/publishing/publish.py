"""Stages policy rows batch by batch, then makes them current in one transaction."""

import time
from datetime import UTC, datetime, timedelta

import pandas as pd
from sqlalchemy import Connection, delete, func, select, text, tuple_

from rq_engine.common.errors import RqError
from rq_engine.domain.issues import Issue
from rq_engine.warehouse.bulk import insert_frame
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.publishing.runs import Run, add_issues, end_run
from rq_engine.warehouse.schema import tables
from rq_engine.warehouse.schema.tables import policy_runs, policy_staging
from rq_engine.warehouse.sql_files import read_sql

WHOLE_SET_KINDS = ("refresh", "rollback")
_COLUMNS = ", ".join(column.name for column in tables.policies.c if column.name != "run_id")


def run_statement(connection: Connection, name: str, **values: int) -> int:
    """Run `sql/queries/<name>.sql` and count the rows that it touched."""
    statement = text(read_sql(f"queries/{name}").format(columns=_COLUMNS))
    return connection.execute(statement, values).rowcount


def stage(
    warehouse: Warehouse, run_id: int, batch: int, rows: pd.DataFrame, issues: list[Issue]
) -> None:
    """Keep one batch's results. Doing it again, as a retry does, replaces them."""
    with warehouse.write() as connection:
        for table in (policy_staging, tables.data_issues):
            connection.execute(delete(table).filter_by(run_id=run_id, batch=batch))
        staged = rows.assign(run_id=run_id, computed_in_run_id=run_id, batch=batch)
        insert_frame(connection, policy_staging, staged)
        add_issues(connection, run_id, issues, batch)


def publish(
    warehouse: Warehouse, run: Run, *, dry_run: bool = False, retention_days: int | None = None
) -> None:
    """Replace the policies with the run's staged rows; a dry run only logs what would change."""
    started = time.perf_counter()
    with warehouse.write() as connection:
        if not _still_to_publish(connection, run):
            return
        ids = {"run_id": run.run_id}
        is_whole_set = run.kind in WHOLE_SET_KINDS
        if is_whole_set and not warehouse.is_sqlite:
            run_statement(connection, "publish_analyze")
        run_statement(connection, "publish_log_changes", **ids)
        retired = run_statement(connection, "publish_log_retired", **ids) if is_whole_set else 0
        stale = _count_stale(connection, run)
        if not dry_run:
            for step in ("mark_stale", "history", "delete", "insert"):
                run_statement(connection, f"publish_{step}", **ids)
            if retention_days and is_whole_set:
                _forget_before(connection, datetime.now(UTC) - timedelta(days=retention_days))
        timings = run.facts.get("timings", {}) | {
            "publish": round(time.perf_counter() - started, 3)
        }
        status = "dry_run" if dry_run else "succeeded"
        end_run(connection, run, status, items_retired=retired, items_stale=stale, timings=timings)


def _still_to_publish(connection: Connection, run: Run) -> bool:
    """False if it has published already. Raises if another run took the lock and killed it."""
    status = connection.scalar(
        select(policy_runs.c.status).filter_by(run_id=run.run_id).with_for_update()
    )
    if status in ("succeeded", "dry_run"):
        return False  # The commit went through, and only its answer was lost.
    if status != "running":
        raise RqError("This run lost its lock and another took over, so it published nothing.")
    staged = connection.scalar(select(func.count()).where(policy_staging.c.run_id == run.run_id))
    if staged != (wanted := 4 * run.facts["items_solved"]):
        raise RqError(f"{staged:,} rows are staged where {wanted:,} were solved. Run it again.")
    return True


def _count_stale(connection: Connection, run: Run) -> int:
    issues, policies = tables.data_issues, tables.policies
    skipped = select(issues.c.sku, issues.c.location).filter_by(run_id=run.run_id, severity="error")
    is_skipped = tuple_(policies.c.sku, policies.c.location).in_(skipped)
    return connection.scalar(select(func.count()).where(policies.c.is_recommended, is_skipped)) or 0


def _forget_before(connection: Connection, cutoff: datetime) -> None:
    old = select(policy_runs.c.run_id).where(
        policy_runs.c.started_at < cutoff, policy_runs.c.status != "running"
    )
    for table in (
        tables.policy_history,
        tables.policy_change_log,
        tables.data_issues,
        tables.validation_results,
        tables.backtest_results,
    ):
        connection.execute(delete(table).where(table.c.run_id.in_(old)))
