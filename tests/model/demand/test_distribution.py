import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine import Costs, solve, solve_all
from rq_engine.model import fit_batch, lead_time_demand
from tests.model.items import COSTS, as_problem
from tests.model.reference import lead_time_pmf, paper_example


def distribution(demand, lead_time, model="paper"):
    return lead_time_demand(fit_batch([as_problem((demand, lead_time, COSTS, None))], model), 0)


@given(
    st.lists(st.integers(0, 300), min_size=1, max_size=20).filter(any),
    st.lists(st.integers(0, 9), min_size=1, max_size=4, unique=True),
)
def test_lead_time_demand_equals_direct_convolution(demand, days):
    lead_time = dict.fromkeys(days, 1 / len(days))
    values, probabilities = distribution(demand, lead_time)
    expected = lead_time_pmf(demand, lead_time)
    found = np.bincount(values.round().astype(int), probabilities, len(expected))
    np.testing.assert_allclose(found, expected, atol=1e-10)


def test_the_papers_lead_time_demand():
    values, probabilities = distribution(*paper_example()[:2])
    assert values @ probabilities == pytest.approx(360.27 * 2.18, abs=0.02)
    assert values[-1] == 8116


@pytest.mark.parametrize(
    "demand", [[0.33], [0.33, 0.2, 0.46], [1 / 3, np.pi / 10, 0.99 - 1 / 3 - np.pi / 10]]
)
@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_fractional_units_keep_their_mean(demand, model):
    values, probabilities = distribution(demand * 30, 10, model)
    assert values @ probabilities == pytest.approx(3.3, rel=1e-9 if model == "paper" else 0.02)
    policy = solve(demand * 30, 10, COSTS, model=model)
    assert 3 <= policy.reorder_point <= 5
    assert policy.order_quantity == pytest.approx((2 * 0.33 * 5 / 0.007) ** 0.5, abs=1.5)


@pytest.mark.parametrize("lead_time", [90, {80: 0.3, 90: 0.4, 100: 0.3}])
def test_huge_volumes_on_a_coarse_grid_cost_within_a_thousandth(lead_time):
    """In thousands, the same item fits an exact grid; a litre more hides that unit."""
    thousands = np.random.default_rng(0).normal(350, 40, 365).round()
    litres = 1000 * thousands + (np.arange(365) == 0)
    costs = Costs(500, 0.0002, 0.1, 0.001)
    days = lead_time if isinstance(lead_time, dict) else {lead_time: 1}
    pmf, mean = lead_time_pmf(thousands, days), litres.mean()
    policy = solve(litres, lead_time, costs, review="continuous")
    assert "coarse_grid" in policy.flags

    points = np.arange(31_000, 40_000, 5)
    short = (
        1000 * np.array([pmf[point:] @ np.arange(len(pmf) - point) for point in points])[:, None]
    )
    quantity = np.arange(1e6, 3e6, 2e3)
    stock = quantity / 2 + 1000 * points[:, None] - 90 * mean
    exact = (mean * (500 + 0.1 * short) + 0.0002 * quantity * stock) / (quantity + short)
    assert policy.model_cost_per_day == pytest.approx(exact.min(), rel=0.001)


def test_the_largest_table_is_bounded():
    demand = np.random.default_rng(0).uniform(0, 1e12, 365)
    fitted = fit_batch([as_problem((demand, [0, 3650], COSTS, None))])
    assert fitted.arrays.loss.nbytes < 150_000


def test_demand_in_dozens_is_not_called_coarse():
    assert solve_all([0, 120_000, 36_000], 9, COSTS)[0].flags == ()
