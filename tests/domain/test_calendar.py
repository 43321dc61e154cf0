from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rq_engine.domain.calendar import Calendar, weekdays_of

MONDAY = date(2026, 3, 2)


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Mon,Thu", {0, 3}),
        ("tues. & THURSDAYS", {1, 3}),
        ("Mon - Wed; Fri", {0, 1, 2, 4}),
        ("Sat to Mon", {5, 6, 0}),
        ("Mon, Do", None),
        ("1,4", None),
        ("T", None),
    ],
)
def test_weekdays_as_people_write_them(text, days):
    assert weekdays_of(text) == days


@pytest.mark.parametrize(
    ("calendar", "first_days", "review_days"),
    [
        (Calendar(frozenset({0, 3})), [0, 3, 7], 4),
        (Calendar(cycle_days=14, last_ordered_on=MONDAY - timedelta(7)), [7, 21, 35], 14),
        (Calendar(cycle_days=14, last_ordered_on=MONDAY - timedelta(700)), [0, 14, 28], 14),
        (Calendar(frozenset({1}), 10, MONDAY - timedelta(3)), [1, 8, 22], 14),
    ],
)
def test_order_days_and_the_longest_wait(calendar, first_days, review_days):
    assert calendar.order_days(MONDAY, 60)[:3] == first_days
    assert calendar.review_days == review_days


@given(st.lists(st.tuples(st.integers(-9, 60), st.integers(0, 30)), max_size=3), st.integers(0, 40))
def test_an_order_arrives_after_its_lead_time_in_open_days(spans, lead_days):
    closures = tuple((MONDAY + timedelta(at), MONDAY + timedelta(at + days)) for at, days in spans)
    day, left = MONDAY, lead_days
    while left:
        day += timedelta(1)
        left -= not any(first <= day <= last for first, last in closures)
    assert Calendar(closures=closures).arrival(MONDAY, lead_days) == day
