"""Excluded days keep their place in the calendar."""

from datetime import date, timedelta

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine.history.demand import clean_demand
from rq_engine.history.exclusions import status_of
from rq_engine.history.window import make_window
from rq_engine.model import Status
from rq_engine.settings import Settings
from tests.shop import day

MODELS = ["paper", "adaptive"]
TERMS = {"lead_time_days": 7.0, "target_fill_rate": 0.97, "shortage_cost": None}
YEAR = range(364)
SUNDAY = date(2024, 6, 30)


def policy(shop, sku):
    row = shop.policy(sku)
    return row.reorder_point, row.order_quantity


def exclude(shop, sku, days, **more):
    rows = ({"sku": sku, "starts_on": each, "ends_on": each, **more} for each in days)
    shop.add("demand_exclusions", *rows)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(("period", "closed"), [("day", (5, 6)), ("week", (6,))])
def test_listing_a_closure_that_recurs_changes_nothing(sqlite_shop, model, period, closed):
    shop, sales = sqlite_shop, np.random.default_rng(0).poisson(14, len(YEAR))
    for sku in ("listed", "unlisted"):
        shop.item(sku, {n: sales[n] for n in YEAR if day(n).weekday() not in closed}, **TERMS)
    exclude(shop, "listed", [day(n) for n in YEAR if day(n).weekday() in closed])
    shop.refresh(model=model, period=period)
    assert policy(shop, "listed") == policy(shop, "unlisted")
    assert "recurs" in shop.issues("listed")["excluded"]


@pytest.mark.parametrize("model", MODELS)
def test_monthly_totals_are_scaled_by_their_days_on_sale(sqlite_shop, model):
    shop, months = sqlite_shop, [date(2024, month, 1) for month in range(1, 13)]
    shop.item("A", [], **TERMS | {"lead_time_days": 60.0})
    for month in months:
        on_sale = pd.Timestamp(month).days_in_month - 2
        shop.add("demand_history", {"sku": "A", "demand_date": month, "quantity": 10 * on_sale})
        exclude(shop, "A", [month + timedelta(9), month + timedelta(10)])
    shop.refresh(model=model, period="month", history_days=366)
    assert shop.policy("A").mean_demand_per_day == pytest.approx(10, rel=0.005)
    assert shop.policy("A").reorder_point > 600


def test_an_excluded_day_does_not_shift_the_weekdays(sqlite_shop):
    shop, mondays = sqlite_shop, {n: 100 for n in YEAR if day(n).weekday() == 0}
    for sku in ("whole", "holed"):
        shop.item(sku, mondays, **TERMS | {"lead_time_days": 13.0})
    exclude(shop, "holed", [day(min(mondays) + 17)])
    shop.refresh(model="adaptive")
    assert shop.policy("holed").reorder_point == pytest.approx(
        shop.policy("whole").reorder_point, rel=0.02
    )
    assert shop.policy("holed").reorder_point < 230


def series_of(sales, spans, period="day", days=70):
    """`sales` is {days before SUNDAY: units}; `spans` are (first, last, reason), counted alike."""
    dates = [SUNDAY - timedelta(back) for back in sales]
    window = make_window(max(dates), days, period, dates, SUNDAY + timedelta(30))
    rows = pd.DataFrame(
        {"item": 0, "demand_date": pd.to_datetime(dates), "quantity": list(sales.values())}
    )
    rules = pd.DataFrame(list(spans), columns=["starts_on", "ends_on", "reason"])
    for column in ("starts_on", "ends_on"):
        rules[column] = pd.Timestamp(SUNDAY) - pd.to_timedelta(rules[column], "D")
    key, rules = ("A", ""), rules.assign(sku=None, location="")
    return clean_demand([key], rows, {key}, [rules], window, Settings())[key].dated


def test_a_week_is_scaled_by_its_open_days():
    sales = {back: 6.0 * (back % 7 > 0) for back in range(70)}
    sundays = [(back, back, "closed") for back in range(0, 70, 7)]
    series = series_of(sales, [*sundays, (3, 2, "stock-out")], "week")
    assert series.units.tolist() == [36] * 10
    assert series.observed_share[-2:] == pytest.approx([1, 4 / 6])
    assert series.mask[-2:].tolist() == [Status.CLOSED, Status.OUT_OF_STOCK]
    assert series.next_day == SUNDAY + timedelta(1)


@pytest.mark.parametrize(
    ("sells", "weeks", "reason"),
    [(0, range(10), "out of stock"), (5, range(10), None), (0, [1, 2, 3], None)],
)
def test_other_exclusions_of_a_weekday_are_no_closure(sells, weeks, reason):
    sales = {back: 5.0 if back % 7 else sells for back in range(70)}
    series = series_of(sales, [(7 * week, 7 * week, reason) for week in weeks])
    assert (series.observed_share == 0).sum() == len(weeks)


def test_weekends_within_a_long_stock_out_are_unobserved_too():
    sales = {back: 5.0 * (back % 7 > 0 and not 20 <= back <= 40) for back in range(70)}
    sundays = [(back, back, None) for back in range(0, 70, 7)]
    series = series_of(sales, [*sundays, (40, 20, None)])
    assert (series.observed_share == 0).sum() == 21


@pytest.mark.parametrize(
    ("total", "span", "share", "units"),
    [
        (50, (11, 10, "stock-out"), 5 / 7, 70),
        (50, (11, 10, None), 5 / 7, 70),
        (50, (11, 10, "promotion"), 0, 50),
        (900, (11, 10, None), 0, 900),
        (0, (13, 13, None), 0, 0),
    ],
)
def test_what_an_exclusion_does_to_a_weekly_total(total, span, share, units):
    series = series_of(dict.fromkeys(range(6, 70, 7), 70.0) | {13: total}, [span], "week")
    assert (series.observed_share[-2], series.units[-2]) == pytest.approx((share, units))


@given(st.sets(st.integers(0, 69), max_size=30), st.sampled_from(["day", "week"]))
def test_steady_demand_stays_steady_whatever_is_out_of_stock(days, period):
    sales = {back: 4.0 * (back not in days) for back in range(70)}
    series = series_of(sales, [(back, back, "stock-out") for back in days], period)
    length = 70 // len(series)
    assert set(series.units[series.observed_share > 0]) == {4 * length}
    assert series.observed_share.sum() * length == pytest.approx(70 - len(days))


def test_reasons_are_recognised():
    reasons = ["Out of stock", "Xmas PROMO", "Bank holiday", "Stocktake: closed", "fire", None]
    assert [status_of(reason).name for reason in reasons] == [
        *("OUT_OF_STOCK", "PROMOTED", "CLOSED", "CLOSED", "EXCLUDED", "EXCLUDED")
    ]


def test_weeks_named_by_their_date_are_no_closure():
    totals = {back: 70.0 * (not 20 <= back <= 48) for back in range(6, 70, 7)}
    series = series_of(totals, [(back, back, None) for back in range(20, 49, 7)], "week")
    assert series.observed_share.tolist() == [1, 1, 1, 0, 0, 0, 0, 0, 1, 1]


def test_a_stock_out_stays_one_on_a_day_that_is_closed_too():
    series = series_of({0: 5.0, 9: 5.0}, [(5, 3, "stock-out"), (4, 4, "closed")])
    assert series.mask[-5] == Status.OUT_OF_STOCK


def test_an_excluded_sale_is_no_outlier(sqlite_shop):
    sqlite_shop.item("A", [5] * 49 + [500])
    exclude(sqlite_shop, "A", [day(0)])
    sqlite_shop.refresh()
    assert "outlier" not in sqlite_shop.issues("A")
