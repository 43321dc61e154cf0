"""The tables that `orders` and `projection` write."""

from sqlalchemy import BigInteger, Date, DateTime, Integer, PrimaryKeyConstraint, Table

from rq_engine.warehouse.schema.tables.base import column, item_key, metadata, number, text, whole

order_proposals = Table(
    "order_proposals",
    metadata,
    *item_key(),
    text("description", "The item's name."),
    text("supplier", "Whom to order from."),
    text("action", "order, top_up (not due yet; for the minimum) or wait.", required=True),
    number("quantity", "Units to order today; 0 if it is better to wait.", required=True),
    number("packs", "The quantity in packs; empty without a pack_size."),
    number("unit_cost", "The price of a unit, with the break that the quantity reaches."),
    number("value", "quantity times unit_cost; empty without a price."),
    number("days_until_stockout", "Days that the position lasts at the demand planned for."),
    text("reason", "Why this quantity.", required=True),
    text("remarks", "What to check first, such as an old count; empty if there is nothing."),
    number("due_quantity", "What the item's policy asks for, before the supplier's minimum."),
    number("on_hand", "Units in stock."),
    number("on_order", "Units ordered and not yet received."),
    number("backordered", "Units that customers are waiting for."),
    number("position", "on_hand plus on_order, less backordered."),
    column("counted_on", Date, "The day of these figures."),
    number("reorder_point", "The R that was applied."),
    number("order_quantity", "The Q that was applied."),
    number("lead_time_mean_days", "Mean lead time."),
    number("min_order_value", "The least that the supplier's whole order must be worth."),
    column("proposed_on", Date, "The day of the proposal.", required=True),
    column("order_on", Date, "The day to order; empty while waiting for a supplier's minimum."),
    column("arrives_on", Date, "The day on which it should then arrive, closures included."),
    PrimaryKeyConstraint("sku", "location"),
    comment="What to order: one row for each item that the last `orders` found due or added.",
)

order_issues = Table(
    "order_issues",
    metadata,
    whole("issue_id", "The row's number.", required=True, primary_key=True, autoincrement=False),
    text("sku", "The item's code; empty if the issue is about many."),
    text("location", "The item's location."),
    text("severity", "error (the item was not checked) or warning.", required=True),
    text("code", "The kind of issue, such as no_stock.", required=True),
    text("message", "What was found, and the way out.", required=True),
    number("value_at_stake", "The worth of the units late, short or early; rows are in its order."),
    comment="Each item that the last `orders` could not check, and each thing that it doubted.",
)

order_runs = Table(
    "order_runs",
    metadata,
    column(
        "order_run_id",
        BigInteger().with_variant(Integer, "sqlite"),
        "Its number; the highest wrote order_proposals.",
        required=True,
        primary_key=True,
    ),
    column("proposed_at", DateTime(timezone=True), "When it ran (UTC in SQLite).", required=True),
    whole("policy_run_id", "The newest run among the policies that it read.", required=True),
    whole("items_checked", "Items that had a policy and a usable stock row.", required=True),
    whole("lines", "Items to order.", required=True),
    number("value", "What those with a price are worth.", required=True),
    comment="One row for each time that orders were proposed.",
)

stock_projection = Table(
    "stock_projection",
    metadata,
    *item_key(),
    column(
        "week_start",
        Date,
        "The first of seven days; weeks count from the day projected.",
        required=True,
    ),
    number("demand", "Units expected to be asked for, customers' orders included."),
    number("receipts", "Units of open orders that arrive."),
    number("planned_orders", "Units that would be ordered."),
    number("planned_receipts", "Units of those orders that arrive."),
    number("closing_stock", "Units in stock at the week's end; negative: customers are waiting."),
    PrimaryKeyConstraint("sku", "location", "week_start"),
    comment="Each item's expected stock, week by week, as the last `projection` found it.",
)

purchase_plan = Table(
    "purchase_plan",
    metadata,
    text("supplier", "Whom the orders go to; empty for items without one."),
    column("month", Date, "The first day of the month of ordering.", required=True),
    number("value", "What the planned orders are worth, of the items with a price."),
    comment="The expected spending by supplier and month, as the last `projection` found it.",
)
