"""The projection as a file: flat for programs, or a workbook for reading."""

from pathlib import Path

import pandas as pd

from rq_engine.files.export import write_sheets, write_table
from rq_engine.files.sheets import EXCEL_MAX_ROWS, Sheet
from rq_engine.pipeline.projection import StockPlan
from rq_engine.report.order_workbook import MONEY, issues_sheet
from rq_engine.report.projection import CAVEAT, WEEK_HEADERS, headline, spending
from rq_engine.warehouse.publishing.runs import issue_frame

_KEY_HEADERS = {"sku": "SKU", "location": "Location"}
_UNITS = "#,##0.0"


def export_projection(plan: StockPlan, path: Path) -> list[str]:
    """Returns a warning if a sheet had to be left out."""
    if path.suffix.lower() != ".xlsx":
        write_table(plan.weeks, path)
        return []
    sheets, warnings = [_closing_stock(plan.weeks)], []
    if len(plan.weeks) < EXCEL_MAX_ROWS:
        table = plan.weeks.rename(columns=_KEY_HEADERS | WEEK_HEADERS)
        formats = dict.fromkeys(table.select_dtypes("number").columns, _UNITS)
        sheets.append(Sheet("Weeks", table, formats, is_for_reading=False))
    else:
        warnings.append(
            f"The sheet Weeks is left out, as its {len(plan.weeks):,} rows do not fit in a "
            "worksheet. A .csv file holds them all."
        )
    if plan.issues:
        sheets.append(issues_sheet(issue_frame(plan.issues)))
    write_sheets([_spending(plan, warnings), *sheets], path)
    return warnings


def _spending(plan: StockPlan, warnings: list[str]) -> Sheet:
    table = spending(plan)
    totals = {str(month): total for month, total in table.sum().items()}
    notes = [headline(plan), "Each order counts in the month in which it is placed.", CAVEAT]
    formats = dict.fromkeys(totals, MONEY)
    return Sheet("Spending", table.reset_index(names="Supplier"), formats, totals, notes + warnings)


def _closing_stock(weeks: pd.DataFrame) -> Sheet:
    """An item a row, so that any catalogue fits. In `weeks`, each item's rows are together."""
    starts = [f"{start:%Y-%m-%d}" for start in weeks["week_start"].unique()]
    keys = weeks[list(_KEY_HEADERS)].iloc[:: len(starts) or 1].rename(columns=_KEY_HEADERS)
    stock = weeks["closing_stock"].to_numpy().reshape(len(keys), len(starts))
    table = keys.join(pd.DataFrame(stock, keys.index, starts))
    notes = ["Stock at the end of the week from each day. Below zero, customers wait.", CAVEAT]
    formats = dict.fromkeys(starts, _UNITS)
    return Sheet("Closing stock", table, formats, notes=notes, is_for_reading=False)
