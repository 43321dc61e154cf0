"""How recent runs ended, so that the watchdog can close the flow runs of dead processes."""

import time
from typing import NamedTuple

from sqlalchemy import select

from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.publishing.lock import HEARTBEAT_SECONDS, RunLock
from rq_engine.warehouse.publishing.runs import COPY_FAILED, mark_dead_runs
from rq_engine.warehouse.schema.tables import data_issues, policy_runs

_RECENT_RUNS = 100


class Ending(NamedTuple):
    run_id: int
    status: str
    """As in `policy_runs`, or copy_failed."""
    message: str | None


def recent_endings(warehouse: Warehouse) -> dict[str, Ending]:
    """By the id of the flow run. Runs that are still going are among them."""
    runs, issues = policy_runs.c, data_issues.c
    newest = select(runs.prefect_flow_run_id, runs.run_id, runs.status, runs.message)
    newest = newest.where(runs.prefect_flow_run_id.is_not(None)).order_by(runs.run_id.desc())
    uncopied = select(issues.run_id, issues.message).where(
        issues.sku.is_(None), issues.code == COPY_FAILED
    )
    with warehouse.read() as connection:
        rows = connection.execute(newest.limit(_RECENT_RUNS)).all()
        failed = {row.run_id: row.message for row in connection.execute(uncopied)}
    endings = {}
    for flow_run_id, run_id, status, message in reversed(rows):  # A retry is a later run.
        outcome = (COPY_FAILED, failed[run_id]) if run_id in failed else (status, message)
        endings[flow_run_id] = Ending(run_id, *outcome)
    return endings


def has_running(warehouse: Warehouse) -> bool:
    with warehouse.read() as connection:
        return bool(connection.scalar(select(policy_runs.c.run_id).filter_by(status="running")))


def take_over(warehouse: Warehouse, lock: RunLock) -> bool:
    """Take `lock` and mark the dead runs, unless a run is alive."""
    if not lock.try_acquire():
        return False
    if has_running(warehouse):
        if not warehouse.is_sqlite:
            # After a restart of the database, a run that is alive takes its lock again.
            lock.release()
            time.sleep(4 * HEARTBEAT_SECONDS)
            if not lock.try_acquire():
                return False
        with warehouse.write() as connection:
            mark_dead_runs(connection)
    return True
