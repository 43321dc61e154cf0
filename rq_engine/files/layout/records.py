"""From the cells below a header to one row for each record, whatever the table's layout."""

from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd

from rq_engine.errors import RqError, some
from rq_engine.files.containers.grid import Grid, as_text
from rq_engine.files.layout.aliases import simplified
from rq_engine.files.layout.clutter import not_records
from rq_engine.files.layout.headers import Header, HeaderFinder, columns_of
from rq_engine.files.layout.periods import whole_dates
from rq_engine.files.layout.wide import lengthened, spread_columns
from rq_engine.files.options import Remarks, quoted

ACROSS = "the header"
"""Stands for the name of the column that a wide table spreads across its header."""
_LABELS = ("sku", "location", "demand_date")


@dataclass(frozen=True)
class Records:
    cells: pd.DataFrame
    """Under our column names, indexed by line. A wide table has several records on a line."""
    headers: dict[str, str]
    overlong: np.ndarray
    """Marks the records with more cells than the header, whose values may have slipped."""
    ignored: dict[str, pd.Series]
    """The other columns by their headers, indexed by line."""


def arrange(
    grid: Grid, header: Header, finder: HeaderFinder, remarks: Remarks, *, fill_down: bool
) -> Records:
    body, filled = _body(grid, header, finder.name, remarks)
    if fill_down:
        body, filled = _filled_down(body, filled, header)
    headers = {column: as_text(header.cells[n]) for column, n in header.positions.items()}
    cells = pd.DataFrame({column: body[n] for column, n in header.positions.items()})
    width = max(n for n, cell in enumerate(header.cells) if cell != "") + 1
    overlong = (filled[:, width:].sum(axis=1) > 0) & (grid.separator is not None)
    named = (c if simplified(c) == simplified(h) else f"{c} from {h!r}" for c, h in headers.items())
    remarks.note(f"Columns: {', '.join(named)}.")

    spread = spread_columns(body, header, finder, remarks)
    used = {*spread, *header.positions.values()}
    ignored = {
        as_text(cell) or f"column {n + 1}": body[n]
        for n, cell in enumerate(header.cells)
        if n not in used and (cell != "" or filled[:, n].any())
    }
    if "demand_date" in cells:
        dates, taken = whole_dates(cells["demand_date"], headers["demand_date"], ignored, remarks)
        cells["demand_date"] = dates
        ignored = {text: column for text, column in ignored.items() if text not in taken}
    _name_ignored(list(ignored), header, finder.name, remarks)
    if spread:
        across = "demand_date" if header.layout == "date columns" else "sku"
        cells, rows = lengthened(cells, body[spread], [header.cells[n] for n in spread], across)
        headers, overlong = headers | {across: ACROSS, "quantity": "quantity"}, overlong[rows]
    return Records(cells, headers, overlong, ignored)


def _body(
    grid: Grid, header: Header, name: str, remarks: Remarks
) -> tuple[pd.DataFrame, np.ndarray]:
    """The rows that hold records, and which of their cells are filled."""
    body = grid.cells[grid.cells.index > header.line]
    if name == "demand":
        # A label merged down over several rows belongs to each, but a quantity counts once.
        labels = [header.positions.get(column) for column in _LABELS]
        for place, lines in grid.merged.items():
            if place not in labels:
                body[place] = body[place].mask(body.index.isin(lines), "")
    filled = body.ne("").to_numpy(bool)
    in_use = np.flatnonzero(filled.any(axis=1))
    body, filled = body.iloc[in_use], filled[in_use]
    if len(body) and (skipped := not_records(grid, body, filled, header, name)).any():
        where = some(map(str, body.index[skipped]))
        remarks.note(f"Totals, rules, headings or footers were passed over, on line {where}.")
        body, filled = body[~skipped], filled[~skipped]
    if body.empty:
        raise RqError(f"There are no rows below the header on line {header.line}.")
    return body, filled


def _filled_down(
    body: pd.DataFrame, filled: np.ndarray, header: Header
) -> tuple[pd.DataFrame, np.ndarray]:
    """Repeat each label in the empty cells below it, and drop rows that only head a group."""
    labels = [header.positions[column] for column in _LABELS if column in header.positions]
    values = [n for n in header.positions.values() if n not in labels] or header.others
    body = body.copy()
    for n in labels:
        above = np.maximum.accumulate(np.where(filled[:, n], np.arange(len(body)), 0))
        body[n] = body[n].iloc[above].set_axis(body.index)
    is_record = filled[:, values or labels].max(axis=1)
    return body[is_record], filled[is_record]


def _name_ignored(ignored: list[str], header: Header, name: str, remarks: Remarks) -> None:
    if ignored:
        remarks.note(f"Ignored: {some(map(quoted, ignored), 60)}.")
    absent = {simplified(c): c for c in columns_of(name) if c not in header.positions}
    for text in ignored if header.layout == "long" else []:
        for close in get_close_matches(simplified(text), absent, n=1, cutoff=0.75):
            remarks.warn(
                f"The column {quoted(text)} was ignored. If it holds {absent[close]}, in that "
                f'unit, import again with --column {absent[close]}="{text}".'
            )
