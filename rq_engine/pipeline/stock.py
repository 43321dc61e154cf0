"""Reads all that an order depends on: policies, stock, open orders, today's items and prices."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

import pandas as pd

from rq_engine.common.errors import RqError, some
from rq_engine.domain.inputs import INPUTS, Key
from rq_engine.domain.issues import Issue, skipped_keys
from rq_engine.history.demand_curve import DemandCurve
from rq_engine.pipeline.extract import keys_of, price_list
from rq_engine.pipeline.open_orders import DatedOrders
from rq_engine.pipeline.suppliers import read_suppliers
from rq_engine.policy.parameters import parameters_of, with_defaults
from rq_engine.replenishment.changes import as_of_today
from rq_engine.replenishment.item import ItemStock
from rq_engine.replenishment.lines import exception_messages
from rq_engine.settings import Settings
from rq_engine.validation.validate import check_own_expectations, usable_stock
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.reading.extract import rows_of
from rq_engine.warehouse.reading.mapping import find_relations
from rq_engine.warehouse.results import orders
from rq_engine.warehouse.schema.migrate import require_current
from rq_engine.warehouse.schema.name_collisions import colliding_names

_NO_STOCK_AT_ALL = (
    "No stock is known, so no item was checked. Load it with `rq-engine import stock FILE`, or "
    "point [inputs.stock] in the settings at your own table."
)
_NO_STOCK = "It has no stock row, and missing is not zero. Add one, with 0 if there is none."
_NO_POLICY = "It has stock but no policy. Check sku and location; `rq-engine explain` says why."
_OPTIONAL_INPUTS = ("prices", "suppliers", "supplier_closures", "open_orders", "customer_orders")
_ROWS_AT_ONCE = 5_000


@dataclass(frozen=True)
class Stocktake:
    items: list[ItemStock]
    """Those with both a policy and a usable stock row."""
    minimums: dict[str, float]
    issues: list[Issue]
    policy_run_id: int


def take_stock(settings: Settings, today: date) -> Stocktake:
    if not date(1900, 1, 1) <= today <= date(2200, 1, 1):
        raise RqError(f"as_of {today} must be a day from 1900 to 2200.")
    warehouse = open_warehouse(settings)
    require_current(warehouse)
    check_own_expectations(settings)
    with warehouse.read() as connection:
        policies = orders.policies_in_force(connection, ItemStock._fields, today)
        issues = list(_name_collisions(colliding_names(connection), settings))
    relations = find_relations(settings)
    stocked, faults = _join_stock(policies, rows_of(relations["stock"], None), settings)
    suppliers, prices = read_suppliers(relations), price_list(rows_of(relations["prices"], None))
    dated = DatedOrders(relations, set(keys_of(policies)), today, settings.max_overdue_days)
    issues += faults + suppliers.issues + prices.issues + dated.issues
    known, run_id = set(policies["supplier"].dropna()), int(policies["run_id"].max())
    del policies  # A large catalogue's take much memory.

    keys, items = keys_of(stocked), []
    listed = with_defaults(keys, rows_of(relations["items"], None), settings.defaults)
    parameters = zip(parameters_of(listed), listed["rows_for_item"].tolist(), strict=True)
    stated = zip(stocked["on_order"].tolist(), stocked["backordered"].tolist(), strict=True)
    stocked = _with_pins(stocked, rows_of(relations["overrides"], None))
    for item, (edited, rows), totals in zip(_items(stocked), parameters, stated, strict=True):
        item, change = as_of_today(item, edited) if rows == 1 else (item, None)
        breaks, bad_prices = prices.of(item.key, item.unit_cost, item.supplier, today)
        if breaks or item.supplier in suppliers.calendars:
            calendar = suppliers.calendars.get(item.supplier or "", item.calendar)
            item = item._replace(price_breaks=breaks, calendar=calendar)
        item, remarks = dated.added_to(item, *totals)
        remarks += exception_messages(item, today, settings.max_count_age_days)
        remarks += [("item_changed", change)] if change else []
        issues += bad_prices + [Issue("warning", *remark, item.key) for remark in remarks]
        items.append(item)
    known |= {item.supplier for item in items}
    if unknown := sorted({*suppliers.minimums, *suppliers.calendars} - known):
        message = f"No policy names the supplier {some(unknown)}. Check the spelling in suppliers."
        issues.append(Issue("warning", "unmatched_suppliers", message))
    return Stocktake(items, suppliers.minimums, list(dict.fromkeys(issues)), run_id)


def counted_stock(settings: Settings) -> list[ItemStock]:
    """The stock and the published policies alone, which is quicker."""
    rows = rows_of(find_relations(settings)["stock"], None)
    if rows.empty:
        return []
    with open_warehouse(settings).read() as connection:
        policies = orders.policies_in_force(connection, ItemStock._fields, settings.today())
    return list(_items(_join_stock(policies.assign(coming_demand=None), rows, settings)[0]))


def _name_collisions(users_tables: set[str], settings: Settings) -> Iterator[Issue]:
    """A warning for each table that orders need and whose name a table of the user's has."""
    for table in sorted(users_tables & {table.name for table in orders.TABLES}):
        message = (
            f"The table {table} is not rq-engine's, so it is not written. Export the orders with "
            "--output, or give rq-engine a schema of its own."
        )
        yield Issue("warning", f"own_{table}", message)
    for name in _OPTIONAL_INPUTS:
        if (table := INPUTS[name].table) in users_tables and name not in settings.inputs:
            message = f"The table {table} is not rq-engine's. To use it, add [inputs.{name}]."
            yield Issue("warning", f"own_{table}", message)


