"""Inputs read in place from the user's own tables, on each database that can run here."""

from pathlib import Path

import pandas as pd
import pytest
import sqlalchemy as sa

from rq_engine.common.errors import RqError
from rq_engine.pipeline.context import Request
from rq_engine.pipeline.extract import extract
from rq_engine.pipeline.preflight import preflight
from rq_engine.warehouse.reading.mapping import find_relations
from tests.shop import STEADY, TERMS, Shop, day
from tests.warehouse.sources import SALES

DEFAULTS = {"defaults": TERMS}


def test_a_mapping_gives_the_same_policies_as_own_tables(source, sqlite_shop, tmp_path):
    demand = {"ab-1": STEADY, "AB-1": [9] * 40, "007": [1, 0, 3] * 9, "7": [2] * 400, "ยา": STEADY}
    own = Shop(f"sqlite:///{tmp_path / 'own.db'}")
    for sku, quantities in demand.items():
        own.item(sku, quantities, supplier="Acme", lead_time_days=None)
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
    kinds = {"sqlite": "TEXT", "mariadb": "TIMESTAMP"}
    dialect = source.dialect
    kind = kinds.get(dialect, "TIMESTAMPTZ")
    zone = "" if dialect == "mariadb" else "+00:00"
    with source.engine.begin() as connection:
        connection.exec_driver_sql(
            f"CREATE TABLE sales (sku TEXT, demand_date {kind}, quantity INT)"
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


@pytest.mark.parametrize("is_indexed", [False, True])
@pytest.mark.parametrize("stored_as", ["text", "date"])
def test_a_value_that_is_no_date_is_one_bad_row(source, sqlite_shop, stored_as, is_indexed):
    bad = ["", "2024-02-30", "soon", "infinity"]
    if stored_as == "date" and source.dialect != "sqlite":
        bad = ["0000-00-00"] if source.dialect == "mariadb" else ["infinity", "-infinity"]
    kind = {"text": "VARCHAR(30)", "date": "DATE"}[stored_as]
    dates = ", ".join(f"('{each}')" for each in [*bad, day(3), day(0)])
    source.execute(
        f"CREATE TABLE dates (written {kind})",
        f"INSERT INTO dates VALUES {dates}",
        "CREATE TABLE sales AS SELECT 'A' AS sku, written AS demand_date, 5 AS quantity FROM dates",
        *["CREATE INDEX by_sku ON sales (sku)"] * is_indexed,
    )
    orders = f"SELECT 'A' AS sku, written AS ordered_on, '{day(0)}' AS received_on FROM dates"
    inputs = {"demand": {"table": "sales"}, "lead_times": {"query": orders}}
    found = preflight(
        sqlite_shop.settings(source_url=source.url, inputs=inputs, **DEFAULTS), Request()
    )
    (issue,) = (issue for issue in found.issues if issue.code == "bad_date")
    assert (issue.key, issue.message.split()[2]) == (("A", ""), str(len(bad)))
    rows = extract(found.context, found.keys).batch
    assert sorted(rows.demand["demand_date"].dt.date) == [day(3), day(0)]
    assert not rows.established
    assert sorted(rows.orders["lead_time_days"].dropna()) == [0, 3]
    assert rows.orders["unreadable"].count() == sum(map(bool, bad))


@pytest.mark.parametrize("source", ["sqlite", "postgresql", "duckdb"], indirect=True)
def test_a_text_that_is_no_number_is_one_bad_row(source, sqlite_shop):
    rows = [("A", day(back), text) for back, text in enumerate(["", "n/a", " 2.5", "1e1", "1e999"])]
    source.table("sales", {"sku": sa.Text, "demand_date": sa.Date, "quantity": sa.Text}, rows)
    mapping = {"source_url": source.url, "inputs": {"demand": {"table": "sales"}}, **DEFAULTS}
    found = preflight(sqlite_shop.settings(**mapping), Request())
    demand = extract(found.context, found.keys).batch.demand
    assert (demand["quantity"].sum(), demand["unreadable_rows"].sum()) == (12.5, 3)


@pytest.mark.parametrize("source", ["sqlite", "duckdb"], indirect=True)
def test_a_file_is_neither_changed_nor_created(source, sqlite_shop, tmp_path):
    mapping = source.sales({"A": STEADY})
    before = {path: path.read_bytes() for path in (tmp_path / "erp").iterdir()}
    assert sqlite_shop.refresh(**mapping, **DEFAULTS).items_solved == 1
    with pytest.raises(RqError, match=r"no database file .*typo"):
        sqlite_shop.refresh(**mapping | {"source_url": f"{source.url}typo"})
    assert {path: path.read_bytes() for path in (tmp_path / "erp").iterdir()} == before
    source.execute('DELETE FROM "Sales"')  # It is not locked either.


@pytest.mark.parametrize(
    "reader", ["'sales.parquet'", "read_csv('*.csv', types = {'sku': 'TEXT'})"]
)
def test_duckdb_reads_files_in_place(sqlite_shop, reader):
    sales = pd.DataFrame({"sku": "007", "demand_date": map(day, range(30)), "quantity": 3})
    sales.to_parquet("sales.parquet")
    sales.to_csv("sales.csv")
    files = set(Path().iterdir())
    inputs = {"demand": {"query": f"SELECT * FROM {reader}"}}
    sqlite_shop.refresh(source_url="duckdb:///:memory:", inputs=inputs, **DEFAULTS)
    assert sqlite_shop.policy("007").mean_demand_per_day == 3
    assert {path for path in Path().iterdir() if ".db" not in path.name} <= files
