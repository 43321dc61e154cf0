import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rq_engine.model import CASES, COLUMNS, FLAGS, Costs, Problem, Rules, fit_batch, solve_batch
from tests.model.items import COSTS, as_problem, catalogue

MODELS = ["paper", "adaptive"]


def figures(solutions):
    return np.column_stack([solutions.columns[name] for name in COLUMNS])


@pytest.mark.parametrize("model", MODELS)
def test_results_depend_on_neither_the_batch_nor_the_threads(model):
    rules = [None, Rules(pack_size=6), Rules(target_fill_rate=0.995)]
    problems = [as_problem(item, rules[at // 2 % 3]) for at, item in enumerate(catalogue(20))]
    whole = pickle.loads(pickle.dumps(fit_batch(problems[::-1], model)))
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda case: solve_batch(whole, *case), CASES))
    for case, solutions in zip(CASES, together, strict=True):
        alone = [solve_batch(fit_batch([problem], model), *case) for problem in problems[::-1]]
        np.testing.assert_array_equal(figures(solutions), np.vstack([figures(s) for s in alone]))
        assert solutions.flags == [each.flags[0] for each in alone]


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ({"demand": np.zeros(5)}, "zero throughout"),
        ({"demand": np.array([])}, "no period"),
        ({"demand": np.array([np.nan])}, "no period"),
        ({"demand": np.array([1, -1.0])}, "demand must be from 0"),
        ({"demand": np.array([1, np.inf])}, "demand must be from 0"),
        ({"demand": np.array(["a"])}, "numbers only"),
        ({"lead_time": np.array([0.5, 0.1])}, "add up to 1"),
        ({"lead_time": np.array([])}, "add up to 1"),
        ({"lead_time": np.array([np.nan, 1])}, "add up to 1"),
        ({"lead_time": np.r_[np.zeros(4000), 1]}, "at most 3,650"),
        ({"capacity": -1}, "capacity"),
        ({"costs": Costs(1, 1, None, 1)}, "give a shortage cost"),
        ({"costs": Costs(1e308, 1e-300, 1e308, 1e308)}, "too far apart"),
    ],
)
def test_one_bad_item_does_not_stop_the_others(model, fault, message):
    good = as_problem(([3, 0, 5], 2, COSTS, 20))
    solutions = solve_batch(fit_batch([good, replace(good, **fault), good], model), *CASES[0])
    assert list(solutions.errors) == [1]
    assert message in solutions.errors[1]
    first, bad, last = figures(solutions)
    assert np.isnan(bad).all()
    assert first.tolist() == last.tolist()


@pytest.mark.parametrize("model", MODELS)
def test_an_empty_batch(model):
    fitted = fit_batch([], model)
    assert (len(fitted), figures(solve_batch(fitted, *CASES[0])).shape) == (0, (0, len(COLUMNS)))


def test_excluded_periods_are_left_out():
    problems = [Problem(np.array(d), np.array([0, 1.0]), COSTS) for d in ([5, np.nan, 7], [5, 7.0])]
    with_gap, without = figures(solve_batch(fit_batch(problems), *CASES[1]))
    assert with_gap.tolist() == without.tolist()


def test_pins_capacities_and_errors_align_with_the_rows():
    fitted = fit_batch([as_problem((demand, 2, COSTS, 0)) for demand in ([0], [4, 6])])
    solutions = solve_batch(
        fitted,
        *CASES[1],
        rows=[1, 1, 1, 0, 1],
        order_quantity=[np.nan, np.nan, 50, np.nan, 2.5],
        capacity=[np.nan, np.inf, np.nan, np.nan, np.nan],
        expected=False,
    )
    cramped, roomy, pinned = solutions.columns["order_quantity"][:3]
    assert cramped < pinned == 50 < roomy
    assert sorted(solutions.errors) == [3, 4]
    assert "order_quantity must be a whole number" in solutions.errors[4]
    assert np.isnan(solutions.columns["expected_cost_per_period"]).all()


def sizes(low, high):
    return st.floats(low, high).map(lambda exponent: 10**exponent)


@settings(max_examples=120)
@given(
    demand=st.lists(
        st.just(0.0) | sizes(-3, 9) | sizes(0, 9).map(round), min_size=1, max_size=6
    ).filter(any),
    days=st.lists(st.integers(0, 40), min_size=1, max_size=3),
    prices=st.tuples(
        st.just(0) | sizes(-2, 5), sizes(-6, 2), st.just(0) | sizes(-3, 5), sizes(0, 3)
    ),
    capacity=st.none() | st.just(0) | sizes(0, 9),
    rules=st.sampled_from(
        [None, Rules(12, 30), Rules(review_period=14), Rules(target_fill_rate=0.97)]
    ),
    model=st.sampled_from(MODELS),
    case=st.sampled_from(CASES),
)
def test_any_valid_item_gets_sound_figures(demand, days, prices, capacity, rules, model, case):
    costs = Costs(*prices[:3], prices[1] * prices[3])
    problem = as_problem((demand, days, costs, capacity), rules)
    solutions = solve_batch(fit_batch([problem], model), *case)
    assert not solutions.errors
    assert np.isfinite(figures(solutions)).all()
    row = {name: values[0] for name, values in solutions.columns.items()}
    assert row["reorder_point"] % 1 == row["order_quantity"] % 1 == 0
    assert row["reorder_point"] >= 0 < row["order_quantity"]
    assert all(value >= 0 for name, value in row.items() if name.startswith("expected_"))
    assert (problem.rules.target_fill_rate or 0) <= row["expected_fill_rate"] <= 1
    assert set(solutions.flags[0]) <= set(FLAGS)
