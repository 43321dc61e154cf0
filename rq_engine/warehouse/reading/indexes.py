"""Asks the database's planner whether it can find a SKU's rows without reading all of them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from sqlalchemy import Connection, TextClause, text

from rq_engine.common.errors import RetryableError, RqError
from rq_engine.warehouse.reading.demand_snapshot import DemandSnapshot
from rq_engine.warehouse.reading.relations import Relation
from rq_engine.warehouse.reading.snapshot import RowSnapshot
from rq_engine.warehouse.reading.statements import Origin

_PROBE_SKU = "31337"
_SKUS = {"uuid": [f"00000000-0000-0000-0000-0000000{_PROBE_SKU}"]}
_FIRST_COLUMN = text(
    "SELECT pg_get_indexdef(oid, 1, true) FROM pg_class WHERE relname = :index AND relkind = 'i'"
)


def read_once(relation: Relation) -> Relation:
    """`relation`, with a snapshot unless an index leads to each SKU's rows."""
    if relation.row_snapshot or relation.demand_snapshot or "sku" not in relation.found:
        return relation
    if is_indexed(relation):
        return relation
    if relation.name == "demand":
        return replace(relation, demand_snapshot=DemandSnapshot(relation))
    return replace(relation, row_snapshot=RowSnapshot(relation))


def is_indexed(relation: Relation) -> bool:
    """Whether an index finds a SKU's rows. Databases not in `_PLANNERS` count as having none."""
    source = relation.source
    if source.is_own or source.dialect not in _PLANNERS:
        return source.is_own
    explain, judge = _PLANNERS[source.dialect]
    explaining = replace(source, origin=Origin(source.origin.sql, explain))
    statement = explaining.statement("all_columns", _SKUS.get(source.sku_type, [_PROBE_SKU]))
    try:
        with relation.connect() as connection:
            return judge(connection, statement)
    except RetryableError:
        raise
    except RqError:  # An account may be allowed to read a view, but not to explain it.
        return False


def _postgresql(connection: Connection, statement: TextClause) -> bool:
    # On a small table the planner would pass over an index that is there.
    connection.exec_driver_sql("SET LOCAL enable_seqscan = off")
    scans = list(_leaves(connection.execute(statement).scalar_one()[0]["Plan"]))

    def starts_at_first_column(scan: dict[str, Any]) -> bool:
        first = connection.scalars(_FIRST_COLUMN, {"index": scan.get("Index Name")})
        words = set(re.findall(r"\w+", scan.get("Index Cond", "")))
        return any(words.issuperset(re.findall(r"\w+", column)) for column in first)

    finds_sku = any(_PROBE_SKU in scan.get("Index Cond", "") for scan in scans)
    return finds_sku and all(map(starts_at_first_column, scans))


def _leaves(node: dict[str, Any]) -> Iterator[dict[str, Any]]:
    if "Plans" not in node and node["Node Type"] != "Result":
        yield node
    for child in node.get("Plans", ()):
        yield from _leaves(child)


def _sqlite(connection: Connection, statement: TextClause) -> bool:
    steps = [row.detail.split() for row in connection.execute(statement)]
    subqueries = {step[1] for step in steps if step[0] in ("CO-ROUTINE", "MATERIALIZE")}
    reads = [" ".join(s) for s in steps if s[0] in ("SCAN", "SEARCH") and s[1] not in subqueries]
    return all("=?" in read and "AUTOMATIC" not in read and "ANY(" not in read for read in reads)


def _mysql(connection: Connection, statement: TextClause) -> bool:
    steps = connection.execute(statement).all()
    tables = [step for step in steps if step.table and not step.table.startswith("<")]
    return all(step.possible_keys for step in tables)


_PLANNERS = {
    "postgresql": ("EXPLAIN (FORMAT JSON) ", _postgresql),
    "sqlite": ("EXPLAIN QUERY PLAN ", _sqlite),
    "mysql": ("EXPLAIN ", _mysql),
    "mariadb": ("EXPLAIN ", _mysql),
}
