from datetime import date

import numpy as np
import pytest

from rq_engine import Costs
from rq_engine.model import DemandSeries, Problem, Status, fit_batch


def series(period, next_day, units=(1, 2, 3, 4), shares=(1, 1, 1, 1)):
    arrays = np.array(units, float), np.array(shares, float), np.zeros(len(units), np.uint8)
    return DemandSeries(*arrays, next_day, period)


@pytest.mark.parametrize(
    ("period", "next_day"),
    [("day", date(2024, 2, 28)), ("week", date(2024, 2, 16)), ("month", date(2024, 1, 1))],
)
def test_a_part_keeps_its_dates(period, next_day):
    part = series(period, date(2024, 3, 1)).between(-5, 2)
    assert (part.units.tolist(), part.next_day) == ([1, 2], next_day)


def test_a_masked_period_keeps_its_place_and_hides_its_sales():
    masked = series("day", None).masked(slice(1, 2), Status.PROMOTED).after(np.array([9.0]))
    np.testing.assert_array_equal(masked.observed, [9, 1, np.nan, 3, 4])
    assert masked.mask.tolist() == [Status.BEFORE_LAUNCH, 0, Status.PROMOTED, 0, 0]


def test_a_partly_observed_period_weighs_as_much_as_its_share():
    demand = series("week", None, (10, 40, 900), (1, 0.5, 0))
    fitted = fit_batch([Problem(demand, np.array([0, 1.0]), Costs(1, 1, 1, 1))])
    assert fitted.items["mean"][0] == pytest.approx(20)
