"""Demand as it reaches the model, seen through the policies that a refresh publishes."""

from datetime import date, timedelta

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine.domain.issues import BadDataError
from rq_engine.history.demand import clean_demand
from rq_engine.history.window import make_window
from rq_engine.settings import Settings
from tests.shop import STEADY, YESTERDAY, day


def history(shop, sku="A"):
    row = shop.policy(sku)
    return row.history_days, pytest.approx(row.mean_demand_per_day)


def test_a_window_of_seven_days_has_seven_days(shop):
    shop.item("A", [1] * 30)
    shop.refresh(history_days=7)
    assert history(shop) == (7, 1)


def test_days_without_a_row_are_zeros(shop):
    shop.item("A", {100: 1, 20: 10, 11: 10, 0: 10})
    shop.refresh(history_days=30)
    assert history(shop) == (30, 1)


def test_history_starts_at_the_first_sale(shop):
    shop.item("A", {39: 60, 0: 20})
    shop.add("demand_history", {"sku": "A", "demand_date": day(400), "quantity": 0})
    for cancelled_at_once in (8, -8):
        shop.demand("A", {370: cancelled_at_once})
    shop.refresh()
    assert history(shop) == (40, 2)


def test_identical_rows_both_count(shop):
    shop.item("A", [3] * 10)
    shop.demand("A", [3] * 10)
    shop.refresh()
    assert history(shop) == (10, 6)


def test_cancellations_and_returns(shop):
    shop.item("same-day", {9: 10, 5: 74215, 0: 10})
    shop.demand("same-day", {5: -74215})
    shop.item("later", {9: 10, 5: 5000, 3: -5000, 0: 10})
    shop.item("returned", {9: 10, 5: -2, 0: 10})
    shop.refresh()
    assert [history(shop, sku) for sku in ("same-day", "later", "returned")] == [(10, 2)] * 3
    assert "5,000" in shop.issues("later")["cancellation"]
    assert str(day(5)) in shop.issues("returned")["return"]


def test_excluded_days_are_not_zeros(shop):
    shop.item("stock-out", [10] * 20 + [0] * 10)
    shop.item("promotion", [5, 5, 500, 5])
    shop.add(
        "demand_exclusions",
        {"sku": "stock-out", "starts_on": day(9), "ends_on": day(0)},
        {"sku": "promotion", "starts_on": day(1), "ends_on": day(1)},
    )
    shop.refresh()
    assert history(shop, "stock-out") == (20, 10)
    assert history(shop, "promotion") == (3, 5)


def test_an_exclusion_without_a_sku_covers_every_item_of_its_location(shop):
    for location in ("north", "south"):
        shop.item("A", [2, 2, 8, 2], location)
    shop.add(
        "demand_exclusions",
        {"sku": None, "location": "north", "starts_on": day(1), "ends_on": day(1)},
        {"sku": "A", "location": "", "starts_on": day(0), "ends_on": day(3)},
    )
    shop.refresh()
    assert shop.policy("A", "north").mean_demand_per_day == 2
    assert shop.policy("A", "south").mean_demand_per_day == 3.5
    assert shop.query("SELECT * FROM open_data_issues WHERE code = 'bad_exclusion'")


def test_an_outlier_is_kept_and_flagged_unless_capped(shop):
    shop.item("A", [5] * 49 + [500])
    shop.refresh()
    assert history(shop) == (50, (49 * 5 + 500) / 50)
    assert "outlier" in shop.policy("A").flags.split(",")
    shop.refresh(cap_outliers=True)
    assert history(shop) == (50, (49 * 5 + 50) / 50)
    assert "outlier_capped" in shop.issues("A")


def test_fractional_and_huge_volumes_keep_their_mean(shop):
    shop.item("A", [0.33] * 60)
    shop.item("fuel", [340_000, 360_000] * 30, lead_time_days=90)
    shop.refresh()
    assert history(shop) == (60, 0.33)
    assert shop.policy("A").lead_time_demand_mean_units == pytest.approx(0.99)
    assert shop.policy("fuel").lead_time_demand_mean_units == pytest.approx(90 * 350_000)
    assert shop.policy("fuel").reorder_point == pytest.approx(90 * 350_000, rel=0.05)


