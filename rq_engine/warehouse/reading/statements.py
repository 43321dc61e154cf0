"""Builds the statements that read an input, from the templates under sql/queries/."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any
from uuid import UUID

from sqlalchemy import BindParameter, TextClause, bindparam, text
from sqlalchemy.types import NullType

from rq_engine.warehouse.reading.dialects import Stored, spelling_of
from rq_engine.warehouse.sql_files import read_query

_LONGEST_ORACLE_LIST = 1000
_TOKEN = re.compile(
    r"""--[^\n]*|/\*.*?\*/|'[^']*'|"[^"]*"|\[(?:[^\]]|\]\])*\]|[\w$#@]+|[()]""", re.DOTALL
)


@dataclass(frozen=True)
class Origin:
    """A table or a query of the user's, as it follows FROM."""

    sql: str
    prefix: str = ""
    """The query's WITH clause, where that must begin the whole statement."""

    @classmethod
    def of_query(cls, query: str, dialect: str) -> "Origin":
        query = query.strip("; \t\r\n").replace(":", r"\:")
        at = 0 if spelling_of(dialect).nests_with else _end_of_with_clause(query)
        return cls(f"(\n{query[at:]}\n)", f"{query[:at]}\n" if at else "")


def _end_of_with_clause(query: str) -> int:
    tokens = [each for each in _TOKEN.finditer(query) if not each[0].startswith(("--", "/*"))]
    depth = 0
    for token in tokens if tokens and tokens[0][0].upper() == "WITH" else ():
        depth += {"(": 1, ")": -1}.get(token[0], 0)
        if depth == 0 and token[0].upper() == "SELECT":
            return token.start()
    return 0


@dataclass(frozen=True)
class Source:
    """An input as a subquery with rq-engine's column names.

    Beside them it has `sku_raw` and `<date column>_raw`: the stored values, which filters use so
    that the database's indexes apply.
    """

    dialect: str
    origin: Origin
    sku_type: Stored = "text"
    date_type: Stored = "date"
    """The type of `demand_date_raw`."""
    is_own: bool = False
    """Whether it is rq-engine's table, whose indexes are known."""

    def template(self, query: str) -> str:
        own = [f"{self.dialect}/own_{query}"] if self.is_own else []
        return read_query(*own, f"{self.dialect}/{query}", query)

    def statement(
        self,
        query: str,
        skus: Sequence[str] | None = None,
        suppliers: Sequence[str] | None = None,
        /,
        **values: Any,
    ) -> TextClause:
        spelling, lists = spelling_of(self.dialect), _Lists(self.dialect)
        is_finite = spelling.is_finite and self.date_type == "date"
        sql = self.origin.prefix + self.template(query).format(
            source=self.origin.sql,
            skus=lists.filter("sku_raw", None if skus is None else self._stored_forms(skus)),
            suppliers=lists.filter("supplier", suppliers),
            locations=lists.filter("location", values.pop("locations", None)),
            has_supplier=spelling.has_text.replace("@", "supplier"),
            is_undated=_OUT_OF_RANGE if is_finite else "demand_date IS NULL",
            days=_DaysBetween(spelling.days_between),
        )
        given = lists.parameters + [self._parameter(name, each) for name, each in values.items()]
        used = set(re.findall(r"(?<![:\w\\]):(\w+)", sql))
        return text(sql).bindparams(*(each for each in given if each.key in used))

    def _parameter(self, name: str, value: Any) -> BindParameter[Any]:
        """The bounds on stored dates take the stored type, or no index would apply."""
        if isinstance(value, date):
            stored = self.date_type if name in ("after", "before") else "date"
            if stored == "text" or self.dialect == "sqlite":
                value = value.isoformat()
            elif stored in ("timestamp", "zoned"):
                value = datetime.combine(value, time(), UTC if stored == "zoned" else None)
        return bindparam(name, value)

    def _stored_forms(self, skus: Sequence[str]) -> list[Any]:
        """`skus` in the column's type. One that does not convert would fail the query: skip it."""
        if self.dialect == "sqlite" and not self.is_own:  # One column can hold both kinds.
            return [*skus, *_converted(skus, _integer)]
        convert = {"integer": _integer, "decimal": _decimal, "uuid": UUID}.get(self.sku_type)
        return _converted(skus, convert) if convert else list(skus)


_OUT_OF_RANGE = (
    "(demand_date_raw IS NULL"
    " OR demand_date_raw < DATE '0001-01-01' OR demand_date_raw > DATE '9999-12-31')"
)


def _converted(skus: Sequence[str], convert: Any) -> list[Any]:
    found = []
    for sku in skus:
        with suppress(ValueError, ArithmeticError):
            found.append(convert(sku))
    return found


def _integer(sku: str) -> int:
    if abs(number := int(sku)) >= 2**63:
        raise OverflowError
    return number


def _decimal(sku: str) -> Decimal:
    if not (number := Decimal(sku)).is_finite() or abs(number.adjusted()) > 100:
        raise OverflowError
    return number


@dataclass(frozen=True)
class _DaysBetween:
    """In a template, `{days[a to b]}` is the number of days from a to b."""

    spelling: str

    def __getitem__(self, span: str) -> str:
        earlier, later = span.split(" to ")
        return self.spelling.format(earlier=earlier, later=later)


class _Lists:
    """Filters on lists of any length, within each database's limits."""

    def __init__(self, dialect: str) -> None:
        self._dialect = dialect
        self.parameters: list[BindParameter[Any]] = []

    def filter(self, column: str, wanted: Sequence[Any] | None) -> str:
        if wanted is None or not wanted:
            return "1 = 1" if wanted is None else "1 = 0"
        if self._dialect == "postgresql":
            # Without a type, the server takes the list to be of the column's.
            return f"{column} = ANY({self._bind(wanted, type_=NullType())})"
        if self._dialect == "mssql":  # It takes 2,100 parameters in a statement.
            return f"{column} IN ({', '.join(map(_mssql_literal, wanted))})"
        size = _LONGEST_ORACLE_LIST if self._dialect == "oracle" else len(wanted)
        parts = (wanted[at : at + size] for at in range(0, len(wanted), size))
        tests = (f"{column} IN {self._bind(part, expanding=True)}" for part in parts)
        return f"({' OR '.join(tests)})"

    def _bind(self, values: Sequence[Any], **options: Any) -> str:
        name = f"list{len(self.parameters)}"
        self.parameters.append(bindparam(name, list(values), **options))
        return f":{name}"


def _mssql_literal(value: Any) -> str:
    if isinstance(value, int | Decimal):
        return format(value, "f") if isinstance(value, Decimal) else str(value)
    quoted = "'" + str(value).replace("'", "''").replace(":", r"\:") + "'"
    # A Unicode literal would keep a VARCHAR column from its index.
    return quoted if quoted.isascii() else f"N{quoted}"
