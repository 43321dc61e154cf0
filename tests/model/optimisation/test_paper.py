"""Singha, Buddhakulsomsiri and Parthanadee (2017), on a synthetic stand-in for their demand."""

import pytest

from rq_engine import Costs, evaluate, iteration_trace, solve, solve_all
from rq_engine.model import CASES
from tests.model.items import COSTS
from tests.model.reference import brute_force, paper_costs, paper_example, random_item

TABLE_4 = {
    "reorder_point": (2840, 3020, 2849, 3029),
    "order_quantity": (1066, 1066, 1053, 1053),
    "shortage_units_per_cycle": (7.0931, 7.0952, 6.9565, 6.9586),
    "overflow_units_per_cycle": (183.8970, 183.8274, 185.4028, 185.3339),
    "stockout_probability": (0.0153, 0.0153, 0.0150, 0.0151),
    "ordering_cost_per_cycle": (12.55,) * 4,
    "shortage_cost_per_cycle": (28.3724, 28.3808, 27.8261, 27.8343),
    "holding_cost_per_cycle": (91.3130, 91.3086, 90.5150, 90.5107),
    "overflow_cost_per_cycle": (4.8811, 4.8774, 4.9614, 4.9577),
    "cycle_length_days": (2.9785, 2.9786, 2.9421, 2.9421),
    "model_cost_per_day": (46.0347, 46.0347, 46.1756, 46.1756),
}


def test_the_optima_of_the_example():
    found = [
        (p.reorder_point, p.order_quantity, p.model_cost_per_day)
        for p in solve_all(*paper_example())
    ]
    assert found == [
        (2838, 1068, pytest.approx(46.034694, abs=1e-6)),
        (3018, 1068, pytest.approx(46.034696, abs=1e-6)),
        (2846, 1056, pytest.approx(46.175883, abs=1e-6)),
        (3026, 1057, pytest.approx(46.175887, abs=1e-6)),
    ]


@pytest.mark.parametrize("column", range(4))
def test_table_4(column):
    printed = {name: values[column] for name, values in TABLE_4.items()}
    numbers = printed["reorder_point"], printed["order_quantity"]
    policy = evaluate(*numbers, *paper_example(), *CASES[column])
    for name, value in printed.items():
        assert getattr(policy, name) == pytest.approx(value, rel=0.001, abs=0.0005), name
    assert policy.model_cost_per_day == pytest.approx(printed["model_cost_per_day"], abs=0.001)
    # By equation 6. For periodic review the table prints 0.608 and 0.606.
    assert policy.overflow_probability == pytest.approx((0.5077, 0.5102)[column // 2], abs=0.002)


def test_table_2():
    steps = iteration_trace(*paper_example(), "continuous", "backlog")
    pairs = [(step.reorder_point, step.order_quantity) for step in steps]
    assert pairs[:4] == [(None, 868), (2961, 950), (2909, 999), (2879, 1028)]
    costs = [step.model_cost_per_day for step in steps[1:]]
    assert costs == sorted(costs, reverse=True)
    assert costs[-1] == pytest.approx(46.0347, abs=1e-4)


def test_the_iteration_converges_for_periodic_review_too():
    for policy, best in zip(
        solve_all(*paper_example(), method="iteration"), solve_all(*paper_example()), strict=True
    ):
        assert policy.model_cost_per_day == pytest.approx(best.model_cost_per_day, abs=1e-4)


@pytest.mark.parametrize("case", CASES)
def test_the_sweep_equals_brute_force(case):
    for seed in range(300):
        item = random_item(seed)
        least, is_mended = brute_force(item, *case)
        policy = solve(*item, *case)
        own = paper_costs(item, *case, [policy.reorder_point], [policy.order_quantity])[0].item()
        assert (policy.model_cost_per_day, own) == pytest.approx((least, least), abs=1e-9), seed
        assert ("negative_stock" in policy.flags) == is_mended, seed


def test_exhaustive_search_agrees_and_the_iteration_is_never_better():
    for seed in range(100):
        methods = ("sweep", "exhaustive", "iteration")
        found = (solve_all(*random_item(seed), method=method) for method in methods)
        for best, tried, local in zip(*found, strict=True):
            assert tried.model_cost_per_day == pytest.approx(best.model_cost_per_day, abs=1e-9)
            if not best.flags:
                assert local.model_cost_per_day >= best.model_cost_per_day - 1e-9


def test_exhaustive_search_refuses_a_large_problem():
    with pytest.raises(ValueError, match="exhaustive search is limited"):
        solve([350_000, 1], 90, COSTS, method="exhaustive")


def test_cheap_backlog_is_not_paid_for_having_no_stock():
    item = [20], {60: 1}, Costs(10, 0.02, 0.3, 0.05), 2000
    assert evaluate(0, 1049, *item, "continuous").model_cost_per_day == pytest.approx(
        -3.01, abs=0.01
    )
    policy = solve(*item, "continuous")
    assert (policy.reorder_point, policy.order_quantity) == (1200, 141)
    assert policy.flags == ("negative_stock",)


def test_a_slow_movers_quantity_exceeds_its_largest_lead_time_demand():
    assert solve([1] + [0] * 9, 1, COSTS).order_quantity == 12


def test_a_periodic_reorder_point_can_exceed_the_largest_lead_time_demand():
    assert solve([10], 2, COSTS).reorder_point == 25


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_zero_lead_time_needs_no_reserve(model):
    policy = solve([3, 5, 7] * 20, 0, COSTS, review="continuous", model=model)
    assert (policy.reorder_point, policy.expected_fill_rate) == (0, pytest.approx(1, abs=0.002))
    assert policy.order_quantity == pytest.approx((2 * 5 * 5 / 0.007) ** 0.5, rel=0.1)


def test_with_no_space_everything_is_held_at_the_overflow_cost():
    policy = solve([10], 3, Costs(20, 0.01, 5, 0.04), 0, "continuous")
    assert (policy.order_quantity, policy.model_cost_per_day) == (100, pytest.approx(4))
    assert policy.expected.holding_cost_per_day == pytest.approx(0, abs=1e-6)


def test_free_ordering_is_valid():
    policy = solve([10], 3, Costs(0, 0.01, 5, 0.04), review="continuous")
    assert (policy.reorder_point, policy.order_quantity) == (30, 1)
