"""Local copies of inputs that every query would scan anew, so that a run reads them once."""

import math
import sqlite3
import threading
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from sqlalchemy import Connection, StaticPool, create_engine, event

from rq_engine.domain.inputs import INPUTS, Kind
from rq_engine.warehouse.connection import begin_sqlite, database_errors
from rq_engine.warehouse.reading.cells import as_day
from rq_engine.warehouse.reading.direct import DirectRelation, Skus
from rq_engine.warehouse.reading.statements import Origin, Source

_ROWS_IN_A_CHUNK = 20_000
_NAME = "for temporary copies (in the folder that TMPDIR names)"


class Snapshot:
    """A copy in a temporary SQLite file, which vanishes even if the process is killed.

    It fills on first use. Sent to another process, it arrives empty and fills once there.
    """

    def __init__(self, relation: DirectRelation, token: str | None = None) -> None:
        self.relation = relation
        self._token = token or uuid.uuid4().hex
        self._lock = threading.RLock()
        self._engine = create_engine("sqlite://", creator=_nameless_file, poolclass=StaticPool)
        event.listen(self._engine, "begin", begin_sqlite)

    @contextmanager
    def _store(self) -> Iterator[Connection]:
        """One transaction, so that a read that breaks off can be repeated."""
        with self._lock, database_errors(_NAME), self._engine.begin() as connection:
            yield connection

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (type(self), self.relation, self._token)


def _nameless_file() -> sqlite3.Connection:
    return sqlite3.connect("", check_same_thread=False, isolation_level=None)


@lru_cache(maxsize=len(INPUTS))
def _place_of(token: str) -> dict[str, Snapshot]:
    """Holds this process's one snapshot with the token, so that its tasks share one copy."""
    return {}


def _unpickled(kind: type[Snapshot], relation: DirectRelation, token: str) -> Snapshot:
    return _place_of(token).setdefault(token, kind(relation, token))


class RowSnapshot(Snapshot):
    """All rows of an input other than demand. The same queries then run on the copy."""

    _copy = Source("sqlite", Origin("copied"))
    _is_filled = False

    def rows(
        self, query: str, skus: Skus, suppliers: Sequence[str] | None, /, **values: Any
    ) -> list[Any]:
        with self._lock:
            if not self._is_filled:
                self._fill()
                self._is_filled = True
        with self._store() as store:
            return list(store.execute(self._copy.statement(query, skus, suppliers, **values)).all())

    def _fill(self) -> None:
        kinds = INPUTS[self.relation.name].columns
        columns: dict[str, tuple[str, Callable[[Any], Any]]] = {}
        for name, kind in kinds.items():
            columns[name] = name, _STORABLE[kind]
            if kind == "date":
                columns[f"{name}_raw"] = f"{name}_raw", _plain
        columns["sku_raw"] = "sku", str
        insert = f"INSERT INTO copied VALUES ({', '.join('?' * len(columns))})"
        everything = self.relation.source.statement("all_columns")
        with self._store() as store:
            store.exec_driver_sql(f"CREATE TABLE copied ({', '.join(columns)})")
            for rows in self.relation.stream(everything, _ROWS_IN_A_CHUNK):
                stored = dict(zip(rows[0]._fields, zip(*rows, strict=True), strict=True))
                converted = (
                    [None if value is None else convert(value) for value in stored[name]]
                    for name, convert in columns.values()
                )
                store.exec_driver_sql(insert, list(zip(*converted, strict=True)))
            store.exec_driver_sql("CREATE INDEX copied_by_sku ON copied (sku_raw)")


def _plain(value: Any) -> Any:
    """`value` in a form that SQLite stores exactly: NaN and decimals become text."""
    is_kept = isinstance(value, bytes) or (isinstance(value, float) and not math.isnan(value))
    return value if is_kept else str(value)


def _number(value: Any) -> Any:
    return float(value) if isinstance(value, int) else _plain(value)


def _day(value: Any) -> str | None:
    return day.isoformat() if (day := as_day(value)) else None


_STORABLE: dict[Kind, Callable[[Any], Any]] = {
    "text": str,
    "number": _number,
    "date": _day,
    "flag": _plain,
}
