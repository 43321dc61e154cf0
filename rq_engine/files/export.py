"""Tables out: files that open correctly in a spreadsheet, and exact text for programs."""

import json
import re
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from itertools import chain
from pathlib import Path
from typing import Any, Literal

import pandas as pd
from xlsxwriter.exceptions import FileCreateError

from rq_engine.common.errors import RqError
from rq_engine.files.sheets import Sheet, plain_rows, write_workbook

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
# What a spreadsheet would run, or turn into a number, a date, a time or a truth value.
_CONVERTED = re.compile(
    rf"\s*(?:[=+\-@#'＝＋－＠].*|true|false|(?=.*\d)(?:[\d\s.,:/%$€£()+\-et]|[ap]m|{_MONTH})+)",
    re.IGNORECASE | re.DOTALL,
)
# A whole number this short becomes a number too, but still shows as it was written.
_SHOWN_AS_WRITTEN = re.compile(r"0|[1-9][0-9]{0,10}")
_CLOSE_IT = "Close it if it is open in a spreadsheet, or choose another name."


def to_text(frame: pd.DataFrame, format: Literal["csv", "json"]) -> str:
    """The table for another program to read: every text exactly as it is stored."""
    return "".join(_csv(frame, str, line_end="\n") if format == "csv" else _json(frame))


def write_table(frame: pd.DataFrame, path: Path) -> None:
    """Write a .csv, .json or .xlsx file. It appears whole, or an older one stays as it was."""
    check_target(path)
    with draft_of(path) as draft:
        if path.suffix.lower() == ".xlsx":
            write_workbook([Sheet("Sheet1", frame, is_for_reading=False)], draft)
        elif path.suffix.lower() == ".json":
            with draft.open("w", encoding="utf-8") as file:
                file.writelines(_json(frame))
        else:
            with draft.open("w", encoding="utf-8-sig", newline="") as file:
                file.writelines(_csv(frame, _keep_as_text, "\r\n"))


def write_sheets(sheets: Sequence[Sheet], path: Path) -> None:
    """As `write_table`, for a workbook of several sheets."""
    check_target(path)
    with draft_of(path) as draft:
        write_workbook(sheets, draft)


def check_target(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".json", ".xlsx"):
        raise RqError(f"Cannot write {path}: the name must end in .csv, .json or .xlsx.")
    if not path.parent.is_dir():
        raise RqError(f"Cannot write {path}: there is no folder {path.parent}.")


@contextmanager
def draft_of(path: Path, way_out: str = _CLOSE_IT) -> Iterator[Path]:
    """A temporary file that becomes `path` once it is written."""
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        yield draft
        draft.replace(path)
    except (OSError, FileCreateError) as error:
        cause = error.args[0] if isinstance(error, FileCreateError) else error
        raise RqError(f"Cannot write {path}: {cause.strerror}. {way_out}") from error
    finally:
        if draft.exists():
            draft.unlink()


def _keep_as_text(text: str) -> str:
    """A leading tab makes a spreadsheet leave a text alone, and `import` trims it again."""
    at_risk = _CONVERTED.fullmatch(text) and not _SHOWN_AS_WRITTEN.fullmatch(text)
    return f"\t{text}" if at_risk else text


def _csv(frame: pd.DataFrame, spell: Callable[[str], str], line_end: str) -> Iterator[str]:
    def field(value: Any) -> str:
        if not isinstance(value, str):
            return "" if value is None else str(value)
        text = spell(value)
        # Spreadsheets also split at semicolons and tabs, so those are quoted as well.
        return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text

    for line in chain([map(str, frame.columns)], plain_rows(frame)):
        yield ",".join(map(field, line)) + line_end


def _json(frame: pd.DataFrame) -> Iterator[str]:
    names = [str(name) for name in frame.columns]
    encode = json.JSONEncoder(ensure_ascii=False, default=_iso).encode
    yield "["
    for number, row in enumerate(plain_rows(frame)):
        yield (",\n" if number else "\n") + encode(dict(zip(names, row, strict=True)))
    yield "\n]\n"


def _iso(value: Any) -> str:
    return value.isoformat() if isinstance(value, date) else str(value)
