"""An input, wherever it is kept, and the way to query it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, timedelta
from typing import TYPE_CHECKING, Any

from sqlalchemy import Connection, Engine, TextClause

from rq_engine.common.passwords import mask_url
from rq_engine.warehouse.cancelling import stop_if_cancelled
from rq_engine.warehouse.connection import database_errors
from rq_engine.warehouse.reading.readers import reader_engine
from rq_engine.warehouse.reading.statements import Source

if TYPE_CHECKING:
    from rq_engine.warehouse.reading.demand_snapshot import DemandSnapshot
    from rq_engine.warehouse.reading.snapshot import RowSnapshot

Skus = Sequence[str] | None
"""The SKUs to read; None reads all."""

ZONE_MARGIN = timedelta(days=3)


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
    source: Source
    origin: str
    """The table or query, for messages."""
    found: dict[str, str]
    """The stored name of each of our columns that the input has."""
    row_snapshot: "RowSnapshot | None" = None
    demand_snapshot: "DemandSnapshot | None" = None
    """An input without an index on the SKU is read once, into one of these."""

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
        if self.row_snapshot:
            return self.row_snapshot.rows(query, skus, suppliers, **values)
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
