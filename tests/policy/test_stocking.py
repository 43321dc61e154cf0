import csv
import io

import pytest

from tests.shop import STEADY, day

YEAR = STEADY * 6


def ended(days_ago):
    return dict(enumerate(YEAR, days_ago))


def test_a_dormant_item_is_withdrawn_and_comes_back_when_it_sells(shop):
    shop.item("live", YEAR * 2)
    shop.item("A", ended(370), storage_pool="P")
    shop.add("storage_pools", {"storage_pool": "P", "capacity": 100})
    shop.refresh(as_of=day(370), min_saving_share=0.5)
    assert shop.recommended("A").is_stocked
    run = shop.refresh(min_saving_share=0.5)
    assert (run.items_not_stocked, run.items_stale, run.changes["changed"]) == (1, 0, 1)
    rows = shop.query("SELECT reorder_point, is_stocked FROM policies WHERE sku = 'A'")
    assert rows == [(-1, False)] * 4
    assert str(day(370)) in shop.issues("A")["dormant"]
    shop.demand("A", {0: 5})
    shop.refresh("new_skus", skus=("A",), min_saving_share=0.5)
    assert shop.recommended("A").is_stocked


def test_dormant_days_are_counted_beyond_the_window_and_without_exclusions(sqlite_shop):
    shop = sqlite_shop
    shop.item("live", YEAR)
    for sku, days in (("50", 50), ("70", 70), ("130", 130), ("out of stock", 130)):
        shop.item(sku, ended(days))
    shop.add("demand_exclusions", {"sku": "out of stock", "starts_on": day(129), "ends_on": day(0)})

    def not_stocked(**settings):
        shop.refresh(**settings)
        rows = shop.query("SELECT sku FROM recommended_policies WHERE NOT is_stocked")
        return {sku for (sku,) in rows}

    assert not_stocked(dormant_days=60) == {"70", "130"}
    assert str(day(70)) in shop.issues("70")["dormant"]
    assert not_stocked(dormant_days=100, history_days=90) == {"130"}
    assert not_stocked(dormant_days=60, period="week") == {"70", "130"}


def test_pins_stock_and_unstock_an_item(shop):
    shop.item("off", min_order_quantity=3, unit_cost=2)
    shop.item("on", stocking="never", unit_cost=2)
    shop.item("lot only", stocking="never")
    shop.item("dead", ended(300))
    shop.item("kilos", pack_size=2.5)
    shop.refresh()
    pins = {"off": (-1, None), "on": (20, None), "lot only": (None, 9), "dead": (2, 4)}
    pins["kilos"] = (None, 7.5)
    names = ("sku", "reorder_point", "order_quantity")
    shop.add("policy_overrides", *(dict(zip(names, (s, *p), strict=True)) for s, p in pins.items()))
    stocked = {"off": False, "on": True, "lot only": False, "dead": True, "kilos": True}
    assert dict(shop.query("SELECT sku, is_stocked FROM recommended_policies")) == stocked
    shop.refresh()
    assert dict(shop.query("SELECT sku, is_stocked FROM recommended_policies")) == stocked
    off, on, kilos = map(shop.recommended, ("off", "on", "kilos"))
    assert (off.reorder_point, off.order_quantity) == (-1, 3)
    assert off.expected_stock_value <= 2 * 2 < 2 * 20 < on.expected_stock_value
    assert (kilos.order_quantity_exact, kilos.order_quantity) == (7.5, 8)
    assert kilos.expected_cost_per_day > kilos.optimal_cost_per_day
    assert not shop.query("SELECT * FROM data_issues WHERE code = 'bad_override'")


def test_a_pool_is_divided_in_units_whatever_the_steps(sqlite_shop):
    shop = sqlite_shop
    shop.item("whole", storage_pool="P")
    shop.item("halves", storage_pool="P", pack_size=0.5)
    shop.item("none", storage_pool="P", stocking="never")
    shop.add("storage_pools", {"storage_pool": "P", "capacity": 80})
    shop.refresh()
    space = [shop.policy(sku).storage_capacity for sku in ("whole", "halves", "none")]
    assert space == pytest.approx([40, 40, 0], abs=3)
    assert 79 <= sum(space) <= 80


