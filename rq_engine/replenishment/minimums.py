"""A supplier's minimum order value: top the order up, or wait until more is due."""

import heapq
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rq_engine.common.formatting import money
from rq_engine.domain.inputs import Key
from rq_engine.replenishment.item import DECIMALS, ItemStock
from rq_engine.replenishment.lines import Line, amount, in_days

# Buying four weeks early costs about 2% of the price at usual holding rates: always worth it.
SOON_DAYS = 28
# To keep an urgent item from running out, a quarter of a year early is still bearable.
FURTHEST_DAYS = 91
# An item can wait while it has more than this share of its safety stock.
SAFETY_SHARE_KEPT = 0.5
# Money within half a cent of the minimum is at the minimum.
HALF_A_CENT = 0.005


@dataclass(frozen=True)
class TopUp:
    quantities: dict[Key, float]
    """The whole order of each item that was added or raised."""
    days_early: float
    """How many days before it falls due the last added lot is bought."""


def meet_minimum(due: list[Line], items: Sequence[ItemStock], minimum: float) -> list[Line]:
    """One supplier's order, from its `due` lines and all of its `items`."""
    values = [line.item.value(line.quantity) for line in due]
    total = sum(value or 0 for value in values)
    if not due or total >= minimum - HALF_A_CENT:
        return due
    the_minimum = f"the supplier's minimum of {money(minimum)}"
    if None in values:
        return _saying(due, f"Without every price, {the_minimum} cannot be checked.")

    top_up = _find_top_up(items, {line.item.key: line.quantity for line in due}, minimum - total)
    slack_days = min(_slack_days(line.item) for line in due)
    if top_up and (top_up.days_early <= SOON_DAYS or not slack_days):
        return _topped_up(due, items, top_up, the_minimum)
    under = f"The order of {money(total)} is under {the_minimum}"
    if not slack_days:
        way_out = "It cannot wait, and no top-up gets there: ask the supplier, or add other goods."
        return _saying(due, f"{under}. {way_out}")
    advice = f"{under}, and too little else is due soon: better to wait."
    waiting = [replace(line, quantity=0, action="wait", day=None) for line in due]
    return _saying(waiting, f"{advice} It becomes urgent {in_days(slack_days)}.")


def _saying(lines: list[Line], more: str) -> list[Line]:
    return [replace(line, reason=f"{line.reason} {more}") for line in lines]


def _slack_days(item: ItemStock) -> float:
    """How long a due order can be put off before too much of the safety stock is used."""
    if not item.is_stocked or item.backordered > 0:
        return 0
    floor = item.lead_time_demand + SAFETY_SHARE_KEPT * item.safety_stock
    return min(item.days_to_sell(item.position - floor), FURTHEST_DAYS)


def _days_until_due(item: ItemStock, ordered: float) -> float:
    return item.days_to_sell(item.position + ordered - item.reorder_point)


def _may_top_up(item: ItemStock) -> bool:
    """Only stocked, priced items with a trusted policy and stock count are bought early."""
    is_suspect = item.has_stale_policy or item.needs_review or item.on_hand < 0
    return item.is_stocked and not is_suspect and bool(item.price(item.order_quantity))


def _find_top_up(items: Sequence[ItemStock], due: dict[Key, float], gap: float) -> TopUp | None:
    """Lots of Q, in the order in which they fall due, until they are worth `gap`."""
    queue = [
        (_days_until_due(item, due.get(item.key, 0)), item.key, item)
        for item in items
        if _may_top_up(item)
    ]
    heapq.heapify(queue)
    quantities: dict[Key, float] = {}
    while queue and queue[0][0] <= FURTHEST_DAYS:
        days, key, item = heapq.heappop(queue)
        before = quantities.get(key, due.get(key, 0))
        if not (lots := _lots_to_add(item, before, gap)):
            continue
        quantities[key] = after = round(before + lots * item.order_quantity, DECIMALS)
        # A price break can make the larger order the cheaper one, and so widen the gap.
        gap -= (item.value(after) or 0) - (item.value(before) or 0)
        if gap <= HALF_A_CENT:
            return TopUp(quantities, days)
        heapq.heappush(queue, (_days_until_due(item, after), key, item))
    return None


def _lots_to_add(item: ItemStock, ordered: float, gap: float) -> int:
    """One lot, or a day's demand in lots if that is more, as far as the item's limits allow."""
    lot = item.order_quantity
    wanted = min(item.demand_per_day, gap / (item.price(ordered + lot) or math.inf)) / lot
    room = round((item.largest_order() - ordered) / lot, DECIMALS)
    return max(math.floor(min(max(wanted, 1), room)), 0)


def _topped_up(due: list[Line], items: Sequence[ItemStock], top_up: TopUp, goal: str) -> list[Line]:
    lines = {line.item.key: line for line in due}
    for item in items:
        if (quantity := top_up.quantities.get(item.key)) is None:
            continue
        if line := lines.get(item.key):
            reason = f"{line.reason} Topped up from {amount(line.quantity)} to reach {goal}."
            lines[item.key] = replace(line, quantity=quantity, reason=reason)
        else:
            reason = f"Top-up to reach {goal}: it is due {in_days(_days_until_due(item, 0))}."
            lines[item.key] = Line(item, quantity, 0, "top_up", reason)
    return list(lines.values())
