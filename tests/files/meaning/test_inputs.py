"""What the rows of each kind of input mean."""

import pytest

from tests.files.reading_helpers import column, hinted, lines, read, reasons, said, table


@pytest.mark.parametrize(
    ("header", "retired", "active"),
    [
        ("Inactive?", "TRUE", "FALSE"),
        ("Obsolete", "x", ""),
        ("Discontinued", "-1", "0"),
        ("Gesperrt", "ja", "nein"),
        ("Status", "archived", "active"),
        ("Item status", "Discontinued", "Phase-in"),
        ("Active", "Discontinued", "Active"),
    ],
)
def test_retired_items(header, retired, active):
    text = f"SKU,{header}\nA,{retired}\nB,{active}\n"
    assert [flag is False for flag in column(read(text, "items"), "is_active")] == [True, False]
    assert "is_active" not in read(text, "items", ignore=(header,)).rows


def test_a_flag_keeps_its_sense_when_it_is_named_or_has_a_rival():
    text = lines("SKU,Discontinued,Active / A,1,1 / B,0,0 / C,0,1")
    assert column(read(text, "items"), "is_active") == [False, False, True]
    named = read(text, "items", columns={"is_active": "Discontinued"})
    assert column(named, "is_active") == [False, True, True]


def test_items_of_one_name_are_not_lines_of_one_product():
    text = lines("SKU,Name,Vendor / A,Mug,Acme / B,Mug, / C,Jug,Bolt")
    assert column(read(text, "items"), "supplier") == ["Acme", None, "Bolt"]


def test_another_systems_min_and_max_are_not_our_limits():
    text = lines("SKU,Min stock,Max stock / A,5,20")
    reading = read(text, "items")
    assert list(reading.rows) == ["sku", "location"]
    followed = read(text, "items", **hinted(reading.log.warnings[1], "--column"))
    assert column(followed, "max_stock") == [20]
    assert column(read("sku,min_stock\nA,5\n", "items"), "min_stock") == [5]


def test_a_guessed_extra_column_costs_no_row():
    items = read(
        lines("SKU,Stocking,Category,Cost / A,Y,Tools,1 / A,Y,Sale,1 / B,N,Toys,2"), "items"
    )
    assert table(items, "sku", "category", "unit_cost") == [("A", None, 1), ("B", "Toys", 2)]
    orders = read(
        "SKU,Ordered,Received,PO No,PO Number,Requested date,Qty received\n"
        'A,2025-03-01,2025-03-09,1,1,ASAP,"1,000"\nB,2025-03-01,,2,2,2025-03-05,\n',
        "lead_times",
    )
    assert table(orders, "sku", "requested_on") == [("A", None), ("B", "2025-03-05")]
    assert not {"quantity", "order_id"} & set(orders.rows)
    assert "stocking 'Y' is neither" in reasons(read("sku,stocking\nA,Y\n", "items"))[2]


def test_the_quantity_of_a_purchase_is_the_one_received():
    rows = "A,2025-03-01,2025-03-09,100,40\nB,2025-03-01,,70,\n"
    both = read("SKU,Ordered,Received,Quantity,Qty received\n" + rows, "lead_times")
    assert column(both, "quantity") == [40, None]
    assert "quantity" not in read("SKU,Ordered,Received,Quantity,x\n" + rows, "lead_times").rows


def test_zeros_fractional_packs_and_a_pin_of_minus_one_load():
    text = "sku,pack_size,max_order_quantity,review_period_days,target_fill_rate\nA,0,0,0,0\nB,2.5"
    assert column(read(text, "items"), "pack_size") == [0, 2.5]
    assert column(read("sku,reorder_point\nA,-1\n", "overrides"), "reorder_point") == [-1]