def test_monthly_totals_need_the_monthly_period(shop):
    shop.item("A", [], lead_time_days=45)
    months = [date(2024, month, 1) for month in range(1, 13)]
    shop.add("demand_history", *({"sku": "A", "demand_date": m, "quantity": 61} for m in months))
    with pytest.raises(BadDataError, match='period = "month"'):
        shop.refresh()
    shop.refresh(period="month", history_days=366)
    assert history(shop) == (365, 61 * 12 / 365.25)


def test_weeks_that_the_window_cuts_are_left_out_and_results_stay_per_day(shop):
    wednesday = date(2024, 7, 3)
    days = [wednesday - timedelta(back) for back in range(100)]
    shop.item("A", [], lead_time_days=14)
    shop.add("demand_history", *({"sku": "A", "demand_date": d, "quantity": 3} for d in days))
    shop.refresh(period="week", history_days=70)
    row = shop.policy("A")
    assert history(shop) == (63, 3)
    assert row.lead_time_demand_mean_units == pytest.approx(42)
    assert row.expected_holding_cost_per_day == pytest.approx(0.02 * row.expected_on_hand_units)
    assert row.cycle_length_days == pytest.approx(row.order_quantity / 3, rel=0.05)


def test_rows_after_as_of_are_not_used(shop):
    shop.item("A", {-5: 900, -1: 900, **dict.fromkeys(range(5), 7), 5: 1, 6: 1})
    assert shop.refresh(as_of=day(5)).as_of == day(5)
    assert history(shop) == (2, 1)
    assert shop.refresh().as_of == YESTERDAY
    assert history(shop) == (7, 37 / 7)


def test_an_item_that_stopped_selling_is_not_passed_off_as_fresh(shop):
    shop.item("A", {40: 5, 35: 5})
    shop.item("B")
    shop.item("never", [])
    first = shop.refresh()
    assert shop.policy("never") is None
    assert "like_sku" in shop.issues("never")["no_demand"]
    shop.refresh(history_days=30)
    old = shop.policy("A")
    assert (old.is_stale, old.run_id) == (True, first.run_id)
    assert "stale" in old.flags.split(",")
    assert "is_active" in shop.issues("A")["no_demand"]


def test_an_empty_quantity_is_reported_and_the_rest_counts(shop):
    shop.item("A", [2] * 10)
    shop.execute(f"INSERT INTO demand_history (sku, demand_date) VALUES ('A', '{day(0)}')")
    shop.demand("A", {4: 1e13})
    shop.refresh()
    assert history(shop) == (10, 2)
    assert str(day(0)) in shop.issues("A")["bad_quantity"]
    assert str(day(4)) in shop.issues("A")["bad_quantity"]


def test_locations_are_items_of_their_own(shop):
    shop.item("A", STEADY, "north")
    shop.item("A", [10 * each for each in STEADY], "south")
    shop.refresh(batch_size=1)
    assert shop.policy("A", "north").mean_demand_per_day == pytest.approx(5.5)
    assert shop.policy("A", "south").mean_demand_per_day == pytest.approx(55)


@given(st.lists(st.integers(-20, 20), min_size=1, max_size=40))
def test_cleaning_leaves_no_negative_and_invents_no_demand(quantities):
    window = make_window(YESTERDAY, len(quantities), "day", [], YESTERDAY)
    days = pd.date_range(end=YESTERDAY, periods=len(quantities))
    rows = pd.DataFrame({"item": 0, "demand_date": days, "quantity": np.array(quantities, float)})
    key = ("A", "")
    series = clean_demand([key], rows, {key}, [], window, Settings())[key]
    assert (series.demand >= 0).all()
    assert (series.demand <= np.maximum(quantities, 0)).all()
    assert series.demand.sum() >= sum(quantities)
    assert bool({"return", "cancellation"} & {i.code for i in series.issues}) == (
        min(quantities) < 0
    )
