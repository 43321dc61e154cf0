"""Inputs read in place from the user's own tables, on SQLite, PostgreSQL and MariaDB."""

import os
import uuid
from datetime import datetime, time

import pandas as pd
import pytest
import sqlalchemy as sa

from rq_engine.errors import RqError
from rq_engine.warehouse.connection import parse_url
from rq_engine.warehouse.reading.mapping import find_relations
from tests import mariadb
from tests.shop import STEADY, TERMS, Shop, day

SALES = {"sku": "StockCode", "demand_date": "Invoice Date", "quantity": "Qty %"}
DEFAULTS = {"defaults": TERMS}


@pytest.fixture(scope="module")
def mariadb_url(tmp_path_factory):
    if not mariadb.SERVER:
        assert not os.environ.get("CI"), "CI must install mariadb-server."
        pytest.skip("MariaDB is not installed, so it is not tried as a source.")
    with mariadb.mariadb(tmp_path_factory.mktemp("mariadb")) as url:
        yield url


class Source:
    def __init__(self, url):
        self.url, self.engine = url, sa.create_engine(parse_url(url))

    def table(self, name, columns, rows):
        table = sa.Table(name, sa.MetaData(), *(sa.Column(*each) for each in columns.items()))
        with self.engine.begin() as connection:
            table.create(connection)
            connection.execute(
                table.insert(), [dict(zip(columns, row, strict=True)) for row in rows]
            )

    def sales(self, by_sku, sku_type=None):
        """Each day's quantity as two invoice lines."""
        rows = [
            (sku, datetime.combine(day(back), moment), quantity / 2)
            for sku, quantities in by_sku.items()
            for back, quantity in enumerate(reversed(quantities))
            for moment in (time(0), time(23, 59))
        ]
        types = (sku_type or sa.String(20), sa.DateTime, sa.Numeric(12, 2))
        self.table("Sales", dict(zip(SALES.values(), types, strict=True)), rows)
        return {"source_url": self.url, "inputs": {"demand": {"table": "Sales", "columns": SALES}}}


@pytest.fixture(params=["sqlite", "postgresql", "mariadb"])
def source(request, tmp_path):
    if request.param == "sqlite":
        url = f"sqlite:///{tmp_path / 'erp.db'}"
    elif request.param == "postgresql":
        url = request.getfixturevalue("postgres").new_database()
    else:
        server, name = request.getfixturevalue("mariadb_url"), f"erp_{uuid.uuid4().hex}"
        with sa.create_engine(server, poolclass=sa.NullPool).begin() as connection:
            connection.exec_driver_sql(f"CREATE DATABASE {name} CHARACTER SET utf8mb4")
        url = f"{server}/{name}"
    opened = Source(url)
    yield opened
    opened.engine.dispose()


def test_a_mapping_gives_the_same_policies_as_own_tables(source, sqlite_shop, tmp_path):
    demand = {"ab-1": STEADY, "AB-1": [9] * 40, "007": [1, 0, 3] * 9, "7": [2] * 400, "ยา": STEADY}
    own = Shop(f"sqlite:///{tmp_path / 'own.db'}")
    for sku, quantities in demand.items():
        own.item(sku, quantities, supplier="Acme")
    own.receipts("7", [2, 3, 4, 8, 9, None])
    own.refresh()

    mapping = source.sales(demand)
    columns = {"code": sa.String(20), "Vendor": sa.String(20), "order_cost": sa.Numeric(8, 2)}
    source.table("products", columns, [(sku, "Acme", 10) for sku in demand])
    orders = [("7", day(30), days and day(30 - days), "PO:1") for days in (2, 3, 4, 8, 9, None)]
    columns = {"item": sa.String(20), "placed": sa.Date, "arrived": sa.Date, "kind": sa.String(9)}
    source.table("purchases", columns, [*orders, ("7", day(30), day(1), "return")])
    mapping["inputs"] |= {
        "items": {
            "table": "products",
            "columns": {"sku": "code", "supplier": "vendor", "ordering_cost": "order_cost"},
        },
        "lead_times": {
            "query": "SELECT item AS sku, placed AS ordered_on, arrived AS received_on\n"
            "FROM purchases WHERE kind LIKE 'PO:1%' -- no returns {sic}\n;"
        },
    }
    sqlite_shop.refresh(**mapping, **DEFAULTS, batch_size=2)
    mapped, expected = (each.figures().drop(columns="flags") for each in (sqlite_shop, own))
    pd.testing.assert_frame_equal(mapped, expected, check_exact=True)


