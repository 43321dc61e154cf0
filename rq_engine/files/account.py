"""What became of a file, in figures that a person can check against the system that wrote it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from rq_engine.common.errors import some
from rq_engine.common.formatting import counted
from rq_engine.files.containers.grid import as_text
from rq_engine.files.layout.groups import HEADINGS
from rq_engine.files.options import ImportLog, quoted
from rq_engine.files.records import ACROSS, Records
from rq_engine.files.values.aliases import simplified

_FIRST_DATES = ["demand_date", "ordered_on", "starts_on", "counted_on", "due_on"]
_AMOUNTS = {
    "quantity": "units",
    "on_hand": "units on hand",
    "on_order": "on order",
    "backordered": "backordered",
}
_IGNORED_SHOWN = 100


@dataclass(frozen=True)
class Account:
    """Rows are the file's own: the filled lines below its header. Each is counted once."""

    read: int
    used: int
    left_out: dict[str, list[int]]
    """The lines of the other rows, by reason."""
    columns: list[str]
    ignored: list[str]
    contents: list[str]

    def lines(self) -> list[str]:
        lines = [f"Columns: {', '.join(self.columns)}."]
        if self.ignored:
            lines.append(f"Ignored: {some(map(quoted, self.ignored), _IGNORED_SHOWN)}.")
        rest = self.read - self.used
        lines.append(f"Rows: {self.read:,} read, {self.used:,} used, {rest:,} left out.")
        for reason, numbers in self.left_out.items():
            first = ", ".join(map(str, numbers[:3])) + (", ..." if len(numbers) > 3 else "")
            place = f"line{'s' if len(numbers) > 1 else ''} {first}"
            lines.append(f"  {len(numbers):>{len(f'{rest:,}')},} {reason} ({place})")
        return lines + [f"Used: {'; '.join(self.contents)}."] * bool(self.contents)


def account_of(records: Records, rows: pd.DataFrame, used: pd.Index, log: ImportLog) -> Account:
    """`used` has the lines that `rows` came from."""
    is_open = np.zeros(records.lines_read.max() + 1, bool)
    is_open[records.lines_read] = True
    is_open[used] = False
    used_count = len(records.lines_read) - int(is_open.sum())
    left_out: dict[str, list[int]] = {}
    for reason, passed in [*log.left_out, ("without values", np.flatnonzero(is_open))]:
        lines = np.asarray(passed, int)
        if len(lines := np.unique(lines[is_open[lines]])):
            is_open[lines] = False
            left_out[reason] = sorted(left_out.get(reason, []) + lines.tolist())
    ignored = [h for h in (*records.ignored, *records.ruled_out) if h not in records.consulted]
    columns = [_origin(column, records) for column in records.headers]
    contents = _contents(rows) if len(rows) else []
    return Account(len(records.lines_read), used_count, left_out, columns, ignored, contents)


def _origin(column: str, records: Records) -> str:
    header = records.headers[column]
    if column in records.constants:
        return f"{column} = {as_text(records.constants[column])}"
    if header in (ACROSS, HEADINGS):
        return f"{column} from {header}"
    return column if simplified(column) == simplified(header) else f"{column} from {header!r}"


def _contents(rows: pd.DataFrame) -> list[str]:
    contents = []
    if "sku" in rows and rows["sku"].notna().any():
        places = rows["location"].nunique()
        at = f" at {places:,} locations" if places > 1 else ""
        contents.append(counted(rows["sku"].nunique(), "SKU" if at else "item") + at)
    for column, noun in (("supplier", "supplier"), ("storage_pool", "pool")):
        if column in rows and (count := rows[column].nunique()):
            contents.append(counted(count, noun))
    if "is_active" in rows:
        contents.append(f"{int(rows['is_active'].eq(False).sum()):,} inactive")
    for column in rows.columns.intersection(_FIRST_DATES):
        if rows[column].notna().any():
            last = rows["ends_on" if column == "starts_on" else column].max()
            due = "due " if column == "due_on" else ""
            contents.append(f"{due}{rows[column].min():%Y-%m-%d} to {last:%Y-%m-%d}")
    if "received_on" in rows:
        days = (rows["received_on"] - rows["ordered_on"]).dt.days
        median = f" after a median of {days.median():g} days" if days.notna().any() else ""
        contents.append(f"{days.count():,} received{median}, {days.isna().sum():,} open")
    for column in [each for each in _AMOUNTS if each in rows and rows[each].notna().any()]:
        amounts = rows[column]
        negative = -amounts[amounts < 0].sum()
        net = f" ({_exact(amounts.sum() + negative)} less {_exact(negative)})" if negative else ""
        unit = _AMOUNTS[column].replace("units", "unit" if amounts.sum() == 1 else "units")
        contents.append(f"{_exact(amounts.sum())} {unit}{net}")
    return contents


def _exact(amount: float) -> str:
    return f"{amount:,.3f}".rstrip("0").rstrip(".")
