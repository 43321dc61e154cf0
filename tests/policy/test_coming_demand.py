"""The demand curve that a refresh publishes, and forecasts that sales use up."""

import numpy as np
import pytest

from rq_engine.history.demand_curve import DemandCurve
from tests.shop import Shop, day

TODAY = day(-1)


def curve_of(shop, sku, location=""):
    return DemandCurve.from_json(shop.policy(sku, location).coming_demand)


def forecast(first, last, **columns):
    """Days are counted from today."""
    return {"starts_on": day(-1 - first), "ends_on": day(-1 - last), **columns}


@pytest.fixture
def shop(sqlite_shop):
    return Shop(sqlite_shop.url, model="adaptive")


@pytest.mark.parametrize("period", ["day", "week", "month"])
def test_forecasts_are_on_their_exact_days(shop, period):
    shop.item("level", [10] * 300)
    shop.item("planned", [10] * 300)
    shop.item("loose", [0.25] * 300, pack_size=0.5)
    shop.add(
        "demand_forecasts",
        forecast(40, 49, sku="planned", quantity=500),
        forecast(50, 54, sku="planned", quantity=250),
        forecast(500, 502, sku="planned", factor=2),
        forecast(40, 49, sku="loose", quantity=15),
    )
    shop.refresh(period=period)

    assert shop.policy("level").coming_demand is None
    curve, expected = curve_of(shop, "planned"), np.full(800, 10.0)
    expected[40:55], expected[500:503] = 50, 20
    assert curve.daily(TODAY, 800) == pytest.approx(expected, rel=0.02)
    late = (TODAY - curve.first_day).days
    assert [(start - late, end - late) for start, end, _ in curve.forecasts] == [(40, 50), (50, 55)]
    assert curve.forecasts[0].usual_rate == pytest.approx(10, rel=0.02)
    assert curve_of(shop, "loose").daily(day(-40), 2) == pytest.approx([0.25, 1.5], rel=0.02)


def test_seasons_and_promotions_agree_with_the_policy(shop):
    winter = [30 if (ahead - 10) % 365 < 56 else 10 for ahead in range(-1095, 0)]
    shop.item("winter", winter, lead_time_days=14)
    shop.item("promoted", [10] * 100 + [40] * 7 + [10] * 100, lead_time_days=14)
    marked = {"sku": "promoted", "reason": "promotion"}
    shop.add("demand_exclusions", forecast(-107, -101, **marked), forecast(5, 11, **marked))
    shop.refresh()

    rates = curve_of(shop, "winter").daily(TODAY, 379)
    assert rates[[40, 200]] == pytest.approx([30, 10], rel=0.1)
    assert len(curve_of(shop, "winter").steps) < 20
    promoted = curve_of(shop, "promoted").daily(TODAY, 13)
    assert promoted == pytest.approx([10] * 5 + [40] * 7 + [10], rel=0.02)
    for sku in ("winter", "promoted"):
        covered = [curve_of(shop, sku).daily(day(-1 - start), 15).mean() for start in range(7)]
        assert np.mean(covered) == pytest.approx(shop.policy(sku).forecast_demand_per_day, rel=0.02)

    shop.refresh(model="paper")
    assert shop.query("SELECT sku FROM policies WHERE coming_demand IS NOT NULL") == []
