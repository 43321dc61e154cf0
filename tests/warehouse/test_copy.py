"""The copy of recommended_policies, in each database that can run here."""

from datetime import date

import pandas as pd
import pytest
import sqlalchemy as sa

from rq_engine.common.errors import RetryableError
from rq_engine.warehouse.publishing import copy, copy_target
from tests.warehouse.sources import Source

POLICY = "SELECT sku, description, reorder_point, expected_cost_per_day FROM recommended_policies"


@pytest.fixture
def published(sqlite_shop, source, monkeypatch):
    for sku in ("ab-1", "AB-1", "ยา'%:x"):
        sqlite_shop.item(sku, description=f"{sku} 🙂\n\\" * 40)
    sqlite_shop.refresh()
    monkeypatch.setenv("RQ_COPY_URL", source.url)
    return sqlite_shop


def assert_copied(shop, source):
    assert sorted(source.execute(POLICY)) == sorted(map(tuple, shop.query(POLICY)))


def test_the_copy_follows_a_rollback_and_keeps_what_was_built_on_it(published, source, rq):
    assert "Copied 3 rows" in rq("copy")
    assert_copied(published, source)
    source.execute("ALTER TABLE recommended_policies DROP COLUMN is_stale")
    source.execute("CREATE VIEW mine AS SELECT sku FROM recommended_policies")
    published.execute("DELETE FROM items WHERE sku = 'ab-1'")
    published.execute("UPDATE items SET shortage_cost = 90")
    published.refresh()
    rq("copy")
    assert_copied(published, source)
    assert "Copied 3 rows" in rq("rollback", 1)
    assert_copied(published, source)
    assert len(source.execute("SELECT * FROM mine")) == 3
    assert not published.query("SELECT * FROM data_issues WHERE code = 'copy_failed'")
    with source.engine.connect() as connection:
        copied = pd.read_sql("SELECT * FROM recommended_policies", connection)
    assert set(copied) == set(published.query("SELECT * FROM recommended_policies")[0]._fields)
    assert set(copied["is_stale"]) == {False}
    assert isinstance(copied["as_of"][0], str if source.dialect == "sqlite" else date)


@pytest.mark.parametrize("is_first", [True, False])
def test_a_copy_that_breaks_off_shows_nothing_and_can_be_repeated(
    published, source, rq, monkeypatch, is_first
):
    def seen():
        try:
            return source.execute(POLICY)
        except sa.exc.DBAPIError:
            return None

    def break_off(*arguments):
        yield next(chunks(*arguments)).head(1)
        if source.dialect in ("postgresql", "mariadb"):
            meanwhile.append(seen())
        raise RetryableError("The line went dead.")

    if not is_first:
        rq("copy")
    before, chunks, meanwhile = seen(), copy._chunks, []
    with monkeypatch.context() as patch:
        patch.setattr(copy, "_chunks", break_off)
        assert "published, but the copy failed: The line went dead" in rq("copy", status=3)
    assert all(each == before for each in [*meanwhile, seen()])
    assert "rq-engine copy" in published.issues()["copy_failed"]
    rq("copy")
    assert_copied(published, source)
    assert "copy_failed" not in published.issues()


@pytest.mark.parametrize("kind", ["TABLE", "VIEW"])
def test_what_we_did_not_make_is_never_replaced(published, source, rq, kind):
    rq("copy")
    source.execute("DROP TABLE recommended_policies")
    source.execute(f"CREATE {kind} recommended_policies AS SELECT 'mine' AS sku")
    assert "did not make" in rq("rollback", 1, status=3)
    assert source.execute("SELECT * FROM recommended_policies") == [("mine",)]
    assert published.query("SELECT status FROM policy_runs WHERE run_id = 2") == [("succeeded",)]


@pytest.mark.parametrize("source", ["postgresql", "mariadb", "duckdb"], indirect=True)
def test_the_copy_can_have_a_schema_of_its_own(published, source, rq, monkeypatch):
    monkeypatch.setenv("RQ_COPY_SCHEMA", "for_bi")
    source.execute("CREATE TABLE recommended_policies (mine INT)")
    if source.dialect == "postgresql":
        source.execute("CREATE PUBLICATION everything FOR ALL TABLES")
    for _ in range(2):
        assert "for_bi.recommended_policies" in rq("copy")
    assert source.execute("SELECT COUNT(*) FROM for_bi.recommended_policies") == [(3,)]


def test_the_copy_has_the_types_of_the_view(postgres, postgres_shop):
    target = Source(postgres.new_database())
    postgres_shop.items(2)
    postgres_shop.refresh()
    copy.copy_policies(postgres_shop.warehouse, postgres_shop.settings(copy_url=target.url), None)
    types = (
        "SELECT column_name, data_type FROM information_schema.columns "
        f"WHERE table_name = '{copy_target.NAME}' ORDER BY ordinal_position"
    )
    for query in (types, "SELECT * FROM recommended_policies ORDER BY sku"):
        assert target.execute(query) == postgres_shop.query(query)
