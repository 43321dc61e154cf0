"""The three tables that hold policy rows: staged, current and past."""

from sqlalchemy import (
    Boolean,
    Column,
    Date,
    DateTime,
    Index,
    PrimaryKeyConstraint,
    Table,
    false,
    true,
)

from rq_engine.warehouse.schema.tables.base import column, item_key, metadata, number, text, whole
from rq_engine.warehouse.schema.tables.inputs import item_parameters

CASE_KEY = ("sku", "location", "review", "stockout")


def _policy_columns() -> list[Column]:
    return [
        *item_key(),
        text("review", "periodic or continuous.", required=True),
        text("stockout", "backlog or lost_sales.", required=True),
        column("is_recommended", Boolean, "True for the item's own case.", required=True),
        whole("reorder_point", "R: order when stock plus open orders is at or below this."),
        whole("order_quantity", "Q: the units to order."),
        text("model", "paper or adaptive."),
        number("model_cost_per_day", "The cost that the model minimised."),
        number("expected_cost_per_day", "What the policy really costs, by the simulation rules."),
        number("expected_fill_rate", "Share of demand served at once from stock."),
        number("storage_capacity", "Own storage as used, in units; in a pool, the allotment."),
        text("flags", "Comma-separated remarks on the row; empty text if there are none."),
        whole("run_id", "The run that computed the row.", required=True),
        column("as_of", Date, "The last day of the history used."),
        column("computed_at", DateTime(timezone=True), "When that run started (UTC in SQLite)."),
        column("is_stale", Boolean, "True if a later run could not solve the item.", required=True),
        number("expected_cycle_service_level", "Share of order cycles without a stock-out."),
        number("expected_ordering_cost_per_day", "The ordering part of the expected cost."),
        number("expected_holding_cost_per_day", "The holding part of the expected cost."),
        number("expected_shortage_cost_per_day", "The shortage part of the expected cost."),
        number("expected_overflow_cost_per_day", "The overflow part of the expected cost."),
        number("expected_on_hand_units", "Mean stock on hand."),
        number("expected_overflow_units", "Mean stock in rented storage."),
        number("expected_orders_per_day", "Mean number of orders a day."),
        number("shortage_units_per_cycle", "The paper's ES: units short in one order cycle."),
        number("overflow_units_per_cycle", "The paper's EO: units over capacity on a delivery."),
        number("stockout_probability", "The paper's PS: chance of a stock-out in a cycle."),
        number("overflow_probability", "The paper's PO: chance that a delivery overflows."),
        number("ordering_cost_per_cycle", "Ordering cost of a cycle, by the paper's formula."),
        number("shortage_cost_per_cycle", "Shortage cost of a cycle, by the paper's formula."),
        number("holding_cost_per_cycle", "Holding cost of a cycle, by the paper's formula."),
        number("overflow_cost_per_cycle", "Overflow cost of a cycle, by the paper's formula."),
        number("total_cost_per_cycle", "The sum of the four costs of a cycle."),
        number("cycle_length_days", "Days from one order to the next, by the paper's formula."),
        number("safety_stock_units", "Mean stock, less backlog, just before a delivery."),
        number("lead_time_demand_mean_units", "Mean demand during one lead time."),
        number("constraint_cost_per_day", "What order rules and targets add to the optimum."),
        number("space_value_per_day", "What one more unit of the pool's space would save."),
        text("demand_source", "own, like_sku or expected_daily_demand."),
        number("own_demand_share", "Share of the history used that is the item's own."),
        whole("history_days", "Days of the item's own history used, less those excluded."),
        number("mean_demand_per_day", "Mean of the demand used."),
        number("forecast_demand_per_day", "The demand planned for; under paper, that same mean."),
        number("demand_std_per_day", "Its standard deviation, scaled to one day."),
        text("lead_time_source", "item, supplier, quoted or default."),
        whole("lead_time_receipts", "Receipts behind the lead-time distribution."),
        number("lead_time_mean_days", "Mean lead time."),
        *item_parameters(),
        number("current_cost_per_day", "Expected cost of the policy in use today."),
        number("current_fill_rate", "Expected fill rate of the policy in use today."),
        number("saving_per_day", "current_cost_per_day less expected_cost_per_day."),
        whole("override_reorder_point", "R under the planner's pin: pinned, or best for its Q."),
        whole("override_order_quantity", "Q under the planner's pin: pinned, or best for its R."),
        number("override_cost_per_day", "Expected cost under the pin."),
        number("override_fill_rate", "Expected fill rate under the pin."),
        text("override_reason", "The reason given for the pin."),
        column("override_expires_on", Date, "Last day on which the pin holds."),
        column("override_is_mapped", Boolean, "True if the pin came from a mapped input."),
        column(
            "is_stocked",
            Boolean,
            "False if it is ordered only when a customer waits; R is then -1.",
            required=True,
            server_default=true(),
        ),
        column(
            "needs_review",
            Boolean,
            "True if a planner should look before relying on the policy.",
            required=True,
            server_default=false(),
        ),
        text("review_reason", "The code of the main reason for review."),
        text("review_note", "What to check, in a sentence."),
        number("value_at_stake", "For review: the worth of the stock or demand in doubt."),
        number("days_of_cover", "Days of forecast demand that the mean stock on hand lasts."),
        number("expected_stock_value", "Mean stock on hand at the price paid; empty without one."),
        number("reorder_point_exact", "R before it is rounded up to whole units."),
        number("order_quantity_exact", "Q before it is rounded up to whole units."),
        number("quantity_step", "R and Q were solved in multiples of this: 1 unless fractional."),
        number("override_reorder_point_exact", "R under the pin, before it is rounded up."),
        number("override_order_quantity_exact", "Q under the pin, before it is rounded up."),
        number("override_on_hand_units", "Mean stock on hand under the pin."),
        number(
            "catalogue_shortage_price",
            "What catalogue_fill_rate added to the shortage cost when R and Q were chosen; "
            "no part of the costs.",
        ),
        number("paid_unit_cost", "The price that Q earns; empty without price breaks."),
        number("override_paid_unit_cost", "The price that Q earns under the pin."),
        number(
            "shelf_life_max_stock", "The most that R + Q may be by shelf life; empty without one."
        ),
        text("coming_demand", "Internal, for orders: demand day by day; empty if it is level."),
    ]


policies = Table(
    "policies",
    metadata,
    *_policy_columns(),
    PrimaryKeyConstraint(*CASE_KEY),
    comment="The current policies: one row for each item and case.",
)

policy_history = Table(
    "policy_history",
    metadata,
    *_policy_columns(),
    whole("computed_in_run_id", "The run that computed the row; an earlier one if it is stale."),
    PrimaryKeyConstraint("run_id", *CASE_KEY),
    Index("policy_history_by_item", "sku", "location"),
    comment="Every published policy, by the run that published it.",
)
policy_history.c.run_id.comment = "The run that published the row."

policy_staging = Table(
    "policy_staging",
    metadata,
    *_policy_columns(),
    whole("computed_in_run_id", "The run that computed the row."),
    whole("batch", "The batch that staged the row.", required=True),
    Index("policy_staging_by_batch", "run_id", "batch"),
    comment="Internal: rows of a run that has not published yet.",
)
