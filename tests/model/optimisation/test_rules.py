from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from rq_engine import Costs, Rules, evaluate, solve, solve_all
from rq_engine.model import CASES
from tests.model.items import COSTS, catalogue, long_run
from tests.model.reference import brute_force, paper_costs, paper_example, poisson, random_item

MODELS = ["paper", "adaptive"]
order_rules = st.tuples(
    st.none() | st.integers(1, 24), st.none() | st.integers(0, 60), st.none() | st.integers(1, 120)
)


def allowed(pack, least, most):
    return [q for q in range(1, 300) if q % (pack or 1) == 0 and (least or 0) <= q <= (most or 300)]


@settings(max_examples=300)
@given(st.integers(0, 10_000), st.sampled_from(CASES), order_rules, st.integers(1, 7))
def test_constrained_optima_equal_brute_force(seed, case, limits, every):
    assume(allowed(*limits))
    item = random_item(seed)
    policy = solve(*item, *case, rules=Rules(*limits, review_period=every))
    least = brute_force(item, *case, allowed(*limits), every)[0]
    free = brute_force(item, *case, review_period=every)[0]
    assert policy.order_quantity in allowed(*limits)
    assert policy.model_cost_per_day == pytest.approx(least, abs=1e-9)
    assert policy.constraint_cost_per_day == pytest.approx(max(least - free, 0), abs=1e-9)


@settings(max_examples=25)
@given(st.integers(0, 10_000), st.sampled_from(CASES), order_rules)
def test_adaptive_optima_are_close_to_brute_force_over_the_allowed_policies(seed, case, limits):
    pack, least = limits[0] or 4, limits[1] or 0
    limits = pack, least, least + 3 * pack
    _, lead_time, costs, capacity = random_item(seed)
    item = poisson(1 + seed % 3), lead_time, costs, capacity, *case, "adaptive"
    policy = solve(*item, rules=Rules(*limits))
    others = [
        evaluate(r, q, *item).expected_cost_per_day for r in range(18) for q in allowed(*limits)
    ]
    assert policy.order_quantity in allowed(*limits)
    assert policy.expected_cost_per_day <= 1.03 * min(others)


@pytest.mark.parametrize("model", MODELS)
def test_packs_and_a_minimum(model):
    for policy in solve_all(
        [1, 0, 2] * 9, 2, Costs(1, 0.1, 5, 0.1), model=model, rules=Rules(12, 30)
    ):
        assert (policy.order_quantity, policy.flags) == (36, ("order_rules_bind",))
        assert policy.constraint_cost_per_day > 1


@pytest.mark.parametrize("model", MODELS)
def test_a_large_minimum_leaves_the_reorder_point_small(model):
    policy = solve([1] * 30, 2, COSTS, model=model, rules=Rules(min_order_quantity=100))
    assert policy.order_quantity == 100
    assert policy.reorder_point <= 3


@pytest.mark.parametrize("review", ["continuous", "periodic"])
def test_free_orders_are_as_small_as_allowed_and_no_larger_one_is_cheaper(review):
    lead_time = dict.fromkeys(range(3, 15), 1 / 12)
    item = poisson(12), lead_time, Costs(0, 0.05, 4, 0.05), None, review, "backlog", "adaptive"
    policy = solve(*item, rules=Rules(pack_size=6))
    larger = [solve(*item, order_quantity=quantity) for quantity in (18, 48)]
    assert policy.order_quantity == 6
    assert policy.expected_cost_per_day < 1.02 * min(each.expected_cost_per_day for each in larger)


def test_rules_in_conflict_are_named():
    with pytest.raises(ValueError, match="pack_size 5 and max_order_quantity 4"):
        Rules(pack_size=5, max_order_quantity=4)
    with pytest.raises(ValueError, match=r"did you mean 0\.975"):
        Rules(target_fill_rate=97.5)


@given(st.integers(0, 10_000), st.sampled_from(CASES), st.integers(1, 40))
def test_with_one_value_pinned_the_other_is_the_best_for_it(seed, case, pin):
    item = random_item(seed)
    by_quantity, by_point = (
        solve(*item, *case, **{name: pin}) for name in ("order_quantity", "reorder_point")
    )
    assert (by_quantity.order_quantity, by_point.reorder_point) == (pin, pin)
    assert by_quantity.model_cost_per_day == pytest.approx(brute_force(item, *case, [pin])[0])
    least = paper_costs(item, *case, [pin], range(1, 400))[0].min()
    assert by_point.model_cost_per_day == pytest.approx(least)


@pytest.mark.parametrize("model", MODELS)
def test_a_pin_holds_against_the_rules_and_is_flagged(model):
    rules = Rules(pack_size=12, max_order_quantity=60, target_fill_rate=0.99)
    item = [3, 5, 9] * 20, 8, COSTS, None, "periodic", "backlog", model
    assert evaluate(5, 50, *item, rules=rules).flags[:2] == ("breaks_rules", "misses_target")
    assert evaluate(90, 48, *item, rules=rules).flags == ()
    assert "misses_target" in solve(*item, rules=rules, reorder_point=5).flags
    policy = solve(*item, rules=rules, order_quantity=50)
    assert (policy.order_quantity, policy.expected_fill_rate >= 0.99) == (50, True)


@pytest.mark.parametrize("measure", ["fill_rate", "cycle_service_level"])
@pytest.mark.parametrize("target", [0.9, 0.95, 0.99])
def test_targets_are_reached_in_simulation_without_padding(measure, target):
    margins = []
    for at, (demand, lead_time, costs, capacity) in enumerate(catalogue(16, seed=2)):
        item = demand, lead_time, replace(costs, shortage=None), capacity
        policy = solve(*item, *CASES[at % 4], rules=Rules(**{f"target_{measure}": target}))
        assert getattr(policy.expected, measure) >= target
        margins.append(getattr(long_run(policy, item), measure) - target)
        if (point := policy.reorder_point) > 0:
            lower = replace(policy, reorder_point=point - max(point // 8, 1))
            assert getattr(long_run(lower, item), measure) < target + 0.004
    assert np.sort(margins)[1] > -0.005


def test_adaptive_reaches_both_targets_at_once():
    rules = Rules(pack_size=6, target_fill_rate=0.98, target_cycle_service_level=0.9)
    for item in catalogue(20)[::3]:
        for policy in solve_all(*item, "adaptive", rules=rules):
            assert policy.expected.fill_rate >= 0.98
            assert policy.expected.cycle_service_level >= 0.9
            assert policy.order_quantity % 6 == 0


def test_a_target_changes_the_papers_policy_only_where_that_misses_it():
    free = solve(*paper_example())
    assert solve(*paper_example(), rules=Rules(target_fill_rate=0.9)) == free
    bound = solve(*paper_example(), rules=Rules(target_fill_rate=0.999))
    assert bound.flags == ("target_binds",)
    extra = bound.expected_cost_per_day - free.expected_cost_per_day
    assert bound.constraint_cost_per_day == pytest.approx(extra)
    assert extra > 0
