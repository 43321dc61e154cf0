"""Orders that are still open: ours with suppliers, and customers' with us."""

from rq_engine.domain.dimensions import UNITS
from rq_engine.domain.inputs.fields import LOCATION, SKU, Field, ValueRange, needed
from rq_engine.domain.inputs.shape import InputShape
from rq_engine.domain.limits import MAX_QUANTITY

_AMOUNT = ValueRange(0, MAX_QUANTITY)

OPEN_ORDERS = InputShape(
    "open_orders",
    "open_orders",
    "Purchases and transfers that have yet to arrive. An item's rows replace its on_order.",
    (
        SKU,
        LOCATION,
        needed("quantity", "number", "Units still to come.", UNITS, bounds=_AMOUNT),
        Field("due_on", "date", "The day it is expected; empty: a lead time after ordered_on."),
        Field("ordered_on", "date", "The day the order was placed."),
        Field("order_id", "text", "The order's number."),
        Field("supplier", "text", "Whom it was ordered from."),
        Field("from_location", "text", "For a transfer: the location that sends it."),
        Field("shipped_on", "date", "For a transfer: the day it left; empty: it has not."),
    ),
    key=("sku", "location", "order_id", "due_on"),
    is_unique=False,
    indexes=(("item", "sku"),),
    replace="all",
    amounts=("quantity",),
    issue_code="bad_open_order",
    may_be_cancelled=True,
)

CUSTOMER_ORDERS = InputShape(
    "customer_orders",
    "customer_orders",
    "What customers have ordered and not yet been sent. An item's rows replace its backordered.",
    (
        SKU,
        LOCATION,
        needed("quantity", "number", "Units not yet shipped.", UNITS, bounds=_AMOUNT),
        needed("due_on", "date", "The day on which they are to be shipped."),
        Field("order_id", "text", "The order's number."),
    ),
    key=("sku", "location", "order_id", "due_on"),
    is_unique=False,
    indexes=(("item", "sku"),),
    replace="all",
    amounts=("quantity",),
    issue_code="bad_customer_order",
    may_be_cancelled=True,
)

SHAPES = OPEN_ORDERS, CUSTOMER_ORDERS
