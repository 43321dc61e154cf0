import numpy as np
import pytest

from rq_engine import Costs, Rules, evaluate, simulate, solve, solve_all
from rq_engine.model import CASES
from tests.model.items import COSTS, catalogue, long_run
from tests.model.reference import paper_example


def test_expected_figures_agree_with_a_long_simulation():
    errors = []
    for item in catalogue(20):
        for policy in solve_all(*item):
            real = long_run(policy, item)
            cost = policy.expected_cost_per_day / real.cost_per_day - 1
            errors.append((cost / 0.02, (policy.expected_fill_rate - real.fill_rate) / 0.005))
    assert (np.abs(errors) <= 1).mean(axis=0).min() >= 0.95
    assert np.abs(errors).max() < 2
    assert np.abs(np.mean(errors, axis=0)).max() < 0.15


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize(
    ("policy", "item"),
    [
        pytest.param((3018, 1068), paper_example(), id="overtaking"),
        pytest.param((24, 48), ([0, 0, 12, 24], 2, COSTS, 40), id="dozens"),
        pytest.param((2, 9), ([0.33, 0.0, 1.27, 0.5], [2, 5], COSTS, 6), id="fractions"),
        pytest.param((1, 600), ([1, 0, 0, 0], 3, COSTS, 100), id="a cycle of years"),
        pytest.param((9, 5), ([9, 0, 3, 20], [0, 1], COSTS, 10), id="same day"),
        pytest.param((40, 8), ([0] * 17 + [3, 9, 60], [2, 6], COSTS, 30), id="many orders at once"),
        pytest.param((60, 100), ([20], 3, COSTS, 90), id="constant"),
    ],
)
def test_awkward_items(policy, item, case):
    given = evaluate(*policy, *item, *case)
    real = long_run(given, item)
    assert given.expected_cost_per_day == pytest.approx(real.cost_per_day, rel=0.025)
    assert given.expected_fill_rate == pytest.approx(real.fill_rate, abs=0.005)
    noise = 4 * real.standard_error.cycle_service_level
    assert given.expected.cycle_service_level == pytest.approx(
        real.cycle_service_level, abs=0.02 + noise
    )


@pytest.mark.parametrize("stockout", ["backlog", "lost_sales"])
@pytest.mark.parametrize(
    ("policy", "demand", "lead_time"),
    [
        pytest.param((7, 1), [0, 1, 2, 3, 5, 1, 2], 2, id="one for one"),
        pytest.param((90, 6), [20, 45, 8, 31, 60], {1: 0.4, 2: 0.3, 4: 0.3}, id="overtaking"),
        pytest.param((9, 2), [2.7, 4.1, 0.6, 5.9], 2, id="fractions"),
        pytest.param((80_000, 9_000), [20_000, 45_001, 8_000], 2, id="high volume"),
    ],
)
def test_several_orders_a_period_under_continuous_review(policy, demand, lead_time, stockout):
    item = demand, lead_time, Costs(0, 0.2, 2, 0.2), None
    given = evaluate(*policy, *item, "continuous", stockout)
    real = long_run(given, item, days=150_000)
    assert given.expected_cost_per_day == pytest.approx(real.cost_per_day, rel=0.025)
    assert given.expected_fill_rate == pytest.approx(real.fill_rate, abs=0.006)


@pytest.mark.parametrize("stockout", ["backlog", "lost_sales"])
def test_weekly_review(stockout):
    rules = Rules(review_period=7)
    for item in catalogue(20)[::4]:
        policy = solve(*item, stockout=stockout, rules=rules)
        real = long_run(policy, item, rules=rules)
        assert policy.expected_cost_per_day == pytest.approx(real.cost_per_day, rel=0.025)
        assert policy.expected_fill_rate == pytest.approx(real.fill_rate, abs=0.006)


def test_adaptive_figures_are_those_of_its_own_demand_model():
    for item in catalogue(12)[::3]:
        for policy in solve_all(*item, "adaptive"):
            numbers, case = (
                (policy.reorder_point, policy.order_quantity),
                (policy.review, policy.stockout),
            )
            real = simulate(*numbers, *item, *case, "adaptive", days=400_000)
            assert policy.model_cost_per_day == policy.expected_cost_per_day
            assert policy.expected_cost_per_day == pytest.approx(real.cost_per_day, rel=0.03)


def test_a_tiny_quantity_beside_a_huge_demand_is_costed_in_bounded_time():
    policy = evaluate(1_100_000, 1, [350_000], 3, Costs(0.01, 0.001, 1, 0.001), review="continuous")
    assert policy.expected.orders_per_day == pytest.approx(350_000, rel=0.01)
    assert policy.expected.on_hand_units == pytest.approx(50_000, rel=0.02)


def test_the_parts_add_up():
    expected = solve(*paper_example()).expected
    parts = ("ordering", "holding", "shortage", "overflow")
    total = sum(getattr(expected, f"{part}_cost_per_day") for part in parts)
    assert total == pytest.approx(expected.cost_per_day)
