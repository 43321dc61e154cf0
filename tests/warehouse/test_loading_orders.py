"""Order books are snapshots, and price lists stand side by side."""

from datetime import date
from pathlib import Path

from click.testing import CliRunner

from rq_engine.cli.main import main
from rq_engine.domain.prices import PriceList, PriceRow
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


def test_check_names_bad_rows_of_mapped_and_inserted_orders(sqlite_shop):
    sqlite_shop.item("A")
    sqlite_shop.execute("CREATE TABLE po (item TEXT, rest REAL, eta TEXT, order_id INTEGER)")
    sqlite_shop.execute("INSERT INTO po VALUES ('A', 5, 'soon', 71), ('A', 5, NULL, 72)")
    sqlite_shop.execute("INSERT INTO customer_orders VALUES ('A', '', -2, '2025-03-14', 'S9')")
    sqlite_shop.execute("INSERT INTO supplier_closures VALUES ('X', '2025-03-14', '2025-03-01')")
    Path("rq-engine.toml").write_text(
        '[inputs.open_orders]\ntable = "po"\n'
        'columns = { sku = "item", quantity = "rest", due_on = "eta" }'
    )
    result = CliRunner().invoke(main, ["check", "--db", sqlite_shop.settings().database_url])
    output = " ".join(result.output.split())
    assert "due_on is 'soon', not a date. The row with sku 'A', order_id '71' is left out" in output
    assert "order_id 'S9', due_on 2025-03-14 is left out. Correct it in customer_orders" in output
    assert "supplier 'X', starts_on 2025-03-14 is left out" in output
    assert "'72'" not in output
    assert result.exit_code == 0


def test_an_item_with_no_supplier_gets_the_prices_of_the_only_one():
    rows = [PriceRow("A", "", 100, 4, "Acme"), PriceRow("A", "", 100, 3, "Bolt")]
    assert PriceList(rows[:1]).of(("A", ""), 5, None, date(2025, 3, 1))[0] == ((100, 4),)
    assert PriceList(rows).of(("A", ""), 5, None, date(2025, 3, 1))[0] == ()