def test_skus_stored_as_numbers(source, sqlite_shop):
    mapping = source.sales({7: [2] * 30, 1200: [4] * 30}, sa.Integer)
    sqlite_shop.item("007", [])
    sqlite_shop.refresh(**mapping, **DEFAULTS)
    found = sqlite_shop.query(
        "SELECT sku, mean_demand_per_day FROM recommended_policies ORDER BY 2"
    )
    assert found == [("7", 2), ("1200", 4)]


def test_two_different_rows_for_an_item_are_ambiguous(source, sqlite_shop):
    mapping = source.sales({"A": STEADY, "B": STEADY, "C": STEADY})
    rows = [("A", "5"), ("A", "6"), ("B", "5"), ("B", "5"), ("C", "five")]
    source.table("products", {"sku": sa.String(9), "ordering_cost": sa.String(9)}, rows)
    mapping["inputs"]["items"] = {"table": "products"}
    assert sqlite_shop.refresh(**mapping, **DEFAULTS, max_failed_share=1).items_solved == 1
    assert "2 different rows" in sqlite_shop.issues("A")["ambiguous_item"]
    assert "ordering_cost is 'five'" in sqlite_shop.issues("C")["invalid_item"]


def test_a_zoned_timestamp_counts_on_the_day_of_the_configured_zone(source, sqlite_shop):
    kinds = {"sqlite": "TEXT", "postgresql": "TIMESTAMPTZ", "mariadb": "TIMESTAMP"}
    dialect = source.engine.dialect.name
    zone = "" if dialect == "mariadb" else "+00:00"
    with source.engine.begin() as connection:
        connection.exec_driver_sql(
            f"CREATE TABLE sales (sku TEXT, demand_date {kinds[dialect]}, quantity INTEGER)"
        )
        if dialect == "mariadb":
            connection.exec_driver_sql("SET time_zone = '+00:00'")
        connection.exec_driver_sql(
            f"INSERT INTO sales VALUES ('A', '2024-03-01 09:00:00{zone}', 6), "
            f"('A', '2024-03-02 23:30:00{zone}', 6)"
        )
    mapping = {"source_url": source.url, "inputs": {"demand": {"table": "sales"}}, **DEFAULTS}
    for timezone, last_day, mean in (("UTC", 2, 6), ("Asia/Bangkok", 3, 4)):
        assert sqlite_shop.refresh(**mapping, timezone=timezone).as_of.day == last_day
        assert sqlite_shop.policy("A").mean_demand_per_day == mean


def test_the_source_is_opened_read_only(source, sqlite_shop):
    relation = find_relations(sqlite_shop.settings(**source.sales({"A": [1]})))["demand"]
    with (
        relation.engine.connect() as connection,
        pytest.raises(sa.exc.DBAPIError, match=r"(?i)read.?only"),
    ):
        connection.execute(sa.delete(sa.table("Sales")))


def test_a_wrong_mapping_names_the_way_out(source, sqlite_shop):
    source.sales({"A": [1]})
    for demand, words in (
        ({"table": "Sales", "columns": SALES | {"sku": "StokCode"}}, "Did you mean 'StockCode'"),
        ({"table": "Sales"}, r"no column is mapped to sku. It has StockCode"),
        ({"table": "nowhere"}, r"nowhere.*\[inputs.demand\]"),
    ):
        with pytest.raises(RqError, match=words):
            sqlite_shop.refresh(source_url=source.url, inputs={"demand": demand})
