"""Orders that are still open: ours with suppliers, and customers' with us."""

from dataclasses import replace

from rq_engine.domain.dimensions import UNITS
from rq_engine.domain.inputs.fields import LOCATION, SKU, Field, ValueRange, needed
from rq_engine.domain.inputs.shape import InputShape
from rq_engine.domain.limits import MAX_QUANTITY


def _quantities(words: str) -> str:
    """Each word before and after the names of a quantity; then, less surely, by itself."""
    names = ("qty", "quantity", "units")
    return " ".join(f"{w}{name} {name}{w}" for w in words.split() for name in names) + f" | {words}"


def _dates(kinds: str, events: str) -> str:
    """Such as "promised receipt date", each in a rank of its own."""
    stems = (kind + event for kind in kinds.split() for event in (*events.split(), ""))
    return " | ".join(f"{stem}date date{stem} {stem}on {stem}" for stem in stems)


STILL_OPEN = f"""outstandingqtybase outstandingquantitybase remainingqtybase | stilltobedeliveredqty
    stilltobedelivered offenemenge restmenge nochzuliefern restealivrer cantidadpendiente |
    {_quantities("outstanding open remaining pending unshipped unfulfilled undelivered")} |
    {_quantities("todeliver tobedelivered tobereceived tobeshipped onorder")} | balanceqty
    balancequantity qtybalance | qtydue dueqty quantitydue"""
"""Headers of a quantity from which the deliveries have been taken already."""
# Beside an ordered quantity, Business Central's "Qty. to Receive" is only the next posting's.
_TO_DELIVER = _quantities("toreceive toship")
ORDERED = f"""scheduledquantity | {_quantities("ordered")} | orderqty orderquantity poqty poquantity
    bestellmenge auftragsmenge | quantity qty lineitemquantity productqty menge quantite cantidad
    | units"""

# SAP's "Item" is the number of a line, and Business Central's "No." is the item.
_SKU = replace(SKU, aliases=SKU.aliases.replace("|", "| material |", 1) + " | no")
_QUANTITY = needed(
    "quantity",
    "number",
    "Units still to come.",
    UNITS,
    bounds=ValueRange(0, MAX_QUANTITY),
    aliases=f"{STILL_OPEN} | {ORDERED} | {_TO_DELIVER}",
)
_ORDER_ID = Field("order_id", "text", "The order's number.", is_guess=True)
_ANY_ORDER = """ordernumber orderno ordernr | orderreference orderref | documentno documentnumber
    docno | order | reference | id"""

_ARRIVAL = "receipt delivery arrival"
_ARRIVES = f"""{_dates("confirmed promised", _ARRIVAL)} | promisedate | bestatigterliefertermin |
    dueon | {_dates("expected estimated", _ARRIVAL)} | eta | {_dates("planned scheduled", _ARRIVAL)}
    | deliverydate | arrivaldate | liefertermin lieferdatum datedelivraison fechadeentrega | duedate
    datedue | due | scheduledate | receiptdate | {_dates("requested required", _ARRIVAL)} |
    requiredby requiredbydate reqdbydate needby needbydate wunschtermin"""
_DEPARTURE = "shipment ship delivery"
_LEAVES = f"""{_dates("confirmed promised", _DEPARTURE)} | promisedate | commitmentdate | dueon |
    shipmentdate shipdate shipby shipbydate shippingdate goodsissuedate | deliverydate |
    {_dates("planned scheduled expected", _DEPARTURE)} | liefertermin lieferdatum datedelivraison
    fechadeentrega | duedate datedue | due | {_dates("requested required", _DEPARTURE)} | requiredby
    needby needbydate wunschtermin"""
PLACED = "createdat | date"
"""Where customers' orders have only such a date, as a web shop's do, they are due at once."""


