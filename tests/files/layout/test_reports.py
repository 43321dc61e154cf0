"""Exports and reports as other systems lay them out."""

from datetime import date

import pytest

from rq_engine.common.errors import RqError
from tests.files.reading_helpers import HEADER, column, demand, read, reasons, said, workbook

SALES = [("007", "2025-01-14", 1250), ("8", "2025-01-15", 2.5)]
EXPORTS = {
    "german": "Artikel-Nr.;Belegdatum;Menge\n007;14.01.2025;1.250\n8;15.01.2025;2,5\n",
    "french": "Référence;Date;Qté\n007;14/01/2025;1\xa0250\n8;15/01/2025;2,5\n",
    "dutch": "Artikelcode;Datum;Aantal\n007;14-1-2025;1250\n8;15-1-2025;2,5\n",
    "revenue": "sku,date,Sales ($),Pieces\n007,2025-01-14,9,1250\n8,2025-01-15,9,2.5\n",
    "parts": "sku,Year,Month,Day,Sum of Qty\n007,2025,1,14,1250\n8,2025,Jan,15,2.5\n",
    "pivot": "Sum of Qty,Column Labels\nRow Labels,1/14/2025,1/15/2025,Grand Total\n"
    "007,1250,,1250\n8,,2.5,2.5\nGrand Total,1250,2.5,1252.5\n",
    "dates across": ",2025-01-14,2025-01-15\n007,1250,\n8,,2.5\n",
    "items across": ",007,8\n2025-01-14,1250,\n2025-01-15,,2.5\n",
    "serial dates across": "Item,45671,45672,Qty\n007,1250,,1250\n8,,2.5,2.5\n",
    "totals by item": "sku,Customer,date,qty\n007,X,2025-01-14,1250\n007,Total,2025-01-14,1250\n"
    "8,X,2025-01-15,2.5\n8,Total,2025-01-15,2.5\n",
    "a customer called Total": "sku,Customer,date,qty\n007,Total,2025-01-14,1250\n"
    "8,X,2025-01-15,2.5\n",
}


@pytest.mark.parametrize("export", EXPORTS)
def test_exports_of_the_same_sales_read_alike(export):
    assert demand(read(EXPORTS[export])) == SALES


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("sku,Period,qty\nA,202503,1\n", "2025-03-01"),
        ("sku,Week,qty\nA,202503,1\n", "2025-01-13"),
        ("sku,Year,Week,qty\nA,2025,3,1\n", "2025-01-13"),
        ("sku,Year,Month,qty\nA,2025,3,1\n", "2025-03-01"),
    ],
)
def test_numbered_periods(text, day):
    assert column(read(text), "demand_date") == [day]


def test_periods_beyond_twelve_are_not_taken_for_months():
    assert read("sku,Period,qty\nA,202512,1\nA,202513,1\n").rows.empty


@pytest.mark.parametrize(
    ("text", "way_out"),
    [
        ("sku,date,Sales\nA,2025-01-14,39.99\n", '--column quantity="Sales"'),
        ("Reference,Stock item,date,qty\nSO1,A,2025-01-14,1\n", '--column sku="Stock item"'),
        ("date,Ref,Moved\n2025-01-14,1001,3\n2025-01-15,1002,3\n", "--column sku=HEADER"),
        ("sku,Jan-14,Jan-15,Jan-16\nA,1,2,3\n", "days without a year"),
        ("sku,Jan,Feb\nA,1,2\n", "with their year"),
        ("sku date qty\nA 2025-01-14 1\n", "--separator"),
    ],
)
def test_what_could_be_misread_is_refused(text, way_out):
    with pytest.raises(RqError, match=way_out):
        read(text)


def test_the_user_can_say_that_columns_are_items():
    reading = read("date,Price tag\n2025-01-14,3\n", columns={"sku": "", "quantity": ""})
    assert demand(reading) == [("Price tag", "2025-01-14", 3)]


def test_a_grouped_report_is_filled_down_only_when_asked():
    rows = [["Item", "Date", "Qty"], ["A"], [None, date(2025, 1, 14), 3], ["A Total", None, 3]]
    rows += [["B", date(2025, 1, 14), 1], [None, None, 4]]
    reading = read(workbook(Sales=rows))
    assert reasons(reading)[3] == "Item is empty"
    assert "--fill-down" in said(reading)
    filled = demand(read(workbook(Sales=rows), fill_down=True))
    assert filled == [("A", "2025-01-14", 3), ("B", "2025-01-14", 1), ("B", "2025-01-14", 4)]


def test_totals_leave_an_item_list_but_items_that_sound_like_them_stay():
    reading = read(
        "Item,Group,Cost\nA,Bolts,1\nBolts Total,,1\nSubtotal,,1\nTotal Care 5,,2\n"
        "Acme Total,Acme,2\nTotal (3 items),,5\n\nPrinted on 14 Jan 2025\n",
        "items",
    )
    assert column(reading, "sku") == ["A", "Total Care 5", "Acme Total"]
    assert "may be totals: 'Total Care 5', 'Acme Total'" in said(reading)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        (HEADER + "A,2025-01-14,-3\n", "Most quantities are negative"),
        (HEADER + "A,2125-01-14,3\n", "The future has 1 row"),
        (HEADER + "10002.0,2025-01-14,3\n", "'10002.0'"),
        ("sku,date,qty,UOM\nA,2025-01-14,3,EA\nA,2025-01-15,3,CASE\n", "several units for 'A'"),
        ("sku,Measure,2025-01-14\nA,Units,1\nA,Revenue,9\n", "added up, on line 3"),
        ("sku,2025-01-14,2025-01-51\nA,1,2\n", "'2025-01-51' is not headed by a date"),
    ],
)
def test_what_loads_but_looks_wrong_gets_one_warning(text, doubt):
    (warning,) = read(text).log.warnings
    assert doubt in warning
