"""The ordering rule and suppliers' minimums, without a database."""

from datetime import date
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine import Costs, simulate
from rq_engine.replenishment import proposing
from rq_engine.replenishment.item import ItemStock


def propose(items, minimums):
    return proposing.propose(items, minimums, date(2026, 3, 2)).lines


def due_quantity(one):
    return sum(line.quantity for line in propose([one], {}))


def item(sku, on_hand, **more):
    """Sells 10 a day at 2 each, takes 3 days, and has a safety stock of 20."""
    usual = {"reorder_point": 50, "order_quantity": 100, "unit_cost": 2, "supplier": "Acme"}
    usual |= {"demand_per_day": 10, "lead_time_mean_days": 3}
    return ItemStock(sku=sku, on_hand=on_hand, **usual | more)


def quantities(*items, minimum=0):
    return {line.item.sku: line.quantity for line in propose(items, {"Acme": minimum})}


@given(*(st.integers(low, 60) for low in (0, 1, -20, 0, 0)), st.sampled_from([1, 4, 10, 1000]))
def test_the_quantity_is_the_smallest_multiple_that_lifts_it(r, q, on_hand, coming, owed, parts):
    lots = 0
    while on_hand + coming - owed + lots * q <= r:
        lots += 1
    one = ItemStock("A", r / parts, q / parts, on_hand / parts)
    one = one._replace(on_order=coming / parts, backordered=owed / parts)
    assert due_quantity(one) == float(Fraction(lots * q, parts))


@pytest.mark.parametrize(
    ("on_hand", "more", "expected"),
    [
        (0, {}, 0),
        (-40, {}, 0),
        (0, {"backordered": 6}, 6),
        (0, {"backordered": 7}, 12),
        (2, {"backordered": 7, "on_order": 5}, 0),
        (0, {"backordered": 0.3, "order_quantity": 0.25, "pack_size": 0.25}, 0.5),
    ],
)
def test_an_item_that_is_not_stocked_is_ordered_for_customers_alone(on_hand, more, expected):
    one = item("A", on_hand, **{"reorder_point": -1, "order_quantity": 6, "pack_size": 6} | more)
    assert due_quantity(one) == expected


@pytest.mark.parametrize("stockout", ["backlog", "lost_sales"])
@pytest.mark.parametrize(("r", "q", "lead_time"), [(40, 60, 3), (25, 4, 5), (0, 9, 0), (12, 1, 1)])
def test_following_the_orders_gives_the_simulators_stock(r, q, lead_time, stockout):
    demand = np.random.default_rng(r).negative_binomial(1, 0.12, 400).tolist()
    net, coming, held, short, orders = r + q, {}, 0, 0, 0
    for day, wanted in enumerate(demand):
        opening = max(net, 0)
        short += max(wanted - opening, 0)
        net = net - wanted if stockout == "backlog" else max(net - wanted, 0)
        held += (opening + max(net, 0)) / 2
        today = ItemStock(
            "A", r, q, max(net, 0), on_order=sum(coming.values()), backordered=max(-net, 0)
        )
        for line in propose([today], {}):
            coming[day + lead_time], orders = line.quantity, orders + 1
        net += coming.pop(day, 0)
    run = simulate(r, q, demand, lead_time, Costs(5, 0.1, 2, 0.1), stockout=stockout, replay=True)
    assert (held / 400, 1 - short / sum(demand), orders / 400) == pytest.approx(
        (run.on_hand_units, run.fill_rate, run.orders_per_day)
    )


def test_the_price_is_that_of_the_quantity_really_ordered():
    one = item("A", -60, price_breaks=((150, 1.9), (200, 1.8), (201, 1)))
    assert (one.price(100), one.value(due_quantity(one))) == (2, 200 * 1.8)


