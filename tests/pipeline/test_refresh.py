import pytest

from rq_engine.common.errors import RqError
from rq_engine.model import CASES
from rq_engine.pipeline import steps
from rq_engine.pipeline.context import Request
from rq_engine.pipeline.coupling import last_price
from rq_engine.pipeline.extract import extract
from rq_engine.pipeline.preflight import preflight
from rq_engine.policy import problems
from rq_engine.policy.rows import policy_rows
from rq_engine.policy.solve import policies_of
from rq_engine.warehouse.schema.tables import policies


def test_a_policy_fills_every_column_of_the_table_and_no_other(sqlite_shop):
    sqlite_shop.item("A")
    found = preflight(sqlite_shop.settings(), Request())
    ready = steps.fit(found.context, extract(found.context, found.keys), steps.Coupling())
    cases = [steps.solve(found.context, ready, case) for case in CASES]
    rows = policy_rows(found.context, policies_of(found.context, ready.fitted, cases)[0])
    assert sorted([*rows.columns, "run_id", "computed_at"]) == sorted(policies.c.keys())


def test_a_fault_of_ours_fails_the_run_and_is_not_blamed_on_the_item(
    sqlite_shop, monkeypatch, tmp_path
):
    sqlite_shop.item("A")
    sqlite_shop.item("B", min_order_quantity=50, max_order_quantity=55, pack_size=12)
    sqlite_shop.refresh(max_failed_share=1)
    assert "no order quantity meets" in sqlite_shop.issues("B")["invalid_item"]
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    monkeypatch.setattr(problems, "quantity_step", lambda *_: int("no number"))
    with pytest.raises(RqError, match="Unexpected ValueError"):
        sqlite_shop.refresh(max_failed_share=1)
    assert "invalid_item" not in sqlite_shop.issues("A")


def test_the_last_price_is_not_that_of_an_item_on_the_margin(sqlite_shop):
    sqlite_shop.items(2)
    sqlite_shop.refresh()
    sqlite_shop.execute(
        "UPDATE policies SET catalogue_shortage_price = CASE sku WHEN 'I000' THEN 1.9 ELSE 2 END"
    )
    assert last_price(sqlite_shop.settings(catalogue_fill_rate=0.95)) == 2


def test_a_fractional_min_stock_keeps_a_thin_seller_within_twice_its_sales(sqlite_shop):
    sqlite_shop.item("ordinary")
    sqlite_shop.item("A", {2: 0.4}, min_stock=0.2, pack_size=0.1)
    sqlite_shop.item("kept", {400: 1}, min_stock=0.7, pack_size=0.25, stocking="always")
    sqlite_shop.refresh()
    row = sqlite_shop.policy("A")
    assert "held_back" in row.flags
    assert row.reorder_point_exact >= 0.2
    assert row.reorder_point_exact + row.order_quantity_exact == pytest.approx(0.8)
    assert sqlite_shop.policy("kept").reorder_point_exact == 0.75
