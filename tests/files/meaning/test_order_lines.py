"""Open orders and customers' orders, with the headers that systems give them."""

import pytest

from tests.files.reading_helpers import (
    FORMS,
    cells_of,
    column,
    hinted,
    lines,
    read,
    reasons,
    refusal,
    said,
    table,
)

PURCHASES = {
    "odoo": "Order Reference,Vendor,Status,Billing Status,Expected Arrival,Order Lines/Product,"
    "Order Lines/Quantity,Order Lines/Received Qty"
    " / P1,Acme,Locked,Fully Billed,2025-03-14 10:00:00,[A] Hook,100,40 / ,,,,,[B] Cord,5,0"
    " / ,,,,,[C] Nail,5,7 / P2,Bolt,RFQ,,2025-03-20 10:00:00,[A] Hook,9,0 / ,,,,,[B] Cord,9,0"
    " / P3,Bolt,To Approve,,2025-03-20 10:00:00,[A] Hook,9,0",
    "erpnext report": "Date,Required Date,Purchase Order,Status,Supplier,Item Code,Qty,"
    "Received Qty,Pending Qty,Billed Qty,Pending Amount"
    " / 2025-03-01,2025-03-14,P1,To Receive and Bill,Acme,A,100,40,60,0,300"
    " / 2025-03-01,2025-03-14,P1,To Receive and Bill,Acme,B,5,0,5,0,10"
    " / 2025-03-01,2025-03-14,P2,Closed,Acme,B,5,1,4,0,10 / Total,,,,,,110,41,69,0,320",
    "erpnext export": "ID,Supplier,Required By,ID (Items),Item Code (Items),Quantity (Items),"
    "Received Qty (Items),UOM Conversion Factor (Items)"
    " / P1,Acme,2025-03-14,x1,A,10,4,10 / ,,,x2,B,5,0,1",
    "business central": "Document Type,Document No.,Buy-from Vendor No.,Type,No.,Quantity,"
    "Qty. to Receive,Outstanding Quantity,Requested Receipt Date,Promised Receipt Date"
    " / Order,P1,Acme,Item,A,100,10,60,2025-03-07,2025-03-14"
    " / Order,P1,Acme,Item,B,5,0,5,2025-03-14,1753-01-01"
    " / Order,P1,Acme,G/L Account,8210,1,1,1,2025-03-14, / Quote,Q1,Acme,Item,A,9,9,9,2025-03-14,"
    " / Return Order,R1,Acme,Item,A,9,9,9,2025-03-14,",
    "sap": "Purchasing Document,Item,Supplier/Supplying Plant,Material,Deletion Indicator,"
    "Delivery Completed,Order Quantity,Still to be delivered (qty),Delivery Date"
    " / P1,10,Acme,C,L,,9,9,14.03.2025 / P1,20,Acme,A,,,100,60,14.03.2025"
    " / P1,30,Acme,B,,,5,5,14.03.2025 / P1,40,Acme,D,,X,9,1,14.03.2025",
    "heads above their lines": "PO,Supplier,Status,Due,Item,Ordered,Received"
    " / P1,Acme,Open,2025-03-14,,, / ,,,,A,100,40 / ,,,,B,5,"
    " / P2,Bolt,Cancelled,2025-03-20,,, / ,,,,A,9,",
    "days of receipt": "PO,Supplier,Item,Qty,Confirmed date,Requested date,Received"
    " / P1,Acme,A,60,2025-03-14,ASAP, / P1,Acme,B,5,TBC,2025-03-14,"
    " / P1,Acme,C,9,2025-03-01,,2025-03-02",
    "bare words": "PO,Supplier,Item,Ordered,Quantity,Qty cancelled,Open,Confirmed,Delivery date"
    " / P1,Acme,A,2025-03-01,70,10,Yes,Yes,2025-03-14 / P1,Acme,B,2025-03-01,5,,Yes,No,2025-03-14"
    " / P1,Acme,C,2025-03-01,5,,No,No,2025-03-14",
}
SALES = {
    "shopify": "Name,Financial Status,Fulfillment Status,Created at,Lineitem quantity,Lineitem sku,"
    "Lineitem fulfillment status,Cancelled at"
    " / S1,paid,partial,2025-03-14 10:00:00 +0000,60,A,pending,"
    " / S1,,,2025-03-14 10:00:00 +0000,9,B,fulfilled,"
    " / S2,paid,unfulfilled,2025-03-14 10:00:00 +0000,9,A,pending,2025-03-15 10:00:00 +0000"
    " / S2,,,2025-03-14 10:00:00 +0000,9,B,pending,",
    "odoo": "Order Reference,Status,Delivery Date,Order Lines/Product/Internal Reference,"
    "Order Lines/Quantity,Order Lines/Delivery Quantity"
    " / S1,Sales Order,2025-03-14,B,9,9 / ,,,A,100,40 / S2,Quotation,,A,9,0",
    "erpnext": "Date,Sales Order,Item Code,Delivery Date,Qty,Delivered Qty,Qty to Deliver"
    " / 2025-03-01,S1,A,2025-03-14,100,40,60",
    "business central": "Document No.,No.,Quantity,Quantity Shipped,Shipment Date"
    " / S1,A,100,40,2025-03-14 / S1,B,9,9,2025-03-14",
}


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize("system", PURCHASES)
def test_only_what_is_still_to_come_is_read(system, form):
    reading = read(FORMS[form](cells_of(PURCHASES[system])), "open_orders")
    assert reasons(reading) == {}
    assert table(reading, "sku", "quantity", "due_on", "order_id", "supplier") == [
        ("A", 60, "2025-03-14", "P1", "Acme"),
        ("B", 5, "2025-03-14", "P1", "Acme"),
    ]


