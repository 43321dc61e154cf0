"""A source with an index is read through it, and one without is read once."""

import pickle
import re
from decimal import Decimal

import pandas as pd
import pytest
import sqlalchemy as sa

from rq_engine.domain.groups import batches
from rq_engine.pipeline.context import NEW_SKUS, Request
from rq_engine.pipeline.extract import extract
from rq_engine.pipeline.preflight import preflight
from rq_engine.settings.loading import changed
from rq_engine.warehouse.reading import days
from rq_engine.warehouse.reading.daily import daily_demand
from rq_engine.warehouse.reading.indexes import is_indexed
from rq_engine.warehouse.reading.mapping import find_relations
from tests.shop import TERMS, day
from tests.warehouse.sources import Source, statements_sent

SKUS = [f"S{number:02}" for number in range(12)]
TEXT = sa.String(9)
TABLES = {
    "demand": {"sku": TEXT, "location": TEXT, "demand_date": sa.Date, "quantity": sa.Double},
    "items": {"sku": TEXT, "like_sku": TEXT, "unit_cost": sa.Numeric(8, 2), "supplier": TEXT},
    "lead_times": {"sku": TEXT, "ordered_on": sa.Date, "received_on": sa.Date},
    "prices": {"sku": TEXT, "min_quantity": sa.Integer, "unit_cost": sa.Double},
}


@pytest.fixture
def mapped(source, sqlite_shop):
    rows = {
        "demand": [
            (sku, place, day(back), (at * back) % 5 - 1 + at / 4)
            for at, sku in enumerate(SKUS)
            for place in ("", "north")[: 1 + at % 2]
            for back in [*range(at, 30, 2), at, 31 + 9 * at, 33 + 9 * at]
        ]
        + [("S01", "", None, 1), ("S02", "", day(1), None), ("idle", "", day(2), 0)],
        "items": [(sku, SKUS[-1 - at], 1.25, "Acme") for at, sku in enumerate(SKUS)],
        "lead_times": [(sku, day(20), day(at)) for sku in SKUS for at in (9, 15)],
        "prices": [(sku, 10, 1.1) for sku in SKUS],
    }
    for name, columns in TABLES.items():
        source.table(f"erp_{name}", columns, rows[name])
    inputs = {name: {"table": f"erp_{name}"} for name in TABLES}
    return sqlite_shop.settings(
        source_url=source.url, inputs=inputs, defaults=TERMS, history_days=30, batch_size=2
    )


def read_all(settings, request):
    found = preflight(settings, request)
    read = [
        extract(found.context, keys).batch for keys in batches(found.groups, settings.batch_size)
    ]
    return found, read


def plainly(rows):
    demand = rows.demand.assign(item=[rows.demand_keys[at] for at in rows.demand["item"]])
    frames = (demand, rows.orders)
    items = [(item, rows.prices.of(item.key, None, None, day(0))) for item in rows.items]
    sold = {key: last for key, last in rows.established.items() if key in rows.demand_keys}
    return sold, items, [sorted(map(str, frame.itertuples(index=False))) for frame in frames]


def scans(sent, name):
    reading = (sql for sql, _ in sent if not re.search("^EXPLAIN|WHERE 1 = 0$|LIMIT 20$", sql))
    return sum(sql.count(f"erp_{name} ") for sql in reading)


@pytest.mark.parametrize("model", ["paper", "adaptive"])
def test_a_run_scans_demand_three_times_and_other_inputs_once(mapped, model):
    mapped = changed(mapped, model=model)
    with statements_sent() as sent:
        found, read = read_all(mapped, Request())
        keys, sample = daily_demand(found.context.relations["demand"], SKUS[::3], day(9), day(4))
    assert len(read) > 5
    assert {name: scans(sent, name) for name in TABLES} == dict.fromkeys(TABLES, 1) | {"demand": 3}
    assert {sku for sku, _ in keys} == set(SKUS[::3])
    assert set(sample["demand_date"].dt.date) == set(map(day, range(4, 10)))


def test_named_items_take_no_more_scans_for_more_batches(mapped):
    counts = []
    for skus in (SKUS[:4], SKUS[:10]):
        with statements_sent() as sent:
            read_all(mapped, Request(NEW_SKUS, tuple(skus)))
        counts.append([scans(sent, name) for name in TABLES])
    assert counts[0] == counts[1]
    assert counts[0][0] <= 5


