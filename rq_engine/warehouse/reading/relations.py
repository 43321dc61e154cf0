"""Presents each input, wherever it is kept, as a subquery with rq-engine's column names.

Beside its columns, a relation has `sku_raw` and `<date column>_raw`: the stored values, which
filters use so that the database's indexes apply.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from sqlalchemy import BindParameter, Engine, bindparam, text

from rq_engine.passwords import mask_url
from rq_engine.warehouse.connection import database_errors, parse_url
from rq_engine.warehouse.reading.readers import reader_engine
from rq_engine.warehouse.sql_files import read_sql

ZONE_MARGIN = timedelta(days=3)
_WHOLE_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,17}")


def date_bounds(first_day: date, last_day: date) -> dict[str, date]:
    """A query's window, and its wider bounds on the stored values."""
    return {
        "first_day": first_day,
        "last_day": last_day,
        "after": first_day - ZONE_MARGIN,
        "before": last_day + ZONE_MARGIN,
    }


@dataclass(frozen=True)
class Relation:
    name: str
    url: str
    schema: str | None
    timezone: str
    sql: str
    origin: str
    """The table or query, for messages."""
    found: dict[str, str]
    """The stored name of each of our columns that the input has."""
    sku_is_integer: bool
    is_own: bool
    """Whether it is rq-engine's table, whose indexes are known."""

    def __repr__(self) -> str:
        return f"Relation({self.name})"

    @property
    def engine(self) -> Engine:
        return reader_engine(self.url, self.schema, self.timezone)

    @property
    def dialect(self) -> str:
        return self.engine.dialect.name

    @property
    def takes_long_lists(self) -> bool:
        """Oracle takes 1,000 values in a list, and SQL Server 2,100 in a query."""
        backend = parse_url(self.url).get_backend_name()
        return backend in ("postgresql", "sqlite", "mysql", "mariadb")

    def rows(
        self,
        query: str,
        skus: Sequence[str] | None = None,
        suppliers: Sequence[str] | None = None,
        /,
        **values: Any,
    ) -> list[Any]:
        """Run `sql/queries/<query>.sql` on this input, for `skus` and `suppliers` or for all.

        The database may match SKUs more loosely than exactly, so callers look rows up by key.
        """
        if self.dialect == "sqlite":
            values = {k: v.isoformat() if isinstance(v, date) else v for k, v in values.items()}
        parts = {"source": self.sql, "skus": "1 = 1", "suppliers": "1 = 1"}
        lists: list[BindParameter[Any]] = []
        for name, column, wanted in (
            ("skus", "sku_raw", None if skus is None else self._stored_forms(skus)),
            ("suppliers", "supplier", suppliers),
        ):
            if wanted is not None and self.dialect == "postgresql":
                parts[name], values[name] = f"{column} = ANY(:{name})", list(wanted)
            elif wanted is not None:
                parts[name] = f"{column} IN :{name}"
                lists.append(bindparam(name, list(wanted), expanding=True))
        daily = read_sql("queries/daily_demand").format(**parts)
        statement = text(read_sql(f"queries/{query}").format(**parts, daily_demand=daily))
        with database_errors(mask_url(self.url)), self.engine.connect() as connection:
            connection.execution_options(in_binary=query.endswith("_packed"))
            return list(connection.execute(statement.bindparams(*lists), values).all())

    def _stored_forms(self, skus: Sequence[str]) -> list[Any]:
        if not self.sku_is_integer and self.dialect != "sqlite":
            return list(skus)
        numbers = [int(sku) for sku in skus if _WHOLE_NUMBER.fullmatch(sku)]
        # One SQLite column can hold both kinds.
        return [*skus, *numbers] if self.dialect == "sqlite" else numbers
