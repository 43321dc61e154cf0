"""The tables that users fill. They check little, so that a bad value is reported, not lost."""

from sqlalchemy import Boolean, Column, Date, Index, Integer, PrimaryKeyConstraint, Table

from rq_engine.warehouse.schema.tables.base import (
    column,
    item_key,
    location,
    metadata,
    number,
    text,
)


def item_terms() -> list[Column]:
    """The item columns that each policy row repeats, as they were used."""
    return [
        text("description", "The item's name."),
        text("supplier", "Who supplies the item."),
        number("ordering_cost", "Cost of placing one order."),
        number("holding_cost_per_day", "Cost of keeping one unit for a day in own storage."),
        number("shortage_cost", "Cost of each unit not served from stock; optional with a target."),
        number("overflow_cost_per_day", "Cost of keeping one unit for a day in rented storage."),
        number("review_period_days", "Days between reviews under periodic review."),
        number("pack_size", "Orders are whole multiples of this many units."),
        number("min_order_quantity", "Smallest order, in units."),
        number("max_order_quantity", "Largest order quantity, in units."),
        number("target_fill_rate", "Share of demand to serve from stock, such as 0.975."),
        number("target_cycle_service_level", "Share of order cycles to end without a stock-out."),
        text("storage_pool", "The pool whose space the item shares."),
        number("unit_volume", "Pool space that one unit takes."),
        number("current_reorder_point", "The reorder point in use today, for comparison."),
        number("current_order_quantity", "The order quantity in use today, for comparison."),
    ]


items = Table(
    "items",
    metadata,
    *item_key(),
    column("is_active", Boolean, "False retires the item; empty means active."),
    number("unit_cost", "Purchase price of one unit, for costs given as rates."),
    number("storage_capacity", "Own storage in units; empty: no limit; 0: everything overflows."),
    text("review", "periodic (the default) or continuous."),
    text("stockout", "backlog (the default) or lost_sales."),
    number("lead_time_days", "The quoted lead time, used where receipts are lacking."),
    text("like_sku", "An item whose demand a new one borrows."),
    number("expected_daily_demand", "Units a day expected of a new item with no like_sku."),
    *item_terms(),
    PrimaryKeyConstraint("sku", "location"),
    comment="The stocked items, with their costs and rules.",
)

demand_history = Table(
    "demand_history",
    metadata,
    *item_key(),
    column("demand_date", Date, "The day of the demand.", required=True),
    number("quantity", "Units demanded; negative for a cancellation or return."),
    column("second_of_day", Integer, "Time of day; `import` uses it to join exports cut mid-day."),
    Index("demand_history_by_item", "sku", "location", "demand_date", "quantity"),
    Index("demand_history_by_date", "demand_date"),
    comment="Demand; several rows a day are allowed.",
)

lead_time_history = Table(
    "lead_time_history",
    metadata,
    *item_key(),
    text("supplier", "Who delivered; empty: the item's supplier."),
    column("ordered_on", Date, "The day the order was placed.", required=True),
    column("received_on", Date, "The day it arrived; empty: still open."),
    Index("lead_time_history_by_item", "sku", "location"),
    Index("lead_time_history_by_supplier", "supplier", "ordered_on", "received_on"),
    comment="Purchase orders and their receipts.",
)

demand_exclusions = Table(
    "demand_exclusions",
    metadata,
    text("sku", "The item's code; empty: every item."),
    text("location", "The location; empty: every location.", server_default=""),
    column("starts_on", Date, "First day to leave out.", required=True),
    column("ends_on", Date, "Last day to leave out.", required=True),
    text("reason", "Why, such as stock-out or promotion."),
    Index("demand_exclusions_by_item", "sku"),
    comment="Days whose sales do not show normal demand.",
)

policy_overrides = Table(
    "policy_overrides",
    metadata,
    *item_key(),
    number("reorder_point", "The pinned reorder point; empty: optimised."),
    number("order_quantity", "The pinned order quantity; empty: optimised."),
    text("reason", "Why the planner pinned it."),
    column("expires_on", Date, "Last day on which the pin holds; empty: for ever."),
    PrimaryKeyConstraint("sku", "location"),
    comment="Values that planners have pinned.",
)

storage_pools = Table(
    "storage_pools",
    metadata,
    text("storage_pool", "The pool's name.", required=True),
    location(),
    number("capacity", "The space to share, in the unit of unit_volume.", required=True),
    PrimaryKeyConstraint("storage_pool", "location"),
    comment="Storage space that several items share.",
)
