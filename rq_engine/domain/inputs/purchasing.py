"""Today's stock, and the conditions on which more can be bought."""

from rq_engine.domain.dimensions import MONEY, MONEY_PER_UNIT, UNITS
from rq_engine.domain.inputs.fields import ANY_LOCATION, LOCATION, SKU, Field, ValueRange, needed
from rq_engine.domain.inputs.row_rules import not_negative
from rq_engine.domain.inputs.shape import InputShape
from rq_engine.domain.limits import MAX_QUANTITY

_AMOUNT = ValueRange(0, MAX_QUANTITY)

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
            bounds=ValueRange(-MAX_QUANTITY, MAX_QUANTITY),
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
            bounds=_AMOUNT,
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
    ),
    key=("sku", "location", "min_quantity"),
    indexes=(("item", "sku"),),
    replace="items",  # An item's breaks make sense only as a set.
    rules=(not_negative("min_quantity"), not_negative("unit_cost")),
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
    ),
    key=("supplier",),
    subject=("supplier",),
    updates_in_place=True,
    rules=(not_negative("min_order_value"),),
    issue_code="bad_supplier",
    advice="The minimum of {supplier} is not applied.",
)

SHAPES = STOCK, PRICES, SUPPLIERS
