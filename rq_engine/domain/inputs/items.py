"""The stocked items, with their costs and rules."""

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
    SHARE,
    SKU,
    Field,
    ValueRange,
)
from rq_engine.domain.inputs.shape import InputShape
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY


def _column(declared: Field, default: object = None) -> Any:
    return field(default=default, metadata={"column": declared})


def _number(
    dimension: Dimension, meaning: str, bounds: ValueRange | None = None, **more: Any
) -> Any:
    more = {"in_policies": True, **more}
    return _column(Field("", "number", meaning, dimension, bounds=bounds, **more))


def _text(meaning: str, choices: tuple[str, ...] = (), **more: Any) -> Any:
    """The first of the `choices` is the default."""
    declared = Field("", "text", meaning, choices=choices, in_policies=True)
    return _column(replace(declared, **more), choices[0] if choices else None)


@dataclass(frozen=True, slots=True)
class ItemParameters:
    """A row of `items`, with the defaults applied. None is a value that is not given.

    Each attribute also declares its column: the table, `import`, mappings, validation and the data
    dictionary all follow it.
    """

    sku: str = _column(SKU, "")
    location: str = _column(LOCATION, "")
    description: str | None = _text(
        "The item's name.",
        aliases="""itemdescription productdescription materialdescription desc bezeichnung
            beschreibung designation descripcion descrizione omschrijving | itemname productname
            name""",
    )
    supplier: str | None = _text(
        "Who supplies the item.",
        is_code=True,
        aliases="""supplierid suppliercode supplierno suppliernumber vendorid vendorcode vendorno
            vendornumber | vendor lieferant fournisseur proveedor fornitore leverancier |
            suppliername vendorname""",
    )
    is_active: bool = _column(
        Field("", "flag", "False retires the item; empty means active.", aliases="active"), True
    )
    unit_cost: float | None = _number(
        MONEY_PER_UNIT,
        "Purchase price of one unit, for values and for costs given as rates.",
        aliases="costprice purchaseprice standardcost costperunit | cost | costperitem",
    )
    ordering_cost: float | None = _number(
        MONEY,
        "Cost of placing one order.",
        NOT_NEGATIVE,
        aliases="ordercost costperorder setupcost",
    )
    holding_cost_per_day: float | None = _number(
        MONEY_PER_UNIT_DAY,
        "Cost of keeping one unit for a day in own storage.",
        POSITIVE,
        aliases="dailyholdingcost carryingcostperday",
    )
    shortage_cost: float | None = _number(
        MONEY_PER_UNIT,
        "Cost of each unit not served from stock; optional with a target.",
        NOT_NEGATIVE,
        aliases="stockoutcost",
    )
    overflow_cost_per_day: float | None = _number(
        MONEY_PER_UNIT_DAY,
        "Cost of keeping one unit for a day in rented storage.",
        zero_is_empty=True,
        aliases="dailyoverflowcost",
    )
    storage_capacity: float | None = _number(
        UNITS,
        "Own storage in units; empty: no limit; 0: everything overflows.",
        NOT_NEGATIVE,
        in_policies=False,
        may_be_infinite=True,
        aliases="| capacity",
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
        ValueRange(0, MAX_LEAD_TIME_DAYS),
        in_policies=False,
        aliases="leadtimeindays leaddays quotedleadtime | leadtime",
        duration_aliases="""leadtime lt supplierleadtime vendorleadtime purchaseleadtime
            deliveryleadtime deliverytime lieferzeit planlieferzeit wiederbeschaffungszeit delai
            delaidelivraison plazodeentrega levertijd""",
    )
    like_sku: str | None = _text(
        "An item whose demand a new one borrows.", in_policies=False, is_code=True
    )
    expected_daily_demand: float | None = _number(
        UNITS_PER_DAY,
        "Units a day expected of a new item with no like_sku.",
        ValueRange(0, MAX_QUANTITY),
        in_policies=False,
        aliases="dailydemand",
    )
    review_period_days: float | None = _number(
        DAYS,
        "Days between reviews under periodic review.",
        ValueRange(1, 366),
        zero_is_empty=True,
        aliases="reviewdays",
        duration_aliases="reviewperiod reviewinterval",
    )
    pack_size: float | None = _number(
        UNITS,
        "Orders are whole multiples of this many units.",
        zero_is_empty=True,
        aliases="casepack casesize packqty packquantity ordermultiple",
    )
    min_order_quantity: float | None = _number(
        UNITS,
        "Smallest order, in units.",
        aliases="moq minorderqty minimumorderquantity minimumorderqty minimumorder",
    )
    max_order_quantity: float | None = _number(
        UNITS,
        "Largest order quantity, in units.",
        zero_is_empty=True,
        may_be_infinite=True,
        aliases="maxorderqty maximumorderquantity maximumorderqty maximumorder",
    )
    target_fill_rate: float | None = _number(
        PLAIN,
        "Share of demand to serve from stock, such as 0.975.",
        SHARE,
        zero_is_empty=True,
        aliases="fillratetarget | fillrate",
    )
    target_cycle_service_level: float | None = _number(
        PLAIN,
        "Share of order cycles to end without a stock-out.",
        SHARE,
        zero_is_empty=True,
        aliases="cycleservicelevel",
    )
    storage_pool: str | None = _text(
        "The pool whose space the item shares.", is_code=True, aliases="pool poolname"
    )
    unit_volume: float | None = _number(
        SPACE_PER_UNIT, "Pool space that one unit takes.", POSITIVE, zero_is_empty=True
    )
    current_reorder_point: float | None = _number(
        UNITS,
        "The reorder point in use today, for comparison.",
        aliases="currentrop | reorderpoint reorderlevel rop",
    )
    current_order_quantity: float | None = _number(
        UNITS,
        "The order quantity in use today, for comparison.",
        zero_is_empty=True,
        aliases="currentorderqty | orderquantity orderqty reorderquantity reorderqty",
    )
    category: str | None = _text(
        "Items of a category share a season and its forecasts.",
        is_guess=True,
        aliases="""productcategory categoryname kategorie categorie categoria | productgroup
            itemgroup materialgroup warengruppe productfamily""",
    )
    stocking: str = _text(
        "auto (the default), always or never.", ("auto", "always", "never"), is_guess=True
    )
    shelf_life_days: float | None = _number(
        DAYS,
        "Days for which a delivered unit can be sold.",
        NOT_NEGATIVE,
        zero_is_empty=True,
        is_guess=True,
        may_be_infinite=True,
        duration_aliases="shelflife totalshelflife haltbarkeit",
    )
    min_stock: float | None = _number(
        UNITS, "The lowest reorder point, such as a display minimum.", NOT_NEGATIVE, is_guess=True
    )
    max_stock: float | None = _number(
        UNITS,
        "The most that R + Q may be.",
        NOT_NEGATIVE,
        zero_is_empty=True,
        is_guess=True,
        may_be_infinite=True,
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
    "items",
    "The stocked items, with their costs and rules.",
    tuple(
        replace(each.metadata["column"], name=each.name)
        for each in fields(ItemParameters)
        if each.metadata
    ),
    key=("sku", "location"),
    updates_in_place=True,
    issue_code="invalid_item",
    advice="Correct it in items.",
    takes_expectations=True,
)
