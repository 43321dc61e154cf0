"""`orders` on real databases."""

import csv
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from rq_engine import Costs, simulate
from rq_engine.common.errors import RqError
from rq_engine.pipeline.orders import make_orders, stock_value
from rq_engine.warehouse.results.orders import store_orders, stored_orders
from tests.replenishment.published import publish, stock
from tests.shop import day


def proposals(shop):
    return {row.sku: row for row in shop.query("SELECT * FROM order_proposals")}


@pytest.mark.parametrize(
    ("policy", "topped_up"),
    [
        ({"shelf_life_days": 90.0, "shelf_life_max_stock": 160.0}, "soon"),
        ({"shelf_life_days": 90.0, "shelf_life_max_stock": 159.0}, "later"),
        ({"shelf_life_days": 90.0}, "later"),
        ({"computed_at": datetime.now(UTC) - timedelta(days=200)}, "later"),
    ],
    ids=["at the ceiling", "above it", "no stored ceiling", "old policy"],
)
def test_a_top_up_keeps_the_published_shelf_life_and_skips_old_policies(
    sqlite_shop, policy, topped_up
):
    publish(sqlite_shop, due={}, soon=policy, later={})
    stock(sqlite_shop, due=50, soon=60, later=90)
    sqlite_shop.add("suppliers", {"supplier": "Acme", "min_order_value": 400})
    lines = make_orders(sqlite_shop.settings()).lines
    assert lines.set_index("sku")["quantity"].to_dict() == {"due": 100, topped_up: 100}


def test_a_buyers_morning(shop, rq):
    old = {"computed_at": datetime.now(UTC) - timedelta(days=20)}
    doubted = {"needs_review": True, "review_note": "Its level rose."}
    publish(shop, due={"pack_size": 25}, coming={}, missing={}, bad={}, pinned={}, old=old)
    publish(
        shop, urgent={"supplier": "Zeta", "is_stale": True, **doubted}, free={"unit_cost": None}
    )
    stock(shop, due=50, pinned=70, old={"on_hand": 30, "counted_on": day(9)}, free=40, stray=3)
    stock(shop, coming={"on_hand": 0, "on_order": 60, "backordered": 9}, urgent=-60)
    stock(shop, bad={"on_hand": 1, "backordered": -5})
    shop.add("policy_overrides", {"sku": "pinned", "reorder_point": 70, "order_quantity": 7})
    breaks = [("urgent", 200, 1.5), ("urgent", 100, 1.8), ("due", 100, -1), ("due", 50, 1.9)]
    names = ("sku", "min_quantity", "unit_cost")
    shop.add("price_breaks", *(dict(zip(names, row, strict=True)) for row in breaks))

    told = rq("orders", "--db", shop.url)
    found = proposals(shop)
    assert {sku: (row.quantity, row.value) for sku, row in found.items()} == {
        "urgent": (200, 300),
        "old": (100, 200),
        "free": (100, None),
        "due": (100, 190),
        "pinned": (7, 14),
    }
    assert (found["due"].packs, found["due"].days_until_stockout) == (4, 5)
    for sku, words in {
        "urgent": ["negative (-60)", "stale", "Its level rose."],
        "old": ["count is 10 days old", "it is 20 days old"],
        "free": ["no unit_cost"],
        "due": ["unit_cost is -1"],
    }.items():
        assert all(each in found[sku].remarks for each in words), found[sku].remarks
    assert found["pinned"].remarks is None
    assert "Checked 6 items: order 5 from 2 suppliers, worth 704.00. 2 items could not" in told
    assert "1 item with no stock row, so no proposal (missing is not zero): missing." in told
    assert "backordered is -5" in told
    assert "stock but no policy: stray" in told
    places = [told.index(f"\n{sku} ") for sku in ("urgent", "old", "free", "due", "pinned")]
    assert places == sorted(places)
    assert shop.query("SELECT sku FROM order_issues WHERE code = 'no_stock'") == [("missing",)]

    shop.execute("UPDATE stock_levels SET on_hand = 500")
    assert "nothing to order" in rq("orders", "--db", shop.url, "--output", "none.xlsx")
    assert not proposals(shop)
    assert shop.query("SELECT lines, value FROM order_runs ORDER BY 1") == [(0, 0), (5, 704)]


