import pytest
from playwright.sync_api import expect

from rq_engine.analysis.scorecard.upkeep import keep_up
from rq_engine.report.page import write_report
from tests.shop import STEADY, day

HOSTILE = "<img src=x onerror=alert(1)>"


def test_both_sections_show_the_stored_figures_and_fit_a_phone(sqlite_shop, visit, tmp_path):
    shop = sqlite_shop
    shop.item(HOSTILE, STEADY + [20] * 10, unit_cost=4.0)
    shop.item("B", STEADY * 2, unit_cost=9.0, shortage_cost=None, target_fill_rate=0.9)
    shop.refresh(as_of=day(10))
    keep_up(shop.settings())
    write_report(shop.settings(), tmp_path / "r.html")
    tab = visit(tmp_path / "r.html", width=390)

    [scored] = shop.query("SELECT * FROM scorecard_totals")
    expect(tab.locator("#scorecard")).to_contain_text(f"served {scored.replayed_fill_rate:.1%}")
    expect(tab.locator("#scorecard")).to_contain_text(HOSTILE)
    [total] = shop.query("SELECT * FROM totals_by_run")
    drawn = "each => each.map(canvas => Chart.getChart(canvas).data.datasets.map(set => set.data))"
    charts = tab.locator("#tradeoff canvas").evaluate_all(drawn)
    amounts = total.expected_stock_value, total.expected_cost_per_day
    for ([today], on_top, in_place), amount in zip(charts, amounts, strict=True):
        assert (today["x"], today["y"]) == pytest.approx((100 * total.expected_fill_rate, amount))
        assert today in on_top[1:-1]
        assert len(in_place) > 2
    assert tab.evaluate("document.documentElement.scrollWidth") <= 390
