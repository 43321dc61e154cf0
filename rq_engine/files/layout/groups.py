"""Rows that take something from a row above: its heading, its first line or its label."""

import re

import numpy as np
import pandas as pd

from rq_engine.common.errors import some
from rq_engine.files.containers.grid import Cell, as_text
from rq_engine.files.layout.body import LABELS, TableBody, nearest_above
from rq_engine.files.layout.totals import SUBTOTAL
from rq_engine.files.options import quoted
from rq_engine.files.values.aliases import ranks, simplified
from rq_engine.files.values.dates import is_date

HEADINGS = "the headings above the rows"
_CONTINUED = re.compile(r"\s*(?:- |\()(?:continued|cont'?d?\.?)\)?$", re.I)
_CODE_AND_NAME = re.compile(r"\[(?P<odoo>[^]]+)\] .*|(?P<code>.+?)(?: \((?P<name>.*)\)| [-–·] .+)")
_UNSPLIT_ROW = re.compile(r"(?=.*\d)(?:.*[;\t|].*[;\t|]|.*\S,\S.*,).*", re.S)
_DOCUMENT = re.compile(
    r"(?:url)?handle|name|(?:order|invoice|receipt|document|po)(?:id|no|nr|number|name|reference)?"
)
_OF_A_DOCUMENT = (
    *("location", "demand_date", "ordered_on", "order_id"),
    *("supplier", "description", "category", "is_active"),
)
"""Our columns that can hold for a whole order or product, as a quantity or a receipt cannot."""


def read_headings(table: TableBody) -> None:
    """Take rows of one cell as headings, and from them the column that the header lacks."""
    header = table.header
    rows = np.flatnonzero(table.filled.sum(axis=1) == 1)
    places = table.filled[rows].argmax(axis=1)
    if not header.headed:
        if header.layout != "long" or len(header.positions) < 2:
            return
        unused = ~np.isin(places, list(header.positions.values()))
        rows, places = rows[unused], places[unused]
    lone = dict(zip(rows.tolist(), _cells_at(table, rows, places), strict=True))
    wants_dates = header.headed == "demand_date"
    headings = {
        row: cell
        for row, cell in lone.items()
        if is_date(cell) == wants_dates and not _UNSPLIT_ROW.fullmatch(as_text(cell))
    }
    marks = np.isin(np.arange(len(table)), list(headings))
    closing = np.zeros(len(table), bool)
    if header.headed:
        closing = _closing_rows(table, set(places.tolist()), set(map(as_text, headings.values())))
        marks &= ~closing
        labels = np.full(len(table), "", object)
        labels[list(headings)] = list(headings.values())
        labels[closing] = ""
        cells = pd.Series(labels[nearest_above(marks | closing)], table.cells.index, object)
        if not wants_dates:
            cells = _codes(cells, table, ~(marks | closing))
        table.add(header.headed, HEADINGS, cells)
    table.leave_out(marks, "group headings")
    table.leave_out(closing[~marks], "totals")


def _cells_at(table: TableBody, rows: np.ndarray, places: np.ndarray) -> list[Cell]:
    cells = np.empty(len(rows), object)
    for place in np.unique(places).tolist():
        cells[places == place] = table.cells[place].iloc[rows[places == place]].to_numpy(object)
    return cells.tolist()


def _closing_rows(table: TableBody, places: set[int], headings: set[str]) -> np.ndarray:
    """Marks "Total A1", after which a row no longer belongs to A1."""
    marks = np.zeros(len(table), bool)
    for place in places:
        codes, distinct = pd.factorize(table.cells[place])
        totals = (SUBTOTAL.fullmatch(as_text(cell)) for cell in distinct.tolist())
        closes = [bool(m and (m["after"] or m["before"]) in headings) for m in totals]
        marks |= np.array(closes)[codes]
    return marks


