from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rq_engine import Costs, Rules, StoredItem, evaluate, share_storage, solve, solve_all
from rq_engine.model import CASES
from tests.model.reference import paper_costs, poisson, random_item

MODELS = ["paper", "adaptive"]
CERTAIN = [10] * 30, 3, Costs(20, 0.01, 5, 0.01)
"""Its economic order quantity is 200, at 2 a day."""
breaks = st.dictionaries(st.integers(2, 70), st.floats(7, 10.5), min_size=1, max_size=3)


def total_costs(item, case, prices, follows, pack, floor, ceiling):
    """At each price, by brute force: whether the ceiling leaves no R that covers the demand of a
    lead time where one is needed, and the least cost and purchases."""
    demand, lead_time, costs, capacity = item
    for start, end in zip(sorted(prices), [*sorted(prices)[1:], ceiling + 1], strict=True):
        lots = [q for q in range(start, end) if q % pack == 0 and floor + q <= ceiling]
        if lots:
            less = follows * costs.holding * (1 - prices[start] / prices[1])
            paid = replace(costs, holding=costs.holding - less, overflow=costs.overflow - less)
            points = np.arange(floor, ceiling - lots[0] + 1)
            cost, stock, safety = paper_costs(
                (demand, lead_time, paid, capacity), *case, points, lots
            )
            cost = np.where(np.add.outer(points, lots) <= ceiling, cost, np.inf)
            conflicts = False
            if stock.flat[cost.argmin()] < -1e-9:
                conflicts = bool(safety.max() < -1e-9)
                cost = np.where(safety >= min(safety.max(), 0) - 1e-9, cost, np.inf)
            yield conflicts, cost.min() + prices[start] * np.mean(demand)


@settings(max_examples=200)
@given(
    st.integers(0, 10_000),
    st.sampled_from(CASES),
    breaks,
    st.booleans(),
    st.integers(1, 6),
    st.integers(0, 9),
    st.integers(45, 110),
)
def test_optima_with_breaks_and_limits_equal_brute_force(
    seed, case, prices, follows, pack, floor, ceiling
):
    item, prices = random_item(seed), prices | {1: 10.0}
    rules = Rules(
        pack, min_stock=floor, max_stock=ceiling, price_breaks=prices, holding_follows_price=follows
    )
    policy = solve(*item, *case, rules=rules)
    total = policy.model_cost_per_day + policy.unit_cost * np.mean(item[0])
    assert floor <= policy.reorder_point <= ceiling - policy.order_quantity
    # A limit that the policy keeps anyway has no say in whether stock would be negative.
    assert ("limits_conflict" in policy.flags, pytest.approx(total, abs=1e-8)) in (
        min(total_costs(item, case, prices, follows, pack, low, high))
        for high in (ceiling, 400)
        for low in (floor, 0)
    )


@pytest.mark.parametrize("model", MODELS)
def test_a_break_is_taken_only_if_it_pays_and_is_no_part_of_the_expected_cost(model):
    # An order of 400 costs 2.50 a day, so it must save more than 0.05 on each of 10 units.
    for policy in solve_all(*CERTAIN, model=model, rules=Rules(price_breaks={1: 8, 400: 7.94})):
        assert (policy.order_quantity, policy.unit_cost, policy.flags) == (
            400,
            7.94,
            ("price_break",),
        )
        assert policy.expected_cost_per_day == pytest.approx(2.5, abs=0.1)
    policy = solve(*CERTAIN, model=model, rules=Rules(price_breaks={1: 8, 400: 7.96}))
    assert (policy.order_quantity, policy.unit_cost, policy.flags) == (
        pytest.approx(200, abs=20),
        8,
        (),
    )


def test_holding_follows_the_price_for_a_given_policy_too():
    rules = Rules(price_breaks={1: 8, 400: 4}, holding_follows_price=True)
    held = [
        evaluate(40, 400, *CERTAIN, rules=each).expected.holding_cost_per_day
        for each in (rules, None)
    ]
    assert held[0] == pytest.approx(held[1] / 2)


def test_a_limit_that_rules_out_a_break_is_charged_the_discount():
    policy = solve(
        *CERTAIN, None, "continuous", rules=Rules(max_stock=300, price_breaks={1: 8, 400: 7})
    )
    assert (policy.order_quantity, policy.flags) == (200, ("max_stock_binds",))
    assert policy.constraint_cost_per_day == pytest.approx(10 - 0.5)


@pytest.mark.parametrize("model", MODELS)
def test_a_target_comes_before_a_break(model):
    rules = Rules(target_fill_rate=0.99, max_stock=60, price_breaks={1: 8, 55: 1})
    policy = solve(poisson(5), 3, Costs(5, 0.01, None, 0.01), model=model, rules=rules)
    assert (policy.unit_cost, policy.expected_fill_rate >= 0.99) == (8, True)


@pytest.mark.parametrize("model", MODELS)
def test_a_pool_makes_room_for_a_break(model):
    costs = Costs(20, 0.01, 5, 1)
    items = [
        StoredItem(*CERTAIN[:2], costs, rules=Rules(price_breaks=p)) for p in ({1: 8, 400: 7}, None)
    ]
    shared = share_storage(items, 520, model)
    assert shared.policies[0].order_quantity == 400
    assert shared.capacities[0] > 380


@pytest.mark.parametrize(
    ("prices", "message"),
    [
        ({100: 9.5}, "add the base price"),
        ({1: 0}, "above 0"),
        ([1, 2], "must map"),
        ({"a": 1}, "number"),
    ],
)
def test_bad_breaks_are_refused(prices, message):
    with pytest.raises(ValueError, match=message):
        Rules(price_breaks=prices)
