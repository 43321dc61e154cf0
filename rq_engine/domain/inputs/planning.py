"""What planners add to the history: days to leave out, pins, shared space and forecasts."""

from rq_engine.domain.dimensions import UNITS
from rq_engine.domain.inputs.fields import ANY_LOCATION, LOCATION, SKU, Field, needed
from rq_engine.domain.inputs.row_rules import RowRule, either, in_order, not_negative
from rq_engine.domain.inputs.shape import InputShape

_IN_STOCK = Field(
    "in_stock",
    "flag",
    "False excludes the day as a stock-out.",
    aliases="isinstock available | outofstock isoutofstock stockout oos soldout",
)
EXCLUSIONS = InputShape(
    "exclusions",
    "demand_exclusions",
    "Days whose sales do not show normal demand.",
    (
        Field("sku", "text", "The item's code; empty: every item.", is_expected=True),
        ANY_LOCATION,
        needed(
            "starts_on",
            "date",
            "First day to leave out.",
            aliases="""start startdate starts from fromdate datefrom validfrom firstday | date
                day week| weekstart weekstarting weekending weekcommencing month period datum
                fecha monat mois ds""",
        ),
        needed(
            "ends_on",
            "date",
            "Last day to leave out.",
            is_expected=True,
            is_last_day=True,
            aliases="end enddate ends to todate dateto validto until lastday",
        ),
        Field(
            "reason",
            "text",
            "Why, such as stock-out, promotion or closed.",
            aliases="cause | comment note notes",
        ),
    ),
    key=("sku", "location", "starts_on", "reason"),
    is_unique=False,
    indexes=(("item", "sku"),),
    rules=(in_order("starts_on", "ends_on"),),
    may_be_cancelled=True,
    wide=("starts_on", "in_stock"),
    file_fields=(_IN_STOCK,),
)

OVERRIDES = InputShape(
    "overrides",
    "policy_overrides",
    "Values that planners have pinned.",
    (
        SKU,
        LOCATION,
        Field(
            "reorder_point",
            "number",
            "The pinned reorder point; empty: optimised.",
            UNITS,
            aliases="rop reorderlevel | r",
        ),
        Field(
            "order_quantity",
            "number",
            "The pinned order quantity; empty: optimised.",
            UNITS,
            aliases="orderqty reorderquantity reorderqty | q",
        ),
        Field("reason", "text", "Why the planner pinned it."),
        Field(
            "expires_on",
            "date",
            "Last day on which the pin holds; empty: for ever.",
            is_last_day=True,
            aliases="expires expiry expirydate expirationdate validuntil validto until enddate",
        ),
    ),
    key=("sku", "location"),
    rules=(either("reorder_point", "order_quantity"),),
    may_be_cancelled=True,
)

POOLS = InputShape(
    "pools",
    "storage_pools",
    "Storage space that several items share.",
    (
        needed("storage_pool", "text", "The pool's name."),
        LOCATION,
        needed(
            "capacity",
            "number",
            "The space to share, in the unit of unit_volume.",
            may_be_infinite=True,
            aliases="storagecapacity poolcapacity",
        ),
    ),
    key=("storage_pool", "location"),
    subject=("storage_pool",),
)

_NOT_BOTH = RowRule(
    "quantity and factor are not both given",
    ("quantity", "factor"),
    lambda quantity, factor: quantity.notna() & factor.notna(),
    lambda *_: "it has both a quantity and a factor; give one",
)
FORECASTS = InputShape(
    "forecasts",
    "demand_forecasts",
    "What a planner or another system expects of a span of days.",
    (
        Field("sku", "text", "The item's code; give this or a category."),
        Field("category", "text", "The category, for all of its items."),
        ANY_LOCATION,
        needed("starts_on", "date", "First day of the span."),
        needed("ends_on", "date", "Last day of the span.", is_expected=True),
        Field(
            "quantity",
            "number",
            "Units expected over the whole span; give this or a factor.",
            UNITS,
            aliases="""forecast forecastqty forecastquantity forecastunits prognose prevision
                pronostico yhat | qty units demand menge quantite cantidad""",
        ),
        Field(
            "factor",
            "number",
            "Scales the demand expected: 1.5 is half as much again.",
            aliases="multiplier faktor facteur",
        ),
        Field("reason", "text", "Why, such as a promotion."),
    ),
    key=("sku", "category", "location", "starts_on", "ends_on", "reason"),
    subject=("sku", "category"),
    indexes=(("item", "sku"),),
    rules=(in_order("starts_on", "ends_on"), _NOT_BOTH, *map(not_negative, ("quantity", "factor"))),
    amounts=("quantity",),
    alternatives=(("sku", "category"), ("quantity", "factor")),
    may_be_cancelled=True,
    wide=("starts_on", "quantity"),
)

SHAPES = EXCLUSIONS, OVERRIDES, POOLS, FORECASTS
