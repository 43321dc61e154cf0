"""What suppliers' order days and closures do to a refresh."""

from datetime import date

import pytest

from rq_engine.analysis.rebuild import rebuild
from rq_engine.analysis.what_if import WhatIf, answer
from rq_engine.domain.calendar import Calendar
from rq_engine.history.closures import Closures
from rq_engine.settings import Defaults
from tests.shop import day


def test_order_days_set_the_review_period(sqlite_shop):
    shop, defaults = sqlite_shop, Defaults(review_period_days=2)
    shop.add(
        "suppliers",
        {"supplier": "Cycle", "order_cycle_days": 14},
        {"supplier": "Twice", "order_days": "Mon,Thu"},
        {"supplier": "Typo", "order_days": "Mon,Thx"},
    )
    shop.item("cycle", supplier="Cycle")
    shop.item("watched", supplier="Cycle", review="continuous")
    shop.item("own", supplier="Cycle", review_period_days=7)
    shop.item("twice", supplier="Twice", review_period_days=0)
    shop.item("typo", supplier="Typo")
    shop.item("by hand", review_period_days=14)
    shop.refresh(defaults=defaults)
    shop.item("new", supplier="Cycle")
    shop.refresh("new_skus", defaults=defaults)

    days = {"cycle": 14, "watched": 14, "own": 7, "twice": 4, "typo": 2, "new": 14}
    rows = {sku: shop.policy(sku)._asdict() for sku in days}
    assert {sku: row["review_period_days"] for sku, row in rows.items()} == days
    by_hand = shop.policy("by hand").reorder_point
    assert rows["cycle"]["reorder_point"] == rows["watched"]["reorder_point"] == by_hand
    assert "periodic, not continuous" in shop.issues("watched")["order_days"]
    assert "its own review_period_days, 7" in shop.issues("own")["order_days"]
    assert "defaults_used" not in shop.issues("cycle")
    assert "Mon,Thx" in shop.issues()["bad_supplier"]

    with shop.warehouse.read() as connection:
        rebuilt = rebuild(connection, shop.settings(), list(rows.values()))
    assert [each.parameter_changes for each in rebuilt.values()] == [{}] * len(days)
    assert answer(rows["watched"], rebuilt["watched", ""], WhatIf()).is_as_published


@pytest.mark.parametrize(
    ("ordered", "days", "is_open", "closed"),
    [(0, 8, False, 0), (0, 30, False, 15), (14, 16, False, 9), (0, 12, False, 0), (0, 12, True, 4)],
)
def test_closed_days_in_a_wait(ordered, days, is_open, closed):
    """Days 9 to 23, in rows that overlap. What came during the closure was not held up by it."""
    spans = (date(1970, 1, 10), date(1970, 1, 20)), (date(1970, 1, 15), date(1970, 1, 24))
    closures = Closures({"Acme": Calendar(closures=spans)}, date(1971, 1, 1))
    assert closures.days_in("ACME ", ordered, days, is_open) == closed


def test_past_closures_do_not_count_in_lead_times(shop):
    def order(sku, ago, days, **columns):
        received = None if days is None else day(ago - days)
        return {"sku": sku, "ordered_on": day(ago), "received_on": received, **columns}

    closed = [(100, 81), (30, 1)]
    shop.add(
        "supplier_closures",
        *({"supplier": "Acme", "starts_on": day(a), "ends_on": day(b)} for a, b in closed),
    )
    for sku in ("named", "unnamed", "pooled"):
        shop.item(sku, supplier="Acme", lead_time_days=None)
    shop.item("other", supplier="Open", lead_time_days=None)
    waits = [(200, 10), (180, 10), (160, 10), (105, 30), (103, 30), (34, None), (33, None)]
    shop.add(
        "lead_time_history",
        *(order("named", *each, supplier="Acme") for each in waits),
        *(order("unnamed", *each) for each in waits),
        *(order("other", *each, supplier="Open") for each in waits[:5]),
    )
    shop.refresh()

    for sku in ("named", "unnamed", "pooled"):
        assert shop.policy(sku).lead_time_mean_days == pytest.approx(10), sku
        assert not {"orders_overdue", "overdue_order"} & shop.issues(sku).keys()
    assert shop.policy("pooled").lead_time_receipts == 10
    assert shop.policy("other").lead_time_mean_days == pytest.approx(18)
