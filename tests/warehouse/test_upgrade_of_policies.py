"""Policies from before stocking and review were recorded get sensible values for them."""

import contextlib
import sqlite3
from pathlib import Path

import pytest

from tests.shop import Shop

FIRST_RELEASE = Path(__file__).parents[1] / "release/0.1.0/sqlite.sql"


def test_old_policies_are_stocked_whole_and_not_for_review(tmp_path):
    with contextlib.closing(sqlite3.connect(tmp_path / "old.db")) as file:
        file.executescript(FIRST_RELEASE.read_text(encoding="utf-8"))
    shop = Shop(f"sqlite:///{tmp_path / 'old.db'}")
    past = shop.query("SELECT * FROM policy_history")
    assert past
    for row in past + shop.query("SELECT * FROM recommended_policies"):
        assert (row.is_stocked, row.needs_review, row.expected_stock_value) == (True, False, None)
        assert row.reorder_point_exact == row.reorder_point
        assert row.order_quantity_exact == row.order_quantity
    for row in past:
        assert row.days_of_cover * row.mean_demand_per_day == pytest.approx(
            row.expected_on_hand_units
        )
    shop.warehouse.engine.dispose()
