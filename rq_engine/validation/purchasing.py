"""The rows of today's stock, of price breaks and of suppliers that can be relied on."""

import pandas as pd

from rq_engine.domain.issues import BadDataError, Issue, skipped_keys
from rq_engine.settings import Settings
from rq_engine.validation.validate import usable_rows, validate

_KEY = ["sku", "location"]


def usable_stock(rows: pd.DataFrame, settings: Settings) -> tuple[pd.DataFrame, list[Issue]]:
    """The rows to rely on, and what is wrong. Raises if one of the user's expectations says so."""
    unnamed = rows["sku"].isna()
    rows = rows[~unnamed]
    helpers = {
        "rows_for_item": rows.groupby(_KEY)["sku"].transform("size"),
        "days_ahead": (rows["counted_on"] - pd.Timestamp(settings.today())).dt.days,
    }
    checks, issues = validate("stock", rows.assign(**helpers), settings)
    for check in (each for each in checks if not each.success):
        message = f"The expectation {check.expectation} fails on the stock."
        if check.on_failure == "fail":
            way_out = "Correct the stock, or that expectation in the settings."
            raise BadDataError(f"{message} {way_out}", "failed_expectation")
        if not check.rows_failed:
            issues.append(Issue("warning", "failed_expectation", message))
    if unnamed.any():
        issues.append(Issue("warning", "missing_sku", "Stock rows that have no sku are left out."))
    return rows[~pd.MultiIndex.from_frame(rows[_KEY]).isin(skipped_keys(issues))], issues


def usable_prices(rows: pd.DataFrame) -> tuple[pd.DataFrame, list[Issue]]:
    return usable_rows("prices", rows)


def usable_suppliers(rows: pd.DataFrame) -> tuple[pd.DataFrame, list[Issue]]:
    return usable_rows("suppliers", rows)
