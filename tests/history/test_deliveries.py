"""Which rows of lead_time_history set an item's lead time."""

import math
from datetime import date, timedelta

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rq_engine.history.deliveries import Delivery, waits_of
from rq_engine.history.lead_time_sample import change_point, longest_credible
from rq_engine.history.lead_times import LeadTimes, by_supplier
from rq_engine.settings import Settings

NAN = math.nan
SETTINGS = Settings()
leads, seeds, days = (
    st.integers(2, 90),
    st.integers(0, 999),
    st.dates(date(1990, 1, 1), date(2090, 1, 1)),
)
quick = settings(max_examples=15)


def row(ordered, days, order_id=None, quantity=NAN, asked=NAN, is_open=False, supplier=None):
    return Delivery(ordered, days, is_open, supplier, order_id, quantity, asked)


def waited(rows, quoted=NAN):
    return [each.days for each in waits_of(sorted(rows, key=lambda r: r[:2]), quoted).received]


def noisy(lead, count, seed):
    return np.round(lead * np.random.default_rng(seed).uniform(0.85, 1.15, count)).tolist()


def history(lead_times, last_ago):
    return [row(-last_ago - 20 * back, days) for back, days in enumerate(lead_times[::-1])]


def choose(rows, quoted=NAN, supplier=None, today=date(2024, 3, 13), suppliers=None):
    """`ordered` counts from `today`. Returns the lead time and {code: finding}."""
    frame = pd.DataFrame(rows, columns=Delivery._fields).astype(
        {"supplier": object, "order_id": object}
    )
    ordered = pd.Timestamp(today) + pd.to_timedelta(frame["ordered"], "D")
    took = frame["days"].mask(frame["is_open"]).astype(float)
    orders = frame[["supplier", "order_id", "quantity"]].assign(
        sku="A",
        location="",
        ordered_on=ordered,
        received_on=ordered + pd.to_timedelta(took, "D"),
        requested_on=ordered + pd.to_timedelta(frame["requested_days"], "D"),
        lead_time_days=took,
        unreadable=None,
    )
    lead_times = LeadTimes(orders, suppliers or {}, today, 1, SETTINGS)
    chosen, findings = lead_times.choose(("A", ""), supplier, quoted)
    return chosen, {each.code: each for each in findings}


def pool(*rows):
    names = ["lead_time_days", "receipts", "first_days", "requested_days"]
    frame = pd.DataFrame([dict(zip(names, each, strict=False)) for each in rows])
    return by_supplier(frame.assign(supplier="S"), 1)


def test_an_order_in_parts_took_until_half_of_it_had_come():
    assert waited([row(0, 7, "1", 95), row(0, 60, "1", 5)]) == [7]
    assert waited([row(0, 7, "1", 5), row(0, 20, "1", 5), row(0, 60, "1", 90)]) == [60]
    assert waited([row(0, 7, quantity=5), row(0, 60, quantity=95)]) == [60]
    assert waited([row(0, 7), row(0, 60), row(30, 8)]) == [7, 8]


def test_separate_orders_of_one_day_each_count():
    assert waited([row(0, 7, "1"), row(0, 60, "2")]) == [7, 60]
    assert waited([row(0, 7), row(0, 60), row(30, 55)]) == [7, 60, 55]


def test_a_delivery_asked_for_later_took_the_usual_time_and_its_delay():
    rows = [row(0, 9, asked=7), row(10, 100, asked=100), row(20, 125, asked=120)]
    assert waited(rows, quoted=7) == [9, 9, 14]
    pending = waits_of([row(0, 50, asked=90, is_open=True)], 7)
    assert [each.days for each in pending.open] == [7]


