from collections import Counter
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from rq_engine import Costs, evaluate, simulate, solve, solve_all
from rq_engine.model import CASES, fit_batch, lead_time_demand
from tests.model.items import COSTS, as_problem, long_run
from tests.model.reference import poisson


@pytest.mark.parametrize("case", CASES)
def test_given_a_pmf_no_policy_of_a_wide_search_is_much_cheaper(case):
    gaps = []
    for item in (
        ([0, 0, 0, 0, 1, 1, 2, 9], [1, 5], Costs(3, 0.1, 4, 0.5), 10),
        ([2, 3, 4, 5, 6, 7], 3, Costs(4, 0.2, 1.5, 0.6), 16),
        ([0, 0, 6, 12], [1, 2], Costs(5, 0.1, 2, 0.3), 25),
    ):
        pmf = {value: count / len(item[0]) for value, count in Counter(item[0]).items()}
        policy = solve(pmf, *item[1:], *case, "adaptive")
        grid = [
            replace(policy, reorder_point=point, order_quantity=quantity)
            for point, quantity in product(range(0, 26, 2), range(3, 31, 3))
        ]
        finalists = sorted(grid, key=lambda other: long_run(other, item, 6_000).cost_per_day)[:6]
        own, *others = (long_run(p, item, 150_000).cost_per_day for p in (policy, *finalists))
        gaps.append(own / min(others) - 1)
    assert max(gaps) < 0.01


@pytest.mark.parametrize(("size", "chance"), [(4, 0.008), (6, 0.01), (20, 0.02), (20, 0.03)])
def test_rare_big_sales_that_hardly_pay_for_an_order_are_not_each_refilled(size, chance):
    terms = {1: 0.5, 4: 0.5}, Costs(5, 0.0005, 0.15, 0.004), max(5, round(23 * size * chance))
    item = {0: 1 - chance, size: chance}, *terms, "periodic", "lost_sales", "adaptive"
    grid = product(range(0, size + 1, size // 4), range(1, 3 * size, size // 4))
    least = min(evaluate(*policy, *item).expected_cost_per_day for policy in grid)
    assert solve(*item).expected_cost_per_day < 1.2 * least


def test_it_finds_zipkins_best_base_stock():
    policy = solve(poisson(5), 2, Costs(0, 1, 9, 1), None, "periodic", "lost_sales", "adaptive")
    assert policy.expected_cost_per_day - 2.5 * policy.expected_fill_rate == pytest.approx(
        6.32, rel=0.02
    )


def spread_of(demand):
    values, probabilities = lead_time_demand(
        fit_batch([as_problem((demand, 7, COSTS, None))], "adaptive"), 0
    )
    mean = values @ probabilities
    return mean, np.sqrt((values - mean) ** 2 @ probabilities)


def test_recent_demand_counts_more():
    rising = np.r_[np.full(300, 10), np.full(65, 30)]
    assert spread_of(rising)[0] > 7 * 20 > 7 * 14 > spread_of(rising[::-1])[0]


def test_runs_of_high_and_low_days_widen_lead_time_demand():
    runs, alternating = np.tile(np.repeat([2, 18], 15), 12), np.tile([2, 18], 180)
    assert spread_of(runs)[1] > 1.5 * 8 * np.sqrt(7) > 2 * spread_of(alternating)[1]


def test_a_short_history_is_trusted_less():
    pattern = [0, 0, 9, 0, 3, 0, 0]
    assert spread_of(pattern * 3)[1] > 1.3 * spread_of(pattern * 52)[1]


def test_constant_demand_gets_the_economic_order_quantity():
    for policy in solve_all([10] * 50, 3, Costs(20, 0.01, 5, 0.05), model="adaptive"):
        assert policy.order_quantity == pytest.approx(200, abs=20)
        assert policy.expected_cost_per_day == pytest.approx(2, rel=0.04)


def test_a_gap_in_sales_is_left_out_and_flagged_unless_it_still_lasts():
    steady = np.random.default_rng(0).poisson(10, 300)
    whole, resumed, stopped = (
        solve(demand, 7, COSTS, model="adaptive")
        for demand in (steady, np.insert(steady, 280, np.zeros(42)), np.r_[steady, np.zeros(42)])
    )
    assert resumed.flags == ("gaps_ignored",)
    assert resumed.reorder_point == pytest.approx(whole.reorder_point, abs=1)
    assert resumed.expected_cost_per_day == pytest.approx(whole.expected_cost_per_day, rel=0.02)
    assert stopped.flags == ()
    assert stopped.lead_time_demand_mean_units < 0.5 * whole.lead_time_demand_mean_units


def test_a_huge_order_counts_about_the_same_whenever_it_came():
    steady = np.insert(np.random.default_rng(0).poisson(10, 363), 100, 2_000)
    yesterday, months_ago = (spread_of(np.insert(steady, at, 2_000))[0] for at in (364, 270))
    assert 7 * 15 < months_ago < yesterday < 1.3 * months_ago


def test_a_weekly_standing_order_needs_less_stock_than_random_orders():
    demand = [100, 0, 0, 0, 0, 0, 0] * 52
    paper, adaptive = (solve(demand, 13, COSTS, model=model) for model in ("paper", "adaptive"))
    papers, own = (
        simulate(policy.reorder_point, policy.order_quantity, demand, 13, COSTS, replay=True)
        for policy in (paper, adaptive)
    )
    assert own.cost_per_day < 0.5 * papers.cost_per_day
    assert own.fill_rate == pytest.approx(adaptive.expected_fill_rate, abs=0.005)


def test_an_only_sale_long_ago_still_gives_a_policy():
    policy = solve(np.r_[5, np.zeros(3_000)], 3, COSTS, model="adaptive")
    assert policy.reorder_point == 0 < policy.expected_cost_per_day


def test_cheap_lost_sales_do_not_leave_it_at_a_tiny_lot():
    terms = 30, Costs(21.3, 0.00019, 0.08, 0.0013), None, "continuous", "lost_sales", "adaptive"
    item = [1, 0, 0, 0] * 60, *terms
    economic = evaluate(0, round((2 * 21.3 * 0.25 / 0.00019) ** 0.5), *item)
    assert solve(*item).expected_cost_per_day < 1.05 * economic.expected_cost_per_day


def test_a_single_sale_keeps_its_rate_and_its_size():
    problem = as_problem(([1] + [0] * 120, 7, COSTS, None))
    [item] = fit_batch([problem], "adaptive").items
    assert item["mean"] == pytest.approx(1 / 121, rel=0.2)
    assert item["largest"] < 2
