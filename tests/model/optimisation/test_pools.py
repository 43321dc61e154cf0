from functools import reduce

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine import Costs, Rules, StoredItem, share_storage, solve
from rq_engine.model import CASES, SpaceCurve, allot, fit_batch, solve_batch, space_curves
from tests.model.items import COSTS, as_problem, catalogue
from tests.model.reference import random_item


def least_total(costs, volumes, capacity):
    """Over every division. `costs` has each item's cost with 0, 1 ... units."""
    used = reduce(
        np.add.outer, [v * np.arange(len(c)) for v, c in zip(volumes, costs, strict=True)]
    )
    return reduce(np.add.outer, costs)[used <= capacity].min()


def convex_minorant(costs):
    hull = []
    for at, cost in enumerate(costs):
        while (
            len(hull) > 1
            and np.interp(hull[-1], [hull[-2], at], [costs[hull[-2]], cost]) <= costs[hull[-1]]
        ):
            hull.pop()
        hull.append(at)
    return np.interp(np.arange(len(costs)), hull, costs[hull])


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_small_pools_are_within_half_a_percent_of_brute_force(model):
    for seed in range(40 if model == "paper" else 8):
        rng, case = np.random.default_rng(seed), CASES[seed % 4]
        costs = [
            Costs(rng.uniform(2, 20), 0.03, rng.uniform(2, 9), rng.uniform(0.06, 0.4))
            for _ in "abc"
        ]
        items = [(*random_item(3 * seed + at)[:2], costs[at], None) for at in range(3)]
        volumes, capacity = rng.choice([1, 1.5, 4], 3), rng.integers(5, 100)
        fitted, spaces = fit_batch([as_problem(item) for item in items], model), np.arange(101)
        tables = [
            solve_batch(fitted, *case, rows=[row] * 101, capacity=spaces, expected=False).columns[
                "model_cost_per_period"
            ]
            for row in range(3)
        ]
        if model == "adaptive":  # A search by simulation can end some percent too high.
            tables = list(map(convex_minorant, tables))
        units = allot(space_curves(fitted, *case), volumes, capacity).units
        total = sum(table[given] for table, given in zip(tables, units, strict=True))
        assert units @ volumes <= capacity
        # The adaptive tables are simulated, and their least sum gains from the noise.
        assert total <= least_total(tables, volumes, capacity) * (
            1.005 if model == "paper" else 1.01
        )


@given(
    st.lists(
        st.tuples(st.lists(st.floats(0, 9), min_size=1, max_size=7), st.floats(0.1, 5)),
        min_size=1,
        max_size=5,
    ),
    st.floats(0, 40),
)
def test_any_falling_curves_are_allotted_optimally_within_the_pool(members, capacity):
    costs = [100 - np.cumsum([0, *savings]) for savings, _ in members]
    volumes = np.array([volume for _, volume in members])
    result = allot(
        [SpaceCurve(np.arange(len(c), dtype=float), c) for c in costs], volumes, capacity
    )
    assert result.used_volume == pytest.approx(result.units @ volumes)
    assert result.units @ volumes <= capacity
    assert result.cost_per_period <= least_total(costs, volumes, capacity * (1 - 1e-9)) * 1.0003


def test_the_shadow_price_is_what_more_space_saves():
    curves = space_curves(fit_batch([as_problem(item) for item in catalogue(240)]), *CASES[1])
    tight, roomier = (allot(curves, np.full(240, 2), capacity) for capacity in (60_000, 60_200))
    saving = (tight.cost_per_period - roomier.cost_per_period) / 200
    assert tight.shadow_price == pytest.approx(saving, rel=0.02)
    assert tight.used_volume == 60_000


def test_an_item_that_cannot_be_solved_gets_nothing():
    problems = [as_problem((demand, 2, COSTS, None)) for demand in ([0], [4, 1])]
    curves = space_curves(fit_batch(problems), *CASES[0])
    assert curves[0] is None
    assert allot(curves, [1, 1], 10).units.tolist() == [0, 10]
    assert allot([], [], 10).units.tolist() == []


def test_a_roomy_pool_changes_no_policy():
    items = [item[:3] for item in catalogue(3)]
    shared = share_storage([StoredItem(*item) for item in items], 1e9)
    assert shared.policies == [solve(*item) for item in items]
    assert shared.space_value_per_day == 0


def test_a_pooled_item_keeps_its_rules():
    rules = Rules(pack_size=10, target_fill_rate=0.99)
    item = StoredItem([3, 8, 0], 4, Costs(5, 0.01, None, 0.1), 0.5, rules=rules)
    shared = share_storage([item, StoredItem([1, 2], 4, COSTS)], 30)
    assert 0.5 * shared.capacities[0] + shared.capacities[1] <= 30
    assert shared.policies[0].order_quantity % 10 == 0
    assert shared.policies[0].expected_fill_rate >= 0.99


def test_an_item_that_has_all_but_stopped_selling_has_a_curve():
    problems = [as_problem((np.r_[3, np.zeros(days)], 2, COSTS, None)) for days in range(300, 360)]
    for curve in space_curves(fit_batch(problems, "adaptive"), *CASES[1]):
        assert (curve.cost > 0).all()
