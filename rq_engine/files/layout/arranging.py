"""From the cells below a header to one row for each record, whatever the table's layout."""

import numpy as np
import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import INPUTS
from rq_engine.files.containers.grid import Grid, as_text
from rq_engine.files.layout import clutter, dittos, groups
from rq_engine.files.layout.body import TableBody
from rq_engine.files.layout.constants import is_quoted
from rq_engine.files.layout.headers import Header, HeaderFinder
from rq_engine.files.layout.order_heads import continue_orders
from rq_engine.files.layout.periods import lower_ends, whole_dates, with_own_unit
from rq_engine.files.layout.totals import remove_totals
from rq_engine.files.layout.wide import is_calendar, lengthened, spread_columns
from rq_engine.files.options import ImportLog, quoted
from rq_engine.files.records import ACROSS, Records
from rq_engine.files.values.texts import WORDS


class NoRowsError(RqError):
    """The header is right, and no record stands below it."""


def arrange(grid: Grid, header: Header, finder: HeaderFinder, log: ImportLog) -> Records:
    table = TableBody.below(header, grid, finder.name, log)
    lines_read = table.cells.index
    units = _tidy(table, grid, fill_down=finder.options.fill_down)
    spread = spread_columns(table, is_told=finder.is_told_items_are_columns)

    width = max(n for n, cell in enumerate(header.cells) if cell != "") + 1
    overlong = table.filled[:, width : len(header.cells)].max(axis=1, initial=False) & bool(
        grid.separator
    )
    positions = table.header.positions
    headers = {
        c: f"{table.header.text(n)} {units.get(c, '')}".strip() for c, n in positions.items()
    }
    cells = pd.DataFrame({c: table.cells[n] for c, n in positions.items()}, table.cells.index)
    ignored, ruled_out = _other_columns(table, {*spread, *positions.values()})
    day, value = finder.shape.wide
    if day in cells:
        cells[day] = whole_dates(cells[day], headers[day], ignored, log)
    if "lead_time_days" in cells:
        cells["lead_time_days"] = with_own_unit(cells["lead_time_days"], ignored, log)
    if "min_quantity" in cells:
        cells["min_quantity"] = lower_ends(cells["min_quantity"])

    rows: np.ndarray | slice = slice(None)
    if spread:
        across = day if header.layout == "date columns" else "sku"
        labels = [header.cells[n] for n in spread]
        with_empty = finder.name == "exclusions" and is_calendar(header.constants)
        cells, rows = lengthened(
            cells, table.cells[spread], labels, (across, value), with_empty=with_empty
        )
        headers |= {across: ACROSS, value: value}
    for column, constant in header.constants.items():
        cells[column], headers[column] = pd.Series(constant, cells.index, object), column
        _warn_of_constant(column, finder, log)
    if cells.empty:
        raise RqError(f"There are no values below the header on line {header.line}.")
    return Records(
        *(finder.name, header.layout, cells, headers, header.constants, overlong[rows]),
        *(ignored, ruled_out, lines_read, rows, grid.separator),
    )


def _tidy(table: TableBody, grid: Grid, *, fill_down: bool) -> dict[str, str]:
    """Leave only records, each complete in itself. Returns the units found below the header."""

    def left() -> TableBody:
        if not len(table):
            raise NoRowsError(f"There are no rows below the header on line {table.header.line}.")
        return table

    clutter.remove_decoration(left(), grid)
    units = clutter.take_units(left())
    groups.read_headings(left())
    remove_totals(left())
    is_order_book = INPUTS[table.name].is_order_book
    (continue_orders if is_order_book else groups.continue_documents)(left())
    groups.remove_strays(table)
    left()
    if fill_down:
        groups.fill_down(table, dittos.other_items(table))
    elif INPUTS[table.name].is_history and dittos.looks_grouped(table):
        table.log.warn("If an empty item stands for the one above it, import with --fill-down.")
    left()
    return units


def _other_columns(
    table: TableBody, used: set[int]
) -> tuple[dict[str, pd.Series], dict[str, pd.Series]]:
    ignored: dict[str, pd.Series] = {}
    ruled_out: dict[str, pd.Series] = {}
    for n, cell in enumerate(table.header.cells):
        if n not in used and (cell != "" or table.filled[:, n].any()):
            text, columns = as_text(cell), ruled_out if n in table.header.ignored else ignored
            name = f"{text} column {n + 1}".strip() if not text or text in columns else text
            columns[name] = table.cells[n]
    return ignored, ruled_out


def _warn_of_constant(column: str, finder: HeaderFinder, log: ImportLog) -> None:
    text = finder.chosen[column]
    is_free_text = finder.shape.file_kinds[column] == "text" and column not in (*WORDS, "reason")
    if is_free_text and not is_quoted(text):
        log.warn(f"No header is called {quoted(text)}, so that is the {column} of every row.")
