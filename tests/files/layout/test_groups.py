"""Totals, headings, further lines and headers of two rows."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.files.reading_helpers import (
    column,
    demand,
    hinted,
    lines,
    read,
    reasons,
    refusal,
    said,
    sold,
    table,
)

DAY = "2025-03-14"


@settings(max_examples=25)
@given(
    st.lists(st.lists(st.integers(1, 30), min_size=2, max_size=4), min_size=1, max_size=4),
    st.sampled_from([None, ",", "{item},", "{item} Total,", ",{day}", "Total,{day}"]),
    st.sampled_from([None, ",", "Total,"]),
)
def test_filling_down_never_counts_a_total(groups, subtotal, grand_total):
    rows, expected = ["Item,Date,Qty"], {}
    for number, quantities in enumerate(groups):
        item, expected[f"A{number}"] = f"A{number}", sum(quantities)
        days = [f"2025-0{number + 1}-1{n}" for n in range(len(quantities))]
        rows += [f"{'' if n else item},{days[n]},{each}" for n, each in enumerate(quantities)]
        if subtotal:
            rows.append(f"{subtotal.format(item=item, day=days[-1])},{sum(quantities)}")
    if grand_total:
        rows.append(f"{grand_total},{sum(expected.values())}")
    assert sold(read("\n".join(rows), fill_down=True)) == expected


@pytest.mark.parametrize(
    "text",
    [
        f"Item,Date,Qty / A,,7 / ,{DAY},3 / ,{DAY},4 / B,,5 / ,{DAY},5",
        f"Item,Date,Qty / ,,12 / A,{DAY},7 / B,{DAY},5",
        f"Item,Date,Qty / A,{DAY},3 / ,,4 / ,,7 / B,{DAY},1 / ,,4 / ,,5 / ,,12",
        f"Item,Date,Qty / A,{DAY},1 / ,,1 / ,,2 / ,,3 / B,{DAY},4 / ,,1 / ,,12",
        f"Item,Date,Name,Qty / A,{DAY},Ann,3 / ,{DAY},Bo,4 / B,{DAY},Bo,5",
        f"Item,Date,Status,Qty / A,{DAY},Paid,7 / A,{DAY},Void,1 / B,,,9 / B,{DAY},Paid,5",
        "Item,2025-03-13,2025-03-14 / A,3,4 / B,0,5 / ,3,9",
    ],
)
def test_grouped_reports(text):
    assert sold(read(lines(text), fill_down=True)) == {"A": 7, "B": 5}


def test_totals_add_up_with_a_decimal_comma_too():
    text = lines(f"Artikel;Datum;Menge / A;{DAY};1.250 / B;{DAY};900,5 / ;;2.150,5")
    assert sold(read(text, fill_down=True)) == {"A": 1250, "B": 900.5}


def test_the_hint_to_fill_down_is_given_where_it_is_right():
    grouped = lines(f"Item,Name,Date,Qty / A,Mug,{DAY},1 / ,,2025-03-15,2 / ,,2025-03-16,4")
    assert "--fill-down" in said(read(grouped))
    assert sold(read(grouped, fill_down=True)) == {"A": 7}
    gaps = lines(f"Item,Date,Qty / A,{DAY},1 / A,{DAY},1 / ,{DAY},5 / ,{DAY},9")
    assert "--fill-down" not in said(read(gaps))


def test_a_name_that_is_the_customers_can_be_ruled_out():
    text = lines(f"Item,Date,Name,Qty / A,{DAY},Ann,3 / ,{DAY},Bo,4")
    ignore = hinted(said(read(text, fill_down=True)), "--ignore")
    assert sold(read(text, fill_down=True, **ignore)) == {"A": 7}


@pytest.mark.parametrize(
    ("headings", "items"),
    [
        (["Item: A1", "Artikel: B2"], ["A1", "B2"]),
        (["[A1] Mug", "B2 - Large jug"], ["A1", "B2"]),
        (["A1 (red)", "A1 (blue)"], ["A1 (red)", "A1 (blue)"]),
        (["Mug (large)", "Mug (large) (continued)"], ["Mug (large)"] * 2),
    ],
)
def test_headings(headings, items):
    rows = "".join(f"{heading},,\n,{DAY},1\n" for heading in headings)
    assert column(read(",Date,Qty\nInventory,,\n" + rows), "sku") == items


def test_a_row_after_the_total_of_its_group_has_no_item():
    reading = read(lines(f",Date,Qty / A1,, / ,{DAY},1 / Total for A1,,1 / ,{DAY},9"))
    assert table(reading, "sku", "quantity") == [("A1", 1)]
    assert list(reasons(reading)) == [5]


def test_headings_are_not_taken_for_items_beside_a_column_that_may_hold_them():
    text = lines(f",Date,Product sold,Qty / Acme Ltd,,, / ,{DAY},A1,1")
    assert "--column sku=HEADER" in refusal(text)
    assert sold(read(text, columns={"sku": "Product sold"})) == {"A1": 1}
    assert sold(read(text, columns={"sku": ""})) == {"Acme Ltd": 1}


def test_days_as_headings():
    text = lines("Item,Qty / 2025-03-13, / Bun,2 / Total,2 / 2025-03-14, / Bun,3")
    assert demand(read(text)) == [("Bun", "2025-03-13", 2), ("Bun", DAY, 3)]


def test_a_line_with_another_separator_is_bad_and_no_heading():
    assert list(reasons(read(f"No,Item,Date,Qty\n1,A,{DAY},1\n2;A;{DAY};1\n"))) == [3]


@pytest.mark.parametrize(
    "text",
    [
        ",2025,,2026 / Item,Nov,Dec,Jan / A,1,2,3",
        "Item,Name,Nov,Dez,Jän / ,,2025,2025,2026 / A,Mug,1,2,3",
        "Item,2025,2025,2026 / Month,11,12,1 / A,1,2,3",
        "Item,Nov 2025,,Dec 2025,,Jan 2026, / ,Value,Qty,Value,Qty,Value,Qty / A,9,1,18,2,27,3",
        ",2025,,,2026, / Item,Nov,Dec,Total,Jan,Total / A,1,2,3,3,3",
    ],
)
def test_headers_of_two_rows(text):
    expected = [("A", "2025-11-01", 1), ("A", "2025-12-01", 2), ("A", "2026-01-01", 3)]
    assert demand(read(lines(text))) == expected


def test_numbers_under_a_year_are_not_guessed_to_be_weeks_or_months():
    assert "whole dates" in refusal(lines("Item,2025,2025 / ,1,2 / A,6,2"))


@pytest.mark.parametrize(
    "text",
    [
        "Date,Mug,Jug,Pottery,Bun / 2025-03-13,31,40,71,5 / 2025-03-14,27,35,62,9"
        " / 2025-03-15,20,60,80,1",
        "Item,2025-03-13,2025-03-14,2025-03-15 / Mug,31,27,20 / Jug,40,35,60 / Bun,5,9,1"
        " / Kaikki,76,71,81",
        "Item,2025-03-13,2025-03-14,2025-03-15,Mar 2025 / Mug,31,27,20,78 / Jug,40,35,60,135"
        " / Bun,5,9,1,15",
    ],
)
def test_sums_in_a_wide_table_are_found_by_their_values(text):
    assert sold(read(lines(text))) == {"Mug": 78, "Jug": 135, "Bun": 15}


def test_an_item_that_happens_to_equal_a_sum_stays():
    steady = "Date,A1,B2,C3\n" + "".join(
        f"2025-03-{n},{n},{2 * n},{3 * n}\n" for n in range(10, 30)
    )
    assert set(sold(read(steady))) == {"A1", "B2", "C3"}
    text = lines(f"Date,Bun,Tea,Cake,Pie / {DAY},1,2,7,4")
    assert set(sold(read(text, **hinted(said(read(text)), "--ignore")))) == {"Bun", "Tea", "Pie"}


def test_the_hints_for_wide_tables_are_given_where_they_are_right():
    staffed = lines(f"Date,A1,B2,Clerk / {DAY},1,2,Ann")
    told = hinted(refusal(staffed).split("HEADER")[1], "--column")
    assert sold(read(staffed, **told)) == {"A1": 1, "B2": 2}
    assert "each column is an item" not in refusal(lines(f"Date,Ref,Moved / {DAY},A,1"))
    assert "quantity=1" not in refusal(lines(f"Date,Item,Moved / {DAY},A,7"))
    measures = lines(f"Item,Measure,{DAY} / A,Revenue,90 / A,Units,9")
    assert sold(read(measures, **hinted(said(read(measures)), "--where"))) == {"A": 9}


def test_constants():
    text = lines("SKU,Colour / A,red")
    columns = {
        "pack_size": "1.5",
        "review": "continuous",
        "supplier": "Acme",
        "category": "'Color'",
    }
    reading = read(text, "items", columns=columns)
    assert table(reading, *columns) == [(1.5, "continuous", "Acme", "Color")]
    assert len(reading.log.warnings) == 1
    assert sold(read(f"Date,Qty\n{DAY},3\n", columns={"sku": "A1"})) == {"A1": 3}
    for mistake in ({"category": "Color"}, {"supplier": "Vendor"}, {"pack_size": "Case"}):
        assert "no header" in refusal(text, "items", columns=mistake)
    assert "no header" in refusal(f"Date,Qty,Ref\n{DAY},3,A\n", columns={"sku": "Thing"})
    assert "Did you mean 'Colour'" in refusal(text, "items", ignore=("Color",))
