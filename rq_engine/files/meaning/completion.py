"""Fills in what an absent column or a placeholder stands for."""

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS, field_named
from rq_engine.files.meaning.rules import LAST_YEAR
from rq_engine.files.options import ImportLog, ReadOptions
from rq_engine.files.records import Records
from rq_engine.files.values.aliases import ranks, simplified
from rq_engine.files.values.units import words_of

_ENOUGH_DATES = 3
"""In a long table, fewer dates may be a week apart by chance."""
_NO_END = pd.Timestamp(LAST_YEAR, 12, 31)
# What databases and spreadsheets store in a date column that cannot be empty.
NO_DATES = np.array(
    ["0001-01-01", "1753-01-01", "1899-12-30", "1899-12-31", "1900-01-01", "9999-12-31"],
    "datetime64[s]",
)


def complete(
    rows: pd.DataFrame, records: Records, options: ReadOptions, log: ImportLog, *, has_ends: bool
) -> None:
    """Complete `rows` in place, and cut their timestamps down to days."""
    name, location = records.name, (options.location or "").strip()
    rows["location"] = rows["location"].fillna(location) if "location" in rows else location
    if period := INPUTS[name].period:
        seconds = (rows[period] - rows[period].dt.normalize()).dt.total_seconds()
        if seconds.any():
            rows["second_of_day"] = seconds.astype("Int64")
    if name == "lead_times":
        _complete_receipts(rows, log)
    elif name == "forecasts" and "sku" in rows and "category" in rows:
        # Beside an item, a category only describes it.
        rows["category"] = rows["category"].mask(rows["sku"].notna())
    for column in rows.select_dtypes("datetime").columns:
        rows[column] = rows[column].dt.normalize()
        if field_named(column).is_last_day:
            # Many systems write 9999-12-31 for "no end".
            rows.loc[rows[column] > _NO_END, column] = _NO_END
    if not has_ends:
        has_sales = any(simplified(header) in ranks("quantity") for header in records.ignored)
        is_table = name == "forecasts" or "in_stock" in rows or (has_sales and bool(options.where))
        _widen_to_periods(rows, records, log, is_table=is_table)
    if name == "exclusions":
        _complete_exclusions(rows, records, log)


def _complete_receipts(rows: pd.DataFrame, log: ImportLog) -> None:
    if "received_on" not in rows:
        log.warn("There is no received_on column, so every order counts as still open.")
        rows["received_on"] = pd.Series(index=rows.index, dtype="datetime64[s]")
    unset = rows["received_on"].isin(NO_DATES)
    for day in rows["received_on"][unset].unique():
        log.note(f"A receipt on {day.date()} counted as none: the order is still open.")
    rows["received_on"] = rows["received_on"].mask(unset)


def _complete_exclusions(rows: pd.DataFrame, records: Records, log: ImportLog) -> None:
    if "sku" not in rows or rows["sku"].isna().any():
        log.warn("Rows without a sku exclude their days for every item.")
    if "in_stock" in rows and "reason" not in records.constants:
        log.note("Rows that are not in stock became exclusions, with the reason stock-out.")
        rows["reason"] = "stock-out"
        in_stock = rows["in_stock"].dropna()
        if records.layout != "long" and (in_stock.all() or 2 * in_stock.sum() < len(in_stock)):
            log.warn(
                "The table was read as saying when items were in stock. If it marks the days to "
                "exclude instead, name their reason, as in --column reason=promotion."
            )


def lend_ends(records: Records) -> bool:
    """Copy starts_on to a missing ends_on, where 2025-03 reads as 31 March. True if it did."""
    end = INPUTS[records.name].file_columns.get("ends_on")
    if not (end and end.is_expected) or "ends_on" in records.cells:
        return False
    records.cells["ends_on"] = records.cells["starts_on"]
    records.headers["ends_on"] = records.headers["starts_on"]
    return True


def _widen_to_periods(
    rows: pd.DataFrame, records: Records, log: ImportLog, *, is_table: bool
) -> None:
    """Make each row last its week or month, if the file `is_table` of all periods.

    A mere list of days, such as closed Sundays, is not.
    """
    starts = rows["starts_on"]
    if (rows["ends_on"] > starts).any():
        log.note("Each row lasts the whole week or month that it names.")
        return
    header = words_of(records.headers["starts_on"])
    days = pd.DatetimeIndex(starts.dropna().unique()).sort_values()
    is_enough = len(days) >= (_ENOUGH_DATES if records.layout == "long" else 2)
    gaps = np.diff(days).astype("timedelta64[D]").astype(int)
    is_weekly = not (gaps % 7).any() and ("week" in header or (is_enough and gaps.min() == 7))
    is_monthly = "month" in header or is_enough
    if is_table and is_weekly:
        period, length = "week", pd.Timedelta(days=6)
        if "ending" in header:
            rows["starts_on"] = starts - length
        else:
            rows["ends_on"] = starts + length
    elif is_table and is_monthly and (days.is_month_start.all() or days.is_month_end.all()):
        period, months = "month", starts.dt.to_period("M")
        rows["starts_on"] = months.dt.start_time.astype(starts.dtype)
        rows["ends_on"] = months.dt.end_time.dt.normalize().astype(starts.dtype)
    else:
        log.note("Each row lasts one day.")
        return
    log.note(f"The dates are a {period} apart, so each row lasts its whole {period}.")
