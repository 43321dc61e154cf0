from dataclasses import replace

import numpy as np
import pytest

from rq_engine import Costs, Rules
from rq_engine.backtest import CONTENDERS, backtest_item, summarise_backtests
from rq_engine.backtest.policies import refit_policies, spreadsheet_policy
from tests.model.items import COSTS, as_problem, catalogue

DESIGN = {"history_periods": 180, "refit_every": 28, "test_periods": 112}
CASE = "periodic", "backlog"


def test_demand_after_a_refit_date_cannot_change_that_refits_policy():
    problem, dates = as_problem(catalogue(1)[0]), range(200, 365, 30)
    changed = replace(problem, demand=np.r_[problem.demand[:260], 9 * problem.demand[260:] + 50])
    before, after = (refit_policies(each, *CASE, dates, 180) for each in (problem, changed))
    for name in ("spreadsheet", "paper", "adaptive"):
        np.testing.assert_array_equal(before[name][:3], after[name][:3])
        assert (before[name][3:, 0] != after[name][3:, 0]).all()


def test_later_demand_cannot_change_earlier_costs():
    problem = as_problem(catalogue(1)[0])
    changed = replace(problem, demand=np.r_[problem.demand[:-30], np.full(30, 999)])
    before, after = (
        backtest_item(each, *CASE, **DESIGN).stretch_costs for each in (problem, changed)
    )
    for name in before:
        np.testing.assert_array_equal(before[name][:4], after[name][:4])
        assert before[name][-1] < after[name][-1]


def test_the_spreadsheet_rule():
    problem = as_problem(([6, 14] * 20, [2, 4], Costs(20, 0.01, 5, 0.05), 10))
    # 4 days of 10, and 1.645·√(4·16 + 100·1) = 21.07.
    assert spreadsheet_policy(problem, "periodic") == (62, 200)
    assert spreadsheet_policy(replace(problem, rules=Rules(pack_size=48)), "continuous") == (
        51,
        192,
    )


def test_a_known_policy_costs_what_arithmetic_says():
    problem = as_problem(([1] * 300, 3, Costs(20, 0.01, 5, 0.05), None))
    outcome = backtest_item(problem, *CASE, **DESIGN, current=(3, 16)).outcomes["current"]
    assert outcome.ordering_cost_per_period == pytest.approx(20 / 16)
    assert outcome.on_hand_units == pytest.approx(8)
    assert (outcome.fill_rate, outcome.demand_units) == (1, 112)


def test_contenders_meet_the_same_lead_times():
    problem = as_problem(([4, 9, 0] * 100, [1, 9], COSTS, None))
    design = DESIGN | {"refit_every": 112}
    (policy,) = refit_policies(problem, *CASE, range(188, 189), 180)["paper"]
    outcomes = backtest_item(problem, *CASE, **design, current=policy).outcomes
    assert outcomes["current"] == outcomes["paper"]


def test_young_items_and_excluded_periods_shorten_the_test():
    problem = as_problem(([3, 1] * 40, 2, COSTS, None))
    problem.demand[-10:-5] = np.nan
    assert backtest_item(problem, *CASE, **DESIGN).periods == 80 - 30 - 5
    with pytest.raises(ValueError, match="too short"):
        backtest_item(replace(problem, demand=problem.demand[:40]), *CASE, **DESIGN)


def test_the_summary_adds_items_up_and_recommends_the_cheaper_model():
    tests = []
    for seed in range(8):
        demand = np.random.default_rng(seed).poisson(np.linspace(2, 7, 300) ** 2)
        problem = as_problem((demand, 10, COSTS, 400))
        tests.append(
            backtest_item(problem, *CASE, **DESIGN, current=(50, 100) if seed < 3 else None)
        )
    summary = summarise_backtests(tests)
    assert summary.item_counts == dict(zip(CONTENDERS, (3, 8, 8, 8), strict=True))
    total = sum(test.outcomes["paper"].cost_per_period for test in tests)
    assert summary.outcomes["paper"].cost_per_period == pytest.approx(total)
    assert [difference.items for difference in summary.differences] == [3, 3, 3, 8, 8, 8]
    last = summary.differences[-1]
    assert (last.contender, last.baseline, summary.recommended_model) == (
        "adaptive",
        "paper",
        "adaptive",
    )
    assert last.low < last.mean < last.high < 0
    assert summarise_backtests([]).recommended_model == "paper"


def test_seasons_are_learnt_from_the_past_alone():
    means = np.where(np.arange(1_000) % 365 < 60, 30, 10)
    problem = as_problem((np.random.default_rng(0).poisson(means), 7, COSTS, None))
    changed = replace(problem, demand=np.r_[problem.demand[:730], np.full(270, 10.0)])
    dates = range(670, 731, 60)
    before, after = (refit_policies(each, *CASE, dates, 365) for each in (problem, changed))
    np.testing.assert_array_equal(before["adaptive"], after["adaptive"])
    assert before["adaptive"][1, 0] > 2 * before["adaptive"][0, 0]