def _file_fields(delivered: str, due: str) -> tuple[Field, ...]:
    return (
        Field(
            "ordered_quantity", "number", "Units ordered.", UNITS, aliases=ORDERED, is_guess=True
        ),
        Field("delivered_quantity", "number", "Units delivered so far.", UNITS, aliases=delivered),
        Field(
            "cancelled_quantity",
            "number",
            "Units called off.",
            UNITS,
            aliases=_quantities("cancelled canceled").partition("|")[0],
        ),
        Field(
            "units_per_order_unit",
            "number",
            "The item's own units in one unit of the line.",
            aliases="qtyperunitofmeasure uomconversionfactor",
        ),
        Field("otherwise_due_on", "date", "The day that holds where due_on is empty.", aliases=due),
    )


OPEN_ORDERS = InputShape(
    "open_orders",
    "open_orders",
    "Purchases and transfers that have yet to arrive. An item's rows replace its on_order.",
    (
        _SKU,
        replace(
            LOCATION, aliases=f"tolocation transfertocode targetwarehouse | {LOCATION.aliases}"
        ),
        _QUANTITY,
        Field(
            "due_on",
            "date",
            "The day it is expected; empty: a lead time after ordered_on.",
            aliases=_ARRIVES,
        ),
        Field(
            "ordered_on",
            "date",
            "The day the order was placed.",
            aliases="""orderdate dateordered ordereddate orderedat podate purchaseorderdate placedon
                bestelldatum datedecommande fechadepedido | ordered | confirmationdate |
                documentdate transactiondate belegdatum | createdon createdat | date""",
        ),
        replace(
            _ORDER_ID,
            aliases=f"""ponumber pono ponr poid purchaseorderno purchaseordernumber purchaseorderid
                purchasingdocument bestellnummer einkaufsbeleg | purchaseorder po bestellung |
                {_ANY_ORDER}""",
        ),
        Field(
            "supplier",
            "text",
            "Whom it was ordered from.",
            aliases="""buyfromvendorno supplierid suppliercode supplierno suppliernumber vendorid
                vendorcode vendorno vendornumber | vendor lieferant fournisseur proveedor |
                suppliername vendorname buyfromvendorname nameofsupplier nameofvendor |
                suppliersupplyingplant vendorsupplyingplant partner""",
        ),
        Field(
            "from_location",
            "text",
            "For a transfer: the location that sends it.",
            aliases="transferfromcode fromwarehouse supplyingplant",
        ),
        Field(
            "shipped_on",
            "date",
            "For a transfer: the day it left; empty: it has not.",
            aliases="shippeddate dateshipped",
        ),
    ),
    key=("sku", "location", "order_id", "due_on"),
    is_unique=False,
    indexes=(("item", "sku"),),
    replace="all",
    amounts=("quantity",),
    issue_code="bad_open_order",
    may_be_cancelled=True,
    is_order_book=True,
    file_fields=_file_fields(
        f"""{_quantities("received rcvd recd")} | grqty grquantity receivedtodate |
        {_quantities("delivered")} | geliefertemenge geliefert quantiterecue cantidadrecibida""",
        _ARRIVES,
    ),
)

CUSTOMER_ORDERS = InputShape(
    "customer_orders",
    "customer_orders",
    "What customers have ordered and not yet been sent. An item's rows replace its backordered.",
    (
        _SKU,
        replace(LOCATION, aliases=f"{LOCATION.aliases} | deliverywarehouse"),
        replace(_QUANTITY, meaning="Units not yet shipped."),
        needed(
            "due_on",
            "date",
            "The day on which they are to be shipped.",
            aliases=f"{_LEAVES} | {PLACED}",
        ),
        replace(
            _ORDER_ID,
            aliases=f"""salesorderno salesordernumber salesorderid sonumber sono salesdocument
                auftragsnummer | salesorder so auftrag | {_ANY_ORDER} | name""",
        ),
    ),
    key=("sku", "location", "order_id", "due_on"),
    is_unique=False,
    indexes=(("item", "sku"),),
    replace="all",
    amounts=("quantity",),
    issue_code="bad_customer_order",
    may_be_cancelled=True,
    is_order_book=True,
    file_fields=_file_fields(
        f"""{_quantities("shipped")} | {_quantities("fulfilled dispatched")} |
        {_quantities("delivered")} | deliveryquantity geliefertemenge geliefert quantitelivree""",
        _LEAVES,
    ),
)

SHAPES = OPEN_ORDERS, CUSTOMER_ORDERS
