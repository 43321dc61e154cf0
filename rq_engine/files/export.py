"""Tables out: files that open correctly in a spreadsheet, and exact text for programs."""

import json
import math
import re
import uuid
from collections.abc import Callable, Iterator
from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

import pandas as pd
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from rq_engine.errors import RqError

EXCEL_MAX_ROWS = 1_048_576

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
# What a spreadsheet would run, or turn into a number, a date, a time or a truth value.
_CONVERTED = re.compile(
    rf"\s*(?:[=+\-@#'＝＋－＠].*|true|false|(?=.*\d)(?:[\d\s.,:/%$€£()+\-et]|[ap]m|{_MONTH})+)",
    re.IGNORECASE | re.DOTALL,
)
# A whole number this short becomes a number too, but still shows as it was written.
_SHOWN_AS_WRITTEN = re.compile(r"0|[1-9][0-9]{0,10}")


def to_text(frame: pd.DataFrame, format: Literal["csv", "json"]) -> str:
    """The table for another program to read: every text exactly as it is stored."""
    if format == "csv":
        return _csv(frame, str, line_end="\n")
    names = [str(name) for name in frame.columns]
    records = (
        json.dumps(dict(zip(names, row, strict=True)), ensure_ascii=False, default=_iso)
        for row in _rows(frame)
    )
    return "[" + ",".join(f"\n{record}" for record in records) + "\n]\n"


def write_table(frame: pd.DataFrame, path: Path) -> None:
    """Write a .csv, .json or .xlsx file. It appears whole, or an older one stays as it was."""
    writers = {".csv": _write_csv, ".json": _write_json, ".xlsx": _write_xlsx}
    write = writers.get(path.suffix.lower())
    if write is None:
        raise RqError(f"Cannot write {path}: the name must end in .csv, .json or .xlsx.")
    if not path.parent.is_dir():
        raise RqError(f"Cannot write {path}: there is no folder {path.parent}.")
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        write(frame, draft)
        draft.replace(path)
    except (OSError, FileCreateError) as error:
        cause = error.args[0] if isinstance(error, FileCreateError) else error
        raise RqError(
            f"Cannot write {path}: {cause.strerror}. "
            "Close it if it is open in a spreadsheet, or choose another name."
        ) from error
    finally:
        draft.unlink(missing_ok=True)


def _write_json(frame: pd.DataFrame, path: Path) -> None:
    path.write_text(to_text(frame, "json"), encoding="utf-8")


def _write_csv(frame: pd.DataFrame, path: Path) -> None:
    path.write_text(_csv(frame, _keep_as_text, "\r\n"), encoding="utf-8-sig", newline="")


def _keep_as_text(text: str) -> str:
    """A leading tab makes a spreadsheet leave a text alone, and `import` trims it again."""
    at_risk = _CONVERTED.fullmatch(text) and not _SHOWN_AS_WRITTEN.fullmatch(text)
    return f"\t{text}" if at_risk else text


def _csv(frame: pd.DataFrame, spell: Callable[[str], str], line_end: str) -> str:
    def field(value: Any) -> str:
        if not isinstance(value, str):
            return "" if value is None else str(value)
        text = spell(value)
        # Spreadsheets also split at semicolons and tabs, so those are quoted as well.
        return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text

    lines = [map(str, frame.columns), *_rows(frame)]
    return "".join(",".join(map(field, line)) + line_end for line in lines)


def _write_xlsx(frame: pd.DataFrame, path: Path) -> None:
    if len(frame) >= EXCEL_MAX_ROWS:
        raise RqError(
            f"{len(frame):,} rows do not fit in a worksheet, which holds {EXCEL_MAX_ROWS - 1:,} "
            "below its header. Write a .csv file, or select fewer items."
        )
    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        bold = book.add_format({"bold": True, "bottom": 1})
        styles = []
        for column, name in enumerate(frame.columns):
            number_format, width = _column_style(frame.iloc[:, column])
            styles.append(book.add_format({"num_format": number_format}))
            sheet.set_column(column, column, max(width, len(str(name)) + 3))
            sheet.write_string(0, column, str(name), bold)
        for line, row in enumerate(_rows(frame), start=1):
            for column, value in enumerate(row):
                if isinstance(value, datetime) and value.tzinfo:
                    value = value.astimezone(UTC).replace(tzinfo=None)
                if isinstance(value, str):
                    _write_text(sheet, line, column, value, styles[column])
                elif value is not None:
                    sheet.write(line, column, value, styles[column])
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(frame), max(len(frame.columns) - 1, 0))


def _write_text(sheet: Any, line: int, column: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes this shape for its own markup; in pieces, it is escaped like any text.
        sheet.write_rich_string(line, column, text[0], text[1], text[2:], style)
    elif text:
        sheet.write_string(line, column, text, style)


def _column_style(column: pd.Series) -> tuple[str, int]:
    """The number format and the width, in characters, that suit a column's values."""
    values = [value for value in _plain(column) if value is not None]
    if not values or isinstance(values[0], bool):
        return "General", 8
    if isinstance(values[0], date):
        timed = isinstance(values[0], datetime)
        return ("yyyy-mm-dd hh:mm:ss", 20) if timed else ("yyyy-mm-dd", 12)
    if not all(isinstance(value, int | float) for value in values):
        return "@", min(max(len(str(value)) for value in values) + 2, 50)
    largest = max(abs(value) for value in values)
    width = len(f"{largest:,.2f}") + 4
    if all(value == int(value) for value in values):
        return "#,##0", width
    return ("0.0000" if largest <= 1 else "#,##0.00##"), width


def _rows(frame: pd.DataFrame) -> Iterator[tuple[Any, ...]]:
    return zip(*(_plain(column) for _, column in frame.items()), strict=True)


def _plain(column: pd.Series) -> list[Any]:
    """Python's own values: None for what is missing or infinite, dates where no time is kept."""
    if pd.api.types.is_datetime64_dtype(column):
        moments = column.dropna()
        if (moments == moments.dt.normalize()).all():
            column = column.dt.date
    values = column.astype(object).where(column.notna(), None).tolist()
    values = [float(value) if isinstance(value, Decimal) else value for value in values]
    return [None if isinstance(value, float) and math.isinf(value) else value for value in values]


def _iso(value: Any) -> str:
    return value.isoformat() if isinstance(value, date) else str(value)
