"""Which rows count, and with which sign."""

import pytest

from tests.files.reading_helpers import column, hinted, lines, read, refusal, said, sold, table


def ledger(header, *rows):
    """Rows of one item on one day, each a label and a quantity."""
    return f"Item,Date,{header},Qty\n" + "".join(f"A,2025-03-14,{row}\n" for row in rows)


@pytest.mark.parametrize(
    ("header", "good", "void"),
    [
        ("order_status", "wc-completed", "wc-cancelled"),
        ("OrderStatus", "Shipped", "CANCELED BY CUSTOMER"),
        ("Auftragsstatus", "Geliefert", "Storniert"),
        ("État", "Livré", "Annulée"),
        ("Stan", "Wysłane", "Anulowane"),
        ("State", "done", "draft"),
        ("Transaction type", "Sale", "Void"),
        ("Voided", "False", "True"),
        ("Cancelled at", "", "2025-03-15 10:00:00 -0400"),
        ("Customer order status", "Open", "Cancelled"),
        ("Ticket status", "Closed", "Voided"),
        ("Storno", "", "X"),
    ],
)
def test_cancelled_rows_are_left_out_unless_the_user_wants_them(header, good, void):
    text = ledger(header, f"{good},2", f"{void},50")
    reading = read(text)
    assert sold(reading) == {"A": 2}
    (warning,) = reading.log.warnings
    assert sold(read(text, **hinted(warning, "--ignore"))) == {"A": 52}


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Status", "Shipped", "Pending"),
        ("Customer status", "Active", "Cancelled"),
        ("Return status", "", "Rejected"),
        ("Ship state", "IN", "OUT"),
        ("State", "CA", "IN"),
        ("Type", "Cash", "Transfer"),
        ("Type", "Cash", "Credit"),
        ("Payment type", "Invoice", "Transfer"),
        ("Document type", "Invoice", "Receipt"),
        ("Order type", "Delivery", "Dine in"),
        ("Event type", "purchase", "purchase"),
        ("Category", "Sale", "Scrapbooks"),
        ("Room", "101", "261"),
        ("Movement no", "101", "261"),
        ("Cancel date", "2025-04-01", ""),
        ("Name", "Void Records", "Draft"),
    ],
)
def test_columns_that_only_sound_deciding_change_nothing(header, first, second):
    reading = read(ledger(header, f"{first},2", f"{second},50"))
    assert sold(reading) == {"A": 52}
    assert not reading.log.warnings


@pytest.mark.parametrize("odd", ["Returned", "Partially cancelled", "Z9"])
def test_a_doubtful_status_counts_with_the_filter_that_would_drop_it(odd):
    text = ledger("Status", "Shipped,2", f"{odd},50", "Cancelled,9")
    reading = read(text)
    assert sold(reading) == {"A": 52}
    assert sold(read(text, **hinted(said(reading), "--where"))) == {"A": 2}


def test_a_cancellation_that_reverses_a_sale_still_does():
    assert sold(read(ledger("Status", "Paid,7", "Paid,5", "Cancelled,-5"))) == {"A": 7}
    assert sold(read(ledger("Status", "Paid,7", "Void,5", "Void,-5", "Void,3"))) == {"A": 7}


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("MvT", ["101,500", "601,-15", "261,-10", "262,5", "551,-3"]),
        ("Bewegungsart", ["101,500", "201,20"]),
        ("Entry Type", ["Purchase,500", "Sale,-22", "Sale,2", "Negative Adjmt.,-4"]),
        ("Type", ["Bill,500", "Invoice,-15", "Sales Receipt,-7", "Credit Memo,2"]),
        ("Type", ["Sales Order,20", "Invoice,20", "Estimate,90"]),
        ("Trans type", ["RCPT,500", "ISS,-20", "ADJ,4"]),
        ("In/Out", ["IN,500", "OUT,20"]),
        ("Vorgang", ["Wareneingang,500", "Verkauf,20", "Inventur,3"]),
        ("Tipo", ["Entrada,500", "Salida,20"]),
        ("To", ["WH/Stock,500", "Partners/Customers,20", "Virtual Locations/Scrap,1"]),
        ("Reference", ["WH/IN/00001,500", "WH/OUT/00001,12", "WH/OUT/00002,8"]),
    ],
)
def test_the_hint_for_a_ledger_leads_to_its_demand(header, rows):
    text = ledger(header, *rows)
    assert sold(read(text, **hinted(refusal(text), "--where"))) == {"A": 20}


@pytest.mark.parametrize("header", ["Movement", "Type"])
def test_unknown_kinds_of_movement_are_listed_for_the_user_to_choose(header):
    text = ledger(header, "K1,500", "K2,-15", "K2,-5")
    assert "'K2' (2), 'K1' (1)" in refusal(text)
    assert sold(read(text, where=(f"{header}=K2",))) == {"A": 20}
    assert sold(read(text, where=(f"{header}!=K1",))) == {"A": 20}


