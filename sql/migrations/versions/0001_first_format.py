"""The first format: inputs, policies and the records of runs."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _item_terms() -> list[sa.Column]:
    return [
        sa.Column("description", sa.Text),
        sa.Column("supplier", sa.Text),
        sa.Column("ordering_cost", sa.Double),
        sa.Column("holding_cost_per_day", sa.Double),
        sa.Column("shortage_cost", sa.Double),
        sa.Column("overflow_cost_per_day", sa.Double),
        sa.Column("review_period_days", sa.Double),
        sa.Column("pack_size", sa.Double),
        sa.Column("min_order_quantity", sa.Double),
        sa.Column("max_order_quantity", sa.Double),
        sa.Column("target_fill_rate", sa.Double),
        sa.Column("target_cycle_service_level", sa.Double),
        sa.Column("storage_pool", sa.Text),
        sa.Column("unit_volume", sa.Double),
        sa.Column("current_reorder_point", sa.Double),
        sa.Column("current_order_quantity", sa.Double),
    ]


def _policy_columns() -> list[sa.Column]:
    return [
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("review", sa.Text, nullable=False),
        sa.Column("stockout", sa.Text, nullable=False),
        sa.Column("is_recommended", sa.Boolean, nullable=False),
        sa.Column("reorder_point", sa.BigInteger),
        sa.Column("order_quantity", sa.BigInteger),
        sa.Column("model", sa.Text),
        sa.Column("model_cost_per_day", sa.Double),
        sa.Column("expected_cost_per_day", sa.Double),
        sa.Column("expected_fill_rate", sa.Double),
        sa.Column("storage_capacity", sa.Double),
        sa.Column("flags", sa.Text),
        sa.Column("run_id", sa.BigInteger, nullable=False),
        sa.Column("as_of", sa.Date),
        sa.Column("computed_at", sa.DateTime(timezone=True)),
        sa.Column("is_stale", sa.Boolean, nullable=False),
        sa.Column("expected_cycle_service_level", sa.Double),
        sa.Column("expected_ordering_cost_per_day", sa.Double),
        sa.Column("expected_holding_cost_per_day", sa.Double),
        sa.Column("expected_shortage_cost_per_day", sa.Double),
        sa.Column("expected_overflow_cost_per_day", sa.Double),
        sa.Column("expected_on_hand_units", sa.Double),
        sa.Column("expected_overflow_units", sa.Double),
        sa.Column("expected_orders_per_day", sa.Double),
        sa.Column("shortage_units_per_cycle", sa.Double),
        sa.Column("overflow_units_per_cycle", sa.Double),
        sa.Column("stockout_probability", sa.Double),
        sa.Column("overflow_probability", sa.Double),
        sa.Column("ordering_cost_per_cycle", sa.Double),
        sa.Column("shortage_cost_per_cycle", sa.Double),
        sa.Column("holding_cost_per_cycle", sa.Double),
        sa.Column("overflow_cost_per_cycle", sa.Double),
        sa.Column("total_cost_per_cycle", sa.Double),
        sa.Column("cycle_length_days", sa.Double),
        sa.Column("safety_stock_units", sa.Double),
        sa.Column("lead_time_demand_mean_units", sa.Double),
        sa.Column("constraint_cost_per_day", sa.Double),
        sa.Column("space_value_per_day", sa.Double),
        sa.Column("demand_source", sa.Text),
        sa.Column("own_demand_share", sa.Double),
        sa.Column("history_days", sa.BigInteger),
        sa.Column("mean_demand_per_day", sa.Double),
        sa.Column("demand_std_per_day", sa.Double),
        sa.Column("lead_time_source", sa.Text),
        sa.Column("lead_time_receipts", sa.BigInteger),
        sa.Column("lead_time_mean_days", sa.Double),
        *_item_terms(),
        sa.Column("current_cost_per_day", sa.Double),
        sa.Column("current_fill_rate", sa.Double),
        sa.Column("saving_per_day", sa.Double),
        sa.Column("override_reorder_point", sa.BigInteger),
        sa.Column("override_order_quantity", sa.BigInteger),
        sa.Column("override_cost_per_day", sa.Double),
        sa.Column("override_fill_rate", sa.Double),
        sa.Column("override_reason", sa.Text),
        sa.Column("override_expires_on", sa.Date),
        sa.Column("override_is_mapped", sa.Boolean),
    ]


def upgrade() -> None:
    op.create_table(
        "items",
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("is_active", sa.Boolean),
        sa.Column("unit_cost", sa.Double),
        sa.Column("storage_capacity", sa.Double),
        sa.Column("review", sa.Text),
        sa.Column("stockout", sa.Text),
        sa.Column("lead_time_days", sa.Double),
        sa.Column("like_sku", sa.Text),
        sa.Column("expected_daily_demand", sa.Double),
        *_item_terms(),
        sa.PrimaryKeyConstraint("sku", "location"),
    )
    op.create_table(
        "demand_history",
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("demand_date", sa.Date, nullable=False),
        sa.Column("quantity", sa.Double),
        sa.Column("second_of_day", sa.Integer),
    )
    op.create_index("demand_history_by_date", "demand_history", ["demand_date"])
    op.create_index(
        "demand_history_by_item", "demand_history", ["sku", "location", "demand_date", "quantity"]
    )
    op.create_table(
        "lead_time_history",
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("supplier", sa.Text),
        sa.Column("ordered_on", sa.Date, nullable=False),
        sa.Column("received_on", sa.Date),
    )
    op.create_index("lead_time_history_by_item", "lead_time_history", ["sku", "location"])
    op.create_index(
        "lead_time_history_by_supplier",
        "lead_time_history",
        ["supplier", "ordered_on", "received_on"],
    )
    op.create_table(
        "demand_exclusions",
        sa.Column("sku", sa.Text),
        sa.Column("location", sa.Text, server_default=""),
        sa.Column("starts_on", sa.Date, nullable=False),
        sa.Column("ends_on", sa.Date, nullable=False),
        sa.Column("reason", sa.Text),
    )
    op.create_index("demand_exclusions_by_item", "demand_exclusions", ["sku"])
    op.create_table(
        "policy_overrides",
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("reorder_point", sa.Double),
        sa.Column("order_quantity", sa.Double),
        sa.Column("reason", sa.Text),
        sa.Column("expires_on", sa.Date),
        sa.PrimaryKeyConstraint("sku", "location"),
    )
    op.create_table(
        "storage_pools",
        sa.Column("storage_pool", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("capacity", sa.Double, nullable=False),
        sa.PrimaryKeyConstraint("storage_pool", "location"),
    )
    op.create_table(
        "policies",
        *_policy_columns(),
        sa.PrimaryKeyConstraint("sku", "location", "review", "stockout"),
    )
    op.create_table(
        "policy_history",
        *_policy_columns(),
        sa.Column("computed_in_run_id", sa.BigInteger),
        sa.PrimaryKeyConstraint("run_id", "sku", "location", "review", "stockout"),
    )
    op.create_index("policy_history_by_item", "policy_history", ["sku", "location"])
    op.create_table(
        "policy_staging",
        *_policy_columns(),
        sa.Column("computed_in_run_id", sa.BigInteger),
        sa.Column("batch", sa.BigInteger, nullable=False),
    )
    op.create_index("policy_staging_by_batch", "policy_staging", ["run_id", "batch"])
    op.create_table(
        "policy_runs",
        sa.Column("run_id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("finished_at", sa.DateTime(timezone=True)),
        sa.Column("as_of", sa.Date),
        sa.Column("model", sa.Text),
        sa.Column("items_solved", sa.BigInteger),
        sa.Column("items_skipped", sa.BigInteger),
        sa.Column("items_stale", sa.BigInteger),
        sa.Column("items_retired", sa.BigInteger),
        sa.Column("duration_seconds", sa.Double),
        sa.Column("timings", sa.JSON),
        sa.Column("settings", sa.JSON),
        sa.Column("message", sa.Text),
        sa.Column("prefect_flow_run_id", sa.Text),
        sa.Column("engine_version", sa.Text),
        sa.PrimaryKeyConstraint("run_id"),
    )
    op.create_table(
        "data_issues",
        sa.Column("run_id", sa.BigInteger, nullable=False),
        sa.Column("sku", sa.Text),
        sa.Column("location", sa.Text),
        sa.Column("severity", sa.Text, nullable=False),
        sa.Column("code", sa.Text, nullable=False),
        sa.Column("message", sa.Text, nullable=False),
        sa.Column("batch", sa.BigInteger),
    )
    op.create_index("data_issues_by_item", "data_issues", ["sku", "location"])
    op.create_index("data_issues_by_run", "data_issues", ["run_id", "batch"])
    op.create_table(
        "validation_results",
        sa.Column("run_id", sa.BigInteger, nullable=False),
        sa.Column("input", sa.Text, nullable=False),
        sa.Column("expectation", sa.Text, nullable=False),
        sa.Column("on_failure", sa.Text, nullable=False),
        sa.Column("success", sa.Boolean, nullable=False),
        sa.Column("rows_checked", sa.BigInteger),
        sa.Column("rows_failed", sa.BigInteger),
    )
    op.create_index("validation_results_by_run", "validation_results", ["run_id"])
    op.create_table(
        "policy_change_log",
        sa.Column("run_id", sa.BigInteger, nullable=False),
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("change", sa.Text, nullable=False),
        sa.Column("previous_reorder_point", sa.BigInteger),
        sa.Column("previous_order_quantity", sa.BigInteger),
        sa.Column("previous_cost_per_day", sa.Double),
        sa.Column("reorder_point", sa.BigInteger),
        sa.Column("order_quantity", sa.BigInteger),
        sa.Column("expected_cost_per_day", sa.Double),
    )
    op.create_index("policy_change_log_by_run", "policy_change_log", ["run_id"])
    op.create_table(
        "backtest_results",
        sa.Column("run_id", sa.BigInteger, nullable=False),
        sa.Column("sku", sa.Text),
        sa.Column("location", sa.Text),
        sa.Column("contender", sa.Text, nullable=False),
        sa.Column("items", sa.BigInteger),
        sa.Column("cost_per_day", sa.Double),
        sa.Column("ordering_cost_per_day", sa.Double),
        sa.Column("holding_cost_per_day", sa.Double),
        sa.Column("shortage_cost_per_day", sa.Double),
        sa.Column("overflow_cost_per_day", sa.Double),
        sa.Column("fill_rate", sa.Double),
        sa.Column("on_hand_units", sa.Double),
        sa.Column("difference_per_day", sa.Double),
        sa.Column("difference_low_per_day", sa.Double),
        sa.Column("difference_high_per_day", sa.Double),
    )
    op.create_index("backtest_results_by_run", "backtest_results", ["run_id"])
