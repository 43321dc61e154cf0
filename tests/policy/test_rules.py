"""Order rules, pins, calm policies and pools, as they reach the published tables."""

import pytest

from tests.shop import STEADY, day


def pair(row):
    return row.reorder_point, row.order_quantity


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_rules_and_targets_reach_all_four_cases(sqlite_shop, model):
    shop = sqlite_shop
    shop.item("packed", ordering_cost=0.1, pack_size=12, min_order_quantity=30)
    shop.item("slow", [1] * 60, lead_time_days=2, min_order_quantity=100)
    shop.item("served", shortage_cost=None, target_fill_rate=0.99)
    shop.item("weekly", review_period_days=7)
    shop.item("daily")
    shop.refresh(model=model)
    for row in shop.query("SELECT * FROM policies"):
        if row.sku == "packed":
            assert row.order_quantity == 36
            assert row.constraint_cost_per_day > 0
        elif row.sku == "slow":
            assert row.order_quantity >= 100
            assert row.reorder_point <= 4
        elif row.sku == "served":
            assert row.expected_fill_rate >= 0.985
    assert shop.policy("weekly").reorder_point > shop.policy("daily").reorder_point + 10


def test_a_pin_holds_at_once_is_costed_by_the_next_run_and_expires(shop):
    shop.item("A")
    shop.refresh()
    optimum = pair(shop.recommended("A"))
    shop.add("policy_overrides", {"sku": "A", "order_quantity": 50, "reason": "pallet"})
    fresh = shop.recommended("A")
    assert (pair(fresh), fresh.expected_cost_per_day) == ((optimum[0], 50), None)

    shop.refresh()
    pinned = shop.recommended("A")
    assert (pinned.order_quantity, pinned.is_overridden, pinned.override_reason) == (
        50,
        True,
        "pallet",
    )
    assert (pinned.optimal_reorder_point, pinned.optimal_order_quantity) == optimum
    assert pinned.override_extra_cost_per_day > 0
    assert pinned.override_extra_cost_per_day == pytest.approx(
        pinned.expected_cost_per_day - pinned.optimal_cost_per_day
    )
    assert pair(shop.policy("A")) == optimum

    shop.execute(f"UPDATE policy_overrides SET expires_on = '{day(2)}'")
    assert pair(shop.recommended("A")) == optimum


def test_a_senseless_pin_is_ignored_and_one_against_the_rules_is_warned_of(shop):
    shop.item("A")
    shop.item("B", pack_size=12)
    shop.add(
        "policy_overrides", {"sku": "A", "order_quantity": 0}, {"sku": "B", "order_quantity": 50}
    )
    shop.add("policy_overrides", {"sku": "gone", "reorder_point": 5})
    shop.refresh()
    assert not shop.recommended("A").is_overridden
    assert "order_quantity is 0" in shop.issues("A")["bad_override"]
    assert shop.recommended("B").order_quantity == 50
    assert "override_breaks_rules" in shop.issues("B")
    assert "gone" in shop.issues()["unmatched_overrides"]


def test_calm_policies_move_only_for_a_saving_or_a_rule(shop):
    for sku in ("nudged", "jolted", "ruled"):
        shop.item(sku)
    shop.refresh()
    before = pair(shop.policy("nudged"))
    shop.execute("UPDATE items SET ordering_cost = 11 WHERE sku = 'nudged'")
    shop.execute("UPDATE items SET ordering_cost = 90 WHERE sku = 'jolted'")
    shop.execute(f"UPDATE items SET min_order_quantity = {before[1] + 1} WHERE sku = 'ruled'")
    assert shop.refresh(min_saving_share=0.02).changes == {"changed": 2}
    assert pair(shop.policy("nudged")) == before
    assert "calm" in shop.policy("nudged").flags.split(",")
    shop.refresh()
    assert pair(shop.policy("nudged")) != before


def test_the_current_policy_is_costed_beside_the_new_one(shop):
    shop.item("A", current_reorder_point=5, current_order_quantity=20)
    shop.item("B")
    shop.refresh()
    row = shop.recommended("A")
    assert row.current_fill_rate < 0.8 < row.expected_fill_rate
    assert row.saving_per_day == pytest.approx(row.current_cost_per_day - row.expected_cost_per_day)
    assert shop.recommended("B").saving_per_day is None


def used_space(shop):
    statement = "SELECT SUM(storage_capacity * unit_volume) FROM policies WHERE is_recommended"
    return shop.query(statement)[0][0]


@pytest.fixture
def pooled(shop):
    shop.items(5)
    shop.execute("UPDATE items SET storage_pool = 'cold', unit_volume = 2")
    shop.add("storage_pools", {"storage_pool": "cold", "capacity": 400})
    shop.refresh(batch_size=2)
    return shop


def test_a_pool_is_shared_across_batches(pooled):
    assert 390 <= used_space(pooled) <= 400
    (value,) = {row.space_value_per_day for row in pooled.query("SELECT * FROM policies")}
    total = "SELECT SUM(model_cost_per_day) FROM recommended_policies"
    before = pooled.query(total)[0][0]
    pooled.execute("UPDATE storage_pools SET capacity = 420")
    pooled.refresh()
    assert before - pooled.query(total)[0][0] == pytest.approx(20 * value, rel=0.3)


def test_a_new_sku_in_a_full_pool_overflows_until_the_next_refresh(pooled):
    pooled.item("new", STEADY, storage_pool="cold", unit_volume=20)
    pooled.execute("UPDATE items SET overflow_cost_per_day = 5 WHERE sku = 'new'")
    pooled.refresh("new_skus")
    assert pooled.policy("new").storage_capacity == 0
    assert "pool_full" in pooled.issues("new")
    pooled.refresh()
    assert pooled.policy("new").storage_capacity > 0
    assert used_space(pooled) <= 400


def test_a_stale_item_keeps_its_space_and_an_unknown_pool_is_named(pooled):
    pooled.execute("UPDATE items SET holding_cost_per_day = 0 WHERE sku = 'I004'")
    pooled.item("lost", storage_pool="colt")
    pooled.refresh()
    assert pooled.policy("I004").is_stale
    assert used_space(pooled) <= 400
    assert "Did you mean 'cold'?" in pooled.issues("lost")["no_allotment"]
