import pandas as pd
import pytest

from rq_engine import Costs, solve_all
from rq_engine.domain.issues import BadDataError
from tests.shop import STEADY

ODD_SKUS = ["007", "7", "NA", "1E5", "A'; --", '"a,b"\\N', "100%:x", "ยาพารา"]


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_the_table_holds_what_the_library_computes(shop, model):
    shop.item("A", storage_capacity=60, stockout="lost_sales")
    shop.receipts("A", [1, 2, 2, 5, 3])
    shop.refresh(model=model)
    costs = Costs(ordering=10, holding=0.02, shortage=3, overflow=0.1)
    policies = solve_all(STEADY, [1, 2, 2, 5, 3], costs, capacity=60, model=model)
    rows = {(row.review, row.stockout): row for row in shop.query("SELECT * FROM policies")}
    assert [case for case, row in rows.items() if row.is_recommended] == [
        ("periodic", "lost_sales")
    ]
    for policy in policies:
        row = rows.pop((policy.review, policy.stockout))
        for name in (
            "reorder_point",
            "order_quantity",
            "model_cost_per_day",
            "expected_cost_per_day",
        ):
            assert getattr(row, name) == pytest.approx(getattr(policy, name))
    assert not rows


def test_odd_skus_stay_apart_and_unchanged(shop):
    for number, sku in enumerate(ODD_SKUS, start=1):
        shop.item(sku, [number] * 30)
    shop.refresh(batch_size=3)
    found = shop.query("SELECT sku, mean_demand_per_day FROM recommended_policies ORDER BY 2")
    assert found == list(zip(ODD_SKUS, range(1, 9), strict=True))


def test_skus_that_differ_in_case_get_one_warning(shop):
    shop.item("ab-1", [1] * 30)
    shop.item("AB-1", [2] * 30)
    shop.refresh()
    assert [shop.policy(sku).mean_demand_per_day for sku in ("ab-1", "AB-1")] == [1, 2]
    assert len(shop.query("SELECT * FROM data_issues WHERE code = 'lookalike_skus'")) == 1


def test_demand_that_items_lacks_is_reported_or_solved_from_the_defaults(shop):
    shop.item("A")
    shop.demand("stray", STEADY)
    assert shop.refresh().items_solved == 1
    assert "1 item that items lacks: stray" in shop.issues()["not_in_items"]
    defaults = {"ordering_cost": 5, "holding_cost_per_day": 0.1, "shortage_cost": 2}
    assert shop.refresh(defaults=defaults | {"lead_time_days": 2}).items_solved == 2
    assert shop.policy("stray").ordering_cost == 5
    assert "ordering_cost" in shop.issues("stray")["defaults_used"]


def test_costs_as_rates_on_the_unit_cost(shop):
    empty = dict.fromkeys(["holding_cost_per_day", "shortage_cost", "overflow_cost_per_day"])
    shop.item("rated", unit_cost=73, **empty)
    shop.item("given", unit_cost=73)
    rates = {"holding_rate_per_year": 0.25, "shortage_cost_share": 0.5, "overflow_cost_ratio": 3}
    shop.refresh(defaults=rates)
    assert [getattr(shop.policy("rated"), name) for name in empty] == pytest.approx(
        [0.05, 36.5, 0.15]
    )
    assert shop.policy("given").holding_cost_per_day == 0.02


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_results_depend_on_neither_database_nor_batch_size(sqlite_shop, postgres_shop, model):
    other = postgres_shop
    for each, batch_size in ((sqlite_shop, 2), (other, 100)):
        each.items(7)
        each.demand("I003", [0.1, 0.7, 0.2] * 9)
        each.execute("UPDATE items SET storage_pool = 'P' WHERE sku > 'I002'")
        each.add("storage_pools", {"storage_pool": "P", "capacity": 200})
        each.refresh(batch_size=batch_size, model=model)
    pd.testing.assert_frame_equal(sqlite_shop.figures(), other.figures(), check_exact=True)


def test_a_run_for_new_skus_touches_no_other_row(shop):
    shop.items(3)
    shop.refresh()
    before = shop.query("SELECT * FROM policies ORDER BY 1, 2, 3, 4")
    shop.execute("UPDATE items SET ordering_cost = 99")
    shop.item("new", [], like_sku="I001")
    shop.item("newer", [])
    run = shop.refresh("new_skus")
    assert (run.items_solved, run.items_skipped) == (1, 1)
    assert shop.query("SELECT * FROM policies WHERE sku <> 'new' ORDER BY 1, 2, 3, 4") == before
    assert shop.refresh("new_skus", skus=("I000", "typo")).changes == {"changed": 1}
    assert shop.policy("I001").ordering_cost == 10
    assert "spelling" in shop.issues("typo")["unknown_sku"]
    with pytest.raises(BadDataError, match=r"newer: No usable demand.*expected_daily_demand"):
        shop.refresh("new_skus", skus=("newer",))
