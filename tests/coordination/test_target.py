import re

import numpy as np
import pandas as pd
import pytest

from rq_engine.pipeline import coupling
from tests.shop import STEADY

NO_OBJECTIVE = {"shortage_cost": None}
CASES = [(r, s) for r in ("periodic", "continuous") for s in ("backlog", "lost_sales")]


def stock(shop, count=8, **columns):
    """Items in all four cases, from slow and dear to fast and cheap."""
    rng = np.random.default_rng(5)
    for number in range(count):
        review, stockout = CASES[number % 4]
        demand = rng.negative_binomial(2, 1 / (2 + number), 60).tolist()
        terms = {"holding_cost_per_day": 0.08 / (1 + number % 5), "lead_time_days": 7.0}
        terms |= {"review": review, "stockout": stockout, "unit_cost": 20 / (1 + number % 5)}
        shop.item(f"I{number}", demand, **NO_OBJECTIVE | terms | columns)


def fill_rate(shop, where="is_stocked"):
    """Of the policies to use, weighted by the demand that the model plans for."""
    [(rate,)] = shop.query(
        "SELECT SUM(rate * demand) / SUM(demand) FROM ("
        "  SELECT sku, r.is_stocked, r.expected_fill_rate AS rate,"
        "    p.lead_time_demand_mean_units / p.lead_time_mean_days AS demand"
        "  FROM recommended_policies AS r JOIN policies AS p USING (sku) WHERE p.is_recommended"
        f") AS items WHERE {where}"
    )
    return rate


def cost(shop):
    return shop.query("SELECT SUM(expected_cost_per_day) FROM recommended_policies")[0][0]


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_the_target_is_met_closely_for_less_than_a_target_each(sqlite_shop, model):
    shop = sqlite_shop
    stock(shop)
    shop.refresh(model=model, catalogue_fill_rate=0.95)
    assert 0.95 <= fill_rate(shop) < 0.955
    together, rows = cost(shop), shop.figures()
    assert (rows["expected_shortage_cost_per_day"] == 0).all()
    assert rows["shortage_cost"].isna().all()
    assert rows["catalogue_shortage_price"].max() <= 1.05 * rows["catalogue_shortage_price"].min()

    shop.execute("UPDATE items SET target_fill_rate = 0.95")
    shop.refresh(model=model)
    assert together < cost(shop)


def test_items_that_are_alike_do_not_all_overshoot(sqlite_shop):
    for number in range(20):
        terms = {"ordering_cost": 0.01, **NO_OBJECTIVE}
        sqlite_shop.item(f"I{number}", [1, 0, 0, 0, 0, 0] * 10, **terms)
    sqlite_shop.refresh(catalogue_fill_rate=0.95)
    assert 0.95 <= fill_rate(sqlite_shop) < 0.956
    pairs = "SELECT DISTINCT reorder_point, order_quantity FROM recommended_policies"
    assert len(sqlite_shop.query(pairs)) == 2


def test_it_holds_with_pools_pins_floors_and_stale_items_in_any_batches(sqlite_shop, monkeypatch):
    shop = sqlite_shop
    monkeypatch.setattr(coupling, "SAMPLE_ITEMS", 4)
    stock(shop, 6)
    shop.item("STALE", shortage_cost=0.3)
    shop.refresh(catalogue_fill_rate=0.9)
    shop.execute("UPDATE items SET holding_cost_per_day = -1 WHERE sku = 'STALE'")
    shop.execute("UPDATE items SET storage_pool = 'shed' WHERE sku IN ('I4', 'I5')")
    shop.execute("UPDATE items SET target_fill_rate = 0.995 WHERE sku = 'I0'")
    shop.add("storage_pools", {"storage_pool": "shed", "location": "", "capacity": 60})
    shop.add("policy_overrides", {"sku": "I1", "location": "", "reorder_point": 20})
    shop.add("price_breaks", {"sku": "I3", "location": "", "min_quantity": 300, "unit_cost": 2.0})
    shop.item("TO-ORDER", [50] * 60, stocking="never")
    shop.item("LOOSE", [each / 40 for each in STEADY], shortage_cost=0.5, pack_size=0.25)

    shop.refresh(catalogue_fill_rate=0.96)
    assert 0.96 <= fill_rate(shop) < 0.964
    assert shop.policy("STALE").is_stale
    assert shop.policy("I3").order_quantity >= 300
    assert shop.policy("I0").expected_fill_rate >= 0.995
    loose = shop.policy("LOOSE")
    short = loose.mean_demand_per_day * (1 - loose.expected_fill_rate)
    assert loose.expected_shortage_cost_per_day == pytest.approx(0.5 * short, rel=0.05)
    before = shop.figures()
    shop.refresh(catalogue_fill_rate=0.96, batch_size=5)
    pd.testing.assert_frame_equal(shop.figures(), before)


