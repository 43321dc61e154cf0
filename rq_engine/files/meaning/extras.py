"""Columns that an input can do without, taken only because their header suggests it."""

import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import INPUTS
from rq_engine.files.meaning.rules import FIRST_YEAR, LAST_YEAR
from rq_engine.files.options import ImportLog, ReadOptions, column_option, quoted
from rq_engine.files.records import Records
from rq_engine.files.values.aliases import simplified
from rq_engine.files.values.columns import ValueReader

_ALSO_OTHERS_NAMES = ("category", "quantity")
"""These are guesses even in our own spelling. The others, so spelled, were meant for us."""


def guessed_columns(records: Records, options: ReadOptions) -> list[str]:
    return [
        column
        for column, field in INPUTS[records.name].file_columns.items()
        if field.is_guess
        and column in records.cells
        and column not in options.columns
        and (records.headers[column] != column or column in _ALSO_OTHERS_NAMES)
    ]


def add_guessed(
    column: str, rows: pd.DataFrame, records: Records, reader: ValueReader, log: ImportLog
) -> None:
    """Read the column into `rows` as far as that is safe, or else count it as ignored."""
    header, kinds = records.headers[column], reader.kinds
    try:
        # The columns of its kind may prove its spelling.
        known = records.cells.columns if kinds[column] == "date" else (*rows.columns, column)
        alike = [c for c in known if kinds[c] == kinds[column]]
        read = reader.read(alike)[column]
    except RqError as error:
        log.warn(f"{quoted(header)} was ignored: {error}")
    else:
        if len(read.faults) and read.values.isna().all():
            log.warn(f"{quoted(header)} was ignored, since {read.faults.iloc[0]}.")
        elif column == "quantity" and _is_ordered(header, read.values, rows):
            way_out = column_option(column, header)
            log.note(
                f"{quoted(header)} is filled for open orders too, so it was not taken as the "
                f"quantity received. If it is, add {way_out}."
            )
        else:
            values = read.values
            if kinds[column] == "date":
                values = values.where(values.dt.year.between(FIRST_YEAR, LAST_YEAR))
            rows[column] = values
            if len(read.faults):
                count = len(read.faults)
                log.warn(
                    f"{column} was left empty in {count:,} of the rows: {read.faults.iloc[0]}."
                )
            return
    records.ruled_out[records.headers.pop(column)] = records.cells.pop(column)


def _is_ordered(header: str, quantities: pd.Series, rows: pd.DataFrame) -> bool:
    if header == "quantity" or simplified(header) not in ("quantity", "qty"):
        return False
    return "received_on" not in rows or bool((quantities[rows["received_on"].isna()] > 0).any())
