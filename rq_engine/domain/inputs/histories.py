"""What was demanded and delivered, and what is known of the demand to come."""

from rq_engine.domain.inputs.fields import ANY_LOCATION, LOCATION, SKU, Field, InputShape, needed

DEMAND = InputShape(
    "demand_history",
    "Demand; several rows a day are allowed.",
    (
        SKU,
        LOCATION,
        needed("demand_date", "date", "The day of the demand."),
        Field(
            "quantity",
            "number",
            "Units demanded; negative for a cancellation or return.",
            is_required=True,
        ),
    ),
)

LEAD_TIMES = InputShape(
    "lead_time_history",
    "Purchase orders and their receipts.",
    (
        SKU,
        LOCATION,
        Field("supplier", "text", "Who delivered; empty: the item's supplier."),
        needed("ordered_on", "date", "The day the order was placed."),
        Field("received_on", "date", "The day it arrived; empty: still open.", is_required=True),
        Field("order_id", "text", "The order's number, which its part deliveries share."),
        Field("quantity", "number", "Units received on this row."),
        Field("requested_on", "date", "The delivery date that was asked for."),
    ),
)

EXCLUSIONS = InputShape(
    "demand_exclusions",
    "Days whose sales do not show normal demand.",
    (
        Field("sku", "text", "The item's code; empty: every item."),
        ANY_LOCATION,
        needed("starts_on", "date", "First day to leave out."),
        needed("ends_on", "date", "Last day to leave out."),
        Field("reason", "text", "Why, such as stock-out, promotion or closed."),
    ),
)

FORECASTS = InputShape(
    "demand_forecasts",
    "What a planner or another system expects of a span of days.",
    (
        Field("sku", "text", "The item's code; give this or a category."),
        Field("category", "text", "The category, for all of its items."),
        ANY_LOCATION,
        needed("starts_on", "date", "First day of the span."),
        needed("ends_on", "date", "Last day of the span."),
        Field("quantity", "number", "Units expected over the whole span; give this or a factor."),
        Field("factor", "number", "Scales the demand expected: 1.5 is half as much again."),
        Field("reason", "text", "Why, such as a promotion."),
    ),
)
