import bz2
import gzip
import io
import lzma
import zipfile
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal

import pandas as pd
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from rq_engine.common.errors import RqError
from rq_engine.files.containers import unpacking
from tests.files.reading_helpers import HEADER, column, demand, read, reasons, said, workbook

CLEAN = HEADER + "007,2025-01-03,5\nCafé,2025-01-14,2.5\n"
ROWS = [("007", "2025-01-03", 5), ("Café", "2025-01-14", 2.5)]
CELLS = [
    ["sku", "date", "quantity"],
    ["007", date(2025, 1, 3), 5],
    ["Café", date(2025, 1, 14), 2.5],
]


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


SAVED_AS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-le"),
    "cp1252": CLEAN.encode("cp1252"),
    "decomposed accents": CLEAN.replace("é", "e\u0301"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "bars": CLEAN.replace(",", "|"),
    "declared separator": "sep=~\n" + CLEAN.replace(",", "~"),
    "padding": CLEAN.replace(",", " ,\xa0 "),
    "trailing separators": CLEAN.replace("\n", ",\n") + ",,,\n",
    "title and empty rows": "Sales, all sites\nDate:,2025-02-01\n\n"
    + CLEAN.replace("5\n", "5\n\n"),
    "total row": CLEAN + "Total,,7.5\n",
    "subtotal row": CLEAN.replace("Café", "007 Total,,5\nCafé"),
    "row count": CLEAN + "(2 rows)\n",
    "footnote": CLEAN + "\nPrinted by the sales system\n",
    "repeated header": CLEAN.replace("Café", HEADER + "Café"),
    "protected zeros": CLEAN.replace("007", '="007"'),
    "rule below the header": CLEAN.replace(HEADER, HEADER + "---,----,-----\n"),
    "page headings": "Sales,,Page 1\n" + CLEAN.replace("Café", f"\fSales,,Page 2\n{HEADER}Café"),
    "units below the header": CLEAN.replace(HEADER, HEADER + ",,pcs\n"),
    "print date": CLEAN + "Printed by JS,2025-02-01 08:00,\n",
    "list with bars": "".join(f"|{line}|\n" for line in (CLEAN + "*,,7.5").split()).replace(
        ",", "|"
    ),
    "html": "<table><tr><td>" + CLEAN.replace(",", "<td>").replace("\n", "<tr><td>") + "</table>",
    "gzip": gzip.compress(CLEAN.encode()),
    "bzip2": bz2.compress(CLEAN.encode()),
    "xz": lzma.compress(CLEAN.encode()),
    "zip": zipped(sales=CLEAN),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_a_file_reads_alike_however_it_was_saved(way):
    assert demand(read(SAVED_AS[way])) == ROWS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        (HEADER, "no rows below the header"),
        (gzip.compress(CLEAN.encode())[:-12], "cut short"),
        (zipped(a=CLEAN, b=CLEAN), "holds 2 files"),
        ("<html><table>", "HTML"),
        (b"PAR1 and no more", "Parquet file cannot be read"),
        (b"\xd0\xcf\x11\xe0 and no more", "workbook cannot be read"),
        (CLEAN.encode() + "Süd,2025-01-15,1\n".encode("cp1252"), "Line 4 is not valid UTF-8"),
        ((HEADER + "ยาพารา,2025-01-03,5\n").encode("cp874"), "Line 2 .* --encoding"),
        (HEADER + '"A,2025-01-03,5\nB,2025-01-04,1\n', "Line 2 opens a quotation mark"),
        (HEADER + '"A,2025-01-03,5\nB 12",2025-01-04,1\n', "Line 2 opens a quotation mark"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 35 else "",
)
def test_a_broken_file_is_refused_with_the_cause(content, cause):
    with pytest.raises(RqError, match=cause):
        read(content)


def test_a_code_page_is_named_by_option_or_found_from_enough_text():
    thai = (HEADER + "ยาพารา,2025-01-03,5\n").encode("cp874")
    assert column(read(thai, encoding="cp874"), "sku") == ["ยาพารา"]
    names = [
        "болт оцинкованный", "гайка стальная", "шайба плоская", "перчатки рабочие",
        "лента упаковочная", "коробка картонная", "фильтр воздушный", "клапан латунный",
        "подшипник шариковый", "мешки для мусора",
    ]  # fmt: skip
    reading = read("\n".join(["sku", *names]).encode("cp1251"), "items")
    assert column(reading, "sku") == names
    assert "cp1251" in reading.log.warnings[0]


def test_an_unknown_encoding_does_not_matter_in_an_ignored_column():
    text = "sku,name,date,qty\n007,ยาพารา,2025-01-03,5\n"
    assert demand(read(text.encode("cp874"))) == ROWS[:1]
    with pytest.raises(RqError, match="--encoding"):
        read(text.encode("cp874"), "items")


def test_a_merged_label_holds_for_each_row_but_a_merged_quantity_counts_once():
    def merge(sheet):
        sheet.merge_cells("A2:A3")
        sheet.merge_cells("C2:C3")

    book = workbook(merge, Sales=[CELLS[0], [7, "2025-01-03", 5], [None, "2025-01-04"]])
    html = (
        "<table><tr><th>sku<th>date<th>quantity<tr><td rowspan=2>7<td>2025-01-03"
        "<td rowspan=2>5<tr><td>2025-01-04</table>"
    )
    for reading in (read(book), read(html)):
        assert column(reading, "quantity") == [5]
        assert reasons(reading) == {3: "quantity is empty"}
    items = workbook(merge, Items=[["sku", "location", "unit_cost"], [7, "N", 5], [None, "S"]])
    assert column(read(items, "items"), "unit_cost") == [5, 5]


def test_lines_are_counted_as_an_editor_counts_them():
    reading = read('sku,date,quantity,note\nA,2025-01-03,1,"two\nlines"\n\nB,2025-01-03,x,\n')
    assert reasons(reading) == {5: "quantity 'x' is not a number"}


def test_an_unquoted_comma_is_not_read_as_a_smaller_number():
    reading = read(CLEAN + "B,2025-01-15,1,250\n")
    assert "more cells than the header" in reasons(reading)[4]


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda data: zipped(a=data)])
def test_the_size_limit_holds_unpacked_too(monkeypatch, pack):
    monkeypatch.setattr(unpacking, "MAX_BYTES", 1_000)
    with pytest.raises(RqError, match="larger than the limit"):
        read(pack(CLEAN.encode() * 100))


