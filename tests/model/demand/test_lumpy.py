from dataclasses import replace

import numpy as np
import pytest

from benchmarks.stationary import KINDS, Trial
from rq_engine import Rules
from rq_engine.library.arguments import problem_of
from rq_engine.model import ForecastInputs, fit_batch, solve_batch
from rq_engine.model.demand.pooling import pool_seasons
from tests.model.items import COSTS


def problems_of(histories):
    return [problem_of(history, 7, COSTS, None, Rules()) for history in histories]


def fit(histories, seasons=None):
    inputs = ForecastInputs(seasons)
    problems = [replace(each, forecast_inputs=inputs) for each in problems_of(histories)]
    return fit_batch(problems, "adaptive").items


def pool(histories):
    return pool_seasons([problem.series for problem in problems_of(histories)])


def orders(rng, chance, sizes):
    return (rng.random(sizes.shape) < chance) * sizes


@pytest.mark.parametrize("kind", ["steady", "slow", "erratic", "lumpy", "lumpy and rare"])
def test_stationary_demand_meets_its_target_at_nearly_the_least_cost(kind):
    trial = Trial(kind, lead_days=14, items=40, future_days=20_000)
    for problems in (trial.problems, trial.in_catalogue()):
        cost, fill_rate = trial.judge(problems)
        assert cost < 1.25
        assert fill_rate > 0.95


def test_a_lone_lumpy_item_has_about_the_reorder_point_that_it_needs():
    trial = Trial("lumpy", lead_days=30, items=20, future_days=20_000)
    columns = solve_batch(fit_batch(trial.problems, "adaptive"), "continuous", "backlog").columns
    needed = trial.least_point(round(columns["order_quantity"].mean()))
    assert 0.9 < columns["reorder_point"].mean() / needed < 1.25


def test_a_level_is_less_certain_if_orders_come_in_busy_and_quiet_spells():
    rng = np.random.default_rng(0)
    sizes = np.ceil(rng.lognormal(2, 1.2, (20, 360)))
    spells = np.tile(np.repeat([0.1, 0.6], 30), 6)
    even, uneven = (fit(orders(rng, chance, sizes))["log_std"].mean() for chance in (0.35, spells))
    assert uneven > 1.4 * even


def test_a_pool_finds_the_index_of_a_pareto_tail_and_plans_for_larger_orders():
    rng = np.random.default_rng(0)
    histories = orders(rng, 0.3, 10 * rng.random((400, 365)) ** -0.6)
    seasons, item = pool(histories), [KINDS["lumpy and rare"](rng, 365)]
    assert seasons.tail_index == pytest.approx(0.6, abs=0.07)
    assert pool(histories[:-1]).tail_index == pytest.approx(seasons.tail_index, abs=0.01)
    heavy, light = fit(item, seasons), fit(item, replace(seasons, tail_index=0.2))
    assert heavy["largest"] > 2 * light["largest"]
    assert heavy["mean"] == pytest.approx(light["mean"], rel=0.03)


def test_a_steady_item_gets_no_tail_from_a_lumpy_pool():
    steady = np.random.default_rng(0).poisson(10, 365)
    assert fit([steady], replace(pool([steady]), tail_index=1.0))["largest"] < 1.2 * steady.max()


@pytest.mark.parametrize("days_before", [0, 244])
def test_the_wait_since_an_only_sale_is_history_and_no_decline(days_before):
    history = np.r_[np.zeros(days_before), 1, np.zeros(120)]
    assert fit([history])["mean"] == pytest.approx(history.mean(), rel=0.2)


def test_a_rare_sellers_forecast_agrees_with_its_sales_in_any_unit():
    histories = orders(np.random.default_rng(0), 0.02, np.full((100, 365), 6.0))
    ones, dozens = fit(histories), fit(12 * histories)
    ratios = ones["mean"] / histories.mean(axis=1)
    assert 0.5 < ratios.min() < ratios.max() < 2
    assert dozens["mean"] == pytest.approx(12 * ones["mean"], rel=0.01)
    assert dozens["log_std"] == pytest.approx(ones["log_std"], rel=0.01)


def test_a_rare_seller_that_starts_to_sell_daily_is_followed_within_weeks():
    history = np.r_[np.tile(np.r_[1, np.zeros(48)], 7), np.ones(28)]
    assert fit([history])["mean"] > 0.6
