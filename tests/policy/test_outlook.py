"""Seasons, promotions and forecasts, from the tables to the published policies."""

import numpy as np
import pytest

from tests.shop import day

TERMS = {"lead_time_days": 7.0, "target_fill_rate": 0.97, "shortage_cost": None}


def sales(seed, days=365, peak=None, level=10, off=1):
    """Poisson; three times as much in the 56 days of each year that start `peak` days from now."""
    means = np.full(days, float(level))
    if peak is not None:
        means *= np.where((np.arange(-days, 0) - peak) % 365 < 56, 3, off)
    return np.random.default_rng(seed).poisson(means).tolist()


def planned(shop, sku, location=""):
    return shop.policy(sku, location).forecast_demand_per_day


def forecast(shop, first, last, **columns):
    """`first` and `last` count from the first day after the history."""
    span = {"starts_on": day(-1 - first), "ends_on": day(-1 - last)}
    shop.add("demand_forecasts", span | columns)


def test_the_reorder_point_rises_before_a_peak_and_falls_before_its_end(sqlite_shop):
    shop, peaks = sqlite_shop, {"far": 100, "near": 3, "within": -20, "ending": -53}
    for seed, (sku, peak) in enumerate(peaks.items()):
        shop.item(sku, sales(seed, 900, peak), **TERMS)
    shop.refresh(model="adaptive")
    far, near, within, ending = (shop.policy(sku) for sku in peaks)
    assert far.reorder_point == pytest.approx(75, abs=12)
    assert near.reorder_point > 1.8 * far.reorder_point
    assert within.forecast_demand_per_day == pytest.approx(30, rel=0.15)
    assert ending.reorder_point < 0.7 * within.reorder_point
    assert "seasonal" in near.flags.split(",")
    assert not ending.needs_review
    shop.refresh(model="adaptive", season_history_days=0)
    assert planned(shop, "near") < 13


def test_a_new_item_gets_its_categorys_season_in_any_batch_or_run(shop):
    for seed in range(6):
        shop.item(f"toy{seed}", sales(seed, 800, -7, 4), category="toys", **TERMS)
        shop.item(f"bolt{seed}", sales(seed + 9, 800, level=4), category="bolts", **TERMS)
    for sku, category in (("new toy", "toys"), ("new bolt", "bolts")):
        shop.item(sku, [], category=category, expected_daily_demand=10, **TERMS)
    shop.refresh(model="adaptive")
    assert planned(shop, "new toy") == pytest.approx(10 * 3 / (1 + 2 * 56 / 365), rel=0.15)
    assert planned(shop, "new bolt") == pytest.approx(10, rel=0.15)
    whole = shop.figures()
    shop.refresh(model="adaptive", batch_size=5)
    assert shop.figures().equals(whole)
    shop.execute("DELETE FROM demand_history WHERE sku LIKE 'toy%'")
    shop.refresh("new_skus", skus=("new toy",), model="adaptive")
    assert shop.figures().equals(whole)


def test_an_item_out_of_season_is_not_dormant(sqlite_shop):
    shop = sqlite_shop
    shop.item("steady", sales(0), **TERMS)
    for seed, (sku, peak) in enumerate((("soon", 3), ("later", 120))):
        shop.item(sku, sales(seed, 1095, peak, off=0), **TERMS)
    shop.refresh(model="adaptive")
    soon, later = shop.policy("soon"), shop.policy("later")
    assert "off_season" in soon.flags.split(",")
    assert soon.reorder_point > 100 > 30 > later.reorder_point >= 0


def test_a_forecast_holds_for_its_span_only(sqlite_shop):
    shop = sqlite_shop
    for sku in ("plain", "doubled", "later", "past", "total", "grouped"):
        shop.item(sku, sales(0), category=sku, **TERMS)
    forecast(shop, 0, 29, sku="doubled", factor=2)
    forecast(shop, 60, 89, sku="later", factor=2)
    forecast(shop, -30, -1, sku="past", factor=2)
    forecast(shop, -10, 49, sku="total", quantity=3_000)
    forecast(shop, 0, 29, category="grouped", factor=0.5)
    shop.refresh(model="adaptive")
    usual = shop.policy("plain").lead_time_demand_mean_units
    for sku, factor in {"doubled": 2, "later": 1, "past": 1, "grouped": 0.5}.items():
        found = shop.policy(sku).lead_time_demand_mean_units
        assert found == pytest.approx(factor * usual, rel=0.04), sku
    total = shop.policy("total")
    assert total.forecast_demand_per_day == pytest.approx(50, rel=0.01)
    assert 380 < total.reorder_point < 600
    assert "forecast" in total.flags.split(",")
    shop.refresh()
    assert planned(shop, "doubled") == planned(shop, "plain")
    assert "adaptive" in shop.issues()["forecasts_ignored"]


def test_a_total_for_several_items_is_divided_by_their_sales(sqlite_shop):
    shop = sqlite_shop
    for sku, location, level in (("A", "", 5), ("B", "", 15), ("C", "north", 2), ("C", "south", 6)):
        shop.item(sku, [level] * 100, location, category="tea" if sku < "C" else None, **TERMS)
    forecast(shop, 0, 29, category="tea", quantity=1_200)
    forecast(shop, 0, 29, sku="C", quantity=120)
    shop.refresh(model="adaptive", batch_size=1)
    found = [planned(shop, *key) for key in ("A", "B", ("C", "north"), ("C", "south"))]
    assert found == pytest.approx([10, 30, 1, 3], rel=0.01)


