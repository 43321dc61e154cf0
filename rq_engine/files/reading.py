"""Reads a file into the rows of one input, and says how. docs/importing.md has the rules.

The steps are containers, layout, values and meaning. Each tells `ImportLog` what it did.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS
from rq_engine.files.account import Account, account_of
from rq_engine.files.containers.unpacking import read_bytes
from rq_engine.files.layout.arranging import NoRowsError, arrange
from rq_engine.files.layout.finding import find_table
from rq_engine.files.layout.headers import HeaderFinder
from rq_engine.files.layout.refusals import check_header
from rq_engine.files.meaning import extras, order_lines, rules
from rq_engine.files.meaning.completion import complete, lend_ends
from rq_engine.files.meaning.flags import restate_flags
from rq_engine.files.meaning.repeats import one_row_each
from rq_engine.files.meaning.selection import Selector
from rq_engine.files.meaning.suspicious import warnings_about
from rq_engine.files.options import ImportLog, ReadOptions
from rq_engine.files.records import Records
from rq_engine.files.values.columns import Column, ValueReader

_SPREADSHEET_HEIGHTS = (65_536, 1_048_576)
_TOLERATED_ROWS, _TOLERATED_SHARE = 5, 0.02


@dataclass(frozen=True)
class Reading:
    rows: pd.DataFrame
    """The good rows, with those columns of the input that the file has, and its `location`."""
    withdrawn: pd.DataFrame
    """Rows that the file says do not hold: cancelled ones, and days in stock."""
    left_out: pd.DataFrame
    """The `line` of each bad row, and the `reason`."""
    log: ImportLog
    account: Account

    @property
    def has_too_many_bad_rows(self) -> bool:
        """Whether so many rows are bad that the file was more likely misunderstood."""
        bad, good = len(self.left_out), len(self.rows) + len(self.withdrawn)
        return (bad > 0 and not good) or bad > max(_TOLERATED_ROWS, _TOLERATED_SHARE * (bad + good))


def read_file(path: Path, name: str, options: ReadOptions) -> Reading:
    """Read `path` as the input `name`, a key of `INPUTS`."""
    log = ImportLog()
    is_order_book = INPUTS[name].is_order_book
    try:
        records = _records(path, HeaderFinder(name, options), log)
    except NoRowsError:
        if not is_order_book:
            raise
        log.note("There are no lines below the header, so no order is open.")
        none = pd.DataFrame(columns=["sku", "location", "quantity"])
        no_reasons = pd.DataFrame(columns=["line", "reason"])
        return Reading(none, none, no_reasons, log, Account(0, 0, {}, [], [], []))
    restate_flags(records, options, log)
    has_ends = not lend_ends(records)
    guessed = extras.guessed_columns(records, options)
    reader = ValueReader(records, options, log)
    columns = reader.read([column for column in records.cells.columns if column not in guessed])
    rows = pd.DataFrame({column: each.values for column, each in columns.items()})
    for column in guessed:
        extras.add_guessed(column, rows, records, reader, log)
    if is_order_book:
        if "due_on" in rows and (spare := columns.get("otherwise_due_on")):
            # A requested date of "ASAP" does no harm beside a confirmed one.
            needed = spare.faults[rows["due_on"][spare.faults.index].isna()]
            columns["otherwise_due_on"] = Column(spare.values, needed)
        order_lines.restate_lines(rows, records, options, log)
    faults = [*(each.faults for each in columns.values()), *rules.empty_cells(rows, records)]

    selection = Selector(records, rows, options, log).select()
    rules.refuse_revenue(rows[selection.kept], records, options)
    complete(rows, records, options, log, has_ends=has_ends)
    reasons = _first_reasons(
        [rules.overlong_rows(records), *faults, *rules.impossible_rows(name, rows)]
    )
    is_good = np.ones(len(rows), bool)
    is_good[reasons.index] = False
    void, faulty = rows[selection.void & is_good], rows[selection.kept & ~is_good]
    rows = rows[selection.kept & is_good]
    for warning in warnings_about(rows, records):
        log.warn(warning)
    rows, conflicts, used = one_row_each(rows, faulty, records, guessed, log)
    reasons = _first_reasons([reasons[selection.kept[reasons.index]], conflicts])
    if "in_stock" in rows:
        in_stock = rows["in_stock"].to_numpy(bool)
        rows, void = rows[~in_stock], pd.concat([void, rows[in_stock]])
        log.leave_out(records.cells.index[used[in_stock]], "with no day to exclude")
        used = used[~in_stock]

    lines = records.cells.index
    left_out = pd.DataFrame({"line": lines[reasons.index], "reason": reasons.array})
    log.leave_out(left_out["line"], "bad")
    account = account_of(records, rows, lines[used], log)
    log.notes += account.lines()
    stored = [column for column in (*INPUTS[name].columns, "second_of_day") if column in rows]
    rows = rows[stored].reset_index(drop=True)
    return Reading(rows, void[stored], left_out.drop_duplicates(), log, account)


def _records(path: Path, finder: HeaderFinder, log: ImportLog) -> Records:
    grid, header = find_table(read_bytes(path, log), finder, log)
    above = f", with the header on line {header.line}" if header.line > 1 else ""
    log.note(f"Read as {grid.description}{above}.")
    if grid.undecoded and not header.layout:
        raise grid.undecoded
    check_header(header, finder)
    if grid.cells.index[-1] in _SPREADSHEET_HEIGHTS:
        log.warn("The file fills a spreadsheet to its last row, so it was probably cut short.")
    records = arrange(grid, header, finder, log)
    if grid.undecoded:
        texts = [*map(str, header.cells)]
        texts += [str(cell) for _, cells in records.cells.items() for cell in cells.unique()]
        if not all(map(str.isascii, texts)):
            raise grid.undecoded
    return records


def _first_reasons(reasons: list[pd.Series]) -> pd.Series:
    found = [each.astype(object) for each in reasons if len(each)]
    every = pd.concat(found) if found else pd.Series([], np.array([], int), object)
    return every[~every.index.duplicated()].sort_index()
