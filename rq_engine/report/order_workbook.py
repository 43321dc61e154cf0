"""The order list as a file: flat for programs, or a workbook with a sheet for each supplier."""

import math
from pathlib import Path

import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.files.export import write_sheets, write_table
from rq_engine.files.sheets import Sheet
from rq_engine.report.orders import (
    MESSAGE_TITLES,
    SupplierOrder,
    buyer_messages,
    by_supplier,
    headline,
)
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
    "order_on": "Order on",
    "quantity_then": "Quantity then",
    "value_then": "Value then",
    "days_until_stockout": "Days left",
    "on_hand": "On hand",
    "on_order": "On order",
    "backordered": "Backordered",
    "arrives_on": "Arrives on",
    "reason": "Reason",
    "remarks": "Remarks",
}
MONEY = "#,##0.00"
_FORMATS = dict.fromkeys(("Value", "Value then", "Minimum", "At stake"), MONEY)
_FORMATS |= {"Unit cost": "#,##0.00##", "Days left": "#,##0.0"}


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
    if len(messages := buyer_messages(orders)):
        sheets.append(_messages(messages))
    if len(others := orders.issues.drop(messages.index)):
        sheets.append(issues_sheet(others))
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
    lines, later = order.lines, order.scheduled
    unused = [name for name in ("location", "remarks") if not lines[name].dropna().any()]
    totals = {} if math.isnan(order.value) else {"Value": order.value}
    if len(later):
        lines = lines.assign(quantity_then=later["quantity"], value_then=later["value"])
        totals["Value then"] = later["value"].sum()
    else:
        unused += ["order_on", "quantity_then", "value_then"]
    table = lines[[name for name in _HEADERS if name not in unused]].rename(columns=_HEADERS)
    notes = [f"{order.name}. {order.advice}."]
    return Sheet(order.name, table, _FORMATS, totals, notes)


def _messages(messages: pd.DataFrame) -> Sheet:
    headers = {"sku": "SKU", "location": "Location", "code": "What"}
    headers |= {"value_at_stake": "At stake", "message": "Why"}
    table = messages.assign(code=messages["code"].map(MESSAGE_TITLES))[list(headers)]
    return Sheet("Messages", table.rename(columns=headers), _FORMATS)


def issues_sheet(issues: pd.DataFrame) -> Sheet:
    issues = issues.sort_values(["severity", "code"], kind="stable")
    outcome = issues["severity"].map({"error": "Not checked", "warning": "Warning"})
    columns = {"SKU": issues["sku"], "Location": issues["location"], "Outcome": outcome}
    return Sheet("To check", pd.DataFrame(columns | {"Why": issues["message"]}))
