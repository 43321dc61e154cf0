"""Writes a file into the test's folder and reads it back."""

from pathlib import Path

import openpyxl

from rq_engine.files.options import ReadOptions
from rq_engine.files.reading import read_file

HEADER = "sku,date,quantity\n"


def read(content, name="demand", **options):
    path = Path("upload")
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_file(path, name, ReadOptions(**options))


def column(reading, name):
    values = reading.rows[name]
    if values.dtype.kind == "M":
        values = values.dt.strftime("%Y-%m-%d")
    return values.astype(object).where(values.notna(), None).tolist()


def demand(reading):
    assert reading.left_out.empty, reading.left_out.to_string()
    return list(zip(*(column(reading, c) for c in ("sku", "demand_date", "quantity")), strict=True))


def reasons(reading):
    return dict(zip(reading.left_out["line"], reading.left_out["reason"], strict=True))


def said(reading):
    return " ".join(reading.remarks.notes + reading.remarks.warnings)


def workbook(change=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if change:
        change(book.worksheets[0])
    book.save("book.xlsx")
    return Path("book.xlsx").read_bytes()
