"""The demand ahead, in `explain` and on the item's page."""

import re

import pytest
from click.testing import CliRunner

from rq_engine.cli.main import main
from rq_engine.report.page import write_report
from tests.policy.test_outlook import TERMS, forecast, sales
from tests.report.test_browser import open_item
from tests.shop import day


def explain(shop, *arguments):
    command = ["explain", *arguments, "--db", shop.url]
    return " ".join(CliRunner().invoke(main, command, catch_exceptions=False).output.split())


def number(after, words):
    return float(re.search(rf"{after} ([\d.]*\d)", words)[1])


def test_explain_takes_the_planned_demand_apart(sqlite_shop):
    shop = sqlite_shop
    shop.item("peak", sales(0, 900, -20), **TERMS)
    shop.item("tea", [10] * 60, category="drinks", **TERMS)
    shop.item("kilos", [0.5] * 60, pack_size=0.25, **TERMS)
    forecast(shop, 0, 20, category="drinks", factor=2, reason="[bold]fair")
    forecast(shop, -30, -1, sku="kilos", factor=1, reason="over")
    forecast(shop, 28, 34, sku="kilos", quantity=70, reason="tender")
    shop.refresh(model="adaptive")

    peak = explain(shop, "peak")
    assert number("Level:", peak) == pytest.approx(10 * (1 + 2 * 56 / 365), rel=0.15)
    assert number("which makes", peak) == pytest.approx(30, rel=0.15)
    assert "Forecast:" not in peak
    tea = explain(shop, "tea")
    published = shop.policy("tea").forecast_demand_per_day
    assert number("100% more:", tea) == pytest.approx(published, rel=0.01)
    assert f"factor of 2 for category drinks from {day(-1)} to {day(-21)} ([bold]fair)" in tea
    kilos = explain(shop, "kilos")
    assert "(tender). On the days to cover that changes little or nothing" in kilos
    assert "(over)" not in kilos
    assert number("Level:", kilos) == pytest.approx(0.5, rel=0.3)
    assert re.search(r"The next weeks, from \S+ (\S+, ){4}70 and", kilos)
    assert "Take care" not in peak + tea + kilos


def test_a_forecast_that_changed_since_the_run_is_owned_up_to(sqlite_shop, tmp_path):
    shop = sqlite_shop
    shop.item("A", [10] * 60, **TERMS)
    shop.refresh(model="adaptive")
    forecast(shop, 0, 29, sku="A", factor=3)
    words, what_if = explain(shop, "A"), explain(shop, "A", "--ordering-cost", "20")
    assert "no longer match: they plan for 10 a day, and today's data gives 30" in words
    assert "a factor of 3" not in words
    assert "no longer match" in what_if
    assert "re-costed" in what_if
    assert write_report(shop.settings(), tmp_path / "r.html").charted == 0
    shop.refresh()
    assert "The demand ahead" not in explain(shop, "A")


@pytest.mark.parametrize(("period", "days", "periods"), [("day", 1, 91), ("week", 7, 13)])
def test_the_chart_goes_on_with_the_forecast(sqlite_shop, visit, tmp_path, period, days, periods):
    shop = sqlite_shop
    shop.item("A", [10] * 70, **TERMS)
    forecast(shop, 7, 41, sku="A", factor=2, reason="<b>fair</b>")
    shop.refresh(model="adaptive", period=period)
    write_report(shop.settings(), tmp_path / "r.html")
    item = open_item(visit(tmp_path / "r.html", 360), "A")
    assert "(<b>fair</b>)" in item.inner_text()
    drawn = item.locator("canvas").first.evaluate(
        "c => Object.fromEntries(Chart.getChart(c).data.datasets.map(d => [d.label, d.data]))"
    )
    ahead = drawn["Forecast"][len(drawn["Demand"]) :]
    assert len(ahead) == periods
    assert [ahead[0], ahead[21 // days], ahead[-1]] == [10 * days, 20 * days, 10 * days]
    assert set(drawn["Season alone"]) == {None, 10 * days}


def test_only_a_forecast_beyond_all_sales_is_for_review(sqlite_shop):
    shop = sqlite_shop
    for sku, factor in (("campaign", 10), ("mistyped", 200)):
        shop.item(sku, sales(0, level=2), **TERMS)
        forecast(shop, 0, 89, sku=sku, factor=factor)
    shop.refresh(model="adaptive")
    assert not shop.policy("campaign").needs_review
    assert "check its costs and its forecast" in explain(shop, "mistyped")
