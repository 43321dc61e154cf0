"""Queries an input in the database that holds it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from sqlalchemy import Connection, Engine, TextClause

from rq_engine.common.passwords import mask_url
from rq_engine.warehouse.cancelling import stop_if_cancelled
from rq_engine.warehouse.connection import database_errors
from rq_engine.warehouse.reading.readers import reader_engine
from rq_engine.warehouse.reading.statements import Source

Skus = Sequence[str] | None
"""The SKUs to read; None reads all."""

ZONE_MARGIN = timedelta(days=3)
"""Widens filters on stored timestamps, whose local day may differ from the stored one."""


def date_bounds(first_day: date, last_day: date) -> dict[str, date]:
    """Query parameters: the window in local days, and the wider filter on stored values."""
    return {
        "first_day": first_day,
        "last_day": last_day,
        "after": first_day - ZONE_MARGIN,
        "before": last_day + ZONE_MARGIN,
    }


@dataclass(frozen=True)
class DirectRelation:
    """An input with no local copy: each query goes to its database."""

    name: str
    url: str
    schema: str | None
    timezone: str
    source: Source
    origin: str
    """The table or query, for messages."""
    found: dict[str, str]
    """The stored name of each of our columns that the input has."""

    def __repr__(self) -> str:
        return f"Relation({self.name})"

    @property
    def engine(self) -> Engine:
        return reader_engine(self.url, self.schema, self.timezone)

    @contextmanager
    def connect(self) -> Iterator[Connection]:
        with database_errors(mask_url(self.url)), self.engine.connect() as connection:
            yield connection

    def rows(
        self,
        query: str,
        skus: Skus = None,
        suppliers: Sequence[str] | None = None,
        /,
        **values: Any,
    ) -> list[Any]:
        """Run `sql/queries/<query>.sql` on this input, for `skus` and `suppliers` or for all.

        The database may match SKUs more loosely than exactly, so callers look rows up by key.
        """
        statement = self.source.statement(query, skus, suppliers, **values)
        with self.connect() as connection:
            return list(connection.execute(statement).all())

    def stream(
        self, statement: TextClause, size: int, *, in_binary: bool = False
    ) -> Iterator[Sequence[Any]]:
        """The statement's rows, `size` at a time, without the driver holding the rest."""
        with self.connect() as connection:
            connection.begin()
            connection.execution_options(in_binary=in_binary, stream_results=True)
            with connection.execute(statement) as result:
                for rows in result.partitions(size):
                    yield rows
                    stop_if_cancelled()
