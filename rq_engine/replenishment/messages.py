"""What a buyer should chase, hurry or put off, each with the money at stake."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from rq_engine.common.formatting import counted, units
from rq_engine.domain.dimensions import DAYS_A_WEEK, DAYS_A_YEAR
from rq_engine.domain.issues import Issue
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS
from rq_engine.replenishment.item import ItemStock
from rq_engine.replenishment.lines import amount, named
from rq_engine.replenishment.minimums import FURTHEST_DAYS, SOON_DAYS
from rq_engine.replenishment.projection import Projection, projections
from rq_engine.replenishment.proposing import Proposal, for_customers_only

_FAR_AHEAD_DAYS = 2 * DAYS_A_YEAR
"""An order that is not needed within this could as well be cancelled."""


class Message(NamedTuple):
    issue: Issue
    value_at_stake: float | None


def messages(
    items: Sequence[ItemStock], proposal: Proposal, with_minimums: Collection[str], today: date
) -> Iterator[Message]:
    items = list(map(for_customers_only, items))
    for item in items:
        if item.open_orders:
            yield from _late(item, today)
            # A top-up is bought early on purpose.
            yield from _early(
                item, today, FURTHEST_DAYS if item.supplier in with_minimums else SOON_DAYS
            )
    watched = [max(proposal.arrivals[item.key], proposal.horizons[item.key]) for item in items]
    days = [min(each, MAX_LEAD_TIME_DAYS) + DAYS_A_WEEK for each in watched]
    for projection in projections(items, today, days, proposal.decided):
        timeline = projection.timeline
        is_empty = (timeline.column("on_hand") <= 0) & (timeline.column("demand_per_day") > 0)
        for row in np.flatnonzero(projection.short.any(axis=1) | is_empty[:, 0]).tolist():
            if message := _running_out(projection, row, proposal):
                yield message


def _message(item: ItemStock, code: str, text: str, at_stake: float) -> Message:
    return Message(Issue("warning", code, text, item.key), item.value(at_stake))


def _late(item: ItemStock, today: date) -> Iterator[Message]:
    for order in item.open_orders:
        if order.due is not None and order.due < 0:
            way_out = (
                "It no longer counts as cover: get a new date, or cancel it."
                if order.is_given_up
                else "It still counts as cover: chase it."
            )
            text = f"The {named(order, today)}, is {counted(-order.due, 'day')} late. {way_out}"
            yield _message(item, "late_order", text, order.quantity)


def _early(item: ItemStock, today: date, least_days: int) -> Iterator[Message]:
    """Orders that come long before the stock, with the orders before them, is down to safety."""
    promised = item.backordered + sum(order.quantity for order in item.firm_orders)
    free = item.on_hand + item.on_order - promised - item.safety_stock
    for order in (each for each in item.open_orders if not each.is_given_up):
        needed = (
            _days_until_sold(item, free, today) if order.due is not None and order.due >= 0 else 0
        )
        if free >= 0 and needed - (order.due or 0) > least_days:
            arrives, needed_on = (today + timedelta(day) for day in (order.due or 0, needed))
            # Before a closure, an order comes early so that it comes at all.
            if not any(a <= needed_on and arrives <= b for a, b in item.calendar.closures) or (
                needed - (order.due or 0) > DAYS_A_YEAR / 2
            ):
                when = f"until about {needed_on}" if needed < _FAR_AHEAD_DAYS else "for years"
                text = f"The {named(order, today)}, is not needed {when}: put it off, or cancel it."
                yield _message(item, "could_defer", text, order.quantity)
        free += order.quantity


def _days_until_sold(item: ItemStock, stock: float, today: date) -> int:
    if item.coming_demand and stock > 0:
        return int(item.coming_demand.daily(today, _FAR_AHEAD_DAYS).cumsum().searchsorted(stock))
    return (
        int(min(item.days_to_sell(stock), _FAR_AHEAD_DAYS))
        if item.demand_per_day
        else _FAR_AHEAD_DAYS
    )


def _running_out(projection: Projection, row: int, proposal: Proposal) -> Message | None:
    """The first shortage, if it starts before a new order can help or the open ones have come."""
    timeline = projection.timeline
    item, today, short = timeline.items[row], timeline.today, projection.short[row]
    is_empty, arrival = item.on_hand <= 0 < item.demand_per_day, proposal.arrivals[item.key]
    first = 0 if is_empty else int((short > 0).argmax())
    inflow = timeline.receipts[row, : len(short)] + projection.arriving[row]
    is_over = (timeline.days > first) & (inflow > 0) & (projection.closing[row] >= 0)
    missed = float(short[first : is_over.argmax() if is_over.any() else len(short)].sum())
    is_news = item.is_stocked or item.firm_orders or item.open_orders
    is_watched = first < arrival or first <= proposal.horizons[item.key]
    if not is_empty and not (is_news and is_watched and missed >= item.quantity_step / 2):
        return None
    coming = (o for o in item.open_orders if not o.is_given_up and not 0 <= (o.due or -1) < first)
    order = next(coming, None)
    if order and (order.due or 0) <= max(arrival, proposal.horizons[item.key]):
        way_out = f"Ask for the {named(order, today)}, sooner."
    elif item.on_order:
        way_out = f"The {amount(item.on_order)} on order have no due date: ask when they come."
    else:
        way_out = f"A new order would arrive on {today + timedelta(arrival)}: ask for it sooner."
    if timeline.fades[row, 0] and not order:
        way_out = "Most of its demand will be over before a new order can arrive."
    state = "is out of stock" if is_empty else "runs out"
    text = f"It {state} on {today + timedelta(first)}, and will be about {units(missed)} short."
    return _message(item, "runs_out", f"{text} {way_out}", missed)
