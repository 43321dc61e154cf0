"""Databases that cannot run here.

Each statement is compiled by the real SQLAlchemy dialect and parsed by sqlglot as that database's.
It is then translated for DuckDB and run there, and must give what DuckDB's own statement gives.
"""

import re
from contextlib import nullcontext
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from types import SimpleNamespace

import duckdb
import pandas as pd
import pytest
import sqlalchemy as sa
import sqlglot
from sqlalchemy.dialects.mysql.reserved_words import RESERVED_WORDS_MYSQL
from sqlglot import exp

from rq_engine.domain.inputs import INPUTS
from rq_engine.settings import Input
from rq_engine.warehouse.publishing import copy_target
from rq_engine.warehouse.reading.direct import date_bounds
from rq_engine.warehouse.reading.mapping import describe
from rq_engine.warehouse.reading.statements import Origin
from rq_engine.warehouse.schema.tables import policies
from rq_engine.warehouse.sql_files import SQL_FOLDER

PARSERS = {"snowflake": "snowflake", "bigquery": "bigquery", "mssql": "tsql"}
PARSERS |= {"oracle": "oracle", "mysql": "mysql"}
QUERIES = {
    "demand": "calendar daily_demand demand_keys lifetimes newest_demand rows_per_day sold_before "
    "undated_demand",
    "lead_times": "receipts supplier_receipts suppliers unattributed_receipts",
    "items": "all_columns categories keys pooled_skus suppliers",
    "exclusions": "without_sku",
}
VALUES = {"max_quantity": 1e12, "dated_until": date(2024, 3, 20)}
VALUES |= date_bounds(date(2024, 3, 1), date(2024, 3, 20))
ROWS = """
CREATE TABLE demand_rows AS FROM (VALUES
    ('A', TIMESTAMP '2024-02-20 09:00', 1), ('A', '2024-03-02 09:00', 2),
    ('A', '2024-03-02 17:30', 3), ('B', '2024-03-20 23:00', NULL), ('B', NULL, 4)
) v (sku, demand_date, quantity);
CREATE TABLE lead_times_rows AS FROM (VALUES
    ('A', 'Acme', TIMESTAMP '2024-03-01 18:00', TIMESTAMP '2024-03-04 06:00'),
    ('A', 'Acme', '2024-03-01 18:00', '2024-03-09 06:00'), ('B', NULL, '2024-03-01', '2024-03-03')
) v (sku, supplier, ordered_on, received_on);
CREATE TABLE items_rows AS SELECT 'A' AS sku, 'cold' AS storage_pool, 'Tea' AS category;
CREATE TABLE exclusions_rows AS SELECT DATE '2024-03-01' AS starts_on, starts_on AS ends_on;
"""


@pytest.fixture(scope="module")
def duck():
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        yield connection.execute(ROWS)


class Compiled:
    """Stands where a connection would: it never connects."""

    def __init__(self, name, duck):
        self.dialect = sa.make_url(f"{name}://").get_dialect()(paramstyle="named")
        self._duck, self._parser, self.sent = duck, PARSERS.get(name, name), []

    def parse(self, statement):
        literally = {"literal_binds": True, "render_postcompile": True}
        self.sent.append(str(statement.compile(dialect=self.dialect, compile_kwargs=literally)))
        return sqlglot.parse_one(self.sent[-1], read=self._parser)

    def execute(self, statement):
        tree = self.parse(statement)
        while collation := tree.find(exp.Collate):
            collation.replace(exp.cast(collation.this.this, "TEXT"))
        cursor = self._duck.execute(tree.sql("duckdb"))
        return Fetched(cursor.description, cursor.fetchall())


class Fetched:
    def __init__(self, description, rows):
        self.cursor, self.all = SimpleNamespace(description=description), lambda: rows
        self.keys = lambda: [column[0] for column in description]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        pass


def plain(rows):
    def day_or_value(value):
        if isinstance(value, timedelta):  # Oracle's difference of dates is a number.
            return value / timedelta(days=1)
        return str(value)[:10] if isinstance(value, date | str) else value

    return sorted((tuple(map(day_or_value, row)) for row in rows), key=str)


def source_in(connection, name, query=None):
    query = query or f"WITH every_row AS (SELECT * FROM {name}_rows) SELECT * FROM every_row"
    return describe(connection, name, Input(query=query))[0]


def test_every_query_of_an_input_is_listed_here():
    files = (path for path in SQL_FOLDER.glob("queries/*.sql") if "{source}" in path.read_text())
    assert {path.stem for path in files} == set(" ".join(QUERIES.values()).split())


@pytest.mark.parametrize("dialect", PARSERS)
def test_each_query_parses_and_gives_the_same_rows(dialect, duck):
    theirs, ours = Compiled(dialect, duck), Compiled("duckdb", duck)
    for name, queries in QUERIES.items():
        sources = source_in(theirs, name), source_in(ours, name)
        for query in queries.split():
            for skus in (["A", "B", "it's :50%"], []):
                found, wanted = (
                    plain(each.execute(source.statement(query, skus, ["Acme"], **VALUES)).all())
                    for each, source in zip((theirs, ours), sources, strict=True)
                )
                assert found == wanted, query
                assert wanted or not skus or (name, query) == ("items", "suppliers"), query
    for sql in theirs.sent:
        tree = sqlglot.parse_one(sql, read=PARSERS[dialect])
        assert not any(isinstance(alias.this, exp.Null) for alias in tree.find_all(exp.Alias)) or (
            dialect == "mysql"
        )
        names = {each.name.lower() for each in tree.find_all(exp.Identifier) if not each.quoted}
        assert not names & RESERVED_WORDS_MYSQL
        if dialect in ("mssql", "oracle"):
            assert [each.parent for each in tree.find_all(exp.With)] == [tree]
        if dialect == "oracle":
            assert "<> ''" not in sql
            assert not re.search(r"(?<!TRUNC\()CAST\(\w+(_on|_date) AS DATE", sql)


