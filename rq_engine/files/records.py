"""A file's cells with one row for each record: what the layout step hands to the later ones."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np
import pandas as pd

from rq_engine.files.containers.grid import Cell

Layout = Literal["long", "date columns", "item columns"]
ACROSS = "the header"
"""Stands for the name of the column that a wide table spreads across its header."""


@dataclass
class Records:
    name: str
    """The input that they are read as."""
    layout: Layout | None
    cells: pd.DataFrame
    """Under our column names, indexed by line. A wide table has several records on a line."""
    headers: dict[str, str]
    """What each of those columns is called in the file."""
    constants: dict[str, Cell]
    overlong: np.ndarray
    """Marks the records with more cells than the header, whose values may have slipped."""
    ignored: dict[str, pd.Series]
    """The other columns by their headers, indexed by line."""
    ruled_out: dict[str, pd.Series]
    """Likewise, those that the user said to ignore."""
    lines_read: pd.Index
    rows: np.ndarray | slice
    """For each record, its row in `ignored`."""
    separator: str | None
    """What separates the cells, in a text file."""
    consulted: list[str] = field(default_factory=list)
    """Those of the other columns that one of ours was made from."""

    def coded(self, cells: pd.Series) -> tuple[np.ndarray, list[Cell]]:
        """A column of `ignored` as its distinct cells, and which of them each record has."""
        codes, distinct = pd.factorize(cells)
        return codes[self.rows], distinct.tolist()
