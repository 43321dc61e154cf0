"""Reads policies, stock, prices and minimums, and turns them into today's orders."""

import math
from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any

import pandas as pd

from rq_engine.common.errors import some
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue, skipped_keys
from rq_engine.domain.prices import PriceList
from rq_engine.replenishment.item import DECIMALS, ItemStock
from rq_engine.replenishment.lines import Line, cautions, exception_messages
from rq_engine.replenishment.proposing import propose
from rq_engine.replenishment.stock_value import StockValue, value_of
from rq_engine.settings import Settings
from rq_engine.validation.validate import check_own_expectations, usable_rows, usable_stock
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.runs import issue_frame
from rq_engine.warehouse.reading.extract import rows_of
from rq_engine.warehouse.reading.mapping import find_relations
from rq_engine.warehouse.results import orders
from rq_engine.warehouse.schema.migrate import require_current
from rq_engine.warehouse.schema.name_collisions import colliding_names

_KEY = ["sku", "location"]
_COPIED = [name for name in orders.LINE_COLUMNS if hasattr(ItemStock, name) and name != "value"]
_NO_STOCK_AT_ALL = (
    "No stock is known, so no item was checked. Load it with `rq-engine import stock FILE`, or "
    "point [inputs.stock] in the settings at your own table."
)
_NO_STOCK = "It has no stock row, and missing is not zero. Add one, with 0 if there is none."
_NO_POLICY = "It has stock but no policy. Check sku and location; `rq-engine explain` says why."


def make_orders(settings: Settings) -> orders.OrderList:
    """Today's orders, from the published policies and the stock. Nothing is written."""
    warehouse, today = open_warehouse(settings), settings.today()
    require_current(warehouse)
    check_own_expectations(settings)
    with warehouse.read() as connection:
        policies = orders.policies_in_force(connection, ItemStock._fields, today)
        issues = list(_name_collisions(colliding_names(connection), settings))
    relations = find_relations(settings)
    stocked, stock_issues = _join_stock(policies, rows_of(relations["stock"], None), settings)
    minimums, minimum_issues = _minimums(rows_of(relations["suppliers"], None), policies)
    breaks, price_issues = _price_breaks(rows_of(relations["prices"], None), stocked)
    items = _items(stocked.assign(price_breaks=breaks))
    issues += stock_issues + price_issues + minimum_issues
    for item in items:
        for code, message in exception_messages(item, today, settings.max_count_age_days):
            issues.append(Issue("warning", code, message, item.key))

    remarks: defaultdict[Key | None, list[str]] = defaultdict(list)
    for issue in issues:
        remarks[issue.key].append(issue.message)
    rows = [
        _row(line, remarks[line.item.key])
        | {"min_order_value": minimums.get(line.item.supplier or ""), "proposed_on": today}
        for line in propose(items, minimums)
    ]
    return orders.OrderList(
        orders.by_urgency(pd.DataFrame(rows, columns=orders.LINE_COLUMNS)),
        issue_frame(issues),
        datetime.now(UTC),
        int(policies["run_id"].max()),
        len(items),
    )


def stock_value(settings: Settings) -> StockValue | None:
    """What today's stock is worth beside the published policies; None if no stock is known."""
    rows = rows_of(find_relations(settings)["stock"], None)
    if rows.empty:
        return None
    with open_warehouse(settings).read() as connection:
        policies = orders.policies_in_force(connection, ItemStock._fields, settings.today())
    stocked, _ = _join_stock(policies, rows, settings)
    return value_of(_items(stocked))


def _name_collisions(users_tables: set[str], settings: Settings) -> Iterator[Issue]:
    """A warning for each table that orders need and whose name a table of the user's has."""
    for table in sorted(users_tables & {table.name for table in orders.TABLES}):
        message = (
            f"The table {table} is not rq-engine's, so it is not written. Export the orders with "
            "--output, or give rq-engine a schema of its own."
        )
        yield Issue("warning", f"own_{table}", message)
    for name, table in (("prices", "price_breaks"), ("suppliers", "suppliers")):
        if table in users_tables and name not in settings.inputs:
            message = f"The table {table} is not rq-engine's. To use it, add [inputs.{name}]."
            yield Issue("warning", f"own_{table}", message)