def test_the_list_is_replaced_whole_or_not_at_all(shop):
    publish(shop, A={}, B={})
    stock(shop, A=1, B=2)
    orders = make_orders(shop.settings())
    with ThreadPoolExecutor(4) as threads:
        list(threads.map(store_orders, [shop.warehouse] * 8, [orders] * 8))
    with pytest.raises(RqError):
        store_orders(shop.warehouse, replace(orders, lines=orders.lines.assign(sku="twice")))
    with shop.warehouse.read() as connection:
        stored = stored_orders(connection)
    assert list(stored.lines["sku"]) == ["A", "B"]
    assert (stored.value, stored.proposed_at) == (400, orders.proposed_at)


def test_without_policies_or_stock_it_says_what_to_do(sqlite_shop, rq):
    assert "Run `rq-engine refresh`" in rq("orders", status=1)
    publish(sqlite_shop, A={})
    assert "import stock" in rq("orders")
    assert ".xlsx" in rq("orders", "--output", "orders.pdf", status=1)
    assert stock_value(sqlite_shop.settings()) is None


def test_mapped_stock_is_validated_by_our_rules_and_the_users(sqlite_shop, rq):
    publish(sqlite_shop, **{sku: {} for sku in ("1", "2", "3", "4", "5")})
    sqlite_shop.execute("CREATE TABLE bins (code INTEGER, units)")
    rows = "(1, 5), (2, 5), (2, 5), (3, 'n/a'), (4, NULL), (5, 45), (NULL, 1)"
    sqlite_shop.execute(f"INSERT INTO bins VALUES {rows}")
    settings = """
        inputs.stock = {table = "bins", columns = {sku = "code", on_hand = "units"}}
        [[expectations]]
        input = "stock"
        type = "expect_column_values_to_be_between"
        kwargs = {column = "on_hand", max_value = 40}
        on_failure = """
    Path("rq-engine.toml").write_text(settings + '"skip"')
    assert "4 items could not be checked" in rq("orders")
    assert sqlite_shop.query("SELECT sku, code FROM order_issues ORDER BY sku") == [
        (None, "missing_sku"),
        ("1", "runs_out"),
        ("2", "ambiguous_stock"),
        ("3", "bad_stock"),
        ("4", "bad_stock"),
        ("5", "failed_expectation"),
    ]
    Path("rq-engine.toml").write_text(settings + '"fail"')
    assert "fails on the stock" in rq("orders", status=1)
    assert list(proposals(sqlite_shop)) == ["1"]


def test_a_locations_own_breaks_win_and_a_minimum_spans_locations(sqlite_shop):
    for location in ("north", "south"):
        publish(sqlite_shop, A={"location": location})
        stock(sqlite_shop, A={"location": location, "on_hand": 50})
    for location, price in ((None, 1.5), ("south", 1.75)):
        row = {"sku": "A", "location": location, "min_quantity": 100, "unit_cost": price}
        sqlite_shop.add("price_breaks", row)
    sqlite_shop.add("price_breaks", {"sku": "A", "min_quantity": -5, "unit_cost": 1})
    minimums = {"Acme": 325, "Acne": 5, "Negative": -1}
    sqlite_shop.add(
        "suppliers", *({"supplier": k, "min_order_value": v} for k, v in minimums.items())
    )
    orders = make_orders(sqlite_shop.settings())
    assert list(orders.lines["value"]) == [150, 175]
    assert set(orders.issues["code"]) == {"bad_price", "bad_supplier", "unmatched_suppliers"}
    assert list(orders.lines["remarks"].str.contains("min_quantity is -5", na=False)) == [1, 0]


def test_the_exports(sqlite_shop, rq):
    names = ["=1+1", "Summary", "history", "'A/B: [long] " + "x" * 40, "'a/b: [long] " + "x" * 41]
    items = {f"00{number}": {"supplier": name} for number, name in enumerate([*names, None])}
    publish(sqlite_shop, **items, waits={}, missing={})
    stock(sqlite_shop, **{sku: number for number, sku in enumerate(items)}, waits=50)
    sqlite_shop.add("suppliers", {"supplier": "Acme", "min_order_value": 5000})
    rq("orders", "--output", "orders.xlsx")
    summary, *sheets, _messages, issues = book = openpyxl.load_workbook("orders.xlsx").worksheets
    assert [cell.value for cell in summary["A"]][1:8] == [*names, "No supplier", "Acme"]
    assert [cell.value for cell in summary[10]][:3] == ["Total", 6, 1200]
    assert [sheet["A2"].value for sheet in sheets] == [*items, "waits"]
    assert summary["F8"].value == "Wait: only 200.00 is due, of a minimum of 5,000.00"
    assert issues["A2"].value == "missing"
    assert all(cell.data_type != "f" for sheet in book for row in sheet.rows for cell in row)

    rq("orders", "--output", "orders.csv")
    with Path("orders.csv").open(encoding="utf-8-sig", newline="") as file:
        first, *_, last = csv.DictReader(file)
    assert (first["sku"], first["supplier"], float(first["quantity"])) == ("\t000", "\t=1+1", 100)
    assert (last["action"], float(last["quantity"])) == ("wait", 0)