def test_a_forecast_stocks_an_item_that_has_no_sales(sqlite_shop):
    shop = sqlite_shop
    shop.item("steady", sales(0), **TERMS)
    shop.item("new", [], **TERMS)
    shop.item("dormant", sales(1, 60) + [0] * 300, **TERMS)
    for sku in ("new", "dormant"):
        forecast(shop, 0, 29, sku=sku, quantity=600)
    shop.refresh(model="adaptive")
    assert [planned(shop, sku) for sku in ("new", "dormant")] == pytest.approx([20, 20], rel=0.01)


def test_what_is_wrong_with_a_forecast_is_said(shop):
    for sku in "ABC":
        shop.item(sku, [10] * 60, category="tea", **TERMS)
    forecast(shop, 0, 59, sku="A", factor=3, reason="season")
    forecast(shop, 0, 29, sku="A", factor=2, reason="fair")
    forecast(shop, 0, 29, sku="B", factor=2, quantity=5)
    forecast(shop, 29, 0, sku="C", factor=2)
    forecast(shop, 0, 29, sku="nobody", factor=2)
    forecast(shop, 0, 29, category="teas", factor=2)
    forecast(shop, 0, 29, factor=2)
    shop.refresh(model="adaptive")
    assert [planned(shop, sku) for sku in "ABC"] == pytest.approx([20, 10, 10], rel=0.01)
    assert "(fair) is used" in shop.issues("A")["overlapping_forecasts"]
    assert "not both" in shop.issues("B")["bad_forecast"]
    assert "backwards" in shop.issues("C")["bad_forecast"]
    assert "neither a sku nor a category" in shop.issues()["bad_forecast"]
    assert "nobody" in shop.issues()["unknown_forecast"]
    assert "Did you mean 'tea'" in shop.issues()["unknown_forecast"]


def test_marked_promotions_are_no_level_and_foretell_the_next(sqlite_shop):
    shop, demand = sqlite_shop, np.array(sales(0))
    demand[100:114] *= 4
    demand[-21:] *= 4
    spans = {"over": [(264, 251), (20, 0)], "again": [(264, 251), (20, 0), (-1, -21)]}
    for sku, marks in spans.items():
        shop.item(sku, demand.tolist(), **TERMS)
        rows = ({"starts_on": day(first), "ends_on": day(last)} for first, last in marks)
        shop.add("demand_exclusions", *(row | {"sku": sku, "reason": "Promo"} for row in rows))
    shop.refresh(model="adaptive")
    assert [planned(shop, sku) for sku in spans] == pytest.approx([10, 40], rel=0.08)


def with_peaks(seed, starts, days):
    """Three years of 10 a day, and 40 on so many `days` from each of `starts`."""
    ages = np.arange(-1095, 0)[:, None] - starts
    is_peak = ((ages >= 0) & (ages < days)).any(axis=1)
    return np.random.default_rng(seed).poisson(10 + 30 * is_peak).tolist()


@pytest.mark.parametrize(
    ("starts", "days", "right", "reorder_point"),
    [
        pytest.param([-1093, -736, -351, -1], 14, 40, 400, id="before Easter"),
        pytest.param([-1096, -742, -387, -33], 30, 10, 75, id="after Ramadan"),
    ],
)
def test_a_moving_holiday_counts_once_however_it_is_entered(
    sqlite_shop, starts, days, right, reorder_point
):
    shop, skus = sqlite_shop, ["once", "yearly", "promoted", "total", "egg", "hen"]
    for seed, sku in enumerate(skus):
        category = "farm" if sku in ("egg", "hen") else None
        shop.item(sku, with_peaks(seed, starts, days), category=category, **TERMS)
    *past, latest = ((start, start + days - 1) for start in starts)
    for first, last in past:
        forecast(shop, first, last, sku="yearly", factor=4)
        span = {"starts_on": day(-1 - first), "ends_on": day(-1 - last)}
        shop.add("demand_exclusions", span | {"sku": "promoted", "reason": "promotion"})
    for sku in skus[:3]:
        forecast(shop, *latest, sku=sku, factor=4)
    forecast(shop, *latest, sku="total", quantity=40 * days)
    forecast(shop, *latest, category="farm", factor=4)
    shop.refresh(model="adaptive")
    for sku in skus:
        assert planned(shop, sku) == pytest.approx(right, rel=0.15), sku
        assert shop.policy(sku).reorder_point == pytest.approx(reorder_point, rel=0.15), sku
        assert not shop.policy(sku).needs_review, sku


def test_a_factor_or_a_promotion_scales_a_calendar_peak_once(sqlite_shop):
    shop, starts = sqlite_shop, [-1100, -735, -370, -5]
    for seed, sku in enumerate(("plain", "scaled", "promoted")):
        demand = np.array(with_peaks(seed, starts, 40))
        demand[-365:-351] *= 1 + (sku == "promoted")
        shop.item(sku, demand.tolist(), **TERMS)
    forecast(shop, -5, 34, sku="scaled", factor=1.2)
    for first in (364, -1):
        span = {"starts_on": day(first), "ends_on": day(first - 13)}
        shop.add("demand_exclusions", span | {"sku": "promoted", "reason": "promotion"})
    shop.refresh(model="adaptive")
    found = [planned(shop, sku) for sku in ("plain", "scaled", "promoted")]
    assert found == pytest.approx([40, 48, 80], rel=0.15)
    assert found[1] > 1.1 * found[0]


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_one_large_order_a_month_needs_no_more_than_two_in_stock(sqlite_shop, model):
    sqlite_shop.item("A", dict.fromkeys(range(5, 365, 30), 300), **TERMS)
    sqlite_shop.refresh(model=model)
    row = sqlite_shop.policy("A")
    assert 280 <= row.reorder_point + row.order_quantity <= 700
