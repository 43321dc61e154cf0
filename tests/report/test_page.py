import base64
import gzip
import json
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

from rq_engine.cli.main import main
from rq_engine.domain.issues import BadDataError
from rq_engine.report import details, page
from rq_engine.report.attention import rank
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.rollback import roll_back
from rq_engine.warehouse.results.overview import read_overview
from tests.report.scenario import DAYS, build, execute, load, ordinary_tables, query
from tests.shop import Shop, refresh_directly


def unpacked(path):
    """The table's columns, and each item's page by SKU."""
    blocks = re.findall(r'id="data-\w+">([^<]*)<', path.read_text(encoding="utf-8"))
    table, *chunks = (json.loads(gzip.decompress(base64.b64decode(each))) for each in blocks)
    return table, dict(zip(table["sku"], (p for chunk in chunks for p in chunk), strict=False))


def written(settings):
    result = page.write_report(settings, Path("r.html"))
    return result, Path("r.html").read_text(encoding="utf-8")


def ranked(settings):
    with open_warehouse(settings).read() as connection:
        overview = read_overview(connection)
    return rank(overview.items, overview.issues)


def own_row(settings, sku):
    return query(settings, f"SELECT * FROM policies WHERE is_recommended AND sku = '{sku}'")[0]


def test_attention_names_the_right_items_and_ranks_them_by_money(settings):
    items = ranked(settings).set_index("sku")
    moved = "SELECT cost_change_per_day FROM policy_changes WHERE sku = 'MOVED'"
    pin = "SELECT override_extra_cost_per_day FROM recommended_policies WHERE sku = 'PINNED'"
    wanted = {
        "change": ("MOVED", query(settings, moved)[0][0]),
        "service": ("LEAN", own_row(settings, "LEAN").expected_shortage_cost_per_day),
        "overflow": ("CRAMPED", own_row(settings, "CRAMPED").expected_overflow_cost_per_day),
        "pin": ("PINNED", query(settings, pin)[0][0]),
        "stale": ("STALE", own_row(settings, "STALE").expected_cost_per_day),
    }
    for concern, (sku, money) in wanted.items():
        assert items[f"{concern}_stake"].dropna().to_dict() == {sku: pytest.approx(money, rel=0.02)}
    by_money = [sku for sku, _ in sorted(wanted.values(), key=lambda each: -each[1])]
    assert list(items.index[:5]) == by_money
    assert list(items.index[items["is_skipped"]]) == ["UNSOLD"]


def test_totals_agree_with_the_views_and_the_sections_stand_in_order(report, settings):
    html = report.read_text(encoding="utf-8")
    [total] = query(settings, "SELECT * FROM totals_by_run WHERE run_id = 2")
    assert f'"total-cost">{total.expected_cost_per_day:,.2f}<' in html
    assert f'"total-fill-rate">{total.expected_fill_rate:.1%}<' in html
    sections = ["attention", "totals", "tradeoff", "scorecard", "backtest", "items"]
    assert re.findall(r'<section id="(\w+)"', html) == sections
    assert "holding_cost_per_day" in html.partition("Failed expectations")[2][:300]
    assert "default-src 'none'" in html


@pytest.mark.parametrize("sku", ["PAPER-EXAMPLE", "LEAN", "CRAMPED", "POOL-A", "PACKS", "STALE"])
def test_charts_agree_with_the_published_row(report, settings, sku):
    row, charts = own_row(settings, sku), unpacked(report)[1][sku]["charts"]
    assert np.mean(charts["demand"]) == pytest.approx(row.mean_demand_per_day)
    neither, short, spill, both = np.sum(charts["tails"]["shares"], axis=1) / 100
    assert neither + short + spill + both == pytest.approx(1, abs=0.003)
    assert short + both == pytest.approx(row.stockout_probability, abs=0.003)
    assert spill + both == pytest.approx(row.overflow_probability, abs=0.003)
    for curve in charts["curves"].values():
        if curve["at"] is not None:
            at = curve["values"].index(curve["at"])
            assert curve["model"][at] == pytest.approx(row.model_cost_per_day, rel=1e-3)
            assert curve["expected"][at] == pytest.approx(row.expected_cost_per_day, rel=1e-3)
    replay = charts["replay"]
    position = np.cumsum(replay["stockSteps"]) + replay["onOrder"]
    assert row.reorder_point < position.min()
    assert position.max() <= row.reorder_point + row.order_quantity


def test_charts_mark_what_is_borrowed_excluded_and_pinned(report):
    pages = unpacked(report)[1]
    new, excluded = pages["NEW"]["charts"], pages["EXCLUDED"]["charts"]
    assert new["borrowed"] == len(new["demand"])
    gaps = [day for day, units in zip(DAYS, excluded["demand"], strict=True) if units is None]
    assert gaps == list(pd.date_range("2025-06-01", "2025-06-10"))
    assert (excluded["borrowed"], excluded["lastStart"]) == (0, "2025-06-30")
    assert pages["PINNED"]["charts"]["curves"]["quantity"]["at"] == 900


def test_changed_history_gets_a_reason_in_place_of_charts(settings):
    execute(settings, "UPDATE demand_history SET quantity = 2 * quantity WHERE sku = 'MOVED'")
    result, html = written(settings)
    pages = unpacked(Path("r.html"))[1]
    assert [sku for sku, each in pages.items() if "charts" not in each] == ["MOVED"]
    assert "No charts for 1 item. Its history, its forecasts or" in result.warnings[0]
    assert "No charts for 1 item." in html


