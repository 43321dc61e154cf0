"""Turns columns of cells into texts, flags, numbers and dates. Each distinct cell is read once."""

import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import partial
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import pyarrow as pa

from rq_engine.errors import RqError
from rq_engine.files import dates, numbers
from rq_engine.files.aliases import simplified
from rq_engine.files.conventions import Evidence, gather, settle
from rq_engine.files.grid import PADDING, Cell
from rq_engine.files.layout import Records
from rq_engine.files.options import ReadOptions, Remarks, counted, quoted
from rq_engine.inputs import Kind

MAX_KEY_LENGTH = 255
_KEYS = ("sku", "location", "like_sku", "storage_pool", "supplier")
_NOTHING = {"-", "--", "–", "—", "na", "n/a", "n.a.", "null", "none", "\\n", "nat", "0000-00-00"}
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NV|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!)")
_FLAGS = {
    **dict.fromkeys(["true", "t", "yes", "y", "1", "x", "active", "ja", "wahr", "vrai"], True),
    **dict.fromkeys(["false", "f", "no", "n", "0", "inactive", "nein", "falsch", "faux"], False),
}
_WORDS: dict[str, dict[str, Any]] = {
    "is_active": _FLAGS,
    "in_stock": _FLAGS,
    "review": {"periodic": "periodic", "continuous": "continuous"},
    "stockout": {
        **dict.fromkeys(["backlog", "backorder", "backorders"], "backlog"),
        **dict.fromkeys(["lostsales", "lostsale", "lost"], "lost_sales"),
    },
}
_DTYPES = {"text": "string", "flag": "boolean", "number": "float64", "date": "datetime64[s]"}


@dataclass(frozen=True)
class Column:
    values: pd.Series
    """Numbered from 0; missing where the cell is empty or unreadable."""
    faults: pd.Series
    """Why a cell is unreadable, for those that are."""


class ValueReader:
    def __init__(
        self,
        records: Records,
        kinds: dict[str, Kind],
        options: ReadOptions,
        remarks: Remarks,
        separator: str | None,
    ) -> None:
        self.cells, self.headers, self.kinds = records.cells, records.headers, kinds
        self.options, self.remarks = options, remarks
        self.zone = ZoneInfo(options.timezone)
        # Where commas separate the cells, a point marks decimals unless a value shows otherwise.
        self.usual_decimal = "point" if separator == "," else None

    def read(self) -> dict[str, Column]:
        of_kind = {k: [c for c in self.cells.columns if self.kinds[c] == k] for k in _DTYPES}
        columns = {c: self._iso_dates(c) for c in of_kind["date"]}
        readers: dict[str, Callable[[Any], Any]] = {}
        for column, mark in self._decimal_marks(of_kind["number"]).items():
            readers[column] = partial(self._number, column=column, mark=mark)
        spelled = [column for column, done in columns.items() if done is None]
        for column, order in self._date_orders(spelled).items():
            readers[column] = partial(self._date, order=order)
        for column in of_kind["text"] + of_kind["flag"]:
            readers[column] = partial(_word if column in _WORDS else _text, column=column)
        return {c: columns.get(c) or self._convert(c, readers[c]) for c in self.cells.columns}

    def _convert(self, column: str, read: Callable[[Cell], Any]) -> Column:
        codes, distinct = pd.factorize(self.cells[column])
        header, is_free_text = self.headers[column], self.kinds[column] == "text"
        values: list[Any] = [None] * len(distinct)
        faults, blanks = {}, []
        for code, cell in enumerate(distinct.tolist()):
            if cell == "":
                continue
            if (column in _WORDS or not is_free_text) and str(cell).lower() in _NOTHING:
                blanks.append(quoted(cell))
                continue
            try:
                values[code] = read(cell)
            except (ValueError, OverflowError) as error:
                faults[code] = f"{header} {quoted(cell)} {error}"
        if blanks:
            self.remarks.note(f"In {header}, {' and '.join(blanks)} counted as empty.")
        typed = pd.Series(values, dtype=_DTYPES[self.kinds[column]])
        bad = np.flatnonzero(np.isin(codes, list(faults)))
        return Column(
            pd.Series(typed.array.take(codes)),
            pd.Series(codes[bad], bad).map(faults).astype(object),
        )

    def _decimal_marks(self, columns: list[str]) -> dict[str, str | None]:
        if self.options.decimal:
            return dict.fromkeys(columns, self.options.decimal)
        evidence = {
            c: self._gather(c, partial(numbers.number_readings, unit=numbers.unit_of(c)))
            for c in columns
        }
        every = list(evidence.values())
        marks = {
            c: settle(evidence[c], every, numbers.QUESTION, self.usual_decimal) for c in columns
        }
        for mark in filter(None, marks.values()):
            self.remarks.note(f"Numbers have a decimal {mark}.")
        return marks

    def _date_orders(self, columns: list[str]) -> dict[str, str | None]:
        if self.options.date_order:
            return dict.fromkeys(columns, self.options.date_order)
        evidence = {column: self._gather(column, _year_last) for column in columns}
        orders = {}
        for column, own in evidence.items():
            texts = [cell for cell in self.cells[column].unique().tolist() if isinstance(cell, str)]
            # Dates with dots have the day first wherever they are written.
            dotted = not any(re.match(r"\d\d?[-/ ]\d", text) for text in texts)
            order = settle(own, list(evidence.values()), dates.QUESTION, "dmy" if dotted else None)
            if order and _may_be_year_first(texts, order):
                raise RqError(
                    f"The years in {self.headers[column]} have two digits and could stand first "
                    f"or last. {dates.QUESTION}"
                )
            if order:
                self.remarks.note(f"Dates have the {dates.ORDER_NAMES[order]}.")
            orders[column] = order
        return orders

    def _gather(self, column: str, readings: Callable[[str], Any]) -> Evidence:
        return gather(self.cells[column], self.headers[column], readings)

    def _number(self, cell: Cell, column: str, mark: str | None) -> float:
        if isinstance(cell, date):
            raise ValueError("is a date, not a number")
        unit = numbers.unit_of(column)
        if isinstance(cell, str):
            readings = numbers.number_readings(cell, unit)
            if not readings:
                raise ValueError("is not a number")
            if mark and mark not in readings:
                raise ValueError(f"is not a number with a decimal {mark}")
            value = readings[mark or next(iter(readings))]
        else:
            value = cell
        in_percent = unit == "share" and "%" in self.headers[column] and value > 1
        return round(value / 100, 12) if in_percent else value

    def _date(self, cell: Cell, order: str | None) -> datetime:
        if isinstance(cell, date):
            return cell if isinstance(cell, datetime) else datetime(cell.year, cell.month, cell.day)
        if serial := dates.serial_date(cell):
            self.remarks.note("Plain numbers were read as spreadsheet dates (45658: 2025-01-01).")
            return serial
        readings = dates.date_readings(cell if isinstance(cell, str) else f"{cell:.15g}")
        if order != "ymd":
            readings = {name: moment for name, moment in readings.items() if name != "ymd"}
        if order in readings:
            moment = readings[order]
        elif len(set(readings.values())) == 1 and (order is None or len(readings) > 1):
            moment = next(iter(readings.values()))
        else:
            spelling = f" with the {dates.ORDER_NAMES[order]}" if order and readings else ""
            raise ValueError(f"is not a date{spelling}")
        if moment.tzinfo:
            self._note_zone()
            moment = moment.astimezone(self.zone).replace(tzinfo=None)
        return moment

    def _iso_dates(self, column: str) -> Column | None:
        """Read a column at once if all of it is ISO 8601: its timestamps may be millions."""
        cells = self.cells[column]
        if isinstance(cells.dtype, pd.ArrowDtype):
            text = pa.array(cells.mask(cells == ""))
            for zone in (None, "UTC"):
                with suppress(pa.ArrowInvalid):
                    moments = text.cast(pa.timestamp("ns", zone)).to_pandas()
                    if zone:
                        self._note_zone()
                        moments = moments.dt.tz_convert(self.zone).dt.tz_localize(None)
                    return Column(moments.astype(_DTYPES["date"]), pd.Series(dtype=object))
        return None

    def _note_zone(self) -> None:
        self.remarks.note(
            f"Times with a zone count on their day in {self.zone} (setting timezone)."
        )


