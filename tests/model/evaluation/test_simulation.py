import math
from dataclasses import asdict

import numpy as np
import pytest
from scipy import stats

from rq_engine import Costs, Rules, evaluate, simulate
from rq_engine.model import CASES, Problem, random_numbers, replay
from tests.model.items import COSTS, as_problem
from tests.model.reference import paper_example, plain_simulation, poisson, random_item


@pytest.mark.parametrize(
    ("lead_time", "shortage", "ordering", "policy", "published"),
    [
        pytest.param(2, 14, 5, (17, 7), 11.56, id="Bijvank-Bhulai-Huh-2015-table-1"),
        pytest.param(1, 4, 0, (11, 1), 4.16, id="Zipkin-2008-table-3-L1-p4"),
        pytest.param(2, 4, 0, (15, 1), 4.64, id="Zipkin-2008-table-3-L2-p4"),
        pytest.param(1, 9, 0, (12, 1), 5.55, id="Zipkin-2008-table-3-L1-p9"),
        pytest.param(2, 9, 0, (18, 1), 6.32, id="Zipkin-2008-table-3-L2-p9"),
    ],
)
def test_published_lost_sales_costs(lead_time, shortage, ordering, policy, published):
    item = poisson(5), lead_time, Costs(ordering, 1, shortage, 1), None, "periodic", "lost_sales"
    for run, error in (
        (simulate(*policy, *item), 0.004),
        (evaluate(*policy, *item).expected, 0.02),
    ):
        # They charge holding on closing stock, which is lower by half of the day's sales.
        assert run.cost_per_day - 5 * run.fill_rate / 2 == pytest.approx(published, rel=error)


@pytest.mark.parametrize("stockout", ["backlog", "lost_sales"])
def test_periodic_review_equals_plain_python(stockout):
    for seed in range(60):
        demand, lead_time, costs, capacity = random_item(seed)
        policy, every = (seed % 17, 1 + seed % 23), 1 + seed % 3
        terms = demand * 9, {max(lead_time): 1}, costs, capacity, "periodic", stockout
        found = asdict(simulate(*policy, *terms, rules=Rules(review_period=every), replay=True))
        expected = plain_simulation(policy, *terms, every)
        assert {name: found[name] for name in expected} == pytest.approx(expected), seed


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("policy", [(12, 4), (6, 30)])
def test_overtaking_orders_agree_with_plain_python(case, policy):
    path = np.random.default_rng(0).choice([0, 0, 0, 1, 2, 4, 25], 25_000).tolist()
    terms = {0: 0.2, 1: 0.3, 6: 0.5}, Costs(2, 0.1, 1, 0.4), 14.5, *case
    found = asdict(simulate(*policy, path * 8, *terms, replay=True))
    for name, value in plain_simulation(policy, path, *terms).items():
        assert found[name] == pytest.approx(value, rel=0.035, abs=0.005), name


@pytest.mark.parametrize(
    ("mean", "days", "policy"), [(5, 2, (11, 7)), (0.3, 4, (1, 2)), (20, 1, (22, 3))]
)
def test_continuous_backlog_equals_the_exact_poisson_result(mean, days, policy):
    """Hadley and Whitin: the position is uniform, and independent of lead-time demand."""
    (point, quantity), demand = policy, stats.poisson(mean * days)
    positions = np.arange(point + 1, point + quantity + 1)
    stock = np.mean([demand.cdf(np.arange(position)).sum() for position in positions])
    item = poisson(mean), days, COSTS, None, "continuous", "backlog"
    for run in (simulate(*policy, *item, days=400_000), evaluate(*policy, *item).expected):
        assert run.on_hand_units == pytest.approx(stock, rel=0.006)
        assert run.fill_rate == pytest.approx(demand.cdf(positions - 1).mean(), abs=0.003)
        assert run.cycle_service_level == pytest.approx(demand.cdf(point), abs=0.006)
        assert run.orders_per_day == pytest.approx(mean / quantity, rel=0.006)


def test_continuous_lost_sales_equals_erlangs_loss_formula():
    """With Q = 1 it holds for any distribution of lead times."""
    load = stats.poisson(2 * 3)
    lost = load.pmf(7) / load.cdf(7)
    run = simulate(6, 1, poisson(2), [1, 5], COSTS, None, "continuous", "lost_sales", days=300_000)
    assert run.fill_rate == pytest.approx(1 - lost, abs=0.003)
    assert run.on_hand_units == pytest.approx(7 - 6 * (1 - lost), rel=0.01)


def test_the_papers_policy_costs_more_than_its_formula_says():
    assert simulate(3018, 1068, *paper_example()).cost_per_day == pytest.approx(55.7, rel=0.015)


def test_standard_errors_match_the_spread_between_seeds():
    runs = [
        simulate(12, 20, poisson(4), [2, 3], COSTS, days=8_000, seed=seed) for seed in range(60)
    ]
    for name in ("cost_per_day", "fill_rate", "on_hand_units"):
        claimed = np.mean([getattr(run.standard_error, name) for run in runs])
        assert np.std([getattr(run, name) for run in runs]) == pytest.approx(claimed, rel=0.3)
    assert runs[0] == simulate(12, 20, poisson(4), [2, 3], COSTS, days=8_000, seed=0)


def test_one_order_lifts_a_deep_position_above_the_reorder_point():
    problem = Problem(np.array([4.0, np.nan, 0]), np.array([0, 1.0]), COSTS)
    run = replay(problem, "periodic", "backlog", 1, 1)
    assert run.ordered_units.tolist() == [4, 0, 0]
    assert run.received_units.tolist() == [0, 4, 0]
    assert run.short_units.tolist() == [2, 0, 0]
    assert run.opening_stock.tolist() == [2, 0, 2]
    assert run.closing_stock.tolist() == [0, 0, 2]
    assert run.position.tolist() == [2, 2, 2]
    assert simulate(1, 1, [4, 0, 0], 1, COSTS, replay=True).orders_per_day == 1 / 3


@pytest.mark.parametrize("review", ["periodic", "continuous"])
def test_a_replay_loses_no_unit(review):
    run = replay(as_problem(paper_example()), review, "lost_sales", 1200, 500)
    sold = run.demand - run.short_units
    np.testing.assert_allclose(np.diff(run.opening_stock), (run.received_units - sold)[:-1])
    np.testing.assert_allclose(np.diff(run.position), (run.ordered_units - sold)[1:])
    assert run.short_units.any()


def test_fractional_demand_flows_evenly():
    run = simulate(1, 4, [0.25] * 16_000, 2, COSTS, None, "continuous", replay=True)
    assert (run.on_hand_units, run.fill_rate) == (pytest.approx(2.5, abs=0.001), 1)


@pytest.mark.parametrize(("count", "share"), [(3, 0.4), (40, 0.05), (40, 0.9), (500, 0.3)])
def test_random_moments_and_counts_have_the_right_distributions(count, share):
    keys, rank = range(0, 16 * 4_000, 16), math.ceil(count * share)
    with np.errstate(over="ignore"):
        counts = [random_numbers.binomial(count, share, key) for key in keys]
        moments = [random_numbers.order_statistic(rank, count, key) for key in keys]
    found = np.bincount(np.array(counts, dtype=int), minlength=count + 1).cumsum() / len(keys)
    assert np.abs(found - stats.binom(count, share).cdf(range(count + 1))).max() < 0.025
    assert stats.kstest(moments, stats.beta(rank, count - rank + 1).cdf).statistic < 0.025
