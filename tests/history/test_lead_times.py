from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine.history.lead_times import lead_time
from tests.shop import day


def used(shop, sku):
    row = shop.policy(sku)
    return row.lead_time_source, row.lead_time_receipts, pytest.approx(row.lead_time_mean_days)


def test_an_order_received_before_it_was_placed_is_left_out_and_reported(shop):
    shop.item("A")
    shop.receipts("A", [4] * 5 + [-2])
    shop.refresh()
    assert used(shop, "A") == ("item", 5, 4)
    assert str(day(32)) in shop.issues("A")["bad_lead_time"]


def test_same_day_delivery_is_a_lead_time_of_zero(shop):
    shop.item("A")
    shop.receipts("A", [0] * 5)
    shop.refresh()
    assert used(shop, "A") == ("item", 5, 0)
    rows = shop.query("SELECT expected_cost_per_day, order_quantity FROM policies")
    assert len(rows) == 4
    assert all(0 < cost < 10 and quantity >= 1 for cost, quantity in rows)


def test_an_open_order_is_no_observation_and_is_reported_when_far_overdue(shop):
    for sku, days in (("late", 2), ("on-time", 25)):
        shop.item(sku)
        shop.receipts(sku, [days] * 5 + [None])
    shop.refresh()
    assert used(shop, "late") == ("item", 5, 2)
    assert "30 days" in shop.issues("late")["overdue_order"]
    assert "overdue_order" not in shop.issues("on-time")


def test_lead_times_fall_back_from_item_to_supplier_to_quote_to_default(shop):
    shop.item("busy", supplier="Acme")
    shop.receipts("busy", [10] * 198)
    shop.item("rare", supplier="Acme")
    shop.receipts("rare", [10, 20], supplier="Acme")
    shop.item("quoted", supplier="Other", lead_time_days=6)
    shop.item("unknown", lead_time_days=None)
    shop.refresh(batch_size=1)
    assert used(shop, "busy") == ("item", 198, 10)
    assert used(shop, "rare") == ("supplier", 200, 10.05)
    assert used(shop, "quoted") == ("quoted", 0, 6)
    assert shop.policy("unknown") is None
    assert "lead_time_days" in shop.issues("unknown")["no_lead_time"]
    shop.refresh("new_skus", skus=("rare", "quoted"))
    assert used(shop, "rare") == ("supplier", 200, 10.05)
    shop.refresh("new_skus", skus=("unknown",), defaults={"lead_time_days": 9})
    shop.refresh(defaults={"lead_time_days": 9})
    assert used(shop, "unknown") == ("default", 0, 9)
    assert used(shop, "quoted") == ("quoted", 0, 6)


def test_a_period_longer_than_the_lead_time_is_warned_of(sqlite_shop):
    sqlite_shop.item("quick", lead_time_days=3)
    sqlite_shop.item("slow", lead_time_days=10)
    sqlite_shop.refresh(period="week")
    assert "period_exceeds_lead_time" in sqlite_shop.issues("quick")
    assert "period_exceeds_lead_time" not in sqlite_shop.issues("slow")


def test_ten_days_are_split_between_one_week_and_two():
    assert lead_time("item", Counter([10]), 7).pmf == pytest.approx([0, 4 / 7, 3 / 7])


@given(st.lists(st.integers(0, 400), min_size=1), st.sampled_from([1, 7, 365.25 / 12]))
def test_splitting_keeps_the_mean(days, period_days):
    pmf = lead_time("item", Counter(days), period_days).pmf
    assert pmf.sum() == pytest.approx(1)
    assert pmf @ np.arange(len(pmf)) * period_days == pytest.approx(np.mean(days))
