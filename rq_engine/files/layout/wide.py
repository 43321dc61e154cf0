"""Demand with a column for each date or for each item."""

import re

import numpy as np
import pandas as pd

from rq_engine.errors import RqError, some
from rq_engine.files.containers.grid import Cell, as_text
from rq_engine.files.layout.aliases import simplified
from rq_engine.files.layout.clutter import SUBTOTAL, TOTAL
from rq_engine.files.layout.headers import Header, HeaderFinder, required_of
from rq_engine.files.options import Remarks, quoted
from rq_engine.files.values.dates import date_positions
from rq_engine.files.values.numbers import number_readings
from rq_engine.words import counted

_NO_ITEM = re.compile(
    r"(?:weekday|dayofweek|day|week|month|quarter|year)(?:no|number)?|average|notes?|comments?"
    r"|total(?:units|qty|quantity|sales|demand)|(?:daily|weekly|monthly|row)total"
)
_NAMES_A_FIELD = re.compile(
    r"\D*(?:qty|quantit|units|revenue|price|amount|value|number|\b(?:ref|id|no|nr)\b|code\b)\D*",
    re.I,
)


def spread_columns(
    body: pd.DataFrame, header: Header, finder: HeaderFinder, remarks: Remarks
) -> list[int]:
    """The positions of a wide table's quantities."""
    if header.layout == "long":
        return []
    if header.layout == "date columns":
        spread = [n for n in date_positions(header.cells) if n in header.others]
        _doubt_date_columns(body, header, spread, remarks)
    else:
        spread = _item_columns(body, header, finder, remarks)
    labels = pd.Series([header.cells[n] for n in spread], dtype=object)
    for twice in labels[labels.duplicated()]:
        raise RqError(f"Line {header.line} has the column {quoted(twice)} twice. Remove one.")
    remarks.note(
        f"The table is wide, with {counted(len(spread), str(header.layout)[:-1])} from "
        f"{quoted(labels.iloc[0])} to {quoted(labels.iloc[-1])}."
    )
    return spread


def lengthened(
    cells: pd.DataFrame, quantities: pd.DataFrame, labels: list[Cell], across: str
) -> tuple[pd.DataFrame, np.ndarray]:
    """A record for each filled quantity, and the row that each came from."""
    rows, places = quantities.ne("").to_numpy(bool).nonzero()
    values = {
        across: np.array(labels, dtype=object)[places],
        "quantity": quantities.to_numpy(object)[rows, places],
    }
    cells = cells.iloc[rows]
    return cells.assign(**{c: pd.Series(v, cells.index, object) for c, v in values.items()}), rows


def _doubt_date_columns(
    body: pd.DataFrame, header: Header, spread: list[int], remarks: Remarks
) -> None:
    for n in sorted({*header.others} - {*spread}):
        text = as_text(header.cells[n])
        if n > spread[0] and re.search(r"\d\D+\d", text) and not SUBTOTAL.fullmatch(text):
            remarks.warn(f"The column {quoted(text)} is not headed by a date, and was left out.")
    named = body[body[header.positions["sku"]].ne("")]
    if (again := named.duplicated(list(header.positions.values()))).any():
        remarks.warn(
            f"Items that stand on an earlier line too were added up, on line "
            f"{some(map(str, named.index[again]))}. Check that each of them holds units sold, not "
            "revenue, stock or a forecast."
        )


def _item_columns(
    body: pd.DataFrame, header: Header, finder: HeaderFinder, remarks: Remarks
) -> list[int]:
    names = {
        n: text
        for n in header.others
        if not TOTAL.fullmatch(text := as_text(header.cells[n]))
        and not _NO_ITEM.fullmatch(simplified(text))
    }
    if names and finder.is_told_items_are_columns:
        return list(names)
    # Otherwise it may be a long table whose item and quantity have headers that we do not know.
    if (
        not names
        or body.duplicated(list(header.positions.values())).any()
        or not all(_holds_numbers(body[n]) for n in names)
        or 2 * sum(bool(_NAMES_A_FIELD.fullmatch(text)) for text in names.values()) >= len(names)
    ):
        raise finder.missing(header, required_of(finder.name))
    if len(names) <= 3 and not re.search(r"\d", "".join(names.values())):
        remarks.warn(
            f"The headers {some(map(quoted, names.values()))} were read as items. If they are "
            "not, name the columns with --column sku=HEADER --column quantity=HEADER."
        )
    return list(names)


def _holds_numbers(cells: pd.Series) -> bool:
    sample: list[Cell] = [cell for cell in cells.head(50).tolist() if cell not in ("", "-")]
    numbers = sum(isinstance(c, float) or bool(number_readings(str(c))) for c in sample)
    return numbers * 2 >= len(sample)
