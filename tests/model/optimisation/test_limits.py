import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rq_engine import Costs, Rules, StoredItem, evaluate, share_storage, solve, solve_all
from rq_engine.model import CASES
from tests.model.items import COSTS, catalogue
from tests.model.reference import paper_costs, poisson, random_item

MODELS = ["paper", "adaptive"]
STEADY = [8, 12, 10, 7, 13] * 12, 3, Costs(20, 0.01, 5, 0.05), None
seeds, cases = st.integers(0, 10_000), st.sampled_from(CASES)


def least_cost(item, case, quantities, floor, ceiling):
    """By brute force. Where stock would be negative, R covers the lead time as far as it can."""
    points = np.arange(floor, ceiling - quantities[0] + 1)
    cost, on_hand, safety = paper_costs(item, *case, points, quantities)
    cost = np.where(np.add.outer(points, quantities) <= ceiling, cost, np.inf)
    if on_hand.flat[cost.argmin()] < -1e-9:
        return cost[safety >= min(safety.max(), 0) - 1e-9].min()
    return cost.min()


@settings(max_examples=200)
@given(seeds, cases, st.integers(1, 6), st.integers(0, 25), st.integers(0, 60))
def test_optima_within_limits_equal_brute_force(seed, case, pack, floor, room):
    item, ceiling = random_item(seed), floor + pack + room
    rules = Rules(pack, min_stock=floor, max_stock=ceiling)
    for method in ("sweep", "exhaustive", "iteration"):
        policy = solve(*item, *case, rules=rules, method=method)
        assert floor <= policy.reorder_point <= ceiling - policy.order_quantity
        assert policy.order_quantity % pack == 0
        if method != "iteration":
            # A limit that the policy keeps anyway has no say in whether stock would be negative.
            assert pytest.approx(policy.model_cost_per_day, abs=1e-9) in (
                least_cost(item, case, range(pack, high + 1, pack), low, high)
                for high in (ceiling, 400)
                for low in (floor, 0)
            )


@settings(max_examples=15)
@given(seeds, cases, st.integers(0, 6), st.integers(1, 9))
def test_adaptive_optima_within_limits_are_close_to_brute_force(seed, case, floor, room):
    item = poisson(1 + seed % 3), *random_item(seed)[1:], *case, "adaptive"
    policy = solve(*item, rules=Rules(min_stock=floor, max_stock=floor + room))
    allowed = [(floor + r, q) for r in range(room) for q in range(1, room - r + 1)]
    assert (policy.reorder_point, policy.order_quantity) in allowed
    least = min(evaluate(*pair, *item).expected_cost_per_day for pair in allowed)
    assert policy.expected_cost_per_day <= 1.03 * least


@pytest.mark.parametrize("model", MODELS)
def test_a_limit_is_flagged_and_priced_only_where_it_binds(model):
    free = solve(*STEADY, model=model)
    assert solve(*STEADY, model=model, rules=Rules(min_stock=3, max_stock=900)) == free
    for rule, value in (("min_stock", 80), ("max_stock", 120), ("shelf_life_days", 10)):
        bound = solve(*STEADY, model=model, rules=Rules(**{rule: value}))
        assert bound.flags == (f"{rule.removesuffix('_days')}_binds",)
        extra = bound.model_cost_per_day - free.model_cost_per_day
        assert bound.constraint_cost_per_day == pytest.approx(extra)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("case", CASES)
