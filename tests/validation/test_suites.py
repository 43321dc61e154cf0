from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest

from rq_engine.common.errors import SettingsError
from rq_engine.domain.issues import BadDataError
from rq_engine.settings import Settings
from rq_engine.validation.validate import check_own_expectations, validate
from tests.shop import STEADY

BAD_ITEMS = {
    "zero": ({"holding_cost_per_day": 0}, "holding_cost_per_day"),
    "negative": ({"holding_cost_per_day": -1}, "holding_cost_per_day"),
    "empty": ({"holding_cost_per_day": None}, "holding_cost_per_day"),
    "infinite": ({"holding_cost_per_day": float("inf")}, "holding_cost_per_day"),
    "astronomic": ({"ordering_cost": 1e308, "shortage_cost": 1e308}, "cost"),
    "cheap-overflow": ({"overflow_cost_per_day": 0.01}, "overflow_cost_per_day (0.01) is below"),
    "percent": ({"target_fill_rate": 97.5}, "0.975"),
    "no-shortage-cost": ({"shortage_cost": None}, "target_fill_rate"),
    "daily": ({"review": "daily"}, "periodic or continuous"),
    "conflict": ({"pack_size": 5, "max_order_quantity": 4}, "pack_size 5 and max_order_quantity 4"),
    "negative-pack": ({"pack_size": -2.5}, "pack_size"),
}
AT_MOST_FIVE = {
    "input": "items",
    "type": "expect_column_values_to_be_between",
    "kwargs": {"column": "ordering_cost", "max_value": 5},
}


def test_a_bad_item_is_skipped_with_its_column_and_the_others_publish(shop):
    for sku, (columns, _) in BAD_ITEMS.items():
        shop.item(sku, **columns)
    shop.item("free-orders", ordering_cost=0)
    shop.item("no-limit", overflow_cost_per_day=None, review="Continuous", stockout="lost sales")
    run = shop.refresh(max_failed_share=1)
    assert (run.items_solved, run.items_skipped) == (2, len(BAD_ITEMS))
    for sku, (_, words) in BAD_ITEMS.items():
        assert shop.policy(sku) is None
        assert words in " ".join(shop.issues(sku).values()), sku
    assert shop.policy("free-orders").order_quantity >= 1
    assert shop.policy("no-limit")[2:4] == ("continuous", "lost_sales")
    stored = shop.query("SELECT * FROM validation_results WHERE NOT success")
    assert sum(row.rows_failed for row in stored) >= 8


def test_nan_is_not_taken_for_an_empty_cost(postgres_shop):
    postgres_shop.items(2)
    postgres_shop.execute("UPDATE items SET holding_cost_per_day = 'NaN' WHERE sku = 'I000'")
    postgres_shop.refresh(defaults={"holding_cost_per_day": 0.01})
    assert "holding_cost_per_day is nan" in postgres_shop.issues("I000")["invalid_item"]


def test_own_expectations_warn_skip_or_fail(sqlite_shop):
    shop = sqlite_shop
    shop.item("dear")
    shop.item("cheap", ordering_cost=2)
    assert shop.refresh(expectations=[AT_MOST_FIVE]).items_solved == 2
    assert "ordering_cost" in shop.issues("dear")["failed_expectation"]
    assert shop.refresh(expectations=[AT_MOST_FIVE | {"on_failure": "skip"}]).items_stale == 1
    with pytest.raises(BadDataError, match="fails on 1 row of items"):
        shop.refresh(expectations=[AT_MOST_FIVE | {"on_failure": "fail"}])


def test_an_own_expectation_on_demand_names_its_item(sqlite_shop):
    sqlite_shop.item("A")
    sqlite_shop.item("B", [*STEADY, 40])
    own = AT_MOST_FIVE | {"input": "demand", "kwargs": {"column": "quantity", "max_value": 20}}
    sqlite_shop.refresh(expectations=[own])
    assert "failed_expectation" in sqlite_shop.issues("B")
    assert "failed_expectation" not in sqlite_shop.issues("A")


def test_a_mistaken_expectation_is_refused(sqlite_shop):
    mistyped = AT_MOST_FIVE | {"type": "expect_column_values_to_be_betwen"}
    with pytest.raises(SettingsError, match="Did you mean 'expect_column_values_to_be_between'"):
        check_own_expectations(Settings(expectations=[mistyped]))
    sqlite_shop.item("A")
    with pytest.raises(SettingsError, match="price"):
        sqlite_shop.refresh(
            expectations=[AT_MOST_FIVE | {"kwargs": {"column": "price", "max_value": 1}}]
        )


def test_threads_get_their_own_results():
    def failing_skus(number):
        frame = pd.DataFrame({"sku": list("abcdefgh"), "location": "", "demand_date": "2024-01-01"})
        frame["unreadable_rows"] = (frame.index == number).astype(int)
        return [issue.key[0] for issue in validate("demand", frame, Settings())[1]]

    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(failing_skus, range(8))) == [[sku] for sku in "abcdefgh"]
