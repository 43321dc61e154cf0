from datetime import date

import numpy as np
import pandas as pd
import pytest

from rq_engine.demo import PAPER_SKU, demand_kinds, mixed_demand, sample_tables

LAST_DAY = date(2025, 3, 9)


@pytest.fixture(scope="module")
def tables():
    return sample_tables(LAST_DAY)


def test_the_seed_fixes_the_data(tables):
    for name, table in sample_tables(LAST_DAY).items():
        pd.testing.assert_frame_equal(table, tables[name])
    assert not sample_tables(LAST_DAY, seed=1)["items"].equals(tables["items"])


def test_history_is_two_years_of_known_items(tables):
    days = tables["demand_history"]["demand_date"]
    assert days.max().date() == LAST_DAY
    assert (days.max() - days.min()).days == 729
    assert tables["lead_time_history"]["received_on"].max().date() <= LAST_DAY
    items = pd.MultiIndex.from_frame(tables["items"][["sku", "location"]])
    assert items.is_unique
    for name in ("demand_history", "lead_time_history", "demand_exclusions", "policy_overrides"):
        assert pd.MultiIndex.from_frame(tables[name][["sku", "location"]]).isin(items).all()


def test_the_papers_example_has_the_papers_figures(tables):
    demand = tables["demand_history"].query(f"sku == '{PAPER_SKU}'")
    assert len(demand) == 730
    assert demand["quantity"].mean() == pytest.approx(360.27, abs=0.005)
    receipts = tables["lead_time_history"].query(f"sku == '{PAPER_SKU}'")
    lead_times = (receipts["received_on"] - receipts["ordered_on"]).dt.days
    assert lead_times.value_counts().to_dict() == {1: 365, 2: 234, 3: 257, 4: 144}
    assert receipts["ordered_on"].min() >= demand["demand_date"].min()


def test_current_policies_keep_their_order_rules(tables):
    items = tables["items"].dropna(subset="current_order_quantity")
    assert (items["current_order_quantity"] % items["pack_size"].fillna(1) == 0).all()
    assert (items["current_order_quantity"] >= items["min_order_quantity"].fillna(1)).all()


def test_the_dirt_is_a_handful_of_rows(tables):
    receipts = tables["lead_time_history"]
    assert (tables["demand_history"]["quantity"] < 0).sum() == 2
    assert (receipts["received_on"] < receipts["ordered_on"]).sum() == 1
    assert (tables["items"]["holding_cost_per_day"] == 0).sum() == 1


def test_each_kind_of_demand_looks_like_its_name():
    demand, kinds = mixed_demand(2_100, 365, seed=3), demand_kinds(2_100)
    assert demand.shape == (2_100, 365)
    assert demand.min() == 0
    fast, slow, lumpy, new = (demand[kinds == kind] for kind in ("fast", "slow", "lumpy", "new"))
    assert (fast > 0).mean() > 0.95
    assert slow.mean() < 1
    assert (lumpy == 0).mean() > 0.75
    assert np.median(lumpy[lumpy > 0]) > 10
    assert not new[:, :200].any()
    assert new[:, -20:].any(axis=1).all()
