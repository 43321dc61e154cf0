import re
from pathlib import Path

import psycopg
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import inspect, text

from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import INPUTS
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.dictionary import data_dictionary
from rq_engine.warehouse.schema.migrate import VERSION_TABLE, require_current, upgrade
from rq_engine.warehouse.schema.tables import metadata
from rq_engine.warehouse.sql_files import SQL_FOLDER
from tests.shop import Shop

DOCS = Path(__file__).parents[2] / "docs"


def test_the_migrations_build_the_declared_tables(warehouse):
    with warehouse.read() as connection:
        options = {"version_table": VERSION_TABLE}
        assert (
            compare_metadata(MigrationContext.configure(connection, opts=options), metadata) == []
        )
    for shape in INPUTS.values():
        assert set(shape.columns) <= set(metadata.tables[shape.table].c.keys())


def test_the_data_dictionary_describes_the_schema(warehouse):
    written = (DOCS / "data-dictionary.md").read_text(encoding="utf-8")
    assert written == data_dictionary(warehouse), "Run `make dictionary`."


def test_every_column_has_a_comment_in_postgresql(postgres_shop):
    comments = postgres_shop.query(
        "SELECT col_description(CAST(table_name AS regclass), ordinal_position) "
        "FROM information_schema.columns "
        f"WHERE table_schema = 'public' AND table_name <> '{VERSION_TABLE}'"
    )
    assert len(comments) > 300
    assert all(comment and comment != "None" for (comment,) in comments)


def test_upgrading_again_changes_nothing_and_a_later_format_is_refused(shop):
    shop.item("A")
    assert upgrade(shop.warehouse) is not None
    assert len(shop.query("SELECT * FROM items")) == 1
    shop.execute(f"UPDATE {VERSION_TABLE} SET version_num = '9999'")
    for step in (upgrade, require_current):
        with pytest.raises(RqError, match="later release"):
            step(shop.warehouse)


def test_a_table_of_the_users_is_never_altered(database_url):
    theirs = Warehouse(database_url)
    with theirs.write() as connection:
        connection.execute(text("CREATE TABLE items (id INTEGER)"))
        connection.execute(text("CREATE TABLE alembic_version (version_num TEXT)"))
    with pytest.raises(RqError, match=r"already has items.*of its own"):
        upgrade(theirs)
    if not theirs.is_sqlite:
        apart = Shop(database_url, schema='Plan "A" 5%')
        apart.item("A")
        assert apart.refresh().items_solved == 1
    with theirs.read() as connection:
        assert sorted(inspect(connection).get_table_names()) == ["alembic_version", "items"]
        assert [column["name"] for column in inspect(connection).get_columns("items")] == ["id"]


def test_totals_and_example_queries(shop):
    shop.item("A", [2] * 30, "north", supplier="Acme", storage_capacity=5)
    shop.item("B", [6] * 30, "north", current_reorder_point=0, current_order_quantity=5)
    shop.item("B", [1] * 30, "south", supplier="Acme")
    shop.item("idle", [])
    shop.refresh()
    cost = {
        (r.sku, r.location): r.expected_cost_per_day
        for r in shop.query("SELECT * FROM recommended_policies")
    }
    for view, expected in {
        "totals_by_run": sum(cost.values()),
        "totals_by_location WHERE location = 'north'": cost["A", "north"] + cost["B", "north"],
        "totals_by_supplier WHERE supplier = 'Acme'": cost["A", "north"] + cost["B", "south"],
    }.items():
        assert shop.query(f"SELECT expected_cost_per_day FROM {view}") == [
            (pytest.approx(expected),)
        ]
    found = {path.stem: shop.query(path.read_text()) for path in SQL_FOLDER.glob("examples/*.sql")}
    assert len(found.pop("worth_of_continuous_review")) == 3
    assert {name: [row[0] for row in rows] for name, rows in found.items()} == {
        "largest_savings": ["B"],
        "short_of_space": ["A"],
        "skipped_items": ["idle"],
        "last_good_refresh": [1],
    }


def test_the_read_only_role_reads_the_outputs_and_outlasts_a_refresh(postgres_shop):
    shop = postgres_shop
    shop.item("A")
    script = (SQL_FOLDER / "admin/read_only_role.sql").read_text()
    with psycopg.connect(shop.url, autocommit=True) as connection:
        connection.execute(script)
        connection.execute(script)
        shop.refresh()
        shop.refresh()
        connection.execute("SET ROLE rq_engine_reader")
        for name in re.findall(r"^    (\w+),?$", script, re.MULTILINE):
            connection.execute(f"SELECT * FROM {name}")
        assert connection.execute("SELECT run_id FROM recommended_policies").fetchall() == [(2,)]
        for forbidden in ("DELETE FROM policies", "SELECT * FROM demand_history"):
            with pytest.raises(psycopg.errors.InsufficientPrivilege):
                connection.execute(forbidden)
