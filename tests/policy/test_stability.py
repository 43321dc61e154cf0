"""A published policy stays until a new one is really better."""

import numpy as np
import pandas as pd
import pytest

from rq_engine.model.forecast_inputs import Seasons
from rq_engine.policy.stability import Margin, with_kept_risks
from rq_engine.report.attention import CONCERNS
from rq_engine.settings import Settings, load_settings
from rq_engine.settings.loading import changed
from tests.shop import day

TARGET = {"shortage_cost": None, "target_fill_rate": 0.95}


def pair(row):
    return row.reorder_point_exact, row.order_quantity_exact


def flags(row):
    return set(row.flags.split(","))


def sales(seed, days=200, mean=20):
    return np.random.default_rng(seed).negative_binomial(2, 2 / (2 + mean), days).tolist()


def test_the_default_follows_the_model(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert Settings().saving_share == 0
    assert load_settings(model="adaptive").saving_share == 0.02
    assert changed(Settings(model="adaptive"), model="paper").saving_share == 0
    assert changed(Settings(min_saving_share=0), model="adaptive").saving_share == 0
    assert Settings(min_saving_share=0.05).saving_share == 0.05


@pytest.mark.parametrize(("target", "least"), [(0.8, 0.775), (0.95, 0.925), (0.99, 0.985)])
def test_noise_excuses_only_a_small_miss(target, least):
    assert not Margin.of(least + 1e-4, target).is_miss
    assert Margin.of(least - 1e-4, target).is_miss
    assert Margin.of(target - 1e-4, target, allows_noise=False).is_miss
    at_edge, beyond = (Margin.of(level, target) for level in (2 * target - least, 0.9999))
    assert beyond.worth(1.0, 100.0) == pytest.approx(at_edge.worth(1.0, 100.0))
    assert beyond.worth(100.0, 1.0) < 0.2


def test_pooled_risks_stay_until_they_really_move():
    old = Seasons(np.ones(52), np.ones(7), level_volatility=0.65, tail_index=0.5)
    new = Seasons(np.full(52, 2.0), np.ones(7), level_volatility=0.7, tail_index=0.7)
    kept = with_kept_risks(new, old)
    assert (kept.year[0], kept.level_volatility, kept.tail_index) == (2, 0.65, 0.7)


def test_a_miss_within_the_noise_is_not_reported_as_poor_service():
    items = pd.DataFrame({"flags": ["calm", "", "misses_target,calm"], "is_overridden": False})
    items = items.assign(target_fill_rate=0.95, expected_fill_rate=0.94, reorder_point=9)
    items = items.assign(shortage_cost=np.nan, expected_shortage_cost_per_day=0.0)
    items = items.assign(forecast_demand_per_day=1.0, expected_cost_per_day=1.0)
    [service] = [each for each in CONCERNS if each.name == "service"]
    assert service.stake(items).notna().tolist() == [False, True, True]


@pytest.mark.parametrize("objective", [{}, TARGET], ids=["cost", "target"])
def test_one_more_week_moves_few_policies_but_a_step_is_followed(sqlite_shop, objective):
    shop, usual = sqlite_shop, [f"U{seed}" for seed in range(12)]
    for seed, sku in enumerate(usual):
        shop.item(sku, sales(seed), **objective)
    shop.item("up", sales(20, 179) + sales(21, 21, 80), **objective)
    shop.item("down", [100, 104, 96] * 60 + [30] * 21, **objective)

    def refreshed(**options):
        shop.refresh(model="adaptive", **options)
        return {sku: shop.policy(sku) for sku in (*usual, "up", "down")}

    before, after, exact = refreshed(as_of=day(7)), refreshed(), refreshed(min_saving_share=0)
    moved, without = (sum(pair(r[s]) != pair(before[s]) for s in usual) for r in (after, exact))
    assert moved <= 3 < 8 <= without
    assert sum("calm" in flags(after[sku]) for sku in usual) >= 6
    for sku in usual:
        if "calm" in flags(after[sku]):
            assert pair(after[sku]) == pair(before[sku])
        elif pair(after[sku]) == pair(before[sku]):
            # It is still the best, under the pool's risks, which only `exact` measures anew.
            assert pair(after[sku]) == pytest.approx(pair(exact[sku]), abs=2)
        assert "misses_target" not in flags(after[sku])
        assert after[sku].expected_fill_rate >= (0.925 if objective else 0)
    assert after["up"].reorder_point > 1.05 * before["up"].reorder_point
    assert sum(pair(after["down"])) < sum(pair(before["down"]))
    for sku in ("up", "down"):
        assert "calm" not in flags(after[sku])
        assert after[sku].reorder_point == pytest.approx(exact[sku].reorder_point, rel=0.1)


def test_a_planners_change_takes_effect(sqlite_shop):
    shop = sqlite_shop
    changes = {
        "raised": "target_fill_rate = 0.96",
        "lowered": "target_fill_rate = 0.9",
        "slower": "review_period_days = 2",
        "packed": "pack_size = 1000",
        "capped": "max_stock = 150",
        "freed": "max_order_quantity = NULL",
        "dropped": "stocking = 'never'",
        "dearer": "ordering_cost = 40",
    }
    for sku in changes:
        shop.item(sku, sales(0), **TARGET, max_order_quantity=50 if sku == "freed" else None)
    shop.refresh(model="adaptive")
    for sku, change in changes.items():
        shop.execute(f"UPDATE items SET {change} WHERE sku = '{sku}'")
    assert shop.refresh(model="adaptive").changes == {"changed": len(changes)}
    after = {sku: pair(shop.policy(sku)) for sku in changes}
    shop.refresh(model="adaptive", min_saving_share=0)
    assert after == {sku: pair(shop.policy(sku)) for sku in changes}
    shop.refresh(model="paper", min_saving_share=0.5)
    assert not any("calm" in flags(shop.policy(sku)) for sku in changes)


def test_q_stays_when_only_r_has_to_move(sqlite_shop):
    shop = sqlite_shop
    shop.item("A", sales(0), **TARGET)
    shop.refresh(model="adaptive")
    before = shop.policy("A")
    shop.execute("UPDATE items SET lead_time_days = 5")
    shop.refresh(model="adaptive")
    after = shop.policy("A")
    assert after.order_quantity == before.order_quantity
    assert after.reorder_point > before.reorder_point + 30
    assert after.expected_fill_rate >= 0.95
    assert {"quantity_kept", "target_binds"} <= flags(after)


def test_fractions_price_breaks_pools_and_pins_are_kept_too(sqlite_shop):
    shop, skus = sqlite_shop, ("fraction", "break", "pooled", "pinned")
    shop.item("fraction", [units / 100 for units in sales(0)], pack_size=0.05)
    shop.item("break", sales(0), unit_cost=10.0)
    shop.add("price_breaks", {"sku": "break", "min_quantity": 100, "unit_cost": 9.0})
    shop.add("storage_pools", {"storage_pool": "P", "capacity": 150})
    shop.item("pooled", sales(0), storage_pool="P")
    shop.item("pinned", sales(0))
    shop.add("policy_overrides", {"sku": "pinned", "reorder_point": 120})

    def in_force(**options):
        shop.refresh(model="adaptive", **options)
        rows = map(shop.recommended, skus)
        return [(row.reorder_point_exact, row.order_quantity_exact) for row in rows]

    before = in_force()
    shop.execute("UPDATE items SET ordering_cost = 12")
    assert in_force() == before
    assert {"calm", "price_break"} <= flags(shop.policy("break"))
    assert all(a != b for a, b in zip(in_force(min_saving_share=0), before, strict=True))
    shop.execute("UPDATE policy_overrides SET reorder_point = 121")
    assert in_force()[-1][0] == 121


def test_the_catalogues_target_is_met_with_the_kept_policies(sqlite_shop):
    shop, skus = sqlite_shop, [f"C{seed}" for seed in range(8)]
    for seed, sku in enumerate(skus):
        shop.item(sku, sales(seed, mean=5 + 5 * seed), shortage_cost=None)

    def refreshed(target, days_ago):
        shop.refresh(model="adaptive", catalogue_fill_rate=target, as_of=day(days_ago))
        rows = [shop.policy(sku) for sku in skus]
        weights = [row.forecast_demand_per_day for row in rows]
        served = np.average([row.expected_fill_rate for row in rows], weights=weights)
        assert target <= served < target + 0.01
        return [(pair(row), row.catalogue_shortage_price) for row in rows]

    before, after = refreshed(0.95, 7), refreshed(0.95, 0)
    assert sum(old[0] == new[0] for old, new in zip(before, after, strict=True)) >= 4
    assert [each[0] for each in refreshed(0.95, 0)] == [each[0] for each in after]
    assert refreshed(0.9, 0)[0][1] < after[0][1]