def test_free_shortages_are_for_review(sqlite_shop):
    sqlite_shop.item("free", shortage_cost=0)
    sqlite_shop.item("with a target", shortage_cost=0, target_fill_rate=0.95)
    sqlite_shop.refresh()
    assert sqlite_shop.recommended("free").review_reason == "free_shortage"
    assert "shortage_cost is 0" in sqlite_shop.recommended("free").review_note
    assert not sqlite_shop.recommended("with a target").needs_review


def test_limits_reach_the_model_in_its_steps_and_a_conflict_is_for_review(sqlite_shop):
    shop = sqlite_shop
    shop.item("kilos", pack_size=2.5, min_stock=49, max_stock=70)
    shop.item("fresh", shelf_life_days=7)
    shop.item("conflict", min_stock=50, max_stock=60, pack_size=24)
    shop.refresh()
    kilos, fresh, conflict = map(shop.recommended, ("kilos", "fresh", "conflict"))
    assert (kilos.reorder_point_exact, kilos.order_quantity_exact) == (50, 20)
    assert fresh.reorder_point + fresh.order_quantity <= 5.5 * (3 + 7)
    assert (kilos.needs_review, conflict.review_reason) == (False, "limits_conflict")
    assert "max_stock" in conflict.review_note


def test_the_last_check_holds_any_policy_against_the_sales(sqlite_shop):
    shop = sqlite_shop
    pins = {"fine": 25, "hoard": 9000, "high": 400, "low": 20}
    for sku, point in pins.items():
        shop.item(sku, YEAR, lead_time_days=30 if sku == "low" else 3)
        shop.add("policy_overrides", {"sku": sku, "reorder_point": point, "order_quantity": 60})
    shop.item("fallen", [100] * 300 + [3] * 60)
    shop.item("one large order", [*YEAR, 400, 5])
    shop.refresh()
    assert dict(shop.query("SELECT sku, review_reason FROM recommended_policies")) == {
        "fine": None,
        "hoard": "excess_stock",
        "high": "excess_stock",
        "low": "low_reorder_point",
        "fallen": "demand_fell",
        "one large order": None,
    }


def test_stock_is_valued_and_compared_with_the_run_before(shop):
    shop.item("A", unit_cost=4)
    shop.item("unpriced")
    first = shop.refresh()
    shop.execute("UPDATE items SET unit_cost = 6 WHERE sku = 'A'")
    shop.refresh("new_skus", skus=("unpriced",))
    second, row = shop.refresh(), shop.policy("A")
    assert row.days_of_cover == pytest.approx(row.expected_on_hand_units / 5.5)
    assert row.expected_stock_value == pytest.approx(6 * row.expected_on_hand_units)
    assert shop.policy("unpriced").expected_stock_value is None
    values = pytest.approx((row.expected_stock_value, row.expected_stock_value / 1.5))
    assert (second.stock_value, second.previous_stock_value) == values
    assert (first.previous_stock_value, second.items_unpriced) == (None, 1)
    totals = "SELECT expected_stock_value, previous_stock_value FROM totals_by_run WHERE run_id = 3"
    assert tuple(shop.query(totals)[0]) == values


def test_commands_say_what_is_not_stocked_or_for_review(sqlite_shop, rq):
    shop, db = sqlite_shop, ("--db", sqlite_shop.url)
    shop.item("dead", ended(300))
    shop.item("made", stocking="never")
    shop.item("kilos", pack_size=2.5, max_order_quantity=7.5)
    shop.item("cheap", {4: 500}, unit_cost=1)
    shop.item("dear", ended(40), unit_cost=90)
    shop.refresh()
    shop.refresh()
    rows = csv.DictReader(io.StringIO(rq("policies", "--min-max", "--format", "csv", *db)))
    levels = {row["sku"]: (row["min_level"], row["max_level"]) for row in rows}
    assert levels["dead"] == levels["made"] == ("0", "0") != levels["kilos"]
    assert rq("policies", *db).count("not stocked") == 2
    listed = rq("policies", "--review", *db).splitlines()[::2]
    assert [line.split(",")[0] for line in listed] == ["dear: gone_quiet", "cheap: thin_history"]
    assert f"has not sold since {day(300)}" in rq("explain", "dead", *db)
    assert "Keep none in stock" in rq("explain", "made", *db)
    assert rq("explain", "dear", *db).count("out of stock or has been discontinued") == 1
    kilos = rq("explain", "kilos", "--order-quantity", 5, "--lead-time", 6, *db)
    assert "order 7.5." in kilos
    assert "has changed" not in kilos
