"""Reads and validates what an order depends on: policies, stock, prices and minimums."""

from collections import defaultdict
from dataclasses import dataclass, fields, replace

import pandas as pd
from sqlalchemy import Connection, select

from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue, skipped_keys
from rq_engine.replenishment.item import Item
from rq_engine.settings import Settings
from rq_engine.validation.purchasing import usable_prices, usable_stock, usable_suppliers
from rq_engine.warehouse.bulk import read_frame
from rq_engine.warehouse.reading.extract import rows_of
from rq_engine.warehouse.reading.relations import Relation
from rq_engine.warehouse.results.summaries import view
from rq_engine.warehouse.schema.tables import policies

_KEY = ["sku", "location"]
_FIELDS = [each.name for each in fields(Item)]
_ZERO_IF_EMPTY = [each.name for each in fields(Item) if each.default == 0]
_NO_STOCK = "It has no stock row, and missing is not zero. Add one, with 0 if there is none."
_NO_POLICY = "It has stock but no policy. Check sku and location; `rq-engine explain` says why."


@dataclass(frozen=True)
class Stocktake:
    items: list[Item]
    """Those that have both a policy and a usable stock row."""
    issues: list[Issue]
    policy_run_id: int


def read_policies(connection: Connection) -> pd.DataFrame:
    """The policies to use, with pins applied and R and Q not rounded."""
    used = view(connection, "recommended_policies")
    exact = {name: f"{name}_exact" for name in ("reorder_point", "order_quantity")}
    columns = [used.c[exact.get(name, name)].label(name) for name in _FIELDS if name in used.c]
    frame = read_frame(connection, select(*columns, used.c.computed_at, used.c.run_id))
    if frame.empty:
        raise RqError("No policies yet. Run `rq-engine refresh`.")
    own = policies.c
    rate = own.forecast_demand_per_day.label("demand_per_day")
    demand = select(own.sku, own.location, rate, own.demand_std_per_day).where(own.is_recommended)
    frame = frame.merge(read_frame(connection, demand), on=_KEY)
    return frame.assign(computed_on=pd.to_datetime(frame["computed_at"], utc=True).dt.date)


def take_stock(published: pd.DataFrame, rows: pd.DataFrame, settings: Settings) -> Stocktake:
    """Join the `published` policies with the `rows` of the stock input."""
    run_id = int(published["run_id"].max())
    if rows.empty:
        message = (
            "No stock is known, so no item was checked. Load it with `rq-engine import stock "
            "FILE`, or point [inputs.stock] in the settings at your own table."
        )
        return Stocktake([], [Issue("warning", "no_stock", message)], run_id)
    stock, issues = usable_stock(rows, settings)
    planned, counted = _keys(published), _keys(stock)
    missing = planned - counted - skipped_keys(issues)
    issues += [Issue("error", "no_stock", _NO_STOCK, key) for key in sorted(missing)]
    figures = stock[["on_hand", "on_order", "backordered"]].fillna(0)
    unplanned = _keys(stock[figures.any(axis=1)]) - planned
    issues += [Issue("warning", "no_policy", _NO_POLICY, key) for key in sorted(unplanned)]
    both = published.merge(stock.assign(counted_on=stock["counted_on"].dt.date), on=_KEY)
    return Stocktake(_items(both), issues, run_id)


def _keys(frame: pd.DataFrame) -> set[Key]:
    return set(zip(frame["sku"].tolist(), frame["location"].tolist(), strict=True))


def _items(frame: pd.DataFrame) -> list[Item]:
    names = [name for name in _FIELDS if name in frame]
    columns = [
        frame[name].astype(object).where(frame[name].notna(), 0 if name in _ZERO_IF_EMPTY else None)
        for name in names
    ]
    rows = zip(*(column.tolist() for column in columns), strict=True)
    return [Item(**dict(zip(names, row, strict=True))) for row in rows]


def add_prices(items: list[Item], prices: Relation) -> list[Issue]:
    """Give each item the breaks of its location, or else those for every location."""
    rows, issues = usable_prices(rows_of(prices, None).dropna(subset="sku"))
    breaks: defaultdict[Key, set[tuple[float, float]]] = defaultdict(set)
    columns = (rows[name].tolist() for name in (*_KEY, "min_quantity", "unit_cost"))
    for sku, location, least, price in zip(*columns, strict=True):
        breaks[sku, location].add((least, price))
    about: defaultdict[Key | None, list[Issue]] = defaultdict(list)
    for issue in issues:
        about[issue.key].append(issue)
    for item in items:
        if own := breaks.get(item.key) or breaks.get((item.sku, "")):
            item.price_breaks = tuple(sorted(own))
        if item.location and item.key not in breaks:
            issues += [replace(issue, key=item.key) for issue in about.get((item.sku, ""), ())]
    return issues


def read_minimums(suppliers: Relation) -> tuple[dict[str, float], list[Issue]]:
    rows, issues = usable_suppliers(rows_of(suppliers, None).dropna(subset="supplier"))
    rows = rows[rows["min_order_value"] > 0]
    return dict(zip(rows["supplier"], rows["min_order_value"], strict=True)), issues
