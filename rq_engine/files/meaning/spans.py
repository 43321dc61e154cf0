"""How long a row of exclusions or forecasts lasts, when the file gives it one date only."""

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS
from rq_engine.files.options import ImportLog
from rq_engine.files.records import Records
from rq_engine.files.values.units import words_of

_ENOUGH_DATES = 3
"""In a long table, fewer dates may be a week apart by chance."""


def lend_ends(records: Records) -> bool:
    """Copy starts_on to a missing ends_on, where 2025-03 reads as 31 March. True if it did."""
    end = INPUTS[records.name].file_columns.get("ends_on")
    if not (end and end.is_expected) or "ends_on" in records.cells:
        return False
    records.cells["ends_on"] = records.cells["starts_on"]
    records.headers["ends_on"] = records.headers["starts_on"]
    return True


def widen_to_periods(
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
