"""Reads open_orders and customer_orders, and gives each item its own."""

import math
from collections import defaultdict
from collections.abc import Mapping, Set
from datetime import date
from typing import Any

from rq_engine.common.errors import some
from rq_engine.domain.inputs import Key, label
from rq_engine.domain.issues import Issue
from rq_engine.pipeline.suppliers import records
from rq_engine.replenishment.item import FirmOrder, ItemStock, OpenOrder
from rq_engine.replenishment.lines import amount
from rq_engine.validation.validate import usable_rows
from rq_engine.warehouse.reading.extract import rows_of
from rq_engine.warehouse.reading.relations import Relation

Remark = tuple[str, str]
"""A code and a sentence."""


class DatedOrders:
    def __init__(
        self, relations: Mapping[str, Relation], known: Set[Key], today: date, overdue_days: int
    ) -> None:
        self._today, self._overdue_days, self.issues = today, overdue_days, list[Issue]()
        self._supply = self._read(relations["open_orders"], known)
        self._customers = self._read(relations["customer_orders"], known)
        self._to_send: defaultdict[Key, list[FirmOrder]] = defaultdict(list)
        for row in (row for rows in self._supply.values() for row in rows):
            if row.from_location and not row.shipped_on:
                self._to_send[row.sku, row.from_location].append(FirmOrder(row.quantity))

    def _read(self, relation: Relation, known: Set[Key]) -> dict[Key, list[Any]]:
        rows, issues = usable_rows(relation.name, rows_of(relation, None))
        found = defaultdict(list)
        for row in records(rows):
            found[row.sku, row.location].append(row)
        self.issues += issues
        if stray := sorted(found.keys() - known):
            message = (
                f"Rows of {relation.name} match no item with a policy: {some(map(label, stray))}. "
                "Check sku and location."
            )
            self.issues.append(Issue("warning", f"unmatched_{relation.name}", message))
        return dict(found)

    def added_to(
        self, item: ItemStock, on_order: float, backordered: float
    ) -> tuple[ItemStock, list[Remark]]:
        """Its rows replace the stock's totals, which are NaN where the stock gives none."""
        key, remarks = item.key, []
        if supply := self._supply.get(key):
            orders = [self._open_order(item, row) for row in supply if row.quantity]
            orders.sort(key=lambda order: (order.due or 0, order.order_id or "", order.quantity))
            item = item._replace(on_order=0, open_orders=tuple(orders))
            remarks += _differing("on_order", on_order, "open_orders", [o.quantity for o in orders])
        elif on_order < 0:
            item = item._replace(on_order=0)
            message = f"on_order is {amount(on_order)}, as after an over-delivery, and counts as 0."
            remarks.append(("negative_on_order", message))
        if customers := self._customers.get(key):
            firm = [FirmOrder(row.quantity, (row.due_on - self._today).days) for row in customers]
            item = item._replace(backordered=0, firm_orders=tuple(firm))
            # Some systems call all that is ordered backordered, and others only what is overdue.
            totals = (
                [each.quantity for each in firm if each.due < end] for end in (0, 1, math.inf)
            )
            found = [_differing("backordered", backordered, "customer_orders", t) for t in totals]
            remarks += found[-1] if all(found) else []
        if key in self._to_send:
            item = item._replace(firm_orders=(*item.firm_orders, *self._to_send[key]))
        return item, remarks

    def _open_order(self, item: ItemStock, row: Any) -> OpenOrder:
        due_on, sent_on = row.due_on, row.shipped_on or row.ordered_on
        if not due_on and sent_on:
            due_on = item.calendar.arrival(sent_on, round(item.lead_time_mean_days))
        due = (due_on - self._today).days if due_on else None
        return OpenOrder(row.quantity, due, row.order_id, (due or 0) < -self._overdue_days)


def _differing(column: str, total: float, table: str, rows: list[float]) -> list[Remark]:
    if math.isnan(total) or math.isclose(total, sum(rows), abs_tol=1e-6):
        return []
    message = (
        f"The stock has {column} {amount(total)}, but its rows of {table} add up to "
        f"{amount(sum(rows))}. The rows are used: export both at the same time."
    )
    return [("totals_differ", message)]
