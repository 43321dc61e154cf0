"""The runs that can be scored, and the days on which each is judged."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

from sqlalchemy import Connection, exists, select

from rq_engine.warehouse.schema.tables import policies, policy_history, policy_runs

LEAST_DAYS = 28
"""A policy is judged on at least this many days, however soon it was replaced."""
MOST_DAYS = 365
MOST_LEAD_DAYS = 63
"""Its last order arrives a lead time later, so that is added: up to nine weeks."""


@dataclass(frozen=True)
class PastRun:
    run_id: int
    kind: str
    as_of: date
    model: str
    settings: dict[str, Any]
    days_in_force: int
    """Until the history of the next refresh ended, within LEAST_DAYS and MOST_DAYS."""
    replaced_at: datetime | None
    """When that refresh ran."""

    def days_judged(self, lead_time_days: float) -> float:
        return self.days_in_force + min(lead_time_days, MOST_LEAD_DAYS)

    @property
    def last_day(self) -> date:
        """No item needs demand beyond this, not even to complete a week or a month."""
        slack = {"week": 14, "month": 62}.get(self.settings.get("period", ""), 0)
        return self.as_of + timedelta(self.days_in_force + MOST_LEAD_DAYS + slack)


def past_runs(connection: Connection) -> list[PastRun]:
    """Those whose policies `policy_history` still has, the newest history first.

    A rollback computes nothing, and so is not scored. The run that it restores is in force again.
    """
    r = policy_runs.c
    published = select(policy_runs).where(
        r.status == "succeeded", r.kind.in_(["refresh", "new_skus"]), r.items_solved > 0
    )
    is_kept = exists().where(policy_history.c.run_id == r.run_id)
    runs = connection.execute(published.where(is_kept)).all()
    refreshes = sorted((run.as_of, run.finished_at) for run in runs if run.kind == "refresh")
    fresh = select(policies.c.run_id).where(policies.c.is_recommended, ~policies.c.is_stale)
    current, found = set(connection.scalars(fresh.distinct())), []
    for run in runs:
        later = (each for each in refreshes if each[0] > run.as_of and run.run_id not in current)
        until, replaced_at = next(later, (date.max, None))
        days = min(max((until - run.as_of).days, LEAST_DAYS), MOST_DAYS)
        own = run.run_id, run.kind, run.as_of, run.model, run.settings
        found.append(PastRun(*own, days, replaced_at))
    return sorted(found, key=lambda run: (run.as_of, run.run_id), reverse=True)


def how_it_ran(connection: Connection, run_id: int) -> tuple[dict[str, Any], date]:
    """A run's settings, and the last day of its history."""
    run = connection.execute(select(policy_runs).filter_by(run_id=run_id)).one()
    return run.settings, run.as_of
