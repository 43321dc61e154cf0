"""Order books are snapshots, and price lists stand side by side."""

from datetime import date

from tests.cli.test_import import query, run
from tests.files.reading_helpers import lines
from tests.warehouse.test_loading import load, stored

ORDERS = "sku,location,quantity,due_on"
PRICES = "sku,min_quantity,unit_cost,Vendor,Valid from,Valid to"


def test_an_order_that_is_not_listed_is_gone_wherever_it_was(warehouse):
    many = "".join(f" / S{n},North,5,2025-03-14" for n in range(20))
    load(warehouse, lines(ORDERS + many), "open_orders")
    load(warehouse, lines(f"{ORDERS} / A,South,5, / A,South,5,"), "open_orders")
    assert stored(warehouse, "open_orders", "sku", "location") == [("A", "South")] * 2
    load(warehouse, lines(f"{ORDERS} / A,South,0,"), "open_orders")
    assert stored(warehouse, "open_orders", "sku") == []


def test_a_header_alone_says_that_none_are_open_at_its_location_or_anywhere():
    def places(content, *flags):
        result = run(lines(content), *flags, kind="customer-orders")
        return result.exit_code, query("SELECT location FROM customer_orders ORDER BY 1")

    assert places(ORDERS) == (0, [])
    assert places(f"{ORDERS} / A,N,5,2025-03-14 / A,S,5,2025-03-14") == (0, ["N", "S"])
    assert places(f"{ORDERS} / A,N,many,2025-03-14", "--skip-bad-rows")[1] == ["N", "S"]
    assert places("Something,else")[1] == ["N", "S"]
    assert places(ORDERS, "--location", "N") == (0, ["S"])
    assert places(ORDERS) == (0, [])


def test_a_price_list_replaces_only_its_suppliers_and_its_periods(warehouse):
    for rows in (
        "A,100,5,Acme,2025-01-01, / A,500,4.5,Acme,2025-01-01, / A,100,6,Bolt,,",
        "A,100,4,Acme,2025-03-01,2025-03-31",
        "A,100,7,Acme,2025-07-01,9999-12-31",
        "A,200,8,Bolt,,",
    ):
        load(warehouse, lines(f"{PRICES} / {rows}"), "prices")
    assert stored(warehouse, "prices", "supplier", "unit_cost", "valid_to") == [
        ("Acme", 4, date(2025, 3, 31)),
        ("Acme", 4.5, date(2025, 6, 30)),
        ("Acme", 5, date(2025, 6, 30)),
        ("Acme", 7, None),
        ("Bolt", 8, None),
    ]


def test_prices_without_a_supplier_give_way_only_to_the_items_own(warehouse):
    load(warehouse, lines("sku,supplier / A,Acme"), "items")
    load(warehouse, lines("sku,min_quantity,unit_cost / A,100,5"), "prices")
    load(warehouse, lines(f"{PRICES} / A,100,6,Bolt,,"), "prices")
    assert stored(warehouse, "prices", "unit_cost") == [(5,), (6,)]
    load(warehouse, lines(f"{PRICES} / A,200,7,Acme,,"), "prices")
    assert stored(warehouse, "prices", "unit_cost") == [(6,), (7,)]


def test_prices_of_a_supplier_that_no_item_has_are_pointed_out():
    run(lines("sku,supplier / A,V1"), kind="items")
    result = run(lines(f"{PRICES} / A,100,6,Acme Ltd,,"), kind="prices")
    assert "No item has the supplier 'Acme Ltd'" in result.stderr


def test_order_days_alone_leave_the_minimum(warehouse):
    load(warehouse, lines("supplier,min_order_value / Acme,500"), "suppliers")
    load(warehouse, lines('Vendor,Order days / Acme,"Mon,Thu"'), "suppliers")
    assert stored(warehouse, "suppliers", "min_order_value", "order_days") == [(500, "Mon,Thu")]
