from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine.common.errors import RqError
from rq_engine.files.values.dates import date_readings
from rq_engine.files.values.numbers import number_readings
from tests.files.reading_helpers import HEADER, column, read, reasons, said


def quantities(*texts, separator=";", **options):
    rows = "".join(f'A,2025-01-03,"{text}"\n'.replace(",", separator, 2) for text in texts)
    return read(HEADER.replace(",", separator) + rows, **options)


def days(*texts, **options):
    return read(HEADER + "".join(f'A,"{text}",1\n' for text in texts), **options)


def test_codes_stay_as_they_are():
    skus = ["007", "7", "NA", "1E5", "A'; --", "null", "=1+1", "ยาพารา", "ab-1", "AB-1", "TOTAL"]
    assert column(read(HEADER + "".join(f"{s},2025-01-03,1\n" for s in skus)), "sku") == skus


@pytest.mark.parametrize("sku", ["1.23457E+12", "#REF!", "x" * 256, ""])
def test_a_spoiled_code_is_reported(sku):
    assert list(reasons(read(HEADER + f"{sku},2025-01-03,1\n"))) == [2]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[(t, 1234.5) for t in ("1,234.5", "1.234,5", "1\xa0234,5", "1'234.5", "1.2345e3")],
        *[(t, -3) for t in ("-3", "−3", "(3)", "3-", "-3.0")],
        *[(t, 12) for t in ("+12", "１２", "12 pcs", "12,00")],
        ("0,330", 0.33),
        (".5", 0.5),
        ("12,-", 12),
        ("1,234,567", 1234567),
        ("12,34,567", 1234567),
    ],
)
def test_numbers(text, value):
    assert column(quantities(text), "quantity") == [value]


@pytest.mark.parametrize(
    "text", ["about 5", "1.2.3", "1 2", "5%", "$5", "NaN", "n/a", "inf", "2e12"]
)
def test_what_is_no_quantity_is_reported_by_line(text):
    reading = quantities("1", text)
    assert column(reading, "quantity") == [1]
    assert list(reasons(reading)) == [3]


@given(st.integers(-(10**13), 10**13))
def test_formatted_numbers_read_back(cents):
    text = f"{cents / 100:,.2f}"
    assert number_readings(text) == {"point": cents / 100}
    assert number_readings(text.translate(str.maketrans(",.", ".,"))) == {"comma": cents / 100}


@pytest.mark.parametrize(("text", "separator"), [("1,234", ","), ("1,234", ";"), ("1.234", ";")])
def test_an_ambiguous_number_is_refused(text, separator):
    with pytest.raises(RqError, match=r"line 3\) is ambiguous.*--decimal"):
        quantities("5", text, separator=separator)


def test_an_ambiguous_number_is_settled_by_another_value_or_the_option():
    assert column(quantities("1,234", "2.5"), "quantity") == [1234, 2.5]
    assert column(quantities("1,234", "2,5"), "quantity") == [1.234, 2.5]
    assert column(quantities("1.234", separator=","), "quantity") == [1.234]
    assert column(quantities("1,234", decimal="point"), "quantity") == [1234]
    assert column(quantities("1,234", decimal="comma"), "quantity") == [1.234]
    assert "decimal point" in reasons(quantities("2,5", decimal="point"))[2]
    with pytest.raises(RqError, match=r"both '2\.5'.* and '2,5'"):
        quantities("1,234", "2.5", "2,5")


@pytest.mark.parametrize(
    "text",
    [
        "2025-03-14", "2025/3/14", "20250314", "14/03/2025", "3/14/25", "14.03.25", "14-Mar-25",
        "March 14th, 2025", "Fri, 14 Mar 2025", "14. März 2025", "14 de marzo de 2025",
        "2025年3月14日", "45730", "45730.75", "2025-03-14T23:59:59.999", "3/14/2025 11:59 PM",
        "14MAR2025:08:00:00", "14-MAR-25 08.30.00.000000 AM", "14/03/2025 08.30", "20250314083000",
        "Fri Mar 14 08:00:00 2025", "3/14/2025 8 AM", "2025. 3. 14. 오후 3:00:00", "14/03/2568",
        "2025-03-13 20:00:00 EST",
    ],
)  # fmt: skip
def test_dates(text):
    assert column(days(text), "demand_date") == ["2025-03-14"]


def test_months_and_weeks_are_dated_by_their_first_day():
    reading = days("2025-03", "03/2025", "Mar 2025", "Mar-25", "2025-W11")
    assert column(reading, "demand_date") == ["2025-03-01"] * 4 + ["2025-03-10"]


@pytest.mark.parametrize(
    "text", ["2025-02-30", "14 March", "soon", "12", "0025-03-14", "3025-03-14"]
)
def test_what_is_no_date_is_reported_by_line(text):
    assert list(reasons(days("2025-03-14", text))) == [3]


@given(
    st.dates(date(1970, 1, 1), date(2069, 12, 31)),
    st.sampled_from([("%d/%m/%Y", "dmy"), ("%m-%d-%y", "mdy"), ("%y.%m.%d", "ymd")]),
)
def test_formatted_dates_read_back(day, spelling):
    pattern, order = spelling
    assert date_readings(day.strftime(pattern))[order].date() == day


