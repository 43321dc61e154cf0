"""The view recommended_policies and the resolver agree, whatever happens to a pin after a run."""

from itertools import product

import pytest

from rq_engine.domain.figures import Figures
from rq_engine.domain.pins import Pin, in_force
from rq_engine.policy.pins import fault_of
from rq_engine.warehouse.results.in_force import promises_of_run, promises_today
from tests.shop import day

AT_THE_RUN = [None, Pin(5, 40), Pin(5, None), Pin(None, 40), Pin(-1, None)]
AFTERWARDS = [
    *AT_THE_RUN,
    *(Pin(7, 40), Pin(None, 41), Pin(0, None), Pin(2.5, None), Pin(-2, 40), Pin(5, 0), Pin()),
    Pin(5, 40, expires_on=day(3)),
]


def pin_all(shop, pins):
    shop.execute("DELETE FROM policy_overrides")
    rows = (
        {"sku": sku, "reorder_point": pin.reorder_point, "order_quantity": pin.order_quantity}
        | {"expires_on": pin.expires_on}
        for sku, pin in pins.items()
        if pin
    )
    shop.add("policy_overrides", *rows)


def figures(point, quantity, cost, fill_rate):
    known = {"expected_cost_per_day": cost, "expected_fill_rate": fill_rate}
    return Figures(point, quantity, **known) if point is not None else None


def test_the_view_gives_what_the_resolver_gives(shop):
    stories = list(product(AT_THE_RUN, AFTERWARDS, [None, 2.5]))
    skus = shop.items(len(stories), demand=[4, 9, 0, 6] * 8)
    for sku, (_, _, pack) in zip(skus, stories, strict=True):
        if pack:
            shop.execute("UPDATE items SET pack_size = :pack WHERE sku = :sku", pack=pack, sku=sku)
    pin_all(shop, {sku: story[0] for sku, story in zip(skus, stories, strict=True)})
    shop.refresh()
    pin_all(shop, {sku: story[1] for sku, story in zip(skus, stories, strict=True)})

    outcomes = set()
    for sku, (_, pin, _) in zip(skus, stories, strict=True):
        row, shown = shop.policy(sku), shop.recommended(sku)
        optimal = figures(
            row.reorder_point_exact,
            row.order_quantity_exact,
            row.expected_cost_per_day,
            row.expected_fill_rate,
        )
        costed = figures(
            row.override_reorder_point_exact,
            row.override_order_quantity_exact,
            row.override_cost_per_day,
            row.override_fill_rate,
        )
        holds = pin and not pin.expires_on and not fault_of(pin, row.quantity_step)
        used = in_force(optimal, pin if holds else None, costed)
        outcomes.add("optimal" if used is optimal else "costed" if used is costed else "uncosted")
        assert (shown.reorder_point_exact, shown.order_quantity_exact) == used.pair, sku
        promised = [shown.expected_cost_per_day, shown.expected_fill_rate]
        wanted = [used.expected_cost_per_day, used.expected_fill_rate]
        assert promised == [None if value != value else value for value in wanted], sku
    assert outcomes == {"optimal", "costed", "uncosted"}


def test_a_deleted_pin_is_no_longer_in_force_but_was_in_its_run(sqlite_shop):
    shop = sqlite_shop
    shop.item("A")
    pin_all(shop, {"A": Pin(5, 40)})
    run = shop.refresh()
    shop.execute("DELETE FROM policy_overrides")
    with shop.warehouse.read() as connection:
        [today] = promises_today(connection).itertuples()
        [then] = promises_of_run(connection, run.run_id).itertuples()
    row = shop.policy("A")
    assert row.reorder_point > 5
    assert (today.reorder_point, today.is_fixed) == (row.reorder_point, False)
    assert today.on_hand_units == pytest.approx(row.expected_on_hand_units)
    assert (then.reorder_point, then.fill_rate, then.is_fixed) == (5, row.override_fill_rate, True)
