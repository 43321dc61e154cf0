"""What is still open of an order's line, and when it is due."""

import re

import numpy as np
import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.common.formatting import counted
from rq_engine.domain.inputs.orders import PLACED, STILL_OPEN
from rq_engine.files.meaning import vocabulary as words
from rq_engine.files.meaning.completion import NO_DATES
from rq_engine.files.meaning.labels import Labels, like
from rq_engine.files.meaning.statuses import is_set
from rq_engine.files.options import ImportLog, ReadOptions, column_option, option, quoted
from rq_engine.files.records import Records
from rq_engine.files.values.aliases import OF_A_LINE, rank_of, simplified
from rq_engine.files.values.numbers import is_number
from rq_engine.files.values.texts import as_flag
from rq_engine.files.values.units import words_of

_CODE_AND_NAME = re.compile(r"^\[([^]]+)\] .+")
_SAMPLE_ROWS = 200


def restate_lines(
    rows: pd.DataFrame, records: Records, options: ReadOptions, log: ImportLog
) -> None:
    """Make `quantity` what is still open, and `due_on` the surest date, in place."""
    _open_quantities(rows, records, options, log)
    _convert_units(rows, records, log)
    _due_dates(rows, records, options, log)
    if rows["sku"].str.match(_CODE_AND_NAME).any():
        rows["sku"] = rows["sku"].str.replace(_CODE_AND_NAME, r"\1", regex=True)
        log.note("An item written as '[A1] Blue mug' was read as A1.")


def closed_rows(labels: Labels, records: Records) -> np.ndarray:
    """Marks the lines that this column says will not be delivered, or not any more."""
    header, is_sale = labels.header_words, records.name == "customer_orders"
    done = words.SENT if is_sale else words.ARRIVED
    # Quantities tell a part delivery from a whole one, as a date or a vague status does not.
    is_counted = "delivered_quantity" in records.cells or _is_open(records.headers["quantity"])
    if words.CLOSED_FLAG.fullmatch(header):
        return labels.rows_where(is_set)
    if header in ("open", "is open"):
        return labels.rows_where(lambda cell: as_flag(cell) is False)
    if not is_counted and done.fullmatch(re.sub(r"^date | (?:on|at|date)$", "", header)):
        return labels.rows_where(is_set)
    closed = []
    if words.STATUS.search(header):
        closed = like(words.CLOSED, labels.texts) + like(done, labels.texts)
        closed += [] if is_counted else like(words.DONE, labels.texts)
    elif words.ROW_TYPE.fullmatch(header):
        closed = like(words.NO_ORDER_OF_GOODS, labels.texts)
    return labels.rows_with(closed)


def _is_open(header: str) -> bool:
    return simplified(OF_A_LINE.sub("", header)) in STILL_OPEN.split()


def _open_quantities(
    rows: pd.DataFrame, records: Records, options: ReadOptions, log: ImportLog
) -> None:
    header, delivered = records.headers["quantity"], records.headers.get("delivered_quantity")
    is_ordered = rank_of(header, "ordered_quantity", records.name) is not None
    called_off = rows["cancelled_quantity"].fillna(0) if "cancelled_quantity" in rows else 0
    if is_ordered and np.any(called_off):
        rows["quantity"] -= called_off
        log.note(f"{quoted(records.headers['cancelled_quantity'])} was taken from the quantity.")
    if delivered is None:
        if is_ordered and not options.columns.keys() & {"quantity", "delivered_quantity"}:
            _refuse_unread_deliveries(records)
        return
    so_far = rows["delivered_quantity"].fillna(0)
    are_both_named = {"quantity", "delivered_quantity"} <= options.columns.keys()
    if is_ordered or (are_both_named and not _is_open(header)):
        rows["quantity"] = (rows["quantity"] - so_far).round(9)
        log.note(f"What is still open is {quoted(header)} less {quoted(delivered)}.")
    elif "ordered_quantity" in rows:
        rest = rows["ordered_quantity"] - so_far - called_off
        rows["quantity"] = rows["quantity"].fillna(rest.round(9))
    elif "quantity" in options.columns and not _is_open(header):
        log.warn(
            f"{quoted(header)} was taken as what is still open. If it is what was ordered, add "
            f"{column_option('delivered_quantity', delivered)}, which is then taken from it."
        )


def _refuse_unread_deliveries(records: Records) -> None:
    for header, cells in records.ignored.items():
        text = words_of(header)
        if (
            words.PROGRESS.search(text)
            and not words.NO_UNITS.search(text)
            and _holds_numbers(cells)
        ):
            raise RqError(
                f"{quoted(records.headers['quantity'])} may be what was ordered, not what is still "
                f"open. If {quoted(header)} has the units that are open, add "
                f"{column_option('quantity', header)}; if those delivered, "
                f"{column_option('delivered_quantity', header)}; if neither, "
                f"{option('ignore', header)}."
            )


def _holds_numbers(cells: pd.Series) -> bool:
    return any(map(is_number, cells.drop_duplicates().head(_SAMPLE_ROWS).tolist()))


def _convert_units(rows: pd.DataFrame, records: Records, log: ImportLog) -> None:
    header = records.headers["quantity"]
    if "units_per_order_unit" in rows and "base" not in header.lower():
        sizes = rows["units_per_order_unit"].where(rows["units_per_order_unit"] > 0, 1)
        if (sizes != 1).any():
            rows["quantity"] *= sizes
            by = quoted(records.headers["units_per_order_unit"])
            log.note(f"Quantities were multiplied by {by}, to be in the items' own units.")


def _due_dates(rows: pd.DataFrame, records: Records, options: ReadOptions, log: ImportLog) -> None:
    for column in rows.select_dtypes("datetime").columns:
        unset = rows[column].isin(NO_DATES)
        for day in rows[column][unset].unique():
            log.note(f"In {records.headers[column]}, {day.date()} counted as empty.")
        rows[column] = rows[column].mask(unset)
    if "due_on" not in rows:
        log.warn("No column says when the orders are due. If one does, add --column due_on=HEADER.")
        return
    header = quoted(records.headers["due_on"])
    if "otherwise_due_on" in rows:
        if count := int((rows["due_on"].isna() & rows["otherwise_due_on"].notna()).sum()):
            other = quoted(records.headers["otherwise_due_on"])
            log.note(f"{other} holds for {counted(count, 'row')} with no {header}.")
        rows["due_on"] = rows["due_on"].fillna(rows["otherwise_due_on"])
    if simplified(header) in PLACED.split() and "due_on" not in options.columns:
        log.warn(
            f"{header} was taken as the day on which each order is due. If another column says "
            "so, add --column due_on=HEADER."
        )