def _year_last(text: str) -> dict[str, datetime]:
    return {order: day for order, day in dates.date_readings(text).items() if order != "ymd"}


def _may_be_year_first(texts: list[str], order: str) -> bool:
    """Whether 25/01/13, 25/01/14 … lie closer together as days of 2025 than as years."""
    short = [r for r in map(dates.date_readings, texts[:2_000]) if order in r and len(r) > 1]
    if not short or not all("ymd" in each for each in short):
        return False
    days = {name: [each[name].date() for each in short] for name in (order, "ymd")}
    return max(days["ymd"]) - min(days["ymd"]) < max(days[order]) - min(days[order])


def _text(cell: Cell, column: str) -> str | None:
    is_key = column in _KEYS
    if isinstance(cell, float):
        if is_key and abs(cell) >= 1e15:
            raise ValueError("is a number too long to keep its digits; store the column as text")
        return f"{cell:.15g}"
    if isinstance(cell, date):
        if is_key:
            raise ValueError("was turned into a date by a spreadsheet; store the column as text")
        return cell.isoformat()
    if is_key and _SPREADSHEET_ERROR.fullmatch(cell):
        raise ValueError("is a spreadsheet error")
    if is_key and re.fullmatch(r"\d[.,]\d+E\+\d\d", cell):
        raise ValueError("was shortened by a spreadsheet; store the column as text")
    if is_key and len(cell) > MAX_KEY_LENGTH:
        raise ValueError(f"is longer than {counted(MAX_KEY_LENGTH, 'character')}")
    # Some exports write ="007" to keep a spreadsheet from dropping the zeros.
    text = cell[2:-1] if re.fullmatch(r'="[^"]*"', cell) else cell
    return unicodedata.normalize("NFC", text.replace("\0", "")).strip(PADDING) or None


def _word(cell: Cell, column: str) -> Any:
    words = _WORDS[column]
    word = f"{cell:g}" if isinstance(cell, float) else re.sub(r"\.0+$", "", str(cell))
    if word.startswith(("-", "0.")) or simplified(word) not in words:
        valid = dict.fromkeys(str(value).lower() for value in words.values())
        raise ValueError(f"is neither {' nor '.join(valid)}")
    return words[simplified(word)]
