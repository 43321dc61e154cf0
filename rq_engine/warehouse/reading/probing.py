"""Finds the names and types of a table's or query's columns, reading as little as it can."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any
from uuid import UUID

from sqlalchemy import Connection, Dialect, literal_column, select, text

from rq_engine.warehouse.reading.dialects import Stored
from rq_engine.warehouse.reading.statements import Origin

_SAMPLE_ROWS = 20
_TYPE_CODES: dict[Stored, tuple[str, ...]] = {
    # PostgreSQL's numbers of its types, then DuckDB's names.
    "text": ("25", "1042", "1043", "VARCHAR", "STRING"),
    "integer": ("20", "21", "23"),
    "decimal": ("701", "1700"),
    "uuid": ("2950",),
    "date": ("1082", "1114", "1184", "DATE", "Date", "DATETIME"),
    "other": ("700",),
}
_PYTHON_TYPES: dict[Stored, Any] = {
    "text": str,
    "integer": int,
    "decimal": Decimal | float,
    "uuid": UUID,
    "timestamp": datetime,
    "date": date,
}


def quote(dialect: Dialect, identifier: str) -> str:
    quoted = dialect.identifier_preparer.quote(identifier)
    # SQLAlchemy doubles percent signs here, and again when it compiles the statement.
    return quoted.replace("%%", "%").replace(":", r"\:")


@dataclass
class Probe:
    connection: Connection
    origin: Origin

    def declared_types(self) -> dict[str, Stored | None]:
        """Each column, with its type if the driver tells it. This reads no rows."""
        statement = f"{self.origin.prefix}SELECT * FROM {self.origin.sql} user_rows WHERE 1 = 0"
        with self.connection.execute(text(statement)) as result:
            codes = [str(column[1]) for column in result.cursor.description]
            kinds = (_declared(self.connection.dialect.name, code) for code in codes)
            return dict(zip(result.keys(), kinds, strict=True))

    def sample(self, names: Collection[str]) -> dict[str, list[Any]]:
        """A few of the values, other than NULL, of each named column."""
        if not names:
            return {}
        dialect = self.connection.dialect
        columns = ", ".join(quote(dialect, name) for name in names)
        # SQLAlchemy spells the LIMIT around placeholders. Our SQL, already escaped, replaces them.
        limited: Any = select(literal_column("rq_columns")).select_from(text("rq_origin"))
        literally = {"literal_binds": True}
        frame = str(limited.limit(_SAMPLE_ROWS).compile(dialect=dialect, compile_kwargs=literally))
        before, _, after = frame.partition("rq_origin")
        statement = f"{before.replace('rq_columns', columns)}{self.origin.sql} user_rows{after}"
        rows = self.connection.execute(text(self.origin.prefix + statement)).all()
        return {
            name: [row[at] for row in rows if row[at] is not None] for at, name in enumerate(names)
        }


def type_of(examples: list[Any]) -> Stored:
    example = next(iter(examples), None)
    if isinstance(example, datetime) and example.tzinfo:
        return "zoned"
    return next((k for k, python in _PYTHON_TYPES.items() if isinstance(example, python)), "other")


def _declared(dialect: str, code: str) -> Stored | None:
    if dialect not in ("postgresql", "duckdb"):
        return None
    if code.startswith("TIMESTAMP"):
        return "date"  # Both compare a timestamp with a date, and still use the index.
    found = next((kind for kind, codes in _TYPE_CODES.items() if code in codes), None)
    return found or ("other" if dialect == "duckdb" else None)
