"""The order list as a file: flat for programs, or a workbook with a sheet for each supplier."""

import math
from pathlib import Path

import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.files.export import write_sheets, write_table
from rq_engine.files.sheets import Sheet
from rq_engine.report.orders import SupplierOrder, by_supplier, headline
from rq_engine.warehouse.results.orders import OrderList

# Beyond this, spreadsheets open slowly and nobody finds a tab.
MAX_SUPPLIER_SHEETS = 1_000

_HEADERS = {
    "sku": "SKU",
    "location": "Location",
    "description": "Description",
    "quantity": "Quantity",
    "packs": "Packs",
    "unit_cost": "Unit cost",
    "value": "Value",
    "days_until_stockout": "Days left",
    "on_hand": "On hand",
    "on_order": "On order",
    "backordered": "Backordered",
    "reason": "Reason",
    "remarks": "Remarks",
}
_MONEY = "#,##0.00"
_FORMATS = {"Value": _MONEY, "Minimum": _MONEY, "Unit cost": "#,##0.00##", "Days left": "#,##0.0"}


def export_orders(orders: OrderList, path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        write_table(orders.lines, path)
        return
    suppliers = by_supplier(orders)
    if len(suppliers) > MAX_SUPPLIER_SHEETS:
        raise RqError(
            f"{len(suppliers):,} suppliers are too many for a workbook, which gets at most "
            f"{MAX_SUPPLIER_SHEETS:,} sheets. Write a .csv file."
        )
    sheets = [_summary(orders, suppliers), *map(_supplier_sheet, suppliers)]
    if len(orders.issues):
        sheets.append(_issues(orders.issues))
    write_sheets(sheets, path)


def _summary(orders: OrderList, suppliers: list[SupplierOrder]) -> Sheet:
    rows = [
        (s.name, s.lines_to_order, s.value, s.minimum, s.days_until_stockout, s.advice)
        for s in suppliers
    ]
    headers = ["Supplier", "Lines", "Value", "Minimum", "Days left", "Advice"]
    notes = [headline(orders), f"Proposed on {orders.proposed_at:%Y-%m-%d at %H:%M} UTC."]
    totals = {"Lines": len(orders.to_order), "Value": orders.value}
    return Sheet("Summary", pd.DataFrame(rows, columns=headers), _FORMATS, totals, notes)


def _supplier_sheet(order: SupplierOrder) -> Sheet:
    unused = [name for name in ("location", "remarks") if not order.lines[name].dropna().any()]
    table = order.lines[[name for name in _HEADERS if name not in unused]].rename(columns=_HEADERS)
    notes = [f"{order.name}. {order.advice}."]
    totals = {} if math.isnan(order.value) else {"Value": order.value}
    return Sheet(order.name, table, _FORMATS, totals, notes)


def _issues(issues: pd.DataFrame) -> Sheet:
    issues = issues.sort_values(["severity", "code"], kind="stable")
    outcome = issues["severity"].map({"error": "Not checked", "warning": "Warning"})
    columns = {"SKU": issues["sku"], "Location": issues["location"], "Outcome": outcome}
    return Sheet("To check", pd.DataFrame(columns | {"Why": issues["message"]}))
