"""A local copy of demand with no index on the SKU. It takes three scans: dates, items and days."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rq_engine.domain.inputs import Key
from rq_engine.warehouse.reading.cells import as_day
from rq_engine.warehouse.reading.days import Days, fetch_days
from rq_engine.warehouse.reading.direct import DirectRelation, Skus
from rq_engine.warehouse.reading.snapshot import Snapshot

_DAY = np.dtype([("date", "i4"), ("quantity", "f8"), ("unreadable", "i4")])
_SKUS_IN_A_CHUNK = 250
_LONGEST_FILTER = 9000
"""SKUs; BigQuery takes 10,000 parameters. Beyond this, all are read."""


class Lifetime(NamedTuple):
    """What an item's rows hold before a window, within it, and with no date."""

    last_sale_before: date | None
    has_rows_within: bool
    undated_rows: int


@dataclass
class _Coverage:
    """The SKUs that have been read."""

    skus: set[str] = field(default_factory=set)
    is_whole: bool = False

    def has(self, skus: Skus) -> bool:
        return self.is_whole or (skus is not None and self.skus.issuperset(skus))

    def to_read(self, skus: Skus, expected: Skus) -> Skus:
        if skus is None or expected is None:
            return None
        lacking = {*skus, *expected} - self.skus
        return sorted(lacking) if len(lacking) <= _LONGEST_FILTER else None

    def add(self, skus: Skus) -> None:
        self.is_whole |= skus is None
        self.skus.update(skus or ())


class DemandSnapshot(Snapshot):
    """A request that goes beyond what `expect` announced still works, at the price of a scan."""

    def __init__(self, relation: DirectRelation, token: str | None = None) -> None:
        super().__init__(relation, token)
        self._span = (date.max, date.min)
        self._expected: Skus = ()
        self._lifetimes: dict[date, dict[str, dict[str, Lifetime]]] = defaultdict(dict)
        self._lifetimes_read: dict[date, _Coverage] = defaultdict(_Coverage)
        self._days_read = _Coverage()

    def expect(self, first_day: date, last_day: date, skus: Skus) -> None:
        """Before any days are read: say which the run will ask for."""
        self._span, self._expected = (first_day, last_day), skus

    def __reduce__(self) -> tuple[Any, ...]:
        return *super().__reduce__(), {"_span": self._span, "_expected": self._expected}

    @cached_property
    def calendar(self) -> Counter[date]:
        """The rows of each day."""
        found: Counter[date] = Counter()
        for stored, rows in self.relation.rows("calendar"):
            if day := as_day(stored):
                found[day] += int(rows)
        return found

    def lifetimes(self, skus: Skus, first_day: date) -> dict[Key, Lifetime]:
        """For the window from `first_day` to the last day that was given to `expect`."""
        with self._lock:
            known, read = self._lifetimes[first_day], self._lifetimes_read[first_day]
            if not read.has(skus):
                wanted = read.to_read(skus, self._expected)
                window = {"first_day": first_day, "last_day": self._span[1]}
                for row in self.relation.rows("lifetimes", wanted, **window):
                    found = Lifetime(as_day(row[2]), bool(row[3]), int(row[4]))
                    known.setdefault(row[0] or "", {})[row[1] or ""] = found
                read.add(wanted)
            named = known if skus is None else skus
            return {(s, at): life for s in named for at, life in known.get(s, {}).items()}

    def days(self, skus: Sequence[str], first_day: date, last_day: date) -> Iterator[Days]:
        if first_day < self._span[0] or last_day > self._span[1]:
            yield from fetch_days(self.relation, skus, first_day, last_day)
            return
        with self._lock:
            if not self._days_read.has(skus):
                self._copy(self._days_read.to_read(skus, self._expected))
        first, last = np.datetime64(first_day), np.datetime64(last_day)
        distinct = list(dict.fromkeys(skus))
        for at in range(0, len(distinct), _SKUS_IN_A_CHUNK):
            days = self._copied(distinct[at : at + _SKUS_IN_A_CHUNK])
            yield days.where((days.dates >= first) & (days.dates <= last))

    def _copy(self, skus: Skus) -> None:
        wanted, have = None if skus is None else set(skus), self._days_read.skus
        with self._store() as store:
            store.exec_driver_sql("CREATE TABLE IF NOT EXISTS days (sku, location, days)")
            for days in fetch_days(self.relation, skus, *self._span):
                rows = [
                    row
                    for row in _packed(days)
                    if row[0] not in have and (wanted is None or row[0] in wanted)
                ]
                if rows:
                    store.exec_driver_sql("INSERT INTO days VALUES (?, ?, ?)", rows)
            store.exec_driver_sql("CREATE INDEX IF NOT EXISTS days_by_sku ON days (sku)")
        self._days_read.add(skus)

    def _copied(self, skus: list[str]) -> Days:
        query = f"SELECT * FROM days WHERE sku IN ({', '.join('?' * len(skus))})"
        with self._store() as store:
            rows = store.exec_driver_sql(query, tuple(skus)).all()
        days = np.frombuffer(b"".join(row.days for row in rows), _DAY)
        lengths = np.array([len(row.days) // _DAY.itemsize for row in rows], dtype=np.int64)
        return Days(
            [(row.sku, row.location) for row in rows],
            np.repeat(np.arange(len(rows)), lengths),
            days["date"].astype("datetime64[D]"),
            days["quantity"],
            days["unreadable"].astype(np.int64),
        )


def _packed(days: Days) -> Iterator[tuple[str, str, bytes]]:
    records = np.empty(len(days.item), _DAY)
    records["date"] = days.dates.view(np.int64)
    records["quantity"], records["unreadable"] = days.quantities, days.unreadable
    edges = np.searchsorted(days.item, np.arange(len(days.keys) + 1)).tolist()
    for key, start, end in zip(days.keys, edges, edges[1:], strict=False):
        if start < end:
            yield *key, records[start:end].tobytes()
