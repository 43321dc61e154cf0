"""Reads the state of the whole catalogue, for the report."""

from dataclasses import dataclass
from typing import Any

import pandas as pd
from sqlalchemy import Connection, Select, select

from rq_engine.common.errors import RqError
from rq_engine.warehouse.bulk import read_frame
from rq_engine.warehouse.publishing.publish import WHOLE_SET_KINDS
from rq_engine.warehouse.results import summaries
from rq_engine.warehouse.schema import tables

_KEY = ["sku", "location"]
_TEXTS = ["description", "supplier", "review_reason", "review_note", "flags"]
_FLAGS = ["is_overridden", "is_stale"]
_IN_USE = [
    "reorder_point_exact",
    "order_quantity_exact",
    "value_at_stake",
    "expected_cost_per_day",
    "expected_fill_rate",
    "optimal_reorder_point",
    "optimal_order_quantity",
    "optimal_cost_per_day",
    "override_extra_cost_per_day",
    "storage_capacity",
    "forecast_demand_per_day",
    "current_cost_per_day",
    "saving_per_day",
]
_OF_THE_OPTIMUM = [
    *(f"expected_{part}_cost_per_day" for part in ("ordering", "holding", "shortage", "overflow")),
    "expected_on_hand_units",
    "expected_stock_value",
    "expected_overflow_units",
    "shortage_cost",
    "target_fill_rate",
]
_BEFORE = ["change", "previous_reorder_point", "previous_order_quantity", "previous_cost_per_day"]


@dataclass(frozen=True)
class Overview:
    run: Any
    """The run that published the current set, as a row of `policy_runs`."""
    later_failure: Any
    """The newest run since then that failed or was killed, or None."""
    items: pd.DataFrame
    """A row for each item with a policy: what to use, its optimum's costs, and its last change."""
    issues: pd.DataFrame
    """The open errors and warnings."""
    checks: list[Any]
    """The validation results of the last refresh."""
    previous_cost_per_day: float | None
    previous_stock_value: float | None
    """The totals of the set that the current one replaced, before pins."""
    backtest: Any
    """The latest backtest's run, or None."""
    backtest_totals: pd.DataFrame


def read_overview(connection: Connection) -> Overview:
    run = summaries.latest_run(connection, *WHOLE_SET_KINDS)
    run = run or summaries.latest_run(connection, "new_skus")
    if run is None:
        raise RqError("No policies are published yet. Run `rq-engine refresh` first.")
    runs = tables.policy_runs.c
    newest_first = select(tables.policy_runs).order_by(runs.run_id.desc()).limit(1)
    failed = newest_first.where(
        runs.run_id > run.run_id,
        runs.status.in_(("failed", "killed", "cancelled")),
        runs.kind == "refresh",
    )
    previous = summaries.published_totals(
        connection, summaries.previous_set(connection, run.run_id)
    )
    issues = summaries.view(connection, "open_data_issues")
    validated = summaries.latest_run(connection, "refresh") or run
    checks = select(tables.validation_results).filter_by(run_id=validated.run_id)
    backtest = summaries.latest_run(connection, "backtest")
    return Overview(
        run=run,
        later_failure=connection.execute(failed).first(),
        items=_items(connection),
        issues=read_frame(connection, select(issues).where(issues.c.severity != "info")),
        checks=list(connection.execute(checks).mappings()),
        previous_cost_per_day=previous.cost_per_day,
        previous_stock_value=previous.stock_value,
        backtest=backtest,
        backtest_totals=summaries.backtest_rows(
            connection, backtest.run_id if backtest else 0, totals=True
        ),
    )


def _items(connection: Connection) -> pd.DataFrame:
    def columns(source: Any, names: list[str]) -> Select:
        return select(*(source.c[name] for name in _KEY + names))

    def frame(statement: Select) -> pd.DataFrame:
        # A column that is empty throughout would otherwise have no type to calculate with.
        types: dict[str, Any] = dict.fromkeys(_KEY, object)
        for column in statement.selected_columns:
            if column.name not in (*_KEY, *_TEXTS, *_FLAGS, "change"):
                types[column.name] = float
        return read_frame(connection, statement).astype(types)

    policies, changes = tables.policies, summaries.view(connection, "policy_changes")
    recommended = summaries.view(connection, "recommended_policies")
    in_use = frame(columns(recommended, _TEXTS + _FLAGS + _IN_USE))
    fill_rate = policies.c.expected_fill_rate.label("optimal_fill_rate")
    own_case = columns(policies, _OF_THE_OPTIMUM).where(policies.c.is_recommended)
    optimum = frame(own_case.add_columns(fill_rate))
    before = frame(columns(changes, _BEFORE).order_by(changes.c.run_id))
    before = before.drop_duplicates(_KEY, keep="last")
    items = in_use.merge(optimum, on=_KEY).merge(before, how="left", on=_KEY)
    items.columns = items.columns.str.removesuffix("_exact")
    return items.astype(dict.fromkeys(_FLAGS, bool))