def test_stock_is_added_up_over_bins_but_not_over_repeats():
    by_bin = lines("Item,Bin,Qty on hand,On PO / A,1,5,12 / A,2,5,12 / B,1,3,0 / C,1,? / C,2,4")
    reading = read(by_bin, "stock")
    assert table(reading, "sku", "on_hand", "on_order") == [("A", 10, 12), ("B", 3, 0)]
    assert list(reasons(reading)) == [5, 6]
    repeated = read(lines("Item,Stock,Bin / A,5,X / A,5,X / B,1,Y / B,2,Y"), "stock")
    assert table(repeated, "sku", "on_hand") == [("A", 5)]
    by_site = lines("Item,Site,Stock,On order / A,N,5,2 / A,S,5,2")
    together = read(by_site, "stock", columns={"location": ""})
    assert table(together, "on_hand", "on_order") == [(10, 4)]


@pytest.mark.parametrize(
    ("name", "header"), [("pools", "Pool,Capacity"), ("suppliers", "Supplier,Minimum order")]
)
def test_lists_of_other_things_than_items_have_units_and_totals_too(name, header):
    reading = read(lines(f"{header} / ,(net) / A,5 / B,3 / Total,8"), name)
    assert reading.account.left_out == {"continuing the header": [2], "totals": [5]}


def test_the_latest_count_holds():
    reading = read(lines("Item,Date,Stock / A,2025-03-10,4 / A,2025-03-03,9"), "stock")
    assert table(reading, "on_hand", "counted_on") == [(4, "2025-03-10")]
    assert reading.account.left_out == {"older counts": [3]}


def test_a_price_break_has_one_price():
    reading = read(lines("Item,From qty,Price / A,1-99,$5 / A,100+,$4.5 / B,1,2 / B,1,3"), "prices")
    assert table(reading, "min_quantity", "unit_cost") == [(1, 5), (100, 4.5)]
    assert list(reasons(reading)) == [4, 5]


@pytest.mark.parametrize(
    "text",
    [
        "SKU,From,To,Forecast / A,2025-02-01,2025-02-28,5 / A,2025-03-01,2025-03-31,7",
        "SKU,Category,Month,Forecast / A,Toys,2025-02,5 / A,Toys,2025-03,7",
        "SKU,Month,Qty / A,2025-02-01,5 / A,2025-03-01,7",
        "SKU,Year,Month,Qty / A,2025,2,5 / A,2025,3,7",
        "SKU,Feb 2025,Mar 2025,Total / A,5,7,12",
        "SKU,2025-02-28,2025-03-31 / A,5,7",
    ],
)
def test_forecasts_by_month(text):
    assert table(read(lines(text), "forecasts"), "starts_on", "ends_on", "quantity") == [
        ("2025-02-01", "2025-02-28", 5),
        ("2025-03-01", "2025-03-31", 7),
    ]


def test_a_forecast_says_what_it_is_for_and_gives_one_figure():
    span = "2025-03-01,2025-03-09"
    reading = read(
        f"sku,category,from,to,quantity,factor\n,Toys,{span},,1.5\n,,{span},5,\n"
        f"A,,{span},5,2\nB,,{span},,\nC,,{span},-1,\n",
        "forecasts",
    )
    assert table(reading, "category", "factor") == [("Toys", 1.5)]
    assert list(reasons(reading)) == [3, 4, 5, 6]


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("sku,date,in_stock / A,2025-03-03,1 / A,2025-03-10,0 / A,2025-03-17,8", {}),
        ("sku,Week ending,Out of stock / A,2025-03-09,no / A,2025-03-16,yes", {}),
        ("sku,2025-W10,2025-W11 / A,12,0", {}),
        ("sku,2025-03-03,2025-03-10 / A,,x", {"reason": "promotion"}),
        ("Week,A / 2025-03-03,True / 2025-03-10,False", {"sku": "", "in_stock": ""}),
    ],
)
def test_a_weekly_table_excludes_whole_weeks(text, columns):
    reading = read(lines(text), "exclusions", columns=columns)
    assert table(reading, "sku", "starts_on", "ends_on") == [("A", "2025-03-10", "2025-03-16")]


def test_a_list_of_sundays_excludes_only_sundays():
    reading = read(lines("date / 2025-03-02 / 2025-03-09 / 2025-03-16"), "exclusions")
    assert column(reading, "ends_on") == column(reading, "starts_on")
    assert "one day" in said(reading)
