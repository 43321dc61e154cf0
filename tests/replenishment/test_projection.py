"""Random items, projected together, against a plain simulation of each alone."""

import random
from datetime import date, timedelta

import pytest

from rq_engine.domain.calendar import Calendar
from rq_engine.history.demand_curve import DemandCurve
from rq_engine.replenishment.item import FirmOrder, ItemStock, OpenOrder
from rq_engine.replenishment.messages import messages
from rq_engine.replenishment.projection import projections
from rq_engine.replenishment.proposing import propose
from tests.replenishment.trading import Supplier

TODAY, DAYS = date(2026, 12, 7), 120


def on(day):
    return TODAY + timedelta(day)


def random_item(seed):
    """An item with steady demand, and its supplier."""
    draw = random.Random(seed)
    rate, lead, closes = draw.choice([1, 4, 25]), draw.randint(0, 40), draw.randint(-10, 90)
    closure = draw.choice([None, (on(closes), on(closes + draw.randint(0, 45)))])
    last_ordered_on = on(-draw.randint(0, 20))
    supplier, calendar, review = draw.choice(
        [
            (Supplier("S"), {}, 1),
            (Supplier("S", cycle=(TODAY, 7)), {}, 7),
            (Supplier("S", weekday="Thu"), {"weekdays": frozenset([3])}, 7),
            (
                Supplier("S", cycle=(last_ordered_on, 14)),
                {"cycle_days": 14, "last_ordered_on": last_ordered_on},
                14,
            ),
        ]
    )
    supplier.closure = closure
    due_days = sorted(draw.sample(range(100), draw.randint(0, 2)))
    item = ItemStock(
        f"I{seed}",
        reorder_point=rate * draw.randint(0, 60),
        order_quantity=draw.randint(1, 30 * rate),
        on_hand=draw.randint(0, 70 * rate),
        supplier="S",
        unit_cost=5,
        open_orders=tuple(OpenOrder(draw.randint(1, 40 * rate), due) for due in due_days),
        firm_orders=draw.choice([(), (FirmOrder(draw.randint(1, 20 * rate), draw.randint(0, 7)),)]),
        demand_per_day=rate,
        loses_sales=draw.random() < 0.5,
        lead_time_mean_days=lead,
        review_period_days=review,
        calendar=Calendar(closures=(closure,) if closure else (), **calendar),
    )
    return item, supplier


def simulate(item, supplier):
    """Each day's order and closing stock, by the rules of docs/orders.md."""
    lead, review, rate = item.lead_time_mean_days, item.review_period_days, item.demand_per_day
    arrivals = [(supplier.delivery(on(day), lead) - TODAY).days for day in range(DAYS + 14)]
    stock, placed, days = item.on_hand, [], []
    for day in range(DAYS):
        closed = max(arrivals[each] - each - lead for each in (day, day + max(review, 7)))
        horizon = day + lead + closed + review + item.order_quantity / rate
        position = stock + sum(units for units, due in placed if due >= day)
        position += sum(o.quantity for o in item.open_orders if day <= o.due <= horizon)
        position -= sum(o.quantity for o in item.firm_orders if day <= o.due)
        safety = max(item.reorder_point - rate * (lead + review / 2), 0)
        longer = ((lead + review + closed) / (lead + review)) ** 0.5
        quantity, point = 0, round(item.reorder_point + rate * closed + safety * (longer - 1))
        while supplier.takes_orders(on(day)) and position + quantity <= point:
            quantity += item.order_quantity
        placed.append((quantity, arrivals[day]))
        stock += sum(units for units, due, *_ in (*placed, *item.open_orders) if due == day)
        stock -= sum(o.quantity for o in item.firm_orders if o.due == day)
        stock -= min(rate, max(stock, 0)) if item.loses_sales else rate
        days.append((quantity, stock))
    return days


def test_the_projection_is_a_plain_simulation_of_each_item():
    items, suppliers = zip(*map(random_item, range(80)), strict=True)
    (projection,) = projections(items, TODAY, [DAYS] * len(items), {})
    for row, (item, supplier) in enumerate(zip(items, suppliers, strict=True)):
        days = list(zip(projection.ordered[row], projection.closing[row], strict=True))
        assert days == simulate(item, supplier), item


@pytest.mark.parametrize("minimum", [0, 1e9])
def test_an_item_at_zero_with_demand_is_always_on_some_list(minimum):
    draw, items = random.Random(1), []
    for seed in range(300):
        item, _ = random_item(seed)
        rate = item.demand_per_day
        twist = draw.choice(
            [
                {},
                {"on_order": 100 * rate},
                {"open_orders": (OpenOrder(100 * rate),)},
                {"open_orders": (OpenOrder(100 * rate, draw.randint(-30, 1)),)},
                {"open_orders": (OpenOrder(100 * rate, -40, is_given_up=True),)},
                {"coming_demand": DemandCurve(TODAY, ((draw.randint(1, 9), rate), (1, 0)))},
                {"demand_per_day": 0.001},
                {"reorder_point": -1, "backordered": 3},
            ]
        )
        items.append(item._replace(on_hand=0, **twist))
    proposal = propose(items, {"S": minimum}, TODAY)
    listed = {line.item.key for line in proposal.lines}
    listed |= {each.issue.key for each in messages(items, proposal, {"S"}, TODAY)}
    assert [item for item in items if item.key not in listed] == []
