"""Writes tables as the sheets of an Excel workbook. Text stays text, whatever it looks like."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd
import xlsxwriter

from rq_engine.common.errors import RqError

EXCEL_MAX_ROWS = 1_048_576
_CHUNK_ROWS = 50_000
_MOST_STREAMED_SHEETS = 8  # Streaming keeps a file open for each sheet.
_LONGEST_NAME = 31
_WIDEST_TEXT = 50  # letters
_WIDTH_OF_A_LETTER = 1.15  # Widths count digits, and bold letters or another font take more.
_LINE_POINTS, _MOST_LINES = 15, 27  # A row is at most 409 points high.
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\\x00-\x1f\U00010000-\U0010ffff]")


@dataclass(frozen=True)
class Sheet:
    name: str
    """Cut and made unique as Excel requires."""
    table: pd.DataFrame
    number_formats: Mapping[str, str] = field(default_factory=dict)
    """By column; the others get the one that suits their values."""
    totals: Mapping[str, float] = field(default_factory=dict)
    notes: Sequence[str] = ()
    """Lines below the table, which keeps its header in the first row for programs."""
    is_for_reading: bool = True
    """Long texts wrap, and it prints one page wide."""


def write_workbook(sheets: Sequence[Sheet], path: Path) -> None:
    for sheet in sheets:
        if len(sheet.table) >= EXCEL_MAX_ROWS:
            raise RqError(
                f"{len(sheet.table):,} rows do not fit in a worksheet, which holds "
                f"{EXCEL_MAX_ROWS - 1:,} below its header. "
                "Write a .csv file, or select fewer items."
            )
    options = {"constant_memory": len(sheets) <= _MOST_STREAMED_SHEETS}
    with xlsxwriter.Workbook(path, options) as book:
        style = cache(lambda **properties: book.add_format(properties))
        for sheet, name in zip(sheets, _tab_names(sheets), strict=True):
            _write_sheet(book.add_worksheet(name), sheet, style)


def _tab_names(sheets: Sequence[Sheet]) -> Iterator[str]:
    taken = {"history"}  # Excel keeps this one for itself.
    for sheet in sheets:
        name = base = _NOT_IN_NAMES.sub(" ", sheet.name)[:_LONGEST_NAME].strip(" '") or "Sheet"
        copy = 1
        while name.casefold() in taken:
            copy += 1
            name = f"{base[: _LONGEST_NAME - len(str(copy)) - 3]} ({copy})"
        taken.add(name.casefold())
        yield name


def _write_sheet(tab: Any, sheet: Sheet, style: Any) -> None:
    table, formats, styles = sheet.table, [], []
    columns = [_plain(values, _holds_days(values)) for _, values in table.items()]
    for column, name in enumerate(map(str, table.columns)):
        number_format, width = _column_style(columns[column])
        formats.append(sheet.number_formats.get(name, number_format))
        wraps = sheet.is_for_reading and width >= _WIDEST_TEXT
        styles.append(style(num_format=formats[-1], text_wrap=wraps, valign="top"))
        tab.set_column(column, column, max(width, len(name) + 3) * _WIDTH_OF_A_LETTER)
        tab.write_string(0, column, name, style(bold=True, bottom=1))
    for line, row in enumerate(zip(*columns, strict=True), start=1):
        for column, value in enumerate(row):
            if isinstance(value, datetime) and value.tzinfo:
                value = value.astimezone(UTC).replace(tzinfo=None)
            if isinstance(value, str):
                _write_text(tab, line, column, value, styles[column])
            elif value is not None:
                tab.write(line, column, value, styles[column])
        if sheet.is_for_reading:
            _fit_height(tab, line, row)
    # An empty row keeps what follows out of the filter.
    below = len(table) + 2
    for column, name in enumerate(table.columns if sheet.totals else ()):
        total = style(bold=True, top=1, num_format=formats[column])
        tab.write(below, column, sheet.totals.get(name) if column else "Total", total)
    for line, note in enumerate(sheet.notes, start=below + 2):
        _write_text(tab, line, 0, note, style())
    tab.freeze_panes(1, 1)
    tab.autofilter(0, 0, len(table), max(len(table.columns) - 1, 0))
    if sheet.is_for_reading:
        tab.set_landscape()
        tab.fit_to_pages(1, 0)
        tab.repeat_rows(0)
        tab.set_header("&L&A&R&P / &N")  # The tab's name, and the page of how many.


def _fit_height(tab: Any, line: int, row: tuple[Any, ...]) -> None:
    """Not every spreadsheet makes room for wrapped text by itself."""
    longest = max((len(value) for value in row if isinstance(value, str)), default=0)
    # Lines break between words, and so end a few letters early.
    lines = math.ceil(longest / (_WIDEST_TEXT - 3))
    if longest > _WIDEST_TEXT:
        tab.set_row(line, min(lines, _MOST_LINES) * _LINE_POINTS)


def _write_text(sheet: Any, line: int, column: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes this shape for its own markup; in pieces, it is escaped like any text.
        sheet.write_rich_string(line, column, text[0], text[1], text[2:], style)
    elif text:
        sheet.write_string(line, column, text, style)


def _column_style(column: list[Any]) -> tuple[str, int]:
    """The number format and the width, in characters, that suit a column's values."""
    values = [value for value in column if value is not None]
    if not values or isinstance(values[0], bool):
        return "General", 8
    if isinstance(values[0], date):
        timed = isinstance(values[0], datetime)
        return ("yyyy-mm-dd hh:mm:ss", 20) if timed else ("yyyy-mm-dd", 12)
    if not all(isinstance(value, int | float) for value in values):
        # Capitals, as in item codes, are a quarter wider.
        widest = max(len(text) * (4 + text.isupper()) // 4 for text in map(str, values))
        return "@", min(widest + 2, _WIDEST_TEXT)
    largest = max(abs(value) for value in values)
    width = len(f"{largest:,.2f}") + 4
    if all(value == int(value) for value in values):
        return "#,##0", width
    return ("0.0000" if largest <= 1 else "#,##0.00##"), width


def plain_rows(frame: pd.DataFrame) -> Iterator[tuple[Any, ...]]:
    """Converted a chunk at a time, as Python's values take several times the frame's memory."""
    columns = [(column, _holds_days(column)) for _, column in frame.items()]
    for start in range(0, len(frame), _CHUNK_ROWS):
        rows = slice(start, start + _CHUNK_ROWS)
        yield from zip(*(_plain(each.iloc[rows], days) for each, days in columns), strict=True)


def _holds_days(column: pd.Series) -> bool:
    """Whether these are moments in which no time is kept."""
    if not pd.api.types.is_datetime64_dtype(column):
        return False
    moments = column.dropna()
    return bool((moments == moments.dt.normalize()).all())


def _plain(column: pd.Series, as_days: bool) -> list[Any]:
    """Python's own values, with None for what is missing or infinite."""
    if as_days:
        column = column.dt.date
    cells = zip(column.tolist(), pd.isna(column.array).tolist(), strict=True)
    values = [None if is_missing else value for value, is_missing in cells]
    values = [float(value) if isinstance(value, Decimal) else value for value in values]
    return [None if isinstance(value, float) and math.isinf(value) else value for value in values]
