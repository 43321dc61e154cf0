"""Reads what runs have published and recorded, for people to look at."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import pandas as pd
from sqlalchemy import Connection, TableClause, case, column, func, select, table

from rq_engine.common.errors import RqError
from rq_engine.warehouse.bulk import read_frame
from rq_engine.warehouse.publishing.publish import WHOLE_SET_KINDS
from rq_engine.warehouse.schema import tables
from rq_engine.warehouse.schema.views import VIEWS

_SEVERITIES = {"error": 0, "warning": 1, "info": 2}
_LARGEST_CHANGES = 10


@dataclass(frozen=True)
class IssueGroup:
    severity: str
    code: str
    count: int
    """The number of items, or of messages if the issues name no item."""
    example_key: tuple[str, str] | None
    example_message: str


@dataclass(frozen=True)
class RunSummary:
    """What a refresh or a run for new SKUs did."""

    run_id: int
    kind: str
    status: str
    as_of: date | None
    model: str | None
    items_solved: int
    items_skipped: int
    items_stale: int
    items_retired: int
    duration_seconds: float
    message: str | None
    changes: dict[str, int]
    """How many recommended policies are new, changed and retired."""
    largest_changes: list[dict[str, Any]]
    issues: list[IssueGroup]
    validation: list[dict[str, Any]]
    items_not_stocked: int = 0
    items_for_review: int = 0
    items_unpriced: int = 0
    """Stocked items with no unit_cost, which `stock_value` leaves out."""
    stock_value: float | None = None
    """Of the policies that the run published, before pins; None if it published none."""
    previous_stock_value: float | None = None
    """The stock value of the policies that they replaced."""


def view(connection: Connection, name: str) -> TableClause:
    """A view to select from, whose columns have the types of its base table's."""
    base = VIEWS[name].base.c
    names = connection.exec_driver_sql(f"SELECT * FROM {name} WHERE 1 = 0").keys()
    return table(name, *(column(each, base[each].type if each in base else None) for each in names))


def recommended(connection: Connection, skus: Sequence[str] = ()) -> pd.DataFrame:
    policies = view(connection, "recommended_policies")
    wanted = select(policies).where(policies.c.sku.in_(skus)) if skus else select(policies)
    frame = read_frame(connection, wanted)
    frame = frame.astype({"is_overridden": bool, "is_stocked": bool, "needs_review": bool})
    whole = [name for name in frame.columns if name.endswith(("reorder_point", "order_quantity"))]
    frame[whole] = frame[whole].convert_dtypes()
    return frame.sort_values(["sku", "location"], ignore_index=True)


def open_issues(connection: Connection, skus: Sequence[str] = ()) -> pd.DataFrame:
    issues = view(connection, "open_data_issues")
    wanted = select(issues).order_by(case(_SEVERITIES, value=issues.c.severity), issues.c.code)
    return read_frame(connection, wanted.where(issues.c.sku.in_(skus)) if skus else wanted)


def recent_runs(connection: Connection, limit: int) -> list[Any]:
    runs = tables.policy_runs
    return list(connection.execute(select(runs).order_by(runs.c.run_id.desc()).limit(limit)))


def latest_run(connection: Connection, *kinds: str) -> Any:
    """The newest run of these kinds that succeeded, or None."""
    runs = tables.policy_runs
    wanted = select(runs).where(runs.c.kind.in_(kinds), runs.c.status == "succeeded")
    return connection.execute(wanted.order_by(runs.c.run_id.desc()).limit(1)).first()


def newest_policy_run(connection: Connection) -> int | None:
    """The last run that computed any of the current policies."""
    return connection.scalar(select(func.max(tables.policies.c.run_id)))


def backtest_rows(connection: Connection, run_id: int, *, totals: bool = False) -> pd.DataFrame:
    results = tables.backtest_results
    wanted = select(results).filter_by(run_id=run_id)
    return read_frame(connection, wanted.where(results.c.sku.is_(None)) if totals else wanted)


