"""What holds for the databases of every release, whichever migrations have come since."""

import csv
import re
from pathlib import Path

import pytest

from rq_engine.warehouse.schema.tables import metadata

HERE = Path(__file__).parent
RELEASES = sorted(path.parent for path in HERE.glob("*/sqlite.sql"))
DUMPS = sorted(path.parent for path in HERE.rglob("sqlite.sql"))
# The user's own tables in each dump. Their names are ones that rq-engine has, or may come to want.
USERS_OWN = {
    "0.1.0": {"suppliers", "order_proposals"},
    "0.2.0": {"locations", "open_orders"},
    "0.2.0/name-collisions": {"suppliers", "order_proposals"},
}
# Its rows are in name-collisions: they come only at the price of another of our tables.
COLLISIONS = "rq_engine_ceded_tables"
POLICY = ("sku", "location", "review", "stockout", "reorder_point", "order_quantity")
FIRST_REFRESH = 2


def name_of(folder):
    return folder.relative_to(HERE).as_posix()


def over(folders):
    return pytest.mark.parametrize("folder", folders, ids=name_of)


@over(RELEASES[1:])  # 0.1.0 left policy_staging empty.
def test_the_release_used_every_table(old):
    assert [name for name in old.columns() if not old.rows(name)] == [COLLISIONS]


@over(DUMPS)
def test_the_upgrade_keeps_every_column_and_row(folder, old, rq):
    own, before = USERS_OWN[name_of(folder)], old.columns()
    rows = {name: old.rows(name, columns) for name, columns in before.items()}

    rq("init")
    after = old.columns()
    collisions = sorted((name,) for name in own & metadata.tables.keys())
    for name, columns in before.items():
        # SQLite gives a view's computed columns no type.
        kept = {c: "NULL" if columns.get(c) == "NULL" else t for c, t in after[name].items()}
        assert list(kept.items())[: len(columns)] == list(columns.items()), name
        assert name == COLLISIONS or old.rows(name, columns) == rows[name], name
    assert old.rows(COLLISIONS, ["name"]) == collisions
    for name in own:
        assert after[name] == before[name]
    for name in metadata.tables.keys() - own:
        assert set(after[name]) == set(metadata.tables[name].c.keys()), name


@over(RELEASES)
def test_the_commands_work_before_and_after_a_refresh(folder, old, rq, prefect):
    own = {name: old.rows(name) for name in USERS_OWN[name_of(folder)]}
    first = old.rows(f"policy_history WHERE run_id = {FIRST_REFRESH}", POLICY)
    runs = [run for (run,) in old.rows("policy_runs", ["run_id"])]
    rq("init")
    Path("stock.csv").write_text("sku,location,on_hand\nPINNED,,33\nCAGED-1,north,900\n")

    def look():
        assert "Contract" in rq("explain", "PINNED")
        assert "cage" in rq("explain", "CAGED-1")
        assert "\n00417 " in rq("policies")
        rq("report", "--output", "report.html")
        assert "spreadsheet" in Path("report.html").read_text(encoding="utf-8").lower()
        assert ("PINNED", 33, 250, 1) in old.rows("buyers_list")

    def ordered():
        rq("orders", "--output", "orders.csv")
        with Path("orders.csv").open(encoding="utf-8-sig") as file:
            return {line["sku"]: float(line["quantity"]) for line in csv.DictReader(file)}

    look()
    for run in runs:
        assert re.search(rf"\b{run}\b", rq("runs", run))
    rq("import", "stock", "stock.csv")
    assert ordered() == {"PINNED": 250}

    rq("refresh")
    new_runs = old.rows(f"policy_runs WHERE run_id > {max(runs)}", ["run_id", "status"])
    assert new_runs == [(max(runs) + 1, "succeeded")]
    assert old.rows("policies WHERE NOT is_stale", ["DISTINCT run_id"]) == [(max(runs) + 1,)]
    assert old.rows("policies WHERE is_stale", ["DISTINCT sku"]) == [("STALE",)]
    # A run that the release left behind when it was killed is closed and cleared away.
    assert not old.rows("policy_runs WHERE status = 'running'")
    assert not old.rows("policy_staging")
    assert old.rows("policies", POLICY) != first
    look()
    assert ordered() == {"PINNED": 250}

    rq("rollback", FIRST_REFRESH)
    assert old.rows("policies", POLICY) == first
    assert {name: old.rows(name) for name in own} == own
