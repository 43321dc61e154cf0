"""What forecasts explain is taken out of a history, and the calendar's seasons stay in it."""

from datetime import date, timedelta

import numpy as np
import pytest

from rq_engine.history.events import Event, events_of, moving_peaks, without_forecasts
from rq_engine.history.forecasts import Forecast
from rq_engine.model import DemandSeries

EASTERS = [date(2022, 4, 17), date(2023, 4, 9), date(2024, 3, 31), date(2025, 4, 20)]
BEFORE_EASTER = [(sunday - timedelta(14), 14) for sunday in EASTERS]
RAMADAN = [(date(2022, 4, 2), 30), (date(2023, 3, 23), 30), (date(2024, 3, 11), 30)]
ADVENT = [(date(year, 11, 25), 30) for year in (2022, 2023, 2024)]
TODAY, DAYS = date(2025, 2, 24), 1092


def means(peaks, height=4, today=TODAY, level=10):
    found = np.full(DAYS, float(level))
    for first, days in peaks:
        start = (first - today).days + DAYS
        found[max(start, 0) : max(start + days, 0)] *= height
    return found


def series(daily, period="day"):
    units = daily.reshape(-1, 7 if period == "week" else 1).sum(axis=1) * 1.0
    return DemandSeries(units, np.ones(len(units)), np.zeros(len(units), np.uint8), TODAY, period)


def noisy(daily, seed=0, period="day"):
    return series(np.random.default_rng(seed).poisson(daily), period)


def row(first, days, factor=None, quantity=None):
    return Forecast("A", "", "", first, first + timedelta(days - 1), quantity, factor, "")


def cleaned(history, *forecasts):
    peaks = moving_peaks([history], events_of(forecasts), TODAY)
    return without_forecasts(history, forecasts, peaks, TODAY)[0]


def test_short_forecasts_that_adjoin_are_one_event_and_a_plan_is_none():
    weeks = [row(TODAY + timedelta(7 * at), 7, factor=2 + at) for at in range(10)]
    assert events_of([*weeks[:3], row(TODAY, 300, factor=1.1)]) == (Event(TODAY, 21, 3),)
    assert events_of(weeks) == ()


@pytest.mark.parametrize("period", ["day", "week"])
@pytest.mark.parametrize(
    ("past", "event"),
    [
        (BEFORE_EASTER[:3], Event(*BEFORE_EASTER[3], 4)),
        (RAMADAN, Event(date(2025, 3, 1), 30, None)),
    ],
)
def test_a_moving_holiday_is_found_in_each_past_year(past, event, period):
    found = moving_peaks([noisy(means(past), period=period)], [event], TODAY)
    errors = [(peak.starts_on - first).days for peak, (first, _) in zip(found, past, strict=True)]
    assert max(map(abs, errors)) <= (1 if period == "day" else 3)


@pytest.mark.parametrize("period", ["day", "week"])
@pytest.mark.parametrize("days", [7, 14, 30])
def test_a_peak_that_keeps_its_dates_is_the_calendars(days, period):
    event = Event(date(2025, 11, 25), days, 4)
    histories = (noisy(means(ADVENT), seed, period) for seed in range(20))
    assert not any(moving_peaks([each], [event], TODAY) for each in histories)


@pytest.mark.parametrize("factor", [3, None])
def test_a_calendar_peak_that_has_not_ended_has_not_moved(factor):
    for since in range(1, 56, 3):
        peaks = [(TODAY - timedelta(since + 365 * years), 56) for years in range(4)]
        assert not moving_peaks([noisy(means(peaks, 3))], [Event(peaks[1][0], 41, factor)], TODAY)


def test_a_small_factor_does_not_explain_a_large_moving_peak():
    assert not moving_peaks([noisy(means(RAMADAN))], [Event(date(2025, 3, 1), 30, 1.2)], TODAY)


def test_slow_items_show_their_peaks_together():
    items = [noisy(means(BEFORE_EASTER, level=0.1), seed) for seed in range(40)]
    assert len(moving_peaks(items, [Event(*BEFORE_EASTER[3], 4)], TODAY)) == 3


@pytest.mark.parametrize(("sold", "factor", "left"), [(3.6, 1.2, 3), (1, 4, 1), (0.5, 0.5, 1)])
def test_a_past_factor_is_divided_out_as_far_as_it_came_true(sold, factor, left):
    history = cleaned(series(means(ADVENT, sold)), *(row(*span, factor) for span in ADVENT))
    assert history.units == pytest.approx(means(ADVENT, left))
    assert history.observed_share.all()


def test_a_lasting_factor_is_divided_out_and_leaves_the_season():
    lasting = date(2024, 6, 1), 500
    history = series(means(ADVENT) * means([lasting], 2, level=1))
    assert cleaned(history, row(*lasting, 2)).units == pytest.approx(means(ADVENT))


def test_a_moving_holiday_is_levelled_under_a_lasting_factor_too():
    lasting = date(2023, 9, 1), 900
    history = series(means(BEFORE_EASTER) * means([lasting], 2, level=1))
    found = cleaned(history, row(*lasting, 2), row(*BEFORE_EASTER[3], 4))
    assert found.units == pytest.approx(means([]))


def test_a_quantity_hides_its_event_but_one_for_every_month_hides_nothing():
    history = series(means(ADVENT))
    assert cleaned(history, row(*ADVENT[0], quantity=1200)).observed_share.sum() == DAYS - 30
    plan = [row(TODAY - timedelta(30 * at), 30, quantity=400) for at in range(-3, 36)]
    assert cleaned(history, *plan).observed_share.all()
    assert cleaned(history, *plan).units == pytest.approx(history.units)


def test_an_item_that_sells_only_in_its_events_keeps_them():
    history = series(means(ADVENT) - 10)
    assert cleaned(history, *(row(*span, quantity=900) for span in ADVENT)).observed_share.all()
