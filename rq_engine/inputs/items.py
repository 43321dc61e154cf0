"""The items, and what planners decide about them."""

from typing import Any

from rq_engine.inputs.fields import (
    LOCATION,
    NOT_NEGATIVE,
    POSITIVE,
    SKU,
    Bounds,
    Field,
    InputShape,
    Kind,
    needed,
)
from rq_engine.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY

_SHARE = Bounds(0, 1, is_strict=True)


def _term(
    name: str, meaning: str, bounds: Bounds | None = None, kind: Kind = "number", **more: Any
) -> Field:
    return Field(name, kind, meaning, bounds=bounds, in_policies=True, **more)


ITEMS = InputShape(
    "items",
    "The stocked items, with their costs and rules.",
    (
        SKU,
        LOCATION,
        _term("description", "The item's name.", kind="text"),
        _term("supplier", "Who supplies the item.", kind="text"),
        Field("is_active", "flag", "False retires the item; empty means active."),
        _term("unit_cost", "Purchase price of one unit, for values and for costs given as rates."),
        _term("ordering_cost", "Cost of placing one order.", NOT_NEGATIVE),
        _term(
            "holding_cost_per_day", "Cost of keeping one unit for a day in own storage.", POSITIVE
        ),
        _term(
            "shortage_cost",
            "Cost of each unit not served from stock; optional with a target.",
            NOT_NEGATIVE,
        ),
        _term("overflow_cost_per_day", "Cost of keeping one unit for a day in rented storage."),
        Field(
            "storage_capacity",
            "number",
            "Own storage in units; empty: no limit; 0: everything overflows.",
            bounds=NOT_NEGATIVE,
        ),
        Field(
            "review",
            "text",
            "periodic (the default) or continuous.",
            choices=("periodic", "continuous"),
        ),
        Field(
            "stockout",
            "text",
            "backlog (the default) or lost_sales.",
            choices=("backlog", "lost_sales"),
        ),
        Field(
            "lead_time_days",
            "number",
            "The quoted lead time, used where receipts are lacking.",
            bounds=Bounds(0, MAX_LEAD_TIME_DAYS),
        ),
        Field("like_sku", "text", "An item whose demand a new one borrows."),
        Field(
            "expected_daily_demand",
            "number",
            "Units a day expected of a new item with no like_sku.",
            bounds=Bounds(0, MAX_QUANTITY),
        ),
        _term("review_period_days", "Days between reviews under periodic review.", Bounds(1, 366)),
        _term("pack_size", "Orders are whole multiples of this many units."),
        _term("min_order_quantity", "Smallest order, in units."),
        _term("max_order_quantity", "Largest order quantity, in units."),
        _term("target_fill_rate", "Share of demand to serve from stock, such as 0.975.", _SHARE),
        _term(
            "target_cycle_service_level",
            "Share of order cycles to end without a stock-out.",
            _SHARE,
        ),
        _term("storage_pool", "The pool whose space the item shares.", kind="text"),
        _term("unit_volume", "Pool space that one unit takes.", POSITIVE),
        _term("current_reorder_point", "The reorder point in use today, for comparison."),
        _term("current_order_quantity", "The order quantity in use today, for comparison."),
        _term("category", "Items of a category share a season and its forecasts.", kind="text"),
        _term(
            "stocking",
            "auto (the default), always or never.",
            kind="text",
            choices=("auto", "always", "never"),
        ),
        _term("shelf_life_days", "Days for which a delivered unit can be sold.", NOT_NEGATIVE),
        _term("min_stock", "The lowest reorder point, such as a display minimum.", NOT_NEGATIVE),
        _term("max_stock", "The most that R + Q may be.", NOT_NEGATIVE),
    ),
)

OVERRIDES = InputShape(
    "policy_overrides",
    "Values that planners have pinned.",
    (
        SKU,
        LOCATION,
        Field("reorder_point", "number", "The pinned reorder point; empty: optimised."),
        Field("order_quantity", "number", "The pinned order quantity; empty: optimised."),
        Field("reason", "text", "Why the planner pinned it."),
        Field("expires_on", "date", "Last day on which the pin holds; empty: for ever."),
    ),
)

POOLS = InputShape(
    "storage_pools",
    "Storage space that several items share.",
    (
        needed("storage_pool", "text", "The pool's name."),
        LOCATION,
        needed("capacity", "number", "The space to share, in the unit of unit_volume."),
    ),
)
