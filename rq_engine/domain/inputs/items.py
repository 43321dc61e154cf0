"""The items, and what planners decide about them."""

from dataclasses import dataclass, field, fields, replace
from typing import Any

from rq_engine.domain.dimensions import (
    DAYS,
    MONEY,
    MONEY_PER_UNIT,
    MONEY_PER_UNIT_DAY,
    PLAIN,
    SPACE_PER_UNIT,
    UNITS,
    UNITS_PER_DAY,
    Dimension,
)
from rq_engine.domain.inputs.fields import (
    LOCATION,
    NOT_NEGATIVE,
    POSITIVE,
    SKU,
    Bounds,
    Field,
    InputShape,
    needed,
)
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY

_SHARE = Bounds(0, 1, is_strict=True)


def _column(declared: Field, default: object = None) -> Any:
    return field(default=default, metadata={"column": declared})


def _number(dimension: Dimension, meaning: str, bounds: Bounds | None = None, **more: Any) -> Any:
    more = {"in_policies": True, "bounds": bounds} | more
    return _column(Field("", "number", meaning, dimension, **more))


def _text(meaning: str, choices: tuple[str, ...] = (), **more: Any) -> Any:
    """The first of the `choices` is the default."""
    more = {"in_policies": True, "choices": choices} | more
    return _column(Field("", "text", meaning, **more), choices[0] if choices else None)


@dataclass(frozen=True, slots=True)
class ItemParameters:
    """A row of `items`, with the defaults applied. None is a value that is not given.

    Each attribute also declares its column: the table, `import`, mappings, validation and the data
    dictionary all follow it.
    """

    sku: str = _column(SKU, "")
    location: str = _column(LOCATION, "")
    description: str | None = _text("The item's name.")
    supplier: str | None = _text("Who supplies the item.")
    is_active: bool = _column(
        Field("", "flag", "False retires the item; empty means active."), True
    )
    unit_cost: float | None = _number(
        MONEY_PER_UNIT, "Purchase price of one unit, for values and for costs given as rates."
    )
    ordering_cost: float | None = _number(MONEY, "Cost of placing one order.", NOT_NEGATIVE)
    holding_cost_per_day: float | None = _number(
        MONEY_PER_UNIT_DAY, "Cost of keeping one unit for a day in own storage.", POSITIVE
    )
    shortage_cost: float | None = _number(
        MONEY_PER_UNIT,
        "Cost of each unit not served from stock; optional with a target.",
        NOT_NEGATIVE,
    )
    overflow_cost_per_day: float | None = _number(
        MONEY_PER_UNIT_DAY,
        "Cost of keeping one unit for a day in rented storage.",
        zero_is_empty=True,
    )
    storage_capacity: float | None = _number(
        UNITS,
        "Own storage in units; empty: no limit; 0: everything overflows.",
        NOT_NEGATIVE,
        in_policies=False,
    )
    review: str = _text(
        "periodic (the default) or continuous.", ("periodic", "continuous"), in_policies=False
    )
    stockout: str = _text(
        "backlog (the default) or lost_sales.", ("backlog", "lost_sales"), in_policies=False
    )
    lead_time_days: float | None = _number(
        DAYS,
        "The quoted lead time, used where receipts are lacking.",
        Bounds(0, MAX_LEAD_TIME_DAYS),
        in_policies=False,
    )
    like_sku: str | None = _text("An item whose demand a new one borrows.", in_policies=False)
    expected_daily_demand: float | None = _number(
        UNITS_PER_DAY,
        "Units a day expected of a new item with no like_sku.",
        Bounds(0, MAX_QUANTITY),
        in_policies=False,
    )
    review_period_days: float | None = _number(
        DAYS, "Days between reviews under periodic review.", Bounds(1, 366), zero_is_empty=True
    )
    pack_size: float | None = _number(
        UNITS, "Orders are whole multiples of this many units.", zero_is_empty=True
    )
    min_order_quantity: float | None = _number(UNITS, "Smallest order, in units.")
    max_order_quantity: float | None = _number(
        UNITS, "Largest order quantity, in units.", zero_is_empty=True
    )
    target_fill_rate: float | None = _number(
        PLAIN, "Share of demand to serve from stock, such as 0.975.", _SHARE, zero_is_empty=True
    )
    target_cycle_service_level: float | None = _number(
        PLAIN, "Share of order cycles to end without a stock-out.", _SHARE, zero_is_empty=True
    )
    storage_pool: str | None = _text("The pool whose space the item shares.")
    unit_volume: float | None = _number(
        SPACE_PER_UNIT, "Pool space that one unit takes.", POSITIVE, zero_is_empty=True
    )
    current_reorder_point: float | None = _number(
        UNITS, "The reorder point in use today, for comparison."
    )
    current_order_quantity: float | None = _number(
        UNITS, "The order quantity in use today, for comparison.", zero_is_empty=True
    )
    category: str | None = _text("Items of a category share a season and its forecasts.")
    stocking: str = _text("auto (the default), always or never.", ("auto", "always", "never"))
    shelf_life_days: float | None = _number(
        DAYS, "Days for which a delivered unit can be sold.", NOT_NEGATIVE, zero_is_empty=True
    )
    min_stock: float | None = _number(
        UNITS, "The lowest reorder point, such as a display minimum.", NOT_NEGATIVE
    )
    max_stock: float | None = _number(
        UNITS, "The most that R + Q may be.", NOT_NEGATIVE, zero_is_empty=True
    )

    catalogue_shortage_price: float | None = None
    """What catalogue_fill_rate adds to the cost of a unit short."""
    defaulted: str = ""
    """The columns that the defaults filled, in words."""
    zeroed: str = ""
    """The columns whose 0 was taken as not set, in words."""

    @property
    def key(self) -> tuple[str, str]:
        return self.sku, self.location

    @property
    def case(self) -> tuple[str, str]:
        return self.review, self.stockout


ITEMS = InputShape(
    "items",
    "The stocked items, with their costs and rules.",
    tuple(
        replace(each.metadata["column"], name=each.name)
        for each in fields(ItemParameters)
        if each.metadata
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
