"""Spreadsheets: xlsx, xlsm, xlsb, xls and ods."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date
from xml.etree.ElementTree import ParseError

import pandas as pd
from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetVisibleEnum

from rq_engine.common.errors import RqError, did_you_mean
from rq_engine.files.containers.grid import PADDING, Cell, Grid
from rq_engine.files.containers.xlsx import shown_differently


def read_sheets(data: bytes, wanted: str | None) -> Iterator[Grid]:
    """The sheet named `wanted`, or else every visible one."""
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            for name in _sheet_names(book, wanted):
                yield _grid(book, data, name)
    except PasswordError:
        raise RqError("The workbook has a password. Save a copy without one.") from None
    except (CalamineError, ParseError, zipfile.BadZipFile, zlib.error, KeyError) as error:
        raise RqError(
            f"The workbook cannot be read ({error}). Open it and save it again, as xlsx or CSV."
        ) from None


def _sheet_names(book: CalamineWorkbook, wanted: str | None) -> list[str]:
    if wanted is None:
        return [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
    names = [name for name in book.sheet_names if name.strip().lower() == wanted.strip().lower()]
    if not names:
        raise RqError(f"There is no sheet {wanted!r}. {did_you_mean(wanted, book.sheet_names)}")
    return names[:1]


def _grid(book: CalamineWorkbook, data: bytes, name: str) -> Grid:
    corrections = shown_differently(data, name)
    sheet = book.get_sheet_by_name(name)
    rows = [list(map(_cell, row)) for row in sheet.to_python(skip_empty_area=False)]
    height, width = len(rows), len(rows[0]) if rows else 0
    for (row, column), text in corrections.items():
        if row < height and column < width:
            rows[row][column] = text
    merged: dict[int, list[int]] = {}
    for (top, left), (bottom, _right) in sheet.merged_cell_ranges or []:
        for row in range(top + 1, min(bottom + 1, height)) if left < width else ():
            rows[row][left] = rows[top][left]
            merged.setdefault(left, []).append(row + 1)
    cells = pd.DataFrame(rows, index=range(1, height + 1), dtype=object)
    return Grid(cells, f"sheet {name!r} of a workbook", sheet=name, merged=merged)


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return value.strip(PADDING)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return float(value)
    return value if isinstance(value, date) else str(value)