def _join_stock(
    policies: pd.DataFrame, rows: pd.DataFrame, settings: Settings
) -> tuple[pd.DataFrame, list[Issue]]:
    """The items that have both a policy and a usable stock row, and issues for the others."""
    if rows.empty:
        return policies.head(0), [Issue("warning", "no_stock", _NO_STOCK_AT_ALL)]
    stock, issues = usable_stock(rows, settings)
    planned = set(_keys(policies))
    missing = planned - set(_keys(stock)) - skipped_keys(issues)
    issues += [Issue("error", "no_stock", _NO_STOCK, key) for key in sorted(missing)]
    figures = stock[["on_hand", "on_order", "backordered"]].fillna(0)
    unplanned = set(_keys(stock[figures.any(axis=1)])) - planned
    issues += [Issue("warning", "no_policy", _NO_POLICY, key) for key in sorted(unplanned)]
    return policies.merge(stock.assign(counted_on=stock["counted_on"].dt.date), on=_KEY), issues


def _price_breaks(rows: pd.DataFrame, items: pd.DataFrame) -> tuple[list[Any], list[Issue]]:
    """The breaks of each key. A bad row is reported for itself and for each item that it prices."""
    rows, issues = usable_rows("prices", rows.dropna(subset="sku"))
    columns = rows[[*_KEY, "min_quantity", "unit_cost"]]
    prices = PriceList(columns.itertuples(index=False, name=None), issues)
    found = list(map(prices.of, _keys(items), items["unit_cost"].astype(float).fillna(0).tolist()))
    issues += [issue for _, own in found for issue in own]
    return [breaks for breaks, _ in found], list(dict.fromkeys(issues))


def _minimums(rows: pd.DataFrame, policies: pd.DataFrame) -> tuple[dict[str, float], list[Issue]]:
    rows, issues = usable_rows("suppliers", rows.dropna(subset="supplier"))
    rows = rows[rows["min_order_value"] > 0]
    if unknown := sorted(set(rows["supplier"]) - set(policies["supplier"].dropna())):
        message = f"No policy names the supplier {some(unknown)}. Check the spelling in suppliers."
        issues.append(Issue("warning", "unmatched_suppliers", message))
    return dict(zip(rows["supplier"], rows["min_order_value"], strict=True)), issues


def _keys(frame: pd.DataFrame) -> list[Key]:
    return list(zip(frame["sku"].tolist(), frame["location"].tolist(), strict=True))


def _items(frame: pd.DataFrame) -> list[ItemStock]:
    """An empty cell or a missing column gives the field's default."""
    columns = []
    for name, values in frame.reindex(columns=ItemStock._fields).items():
        default = ItemStock._field_defaults.get(str(name))
        cells = zip(values.tolist(), values.isna().tolist(), strict=True)
        columns.append([default if is_empty else value for value, is_empty in cells])
    return list(map(ItemStock._make, zip(*columns, strict=True)))


def _row(line: Line, remarks: list[str]) -> dict[str, Any]:
    item, due = line.item, line.item.due_quantity()
    days, value = item.days_to_sell(item.position), item.value(line.quantity)
    return {name: getattr(item, name) for name in _COPIED} | {
        "action": line.action,
        "quantity": line.quantity,
        "packs": round(line.quantity / item.pack_size, DECIMALS) if item.pack_size else None,
        "unit_cost": item.price(line.quantity or due),
        "value": value and round(value, DECIMALS),
        "days_until_stockout": days if math.isfinite(days) else None,
        "reason": line.reason,
        "remarks": " ".join([*remarks, *cautions(line)]) or None,
        "due_quantity": due,
    }
