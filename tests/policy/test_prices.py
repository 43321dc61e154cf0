"""Price breaks and stock limits, from the input tables to the published rows and `explain`."""

import re

import pytest
from click.testing import CliRunner

from rq_engine.cli.main import main
from rq_engine.settings import Defaults

PRICES = [{"min_quantity": 200, "unit_cost": 9.0}, {"min_quantity": 5000, "unit_cost": 8.9}]


def explain(shop, *arguments):
    result = CliRunner().invoke(main, ["explain", *arguments], env={"RQ_DATABASE_URL": shop.url})
    assert result.exit_code == 0, result.output
    return " ".join(result.output.split())


def test_breaks_reach_the_policies_and_are_explained(sqlite_shop):
    shop = sqlite_shop
    current = {"current_reorder_point": 30, "current_order_quantity": 70}
    shop.item("A", unit_cost=10.0, **current)
    shop.item("A", location="north", unit_cost=10.0)
    shop.item("rate", unit_cost=10.0, holding_cost_per_day=None)
    shop.item("capped", unit_cost=10.0, max_stock=150)
    shop.item("loose", unit_cost=10.0, pack_size=2.5)
    shop.item("pinned", unit_cost=10.0)
    shop.item("unpriced")
    skus = "A", "rate", "capped", "loose", "pinned", "unpriced"
    shop.add("price_breaks", *({"sku": sku} | row for sku in skus for row in PRICES))
    shop.add(
        "price_breaks", {"sku": "A", "location": "north", "min_quantity": 150, "unit_cost": 9.5}
    )
    shop.add("policy_overrides", {"sku": "pinned", "order_quantity": 50})
    shop.refresh(defaults=Defaults(holding_rate_per_year=0.876))

    for key, lot, price in [(("A",), 200, 9), (("A", "north"), 150, 9.5), (("loose",), 200, 9)]:
        row = shop.policy(*key)
        assert (row.order_quantity, row.paid_unit_cost, row.unit_cost) == (lot, price, 10)
        value = pytest.approx(price * row.expected_on_hand_units)
        assert row.expected_stock_value == shop.recommended(*key).expected_stock_value == value
    held = [shop.policy(sku).expected_holding_cost_per_day for sku in ("rate", "A")]
    assert held[0] == pytest.approx(0.9 * 1.2 * held[1], rel=0.03)
    assert [shop.recommended(sku).paid_unit_cost for sku in skus[2:]] == [10, 9, 10, None]
    assert "give it a unit_cost" in shop.issues("unpriced")["no_base_price"]

    words = explain(shop, "A", "--location", "")
    assert "An order of 200 pays 9 a unit." in words
    assert "The price of 9 from 200 units saves 4." in words
    assert "The price of 8.9 from 5,000 units is not worth it" in words
    assert "The current policy pays 10 a unit: 5.50 a day more in purchases." in words
    assert "from 200 units is out of reach" in explain(shop, "capped")
    words = explain(shop, "rate", "--order-quantity", "80")
    assert "It pays 10 a unit, which is also 5.50 a day more in purchases." in words
    assert "re-costed" not in words
    shop.execute("UPDATE price_breaks SET unit_cost = 7 WHERE sku = 'loose'")
    assert "Its price breaks have changed since run 1" in explain(shop, "loose")


def test_a_calm_policy_gives_way_to_a_new_break(sqlite_shop):
    shop = sqlite_shop
    shop.item("A", unit_cost=10.0)
    shop.refresh()
    shop.add("price_breaks", {"sku": "A"} | PRICES[0])
    shop.refresh(min_saving_share=0.05)
    assert shop.policy("A").order_quantity == 200


def test_a_what_if_holds_a_thin_seller_to_twice_its_sales(sqlite_shop):
    sqlite_shop.item("thin", [3] + [0] * 40)
    sqlite_shop.refresh()
    assert "held_back" in sqlite_shop.policy("thin").flags
    words = explain(sqlite_shop, "thin", "--ordering-cost", "500")
    [(point, lot)] = re.findall(r"\(now 10\): reorder at (\d+), order (\d+)", words)
    assert int(point) + int(lot) <= 6
