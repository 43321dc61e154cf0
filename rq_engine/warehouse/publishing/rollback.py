"""Makes an earlier run's policies current again."""

from collections.abc import Callable

from sqlalchemy import Connection, func, select

from rq_engine.common.errors import RqError
from rq_engine.settings import Settings
from rq_engine.warehouse.bulk import has_rows
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.publishing.copy import expect_copy
from rq_engine.warehouse.publishing.lock import RunLock
from rq_engine.warehouse.publishing.publish import WHOLE_SET_KINDS, publish, run_statement
from rq_engine.warehouse.publishing.runs import Run, begin_run, fail_run
from rq_engine.warehouse.schema.tables import policy_history, policy_runs


def roll_back(
    warehouse: Warehouse,
    settings: Settings,
    target: int,
    on_wait: Callable[[], None] = lambda: None,
    afterwards: Callable[[Run], None] = lambda _run: None,
) -> Run:
    """Publish the policies as they stood after run `target`, as a run that can itself be undone.

    `afterwards` is called while the lock is still held.
    """
    with RunLock(warehouse).holding(settings.lock_wait_seconds, on_wait):
        with warehouse.read() as connection:
            base = _base_run(connection, target)
            earlier = connection.execute(select(policy_runs).filter_by(run_id=target)).one()
        run = begin_run(warehouse, "rollback", settings)
        try:
            with warehouse.write() as connection:
                rows = run_statement(
                    connection, "stage_rollback", run_id=run.run_id, base=base, target=target
                )
            run.facts = {
                "as_of": earlier.as_of,
                "model": earlier.model,
                "items_solved": rows // 4,
                "message": f"Restored the policies of run {target}.",
            }
            expect_copy(run, settings)
            publish(warehouse, run)
        except RqError as error:
            fail_run(warehouse, run, "run_failed", str(error))
            raise
        afterwards(run)
        return run


def _base_run(connection: Connection, target: int) -> int:
    """The last refresh or rollback up to `target`; the first run, if there is none."""
    runs = policy_runs.c
    published = select(runs.run_id).where(runs.status == "succeeded", runs.kind != "backtest")
    if connection.scalar(published.where(runs.run_id == target)) is None:
        raise RqError(f"Run {target} published no policies. `rq-engine runs` lists those that did.")
    earlier = published.where(runs.run_id <= target, runs.items_solved > 0)
    base = connection.scalar(
        earlier.where(runs.kind.in_(WHOLE_SET_KINDS)).with_only_columns(func.max(runs.run_id))
    ) or connection.scalar(earlier.with_only_columns(func.min(runs.run_id)))
    if not has_rows(connection, policy_history, run_id=base):
        raise RqError(
            f"The policies of run {target} are not in policy_history; retention_days removes "
            "old ones. Choose a later run."
        )
    return int(base or 0)
