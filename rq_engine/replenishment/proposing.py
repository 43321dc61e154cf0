"""Makes the list of what to order."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

import pandas as pd

from rq_engine.common.errors import some
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.pipeline.orders import add_prices, read_minimums, read_policies, take_stock
from rq_engine.replenishment.item import DECIMALS, Item
from rq_engine.replenishment.lines import Line, cautions, doubts, due_line
from rq_engine.replenishment.minimums import meet_minimum
from rq_engine.settings import Settings
from rq_engine.validation.validate import check_own_expectations
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.reading.extract import rows_of
from rq_engine.warehouse.reading.mapping import find_relations
from rq_engine.warehouse.results.orders import ISSUE_COLUMNS, OrderList, by_urgency, taken_names
from rq_engine.warehouse.schema.ceded import ceded_names
from rq_engine.warehouse.schema.migrate import require_current
from rq_engine.warehouse.schema.tables import order_proposals

_COLUMNS = list(order_proposals.c.keys())
_COPIED = [name for name in _COLUMNS if hasattr(Item, name) and name != "value"]


def propose(items: Sequence[Item], minimums: Mapping[str, float]) -> list[Line]:
    """The lines of every supplier's order."""
    by_supplier: defaultdict[str, list[Item]] = defaultdict(list)
    for item in items:
        by_supplier[item.supplier or ""].append(item)
    lines = []
    for supplier, own in by_supplier.items():
        due = [line for item in own if (line := due_line(item))]
        lines += meet_minimum(due, own, minimums.get(supplier, 0))
    return lines


def make_orders(settings: Settings) -> OrderList:
    """Today's orders, from the published policies and the stock. Nothing is written."""
    warehouse, today = open_warehouse(settings), settings.today()
    require_current(warehouse)
    check_own_expectations(settings)
    with warehouse.read() as connection:
        published = read_policies(connection)
        issues = list(_names_in_use(taken_names(connection), ceded_names(connection), settings))
    relations = find_relations(settings)
    found = take_stock(published, rows_of(relations["stock"], None), settings)
    minimums, bad_minimums = read_minimums(relations["suppliers"])
    issues += found.issues + add_prices(found.items, relations["prices"]) + bad_minimums
    if unknown := sorted(minimums.keys() - set(published["supplier"].dropna())):
        message = f"No policy names the supplier {some(unknown)}. Check the spelling in suppliers."
        issues.append(Issue("warning", "unmatched_suppliers", message))
    for item in found.items:
        for code, message in doubts(item, today, settings.max_count_age_days):
            issues.append(Issue("warning", code, message, item.key))

    said: defaultdict[Key | None, list[str]] = defaultdict(list)
    for issue in issues:
        said[issue.key].append(issue.message)
    rows = [
        _row(line, said[line.item.key])
        | {"min_order_value": minimums.get(line.item.supplier or ""), "proposed_on": today}
        for line in propose(found.items, minimums)
    ]
    flat = [(i.severity, i.code, *(i.key or (None, None)), i.message) for i in issues]
    return OrderList(
        by_urgency(pd.DataFrame(rows, columns=_COLUMNS)),
        pd.DataFrame(flat, columns=ISSUE_COLUMNS, dtype=object),
        datetime.now(UTC),
        found.policy_run_id,
        len(found.items),
    )


def _names_in_use(outputs: list[str], ceded: set[str], settings: Settings) -> Iterator[Issue]:
    for table in outputs:
        message = (
            f"The table {table} is not rq-engine's, so it is not written. Export the orders with "
            "--output, or give rq-engine a schema of its own."
        )
        yield Issue("warning", f"own_{table}", message)
    for name, table in (("prices", "price_breaks"), ("suppliers", "suppliers")):
        if table in ceded and name not in settings.inputs:
            message = f"The table {table} is not rq-engine's. To use it, add [inputs.{name}]."
            yield Issue("warning", f"own_{table}", message)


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
