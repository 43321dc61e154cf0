"""Turns columns of cells into texts, flags, numbers and dates. Each distinct cell is read once."""

import math
import re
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

from rq_engine.domain.inputs import INPUTS, field_named
from rq_engine.files.containers.grid import Cell
from rq_engine.files.options import ImportLog, ReadOptions, quoted
from rq_engine.files.records import Records
from rq_engine.files.values import dates, numbers
from rq_engine.files.values.conventions import Conventions
from rq_engine.files.values.texts import WORDS, means_nothing, read_text, read_word
from rq_engine.files.values.units import conversion, split_duration

_DTYPES = {"text": "string", "flag": "boolean", "number": "float64", "date": "datetime64[s]"}


@dataclass(frozen=True)
class Column:
    values: pd.Series
    """Numbered from 0; missing where the cell is empty or unreadable."""
    faults: pd.Series
    """Why a cell is unreadable, for those that are."""


class ValueReader:
    def __init__(self, records: Records, options: ReadOptions, log: ImportLog) -> None:
        self.cells, self.headers, self.log = records.cells, records.headers, log
        self.kinds = INPUTS[records.name].file_kinds
        self.conventions = Conventions(records, options, log)
        self.zone = ZoneInfo(options.timezone)

    def read(self, wanted: list[str]) -> dict[str, Column]:
        of_kind = {k: [c for c in wanted if self.kinds[c] == k] for k in _DTYPES}
        columns = {c: self._iso_dates(c) for c in of_kind["date"]}
        readers: dict[str, Callable[[Any], Any]] = {}
        for column, mark in self.conventions.decimal_marks(of_kind["number"]).items():
            scale = self._scale(column)
            readers[column] = partial(self._number, column=column, mark=mark, scale=scale)
        spelled = [column for column, done in columns.items() if done is None]
        for column, order in self.conventions.date_orders(spelled).items():
            readers[column] = partial(
                self._date, order=order, is_end=field_named(column).is_last_day
            )
        for column in of_kind["text"] + of_kind["flag"]:
            readers[column] = partial(read_word if column in WORDS else read_text, column=column)
        return {c: columns.get(c) or self._convert(c, readers[c]) for c in wanted}

    def _convert(self, column: str, read: Callable[[Cell], Any]) -> Column:
        codes, distinct = pd.factorize(self.cells[column])
        header = self.headers[column]
        values: list[Any] = [None] * len(distinct)
        faults, blanks = {}, []
        for code, cell in enumerate(distinct.tolist()):
            if cell == "":
                continue
            if means_nothing(cell, column, self.kinds[column]):
                blanks.append(quoted(cell))
                continue
            try:
                values[code] = read(cell)
            except (ValueError, OverflowError) as error:
                faults[code] = f"{header} {quoted(cell)} {error}"
        if blanks:
            self.log.note(f"In {header}, {' and '.join(blanks)} counted as empty.")
        typed = pd.Series(values, dtype=_DTYPES[self.kinds[column]])
        bad = np.flatnonzero(np.isin(codes, list(faults)))
        return Column(
            pd.Series(typed.array.take(codes)),
            pd.Series(codes[bad], bad).map(faults).astype(object),
        )

    def _scale(self, column: str) -> float:
        """What turns the unit that the header states into ours."""
        header = self.headers[column]
        if (found := conversion(column, header)) is None:
            return 1
        scale, how = found
        self.log.note(f"{quoted(header)} was converted for {column}: {how}.")
        return scale

    def _number(self, cell: Cell, column: str, mark: str | None, scale: float) -> float:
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
            if unit == "days" and split_duration(cell.lower())[1]:
                scale = 1
        else:
            value = cell
        if not math.isfinite(value) and not (value > 0 and field_named(column).may_be_infinite):
            raise ValueError("is not a finite number")
        in_percent = unit == "share" and "%" in self.headers[column] and value > 1
        return round(value / 100, 12) if in_percent else value * scale

    def _date(self, cell: Cell, order: str | None, is_end: bool) -> datetime:
        if isinstance(cell, date):
            return cell if isinstance(cell, datetime) else datetime(cell.year, cell.month, cell.day)
        if serial := dates.serial_date(cell):
            self.log.note("Plain numbers were read as spreadsheet dates (45658: 2025-01-01).")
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
        if re.search(rf"\b{moment.year + 543}\b", str(cell)):
            self.log.note("Years of the Buddhist era were converted (2568: 2025).")
        if is_end:
            moment = dates.period_end(str(cell), moment)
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
        self.log.note(f"Times with a zone count on their day in {self.zone} (setting timezone).")
