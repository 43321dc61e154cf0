from datetime import date

import pytest

from rq_engine.common.errors import RqError
from tests.files.reading_helpers import HEADER, column, demand, read, reasons, said, workbook


def test_common_headers_are_known_and_the_rest_is_named():
    reading = read("InvoiceNo,Item,Item No.,Qty (pcs),InvoiceDate\n1,Bolt,B1,6,2025-01-03 08:26\n")
    assert demand(reading) == [("B1", "2025-01-03", 6)]
    assert column(reading, "location") == [""]
    assert "sku from 'Item No.'" in said(reading)
    assert "Ignored: 'InvoiceNo', 'Item'." in said(reading)


def test_the_user_names_unknown_headers():
    text = "Ref,When,Moved,Store\n7,2025-01-03,5,S1\n7,2025-01-04,5,S1\n"
    with pytest.raises(RqError, match=r"'Ref', 'When', 'Moved'.*--column sku=HEADER"):
        read(text)
    columns = {"sku": "ref", "demand_date": "When", "quantity": "Moved", "location": ""}
    reading = read(text, columns=columns, location="North")
    assert demand(reading)[0] == ("7", "2025-01-03", 5)
    assert column(reading, "location") == ["North", "North"]
    with pytest.raises(RqError, match="Did you mean 'Moved'"):
        read(text, columns=columns | {"quantity": "Movd"})
    with pytest.raises(RqError, match="Did you mean 'quantity'"):
        read(text, columns={"quantiy": "Moved"})


def test_two_equally_likely_headers_are_refused():
    text = "sku,Order date,Ship date,qty\nA,2025-01-03,2025-01-05,1\n"
    with pytest.raises(RqError, match='--column demand_date="Order date"'):
        read(text)
    assert demand(read(text, columns={"demand_date": "Ship date"})) == [("A", "2025-01-05", 1)]


def test_a_cost_without_its_unit_is_not_guessed():
    reading = read("sku,Holding cost\nA,4\n", "items")
    assert "holding_cost_per_day" not in reading.rows
    assert '--column holding_cost_per_day="Holding cost"' in reading.log.warnings[0]


WIDE = [("007", "2025-01-03", 5), ("007", "2025-01-14", 0), ("23166", "2025-01-14", 2)]


def test_a_column_for_each_date():
    text = "Item,Name,03/01/2025,14/01/2025,Total\n007,Bolt,5,-,5\n23166,Jar,,2,2\nTotal,,5,2,7\n"
    assert demand(read(text)) == WIDE
    cells = [["sku", date(2025, 1, 3), date(2025, 1, 14)], ["007", 5, 0], [23166, None, 2]]
    assert demand(read(workbook(Sales=cells))) == WIDE


def test_a_column_for_each_item():
    text = "Date,Weekday,007,23166,Total\n2025-01-03,Fri,5,,5\n2025-01-14,Tue,0,2,2\nTotal,,5,2,7\n"
    assert demand(read(text)) == WIDE


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("date,ref,moved\n2025-01-03,A,1\n2025-01-04,B,1\n", "--column sku"),
        ("date,ref,moved\n2025-01-03,11,1\n2025-01-03,12,1\n", "--column sku"),
        ("sku,Jan 2025,Jan 2025\nA,1,9.50\n", "twice"),
    ],
)
def test_what_only_looks_wide_is_refused(text, cause):
    with pytest.raises(RqError, match=cause):
        read(text)


def test_identical_and_negative_demand_rows_all_count():
    reading = read(HEADER + "A,2025-01-03,5\nA,2025-01-03,5\nA,2025-01-03,-5\n")
    assert column(reading, "quantity") == [5, 5, -5]


def test_impossible_lead_times_are_reported_and_the_rest_is_read():
    reading = read(
        "sku,ordered_on,received_on\nA,2025-01-03,2025-01-03\nB,2025-01-03,2025-01-02\n"
        "C,2025-01-03,\nD,2015-01-03,2025-01-03\nE,2025-01-03 15:00,2025-01-03\n",
        "lead_times",
    )
    assert column(reading, "received_on") == ["2025-01-03", None, "2025-01-03"]
    assert reasons(reading) == {
        3: "received_on 2025-01-02 is before ordered_on 2025-01-03",
        5: "a lead time of 3,653 days is beyond the limit of 1,095",
    }


def test_an_unknown_header_does_not_turn_receipts_into_open_orders():
    text = "sku,ordered_on,came in\nA,2025-01-03,2025-01-05\n"
    with pytest.raises(RqError, match="--column received_on="):
        read(text, "lead_times")
    assert column(read(text, "lead_times", columns={"received_on": ""}), "received_on") == [None]


def test_an_unknown_header_does_not_exclude_every_item():
    with pytest.raises(RqError, match="--column sku="):
        read("ref,from,to\nA,2025-01-03,2025-01-05\n", "exclusions")
    assert "every item" in said(read("from,to\n2025-01-03,2025-01-05\n", "exclusions"))


def test_an_in_stock_table_gives_stock_outs():
    reading = read("sku,date,in_stock\nA,2025-01-06,True\nA,2025-01-13,False\n", "exclusions")
    assert column(reading, "starts_on") == column(reading, "ends_on") == ["2025-01-13"]
    assert column(reading, "reason") == ["stock-out"]
    assert len(reading.withdrawn) == 1


def test_repeated_items_count_once_and_contradictions_not_at_all():
    reading = read("sku,unit_cost\nA,1\nA,1\nB,1\nB,2\n", "items")
    assert column(reading, "sku") == ["A"]
    assert list(reasons(reading)) == [4, 5]


def test_overrides_need_a_pin_and_may_never_expire():
    reading = read("sku,order_quantity,expires_on\nA,50,9999-12-31\nB,,\n", "overrides")
    assert column(reading, "expires_on") == ["2199-12-31"]
    assert "neither" in reasons(reading)[3]


def test_locations_that_look_alike_are_pointed_out():
    reading = read("sku,location\nA,North\nB,NORTH\n", "items")
    assert column(reading, "location") == ["North", "NORTH"]
    assert "'North' and 'NORTH'" in reading.log.warnings[0]


@pytest.mark.parametrize(
    ("good", "bad", "doubtful"),
    [(1, 5, False), (20, 6, True), (490, 10, False), (480, 10, True), (0, 1, True)],
)
def test_many_bad_rows_put_the_file_in_doubt(good, bad, doubtful):
    reading = read(HEADER + "A,2025-01-03,1\n" * good + "A,2025-01-03,?\n" * bad)
    assert reading.has_too_many_bad_rows == doubtful
