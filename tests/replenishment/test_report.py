"""The report's section on orders."""

import re
from pathlib import Path

from rq_engine.report.orders import MAX_LINES_SHOWN, orders_section
from tests.replenishment.published import publish, stock


def section(rq):
    rq("report", "--output", "report.html")
    page = Path("report.html").read_text(encoding="utf-8")
    found = re.search(r'<section id="orders">.*?</section>', page, re.DOTALL)
    return found and found[0]


def test_it_follows_the_stock_the_orders_and_the_policies(sqlite_shop, rq):
    shop = sqlite_shop
    shop.item("<i>low", supplier="<b>Acme", unit_cost=2)
    shop.item("high", unit_cost=3)
    shop.refresh()
    assert section(rq) is None

    stock(shop, **{"<i>low": 0, "high": 1000})
    shown = section(rq)
    assert "3,000.00" in shown
    assert "None stored" in shown

    rq("orders")
    shown = section(rq)
    assert "&lt;b&gt;Acme" in shown
    assert f"{2 * shop.recommended('<i>low').order_quantity:,.2f}" in shown
    assert "<i>" not in shown
    assert "banner" not in shown

    shop.refresh()
    assert "policies have changed" in section(rq)


def test_a_long_list_is_cut_and_small_suppliers_stay_whole(sqlite_shop, rq):
    items = {f"I{n}": {"supplier": "Small" if n < 3 else "Large"} for n in range(600)}
    publish(sqlite_shop, **items)
    stock(sqlite_shop, **dict.fromkeys(items, 50))
    rq("orders")
    shown = orders_section(sqlite_shop.settings())["list"]["suppliers"]
    assert [(order.value, len(lines)) for order, lines in shown] == [
        (597 * 200, MAX_LINES_SHOWN - 3),
        (3 * 200, 3),
    ]
