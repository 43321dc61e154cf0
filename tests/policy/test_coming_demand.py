"""The demand curve that a refresh publishes, and forecasts that sales use up."""

import numpy as np
import pytest

from rq_engine.history.demand_curve import DemandCurve
from tests.shop import TERMS, Shop, day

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


def december(sold, usual=10):
    """Sales up to the 24th."""
    return [usual] * 300 + [sold / 24] * 24


def test_sales_use_up_a_quantity(shop):
    rest = {"met": (830, 80 / 7), "beaten": (910, 10), "missed": (200, 910 / 31)}
    rest |= {"in a plan": rest["met"], "in steps": rest["met"]}
    for sku, (sold, _) in rest.items():
        pack = 2.5 if sku == "in steps" else None
        shop.item(sku, december(sold), lead_time_days=7, pack_size=pack)
        shop.add("demand_forecasts", forecast(-24, 6, sku=sku, quantity=910))
    shop.item("late rush", [10] * 318 + [650 / 6] * 6)
    shop.item("quarter", [10] * 300 + [30] * 84)
    shop.item("nested", [10] * 300 + [100] * 4 + [20] * 20)
    shop.add(
        "demand_forecasts",
        forecast(-54, -25, sku="in a plan", quantity=300),
        forecast(-24, 6, sku="late rush", quantity=910),
        forecast(-84, 6, sku="quarter", quantity=2_600),
        forecast(-24, 6, sku="nested", quantity=620),
        forecast(-24, -21, sku="nested", quantity=400),
    )
    shop.refresh()

    rest |= {"quarter": rest["met"], "late rush": rest["met"], "nested": (800, 20)}
    for sku, (sold, rate) in rest.items():
        rates = curve_of(shop, sku).daily(TODAY, 30)
        assert rates[:7] == pytest.approx(rate, rel=0.03), sku
        assert rates[7:] == pytest.approx(min(sold / 24, 10), rel=0.06), sku
    assert shop.policy("met").reorder_point == pytest.approx(81, abs=8)
    assert shop.policy("in steps").forecast_demand_per_day == pytest.approx(10.7, rel=0.03)


@pytest.mark.parametrize("scope", [{"sku": "A"}, {"category": "Toys"}])
def test_a_total_for_several_is_used_up_by_them_all(shop, scope):
    shop.item("A", december(1_200), "north", category="Toys")
    shop.item("A", december(340), "south", category="Toys")
    shop.add("demand_forecasts", forecast(-24, 6, quantity=1_820, **scope))

    for skus in (None, ("A",)):
        shop.refresh(skus=skus)
        left = sum(curve_of(shop, "A", at).daily(TODAY, 7).sum() for at in ("north", "south"))
        assert left == pytest.approx(280, rel=0.01)


@pytest.mark.parametrize("are_totals", [False, True])
def test_sales_use_up_a_quantity_in_weekly_periods(shop, are_totals):
    """Daily rows also show the three days of the week under way."""
    monday = TODAY.weekday() + 7
    known = 0 if are_totals else 3
    sales = np.array([10] * 280 + [35] * (21 + known))
    if are_totals:
        sales = np.kron(sales.reshape(-1, 7).sum(axis=1), [1, 0, 0, 0, 0, 0, 0])
    shop.demand("A", {monday - known + back: int(units) for back, units in enumerate(sales[::-1])})
    shop.add("items", {"sku": "A", **TERMS})
    total = 35 * (21 + known) + 15 * (10 - known)
    shop.add("demand_forecasts", forecast(-monday - 21, -monday + 9, sku="A", quantity=total))
    shop.refresh(period="week", force=True)

    rates = curve_of(shop, "A").daily(day(monday - 1), 30)
    assert rates[known:10] == pytest.approx(15, rel=0.01)
    assert rates[10:] == pytest.approx(10, rel=0.06)
