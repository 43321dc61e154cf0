from datetime import date, timedelta

import numpy as np
import pytest

from rq_engine.history.forecasts import Forecast, by_day
from rq_engine.history.seasons import PooledSeasons
from rq_engine.model.forecast_inputs import Seasons

MONDAY = date(2024, 1, 1)


def test_stored_seasons_are_turned_to_a_later_day():
    seasons = Seasons(np.arange(52.0), np.arange(7.0), 0.5, 0.7)
    stored = PooledSeasons(MONDAY, "day", {"": seasons}).to_json()
    later = PooledSeasons.from_json(stored).of("unknown", MONDAY + timedelta(16))
    assert (later.year[0], later.week[0], later.level_volatility) == (2, 2, 0.5)
    assert later.tail_index == 0.7
    del stored["categories"][""]["tail_index"]  # As release 0.2.0 stored it.
    assert PooledSeasons.from_json(stored).of(None, MONDAY).tail_index == Seasons([], []).tail_index


def test_a_forecast_includes_its_first_and_last_day():
    def span(first, last, quantity, factor):
        days = MONDAY + timedelta(first), MONDAY + timedelta(last)
        return Forecast("A", "", "", *days, quantity, factor, "")

    totals, factors = by_day({span(-2, 2, 100, None): 0.5, span(2, 3, None, 3): 1}, MONDAY, 5)
    assert totals == pytest.approx([10, 10, 0, 0, 0])
    assert factors.tolist() == [0, 0, 3, 3, 1]