@pytest.mark.parametrize(
    "texts",
    [
        ["03/04/2025", "05/04/2025"],
        ["03/04/2025", "13/04/2025", "04/13/2025"],
        ["25/01/13", "25/01/20"],
    ],
)
def test_ambiguous_dates_are_refused(texts):
    with pytest.raises(RqError, match="--date-order"):
        days(*texts)


def test_ambiguous_dates_are_settled_by_another_value_or_the_option():
    assert column(days("03/04/2025", "13/04/2025"), "demand_date")[0] == "2025-04-03"
    assert column(days("03/04/2025", "04/13/2025"), "demand_date")[0] == "2025-03-04"
    assert column(days("03.04.2025"), "demand_date") == ["2025-04-03"]
    assert column(days("03/04/2025", date_order="mdy"), "demand_date") == ["2025-03-04"]
    assert column(days("25/01/13", date_order="ymd"), "demand_date") == ["2025-01-13"]
    assert "month first" in reasons(days("13/04/2025", date_order="mdy"))[2]
    orders = read("sku,ordered,received\nA,03/04/2025,13/04/2025\n", "lead_times")
    assert column(orders, "ordered_on") == ["2025-04-03"]


@pytest.mark.parametrize("other", ["2025-01-09T12:00:00Z", "9 Jan 2025"])
def test_zoned_timestamps_count_on_the_day_of_the_configured_zone(other):
    texts = ["2025-01-03T16:59:59Z", "2025-01-03T17:00:00Z", "2025-01-04 00:30:00+09:00", other]
    reading = days(*texts, timezone="Asia/Bangkok")
    assert column(reading, "demand_date")[:3] == ["2025-01-03", "2025-01-04", "2025-01-03"]
    assert column(reading, "second_of_day")[:3] == [86_399, 0, 81_000]


def test_a_timestamp_without_a_zone_keeps_its_day():
    reading = days("2025-01-03 23:30", timezone="Asia/Bangkok")
    assert column(reading, "demand_date") == ["2025-01-03"]


def test_targets_are_shares():
    reading = read("sku,target_fill_rate\nA,97.5%\nB,0.975\nC,97.5\n", "items")
    assert column(reading, "target_fill_rate") == [0.975, 0.975]
    assert "write 0.975" in reasons(reading)[4]
    assert column(read("sku,Fill rate (%)\nA,97.5\n", "items"), "target_fill_rate") == [0.975]


def test_prices_in_an_ignored_column_settle_the_decimal_mark():
    assert column(read("sku;date;qty;Preis\nA;2025-01-03;1.250;2,55\n"), "quantity") == [1250]
    assert column(read("sku;date;qty;Price\nA;2025-01-03;1.250;2.55\n"), "quantity") == [1.25]
    for text in ("sku;date;qty;Size\nA;2025-01-03;1.250;2,5\n", HEADER + "A,14.01.2025,1.250\n"):
        with pytest.raises(RqError, match="--decimal"):
            read(text)


def test_what_stands_for_no_receipt_is_an_open_order():
    blanks = ["open", "00.00.0000", "0", "1900-01-01", "01/01/1900", "9999-12-31", "NULL"]
    text = "sku,ordered,received\n" + "".join(f"A,2025-01-03,{blank}\n" for blank in blanks)
    assert column(read(text, "lead_times"), "received_on") == [None] * len(blanks)


def test_a_month_or_week_ends_on_its_last_day():
    reading = read("sku,from,to\nA,2024-01,2024-02\nB,2025-W11,2025-W11\n", "exclusions")
    assert column(reading, "starts_on") == ["2024-01-01", "2025-03-10"]
    assert column(reading, "ends_on") == ["2024-02-29", "2025-03-16"]


def test_an_accountants_item_list():
    reading = read(
        "sku,location,like_sku,Order cost ($),Lead time\nA,NA,NULL, $-  ,2 weeks\n", "items"
    )
    names = ("location", "like_sku", "ordering_cost", "lead_time_days")
    assert [column(reading, name) for name in names] == [["NA"], [None], [0], [14]]


def test_item_values():
    reading = read(
        "sku,Active,unit_cost,holding_cost_per_day,stockout,Lead time\n"
        "A,Yes,$1.50,0,Lost sales,7 days\nB,0,N/A,-1,BACKORDER,\nC,1,2,1e3,,3\n"
        "D,maybe,2,1,,3\nE,1,2,NaN,,3\n",
        "items",
    )
    assert column(reading, "is_active") == [True, False, True]
    assert column(reading, "unit_cost") == [1.5, None, 2]
    assert column(reading, "holding_cost_per_day") == [0, -1, 1000]
    assert column(reading, "stockout") == ["lost_sales", "backlog", None]
    assert column(reading, "lead_time_days") == [7, None, 3]
    assert "'N/A' counted as empty" in said(reading)
    assert reasons(reading) == {
        5: "Active 'maybe' is neither true nor false",
        6: "holding_cost_per_day 'NaN' is not a number",
    }