def test_a_workbook_with_a_far_stray_cell_is_refused_before_it_is_loaded():
    with pytest.raises(RqError, match="stray cells"):
        read(workbook(lambda sheet: sheet.cell(1_000_000, 16_000, "x"), Sales=CELLS))


def test_the_sheet_with_the_table_is_found_and_a_choice_is_left_to_the_user():
    reading = read(workbook(Notes=[["Read me"]], Sales=[[], *([None, *row] for row in CELLS)]))
    assert demand(reading) == ROWS
    assert "Sheets not read: 'Notes'" in said(reading)
    two = workbook(Jan=CELLS, Feb=CELLS[:2])
    with pytest.raises(RqError, match="--sheet"):
        read(two)
    assert demand(read(two, sheet="feb")) == ROWS[:1]
    assert column(read(workbook(Demand=CELLS, Items=[["sku"], ["A"]]), "items"), "sku") == ["A"]


def test_a_workbook_reads_as_it_is_shown():
    def dress(sheet):
        sheet["A2"].number_format = "000"
        sheet.merge_cells("A3:A4")

    day = date(2025, 1, 3)
    cells = [CELLS[0], [7, day, 1], [7, day, 2], [None, day, 3]]
    assert column(read(workbook(dress, Sales=cells)), "sku") == ["007", "7", "7"]


def test_errors_and_uncalculated_formulas_are_not_taken_for_empty_cells():
    cells = [["sku", "unit_cost"], ["A", "#N/A"], ["B", "=1+1"], [date(2025, 3, 1), 2], ["D", None]]
    reading = read(workbook(Items=cells), "items")
    assert column(reading, "sku") == ["D"]
    assert "'#N/A' is not a number" in reasons(reading)[2]
    assert "'=1+1' is not a number" in reasons(reading)[3]
    assert "turned into a date" in reasons(reading)[4]


def test_dates_that_a_spreadsheet_half_converted_are_refused():
    cells = [CELLS[0], ["A", date(2025, 3, 1), 1], ["A", "14/01/2025", 1]]
    with pytest.raises(RqError, match="swapped"):
        read(workbook(Sales=cells))


def test_xls():
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet, as_date = book.add_sheet("Sales"), xlwt.easyxf(num_format_str="yyyy-mm-dd")
    for line, row in enumerate(CELLS):
        for place, cell in enumerate(row):
            sheet.write(line, place, cell, *([as_date] if isinstance(cell, date) else []))
    book.save(buffer)
    assert demand(read(buffer.getvalue())) == ROWS


def test_parquet_keeps_its_types():
    frame = pd.DataFrame(
        {
            "sku": [12345678901234567, 7],
            "date": pd.to_datetime([datetime(2025, 1, 3, 18), datetime(2025, 1, 3, 16)], utc=True),
            "quantity": [Decimal("1.234"), Decimal(5)],
            "tags": [["a"], []],
        }
    )
    assert demand(read(frame.to_parquet(), timezone="Asia/Bangkok")) == [
        ("12345678901234567", "2025-01-04", 1.234),
        ("7", "2025-01-03", 5),
    ]


@settings(max_examples=60)
@given(st.integers(0, len(CLEAN)), st.binary(max_size=6) | st.text('",;\n\t0-/.').map(str.encode))
def test_damage_never_crashes_the_reader(place, junk):
    data = CLEAN.encode()
    with suppress(RqError):
        assert read(data[:place] + junk + data[place:]).rows.notna().all(axis=None)
