"""The database that 0.1.0 wrote opens whole, and goes on working."""

import re
from pathlib import Path

import pytest

from rq_engine.warehouse.schema.tables import metadata
from tests.shop import refresh_directly

pytestmark = pytest.mark.parametrize("folder", [Path(__file__).parent / "0.1.0"], ids=["0.1.0"])

USERS_OWN = ("suppliers", "order_proposals", "buyers_list")
FIRST_REFRESH, LAST_RUN = 2, 8


def test_every_column_and_row_outlasts_the_upgrade(old, rq):
    before = old.columns()
    rows = {name: old.rows(name, columns) for name, columns in before.items()}
    assert [name for name in rows if not rows[name]] == ["policy_staging"]
    assert "Run `rq-engine init`" in rq("policies", status=1)

    assert "Upgraded" in rq("init")
    after = old.columns()
    for name, columns in before.items():
        # SQLite gives a view's computed columns no type.
        kept = {c: "NULL" if columns.get(c) == "NULL" else t for c, t in after[name].items()}
        assert list(kept.items())[: len(columns)] == list(columns.items()), name
        assert old.rows(name, columns) == rows[name], name
    for name in USERS_OWN:
        assert after[name] == before[name]
    for name, table in metadata.tables.items():
        assert name in USERS_OWN or set(after[name]) == set(table.c.keys()), name


def test_it_explains_reports_refreshes_and_rolls_back(old, rq):
    policy = ("sku", "review", "stockout", "reorder_point", "order_quantity", "model_cost_per_day")
    first = old.rows(f"policy_history WHERE run_id = {FIRST_REFRESH}", policy)
    own = {name: old.rows(name) for name in ("suppliers", "order_proposals")}
    rq("init")

    def look():
        assert "Contract" in rq("explain", "PINNED")
        assert "cage" in rq("explain", "CAGED-1")
        assert "\n00417 " in rq("policies")
        rq("report", "--output", "report.html")
        assert "spreadsheet" in Path("report.html").read_text(encoding="utf-8").lower()
        assert ("PINNED", 33, 250, 1) in old.rows("buyers_list")

    look()
    Path("stock.csv").write_text("sku,on_hand\nPINNED,33\n")
    rq("import", "stock", "stock.csv")
    told = rq("orders")
    assert re.search(r"\nPINNED +250 ", told)
    assert "order_proposals is not rq-engine's" in told
    for run in range(1, LAST_RUN + 1):
        assert rq("runs", run)

    run = refresh_directly(old.settings)
    assert (run.run_id, run.items_solved, run.items_stale) == (LAST_RUN + 1, 5, 1)
    assert old.rows("policies", policy) != first
    look()

    rq("rollback", FIRST_REFRESH)
    assert old.rows("policies", policy) == first
    look()
    assert {name: old.rows(name) for name in own} == own