@quick
@given(leads, st.integers(4, 24), st.integers(14, 45), st.booleans(), days)
def test_a_blanket_order_changes_nothing(lead, parts, every, has_receipts, today):
    usual = history([lead] * 6, lead) if has_receipts else []
    every = max(every, lead)
    blanket = [row(-1090, lead + every * part) for part in range(min(parts, 1000 // every))]
    chosen, findings = choose(usual + blanket, lead, today=today)
    assert chosen.mean_days == lead
    assert set(findings) == {"part_deliveries"}


@quick
@given(leads, st.integers(5, 40), st.integers(300, 700), seeds, days)
def test_one_receipt_booked_far_too_late_is_named_and_left_out(lead, count, late, seed, today):
    usual = noisy(lead, count, seed)
    chosen, findings = choose([*history(usual, 2 * lead), row(-901, lead + late)], today=today)
    assert chosen.mean_days == pytest.approx(np.mean(usual))
    assert str(today - timedelta(901)) in findings["absurd_receipt"].message


@quick
@given(leads, st.integers(5, 30), st.integers(3, 9), st.floats(3, 8), seeds, days)
def test_a_longer_lead_time_replaces_the_old_one(lead, older, recent, factor, seed, today):
    new = noisy(lead * factor, recent, seed)
    rows = history(noisy(lead, older, seed) + new, int(max(new)))
    chosen, findings = choose(rows, lead, today=today)
    assert chosen.mean_days == pytest.approx(np.mean(new))
    assert findings["lead_time_changed"].needs_review


def test_a_change_stops_being_news_and_a_shorter_lead_time_takes_more_proof():
    assert not choose(history([7] * 8 + [40] * 12, 40))[1]["lead_time_changed"].needs_review
    assert [change_point([40] * 20 + [7] * recent) for recent in (4, 5)] == [0, 20]
    assert change_point([40] * 20 + [0] * 8) == change_point([40, 90, 200] * 7 + [7] * 8) == 0
    assert change_point([7] * 10 + [40] * 4 + [7] * 10) == 0


def test_a_long_tail_is_seldom_taken_for_a_slip_or_a_change():
    samples = np.random.default_rng(0).lognormal(4, 0.7, (500, 25)).round().tolist()
    assert sum(longest_credible(each) < max(each) for each in samples) <= 5
    assert sum(map(bool, map(change_point, samples))) <= 5
    assert longest_credible([7] * 36 + [45, 50, 60, 70]) == 70
    assert longest_credible([7] * 58 + [372, 375]) == 7


def test_a_quote_vouches_for_a_lone_receipt_or_gives_it_away():
    assert choose([row(-400, 372)], 7)[0].source == "quoted"
    assert choose([row(-400, 372)], 365)[0].mean_days == 372
    assert choose([row(-400, 7)], 365)[0].mean_days == 7


@quick
@given(leads, st.integers(5, 40), st.integers(2, 5), days)
def test_the_latest_overdue_orders_lengthen_the_lead_time(lead, count, overdue, today):
    ages = [2 * lead + 20 + 5 * each for each in range(overdue)]
    rows = history([lead] * count, ages[-1] + 10) + [row(-age, age, is_open=True) for age in ages]
    chosen, findings = choose(rows, lead, today=today)
    assert (chosen.longest_days, findings["orders_overdue"].needs_review) == (ages[-1], True)


def test_open_orders_that_are_young_overtaken_or_alone_do_not():
    usual = history([7] * 10, 100)
    for ago, codes in (
        (6, set()),
        (150, {"overdue_order"}),
        (90, {"overdue_order", "orders_overdue"}),
        (30, {"overdue_order", "orders_overdue"}),
    ):
        chosen, findings = choose([*usual, row(-ago, ago, is_open=True)])
        assert (chosen.mean_days, set(findings)) == (7, codes)


def test_other_suppliers_receipts_are_the_last_resort():
    rows = [each._replace(supplier="Old") for each in history([5] * 8, 30)]
    assert choose(rows, 45, "New")[0].mean_days == 45
    assert choose(rows, 45, " OLD")[0].mean_days == 5
    chosen, findings = choose(rows, NAN, "New")
    assert (chosen.mean_days, findings["new_supplier"].needs_review) == (5, True)


@pytest.mark.parametrize(
    ("own", "quoted", "source"),
    [
        ([], NAN, "supplier"),
        ([], 0, "supplier"),
        ([], 21, "supplier"),
        ([], 60, "quoted"),
        ([28], NAN, "supplier"),
        ([28], 28, "item"),
        ([60], NAN, "item"),
        ([27, 28, 29], NAN, "item"),
        ([19, 20, 22], 60, "supplier"),
    ],
)
def test_siblings_fill_in_only_where_the_items_own_evidence_agrees(own, quoted, source):
    rows = [*history(own, 70), row(-1, 1, is_open=True)]
    chosen, _ = choose(rows, quoted, "S", suppliers=pool((15, 20), (25, 20)))
    assert chosen.source == source


def test_a_suppliers_pool_leaves_out_call_offs_and_slips():
    blanket = [(days, 1, 7) for days in (7, 37, 67, 97)]
    pooled = pool((7, 20), *blanket, (200, 3, NAN, 200), (372, 1))["S"]
    assert (pooled.receipts, pooled.mean_days) == (21, 7)
