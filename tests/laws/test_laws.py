from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from rq_engine.warehouse.schema.tables import metadata
from tests.laws import laws
from tests.laws.catalogues import Item, fill, random_items

SEED = 3


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_random_items_and_their_twins_keep_the_laws(sqlite_shop, model):
    places = laws.with_twins(random_items(SEED, 16), SEED)
    fill(sqlite_shop, places)
    checks = laws.check_items(sqlite_shop, places, model)
    assert [check for check in checks if not check.holds] == []
    assert len({check.law for check in checks}) >= 10


TERMS = {"lead_time_days": 7, "shelf_life_days": 30}
STEADY = Item("A", "steady", np.full(200, 10.0), TERMS)
PEAK = Item("A", "peak", np.array([1.0] * 300 + [20.0] * 40), TERMS)


def row(**changes):
    """A sound policy for STEADY."""
    figures = {"reorder_point_exact": 80, "order_quantity_exact": 100, "quantity_step": 1}
    figures |= {"model_cost_per_day": 5, "expected_cost_per_day": 5, "holding_cost_per_day": 0.01}
    figures |= {"forecast_demand_per_day": 10, "mean_demand_per_day": 10, "is_stocked": True}
    empty = dict.fromkeys(metadata.tables["policies"].c.keys())
    return SimpleNamespace(**empty | figures | {"expected_fill_rate": 0.95} | changes)


@pytest.mark.parametrize(
    ("law", "change", "wrong"),
    [
        (laws.limit_laws, ("max_stock", 180), {"order_quantity_exact": 99}),
        (
            laws.limit_laws,
            ("max_stock", 150),
            {"model_cost_per_day": 4, "expected_cost_per_day": 4},
        ),
        (laws.shelf_laws, ("shelf_life_days", 30), {"reorder_point_exact": 79}),
        (laws.shelf_laws, ("shelf_life_days", 12), {"order_quantity_exact": 320}),
        (laws.target_laws, ("target_fill_rate", 0.9), {"expected_fill_rate": 0.94}),
        (laws.currency_laws, ("currency", 2), {"order_quantity_exact": 101}),
        (laws.unit_laws, ("units", 1), {"forecast_demand_per_day": 10.1}),
        (
            laws.unit_laws,
            ("units", 1),
            {"reorder_point_exact": 90, "model_cost_per_day": 6, "expected_cost_per_day": 6},
        ),
    ],
)
def test_a_wrong_twin_is_caught(law, change, wrong):
    item = replace(STEADY, change=change)
    assert all(holds for _, holds in law(item, row(), row()))
    assert not all(holds for _, holds in law(item, row(), row(**wrong)))


@pytest.mark.parametrize(
    ("law", "item", "wrong"),
    [
        (laws.forecast_laws, STEADY, {"forecast_demand_per_day": 11}),
        (laws.review_laws, STEADY, {"target_fill_rate": 0.95, "expected_fill_rate": 0.56}),
        (laws.review_laws, STEADY, {"reorder_point_exact": 3600}),
        (laws.review_laws, PEAK, {"reorder_point_exact": 800}),
    ],
)
def test_a_wrong_policy_is_caught(law, item, wrong):
    assert all(holds for _, holds in law(item, row()))
    assert not all(holds for _, holds in law(item, row(**wrong)))
