from collections import namedtuple

from rq_engine.domain.inputs import INPUTS
from rq_engine.settings import Settings
from rq_engine.validation.validate import usable_rows, usable_stock
from rq_engine.warehouse.reading.cells import typed_frame


def frame(name, *rows):
    kinds = INPUTS[name].columns
    columns = [*kinds, *(f"{column}_raw" for column in kinds if kinds[column] == "date")]
    row = namedtuple("Row", columns, defaults=[None] * len(columns))
    return typed_frame(name, [row(*each) for each in rows])


def test_a_bad_or_contradicted_price_break_is_left_out_and_named():
    breaks = [(1, 5), (1, 5), (10, 4), (10, 3), (20, -1), (30, "cheap"), (None, 2)]
    usable, issues = usable_rows("prices", frame("prices", *(("A", "", *each) for each in breaks)))
    assert usable["min_quantity"].tolist() == [1, 1]
    assert {(issue.code, issue.key) for issue in issues} == {("bad_price", ("A", ""))}
    assert [issue.message.removesuffix(" is left out.") for issue in issues] == [
        "unit_cost is 'cheap', not a finite number. The price break with sku 'A', min_quantity 30",
        "unit_cost is -1; it must be from 1e-12 to 1e+12. "
        "The price break with sku 'A', min_quantity 20",
        "min_quantity is empty. The price break with sku 'A'",
        "There are 2 values of unit_cost. The price break with sku 'A', min_quantity 10",
    ]


def test_a_supplier_with_two_minimums_has_none():
    rows = frame("suppliers", ("A", 100), ("A", 200), ("B", 50), ("B", None))
    usable, [issue] = usable_rows("suppliers", rows)
    assert usable["supplier"].tolist() == ["B", "B"]
    assert issue.message.startswith("There are 2 values of min_order_value. The terms of A")


def test_a_bad_stock_row_rules_its_item_out():
    rows = frame(
        "stock",
        ("A", "", -3),
        ("B", "", 1),
        ("B", "", 1),
        ("C", ""),
        ("D", "", 1, 0, -1),
        ("E", "", 1, -3),
    )
    usable, issues = usable_stock(rows, Settings())
    assert usable["sku"].tolist() == ["A", "E"]
    found = [(issue.key[0], issue.code) for issue in issues]
    assert found == [("B", "ambiguous_stock"), ("C", "bad_stock"), ("D", "bad_stock")]