def _join_stock(
    policies: pd.DataFrame, rows: pd.DataFrame, settings: Settings
) -> tuple[pd.DataFrame, list[Issue]]:
    """The items that have both a policy and a usable stock row, and issues for the others."""
    stock, issues = rows, [Issue("warning", "no_stock", _NO_STOCK_AT_ALL)]
    if not rows.empty:
        stock, issues = usable_stock(rows, settings)
        planned = set(keys_of(policies))
        missing = planned - set(keys_of(stock)) - skipped_keys(issues)
        issues += [Issue("error", "no_stock", _NO_STOCK, key) for key in sorted(missing)]
        figures = stock[["on_hand", "on_order", "backordered"]].fillna(0)
        unplanned = set(keys_of(stock[figures.any(axis=1)])) - planned
        issues += [Issue("warning", "no_policy", _NO_POLICY, key) for key in sorted(unplanned)]
    stock = stock.assign(counted_on=stock["counted_on"].dt.date)
    return policies.merge(stock, on=["sku", "location"]), issues


def _with_pins(items: pd.DataFrame, overrides: pd.DataFrame) -> pd.DataFrame:
    """The view says that an item is pinned; its override says which of R and Q."""
    pinned: dict[str, set[Key]] = {}
    for name, column in (("point", "reorder_point"), ("quantity", "order_quantity")):
        pinned[f"has_pinned_{name}"] = set(keys_of(overrides.dropna(subset=column)))
    in_force = list(zip(keys_of(items), items["is_overridden"].tolist(), strict=True))
    return items.assign(
        **{
            name: [bool(on) and key in keys for key, on in in_force]
            for name, keys in pinned.items()
        }
    )


def _items(frame: pd.DataFrame) -> Iterator[ItemStock]:
    """An empty cell or a missing column gives the field's default."""
    for start in range(0, len(frame), _ROWS_AT_ONCE):
        rows = frame[start : start + _ROWS_AT_ONCE].reindex(columns=ItemStock._fields)
        columns: dict[str, list[Any]] = {}
        for name, values in rows.items():
            default = ItemStock._field_defaults.get(str(name))
            cells = zip(values.tolist(), values.isna().tolist(), strict=True)
            columns[str(name)] = [default if is_empty else value for value, is_empty in cells]
        curves = columns["coming_demand"]
        curves[:] = (text and DemandCurve.from_json(text) for text in curves)
        yield from map(ItemStock._make, zip(*columns.values(), strict=True))