def test_calm_policies_do_not_keep_it_from_a_higher_target(sqlite_shop):
    stock(sqlite_shop, 5)
    sqlite_shop.refresh(catalogue_fill_rate=0.85)
    sqlite_shop.refresh(catalogue_fill_rate=0.98, min_saving_share=0.05)
    assert 0.98 <= fill_rate(sqlite_shop) < 0.99


def test_a_target_that_own_costs_exceed_changes_nothing(sqlite_shop):
    sqlite_shop.items(3)
    sqlite_shop.refresh()
    before = sqlite_shop.figures().drop(columns="catalogue_shortage_price")
    sqlite_shop.refresh(catalogue_fill_rate=0.8)
    pd.testing.assert_frame_equal(sqlite_shop.figures()[before.columns], before)
    assert "are enough" in sqlite_shop.issues()["catalogue_price"]


def test_a_target_out_of_reach_is_said_and_the_others_do_their_best(sqlite_shop):
    shop = sqlite_shop
    stock(shop, 4)
    shop.item("PINNED", [40] * 60)
    pin = {"sku": "PINNED", "location": "", "reorder_point": 10, "order_quantity": 40}
    shop.add("policy_overrides", pin)
    shop.refresh(catalogue_fill_rate=0.95)
    assert "1 item: PINNED" in shop.issues()["catalogue_target_unreachable"]
    assert 0.99 <= fill_rate(shop, "sku <> 'PINNED'") < 0.9995


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_a_target_out_of_reach_serves_no_less_than_one_within_it(sqlite_shop, model):
    shop = sqlite_shop
    stock(shop, 7)
    demand = np.random.default_rng(1).negative_binomial(2, 1 / 7.5, 60).tolist()
    terms = {"lead_time_days": 7.0, "unit_cost": 5, "stockout": "lost_sales", **NO_OBJECTIVE}
    shop.item("CAPPED", demand, max_stock=75, **terms)
    served, held = {}, {}
    for target in (0.94, 0.98):
        shop.refresh(model=model, catalogue_fill_rate=target, min_saving_share=0)
        served[target] = fill_rate(shop)
        held[target] = shop.query("SELECT SUM(expected_stock_value) FROM recommended_policies")[0][
            0
        ]
    assert 0.94 <= served[0.94] < served[0.98]
    assert held[0.98] < 2 * held[0.94]
    assert "1 item: CAPPED" in shop.issues()["catalogue_target_unreachable"]


def test_new_items_take_the_price_of_the_published_refresh(shop):
    stock(shop, 3)
    shop.refresh(catalogue_fill_rate=0.95)
    shop.item("NEW", **NO_OBJECTIVE)
    shop.refresh("new_skus", catalogue_fill_rate=0.95)
    assert shop.policy("NEW").catalogue_shortage_price == shop.policy("I0").catalogue_shortage_price


def test_new_items_meet_the_target_themselves_where_there_is_no_price(sqlite_shop):
    stock(sqlite_shop, 4)
    sqlite_shop.refresh("new_skus", catalogue_fill_rate=0.95)
    assert 0.95 <= fill_rate(sqlite_shop) < 0.96


def test_explain_reproduces_such_a_policy(sqlite_shop, rq):
    stock(sqlite_shop, 3)
    sqlite_shop.refresh(catalogue_fill_rate=0.97)
    own = sqlite_shop.policy("I2")
    assert "catalogue_fill_rate" in rq("explain", "I2")
    told = rq("explain", "I2", "--ordering-cost", own.ordering_cost)
    assert f"reorder at {own.reorder_point}, order {own.order_quantity}." in told
    assert re.search(rf"Expected cost a day( +{own.expected_cost_per_day:.2f}){{3}}", told)


def test_the_flow_agrees_with_the_plain_steps(sqlite_shop, prefect, rq, monkeypatch):
    monkeypatch.setattr(coupling, "SAMPLE_ITEMS", 3)
    stock(sqlite_shop, 5)
    sqlite_shop.refresh(catalogue_fill_rate=0.95)
    before = sqlite_shop.figures()
    for name, value in {"CATALOGUE_FILL_RATE": "0.95", "BATCH_SIZE": "3", "WORKERS": "2"}.items():
        monkeypatch.setenv(f"RQ_{name}", value)
    assert "catalogue_fill_rate of 95%" in rq("refresh")
    pd.testing.assert_frame_equal(sqlite_shop.figures(), before)
