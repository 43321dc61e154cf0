"""Reads all that runs have published and recorded about single items."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Connection, Select, and_, func, select, union

from rq_engine.inputs import Key
from rq_engine.issues import Issue
from rq_engine.warehouse.results import view
from rq_engine.warehouse.tables import data_issues, policies, policy_history

Row = dict[str, Any]


@dataclass
class ItemRecord:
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


def read_records(connection: Connection, keys: Collection[Key]) -> list[ItemRecord]:
    records = {key: ItemRecord(key) for key in keys}
    skus = sorted({sku for sku, _ in keys})

    def rows(statement: Select) -> Iterator[tuple[ItemRecord, Row]]:
        result = connection.execute(statement)
        names = list(map(str, result.keys()))
        for values in result.all():
            row = dict(zip(names, values, strict=True))
            if record := records.get((row["sku"], row["location"])):
                yield record, row

    for record, row in rows(select(policies).where(policies.c.sku.in_(skus))):
        record.cases.append(row)
    in_use = view(connection, "recommended_policies")
    for record, row in rows(select(in_use).where(in_use.c.sku.in_(skus))):
        record.in_use = row
    for record, row in rows(_last_two(skus)):
        record.history.append(row)

    of_its_run = select(data_issues).join(policies, _same_row(data_issues, policies))
    of_its_run = of_its_run.where(policies.c.is_recommended, policies.c.sku.in_(skus))
    still_open = view(connection, "open_data_issues")
    found = list(rows(of_its_run)) + [
        (record, row)
        for record, row in rows(select(still_open).where(still_open.c.sku.in_(skus)))
        if not record.cases or (row["severity"] == "error" and record.own["is_stale"])
    ]
    for record, row in found:
        record.issues.append(Issue(row["severity"], row["code"], row["message"], record.key))
    return list(records.values())


def _same_row(one: Any, other: Any) -> Any:
    return and_(*(one.c[name] == other.c[name] for name in ("run_id", "sku", "location")))


def _last_two(skus: list[str]) -> Select:
    past = policy_history.c
    age = func.row_number().over(
        partition_by=(past.sku, past.location), order_by=past.run_id.desc()
    )
    aged = select(past.run_id, past.sku, past.location, age.label("age"))
    recent = aged.where(past.is_recommended, past.sku.in_(skus)).subquery()
    wanted = select(policy_history).join(recent, _same_row(policy_history, recent))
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
