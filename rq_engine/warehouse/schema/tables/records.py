"""The tables that record what each run did and found."""

from sqlalchemy import JSON, BigInteger, Boolean, Column, Date, DateTime, Index, Integer, Table

from rq_engine.warehouse.schema.tables.base import column, item_key, metadata, number, text, whole


def _run_id() -> Column:
    return whole("run_id", "The run, as in policy_runs.", required=True)


name_collisions = Table(
    "rq_engine_ceded_tables",
    metadata,
    text("name", "The table's name.", required=True, primary_key=True),
    comment="Internal: optional tables that were not created, as the user has one of that name.",
)

policy_runs = Table(
    "policy_runs",
    metadata,
    column(
        "run_id",
        BigInteger().with_variant(Integer, "sqlite"),
        "The run's number.",
        required=True,
        primary_key=True,
    ),
    text("kind", "refresh, new_skus, rollback or backtest.", required=True),
    text("status", "running, succeeded, failed, cancelled, killed or dry_run.", required=True),
    column("started_at", DateTime(timezone=True), "When the run took the lock.", required=True),
    column("finished_at", DateTime(timezone=True), "When it ended; empty if it was killed."),
    column("as_of", Date, "The last day of the history used."),
    text("model", "paper or adaptive."),
    whole("items_solved", "Items that got fresh policies."),
    whole("items_skipped", "Items that did not; data_issues says why."),
    whole("items_stale", "Skipped items that kept their last good policy."),
    whole("items_retired", "Items that left policies."),
    number("duration_seconds", "From start to finish."),
    column("timings", JSON, "Seconds spent in each stage."),
    column("settings", JSON, "The settings in force, without passwords."),
    text("message", "Why the run failed, or what it concluded."),
    text("prefect_flow_run_id", "The flow run's id in Prefect."),
    column("seasons", JSON, "The indices by week and weekday that a refresh learnt, by category."),
    text("engine_version", "The version of rq-engine."),
    comment="One row for each run.",
)

data_issues = Table(
    "data_issues",
    metadata,
    _run_id(),
    text("sku", "The item's code; empty if the issue is about the whole run."),
    text("location", "The item's location."),
    text("severity", "error (item skipped or run failed), warning or info.", required=True),
    text("code", "The kind of issue.", required=True),
    text("message", "What was found, and the way out.", required=True),
    whole("batch", "The batch that found it; empty if it was found before or after them."),
    Index("data_issues_by_run", "run_id", "batch"),
    Index("data_issues_by_item", "sku", "location"),
    comment="Each thing that a run left out, assumed or doubted.",
)

validation_results = Table(
    "validation_results",
    metadata,
    _run_id(),
    text("input", "items, demand or lead_times.", required=True),
    text("expectation", "What was expected.", required=True),
    text("on_failure", "warn, drop (the row), skip (the item) or fail (the run).", required=True),
    column("success", Boolean, "Whether the expectation held.", required=True),
    whole("rows_checked", "Rows that it was tried on; for demand, item-days."),
    whole("rows_failed", "Rows that broke it."),
    Index("validation_results_by_run", "run_id"),
    comment="The Great Expectations result of each run.",
)

policy_change_log = Table(
    "policy_change_log",
    metadata,
    _run_id(),
    *item_key(),
    text("change", "new, changed or retired.", required=True),
    whole("previous_reorder_point", "R before the run."),
    whole("previous_order_quantity", "Q before the run."),
    number("previous_cost_per_day", "Expected cost before the run."),
    whole("reorder_point", "R after the run."),
    whole("order_quantity", "Q after the run."),
    number("expected_cost_per_day", "Expected cost after the run."),
    Index("policy_change_log_by_run", "run_id"),
    comment="The recommended policies that each run added, changed or retired.",
)

backtest_results = Table(
    "backtest_results",
    metadata,
    _run_id(),
    text("sku", "The item's code; empty in the rows that total all items."),
    text("location", "The item's location."),
    text("contender", "current, spreadsheet, paper or adaptive.", required=True),
    whole("items", "Items behind the row."),
    number("cost_per_day", "Mean cost on the replayed demand."),
    number("ordering_cost_per_day", "Its ordering part."),
    number("holding_cost_per_day", "Its holding part."),
    number("shortage_cost_per_day", "Its shortage part."),
    number("overflow_cost_per_day", "Its overflow part."),
    number("fill_rate", "Share of the replayed demand served from stock."),
    number("on_hand_units", "Mean stock on hand."),
    number("difference_per_day", "Cost less that of paper on the same items; negative is cheaper."),
    number("difference_low_per_day", "Lower end of the 95% interval of that difference."),
    number("difference_high_per_day", "Upper end of the 95% interval of that difference."),
    Index("backtest_results_by_run", "run_id"),
    comment="What each way of setting policies would have cost on past demand.",
)
