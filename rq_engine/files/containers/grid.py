"""A file's cells before any meaning is given to them."""

from dataclasses import dataclass, field
from datetime import date

import pandas as pd

from rq_engine.common.errors import RqError

Cell = str | float | date
"""Text without padding, empty for an empty cell; or a workbook's own number or date."""

MAX_CELLS = 100_000_000
HEADER_SEARCH_ROWS = 50
PADDING = " \t\r\n\v\f\x00\x1a\xa0\u2007\u2009\u200b\u200e\u200f\u202f\u3000\ufeff"


@dataclass(frozen=True)
class Grid:
    cells: pd.DataFrame
    """Indexed by line number; the columns are numbered from 0."""
    description: str
    sheet: str | None = None
    separator: str | None = None
    merged: dict[int, list[int]] = field(default_factory=dict)
    """For a column, the lines whose cell only repeats the one that it is merged with."""
    undecoded: RqError | None = None
    """What to raise if a cell that is needed holds more than ASCII: the encoding is unknown."""


def as_text(cell: object) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def check_cells(rows: int, columns: int) -> None:
    if rows * columns > MAX_CELLS:
        raise RqError(
            f"The table spans {rows:,} rows and {columns:,} columns, more than the limit of "
            f"{MAX_CELLS:,} cells. Remove stray cells and unused columns, or split the file."
        )
