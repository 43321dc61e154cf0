"""A line of an order, and the words that go beside it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from rq_engine.common.formatting import counted
from rq_engine.replenishment.item import ItemStock, OpenOrder

Action = Literal["order", "top_up", "wait"]


@dataclass(frozen=True, slots=True)
class Line:
    item: ItemStock
    """With the orders that count today as its `on_order` and `backordered`."""
    quantity: float
    """To order today."""
    due_quantity: float
    """What the item's policy asks for on `day`."""
    action: Action
    reason: str
    day: int | None = 0
    """When to order, in days from today. None while it waits for the supplier's minimum."""

    @property
    def size(self) -> float:
        """What is ordered, today or later."""
        return self.quantity or self.due_quantity


def amount(quantity: float) -> str:
    """A quantity with up to four decimals and no trailing zeros, such as 1,200 or 0.25."""
    return f"{quantity:,.4f}".rstrip("0").rstrip(".")


def in_days(days: float) -> str:
    return "within a day" if days <= 1 else f"in about {counted(math.ceil(days), 'day')}"


def named(order: OpenOrder, today: date) -> str:
    """Such as 'order PO-7 of 400, due on 2026-03-02'."""
    number = f" {order.order_id}" if order.order_id else ""
    due = "with no due date" if order.due is None else f"due on {today + timedelta(order.due)}"
    return f"order{number} of {amount(order.quantity)}, {due}"


def exception_messages(
    item: ItemStock, today: date, max_count_age_days: int
) -> Iterator[tuple[str, str]]:
    """Why the item's stock or policy may not be trusted: a code and a sentence for each."""
    if item.on_hand < 0:
        yield "negative_stock", f"Stock on hand is negative ({amount(item.on_hand)}): count it."
    if item.counted_on and (age := (today - item.counted_on).days) > max_count_age_days:
        yield "old_count", f"The count is {counted(age, 'day')} old."
    if item.is_stale:
        yield "stale_policy", "The policy is stale: the last refresh could not solve the item."
    elif item.has_stale_policy:
        yield "stale_policy", f"The policy is stale: it is {item.policy_age_days:,} days old."
    if item.needs_review:
        yield "needs_review", f"The policy needs review. {item.review_note or ''}".strip()


def cautions(line: Line) -> Iterator[str]:
    """What a buyer should know about the order itself."""
    item = line.item
    if item.price(line.size) is None:
        yield "Its policy has no unit_cost, so the totals leave it out."
    if item.max_order_quantity and line.size > item.max_order_quantity:
        yield f"It is above max_order_quantity ({amount(item.max_order_quantity)}): split it."
    if item.has_pinned_quantity and item.orderable(line.size) != line.size:
        yield (
            "Its pinned Q breaks its pack_size or min_order_quantity: the supplier may ask for "
            f"{amount(item.orderable(line.size))}."
        )
