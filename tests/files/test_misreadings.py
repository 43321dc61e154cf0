"""Small files that are easily misread, each as text and as a workbook, in any order of columns."""

import pytest

from tests.files.reading_helpers import (
    FORMS,
    cells_of,
    column,
    demand,
    hinted,
    read,
    refusal,
    said,
    sold,
    table,
)


@pytest.fixture(params=FORMS)
def saved(request):
    return lambda text: FORMS[request.param](cells_of(text))


@pytest.mark.parametrize("fill_down", [False, True])
def test_a_total_row_needs_no_label(saved, fill_down):
    file = saved("Material,Date,Quantity / A1,2025-03-03,10 / B2,2025-03-04,5 / ,,15")
    reading = read(file, fill_down=fill_down)
    assert sold(reading) == {"A1": 10, "B2": 5}
    assert reading.account.left_out == {"totals": [4]}


def test_rows_with_a_name_of_their_own_are_not_the_item_above(saved):
    file = saved(
        "Date,Name,SKU,Qty / 2025-03-03,Mug,A1,1 / 2025-03-04,Wrap,,30 / 2025-03-05,Card,,9"
    )
    assert "--fill-down" not in said(read(file))
    for fill_down in (False, True):
        reading = read(file, fill_down=fill_down)
        assert table(reading, "sku", "quantity") == [("A1", 1)]
        assert reading.account.left_out == {"bad": [3, 4]}


def test_a_unit_below_the_header(saved):
    reading = read(saved("SKU,Lead time,Cost price / ,(weeks),(Euro) / A1,7,2.5"), "items")
    assert table(reading, "sku", "lead_time_days", "unit_cost") == [("A1", 49, 2.5)]


@pytest.mark.parametrize("columns", [{}, {"lead_time_days": "Lead Time (months)"}])
def test_a_unit_in_the_header(saved, columns):
    reading = read(saved("SKU,Lead Time (months) / A1,11"), "items", columns=columns)
    assert column(reading, "lead_time_days") == [pytest.approx(335, abs=0.5)]


@pytest.mark.parametrize(
    "text",
    [
        "Date,A1,B2,Hour,Weekday Name / 2025-03-03,1,2,276,Monday",
        "Date,A1,B2,Everything / 2025-03-03,1,2,3",
    ],
)
@pytest.mark.parametrize("columns", [{}, {"sku": "", "quantity": ""}])
def test_columns_that_are_no_items(saved, text, columns):
    assert sold(read(saved(text), columns=columns)) == {"A1": 1, "B2": 2}


def test_a_cancelled_order_is_no_demand(saved):
    text = "Date,SKU,Status,Qty / 2025-03-03,A1,Shipped,2 / 2025-03-04,A1,Cancelled,50"
    reading = read(saved(text))
    assert sold(reading) == {"A1": 2}
    assert "'Status' is 'Cancelled' (1)" in reading.log.warnings[0]


def test_a_ledger_is_refused_with_the_filter_that_reads_it(saved):
    file = saved(
        "Material,Posting Date,Movement type,Quantity / A1,2025-03-03,101,500"
        " / A1,2025-03-04,261,-20 / A1,2025-03-05,321,500"
    )
    message = refusal(file)
    assert "'101' (1), '261' (1), '321' (1)" in message
    assert hinted(message, "--where") == {"where": ("Movement type=261",)}
    assert demand(read(file, **hinted(message, "--where"))) == [("A1", "2025-03-04", 20)]


def test_a_cancelled_purchase_is_no_open_order(saved):
    text = "SKU,Order Date,Delivery Date,Order Status / A1,2025-03-04,,Cancelled"
    reading = read(saved(text), "lead_times")
    assert reading.rows.empty
    assert reading.left_out.empty


def test_a_discontinued_item_is_inactive(saved):
    reading = read(saved("SKU,Discontinued / A1,Yes / B2,No"), "items")
    assert table(reading, "sku", "is_active") == [("A1", False), ("B2", True)]


def test_further_lines_complete_an_item(saved):
    text = (
        "Handle,Vendor,Variant SKU,Cost per item,Image / cup,Acme,B1,3.00,a.jpg"
        " / cup,,B1,3.00, / cup,,,,b.jpg"
    )
    reading = read(saved(text), "items")
    assert table(reading, "sku", "supplier", "unit_cost") == [("B1", "Acme", 3)]
    assert reading.left_out.empty


def test_a_wide_in_stock_table(saved):
    reading = read(saved("Store,Product,2025-03-03,2025-03-10 / 1,A1,True,False"), "exclusions")
    assert table(reading, "sku", "location", "starts_on", "ends_on", "reason") == [
        ("A1", "1", "2025-03-10", "2025-03-16", "stock-out")
    ]


def test_a_row_for_each_unit(saved):
    file = saved("Date,Transaction,Item / 2025-03-03,1,Bun / 2025-03-03,2,Bun")
    assert "--column quantity=1" in refusal(file)
    assert sold(read(file, columns={"quantity": "1"})) == {"Bun": 2}


def test_months_without_a_space(saved):
    reading = read(saved("Item,JAN96,FEB96,MAR96 / A1,6,2,0"))
    expected = [("1996-01-01", 6), ("1996-02-01", 2), ("1996-03-01", 0)]
    assert table(reading, "demand_date", "quantity") == expected


def test_a_header_of_two_rows(saved):
    reading = read(saved("Item,2025,2025 / ,week 1,week 2 / A1,6,2"))
    assert sorted(demand(reading)) == [("A1", "2024-12-30", 6), ("A1", "2025-01-06", 2)]


def test_the_item_is_the_heading_of_its_group(saved):
    text = (
        "Type,Date,Memo,Qty / A1 (Blue mug),,, / Invoice,03/14/2025,Blue mug,10"
        " / Total A1 (Blue mug),,,10"
    )
    assert demand(read(saved(text))) == [("A1", "2025-03-14", 10)]


def test_an_infinite_cost_is_a_bad_row(saved):
    reading = read(saved("SKU,Unit cost,Capacity / A1,inf,5 / B2,2,inf"), "items")
    assert table(reading, "sku", "storage_capacity") == [("B2", float("inf"))]
    assert reading.left_out["reason"].tolist() == ["Unit cost 'inf' is not a finite number"]
