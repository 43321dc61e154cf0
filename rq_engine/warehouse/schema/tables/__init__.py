"""The tables as the newest migration leaves them, with the meaning of every column."""

# ruff: noqa: F401 (every import is a re-export)
from rq_engine.warehouse.schema.tables.base import metadata
from rq_engine.warehouse.schema.tables.inputs import INPUT_TABLES
from rq_engine.warehouse.schema.tables.orders import (
    order_issues,
    order_proposals,
    order_runs,
    purchase_plan,
    stock_projection,
)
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
