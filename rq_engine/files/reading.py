"""Reads a file into the rows of one input, and says how. docs/importing.md has the rules."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from rq_engine.errors import RqError, some
from rq_engine.files.containers.delimited import read_delimited
from rq_engine.files.containers.grid import Grid
from rq_engine.files.containers.parquet import read_parquet
from rq_engine.files.containers.unpacking import ZIP_MARK, read_bytes
from rq_engine.files.containers.workbook import read_sheets
from rq_engine.files.layout.aliases import simplified
from rq_engine.files.layout.headers import Header, HeaderFinder, columns_of, required_of
from rq_engine.files.layout.records import Records, arrange
from rq_engine.files.meaning import rules
from rq_engine.files.meaning.doubts import doubts
from rq_engine.files.options import ReadOptions, Remarks
from rq_engine.files.values.columns import END_DATES, ValueReader
from rq_engine.inputs import INPUTS
from rq_engine.words import counted

_OLD_WORKBOOK_MARK = b"\xd0\xcf\x11\xe0"
_NO_END = pd.Timestamp(rules.LAST_YEAR, 12, 31)
# What databases and spreadsheets store in a date column that cannot be empty.
_NO_RECEIPT = ("0001-01-01", "1753-01-01", "1899-12-30", "1899-12-31", "1900-01-01", "9999-12-31")
_SPREADSHEET_HEIGHTS = (65_536, 1_048_576)
_TOLERATED_ROWS, _TOLERATED_SHARE = 5, 0.02


@dataclass(frozen=True)
class Reading:
    rows: pd.DataFrame
    """The good rows, with `location` and those columns of the input that the file has."""
    withdrawn: pd.DataFrame
    """Exclusions that the file says do not hold: an in-stock table's days in stock."""
    left_out: pd.DataFrame
    """The `line` of each bad row, and the `reason`."""
    remarks: Remarks

    @property
    def is_doubtful(self) -> bool:
        """Whether so many rows are bad that the file was more likely misunderstood."""
        bad, good = len(self.left_out), len(self.rows) + len(self.withdrawn)
        return not good or bad > max(_TOLERATED_ROWS, _TOLERATED_SHARE * (bad + good))


def read_file(path: Path, name: str, options: ReadOptions) -> Reading:
    """Read `path` as the input `name`, a key of `INPUTS`."""
    remarks, finder = Remarks(), HeaderFinder(name, options.columns)
    grid, header = _find_table(read_bytes(path, remarks), finder, options, remarks)
    above = f", with the header on line {header.line}" if header.line > 1 else ""
    remarks.note(f"Read as {grid.description}{above}.")
    records = _records(grid, header, finder, options, remarks)
    columns = ValueReader(records, columns_of(name), options, remarks, grid.separator).read()
    rows = pd.DataFrame({column: each.values for column, each in columns.items()})
    faults = [
        pd.Series(
            "it has more cells than the header; a value that holds the separator needs quotes",
            np.flatnonzero(records.overlong),
        ),
        *(each.faults for each in columns.values()),
        *_empty_cells(rows, records, name, header),
    ]
    if name == "demand":
        _refuse_revenue(rows, records, options)
    if name in ("demand", "lead_times") and _lines_without_item(records) > 1:
        remarks.warn("If an empty item stands for the one above it, import with --fill-down.")
    rows = _complete(rows, name, options, remarks)
    reasons = _first_reasons([*faults, *rules.impossible_rows(name, rows)])
    if key := rules.unique_key(name):
        reasons = _first_reasons([reasons, rules.contradictions(rows.drop(reasons.index), key)])
    rows = rows.drop(reasons.index)
    for warning in doubts(name, rows, records):
        remarks.warn(warning)
    if key and (repeats := int(rows.duplicated().sum())):
        remarks.note(f"{counted(repeats, 'row')} only repeated another and counted once.")
        rows = rows.drop_duplicates()

    in_stock = (
        rows.pop("in_stock").to_numpy(bool) if "in_stock" in rows else np.zeros(len(rows), bool)
    )
    rows = rows[[c for c in (*INPUTS[name].columns, "second_of_day") if c in rows]]
    left_out = pd.DataFrame({"line": records.cells.index[reasons.index], "reason": reasons.array})
    left_out = left_out.drop_duplicates()
    return Reading(rows[~in_stock].reset_index(drop=True), rows[in_stock], left_out, remarks)


