"""What an xlsx sheet shows that the workbook reader does not pass on.

The reader gives an error such as #N/A, and a formula that was never calculated, as an empty cell,
which would take a default. It gives the code 7 in the format 000 as 7, where the user sees 007.
"""

import io
import re
import zipfile
from xml.etree import ElementTree

from rq_engine.files.containers.grid import check_cells
from rq_engine.files.containers.unpacking import ZIP_MARK

_PLACE = rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"'
_VALUE = rb"(?:<(?:\w+:)?f\b[^>]*?(?:/>|>[^<]*</(?:\w+:)?f>))?<(?:\w+:)?v>([^<]+)<"
_ERROR = re.compile(_PLACE + rb'[^>]* t="e"[^>]*>' + _VALUE)
_UNCALCULATED = re.compile(
    _PLACE + rb'(?![^>]* t="str")[^>]*><f\b[^>]*>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>'
)
_FAR_COLUMN = re.compile(rb'c r="([A-Z]{2,3})\d+"[^>/]*>')
_FILLED_ROW = re.compile(rb'c r="[A-Z]+(\d+)"[^>/]*>')


def shown_differently(data: bytes, sheet: str) -> dict[tuple[int, int], str]:
    """The text of such cells, by row and column from 0. Other kinds of workbook give none."""
    if not data.startswith(ZIP_MARK):
        return {}
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            return {}
        xml = archive.read(_sheet_path(archive, sheet))
        padded_styles = _padded_styles(archive)
    _check_extent(xml)
    found = _ERROR.findall(xml) if b't="e"' in xml else []
    if b"</f>" in xml:
        found += [(c, r, b"=" + formula) for c, r, formula in _UNCALCULATED.findall(xml)]
    for style, digits in padded_styles.items():
        cells = re.findall(_PLACE + rb' s="%d"(?: t="n")?>' % style + _VALUE, xml)
        found += [(c, r, value.zfill(digits)) for c, r, value in cells if value.isdigit()]
    return {(int(row) - 1, _column_number(col) - 1): text.decode() for col, row, text in found}


def _check_extent(xml: bytes) -> None:
    """The reader allocates the whole rectangle, however few of its cells are filled."""
    if columns := set(_FAR_COLUMN.findall(xml)):
        rows = max(int(match[1]) for match in _FILLED_ROW.finditer(xml))
        check_cells(rows, max(map(_column_number, columns)))


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _sheet_path(archive: zipfile.ZipFile, sheet: str) -> str:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    entry = {each.get("name"): each for each in book.iterfind(".//{*}sheet")}[sheet]
    link = {name.rpartition("}")[2]: value for name, value in entry.attrib.items()}["id"]
    target = {each.get("Id"): each.attrib["Target"] for each in links}[link]
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _padded_styles(archive: zipfile.ZipFile) -> dict[int, int]:
    """The styles whose number format is a row of zeros, with how many."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    digits = {
        each.get("numFmtId"): len(each.attrib["formatCode"])
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
        if re.fullmatch("00+", each.get("formatCode", ""))
    }
    formats = [each.get("numFmtId") for each in styles.iterfind("{*}cellXfs/{*}xf")]
    return {style: digits[code] for style, code in enumerate(formats) if code in digits}
