"""Fetches the bulk of the input, demand by item and day, as each database does it fastest."""

import warnings
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from sqlalchemy import TextClause

from rq_engine.domain.inputs import Key
from rq_engine.domain.limits import MAX_QUANTITY
from rq_engine.warehouse.cancelling import stop_if_cancelled
from rq_engine.warehouse.reading.cells import as_days, local_day
from rq_engine.warehouse.reading.direct import DirectRelation, Skus, date_bounds

# A chunk takes a few dozen megabytes at most.
_ITEMS_IN_A_CHUNK = 250
_ROWS_IN_A_CHUNK = 100_000
_POSTGRES_EPOCH = np.datetime64("2000-01-01")
_UNREADABLE_DAY = np.dtype([("day", ">i4"), ("rows", ">i8")])
_ISO_DATE = pa.binary(len("2000-01-01"))


class Days(NamedTuple):
    """An entry for each item and day with net demand or unreadable rows; an item's are together."""

    keys: list[Key]
    item: np.ndarray
    """Positions in `keys`."""
    dates: np.ndarray
    quantities: np.ndarray
    unreadable: np.ndarray

    def where(self, kept: np.ndarray) -> "Days":
        return self if kept.all() else Days(self.keys, *(column[kept] for column in self[1:]))


def fetch_days(
    demand: DirectRelation, skus: Skus, first_day: date, last_day: date
) -> Iterator[Days]:
    """From the source, in chunks. An item's days may go on in the next chunk."""
    source = demand.source
    statement = source.statement(
        "daily_demand", skus, max_quantity=MAX_QUANTITY, **date_bounds(first_day, last_day)
    )
    chunks: Iterator[Days]
    if source.dialect == "postgresql":
        packed = demand.stream(statement, _ITEMS_IN_A_CHUNK, in_binary=True)
        chunks = map(_from_lines_in_binary if source.is_own else _from_sums_in_binary, packed)
    elif source.dialect == "sqlite":
        zone, joined = ZoneInfo(demand.timezone), demand.stream(statement, _ITEMS_IN_A_CHUNK)
        chunks = (_from_lines_in_text(rows, zone, first_day, last_day) for rows in joined)
    elif source.dialect == "duckdb":
        chunks = map(_from_arrow, _record_batches(demand, statement))
    else:
        chunks = map(_from_rows, demand.stream(statement, _ROWS_IN_A_CHUNK))
    for days in chunks:
        yield days.where((days.quantities != 0) | (days.unreadable > 0))


def _keys(rows: Sequence[Any]) -> list[Key]:
    return [(row[0] or "", row[1] or "") for row in rows]


def _unpacked(rows: Sequence[Any]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The item, PostgreSQL's number of the day, and the quantity, from a row for each item."""
    days = np.frombuffer(b"".join(row[2] for row in rows), ">i4").astype(np.int64)
    quantities = np.frombuffer(b"".join(row[3] for row in rows), ">f8").astype(float)
    return np.repeat(np.arange(len(rows)), [len(row[2]) // 4 for row in rows]), days, quantities


def _from_sums_in_binary(rows: Sequence[Any]) -> Days:
    item, days, quantities = _unpacked(rows)
    unreadable = np.zeros(len(days), dtype=np.int64)
    for position, row in enumerate(rows):
        if row.unreadable:
            counts = dict(np.frombuffer(row.unreadable, _UNREADABLE_DAY).tolist())
            own = item == position
            unreadable[own] = [counts.get(day, 0) for day in days[own].tolist()]
    return Days(_keys(rows), item, _POSTGRES_EPOCH + days, quantities, unreadable)


def _from_lines_in_binary(rows: Sequence[Any]) -> Days:
    item, days, quantities = _unpacked(rows)
    return _summed(_keys(rows), item, _POSTGRES_EPOCH + days, quantities)


def _from_lines_in_text(rows: Sequence[Any], zone: ZoneInfo, first: date, last: date) -> Days:
    width = _ISO_DATE.byte_width
    item = np.repeat(np.arange(len(rows)), [len(row[2]) // width for row in rows])
    written = pa.py_buffer("".join(row[2] for row in rows).encode("ascii", "replace"))
    coded = pa.Array.from_buffers(_ISO_DATE, len(item), [None, written]).dictionary_encode()
    distinct = [local_day(zone, each.decode()) for each in coded.dictionary.to_pylist()]
    dates = np.array(distinct, dtype="datetime64[D]")[coded.indices.to_numpy()]
    numbers = pc.split_pattern(pa.array([row[3] for row in rows]), ",").flatten()
    quantities = numbers.cast(pa.float64()).to_numpy()
    kept = (dates >= np.datetime64(first)) & (dates <= np.datetime64(last))
    return _summed(_keys(rows), item[kept], dates[kept], quantities[kept])


def _summed(keys: list[Key], item: np.ndarray, dates: np.ndarray, quantities: np.ndarray) -> Days:
    """Sum order lines by item and day. Empty, NaN and absurd quantities count as unreadable."""
    is_unreadable = ~(np.abs(quantities) <= MAX_QUANTITY)
    quantities, unreadable = np.where(is_unreadable, 0, quantities), is_unreadable.astype(np.int64)
    item_day = (item << 32) + dates.view(np.int64)
    if (item_day[1:] > item_day[:-1]).all():
        return Days(keys, item, dates, quantities, unreadable)
    _, first, group = np.unique(item_day, return_index=True, return_inverse=True)
    counts = np.bincount(group, unreadable).astype(np.int64)
    return Days(keys, item[first], dates[first], np.bincount(group, quantities), counts)


def _record_batches(demand: DirectRelation, statement: TextClause) -> Iterator[Any]:
    with demand.connect() as connection, connection.execute(statement) as result:
        cursor: Any = result.cursor
        # DuckDB warns of an extra copy. It is cheap, and the API without it cannot be cancelled.
        warnings.filterwarnings("ignore", "Arrow output on a DB-API result")
        for batch in cursor.to_arrow_reader(_ROWS_IN_A_CHUNK):
            stop_if_cancelled()
            yield batch


def _from_arrow(batch: Any) -> Days:
    skus, locations = (batch[at].fill_null("") for at in (0, 1))
    is_next = pc.or_(*(pc.not_equal(names[1:], names[:-1]) for names in (skus, locations)))
    is_first = np.concatenate([[True], is_next.to_numpy(zero_copy_only=False)])[: len(batch)]
    names = (each.filter(is_first).to_pylist() for each in (skus, locations))
    columns = (batch[at].to_numpy(zero_copy_only=False) for at in (2, 3, 4))
    return Days(list(zip(*names, strict=True)), is_first.cumsum() - 1, *columns)


def _from_rows(rows: Sequence[Any]) -> Days:
    positions: dict[Key, int] = {}
    item = np.array([positions.setdefault(key, len(positions)) for key in _keys(rows)])
    dates, quantities, unreadable = ([row[at] for row in rows] for at in (2, 3, 4))
    columns = item, as_days(dates), np.array(quantities, float), np.array(unreadable, np.int64)
    # The database may have sorted two spellings of a SKU as one.
    order = np.argsort(item, kind="stable")
    return Days(list(positions), *(column[order] for column in columns))
