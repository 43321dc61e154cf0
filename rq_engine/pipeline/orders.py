"""Turns today's stock into the list of what to order, and of what to chase."""

import math
from collections import defaultdict
from datetime import UTC, date, datetime, timedelta
from typing import Any

import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.pipeline.stock import counted_stock, take_stock
from rq_engine.replenishment.item import DECIMALS, ItemStock
from rq_engine.replenishment.lines import Line, cautions
from rq_engine.replenishment.messages import Message, messages
from rq_engine.replenishment.proposing import propose
from rq_engine.replenishment.stock_value import StockValue, value_of
from rq_engine.settings import Settings
from rq_engine.warehouse.publishing.runs import issue_frame
from rq_engine.warehouse.results import orders

_COPIED = [name for name in orders.LINE_COLUMNS if hasattr(ItemStock, name) and name != "value"]


def make_orders(settings: Settings, today: date | None = None) -> orders.OrderList:
    """From the published policies and the stock. Nothing is written."""
    today = today or settings.today()
    found = take_stock(settings, today)
    proposal = propose(found.items, found.minimums, today)
    remarks: defaultdict[Key | None, list[str]] = defaultdict(list)
    for issue in found.issues:
        remarks[issue.key].append(issue.message)
    rows = [
        _row(line, remarks[line.item.key], today, proposal.arrivals[line.item.key])
        | {"min_order_value": found.minimums.get(line.item.supplier or "")}
        for line in proposal.lines
    ]
    ranked = sorted(
        messages(found.items, proposal, found.minimums, today),
        key=lambda each: (-(each.value_at_stake or 0), each.issue.key, each.issue.code),
    )
    ranked += [Message(issue, None) for issue in found.issues]
    stakes = pd.Series([each.value_at_stake for each in ranked], dtype=float)
    return orders.OrderList(
        orders.by_urgency(pd.DataFrame(rows, columns=orders.LINE_COLUMNS)),
        issue_frame(each.issue for each in ranked).assign(value_at_stake=stakes),
        datetime.now(UTC),
        found.policy_run_id,
        len(found.items),
    )


def stock_value(settings: Settings) -> StockValue | None:
    """What today's stock is worth beside the published policies; None if no stock is known."""
    return value_of(counted_stock(settings))


def _row(line: Line, remarks: list[str], today: date, arrival: int) -> dict[str, Any]:
    item = line.item
    days, value = item.days_to_sell(item.position), item.value(line.quantity)
    return {name: getattr(item, name) for name in _COPIED} | {
        "action": line.action,
        "quantity": line.quantity,
        "packs": round(line.quantity / item.pack_size, DECIMALS) if item.pack_size else None,
        "unit_cost": item.price(line.size),
        "value": value and round(value, DECIMALS),
        "days_until_stockout": days if math.isfinite(days) else None,
        "reason": line.reason,
        "remarks": " ".join([*remarks, *cautions(line)]) or None,
        "due_quantity": line.due_quantity,
        "proposed_on": today,
        "order_on": None if line.day is None else today + timedelta(line.day),
        "arrives_on": None if line.day is None else today + timedelta(arrival),
    }
