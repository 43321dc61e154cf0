"""The page as a planner uses it, in headless Chromium."""

from datetime import UTC, datetime

import pandas as pd
import pytest
from playwright.sync_api import expect

from rq_engine.pipeline.projection import project_stock
from rq_engine.report import details, page
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.runs import record_backtest
from tests.report.scenario import ODD_NAMES, execute, query


def skus(tab):
    return tab.locator("#table tbody button").all_text_contents()


def open_item(tab, sku):
    tab.fill("#search", sku)
    tab.locator("#table").get_by_role("button", name=sku, exact=True).first.click()
    expect(tab.locator("#item")).to_be_visible()
    return tab.locator("#item")


def test_search_sort_and_open(visit, report, settings):
    tab = visit(report)
    tab.get_by_role("button", name="Cost a day").click()
    dearest_first = "SELECT sku FROM recommended_policies ORDER BY expected_cost_per_day DESC"
    assert skus(tab)[:3] == [sku for (sku,) in query(settings, dearest_first)[:3]]
    tab.get_by_role("button", name="Cost a day").click()
    assert skus(tab)[-2:] == ["PAPER-EXAMPLE", "UNSOLD"]

    tab.fill("#search", "WASHER acme")
    assert skus(tab) == ["PLAIN"]
    tab.fill("#search", "no such thing")
    expect(tab.locator("#count")).to_have_text("No item matches.")

    item = open_item(tab, "PAPER-EXAMPLE")
    expect(item).to_contain_text("When stock plus open orders falls to 3,018, order 1,068.")
    painted = item.locator("canvas").evaluate_all(
        "all => all.map(c => c.getContext('2d').getImageData(0, 0, c.width, c.height))"
        ".map(image => image.data.some(Boolean))"
    )
    assert painted == [True] * 6
    tab.keyboard.press("Escape")
    expect(item).to_be_hidden()


@pytest.mark.parametrize("width", [360, 1280])
def test_every_item_opens_and_nothing_spills_sideways(visit, report, width):
    tab = visit(report, width)
    assert tab.evaluate("document.documentElement.scrollWidth") <= width
    listed = skus(tab)
    tab.locator("#table tbody tr").first.click()
    for sku in listed:
        expect(tab.locator("#item-title")).to_contain_text(sku)
        assert tab.locator("#item canvas").count() in ((0,) if sku == "UNSOLD" else (5, 6))
        assert tab.locator("#item-body").evaluate("body => body.scrollWidth <= body.clientWidth")
        tab.locator("#next-item").evaluate("button => button.click()")
    expect(tab.locator("#next-item")).to_be_disabled()


def test_the_spending_and_an_items_stock_ahead_on_a_phone(visit, settings, tmp_path):
    execute(settings, "INSERT INTO stock_levels (sku, on_hand) VALUES ('PLAIN', 0)")
    execute(settings, "UPDATE items SET unit_cost = 3 WHERE sku = 'PLAIN'")  # Its policy has none.
    page.write_report(settings, tmp_path / "r.html")
    plan, tab = project_stock(settings), visit(tmp_path / "r.html", 360)
    expect(tab.locator("#plan")).to_contain_text(f"{3 * plan.weeks['planned_orders'].sum():,.2f}")
    assert tab.evaluate("document.documentElement.scrollWidth") <= 360
    chart = open_item(tab, "PLAIN").get_by_role("img", name="Stock ahead")
    drawn = chart.evaluate("canvas => Chart.getChart(canvas).data.datasets[0].data")
    assert drawn == pytest.approx(list(plan.weeks["closing_stock"]), abs=0.5)
    assert max(drawn) > 0


def test_odd_names_stay_text(visit, settings, tmp_path):
    execute(settings, "UPDATE policies SET expected_fill_rate = 0.5 WHERE description LIKE '% box'")
    page.write_report(settings, tmp_path / "r.html")
    tab = visit(tmp_path / "r.html")
    for name in ODD_NAMES:
        expect(tab.locator("#totals")).to_contain_text(name)
        tab.locator(".ranking button", has_text=f"{name} box").click()
        expect(tab.locator("#item-title")).to_have_text(name)
        expect(tab.locator("#item-subtitle")).to_contain_text(f"{name} box")
        tab.click("#close-item")
        tab.fill("#search", name)
        assert skus(tab) == [name]
    assert tab.locator("img, main script, dialog script").count() == 0


def test_a_tile_shows_its_items_and_a_skipped_one_says_why(visit, report):
    tab = visit(report)
    for tile, wanted in (("change", "MOVED"), ("stale", "STALE"), ("skipped", "UNSOLD")):
        tab.click(f".tile.{tile}")
        assert skus(tab) == [wanted]
    expect(open_item(tab, "UNSOLD")).to_contain_text("No usable demand")


def test_an_item_beyond_the_charted_ones_still_shows_its_policy(
    visit, settings, tmp_path, monkeypatch
):
    monkeypatch.setattr(page, "MAX_CHARTED_ITEMS", 7)
    monkeypatch.setattr(details, "FINE_ITEMS", 0)
    assert page.write_report(settings, tmp_path / "r.html", ["PLAIN"]).charted == 7
    tab = visit(tmp_path / "r.html")
    expect(tab.locator("#items")).to_contain_text("only the 7 items")
    expect(open_item(tab, "PLAIN").locator("canvas")).to_have_count(6)
    tab.click("#close-item")
    [(point,)] = query(settings, "SELECT reorder_point FROM recommended_policies WHERE sku = 'NEW'")
    item = open_item(tab, "NEW")
    expect(item).to_contain_text(f"falls to {point},")
    expect(item.locator("canvas")).to_have_count(0)


def test_the_latest_backtest_is_shown(visit, settings, tmp_path):
    parts = {f"{n}_cost_per_day": 2.0 for n in ("ordering", "holding", "shortage", "overflow")}
    for cost in (77.25, 8.25):
        contenders = {"contender": ["current", "paper", "adaptive"], "items": [1, 9, 9]}
        rows = pd.DataFrame(contenders | parts | {"cost_per_day": cost})
        now = datetime.now(UTC)
        record_backtest(open_warehouse(settings), settings, None, now, rows, [], message="Use it.")
    page.write_report(settings, tmp_path / "r.html")
    tab = visit(tmp_path / "r.html")
    expect(tab.locator("#backtest")).to_contain_text("8.25")
    expect(tab.locator("#backtest")).not_to_contain_text("77.25")
    assert tab.evaluate("Chart.getChart('backtest-chart').data.labels") == ["paper", "adaptive"]
