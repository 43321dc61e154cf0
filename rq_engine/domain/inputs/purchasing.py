"""Today's stock, and the conditions on which more can be bought."""

from rq_engine.domain.dimensions import DAYS, MONEY, MONEY_PER_UNIT, UNITS
from rq_engine.domain.inputs.fields import ANY_LOCATION, LOCATION, SKU, Field, ValueRange, needed
from rq_engine.domain.inputs.row_rules import in_order, not_negative
from rq_engine.domain.inputs.shape import InputShape
from rq_engine.domain.limits import MAX_QUANTITY

_AMOUNT, _SIGNED_AMOUNT = ValueRange(0, MAX_QUANTITY), ValueRange(-MAX_QUANTITY, MAX_QUANTITY)

STOCK = InputShape(
    "stock",
    "stock_levels",
    "Each item's stock today.",
    (
        SKU,
        LOCATION,
        needed(
            "on_hand",
            "number",
            "Units in stock.",
            UNITS,
            bounds=_SIGNED_AMOUNT,
            aliases="""qtyonhand quantityonhand onhandqty onhandquantity onhandcurrent
                stockonhand soh unitsinstock qtyinstock quantityinstock stockqty stockquantity
                currentstock stocklevel unrestricted unrestricteduse variantinventoryqty
                lagerbestand | stock instock inventory bestand existencias giacenza voorraad |
                quantity qty menge quantite cantidad | available qtyavailable availableqty
                quantityavailable""",
        ),
        Field(
            "on_order",
            "number",
            "Units ordered and not yet received.",
            UNITS,
            bounds=_SIGNED_AMOUNT,  # An over-delivery leaves it negative.
            aliases="""qtyonorder quantityonorder onorderqty unitsonorder onpo qtyonpo
                onpurchaseorder qtyonpurchorder openpoqty bestellbestand | incoming incomingqty
                incomingnoteditable""",
        ),
        Field(
            "backordered",
            "number",
            "Units that customers are waiting for.",
            UNITS,
            bounds=_AMOUNT,
            aliases="""backorder backorders backorderqty qtybackordered onbackorder backlog
                ruckstand""",
        ),
        Field(
            "counted_on",
            "date",
            "The day of these figures.",
            aliases="""countdate datecounted stockdate snapshotdate asof asofdate | date datum
                fecha""",
        ),
    ),
    key=("sku", "location"),
    replace="all",
    amounts=("on_hand", "on_order", "backordered"),
    issue_code="bad_stock",
    advice="Correct it in the stock.",
    takes_expectations=True,
)

PRICES = InputShape(
    "prices",
    "price_breaks",
    "Lower prices for larger orders.",
    (
        SKU,
        ANY_LOCATION,
        needed(
            "min_quantity",
            "number",
            "The smallest order that gets this price.",
            UNITS,
            bounds=_AMOUNT,
            aliases="""minqty minimumquantity minimumqty fromqty fromquantity qtyfrom
                quantityfrom breakqty breakquantity quantitybreak qtybreak scalequantity
                staffelmenge abmenge | moq minorderqty minorderquantity | quantity qty menge
                quantite cantidad""",
        ),
        needed(
            "unit_cost",
            "number",
            "The price of every unit of an order that large.",
            MONEY_PER_UNIT,
            bounds=ValueRange(1 / MAX_QUANTITY, MAX_QUANTITY),
            aliases="""costprice purchaseprice costperunit costperitem einkaufspreis | cost |
                unitprice priceperunit priceeach netprice | price preis prix precio prezzo prijs""",
        ),
        Field("supplier", "text", "Whose price it is; empty: any supplier's.", is_guess=True),
        Field(
            "valid_from",
            "date",
            "The first day on which it holds; empty: always has.",
            is_guess=True,
            aliases="""validfromdate startdate startingdate startson effectivefrom effectivedate
                fromdate datefrom gultigab gultigvon""",
        ),
        Field(
            "valid_to",
            "date",
            "The last day on which it holds; empty: for ever.",
            is_last_day=True,
            is_guess=True,
            aliases="""validtodate validuntil validupto validtill enddate endingdate endson
                effectiveto todate dateto gultigbis | expires expireson expiry expirydate""",
        ),
    ),
    key=("sku", "location", "supplier", "valid_from", "valid_to", "min_quantity"),
    indexes=(("item", "sku"),),
    replace="items",  # An item's breaks make sense only as a set.
    rules=(
        not_negative("min_quantity"),
        not_negative("unit_cost"),
        in_order("valid_from", "valid_to"),
    ),
    issue_code="bad_price",
    advice="The price break with {row} is left out.",
)

SUPPLIERS = InputShape(
    "suppliers",
    "suppliers",
    "Suppliers' terms.",
    (
        needed("supplier", "text", "The supplier, as in items."),
        Field(
            "min_order_value",
            "number",
            "The least that an order must be worth.",
            MONEY,
            bounds=_AMOUNT,
            aliases="""minimumordervalue minorderamount minimumorderamount minimumspend mov
                mindestbestellwert | minimumorder minorder""",
        ),
        Field(
            "order_days",
            "text",
            "The weekdays on which it takes orders, such as Mon,Thu.",
            aliases="orderday orderingdays orderingday orderweekdays bestelltage bestelltag",
        ),
        Field(
            "order_cycle_days",
            "number",
            "It takes an order every so many days.",
            DAYS,
            bounds=ValueRange(0, 366),
            is_guess=True,
            aliases="cycledays | ordercycle",
            duration_aliases="ordercycle orderingcycle orderinterval orderfrequency reviewperiod",
        ),
        Field(
            "last_ordered_on",
            "date",
            "A day on which it took one; cycles count from it.",
            is_guess=True,
            aliases="lastorderdate lastordered lastorder lastpodate",
        ),
    ),
    key=("supplier",),
    subject=("supplier",),
    updates_in_place=True,
    rules=(not_negative("min_order_value"),),
    issue_code="bad_supplier",
    advice="The terms of {supplier} are not applied.",
)

CLOSURES = InputShape(
    "supplier_closures",
    "supplier_closures",
    "Days on which a supplier is closed. They do not count towards a lead time.",
    (
        needed("supplier", "text", "The supplier, as in items."),
        needed(
            "starts_on",
            "date",
            "The first day closed.",
            aliases="""closedfrom closurestart shutdownstart holidaystart firstdayclosed start
                startdate starts from fromdate datefrom firstday von | date day week month""",
        ),
        needed(
            "ends_on",
            "date",
            "The last day closed.",
            is_expected=True,
            aliases="""closedto closeduntil closureend shutdownend holidayend lastdayclosed end
                enddate ends to todate dateto until lastday bis""",
        ),
    ),
    key=("supplier", "starts_on"),
    is_unique=False,
    subject=("supplier",),
    rules=(in_order("starts_on", "ends_on"),),
    issue_code="bad_closure",
    may_be_cancelled=True,
)

SHAPES = STOCK, PRICES, SUPPLIERS, CLOSURES
