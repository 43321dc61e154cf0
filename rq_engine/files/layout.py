"""From the cells below a header to one row for each record, whatever the table's layout."""

import re
from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd

from rq_engine.errors import RqError, some
from rq_engine.files.aliases import simplified
from rq_engine.files.dates import is_date
from rq_engine.files.grid import Cell, Grid
from rq_engine.files.headers import Header, HeaderFinder, columns_of, header_text, required_of
from rq_engine.files.numbers import number_readings
from rq_engine.files.options import Remarks, counted, quoted

_TOTAL_WORD = (
    r"(?:(?:grand|sub|overall)[ -]?)?totals?|sum|summe|gesamt(?:summe|ergebnis)?|合计|合計|รวม"
)
_TOTAL = re.compile(rf"(?:{_TOTAL_WORD})\s*:?", re.IGNORECASE)
_SUBTOTAL = re.compile(rf"(?:{_TOTAL_WORD})(?:[\s:].*)?|.*\s(?:{_TOTAL_WORD}):?", re.IGNORECASE)
_FOOTER = re.compile(r"```|\(?\d+ (?:rows?|records?)\b.*|\W*end of (?:report|file)\W*", re.I)
_NO_ITEM = {"weekday", "dayofweek", "day", "week", "month", "year", "average", "note", "notes"}


@dataclass(frozen=True)
class Records:
    cells: pd.DataFrame
    """Under our column names, indexed by line. A wide table has several records on a line."""
    headers: dict[str, str]
    overlong: np.ndarray
    """Marks the records with more cells than the header, whose values may have slipped."""


def arrange(grid: Grid, header: Header, finder: HeaderFinder, remarks: Remarks) -> Records:
    body = grid.cells[grid.cells.index > header.line]
    filled = body.ne("").to_numpy(bool)
    body, filled = body[filled.any(axis=1)], filled[filled.any(axis=1)]
    if body.empty:
        raise RqError(f"There are no rows below the header on line {header.line}.")
    skipped = _not_records(body, filled, header, finder.name)
    if skipped.any():
        lines = some(map(str, body.index[skipped]))
        remarks.note(f"Totals, footers or repeated headers were passed over, on line {lines}.")
        body, filled = body[~skipped], filled[~skipped]

    headers = {column: header_text(header.cells[n]) for column, n in header.positions.items()}
    cells = pd.DataFrame({column: body[n] for column, n in header.positions.items()})
    width = max(n for n, cell in enumerate(header.cells) if cell != "") + 1
    overlong = filled[:, width:].any(axis=1) & (grid.separator is not None)
    spread = _spread_columns(body, header, finder)
    named = (c if simplified(c) == simplified(h) else f"{c} from {h!r}" for c, h in headers.items())
    remarks.note(f"Columns: {', '.join(named)}.")
    _name_ignored(header, spread, filled.any(axis=0), finder.name, remarks)
    if not spread:
        return Records(cells, headers, overlong)

    across = "demand_date" if header.layout == "date columns" else "sku"
    remarks.note(
        f"The table is wide, with {counted(len(spread), str(header.layout)[:-1])} from "
        f"{quoted(header.cells[spread[0]])} to {quoted(header.cells[spread[-1]])}."
    )
    rows, places = filled[:, spread].nonzero()
    labels = np.array([header.cells[n] for n in spread], dtype=object)
    values = {across: labels[places], "quantity": body[spread].to_numpy(object)[rows, places]}
    cells = cells.iloc[rows]
    cells = cells.assign(**{c: pd.Series(v, cells.index, object) for c, v in values.items()})
    return Records(cells, headers | {across: "the header", "quantity": "quantity"}, overlong[rows])


def _matches(cells: pd.Series, pattern: re.Pattern[str]) -> np.ndarray:
    codes, distinct = pd.factorize(cells)
    return np.array([bool(pattern.fullmatch(str(cell))) for cell in distinct], dtype=bool)[codes]


