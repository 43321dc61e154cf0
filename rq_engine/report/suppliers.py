"""The order list supplier by supplier, as the terminal, the workbook and the report show it."""

from dataclasses import dataclass

import pandas as pd

from rq_engine.common.formatting import counted, money
from rq_engine.replenishment.minimums import HALF_A_CENT
from rq_engine.warehouse.results.orders import OrderList

NO_SUPPLIER = "No supplier"


@dataclass(frozen=True)
class SupplierOrder:
    name: str
    lines: pd.DataFrame
    lines_to_order: int
    value: float
    """NaN if no line has a price."""
    minimum: float | None
    days_until_stockout: float
    """That of the supplier's most urgent item."""
    advice: str


def by_supplier(orders: OrderList) -> list[SupplierOrder]:
    """The most urgent first; those that should wait come last."""
    groups = orders.lines.groupby(orders.lines["supplier"].fillna(""), sort=False)
    return [_order(str(name) or NO_SUPPLIER, lines) for name, lines in groups]


def _order(name: str, lines: pd.DataFrame) -> SupplierOrder:
    value, minimum = float(lines["value"].sum(min_count=1)), lines["min_order_value"].iloc[0]
    to_order, unpriced = int((lines["quantity"] > 0).sum()), int(lines["value"].isna().sum())
    if not to_order:
        due = (lines["due_quantity"] * lines["unit_cost"]).sum()
        advice = f"Wait: only {money(due)} is due, of a minimum of {money(minimum)}"
    elif unpriced:
        advice = f"Order; the total lacks {counted(unpriced, 'line')} without a price"
    elif value < minimum - HALF_A_CENT:
        advice = f"Urgent, but {money(minimum - value)} short of the minimum of {money(minimum)}"
    elif (lines["quantity"] > lines["due_quantity"]).any():
        advice = f"Order, topped up to reach the minimum of {money(minimum)}"
    else:
        advice = "Order"
    days = lines["days_until_stockout"].min()
    known_minimum = None if pd.isna(minimum) else minimum
    return SupplierOrder(name, lines, to_order, value, known_minimum, days, advice)


def headline(orders: OrderList) -> str:
    lines, checked = orders.to_order, f"Checked {counted(orders.items_checked, 'item')}"
    if lines.empty:
        text = f"{checked}: nothing to order."
    else:
        suppliers = counted(lines["supplier"].fillna("").nunique(), "supplier")
        worth = f", worth {money(orders.value)}" if lines["value"].notna().any() else ""
        text = f"{checked}: order {len(lines):,} from {suppliers}{worth}."
    if waiting := len(orders.lines) - len(lines):
        text += f" {counted(waiting, 'due item')} should wait for a supplier's minimum."
    if unchecked := len(unchecked_items(orders)):
        text += f" {counted(unchecked, 'item')} could not be checked."
    return text


def unchecked_items(orders: OrderList) -> pd.DataFrame:
    """The first issue of each item whose stock is missing or unusable."""
    return orders.issues[orders.issues["severity"] == "error"].drop_duplicates(["sku", "location"])
