"""Seasons, bursts and rhythms, against the known means of made-up demand."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rq_engine import Costs, Rules, solve
from rq_engine.model import DemandSeries, ForecastInputs, Problem, coming_demand, fit_batch
from rq_engine.model.demand.pooling import pool_seasons

COSTS, TARGET = Costs(25, 0.02, None, 0.02), Rules(target_fill_rate=0.97)
A_WEEK = np.r_[np.zeros(7), 1]


def poisson(means, seed=0):
    return np.random.default_rng(seed).poisson(means).astype(float)


def problem(demand, **outlook):
    return Problem(demand, A_WEEK, COSTS, None, TARGET, forecast_inputs=ForecastInputs(**outlook))


def fitted(demand, **outlook):
    return fit_batch([problem(demand, **outlook)], "adaptive").items[0]


def wave(days, height=0.6):
    return 1 + height * np.sin(2 * np.pi * days / 365.25)


@pytest.mark.parametrize("length", [730, 820, 1000])
def test_each_coming_day_has_its_own_season_and_weekday(length):
    days = np.arange(length + 365)
    means = 20 * wave(days) * np.array([1, 1, 1, 1, 1.5, 1.5, 0])[days % 7]
    coming = coming_demand(problem(poisson(means[:length])), "adaptive", 365)[0]
    assert np.abs(coming - means[length:]).mean() < 0.09 * means.mean()


@pytest.mark.parametrize("growth", [0, 0.5])
def test_noise_and_growth_are_no_season(growth):
    for seed in range(10):
        demand = poisson(5 * (1 + growth) ** (np.arange(1000) / 365), seed)
        weeks = coming_demand(problem(demand), "adaptive", 364)[0].reshape(52, 7).sum(axis=1)
        assert weeks.std() < 0.06 * weeks.mean()


def test_slow_movers_show_together_the_season_that_none_shows_alone():
    means = 0.05 * wave(np.arange(800))
    histories = [DemandSeries.undated(poisson(means, seed)) for seed in range(200)]
    pooled = pool_seasons(histories)
    truth = wave(800 + 3 + 7 * np.arange(52))
    assert np.abs(pooled.year - truth).mean() < 0.08
    assert np.abs(pool_seasons(histories[:1]).year - 1).mean() < 0.1
    steady = fitted(poisson(np.full(300, 50)), seasons=pooled)
    assert steady["mean"] == pytest.approx(50, rel=0.08)


def test_one_seasonal_item_does_not_make_its_catalogue_seasonal():
    means = [20 * wave(np.arange(800)), np.full(800, 20), np.full(800, 20)]
    histories = [DemandSeries.undated(poisson(each, seed)) for seed, each in enumerate(means)]
    catalogue = pool_seasons(histories)
    assert catalogue.year.std() < 0.05
    assert pool_seasons(histories[:1], catalogue).year.std() > 0.35


def test_promotions_that_items_share_but_years_do_not_are_no_season():
    lifts = np.repeat(np.where(np.random.default_rng(0).random(150) < 0.2, 5, 1), 7)
    histories = [DemandSeries.undated(poisson(5 * lifts, seed)) for seed in range(30)]
    assert pool_seasons(histories).year.std() < 0.15


@settings(max_examples=40)
@given(st.integers(2, 28), st.integers(3, 40), st.floats(3, 8), st.sampled_from([5, 10, 200]))
def test_a_burst_that_is_over_is_not_a_new_level(length, ago, height, level):
    means = np.full(365, float(level))
    means[-ago - length : -ago] *= height
    assert fitted(poisson(means))["mean"] < 1.35 * level


@pytest.mark.parametrize("days", [28, 42, 90])
def test_a_rise_that_lasts_is_a_new_level(days):
    policy = solve(
        poisson(np.r_[np.full(300, 2), np.full(days, 20)]), 7, COSTS, model="adaptive", rules=TARGET
    )
    assert policy.lead_time_demand_mean_units == pytest.approx(140, rel=0.2)
    assert 140 < policy.reorder_point < 290


def test_bursts_that_recur_are_a_risk_and_one_alone_is_not():
    steady = poisson(np.full(365, 10))
    once, often = steady.copy(), steady.copy()
    once[200] = often[[30, 75, 200, 230, 330]] = 500
    policies = [solve(d, 7, COSTS, model="adaptive", rules=TARGET) for d in (steady, once, often)]
    points = [policy.reorder_point for policy in policies]
    assert points[0] <= points[1] < 1.3 * points[0] < 300 < points[2]
    assert ["one_off_capped" in policy.flags for policy in policies] == [False, True, False]


@settings(max_examples=25)
@given(st.integers(14, 90), st.integers(0, 13), st.sampled_from([12, 300]), st.integers(0, 1))
def test_regular_large_orders_come_one_at_a_time(gap, phase, size, background):
    demand = poisson(np.full(365, background * size / 300))
    times = np.arange(phase, 365, gap)
    demand[times + np.random.default_rng(0).integers(0, 2, len(times)) * (times < 364)] += size
    policy = solve(demand, 7, COSTS, model="adaptive", rules=TARGET)
    assert "regular_orders" in policy.flags
    assert policy.reorder_point <= 1.15 * size
    assert policy.lead_time_demand_mean_units == pytest.approx(
        7 * size * (1 / gap + background / 300), rel=0.2
    )


def test_orders_at_random_times_are_seldom_taken_for_regular():
    demands = [50 * poisson(np.full(365, 0.02), seed) for seed in range(300)]
    items = fit_batch([problem(each) for each in demands if each.any()], "adaptive").items
    assert (items["block"] > 7).mean() < 0.03


def test_a_slow_mover_with_a_factor_sells_more_often_not_more_at_once():
    demand = 1.0 * (poisson(np.full(365, 0.1)) > 0)
    usual, tripled = fitted(demand), fitted(demand, factors=np.full(30, 3.0))
    assert tripled["mean"] == pytest.approx(3 * usual["mean"], rel=0.01)
    assert tripled["largest"] < 1.5 * usual["largest"]
    assert tripled["log_std"] > usual["log_std"]


def test_a_past_factor_that_came_true_is_taken_out_of_the_level():
    factors = np.r_[np.ones(305), np.full(60, 2.0)]
    assert fitted(poisson(10 * factors), past_factors=factors)["mean"] == pytest.approx(
        10, rel=0.06
    )


def test_the_days_covered_are_those_of_the_lead_time_and_the_review():
    """Over seven days of ordering, a lead time of 7 and a review of 1 reach day 13 once."""
    for day, weight in ((0, 1), (6, 7), (13, 1), (14, 0)):
        totals = 560.0 * (np.arange(20) == day)
        assert fitted(np.full(100, 10.0), totals=totals)["mean"] == pytest.approx(10 + 10 * weight)


def test_a_slow_mover_is_taken_to_be_as_steady_as_its_catalogue():
    random, spreads = np.random.default_rng(0), []
    for step in (0, 0.08):
        means = 0.5 * np.exp(random.normal(0, step, (100, 365)).cumsum(axis=1))
        histories = [DemandSeries.undated(each) for each in poisson(means)]
        seasons = pool_seasons(histories)
        spreads.append(fitted(poisson(np.full(365, 0.05)), seasons=seasons)["log_std"])
    assert spreads[1] > 1.5 * spreads[0]
