"""Policies that a buyer would not sign are for review, and thin evidence is not blown up."""

import numpy as np
import pytest

from rq_engine.domain.models import MODELS
from rq_engine.domain.prices import PriceList, PriceRow
from tests.policy.situations import DEFAULTS
from tests.shop import Shop, day

STEADY = np.random.default_rng(3).poisson(10, 365).tolist()
RISE = np.linspace(5, 130, 60)
CHRISTMAS = [130] * 25 + [3] * 280 + np.random.default_rng(4).poisson(RISE).tolist()


@pytest.fixture(scope="module", params=MODELS)
def shop(request, tmp_path_factory):
    url = f"sqlite:///{tmp_path_factory.mktemp('sensible') / 'shop.db'}"
    shop = Shop(url, defaults=DEFAULTS, model=request.param)

    def item(sku, demand=STEADY, **columns):
        shop.add("items", {"sku": sku, "unit_cost": 10, "lead_time_days": 7} | columns)
        shop.demand(sku, demand)

    item("ordinary")
    item("capped", max_stock=48, target_fill_rate=0.95)
    item("capped in packs", max_stock=47, pack_size=12, target_fill_rate=0.95)
    item("choked", max_stock=5, lead_time_days=30, stockout="lost_sales")
    item("pinned low")
    item("two huge sales", {235: 2600, 330: 1300}, target_fill_rate=0.05, shortage_cost=0.5)
    item("one unit", {120: 1}, pack_size=12)
    item("three days", {120: 1, 121: 2, 122: 1})
    item("one week", dict.fromkeys(range(100, 107), 2))
    item("few large", {20: 2, 90: 45, 200: 4, 340: 40}, lead_time_days=2, review_period_days=7)
    item("christmas", CHRISTMAS, lead_time_days=39)
    item("christmas, forecast", CHRISTMAS, lead_time_days=39)
    item("rarely reviewed", review_period_days=28)
    item("dormant", dict.fromkeys(range(300, 360), 5), min_stock=2)
    for sku, least, price in (("slip", 200, 0.09), ("dearer", 100, 12), ("unknown", 100, 9)):
        shop.add("price_breaks", {"sku": sku, "min_quantity": least, "unit_cost": price})
    item("slip")
    item("dearer")
    pins = {"pinned low": (10, 30), "dormant": (None, 24)}
    for sku, (point, lot) in pins.items():
        shop.add("policy_overrides", {"sku": sku, "reorder_point": point, "order_quantity": lot})
    span = {"starts_on": day(-30), "ends_on": day(-200)}
    shop.add("demand_forecasts", {"sku": "christmas, forecast", "quantity": 500, **span})
    shop.refresh()
    shop.looks_ahead = MODELS[request.param].looks_ahead
    yield shop
    shop.warehouse.engine.dispose()


@pytest.mark.parametrize(
    ("sku", "cause"),
    [
        ("capped", "max_stock 48"),
        ("capped in packs", "max_stock 47"),
        ("choked", "max_stock 5"),
        ("pinned low", "its pin"),
        ("two huge sales", "its largest sales"),
    ],
)
def test_a_badly_missed_target_is_for_review_and_names_its_cause(shop, sku, cause):
    row = shop.recommended(sku)
    assert row.expected_fill_rate < 0.85
    assert row.needs_review
    assert cause in row.review_note
    assert not shop.recommended("ordinary").needs_review


@pytest.mark.parametrize(
    ("sku", "rate"), [("one unit", 1 / 121), ("three days", 4 / 123), ("one week", 14 / 107)]
)
def test_the_silent_days_after_a_few_sales_are_history(shop, sku, rate):
    row = shop.recommended(sku)
    assert row.mean_demand_per_day == pytest.approx(rate)
    assert 0 < row.forecast_demand_per_day < 1.5 * rate


def test_more_than_a_year_of_demand_is_for_review(shop):
    shop.execute("INSERT INTO policy_overrides (sku, reorder_point) VALUES ('few large', 160)")
    shop.refresh("new_skus", skus=("few large",))
    row = shop.recommended("few large")
    assert row.review_reason == "excess_stock"
    days = (160 + row.order_quantity) / row.mean_demand_per_day
    assert f"{days:,.0f} days of its sales" in row.review_note


def test_a_peak_with_no_known_end_is_for_review_unless_a_forecast_ends_it(shop):
    row = shop.recommended("christmas")
    assert row.review_reason == ("unproven_peak" if shop.looks_ahead else "low_reorder_point")
    assert "unproven_peak" not in shop.recommended("christmas, forecast").flags


def test_only_the_formula_is_said_not_to_suit_a_long_review_period(shop):
    assert ("period_exceeds_lead_time" in shop.issues("rarely reviewed")) != shop.looks_ahead


def test_a_pin_of_q_alone_stocks_a_dormant_item(shop):
    row = shop.recommended("dormant")
    assert (row.reorder_point, row.order_quantity, row.is_stocked) == (2, 24, True)


def test_an_implausible_price_break_is_left_out_with_a_finding(shop):
    for sku, price in (("slip", "0.09"), ("dearer", "12")):
        assert f"break of {price} from" in shop.issues(sku)["bad_price"]
        assert shop.recommended(sku).order_quantity == shop.recommended("ordinary").order_quantity
    assert "unknown" in shop.issues()["unmatched_prices"]


@pytest.mark.parametrize(
    ("rows", "kept"),
    [
        ({1: 13, 100: 12}, [1, 100]),
        ({100: 6, 500: 3, 900: 1.5}, [100, 500, 900]),
        ({100: 9, 500: 0.85, 900: 8}, [100, 900]),
        ({1: 0.1}, []),
    ],
)
def test_each_break_is_judged_against_the_price_before_it(rows, kept):
    prices = PriceList(PriceRow("A", "", *row) for row in rows.items())
    breaks, issues = prices.of(("A", "North"), 10, None, day(0))
    assert [least for least, _ in breaks] == kept
    assert len(issues) == len(rows) - len(kept)
