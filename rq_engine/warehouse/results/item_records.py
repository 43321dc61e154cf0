"""Reads all that runs have published and recorded about single items."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Connection, Select, and_, func, select, union

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.models import MODELS
from rq_engine.warehouse.results.summaries import view
from rq_engine.warehouse.schema.tables import data_issues, policies, policy_history

Row = dict[str, Any]
_EXACT = {name: f"{name}_exact" for name in ("reorder_point", "order_quantity")}


@dataclass
class ItemRecord:
    """In all of its rows, R and Q are the exact ones."""

    key: Key
    cases: list[Row] = field(default_factory=list)
    """Its rows of `policies`: four, or none."""
    in_use: Row = field(default_factory=dict)
    """Its row of `recommended_policies`, where pins are applied."""
    history: list[Row] = field(default_factory=list)
    """Its last two recommended rows of `policy_history`, the newest first."""
    issues: list[Issue] = field(default_factory=list)
    """What the run that computed its policy found, and why a later one skipped it."""

    @property
    def own(self) -> Row:
        """The row of the item's own case."""
        return next(row for row in self.cases if row["is_recommended"])

    @property
    def is_modelled(self) -> bool:
        """Whether a model chose the stock that it keeps."""
        own = self.own
        return own["is_stocked"] and own["model_cost_per_day"] is not None

    @property
    def is_unsolved(self) -> bool:
        """Whether it has no policy, or a stale one."""
        return not self.cases or bool(self.own["is_stale"])


def uses_formula(policy: Row) -> bool:
    """Whether the row's model minimised the paper's formula."""
    return MODELS[policy["model"]].uses_formula


def read_records(connection: Connection, keys: Collection[Key]) -> list[ItemRecord]:
    records = {key: ItemRecord(key) for key in keys}
    skus = sorted({sku for sku, _ in keys})

    def rows(statement: Select) -> Iterator[tuple[ItemRecord, Row]]:
        result = connection.execute(statement)
        names = list(map(str, result.keys()))
        for values in result.all():
            row = dict(zip(names, values, strict=True))
            row |= {name: row[exact] for name, exact in _EXACT.items() if row.get(exact)}
            if record := records.get((row["sku"], row["location"])):
                yield record, row

    for record, row in rows(select(policies).where(policies.c.sku.in_(skus))):
        record.cases.append(row)
    in_use = view(connection, "recommended_policies")
    for record, row in rows(select(in_use).where(in_use.c.sku.in_(skus))):
        record.in_use = row
    for record, row in rows(_last_two(skus)):
        record.history.append(row)

    # Filter by run in Python: in SQL, SQLite would scan all of a run's issues for each item.
    found = [
        (record, row)
        for record, row in rows(select(data_issues).where(data_issues.c.sku.in_(skus)))
        if record.cases and row["run_id"] == record.own["run_id"]
    ]
    if unsolved := [key[0] for key, each in records.items() if each.is_unsolved]:
        still_open = view(connection, "open_data_issues")
        found += [
            (record, row)
            for record, row in rows(select(still_open).where(still_open.c.sku.in_(unsolved)))
            if record.is_unsolved and (not record.cases or row["severity"] == "error")
        ]
    for record, row in found:
        record.issues.append(Issue(row["severity"], row["code"], row["message"], record.key))
    return list(records.values())


def _last_two(skus: list[str]) -> Select:
    past = policy_history.c
    age = func.row_number().over(
        partition_by=(past.sku, past.location), order_by=past.run_id.desc()
    )
    aged = select(past.run_id, past.sku, past.location, age.label("age"))
    recent = aged.where(past.is_recommended, past.sku.in_(skus)).subquery()
    is_same = and_(*(past[name] == recent.c[name] for name in ("run_id", "sku", "location")))
    wanted = select(policy_history).join(recent, is_same)
    return wanted.where(past.is_recommended, recent.c.age <= 2).order_by(recent.c.age)


def locations_of(connection: Connection, sku: str) -> list[str]:
    """Where the SKU has or had a policy, or has an open issue."""
    sources = (policies, policy_history, view(connection, "open_data_issues"))
    found = union(*(select(each.c.location).where(each.c.sku == sku) for each in sources))
    return sorted(connection.scalars(found))


def published_names(connection: Connection) -> dict[str, str | None]:
    """The description of each SKU that has a policy."""
    names = select(policies.c.sku, policies.c.description).where(policies.c.is_recommended)
    return {row.sku: row.description for row in connection.execute(names)}
