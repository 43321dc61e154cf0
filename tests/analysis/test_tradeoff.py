import io

import numpy as np
import pandas as pd
import pytest

from rq_engine.coordination.sampling import weighted_sample
from tests.coordination.test_target import cost, fill_rate, stock


def curve(rq, *flags):
    return pd.read_csv(io.StringIO(rq("tradeoff", "--format", "csv", *flags)))


def stock_value(shop):
    return shop.query("SELECT SUM(expected_stock_value) FROM recommended_policies")[0][0]


def test_the_curve_passes_through_today_and_a_refresh_reaches_its_points(sqlite_shop, rq):
    shop = sqlite_shop
    assert "rq-engine refresh" in rq("tradeoff", status=1)
    stock(shop, shortage_cost=0.8)
    shop.add("policy_overrides", {"sku": "I1", "location": "", "reorder_point": 40})
    shop.add("price_breaks", {"sku": "I3", "location": "", "min_quantity": 300, "unit_cost": 2.0})
    shop.refresh()
    points = curve(rq)
    [today] = points[points["is_today"]].itertuples()
    assert (today.fill_rate, today.cost_per_day) == pytest.approx((fill_rate(shop), cost(shop)))
    assert today.stock_value == pytest.approx(stock_value(shop))
    assert points["fill_rate"].min() < today.fill_rate < 0.99 < points["fill_rate"].max()
    assert points["stock_value"].is_monotonic_increasing
    assert (points["own_terms_share"] < 1).equals(points["fill_rate"] < today.fill_rate)

    wanted = points.loc[today.Index + 2]
    shop.refresh(catalogue_fill_rate=float(wanted["fill_rate"]))
    assert cost(shop) == pytest.approx(wanted["cost_per_day"], rel=0.02)
    assert stock_value(shop) == pytest.approx(wanted["stock_value"], rel=0.03)
    below = curve(rq).query("not is_today and own_terms_share == 1")["fill_rate"]
    assert below.min() < fill_rate(shop) < below.max()


def test_it_shows_what_one_target_saves_on_a_target_each(sqlite_shop, rq):
    stock(sqlite_shop, target_fill_rate=0.95)
    sqlite_shop.refresh()
    shared = curve(rq).query("not keeps_own_targets")
    same = np.interp(fill_rate(sqlite_shop), shared["fill_rate"], shared["cost_per_day"])
    assert same < cost(sqlite_shop)
    told = rq("tradeoff", "--max-items", 5)
    assert "in place of the items' own targets" in told
    assert "estimated from 5 of the 8" in told


def test_a_sample_of_unequal_items_has_their_totals():
    rng = np.random.default_rng(1)
    demand, worth = rng.lognormal(0, 2, (2, 20_000))
    items = pd.DataFrame({"sku": [f"SKU-{at:07}" for at in range(20_000)], "location": ""})
    items = items.assign(demand=demand, fill_rate=0.95, stock_value=worth, cost_per_day=demand**0.5)
    sample = weighted_sample(items, 500)
    assert len(sample) == 500
    assert items["sku"][demand.argmax()] in set(sample["sku"])
    for name in ("demand", "stock_value", "cost_per_day", "fill_rate"):
        assert sample[name] @ sample["weight"] == pytest.approx(items[name].sum(), rel=0.12)
