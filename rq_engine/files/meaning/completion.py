"""Fills in what an absent column or a placeholder stands for."""

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS, field_named
from rq_engine.files.meaning.rules import LAST_YEAR
from rq_engine.files.meaning.spans import widen_to_periods
from rq_engine.files.options import ImportLog, ReadOptions
from rq_engine.files.records import Records
from rq_engine.files.values.aliases import ranks, simplified

_NO_END = pd.Timestamp(LAST_YEAR, 12, 31)
# What databases and spreadsheets store in a date column that cannot be empty.
_NO_RECEIPT = ("0001-01-01", "1753-01-01", "1899-12-30", "1899-12-31", "1900-01-01", "9999-12-31")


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
        widen_to_periods(rows, records, log, is_table=is_table)
    if name == "exclusions":
        _complete_exclusions(rows, records, log)


def _complete_receipts(rows: pd.DataFrame, log: ImportLog) -> None:
    if "received_on" not in rows:
        log.warn("There is no received_on column, so every order counts as still open.")
        rows["received_on"] = pd.Series(index=rows.index, dtype="datetime64[s]")
    unset = rows["received_on"].isin(np.array(_NO_RECEIPT, "datetime64[s]"))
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
