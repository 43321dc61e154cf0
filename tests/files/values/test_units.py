import pytest

from tests.files.reading_helpers import column, lines, read, refusal


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("SKU,lead_time_weeks / A,2", 14),
        ("SKU,Lieferzeit in Wochen / A,2", 14),
        ("SKU,Délai (mois) / A,12", 365),
        ("SKU,Lead time (working days) / A,10", 14),
        ("SKU,Lead time [hrs] / A,48", 2),
        ("SKU,LeadTimeWks / A,3 days", 3),
        ("SKU,Lead time / A,1 year", 365),
        ("SKU,Lead time / No.,wks / A,2", 14),
        ("SKU,Lead time / ---,--- / ,in weeks / A,2", 14),
        ("SKU,Lead time,Lead time unit / A,2,Weeks", 14),
        ("SKU,Lead time,Unit / A,2,each", 2),
        ("SKU,Lead time (days),Lead time (weeks) / A,10,1", 10),
    ],
)
def test_lead_times(text, days):
    assert column(read(lines(text), "items"), "lead_time_days") == [pytest.approx(days)]


@pytest.mark.parametrize(
    ("name", "header", "value"),
    [
        ("holding_cost_per_day", "Holding cost (EUR/year)", 2),
        ("holding_cost_per_day", "Lagerkosten p.a.", 2),
        ("expected_daily_demand", "Monthly usage", 24),
        ("expected_daily_demand", "Daily demand (last 12 months)", 730),
        ("unit_cost", "Price per 100", 7.3),
        ("unit_cost", "Cost this year", 730),
    ],
)
def test_rates(name, header, value):
    reading = read(f"SKU,{header}\nA,730\n", "items", columns={name: header})
    assert column(reading, name) == [pytest.approx(value)]


@pytest.mark.parametrize("header", ["Holding % a year", "Weekly or monthly holding"])
def test_a_unit_that_cannot_be_converted_is_refused(header):
    columns = {"holding_cost_per_day": header}
    assert header in refusal(f"SKU,{header}\nA,25\n", "items", columns=columns)


def test_a_shelf_life_is_taken_only_with_its_unit():
    assert "shelf_life_days" not in read("SKU,Shelf life\nA,24\n", "items").rows
    assert column(read("SKU,Shelf life (months)\nA,24\n", "items"), "shelf_life_days") == [730]
