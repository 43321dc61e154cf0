"""The order list and today's stock in words and tables, for the terminal, Prefect and report."""

from dataclasses import dataclass
from datetime import date
from typing import Any
from zoneinfo import ZoneInfo

import pandas as pd

from rq_engine.common.errors import RqError, some
from rq_engine.common.formatting import counted, is_missing, money
from rq_engine.domain.inputs import label
from rq_engine.pipeline.stock import counted_stock
from rq_engine.replenishment.lines import amount
from rq_engine.replenishment.minimums import HALF_A_CENT
from rq_engine.replenishment.stock_value import StockValue, value_of
from rq_engine.report.summary import TextTable
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.results.orders import OrderList, stored_orders
from rq_engine.warehouse.results.summaries import newest_policy_run

# Together these keep the section below about 300 kB.
MAX_SUPPLIERS_SHOWN = 100
MAX_LINES_SHOWN = 500
MAX_MESSAGES_SHOWN = 100

NO_SUPPLIER = "No supplier"
MESSAGE_TITLES = {"late_order": "Chase", "runs_out": "Runs out", "could_defer": "Could defer"}
"""The issues that ask a buyer to act. The others ask for a look at the data."""

_ITEMS_NAMED = 10
_KINDS = {
    "no_stock": "no stock row, so no proposal (missing is not zero)",
    "no_policy": "stock but no policy",
    "negative_stock": "negative stock",
    "old_count": "an old count",
    "stale_policy": "a stale policy",
    "needs_review": "a policy for review",
}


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
    scheduled: pd.DataFrame
    """Its `scheduled_lines`."""


def by_supplier(orders: OrderList) -> list[SupplierOrder]:
    """The most urgent first; those that should wait come last."""
    groups = orders.lines.groupby(orders.lines["supplier"].fillna(""), sort=False)
    return [_order(str(name) or NO_SUPPLIER, lines) for name, lines in groups]


def scheduled_lines(lines: pd.DataFrame) -> pd.DataFrame:
    """The lines that wait for a supplier's order day, with the quantity and value of that day."""
    later = lines[(lines["action"] == "wait") & lines["order_on"].notna()]
    due = later["due_quantity"]
    return later.assign(quantity=due, value=due * later["unit_cost"])


def _outlook(scheduled: pd.DataFrame) -> str:
    """'3 lines worth 600.00 on Thu 2026-01-08'."""
    value, dates = scheduled["value"].sum(min_count=1), scheduled["order_on"]
    worth = "" if pd.isna(value) else f" worth {money(value)}"
    when = "on" if dates.nunique() == 1 else "from"
    return f"{counted(len(scheduled), 'line')}{worth} {when} {day(dates.min())}"


def _order(name: str, lines: pd.DataFrame) -> SupplierOrder:
    value, minimum = float(lines["value"].sum(min_count=1)), lines["min_order_value"].iloc[0]
    to_order, later = int((lines["quantity"] > 0).sum()), scheduled_lines(lines)
    if len(later) == len(lines):
        advice = f"Wait for its order day: {_outlook(later)}"
    else:
        advice = _advice(lines.drop(later.index), minimum)
        advice += f"; then {_outlook(later)}" if len(later) else ""
    days = lines["days_until_stockout"].min()
    known_minimum = None if pd.isna(minimum) else minimum
    return SupplierOrder(name, lines, to_order, value, known_minimum, days, advice, later)


def _advice(lines: pd.DataFrame, minimum: float) -> str:
    """What to do with a supplier's lines that are due today."""
    if not lines["quantity"].any():
        due = (lines["due_quantity"] * lines["unit_cost"]).sum()
        return f"Wait: only {money(due)} is due, of a minimum of {money(minimum)}"
    if unpriced := int(lines["value"].isna().sum()):
        return f"Order; the total lacks {counted(unpriced, 'line')} without a price"
    if (value := lines["value"].sum()) < minimum - HALF_A_CENT:
        return f"Urgent, but {money(minimum - value)} short of the minimum of {money(minimum)}"
    if (lines["quantity"] > lines["due_quantity"]).any():
        return f"Order, topped up to reach the minimum of {money(minimum)}"
    return "Order"


def headline(orders: OrderList) -> str:
    lines, checked = orders.to_order, f"Checked {counted(orders.items_checked, 'item')}"
    later = scheduled_lines(orders.lines)
    if lines.empty:
        text = f"{checked}: nothing to order{' today' if len(later) else ''}."
    else:
        suppliers = counted(lines["supplier"].fillna("").nunique(), "supplier")
        worth = f", worth {money(orders.value)}" if lines["value"].notna().any() else ""
        text = f"{checked}: order {len(lines):,} from {suppliers}{worth}."
    if len(later):
        text += f" For suppliers' order days: {_outlook(later)}."
    if waiting := len(orders.lines) - len(lines) - len(later):
        text += f" {counted(waiting, 'due item')} should wait for a supplier's minimum."
    errors = orders.issues[orders.issues["severity"] == "error"]
    if unchecked := len(errors.drop_duplicates(["sku", "location"])):
        text += f" {counted(unchecked, 'item')} could not be checked."
    return text


def days(number: float) -> str:
    return "-" if is_missing(number) else f"{number:,.{int(number < 10)}f}"


def day(when: date) -> str:
    return "-" if pd.isna(when) else f"{when:%a %Y-%m-%d}"