def test_a_top_up_takes_what_is_due_soonest_and_no_more():
    slow = item("slow", 55, demand_per_day=0.5)
    items = item("due", 50), item("third", 120), item("first", 60), item("second", 90), slow
    assert quantities(*items, minimum=200) == {"due": 100}
    assert quantities(*items, minimum=600) == {"due": 100, "first": 100, "second": 100}
    lines = {line.item.sku: line for line in propose(items, {"Acme": 600})}
    assert lines["second"].action == "top_up"
    assert "minimum of 600.00: it is due in about 4 days" in lines["second"].reason
    assert quantities(*items[1:], minimum=600) == {}


@pytest.mark.parametrize(
    "obstacle",
    [
        {"max_stock": 159},
        {"shelf_life_days": 14, "shelf_life_max_stock": 159},
        {"shelf_life_days": 14, "shelf_life_max_stock": 0},
        {"shelf_life_days": 365},
        {"policy_age_days": 15},
        {"storage_capacity": 129},
        {"max_order_quantity": 99},
        {"needs_review": True},
        {"is_stale": True},
        {"unit_cost": None},
        {"reorder_point": -1},
        {"supplier": "Another"},
    ],
    ids=str,
)
def test_a_top_up_passes_over_an_item_that_may_not_take_it(obstacle):
    roomy = item("second", 90, max_stock=190, storage_capacity=160, policy_age_days=14)
    roomy = roomy._replace(shelf_life_days=16, shelf_life_max_stock=190)
    found = quantities(item("due", 50), item("first", 60, **obstacle), roomy, minimum=400)
    assert found == {"due": 100, "second": 100}


def test_a_suppliers_only_item_is_raised_and_a_break_is_allowed_for():
    assert quantities(item("A", 50), minimum=400) == {"A": 200}
    assert quantities(item("A", 50, price_breaks=((200, 1.5),)), minimum=400) == {"A": 300}


def test_it_waits_while_it_can_then_tops_up_or_says_that_nothing_helps():
    (waits,) = propose([item("A", 50)], {"Acme": 1000})
    assert (waits.action, waits.quantity) == ("wait", 0)
    assert "better to wait" in waits.reason
    assert quantities(item("A", 41), minimum=1000) == {"A": 0}
    assert quantities(item("A", 40), minimum=1000) == {"A": 500}
    assert quantities(item("A", 0, on_order=51, backordered=1), minimum=1000) == {"A": 500}
    (stuck,) = propose([item("A", 40)], {"Acme": 1e9})
    assert (stuck.action, stuck.quantity) == ("order", 100)
    assert "cannot wait" in stuck.reason


def test_a_minimum_is_not_judged_without_every_price():
    lines = propose([item("A", 50, unit_cost=None), item("B", 51)], {"Acme": 100})
    assert [(line.item.sku, line.quantity) for line in lines] == [("A", 100)]
    assert "cannot be checked" in lines[0].reason


ITEMS = st.fixed_dictionaries(
    {
        "on_hand": st.integers(0, 200),
        "order_quantity": st.integers(1, 120),
        "demand_per_day": st.sampled_from([0, 0.3, 10, 40]),
        "max_stock": st.none() | st.integers(170, 400),
        "price_breaks": st.sampled_from([(), ((150, 0.5),)]),
    }
)


@given(st.lists(ITEMS, max_size=6), st.integers(0, 3000))
def test_every_order_reaches_the_minimum_within_the_limits_or_says_why_not(drawn, minimum):
    items = [item(str(number), **each) for number, each in enumerate(drawn)]
    lines = propose(items, {"Acme": minimum})
    assert {each.sku for each in items if each.on_hand <= 50} <= {line.item.sku for line in lines}
    is_reached = sum(line.item.value(line.quantity) for line in lines) >= minimum
    for line in lines:
        assert line.quantity % line.item.order_quantity == 0
        assert line.item.on_hand + line.quantity <= (line.item.max_stock or np.inf)
        if is_reached:
            assert line.item.on_hand + line.quantity > 50
        else:
            assert "under the supplier's minimum" in line.reason
            assert line.quantity == (0 if line.action == "wait" else line.due_quantity)