def test_a_failed_refresh_and_a_rollback_are_announced(settings):
    roll_back(open_warehouse(settings), settings, 1)
    execute(settings, "DELETE FROM demand_history")
    with pytest.raises(BadDataError):
        refresh_directly(settings)
    result, html = written(settings)
    assert "Restored the policies of run 1." in html
    assert "A later refresh (run 4) published" in html
    assert result.charted == 0
    assert "RETIRED" in unpacked(Path("r.html"))[0]["sku"]


def test_postgresql_gives_the_same_items_as_sqlite(postgres, report):
    build(url := postgres.new_database())
    written(Settings(url))
    assert unpacked(Path("r.html")) == unpacked(report)


@pytest.mark.parametrize(
    "options", [{"model": "adaptive"}, {"period": "week"}, {"period": "month"}], ids=str
)
def test_other_models_and_periods_are_drawn(options):
    url = f"sqlite:///{Path.cwd() / 'other.db'}"
    items = [{"sku": "A", "storage_capacity": 99.0}, {"sku": "B", "stockout": "lost_sales"}]
    load(Settings(url), ordinary_tables(items))
    rise = "UPDATE demand_history SET quantity = 3 * quantity WHERE demand_date > '2025-06-01'"
    execute(Settings(url), rise)
    refresh_directly(Settings(url, **options))
    assert written(Settings(url))[0].charted == 2
    for sku, each in unpacked(Path("r.html"))[1].items():
        curve = each["charts"]["curves"]["point"]
        cost = curve["expected"][curve["values"].index(curve["at"])]
        row = own_row(Settings(url), sku)
        assert cost == pytest.approx(row.expected_cost_per_day, rel=0.01)
        cover = row.lead_time_demand_mean_units + row.safety_stock_units
        assert each["charts"]["tails"]["stockoutAbove"] == pytest.approx(cover, abs=0.051)


def test_100_000_items_fit_in_the_table_and_wordy_ones_are_cut_to_fit(settings):
    rng, size = np.random.default_rng(3), 100_000
    items = ranked(settings).sample(size, replace=True, random_state=3, ignore_index=True)
    items["sku"] = [f"SKU-{number:06}" for number in rng.permutation(size)]
    vocabulary = [rng.bytes(3).hex() for _ in range(2000)]
    items["description"] = [" ".join(words) for words in rng.choice(vocabulary, (size, 4)).tolist()]
    for name in items.select_dtypes(float):
        items[name] *= rng.lognormal(0, 1, size)
        items[name] = items[name].round() if name.endswith(("point", "quantity")) else items[name]
    listed, packed = page.fit_table(items)
    assert len(listed) == size
    assert len(packed) <= page.MAX_TABLE_BYTES

    wordy = items.head(60_000).assign(description=[rng.bytes(150).hex() for _ in range(60_000)])
    listed, packed = page.fit_table(wordy)
    assert 35_000 < len(listed) < 60_000
    assert len(packed) <= page.MAX_TABLE_BYTES


def test_charts_stop_where_the_file_would_grow_too_large(settings, report, monkeypatch):
    def data_bytes(html):
        return sum(map(len, re.findall(r'id="data-\w+">([^<]*)<', html)))

    whole = report.read_text(encoding="utf-8")
    assert len(whole.encode()) - data_bytes(whole) + page.MAX_DATA_BYTES < 10_000_000
    monkeypatch.setattr(page, "MAX_DATA_BYTES", data_bytes(whole) // 2)
    for module in (page, details):
        monkeypatch.setattr(module, "CHUNK_ITEMS", 2)
    result, html = written(settings)
    assert data_bytes(html) <= page.MAX_DATA_BYTES
    assert 0 < result.charted < 10
    assert result.listed == len(unpacked(report)[0]["sku"])


def test_the_command_writes_the_file_or_leaves_the_old_one(settings, monkeypatch):
    def run(*arguments):
        return CliRunner().invoke(main, ["report", *arguments], catch_exceptions=False)

    assert "22 items, 21 of them with charts" in run("--output", "r.html").stdout
    assert run("--output", "rq-engine.db").exit_code == 2
    assert "there is no folder" in run("--output", "missing/r.html").stderr
    assert "'NOPE'" in run("--chart", "NOPE").stderr

    def fill_the_disk(path, content):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    before = {path: path.stat().st_size for path in Path().iterdir()}
    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    failed = run("--output", "r.html")
    assert (failed.exit_code, "No space left" in failed.stderr) == (1, True)
    assert {path: path.stat().st_size for path in Path().iterdir()} == before


def test_with_nothing_published_it_says_what_to_do(warehouse, database_url):
    result = CliRunner().invoke(main, ["report", "--db", database_url], catch_exceptions=False)
    assert result.exit_code == 1
    assert "Run `rq-engine refresh` first" in result.stderr


def test_items_that_borrow_their_suppliers_lead_times_all_get_charts(tmp_path):
    shop = Shop(f"sqlite:///{tmp_path / 'suppliers.db'}")
    for supplier, days in (("Near", 2), ("Far", 9)):
        shop.item(f"{supplier}-OLD", supplier=supplier)
        shop.item(f"{supplier}-NEW", supplier=supplier)
        shop.receipts(f"{supplier}-OLD", [days] * 6, supplier=supplier)
    shop.refresh()
    page.write_report(shop.settings(), tmp_path / "r.html")
    assert ["charts" in each for each in unpacked(tmp_path / "r.html")[1].values()] == [True] * 4
