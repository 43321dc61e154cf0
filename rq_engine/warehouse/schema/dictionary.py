"""The data dictionary, made from a migrated database. `python -m` prints it as Markdown."""

import tempfile
from collections.abc import Iterable
from pathlib import Path

from sqlalchemy import Boolean, Date, DateTime, Float, Integer, Table, Text, inspect

from rq_engine.domain.inputs import INPUTS
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema import tables
from rq_engine.warehouse.schema.migrate import upgrade
from rq_engine.warehouse.schema.views import VIEWS

_TYPES = {
    Text: "text",
    Boolean: "true/false",
    Integer: "whole number",
    Float: "number",
    DateTime: "timestamp",
    Date: "date",
}
_HEADING = """# Data dictionary

Made from the schema by `make dictionary`; a test keeps the two equal. PostgreSQL holds the same
words as comments. [Tables](tables.md) says how they fit together. Required columns are bold.
"""


def data_dictionary(warehouse: Warehouse) -> str:
    inputs = [shape.table for shape in INPUTS.values()]
    every = tables.metadata.tables
    outputs = [name for name in every if name not in inputs and not _is_internal(every[name])]
    parts = [_HEADING, "## Views\n"]
    with warehouse.read() as connection:
        for name, view in VIEWS.items():
            columns = [each["name"] for each in inspect(connection).get_columns(name)]
            rows = [(f"`{column}`", view.describe(column)) for column in columns]
            parts.append(_section(name, view.meaning, ("Column", "Meaning"), rows))
    for title, names in (("Output tables", sorted(outputs, key=_output_order)), ("Inputs", inputs)):
        parts += [f"## {title}\n", *(_table(every[name]) for name in names)]
    return "\n".join(parts)


def _is_internal(table: Table) -> bool:
    return str(table.comment).startswith("Internal:")


def _output_order(name: str) -> tuple[bool, str]:
    return not name.startswith("polic"), name


def _table(table: Table) -> str:
    meaning, columns = str(table.comment), list(table.columns)
    if table is tables.policy_history:
        meaning += " It has the columns of `policies`, and:"
        columns = [table.c.run_id, table.c.computed_in_run_id]
    rows = [
        (
            f"`{each.name}`" if each.nullable or each.server_default else f"**`{each.name}`**",
            next((word for kind, word in _TYPES.items() if isinstance(each.type, kind)), "JSON"),
            str(each.comment),
        )
        for each in columns
    ]
    return _section(table.name, meaning, ("Column", "Type", "Meaning"), rows)


def _section(
    name: str, meaning: str, headers: tuple[str, ...], rows: Iterable[tuple[str, ...]]
) -> str:
    lines = [headers, ("---",) * len(headers), *rows]
    return f"### {name}\n\n{meaning}\n\n" + "".join(f"| {' | '.join(each)} |\n" for each in lines)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        empty = Warehouse(f"sqlite:///{Path(folder) / 'empty.db'}")
        upgrade(empty)
        print(data_dictionary(empty), end="")
        empty.engine.dispose()
