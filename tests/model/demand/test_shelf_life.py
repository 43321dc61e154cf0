from dataclasses import replace

import numpy as np
import pytest

from rq_engine import Costs, Rules, solve
from rq_engine.model import fit_batch
from rq_engine.model.forecast_inputs import ForecastInputs
from tests.model.items import as_problem
from tests.model.reference import with_expiry

MODELS = ["paper", "adaptive"]
COSTS, UNPRICED = Costs(20, 0.01, 3, 0.05), Costs(20, 0.01, None, 0.05)
TARGET = Rules(target_fill_rate=0.95)
KINDS = {
    "steady": lambda rng: rng.poisson(20, 365),
    "slow": lambda rng: rng.poisson(0.4, 365),
    "erratic": lambda rng: rng.negative_binomial(1, 1 / 11, 365),
    "lumpy": lambda rng: rng.negative_binomial(0.15, 0.15 / 40.15, 365),
}


def pair(policy):
    return policy.reorder_point, policy.order_quantity


def waste(policy, demand, lead_time, life):
    path = np.random.default_rng(0).permutation(np.tile(demand, 80)).tolist()
    return with_expiry(*pair(policy), path, lead_time, life, policy.stockout == "lost_sales")[0]


def ceiling(demand, life, model, **fields):
    problem = as_problem((demand, 3, COSTS, None), Rules(shelf_life_days=life))
    return fit_batch([replace(problem, **fields)], model).items["shelf_ceiling"][0]


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("stockout", ["backlog", "lost_sales"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_shelf_life_that_binds_leaves_about_one_per_cent_of_waste(model, stockout, kind):
    demand = KINDS[kind](np.random.default_rng(1))
    item = demand, 5, replace(COSTS, ordering=500), None, "periodic", stockout, model
    policy = solve(*item, rules=Rules(shelf_life_days=40))
    assert "shelf_life_binds" in policy.flags
    assert 0.001 < waste(policy, demand, 5, 40) < 0.015


def test_a_delivery_must_sell_in_its_own_life_if_no_customer_waits():
    demand = KINDS["steady"](np.random.default_rng(1))
    item = demand, 30, COSTS, None, "periodic"
    waiting, lost = (
        solve(*item, stockout, rules=Rules(shelf_life_days=7, min_order_quantity=200))
        for stockout in ("backlog", "lost_sales")
    )
    assert waiting.conflict is None
    assert waste(waiting, demand, 30, 7) < 0.015 < waste(lost, demand, 30, 7)
    assert "shelf_life_days allows an order of 1" in lost.conflict


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("seed", range(4))
def test_half_a_year_of_shelf_life_does_not_bind_a_lumpy_item(model, seed):
    item = KINDS["lumpy"](np.random.default_rng(seed)), 30, UNPRICED
    policy = solve(*item, model=model, rules=replace(TARGET, shelf_life_days=180))
    assert policy == solve(*item, model=model, rules=TARGET)


@pytest.mark.parametrize("model", MODELS)
def test_a_catalogue_loses_service_only_where_stock_would_expire(model):
    """Like a wholesaler's all-year items: orders on some days, a few of them very large."""
    rng, changed = np.random.default_rng(2), 0
    for share in np.geomspace(0.03, 0.8, 12):
        demand = np.ceil((rng.random(365) < share) * rng.lognormal(2, 1.2, 365))
        free = solve(demand, 30, UNPRICED, model=model, rules=TARGET)
        rules = replace(TARGET, shelf_life_days=180)
        if solve(demand, 30, UNPRICED, model=model, rules=rules).expected_fill_rate < 0.95:
            changed += 1
            assert waste(free, demand, 30, 180) > 0.005
    assert 0 < changed < 12


def test_a_promotion_counts_only_for_the_days_that_it_lasts():
    promoted = ForecastInputs(factors=np.full(10, 4.0))
    most = ceiling(np.full(90, 10.0), 57, "adaptive", forecast_inputs=promoted)
    assert most == pytest.approx(10 * 40 + 50 * 10, rel=0.05)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("scale", [0.37, 1_000])
def test_the_ceiling_scales_with_the_unit(model, scale):
    demand = KINDS["erratic"](np.random.default_rng(1))
    expected = scale * ceiling(demand, 60.5, model)
    assert ceiling(scale * demand, 60.5, model) == pytest.approx(expected, rel=0.02)
