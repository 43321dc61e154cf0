"""The tables as the newest migration leaves them, with the meaning of every column."""

from rq_engine.warehouse.schema.tables.base import metadata
from rq_engine.warehouse.schema.tables.inputs import (
    demand_exclusions,
    demand_forecasts,
    demand_history,
    items,
    lead_time_history,
    policy_overrides,
    price_breaks,
    stock_levels,
    storage_pools,
    suppliers,
)
from rq_engine.warehouse.schema.tables.orders import order_issues, order_proposals, order_runs
from rq_engine.warehouse.schema.tables.policies import policies, policy_history, policy_staging
from rq_engine.warehouse.schema.tables.records import (
    backtest_results,
    data_issues,
    name_collisions,
    policy_change_log,
    policy_runs,
    validation_results,
)
from rq_engine.warehouse.schema.tables.scorecard import policy_scorecard, scorecard_totals

__all__ = [
    "backtest_results",
    "data_issues",
    "demand_exclusions",
    "demand_forecasts",
    "demand_history",
    "items",
    "lead_time_history",
    "metadata",
    "name_collisions",
    "order_issues",
    "order_proposals",
    "order_runs",
    "policies",
    "policy_change_log",
    "policy_history",
    "policy_overrides",
    "policy_runs",
    "policy_scorecard",
    "policy_staging",
    "price_breaks",
    "scorecard_totals",
    "stock_levels",
    "storage_pools",
    "suppliers",
    "validation_results",
]