def test_signs_of_a_ledger_that_prove_nothing_are_pointed_out():
    assert "'Receipt' (1), 'Transfer' (1)" in refusal(ledger("Type", "Receipt,5", "Transfer,2"))
    (warning,) = read(ledger("Transaction type", "P,500", "S,20", "S,4")).log.warnings
    assert "'S' (2), 'P' (1)" in warning
    text = ledger("Balance", "500,500", "480,-20", "780,300")
    assert sold(read(text, **hinted(said(read(text)), "--where"))) == {"A": 20}


def test_leaving_out_only_some_of_what_is_no_demand_is_not_enough():
    text = ledger("Movement type", "101,500", "321,500", "261,-20")
    assert "'321' (1)" in refusal(text, where=("Movement type!=101",))


def test_a_return_is_negative_whatever_its_sign_and_is_never_reversed_into_a_sale():
    for refund in ("Refund,2", "Refund,-2"):
        text = ledger("Type", "Sale,5", refund)
        assert sold(read(text)) == {"A": 3}
        assert sold(read(text, where=("Type=Refund",))) == {"A": -2}


def test_negative_rows_picked_by_a_label_are_issues_unless_it_says_otherwise():
    text = ledger("Key", "W,-20", "Returned,-2", "Z,500")
    assert sold(read(text, where=("Key=W",))) == {"A": 20}
    assert sold(read(text, where=("Key=Returned",))) == {"A": -2}
    assert sold(read(ledger("Key", "W,-2"), where=("Item!=",))) == {"A": -2}


def test_a_ledger_with_nothing_but_signs():
    text = ledger("Clerk", "x,500", *["x,-3"] * 6)
    message = refusal(text)
    assert sold(read(text, **hinted(message, "--where"))) == {"A": 18}
    assert sold(read(text, **hinted(message, "--column"))) == {"A": 482}


SHOPS = lines(
    "Item,Date,Qty,Shop no,Channel / 007,03/04/2025,1,1,Web / 7,03/04/2025,2,2.0,web shop"
    " / 7,13/04/2025,4,3,"
)


@pytest.mark.parametrize(
    ("where", "units"),
    [
        (["channel=WEB"], 1),
        (["Channel=web*"], 3),
        (["Channel="], 4),
        (["Channel!="], 3),
        (["Shop no=2|3"], 6),
        (["Shop no!=1|2"], 4),
        (["Shop no>=2", "Qty<4"], 2),
        (["sku=007"], 1),
    ],
)
def test_conditions(where, units):
    reading = read(SHOPS, where=tuple(where))
    assert sum(column(reading, "quantity")) == units
    assert all(day.startswith("2025-04") for day in column(reading, "demand_date"))


def test_a_mistyped_condition_is_pointed_out():
    assert "Did you mean 'Channel'" in refusal(SHOPS, where=("Chanel=Web",))
    assert "'Web' (1), 'web shop' (1), empty (1)" in refusal(SHOPS, where=("Channel=Till",))
    assert "Did you mean 'web shop'" in said(read(SHOPS, where=("Channel!=webshop",)))


def test_rows_that_do_not_count_cannot_be_bad():
    text = ledger("Status,Shop", "Paid,N,2", "Cancelled,N,n/a", "Paid,S,many")
    assert sold(read(text, where=("Shop=N",))) == {"A": 2}


def test_the_delivery_date_of_an_open_order_is_a_promise():
    rows = "A,2025-03-01,2025-03-09,Received\nB,2025-03-01,2025-03-09,Open\n"
    promised = read("SKU,Order date,Delivery date,Status\n" + rows, "lead_times")
    assert column(promised, "received_on") == ["2025-03-09", None]
    in_part = read("SKU,Order date,Receipt date,Status\n" + rows, "lead_times")
    assert column(in_part, "received_on") == ["2025-03-09"] * 2


def test_the_bill_of_a_purchase_says_nothing_of_its_receipt():
    text = "SKU,Order date,Delivery date,Invoice status\nA,2025-03-01,2025-03-09,{}\n"
    for status in ("Draft", "Pending"):
        assert column(read(text.format(status), "lead_times"), "received_on") == ["2025-03-09"]


def test_promotions_are_taken_from_a_table_of_sales_by_their_flag():
    text = lines(
        "sku,date,quantity,featured / A,2025-03-06,9,0.0 / A,2025-03-13,50,1.0"
        " / A,2025-03-20,30,0.4 / A,2025-03-27,8,0.0"
    )
    where = hinted(refusal(text, "exclusions", columns={"ends_on": ""}), "--where")
    reading = read(text, "exclusions", columns={"reason": "promotion"}, **where)
    assert table(reading, "starts_on", "ends_on", "reason") == [
        ("2025-03-13", "2025-03-19", "promotion"),
        ("2025-03-20", "2025-03-26", "promotion"),
    ]