def test_limits_that_a_policy_just_keeps_change_nothing(model, case):
    for at, (demand, lead_time, costs, _) in enumerate(catalogue(4, seed=CASES.index(case))):
        rules = Rules([None, 6][at % 2], target_fill_rate=[None, 0.99][at // 2])
        free = solve(demand, lead_time, costs, None, *case, model, rules=rules)
        point, lot = free.reorder_point, free.order_quantity
        limits = {"min_stock": point, "max_stock": point + lot, "shelf_life_days": 3_000}
        rules = replace(rules, min_order_quantity=lot, max_order_quantity=lot, **limits)
        space = point + lot if model == "adaptive" else 2 * (point + lot)
        kept = solve(demand, lead_time, costs, space, *case, model, rules=rules)
        assert (kept.reorder_point, kept.order_quantity) == (point, lot)
        assert set(kept.flags) <= set(free.flags)


def test_a_limit_that_another_rule_runs_into_is_flagged():
    assert solve(*STEADY, rules=Rules(max_stock=300)).flags == ()
    policy = solve(*STEADY, rules=Rules(min_order_quantity=280, max_stock=300))
    assert {"order_rules_bind", "max_stock_binds"} <= set(policy.flags)


def test_a_limit_that_another_makes_needless_is_not_flagged():
    cramped = *STEADY[:3], 100, "periodic", "backlog", "adaptive"
    policy = solve(*cramped)
    assert policy.reorder_point + policy.order_quantity < 200 < solve(*STEADY).order_quantity + 30
    assert solve(*cramped, rules=Rules(max_stock=200)) == policy


@pytest.mark.parametrize("case", CASES)
def test_a_target_that_the_cheapest_policy_reaches_changes_nothing(case):
    for item in catalogue(4):
        free = solve(*item, *case, "adaptive")
        rules = Rules(target_fill_rate=0.98 * free.expected_fill_rate)
        aimed = solve(*item, *case, "adaptive", rules=rules)
        assert aimed.reorder_point == free.reorder_point
        assert aimed.order_quantity == free.order_quantity


@pytest.mark.parametrize("model", MODELS)
def test_a_higher_target_serves_no_less_even_out_of_reach(model):
    for demand, lead_time, costs, _ in catalogue(3):
        item = demand, lead_time, replace(costs, shortage=None)
        most = round(14 * demand.mean()) + 2
        served = [
            solve(*item, model=model, rules=Rules(target_fill_rate=aim, max_stock=most))
            for aim in (0.6, 0.8, 0.95, 0.999)
        ]
        assert np.diff([policy.expected_fill_rate for policy in served]).min() > -0.005


def test_a_negative_holding_cost_is_flagged():
    policies = [
        policy
        for demand, lead_time, costs, _ in catalogue(12)
        for space in (0, None)
        for policy in solve_all(demand, lead_time, costs, space)
    ]
    is_negative = [policy.holding_cost_per_cycle < -1e-9 for policy in policies]
    assert ["negative_holding" in policy.flags for policy in policies] == is_negative
    assert 0 < sum(is_negative) < len(policies)


@pytest.mark.parametrize("model", MODELS)
def test_a_target_is_reached_under_a_ceiling_by_ordering_less(model):
    rules = Rules(target_fill_rate=0.99, max_stock=70)
    unpriced = *STEADY[:2], replace(STEADY[2], shortage=None)
    for policy in solve_all(*unpriced, model=model, rules=rules):
        assert 65 <= policy.reorder_point + policy.order_quantity <= 70
        assert policy.expected_fill_rate >= 0.99
        assert policy.order_quantity >= 20


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("rules", "nearest", "named"),
    [
        (Rules(min_stock=50, max_stock=40), (50, 1), "max_stock 40 .* min_stock 50"),
        (Rules(pack_size=96, shelf_life_days=4), (0, 96), "shelf_life_days.* pack_size 96"),
        (Rules(6, target_fill_rate=0.999, max_stock=30), (24, 6), "30 .* target_fill_rate 0.999"),
    ],
)
def test_limits_in_conflict_give_the_nearest_policy_and_are_named(model, rules, nearest, named):
    for policy in solve_all(*STEADY, model, rules=rules):
        assert (policy.reorder_point, policy.order_quantity) == nearest
        assert "limits_conflict" in policy.flags
        assert re.search(named, policy.conflict)


@pytest.mark.parametrize("model", MODELS)
def test_a_pin_holds_against_the_limits_and_the_other_value_keeps_them(model):
    def pinned(**pin):
        policy = solve(*STEADY, model=model, rules=Rules(min_stock=20, max_stock=100), **pin)
        return policy.reorder_point, policy.order_quantity, "breaks_rules" in policy.flags

    assert pinned(reorder_point=45) == (45, 55, False)
    assert pinned(order_quantity=70) == (30, 70, False)
    assert pinned(order_quantity=90) == (20, 90, True)
    assert pinned(reorder_point=10) == (10, 90, True)


@pytest.mark.parametrize("model", MODELS)
def test_a_pool_gives_an_item_no_more_than_its_ceiling(model):
    items = [StoredItem(*STEADY[:2], COSTS, rules=Rules(max_stock=most)) for most in (60, None)]
    capped, free = share_storage(items, 1_000, model).capacities
    assert capped <= 60 < free