@pytest.mark.parametrize("system", SALES)
def test_only_what_is_not_yet_shipped_is_read(system):
    reading = read(lines(SALES[system]), "customer_orders")
    assert reasons(reading) == {}
    assert table(reading, "sku", "quantity", "due_on", "order_id") == [
        ("A", 60, "2025-03-14", "S1")
    ]


def test_shipped_closes_a_customers_order_but_not_a_purchase():
    file = lines("sku,quantity,due_on,Status / A,5,2025-03-14,Shipped / B,5,2025-03-14,Open")
    assert column(read(file, "open_orders"), "sku") == ["A", "B"]
    assert column(read(file, "customer_orders"), "sku") == ["B"]


def test_equal_lines_both_count_and_a_plain_list_takes_nothing_from_above():
    file = "sku,quantity,due_on,order_id / A,5,2025-03-14,P1 / A,5,2025-03-14,P1 / B,3,,"
    assert table(read(lines(file), "open_orders"), "sku", "due_on", "order_id") == [
        *[("A", "2025-03-14", "P1")] * 2,
        ("B", None, None),
    ]


def test_an_unknown_column_of_deliveries_is_asked_about():
    file = lines("Item,Qty,Recvd so far / A,100,40")
    message = refusal(file, "open_orders")
    named = hinted(message.partition("those delivered")[2], "--column")
    named = {"columns": {name: text.rstrip(";") for name, text in named["columns"].items()}}
    assert column(read(file, "open_orders", **named), "quantity") == [60]


def test_an_empty_open_quantity_is_worked_out_and_an_unreadable_delivery_is_a_bad_row():
    reading = read(lines("Item,Ordered,Received,Open / A,9,9, / B,9,4, / C,9,x,"), "open_orders")
    assert table(reading, "sku", "quantity") == [("B", 5)]
    assert reasons(reading) == {4: "Received 'x' is not a number"}


def test_a_balance_may_be_money():
    assert "If 'Balance' has the units" in refusal(
        lines("Item,Qty,Balance / A,9,45"), "open_orders"
    )


def test_a_row_number_is_no_item():
    assert "No column was found for sku" in refusal(lines("No.,Name,Qty / 1,Hook,5"), "open_orders")


def test_unreadable_order_days_are_named_and_the_minimum_is_kept():
    reading = read(lines("Vendor,Order days,Minimum order / A,Mon/Thu,5 / B,often,9"), "suppliers")
    assert column(reading, "min_order_value") == [5, 9]
    assert "Line 3: the order_days of 'B', 'often'" in said(reading)
    assert len(reading.log.warnings) == 1
