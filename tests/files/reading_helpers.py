"""Writes a file into the test's folder and reads it back."""

import csv
import io
import random
import re
import shlex
from datetime import date
from pathlib import Path

import openpyxl
import pytest

from rq_engine.common.errors import RqError
from rq_engine.files.options import ReadOptions
from rq_engine.files.reading import read_file

HEADER = "sku,date,quantity\n"


def read(content, name="demand", **options):
    path = Path("upload")
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    reading = read_file(path, name, ReadOptions(**options))
    account = reading.account
    assert account.read == account.used + sum(map(len, account.left_out.values()))
    return reading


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
    return " ".join(reading.log.notes + reading.log.warnings)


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


def table(reading, *names):
    """The good rows as tuples, in an order that does not depend on the file's."""
    return sorted(zip(*(column(reading, name) for name in names), strict=True), key=str)


def sold(reading):
    assert reading.left_out.empty, reading.left_out.to_string()
    return reading.rows.groupby("sku")["quantity"].sum().to_dict()


def lines(text):
    return text.replace(" / ", "\n") + "\n"


def cells_of(text):
    return list(csv.reader(io.StringIO(lines(text))))


def as_csv(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def as_xlsx(rows):
    """With the numbers, dates and truth values that a spreadsheet would make of the texts."""

    def typed(text):
        if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?", text):
            return float(text)
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
            return date.fromisoformat(text)
        return {"True": True, "False": False, "": None}.get(text, text)

    return workbook(Sheet=[list(map(typed, row)) for row in rows])


def shuffled(rows, seed):
    order = random.Random(seed).sample(range(len(rows[0])), len(rows[0]))
    return [[row[n] for n in order] for row in rows]


FORMS = {
    "csv": as_csv,
    "xlsx": as_xlsx,
    "reversed": lambda rows: as_csv([row[::-1] for row in rows], "\t"),
    "shuffled xlsx": lambda rows: as_xlsx(shuffled(rows, 1)),
}


def hinted(message, flag):
    """The options of `read` that follow the first advice of `message` to add `flag`."""
    advice = re.search(rf"""(?:{flag} (?:'[^']*'|"[^"]*"|[^\s,.])+ ?)+""", str(message))[0]
    values = shlex.split(advice)[1::2]
    if flag == "--column":
        return {"columns": dict(value.split("=", 1) for value in values)}
    return {flag.removeprefix("--"): tuple(values)}


def refusal(content, name="demand", **options):
    with pytest.raises(RqError) as error:
        read(content, name, **options)
    return str(error.value)