def quantity(number: float) -> str:
    return "-" if is_missing(number) else amount(number)


def suppliers_table(suppliers: list[SupplierOrder]) -> TextTable:
    rows = [
        [s.name, s.advice, f"{s.lines_to_order:,}", money(s.value), days(s.days_until_stockout)]
        for s in suppliers
    ]
    return TextTable(["Supplier", "Advice", "Lines", "Value", "Days left"], rows, 2)


def excess_table(value: StockValue) -> TextTable:
    rows = [
        [label(e.item.key), amount(e.item.on_hand), amount(e.units), money(e.value)]
        for e in value.largest
    ]
    return TextTable(["Item", "On hand", "Above R + Q", "Value"], rows, 1)


def buyer_messages(orders: OrderList) -> pd.DataFrame:
    """What to chase, what runs out and what could come later, the most money first."""
    messages = orders.issues[orders.issues["code"].isin(MESSAGE_TITLES)]
    return messages.astype({"value_at_stake": float})


def messages_table(messages: pd.DataFrame) -> TextTable:
    columns = messages[["code", "sku", "location", "message", "value_at_stake"]]
    rows = [
        [MESSAGE_TITLES[code], label((sku, location)), message, money(value)]
        for code, sku, location, message, value in columns.itertuples(index=False)
    ]
    return TextTable(["What", "Item", "Why", "At stake"], rows, 3)


def issue_lines(found: pd.DataFrame) -> list[str]:
    """A line for each kind of issue but the buyer's messages. Unchecked items come first."""
    found = found[~found["code"].isin(MESSAGE_TITLES)]
    is_general = found["sku"].isna()
    lines = []
    for (severity, code), issues in found[~is_general].groupby(["severity", "code"]):
        names = list(dict.fromkeys(map(label, zip(issues["sku"], issues["location"], strict=True))))
        count, listed = counted(len(names), "item"), some(names, _ITEMS_NAMED)
        if code in _KINDS:
            lines.append(f"{count} with {_KINDS[str(code)]}: {listed}.")
        else:
            outcome = "not checked" if severity == "error" else "with a warning"
            first = f" {names[0]}:" if len(names) > 1 else ""
            lines.append(f"{count} {outcome}: {listed}.{first} {issues['message'].iloc[0]}")
    return lines + found["message"][is_general].tolist()[:_ITEMS_NAMED]


def line_cells(lines: pd.DataFrame) -> list[dict[str, str]]:
    """Rows of `order_proposals` as text. One that waits for its day shows that day's order."""
    later = scheduled_lines(lines).assign(packs=float("nan"))
    lines = pd.concat([lines.drop(later.index), later]).loc[lines.index]
    shown = dict.fromkeys(("quantity", "packs", "position", "reorder_point"), quantity)
    formats: dict[str, Any] = shown | {"unit_cost": money, "value": money}
    formats["days_until_stockout"] = days
    formats |= dict.fromkeys(("order_on", "arrives_on"), day)
    texts = ("sku", "location", "description", "action", "reason", "remarks")
    formats |= dict.fromkeys(texts, lambda text: "" if is_missing(text) else text)
    columns = (map(show, lines[name].tolist()) for name, show in formats.items())
    return [dict(zip(formats, row, strict=True)) for row in zip(*columns, strict=True)]


def orders_section(settings: Settings) -> dict[str, Any] | None:
    """What `orders.html` shows, or None if there is neither stock nor a list of orders."""
    with open_warehouse(settings).read() as connection:
        orders = stored_orders(connection)
        newest_run = newest_policy_run(connection)
    try:
        stock, failure = counted_stock(settings), None
    except RqError as error:
        stock, failure = [], str(error)
    if orders and not orders.items_checked and orders.issues["sku"].isna().all():
        orders = None
    if not (orders or stock or failure):
        return None
    section: dict[str, Any] = {"value": value_of(stock), "failure": failure, "list": None}
    section |= {"has_stock": bool(stock), "today": None}
    if orders:
        suppliers = by_supplier(orders)
        shown = suppliers[:MAX_SUPPLIERS_SHOWN]
        cut = _lines_for_each([len(each.lines) for each in shown])
        proposed_at = orders.proposed_at.astimezone(ZoneInfo(settings.timezone))
        messages = buyer_messages(orders)
        proposed_on = next(iter(orders.lines["proposed_on"]), proposed_at.date())
        if proposed_at.date() == settings.today():
            section["today"] = proposed_on  # The projection follows `orders --as-of`.
        section["list"] = {
            "headline": headline(orders),
            "proposed_at": proposed_at,
            "is_outdated": orders.policy_run_id != newest_run,
            "other_day": proposed_on != settings.today() and proposed_on,
            "messages": messages.head(MAX_MESSAGES_SHOWN).to_dict("records"),
            "more_messages": max(len(messages) - MAX_MESSAGES_SHOWN, 0),
            "suppliers": [(each, line_cells(each.lines.head(cut))) for each in shown],
            "more_suppliers": len(suppliers) - len(shown),
            "issues": issue_lines(orders.issues),
        }
    return section | {"amount": amount, "titles": MESSAGE_TITLES}


def _lines_for_each(sizes: list[int]) -> int:
    """The most lines that every supplier can show within the limit."""
    cuts = range(MAX_LINES_SHOWN, 0, -1)
    return next(cut for cut in cuts if sum(min(size, cut) for size in sizes) <= MAX_LINES_SHOWN)
