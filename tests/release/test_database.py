"""A database that a release wrote opens whole, and goes on working. `record.py` made the dumps."""

import contextlib
import re
import sqlite3
from pathlib import Path

import psycopg
import pytest
from sqlalchemy import inspect

from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.schema.migrate import VERSION_TABLE
from rq_engine.warehouse.schema.tables import metadata
from tests.pipeline import refresh_directly

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/sqlite.sql"))
USERS_OWN = ("suppliers", "order_proposals", "buyers_list")
FIRST_REFRESH, LAST_RUN = 2, 8


class Database:
    def __init__(self, url):
        self.url, self.settings = url, Settings(database_url=url)
        self.warehouse = open_warehouse(self.settings)

    def columns(self):
        """{table or view: {column: type}}, in the columns' order."""
        with self.warehouse.read() as connection:
            inspector = inspect(connection)
            return {
                name: {each["name"]: str(each["type"]) for each in inspector.get_columns(name)}
                for name in inspector.get_table_names() + inspector.get_view_names()
                if name != VERSION_TABLE
            }

    def rows(self, source, columns="*"):
        with self.warehouse.read() as connection:
            found = connection.exec_driver_sql(f"SELECT {', '.join(columns)} FROM {source}")
            return sorted(map(tuple, found), key=repr)


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def old(request, database_url, monkeypatch):
    """The release's database, not yet upgraded, as the one that commands use."""
    if database_url.startswith("sqlite"):
        with contextlib.closing(sqlite3.connect(database_url.removeprefix("sqlite:///"))) as file:
            file.executescript((request.param / "sqlite.sql").read_text(encoding="utf-8"))
    else:
        with psycopg.connect(database_url) as server:
            server.execute((request.param / "postgresql.sql").read_text(encoding="utf-8"))
    monkeypatch.setenv("RQ_DATABASE_URL", database_url)
    database = Database(database_url)
    yield database
    database.warehouse.engine.dispose()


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