def test_todays_stock_against_the_policies(sqlite_shop):
    publish(sqlite_shop, A={}, B={"unit_cost": 10.0}, C={}, D={"unit_cost": None}, missing={})
    stock(sqlite_shop, A=250, B={"on_hand": 200, "backordered": 20}, C=-5, D=900)
    value = stock_value(sqlite_shop.settings())
    assert (value.items, value.today, value.expected) == (3, 2500, 70 * 14)
    assert [(each.item.sku, each.value) for each in value.largest] == [("B", 300), ("A", 200)]


def test_day_by_day_through_the_warehouse_the_stock_is_the_simulators(sqlite_shop):
    shop, lead_time, demand = sqlite_shop, 2, [4, 19, 0, 36, 3, 12, 45, 7, 1, 28, 0, 9]
    for sku, more in (("free", {}), ("packs", {"pack_size": 12, "max_order_quantity": 12})):
        shop.item(sku, [4, 9, 0, 6, 3] * 12, lead_time_days=lead_time, ordering_cost=1, **more)
    shop.refresh()
    policies = {row.sku: row[4:6] for row in shop.query("SELECT * FROM recommended_policies")}
    net = pd.Series({sku: float(r + q) for sku, (r, q) in policies.items()})
    held, coming = net * 0, [net * 0] * lead_time
    for wanted in demand:
        held += (net.clip(0) + (net - wanted).clip(0)) / 2 / len(demand)
        net -= wanted
        rows = {"on_hand": net.clip(0), "backordered": (-net).clip(0), "on_order": sum(coming)}
        shop.execute("DELETE FROM stock_levels")
        stock(shop, **pd.DataFrame(rows).to_dict("index"))
        ordered = make_orders(shop.settings()).lines.set_index("sku")["quantity"]
        coming.append(ordered.reindex(net.index, fill_value=0))
        net += coming.pop(0)
    for sku, policy in policies.items():
        run = simulate(*policy, demand, lead_time, Costs(1, 0.02, 3, 0.1), replay=True)
        assert run.orders_per_day > 0.2
        assert held[sku] == pytest.approx(run.on_hand_units)


def test_made_to_order_and_fractional_items_after_a_real_refresh(sqlite_shop):
    shop = sqlite_shop
    shop.item("kit", stocking="never", pack_size=4)
    shop.item("service", [], stocking="never")
    shop.item("steel", [0.1] * 60, pack_size=0.25, holding_cost_per_day=2, overflow_cost_per_day=2)
    shop.refresh()
    steel = shop.recommended("steel")
    stock(shop, kit={"on_hand": 0, "backordered": 5}, service=-30, steel=steel.reorder_point_exact)
    lines = make_orders(shop.settings()).lines.set_index("sku")
    assert lines["quantity"].to_dict() == {"kit": 8, "steel": steel.order_quantity_exact}
    assert lines["packs"].to_dict() == {"kit": 2, "steel": steel.order_quantity_exact * 4}


def test_the_flow(sqlite_shop, prefect, tmp_path):
    from rq_engine.flows.orders import OrdersSummary, orders

    publish(sqlite_shop, A={"supplier": "*Acme*"}, missing={})
    stock(sqlite_shop, A=3)
    assert orders(output=str(tmp_path / "orders.csv")) == OrdersSummary(1, 1, 200)
    assert list(proposals(sqlite_shop)) == list(pd.read_csv("orders.csv")["sku"]) == ["A"]
    (artifact,) = prefect.of_run("artifacts", prefect.newest_flow_run()["id"])
    assert "| \\*Acme\\* | Order | 1 | 200.00 |" in artifact["data"]
    assert "missing" in artifact["data"]
