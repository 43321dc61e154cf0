"""The rows below a header, as the steps of the layout work on them."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS
from rq_engine.files.containers.grid import Grid
from rq_engine.files.layout.headers import Header
from rq_engine.files.options import ImportLog

LABELS = ("sku", "location", "demand_date")
"""The columns that a report writes once for several rows."""


@dataclass
class TableBody:
    name: str
    """The input that it is read as."""
    header: Header
    cells: pd.DataFrame
    """Indexed by line; the columns are numbered from 0."""
    filled: np.ndarray
    """Which cells the file itself fills, whatever is carried down into the others."""
    log: ImportLog

    @classmethod
    def below(cls, header: Header, grid: Grid, name: str, log: ImportLog) -> Self:
        cells = grid.cells[grid.cells.index > header.line]
        if INPUTS[name].amounts:
            # A label merged down over several rows belongs to each, but a quantity counts once.
            amounts = [header.positions.get(c) for c in ("quantity", "on_hand", "on_order")]
            wide = header.others if header.layout != "long" else []
            for place in grid.merged.keys() & {*amounts, *wide}:
                cells[place] = cells[place].mask(cells.index.isin(grid.merged[place]), "")
        filled = cells.ne("").to_numpy(bool)
        table = cls(name, header, cells, filled, log)
        table._keep(filled.max(axis=1))
        return table

    def __len__(self) -> int:
        return len(self.cells)

    @property
    def subject(self) -> str | None:
        """The column that says what a row is about, such as sku, if the file has it."""
        return next((c for c in INPUTS[self.name].subject if c in self.header.positions), None)

    def column(self, name: str) -> pd.Series:
        return self.cells[self.header.positions[name]]

    def has(self, name: str) -> np.ndarray:
        """Marks the rows that fill one of our columns."""
        position = self.header.positions.get(name)
        return np.zeros(len(self), bool) if position is None else self.filled[:, position]

    def leave_out(self, marks: np.ndarray, reason: str) -> None:
        self.log.leave_out(self.cells.index[marks], reason)
        self._keep(~marks)

    def carry_down(self, position: int, into: np.ndarray) -> None:
        """Give each marked row the cell of the nearest unmarked row above it."""
        cells = self.cells[position].iloc[nearest_above(~into)]
        self.cells = self.cells.copy(deep=False)
        self.cells[position] = cells.set_axis(self.cells.index)

    def add(self, name: str, label: str, cells: pd.Series) -> None:
        """Append one of our columns that the file has in another form."""
        position = self.cells.shape[1]
        self.cells = pd.concat([self.cells, cells.rename(position)], axis=1)
        self.filled = np.column_stack([self.filled, cells.ne("").to_numpy(bool)])
        self.header = replace(
            self.header,
            cells=[*self.header.cells, label],
            candidates=self.header.candidates | {name: [position]},
        )

    def _keep(self, marks: np.ndarray) -> None:
        if not marks.all():
            self.cells, self.filled = self.cells[marks], self.filled[marks]


def nearest_above(marks: np.ndarray) -> np.ndarray:
    """For each row, the last marked row up to it, or else the first row."""
    return np.maximum.accumulate(np.where(marks, np.arange(len(marks)), 0))