def _not_records(body: pd.DataFrame, filled: np.ndarray, header: Header, name: str) -> np.ndarray:
    """Marks totals, footers and repeats of the header."""
    positions, kinds = header.positions, columns_of(name)
    repeats = np.logical_and.reduce(
        [body[n].eq(header_text(header.cells[n])).to_numpy(bool) for n in positions.values()]
    )
    dates = [positions[c] for c in required_of(name) if kinds[c] == "date" and c in positions]
    key = positions.get("sku", positions.get("storage_pool", 0))
    totals = np.zeros(len(body), dtype=bool)
    if dates:
        # A row with a date is a record, even of an item called TOTAL.
        undated = ~filled[:, dates[0]] | _has_word(body[dates[0]])
    else:
        undated = ~filled[:, key]
        totals = _matches(body[key], _SUBTOTAL if header.layout == "date columns" else _TOTAL)
        if header.layout == "long":
            totals[:-1] = False
    if undated.any():
        totals[undated] |= np.logical_or.reduce(
            [_matches(cells, _SUBTOTAL) for _, cells in body[undated].items()]
        )
    return repeats | totals | _footer(body, filled, len(positions))


def _has_word(cells: pd.Series) -> np.ndarray:
    text = cells if isinstance(cells.dtype, pd.ArrowDtype) else cells.astype(str)
    return text.str.contains(_TOTAL_WORD, case=False).to_numpy(bool)


def _footer(body: pd.DataFrame, filled: np.ndarray, known_columns: int) -> np.ndarray:
    """Marks closing lines of one cell: a row count, or a sentence after an empty line."""
    footer = np.zeros(len(body), dtype=bool)
    for row in range(len(body) - 1, max(len(body) - 10, 0), -1):
        if filled[row].sum() > 1:
            break
        text = str(body.iloc[row, int(filled[row].argmax())])
        set_apart = body.index[row] - body.index[row - 1] > 1 and known_columns > 1
        if _FOOTER.fullmatch(text):
            footer[row] = True
        elif set_apart and " " in text:
            footer[row:] = True
    return footer


def _spread_columns(body: pd.DataFrame, header: Header, finder: HeaderFinder) -> list[int]:
    """The positions of a wide table's quantities."""
    if header.layout == "long":
        return []
    if header.layout == "date columns":
        spread = [n for n in header.others if is_date(header.cells[n])]
    else:
        names = {n: header_text(header.cells[n]) for n in header.others}
        spread = [
            n
            for n, text in names.items()
            if not _TOTAL.fullmatch(text) and simplified(text) not in _NO_ITEM
        ]
        # Otherwise it is a long table whose item and quantity have headers that we do not know.
        days_recur = body.duplicated(list(header.positions.values())).any()
        if not spread or days_recur or not all(_holds_numbers(body[n]) for n in spread):
            raise finder.missing(header, required_of(finder.name))
    labels = pd.Series([header.cells[n] for n in spread], dtype=object)
    for twice in labels[labels.duplicated()]:
        raise RqError(f"Line {header.line} has the column {quoted(twice)} twice. Remove one.")
    return spread


def _holds_numbers(cells: pd.Series) -> bool:
    sample: list[Cell] = [cell for cell in cells.head(50).tolist() if cell not in ("", "-")]
    numbers = sum(isinstance(c, float) or bool(number_readings(str(c))) for c in sample)
    return numbers * 2 >= len(sample)


def _name_ignored(
    header: Header, spread: list[int], has_values: np.ndarray, name: str, remarks: Remarks
) -> None:
    used = {*spread, *header.positions.values()}
    ignored = {
        n: header_text(cell)
        for n, cell in enumerate(header.cells)
        if n not in used and (cell != "" or has_values[n])
    }
    if ignored:
        names = (quoted(text) if text else f"column {n + 1}" for n, text in ignored.items())
        remarks.note(f"Ignored: {some(names, 60)}.")
    absent = {simplified(c): c for c in columns_of(name) if c not in header.positions}
    for text in ignored.values():
        for close in get_close_matches(simplified(text), absent, n=1, cutoff=0.75):
            remarks.warn(
                f"The column {quoted(text)} was ignored. If it holds {absent[close]}, in that "
                f'unit, import again with --column {absent[close]}="{text}".'
            )
