"""Today's stock, and the terms on which more can be bought."""

from rq_engine.domain.inputs.fields import ANY_LOCATION, LOCATION, SKU, Field, InputShape, needed

STOCK = InputShape(
    "stock_levels",
    "Each item's stock today.",
    (
        SKU,
        LOCATION,
        needed("on_hand", "number", "Units in stock."),
        Field("on_order", "number", "Units ordered and not yet received."),
        Field("backordered", "number", "Units that customers are waiting for."),
        Field("counted_on", "date", "The day of these figures."),
    ),
)

PRICES = InputShape(
    "price_breaks",
    "Lower prices for larger orders.",
    (
        SKU,
        ANY_LOCATION,
        needed("min_quantity", "number", "The smallest order that gets this price."),
        needed("unit_cost", "number", "The price of every unit of an order that large."),
    ),
)

SUPPLIERS = InputShape(
    "suppliers",
    "Suppliers' terms.",
    (
        needed("supplier", "text", "The supplier, as in items."),
        Field("min_order_value", "number", "The least that an order must be worth."),
    ),
)