def group_issues(issues: Iterable[Sequence[Any]]) -> list[IssueGroup]:
    """From (severity, code, sku, location, message): one group a code, the gravest first.

    An item with several errors counts under the first.
    """
    groups: dict[tuple[str, str, bool], dict[object, Sequence[Any]]] = {}
    skipped = set()
    for issue in issues:
        severity, code, sku, location, message = issue
        if severity == "error" and sku is not None:
            if (sku, location) in skipped:
                continue
            skipped.add((sku, location))
        about = message if sku is None else (sku, location)
        groups.setdefault((severity, code, sku is None), {}).setdefault(about, issue)
    found = []
    for (severity, code, is_general), members in groups.items():
        if not is_general and (severity, code, True) in groups and code == "not_in_items":
            continue
        *_, sku, location, message = members[min(members, key=str)]
        key = None if is_general else (sku, location)
        found.append(IssueGroup(severity, code, len(members), key, message))
    return sorted(
        found, key=lambda g: (_SEVERITIES[g.severity], g.example_key is not None, -g.count)
    )


def previous_set(connection: Connection, run_id: int) -> int | None:
    """The last run before this one that published a whole set of policies."""
    runs = tables.policy_runs.c
    earlier = runs.run_id < run_id, runs.status == "succeeded", runs.kind.in_(WHOLE_SET_KINDS)
    return connection.scalar(select(func.max(runs.run_id)).where(*earlier))


def published_totals(connection: Connection, run_id: int | None) -> Any:
    """Sums over the recommended policies that a run published."""
    past = tables.policy_history.c
    is_unpriced = past.is_stocked & past.expected_stock_value.is_(None)
    totals = select(
        func.count(case((~past.is_stocked, 1))).label("not_stocked"),
        func.count(case((past.needs_review, 1))).label("for_review"),
        func.count(case((is_unpriced, 1))).label("unpriced"),
        func.sum(past.expected_stock_value).label("stock_value"),
        func.sum(past.expected_cost_per_day).label("cost_per_day"),
    )
    return connection.execute(totals.where(past.is_recommended, past.run_id == run_id)).one()


def summarise_run(connection: Connection, run_id: int) -> RunSummary:
    run = connection.execute(select(tables.policy_runs).filter_by(run_id=run_id)).first()
    if run is None:
        raise RqError(f"There is no run {run_id}. `rq-engine runs` lists them.")
    log, issues = tables.policy_change_log.c, tables.data_issues.c
    counts = select(log.change, func.count()).where(log.run_id == run_id).group_by(log.change)
    moved = func.abs(
        func.coalesce(log.expected_cost_per_day, 0) - func.coalesce(log.previous_cost_per_day, 0)
    )
    largest = select(*log).where(log.run_id == run_id).order_by(moved.desc(), log.sku)
    notable = select(issues.severity, issues.code, issues.sku, issues.location, issues.message)
    notable = notable.where(issues.run_id == run_id, issues.severity != "info")
    checks = select(tables.validation_results).filter_by(run_id=run_id)
    totals, before = published_totals(connection, run_id), None
    if totals.stock_value is not None and run.kind in WHOLE_SET_KINDS:
        before = published_totals(connection, previous_set(connection, run_id)).stock_value
    return RunSummary(
        run_id=run_id,
        kind=run.kind,
        status=run.status,
        as_of=run.as_of,
        model=run.model,
        items_solved=run.items_solved or 0,
        items_skipped=run.items_skipped or 0,
        items_stale=run.items_stale or 0,
        items_retired=run.items_retired or 0,
        duration_seconds=run.duration_seconds or 0.0,
        message=run.message,
        changes={row[0]: row[1] for row in connection.execute(counts)},
        largest_changes=list(
            map(dict, connection.execute(largest.limit(_LARGEST_CHANGES)).mappings())
        ),
        issues=group_issues(connection.execute(notable)),
        validation=list(map(dict, connection.execute(checks).mappings())),
        items_not_stocked=totals.not_stocked,
        items_for_review=totals.for_review,
        items_unpriced=totals.unpriced,
        stock_value=totals.stock_value,
        previous_stock_value=before,
    )