def _codes(headings: pd.Series, table: TableBody, is_record: np.ndarray) -> pd.Series:
    """A1 from "A1 (Blue mug)" or "Item: A1", unless that would make two items one."""
    whole, short = {}, {}
    for row in np.flatnonzero(is_record & ~np.r_[False, is_record[:-1]]).tolist():
        heading = headings.iloc[row]
        text = _CONTINUED.sub("", as_text(heading))
        label, colon, rest = text.partition(":")
        text = rest.strip() if colon and simplified(label) in ranks("sku") else text
        whole[heading] = short[heading] = text
        if match := _CODE_AND_NAME.fullmatch(text):
            code = match["odoo"] or match["code"]
            is_a_code = " " not in code and (code.isupper() or re.search(r"\d", code))
            if match["odoo"] or is_a_code or match["name"] in table.cells.iloc[row].tolist():
                short[heading] = code
    codes = short if len(set(short.values())) == len(set(whole.values())) else whole
    examples = (f"{quoted(code)} from {quoted(heading)}" for heading, code in codes.items())
    table.log.note(f"Each item is the heading above its rows: {some(examples, 2)}.")
    return headings.map(lambda heading: codes.get(heading, "")).astype(object)


def continue_documents(table: TableBody) -> None:
    """Copy what only the first line of an order or product states, such as its date, down."""
    header = table.header
    places = [*header.others, *(n for c, n in header.positions.items() if c == "order_id")]
    keys = [n for n in places if _DOCUMENT.fullmatch(simplified(header.text(n)))]
    for key in keys if not table.filled.all() else []:
        codes = pd.factorize(table.cells[key])[0]
        further = np.r_[False, codes[1:] == codes[:-1]] & table.filled[:, key]
        once = _written_once(table, further)
        # Copy only if every first line fills one of these columns; else they may be per line.
        if any(table.filled[~further, n].all() for n in once):
            for position in once:
                table.carry_down(position, further)
            table.log.note(
                f"Further lines of one {quoted(header.text(key))} took "
                f"{some(quoted(header.text(n)) for n in once)} from its first."
            )
            ours = [n for n in header.positions.values() if n != key]
            is_empty = ~table.filled[:, ours].any(axis=1)
            table.leave_out(further & is_empty, "with nothing to read")
            return


def remove_strays(table: TableBody) -> None:
    """Leave out rows, such as sums of money, that fill other columns but none of ours."""
    ours = list(table.header.positions.values())
    if table.header.layout == "long" and len(ours) > 1:
        is_stray = ~table.filled[:, ours].max(axis=1)
        is_stray[is_stray] = table.filled[is_stray].sum(axis=1) > 1
        table.leave_out(is_stray, "with nothing to read")


def _written_once(table: TableBody, further: np.ndarray) -> list[int]:
    """The columns that could hold for several rows, and that no further row fills."""
    if not further.any():
        return []
    header = table.header
    ours = [n for column, n in header.positions.items() if column in _OF_A_DOCUMENT]
    others = header.others if header.layout == "long" else []
    is_once = table.filled.any(axis=0) & ~table.filled[further].any(axis=0)
    return [n for n in sorted(ours + others) if is_once[n]]


def fill_down(table: TableBody, not_items: np.ndarray) -> None:
    """Repeat each label in the empty cells below it, and drop rows that only head a group."""
    positions = table.header.positions
    labels = [column for column in LABELS if column in positions]
    values = [n for column, n in positions.items() if column not in labels] or table.header.others
    for column in {"demand_date", "ordered_on"} & positions.keys():
        # An order's status or supplier is written once, like its date.
        for position in _written_once(table, ~table.has(column)):
            table.carry_down(position, ~table.has(column))
    for column in labels:
        is_ditto = ~table.has(column) & ~(not_items & (column == "sku"))
        table.carry_down(positions[column], is_ditto)
    is_record = table.filled[:, values or [positions[c] for c in labels]].max(axis=1)
    is_bare = is_record & ~np.logical_or.reduce([table.has(column) for column in labels])
    if len(labels) > 1 and is_bare.sum() == 1 and is_bare[-1]:
        table.log.warn(
            f"Line {table.cells.index[-1]} alone has neither item nor date, and was given those "
            "above it. If it is a total, remove it."
        )
    table.leave_out(~is_record, "group headings")