@pytest.mark.parametrize("request_", [Request(), Request(NEW_SKUS, ("S01", "S02", "S05"))])
def test_a_snapshot_gives_what_the_source_gives(mapped, request_, monkeypatch):
    monkeypatch.setattr(days, "_ROWS_IN_A_CHUNK", 7)
    mapped = changed(mapped, batch_size=4 if request_.skus else 10)
    once, read_once = read_all(mapped, request_)
    monkeypatch.setattr("rq_engine.warehouse.reading.indexes.is_indexed", lambda _: True)
    direct, read_directly = read_all(mapped, request_)
    assert (once.context.reads_once, direct.context.reads_once) == (True, False)
    assert (once.keys, once.issues, once.context.window) == (
        (direct.keys, direct.issues, direct.context.window)
    )
    assert str(once.context.suppliers) == str(direct.context.suppliers) != "{}"
    assert list(map(plainly, read_once)) == list(map(plainly, read_directly))
    assert any(rows.established for rows in read_once)


@pytest.mark.parametrize("source", ["duckdb"], indirect=True)
def test_a_snapshot_fills_once_in_another_process_and_answers_beyond_its_span(mapped):
    found, read = read_all(mapped, Request())
    with statements_sent() as sent:
        for keys, wanted in zip(batches(found.groups, 2), read, strict=True):
            sent_plan = pickle.loads(pickle.dumps(found.context))
            assert plainly(extract(sent_plan, keys).batch) == plainly(wanted)
    assert (scans(sent, "demand"), scans(sent, "items")) == (2, 1)
    _, older = daily_demand(found.context.relations["demand"], ["S03"], day(200), day(0))
    assert older["demand_date"].min() == pd.Timestamp(day(60))


@pytest.mark.parametrize("source", ["sqlite", "postgresql", "mariadb"], indirect=True)
def test_only_an_index_that_starts_with_the_sku_counts(mapped, source, sqlite_shop):
    def indexed(**demand):
        settings = sqlite_shop.settings(source_url=source.url, inputs={"demand": demand})
        return is_indexed(find_relations(settings)["demand"])

    source.execute("CREATE INDEX by_date ON erp_demand (demand_date, sku)")
    assert not indexed(table="erp_demand")
    source.execute("CREATE INDEX by_sku ON erp_demand (sku, demand_date)")
    assert indexed(table="erp_demand")
    assert indexed(query="SELECT * FROM erp_demand WHERE quantity > 0")
    assert not indexed(query="SELECT LOWER(sku) AS sku, demand_date, quantity FROM erp_demand")


@pytest.mark.parametrize(
    ("sku_type", "sku", "date_type"),
    [
        ("uuid", "md5(n::text)::uuid", "timestamptz"),
        ("numeric(12)", "n", "timestamp"),
        ("bigint", "n + 1000000000000000000", "date"),
        ("char(8)", "n", "text"),
    ],
)
def test_postgresql_uses_its_index_whatever_the_types(
    postgres, sqlite_shop, sku_type, sku, date_type
):
    source = Source(postgres.new_database())
    source.execute(
        f"CREATE TABLE sales (sku {sku_type}, demand_date {date_type}, quantity int)",
        f"INSERT INTO sales SELECT {sku}, DATE '{day(0)}' - back, 2 "
        "FROM generate_series(0, 99) back, generate_series(1, 300) n",
        "CREATE INDEX ON sales (sku, demand_date, quantity)",
        "CREATE INDEX ON sales (demand_date)",
        "ANALYZE",
    )
    [(named,)] = source.execute("SELECT sku::text FROM sales LIMIT 1")
    inputs = {"demand": {"table": "sales"}}
    settings = sqlite_shop.settings(source_url=source.url, inputs=inputs, defaults=TERMS)
    with statements_sent() as sent:
        found, [rows] = read_all(settings, Request(NEW_SKUS, (named, "no such", "1e999999")))
    assert (found.keys, rows.demand["quantity"].sum()) == ([(named, "")], 200)
    assert not found.context.reads_once
    queries = [(sql, values) for sql, values in sent if "sales" in sql and values]
    assert len(queries) > 5
    with source.engine.connect() as connection:
        for sql, values in (each for each in queries if not each[0].startswith("EXPLAIN")):
            plan = str(connection.exec_driver_sql(f"EXPLAIN {sql}", values).all())
            assert "Index Cond" in plan, plan
            assert "Seq Scan" not in plan, plan


@pytest.mark.parametrize("source", ["mariadb"], indirect=True)
def test_mariadb_uses_its_index_on_decimal_skus(source, sqlite_shop):
    mapping = source.sales({Decimal(sku): [2] * 5 for sku in range(60)}, sa.Numeric(9, 0))
    source.execute("CREATE INDEX by_sku ON Sales (StockCode)")
    with statements_sent() as sent:
        found, [rows] = read_all(
            sqlite_shop.settings(**mapping, defaults=TERMS), Request(NEW_SKUS, ("7",))
        )
    assert (found.context.reads_once, rows.demand["quantity"].sum()) == (False, 10)
    sql, values = next(each for each in sent if "unreadable_rows" in each[0])
    with source.engine.connect() as connection:
        assert connection.exec_driver_sql(f"EXPLAIN {sql}", values).one().key == "by_sku"
