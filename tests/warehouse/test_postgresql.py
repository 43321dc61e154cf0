"""PostgreSQL as others have set it up: behind a pool, replicated, or with old habits."""

import socket
import time

import psycopg
import pytest

from rq_engine.common.errors import RetryableError, RqError
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.publishing.lock import RunLock
from rq_engine.warehouse.schema.migrate import upgrade
from tests.postgres import PASSWORD
from tests.prefect_server import wait_for
from tests.shop import STEADY, TERMS, Shop, day
from tests.warehouse.sources import Source

SESSION = """
SELECT pg_backend_pid(),
    (SELECT array_agg(name || setting ORDER BY name) FROM pg_settings),
    (SELECT COUNT(*) FROM pg_prepared_statements),
    (SELECT COUNT(*) FROM pg_cursors),
    (SELECT COUNT(*) FROM pg_class WHERE relnamespace = pg_my_temp_schema())
"""
LOCKS = """
SELECT backend_xmin, pid FROM pg_locks JOIN pg_stat_activity USING (pid)
WHERE locktype = 'advisory' AND datname = current_database()
"""


def sessions(url, count):
    """The state of `count` of the pool's sessions, as another application finds it."""
    held = [psycopg.connect(url) for _ in range(count)]
    states = sorted(each.execute(SESSION).fetchone() for each in held)
    for each in held:
        each.rollback()
        each.close()
    return states


def test_a_pooled_source_is_left_as_it_was(postgres, pgbouncer, sqlite_shop):
    source = Source(postgres.new_database())
    mapping = source.sales(dict.fromkeys("ABCDEFGH", STEADY))
    source.execute('CREATE INDEX ON "Sales" ("StockCode")')
    pooled = mapping["source_url"] = pgbouncer(source.url, 1)
    before = sessions(pooled, 1)
    settings = {"defaults": TERMS, "timezone": "Asia/Bangkok", "batch_size": 1}
    assert sqlite_shop.refresh(**mapping, **settings).items_solved == 8
    assert sessions(pooled, 1) == before
    with psycopg.connect(pooled) as other:
        assert other.execute('DELETE FROM "Sales"').rowcount


def test_our_own_database_works_through_a_pool(postgres, pgbouncer):
    direct = Source(postgres.new_database())
    pooled = pgbouncer(direct.url, 2)
    before = sessions(pooled, 2)
    shop = Shop(pooled, schema='Plan%s: "x"')
    shop.items(8)
    first, second = RunLock(shop.warehouse), RunLock(shop.warehouse)
    assert shop.refresh(batch_size=1).items_solved == 8
    first.acquire(0)
    for _ in range(3):  # The second would soon be handed the first's session.
        with pytest.raises(RqError, match="Another run"):
            second.acquire(0)
    wait_for(lambda: [xmin for xmin, _ in direct.execute(LOCKS)] == [None], "no snapshot", 5)
    first.release()
    second.acquire(0)
    second.release()
    assert not direct.execute(LOCKS)
    assert sessions(pooled, 2) == before


def test_the_lock_outlasts_a_limit_on_idleness_and_a_lost_connection(postgres):
    direct = Source(postgres.new_database())
    name = direct.url.rpartition("/")[2]
    direct.execute(f"ALTER DATABASE {name} SET idle_in_transaction_session_timeout = '300ms'")
    lock = RunLock(Warehouse(direct.url))
    lock.acquire(0)
    [(_, holder)] = direct.execute(LOCKS)
    time.sleep(0.6)
    assert direct.execute(f"SELECT pg_terminate_backend({holder})") == [(True,)]
    wait_for(lambda: {pid for _, pid in direct.execute(LOCKS)} - {holder}, "the lock", 30)
    lock.release()


def test_a_publication_of_all_tables_stops_nothing(postgres):
    direct = Source(postgres.new_database())
    direct.execute("CREATE PUBLICATION everything FOR ALL TABLES", "CREATE TABLE price_breaks ()")
    shop = Shop(direct.url)
    shop.items(2)
    shop.execute("ALTER TABLE data_issues REPLICA IDENTITY DEFAULT")
    upgrade(shop.warehouse)
    assert [shop.refresh(retention_days=1).status for _ in range(2)] == ["succeeded"] * 2
    for (name,) in shop.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'"):
        if name != "price_breaks":
            shop.execute(f"DELETE FROM {name} WHERE false")
    with pytest.raises(RqError, match="replica identity"):  # The user's table is left alone.
        shop.execute("DELETE FROM price_breaks")


def test_sql_ascii_and_day_first_dates(postgres):
    server = Source(postgres.url("postgres"))
    with psycopg.connect(server.url, autocommit=True) as connection:
        connection.execute("CREATE DATABASE old ENCODING 'SQL_ASCII' TEMPLATE template0")
        connection.execute("ALTER DATABASE old SET DateStyle = 'SQL, DMY'")
    shop = Shop(postgres.url("old"))
    shop.item("ยา", [3] * 40, description="café")
    shop.receipts("ยา", [4] * 5)
    assert shop.refresh().as_of == day(0)
    query = "SELECT sku, demand_date::timestamptz, quantity FROM demand_history"
    shop.refresh(inputs={"demand": {"query": f"{query} WHERE demand_date > '31/12/1999'"}})
    row = shop.recommended("ยา")
    assert (row.description, row.mean_demand_per_day, row.lead_time_mean_days) == ("café", 3, 4)
    assert row.computed_at.tzinfo


def test_a_refused_login_is_final_and_an_outage_is_not(postgres, pgbouncer):
    url = postgres.new_database()
    for each in (url, pgbouncer(url, 1)):
        for wrong in (each.replace(PASSWORD, "wrong-one"), each.replace("planner", "nobody")):
            with pytest.raises(RqError) as refusal, Warehouse(wrong).read():
                pass
            assert not isinstance(refusal.value, RetryableError), refusal.value
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        down = Warehouse(url.replace(f":{postgres.port}/", f":{deaf.getsockname()[1]}/"))
        with pytest.raises(RetryableError), down.read():
            pass