def _find_table(
    data: bytes, finder: HeaderFinder, options: ReadOptions, remarks: Remarks
) -> tuple[Grid, Header]:
    """The kind of file is told by its content: exports are often misnamed."""
    if not data.startswith((ZIP_MARK, _OLD_WORKBOOK_MARK)):
        if options.sheet:
            raise RqError("--sheet was given, but the file is no workbook.")
        if data.startswith(b"PAR1"):
            grid = read_parquet(data)
        else:
            grid = read_delimited(data, options, remarks, finder.known_headers)
        return grid, finder.find(grid)

    sheets = [(grid, finder.find(grid)) for grid in read_sheets(data, options.sheet)]
    sheets = [(grid, header) for grid, header in sheets if header.cells]
    if not sheets:
        raise RqError("The workbook's visible sheets are empty. Check the export that made it.")
    fitting = [(grid, header) for grid, header in sheets if header.layout]
    own_names = (simplified(finder.name), simplified(INPUTS[finder.name].table))
    named = [(grid, header) for grid, header in fitting if simplified(grid.sheet) in own_names]
    if len(named or fitting) > 1:
        raise RqError(
            f"Several sheets could be meant: {some(repr(grid.sheet) for grid, _ in fitting)}. "
            "Choose one with --sheet."
        )
    grid, header = max(named or sheets, key=lambda sheet: sheet[1].merit)
    if others := [repr(other.sheet) for other, _ in sheets if other is not grid]:
        remarks.note(f"Sheets not read: {some(others)}.")
    return grid, header


def _records(
    grid: Grid, header: Header, finder: HeaderFinder, options: ReadOptions, remarks: Remarks
) -> Records:
    if grid.undecoded and not header.layout:
        raise grid.undecoded
    finder.check(header)
    if grid.cells.index[-1] in _SPREADSHEET_HEIGHTS:
        remarks.warn("The file fills a spreadsheet to its last row, so it was probably cut short.")
    records = arrange(grid, header, finder, remarks, fill_down=options.fill_down)
    if records.cells.empty:
        raise RqError(f"There are no values below the header on line {header.line}.")
    if grid.undecoded:
        texts = [*map(str, header.cells)]
        texts += [str(cell) for _, cells in records.cells.items() for cell in cells.unique()]
        if not all(map(str.isascii, texts)):
            raise grid.undecoded
    return records


def _lines_without_item(records: Records) -> int:
    return records.cells.index[records.cells["sku"].eq("")].nunique()


def _refuse_revenue(rows: pd.DataFrame, records: Records, options: ReadOptions) -> None:
    header = records.headers["quantity"]
    is_vague = simplified(header) == "sales" and "quantity" not in options.columns
    if is_vague and (rows["quantity"] % 1 > 0).any():
        raise RqError(
            f"{header!r} has fractions, so it may hold money, not units. Name the column of units "
            f'with --column quantity=HEADER; if it is this one, --column quantity="{header}".'
        )


def _empty_cells(
    rows: pd.DataFrame, records: Records, name: str, header: Header
) -> list[pd.Series]:
    needed = [column for column in (*required_of(name), "ends_on", "in_stock") if column in rows]
    if header.layout != "long":
        # In a wide table a dash, like an empty cell, is a day without demand.
        rows["quantity"] = rows["quantity"].fillna(0)
    return [
        pd.Series(f"{records.headers[column]} is empty", rows.index[rows[column].isna()])
        for column in needed
    ]


def _first_reasons(reasons: list[pd.Series]) -> pd.Series:
    found = [each.astype(object) for each in reasons if len(each)]
    every = pd.concat(found) if found else pd.Series([], np.array([], int), object)
    return every[~every.index.duplicated()].sort_index()


def _complete(
    rows: pd.DataFrame, name: str, options: ReadOptions, remarks: Remarks
) -> pd.DataFrame:
    """Fill in what an absent column stands for, and cut timestamps down to days."""
    location = (options.location or "").strip()
    rows["location"] = rows["location"].fillna(location) if "location" in rows else location
    if name == "demand":
        seconds = (rows["demand_date"] - rows["demand_date"].dt.normalize()).dt.total_seconds()
        if seconds.any():
            rows["second_of_day"] = seconds.astype("Int64")
    elif name == "lead_times" and "received_on" not in rows:
        remarks.warn("There is no received_on column, so every order counts as still open.")
        rows["received_on"] = pd.Series(index=rows.index, dtype="datetime64[s]")
    elif name == "lead_times":
        unset = rows["received_on"].isin(np.array(_NO_RECEIPT, "datetime64[s]"))
        for day in rows["received_on"][unset].unique():
            remarks.note(f"A receipt on {day.date()} counted as none: the order is still open.")
        rows["received_on"] = rows["received_on"].mask(unset)
    elif name == "exclusions":
        if "sku" not in rows or rows["sku"].isna().any():
            remarks.warn("Rows without a sku exclude their days for every item.")
        if "ends_on" not in rows:
            remarks.note("Each row excludes one day, and with it that day's week or month.")
            rows["ends_on"] = rows["starts_on"]
        if "in_stock" in rows:
            remarks.note("Rows that are not in stock became exclusions, with the reason stock-out.")
            rows["reason"] = "stock-out"
    for column in rows.select_dtypes("datetime").columns:
        rows[column] = rows[column].dt.normalize()
        if column in END_DATES:
            # Many systems write 9999-12-31 for "no end".
            rows.loc[rows[column] > _NO_END, column] = _NO_END
    return rows
