import doctest
import pickle
import re
import subprocess
import sys
from dataclasses import asdict
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import rq_engine
from rq_engine import Costs, StoredItem, evaluate, share_storage, simulate, solve, solve_all
from rq_engine.library import solve as solving
from rq_engine.model import CASES, compiling
from tests.model.items import COSTS

GOOD = {"demand": [4, 0, 8, 4], "lead_time": [1, 3], "costs": COSTS, "capacity": 50}


def test_importing_loads_no_heavy_package():
    code = """
import sys, rq_engine
assert "numpy" not in sys.modules
[getattr(rq_engine, name) for name in rq_engine.__all__]
assert not {"prefect", "great_expectations", "sqlalchemy", "pandas"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    "other",
    [
        {"demand": np.array([4, 0, 8, 4], dtype=np.int16)},
        {"demand": pd.Series([4, 0, 8, 4], index=[9, 3, 5, 1], dtype="Int64")},
        {"demand": (Decimal(4), 0, 8, 4.0)},
        {"demand": {0: 0.25, 4: 0.5, 8: 0.25}},
        {"lead_time": {1: 0.5, 3: 0.5, 9: 0}},
        {"lead_time": pd.Series([3, 1])},
        {"capacity": np.int64(50)},
    ],
)
def test_other_spellings_give_the_same_policy(other):
    expected, found = asdict(solve(**GOOD)), asdict(solve(**GOOD | other))
    assert found.pop("flags") == expected.pop("flags")
    assert found == pytest.approx(expected)


def test_a_fractional_lead_time_keeps_its_mean():
    assert solve([10], 2.3, COSTS).lead_time_demand_mean_units == pytest.approx(23)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("demand", bad) for bad in ([], [0, 0], [1, -1], [1, np.nan], [1, None], "12", ["1"], 5)),
        *(("demand", bad) for bad in ([[1, 2]], [[1], [1, 2]], {1: 0.5}, {1: -1, 2: 2}, [1e13])),
        *(("lead_time", bad) for bad in ([], -1, None, {1: 3, 2: 4}, [np.inf], 4000, "2", True)),
        ("costs", (1, 2, 3, 4)),
        *(("capacity", bad) for bad in (-1, np.nan, "9", np.array([1, 2]))),
        *((name, "other") for name in ("review", "stockout", "model", "method", "rules")),
        ("reorder_point", -2),
        ("order_quantity", 0),
        ("order_quantity", np.nan),
    ],
)
def test_a_bad_argument_is_refused_by_name(name, value):
    with pytest.raises(ValueError, match=name):
        solve(**GOOD | {name: value})


@pytest.mark.parametrize("holding", [0, -1, np.nan, np.inf, "1", None])
def test_a_bad_holding_cost_is_refused(holding):
    with pytest.raises(ValueError, match="holding cost"):
        Costs(1, holding, 1, 9)


def test_other_refusals():
    with pytest.raises(ValueError, match="below holding cost"):
        Costs(1, 2, 1, 1)
    with pytest.raises(ValueError, match="days"):
        simulate(1, 1, **GOOD, days=10**12)
    with pytest.raises(ValueError, match="replay needs demand as a history"):
        simulate(1, 1, {1: 1}, 1, COSTS, replay=True)
    with pytest.raises(ValueError, match=r"items\[1\]: unit_volume"):
        share_storage([StoredItem([1], 1, COSTS), StoredItem([1], 1, COSTS, 0)], 5)


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_solve_all_gives_the_four_cases(model):
    cases = [{"review": review, "stockout": stockout} for review, stockout in CASES]
    assert solve_all(**GOOD, model=model) == [solve(**GOOD, **case, model=model) for case in cases]


def test_a_policy_survives_pickling_and_equals_its_evaluation():
    policy = pickle.loads(pickle.dumps(solve(**GOOD)))
    given = evaluate(policy.reorder_point, policy.order_quantity, **GOOD)
    assert (given, given.expected) == (policy, policy.expected)


def test_the_docstrings_example():
    results = doctest.testmod(solving)
    assert (results.failed, results.attempted) == (0, 3)


@pytest.mark.parametrize("page", ["library", "model", "rules", "simulation"])
def test_the_examples_in_the_docs(page):
    text = (Path(__file__).parents[2] / "docs" / f"{page}.md").read_text(encoding="utf-8")
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.DOTALL))
    results = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(examples, {}, page, None, 0)
    )
    assert results.attempted > 0
    assert results.failed == 0


def test_kernels_are_cached_elsewhere_if_the_package_cannot_be_written(tmp_path, monkeypatch):
    package = tmp_path / "model"
    package.mkdir()
    (package / "__pycache__").touch()  # Unlike permissions, a file in the way also stops root.
    (package / "caller.py").write_text("from rq_engine.model.callee import one")
    monkeypatch.setattr(compiling, "_PACKAGE", package)
    monkeypatch.setattr(compiling, "_source", compiling._source.__wrapped__)
    monkeypatch.delenv("NUMBA_CACHE_DIR", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))

    def folder_after(module, text):
        (package / f"{module}.py").write_text(text)
        return compiling.cache_folder.__wrapped__("caller")

    folder = folder_after("callee", "one = 1")
    assert folder.parent == tmp_path / "cache" / "rq-engine"
    assert folder_after("stranger", "two = 2") == folder
    assert folder_after("callee", "one = 2") != folder


def test_a_second_process_compiles_nothing():
    rq_engine.solve(**GOOD)
    code = """
import rq_engine
from rq_engine.model.optimisation.sweep import sweep
rq_engine.solve([1, 2], 1, rq_engine.Costs(1, 1, 1, 1))
assert sweep.stats.cache_hits and not sweep.stats.cache_misses
"""
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize("model", ["paper", "adaptive"])
@pytest.mark.parametrize("case", CASES)
def test_a_reorder_point_of_minus_one_keeps_no_stock(model, case):
    item = [0, 1, 0, 0, 2] * 20, 3, Costs(5, 0.01, 2, 0.05), None, *case, model
    policy = solve(*item, reorder_point=-1)
    assert (policy.reorder_point, policy.order_quantity) == (-1, 1)
    assert policy.expected.on_hand_units == pytest.approx(0, abs=1e-6)
    assert policy.expected_fill_rate == pytest.approx(0, abs=0.005)
    assert (policy.expected.orders_per_day > 0.3) == (policy.stockout == "backlog")
    assert solve(*item, reorder_point=-1, rules=rq_engine.Rules(pack_size=6)).order_quantity == 6
