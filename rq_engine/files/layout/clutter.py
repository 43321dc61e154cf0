"""Removes a report's decoration: ruled lines, page headings, footers and a row of units."""

import re

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS
from rq_engine.files.containers.grid import Grid, as_text
from rq_engine.files.layout.body import TableBody
from rq_engine.files.values.units import without_time_unit

_RULE = re.compile(r"(?=.*[-=_]{3})[-=_+:| ]+|")
_FOOTER = re.compile(
    r"```|\(?\d+ (?:rows?|records?)\b.*|\W*end of (?:report|file)\W*|page \d+(?: ?(?:of|/) ?\d+)?"
    r"|(?:printed|generated|exported|created)(?: on| by| at|:).*",
    re.I,
)
_POWER_OF_TEN = re.compile(r"(?:per |x ?)1[,.]?0+|\('?000s?\)", re.I)


def remove_decoration(table: TableBody, grid: Grid) -> None:
    body, header = table.cells, table.header
    marks = _rows_like(body, [_RULE] * body.shape[1])
    if positions := header.positions.values():
        again = [body[n].eq(header.text(n)).to_numpy(bool) for n in positions]
        marks |= np.logical_and.reduce(again)
    for title in grid.cells[grid.cells.index < header.line].itertuples(index=False):
        texts = [re.sub(r"\d+", r"\\d+", re.escape(as_text(cell))) for cell in title]
        if re.search(r"[^\W\d]{4}", " ".join(texts)):
            marks |= _rows_like(body, [re.compile(text) for text in texts])
    marks |= _footer(body, table.filled, len(positions))
    table.leave_out(marks, "rules, page headings and footers")


def take_units(table: TableBody) -> dict[str, str]:
    """Remove a row of units that stands below the header, and return the unit of each column."""
    header, kinds = table.header, INPUTS[table.name].file_kinds
    row = [as_text(cell) for cell in table.cells.iloc[0]]
    units = {c: row[n] for c, n in header.positions.items() if row[n] not in ("", header.text(n))}
    has_no_item = table.subject is not None and table.subject not in units
    units = {column: text for column, text in units.items() if kinds[column] == "number"}
    names_time = any(without_time_unit(text) in ("", "per ") for text in units.values())
    if re.search(r"\d", _POWER_OF_TEN.sub("", " ".join(row))) or not (has_no_item or names_time):
        return {}
    table.leave_out(np.arange(len(table)) == 0, "continuing the header")
    return units


def matches(cells: pd.Series, pattern: re.Pattern[str]) -> np.ndarray:
    codes, distinct = pd.factorize(cells)
    found = [bool(pattern.fullmatch(as_text(cell))) for cell in distinct.tolist()]
    return np.array(found, dtype=bool)[codes]


def _rows_like(body: pd.DataFrame, patterns: list[re.Pattern[str]]) -> np.ndarray:
    marks = matches(body[0], patterns[0])
    for column, pattern in enumerate(patterns[1:], 1):
        if len(rows := np.flatnonzero(marks)):
            marks[rows] = matches(body[column].iloc[rows], pattern)
    return marks


def _footer(body: pd.DataFrame, filled: np.ndarray, known_columns: int) -> np.ndarray:
    """Marks closing lines: a row count, a print date, or a sentence after an empty line."""
    footer = np.zeros(len(body), dtype=bool)
    for row in range(len(body) - 1, max(len(body) - 10, 0), -1):
        text = str(body.iloc[row, int(filled[row].argmax())])
        alone = filled[row].sum() == 1
        set_apart = body.index[row] - body.index[row - 1] > 1 and known_columns > 1
        if _FOOTER.fullmatch(text) and (alone or not text[0].isdigit()):
            footer[row] = True
        elif not alone:
            break
        elif set_apart and re.search(r":\s|\s\S+\s", text):
            footer[row:] = True
    return footer