@pytest.mark.parametrize("dialect", PARSERS)
def test_every_input_and_dates_as_text_parse(dialect, duck):
    connection = Compiled(dialect, duck)
    for name, shape in INPUTS.items():
        columns = ", ".join(
            f"'2024-03-01' AS {each}" for each in shape.required if each != "quantity"
        )
        source = source_in(connection, name, f"SELECT {columns}, 1 AS quantity FROM items_rows")
        tree = connection.parse(source.statement("all_columns"))
        assert set(shape.columns) <= {alias.alias for alias in tree.find_all(exp.Alias)}


@pytest.mark.parametrize("dialect", ["mssql", "oracle"])
def test_long_lists_stay_within_the_limits(dialect, duck):
    connection = Compiled(dialect, duck)
    skus = ["A", "ยา", *map(str, range(2500))]
    statement = source_in(connection, "items").statement("keys", skus)
    assert [row[0] for row in connection.execute(statement).all()] == ["A"]
    lists = [each.expressions for each in connection.parse(statement).find_all(exp.In)]
    assert sum(map(len, lists)) == len(skus)
    if dialect == "oracle":
        assert max(map(len, lists)) <= 1000
    else:
        assert not statement.compile(dialect=connection.dialect).params
        assert "'A', N'ยา'" in connection.sent[-1]


def test_bigquery_compares_a_timestamp_with_timestamps(duck):
    source = source_in(Compiled("bigquery", duck), "demand")
    statement = replace(source, date_type="zoned").statement("rows_per_day", **VALUES)
    values = statement.compile().params
    assert values["after"] == datetime(2024, 2, 27, tzinfo=UTC)
    assert values["first_day"] == date(2024, 3, 1)


def test_the_with_clause_is_found_whatever_it_holds():
    clause = "-- select\nwith [a)] (x) AS (SELECT ')' /* ( */), b AS (SELECT 1 AS \"(\")\n"
    origin = Origin.of_query(f";{clause}select x FROM b;", "mssql")
    assert (origin.prefix.strip(), origin.sql) == (clause.strip(), "(\nselect x FROM b\n)")
    assert not Origin.of_query("SELECT 1 FROM t WITH (NOLOCK)", "mssql").prefix


class Recording:
    """Stands for an engine and its connection, whose copy lacks the last column of `types`."""

    def __init__(self, name, types):
        engine = sa.create_mock_engine(f"{name}://", self.execute, paramstyle="named")
        self.dialect, self._run_ddl_visitor = engine.dialect, engine._run_ddl_visitor
        self.dialect.supports_comments = True  # SQL Server's dialect learns this on connecting.
        self.dialect.default_schema_name = "dbo"
        self._stored, self.sent = Fetched([(name,) for name in types][:-1], []), []

    def connect(self):
        return SimpleNamespace(execution_options=lambda **_: nullcontext(self))

    def execute(self, statement, *_):
        self.sent.append(str(statement.compile(dialect=self.dialect)))

    def exec_driver_sql(self, sql):
        self.sent.append(sql)
        return self._stored

    def commit(self):
        self.sent.append("COMMIT")


STAGED = "CREATE next, INSERT next, COMMIT"
WIDENED = "SELECT copy, ALTER copy"
# The steps of a first copy, and of a later one. No COMMIT may come between DELETE and INSERT.
FIRST_COPY = dict.fromkeys(PARSERS, f"{STAGED}, ALTER next, COMMIT")
FIRST_COPY["mssql"] = "CREATE copy, INSERT copy, COMMIT"
LATER_COPY = dict.fromkeys(
    PARSERS, f"{STAGED}, {WIDENED}, DELETE copy, INSERT copy, COMMIT, DROP next, COMMIT"
)
LATER_COPY["bigquery"] = f"{STAGED}, {WIDENED}, MERGE copy, COMMIT, DROP next, COMMIT"
LATER_COPY["mssql"] = f"{WIDENED}, DELETE copy, INSERT copy, COMMIT"


@pytest.mark.parametrize("exists", [False, True])
@pytest.mark.parametrize("dialect", PARSERS)
def test_the_statements_of_a_copy_parse_and_swap_all_rows_at_once(dialect, exists, monkeypatch):
    types = {column.name: column.type for column in policies.c}
    engine, names = Recording(dialect, types), {copy_target.NAME: "copy"}
    monkeypatch.setattr(copy_target, "_has_schema", lambda *_: True)
    monkeypatch.setattr(copy_target, "_is_ours", lambda _, table: exists and table.name in names)
    assert copy_target.replace_table(engine, "bi", types, [pd.DataFrame({"sku": ["A", "B"]})]) == 2

    steps = []
    for sql in engine.sent:
        tree = sqlglot.parse_one(sql, read=PARSERS[dialect])
        if "sp_addextendedproperty" in sql or isinstance(tree, exp.Comment):
            continue
        assert not isinstance(tree, exp.Command), sql
        table = re.search(r"\bbi\W+(\w+)", sql)
        steps.append(f"{sql.split()[0]} {names.get(table[1], 'next')}" if table else sql)
    assert ", ".join(steps) == (LATER_COPY if exists else FIRST_COPY)[dialect]
    assert (copy_target.MARK in " ".join(engine.sent)) == steps[0].startswith("CREATE")
