"""What a buyer sees of dates: messages, order days, and the projection."""

import json
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from rq_engine.common.errors import RqError
from rq_engine.pipeline.projection import StockPlan, project_stock
from rq_engine.report import projection_workbook
from rq_engine.report.orders import orders_section
from rq_engine.report.projection import spending_table
from rq_engine.warehouse.results.projection import store_projection
from rq_engine.warehouse.schema.tables import name_collisions
from tests.replenishment.published import publish, stock

TODAY = datetime.now(UTC).date()
MONDAY = TODAY + timedelta(days=7 - TODAY.weekday())


def sheets(path):
    book = openpyxl.load_workbook(path)
    return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book}


def test_late_orders_come_first_and_the_workbook_ranks_all_by_money(sqlite_shop, rq):
    publish(sqlite_shop, cheap={}, dear={"unit_cost": 5.0}, early={"unit_cost": 90.0})
    stock(sqlite_shop, cheap=400, dear=400, early=3000)
    due = {"cheap": -36, "dear": -36, "early": 7}
    sqlite_shop.add(
        "open_orders",
        *({"sku": k, "quantity": 100, "due_on": TODAY + timedelta(v)} for k, v in due.items()),
    )
    told = rq("orders", "--output", "orders.xlsx")
    assert told.startswith("To chase\n  - dear (500.00 at stake)")
    assert told.index("- cheap (200.00") < told.index("- early (9,000.00")
    assert "To check" not in told
    assert [(row[0], *row[2:4]) for row in sheets("orders.xlsx")["Messages"][1:]] == [
        ("early", "Could defer", 9000),
        ("dear", "Chase", 500),
        ("cheap", "Chase", 200),
    ]
    shown = orders_section(sqlite_shop.settings())["list"]["messages"]
    assert [each["sku"] for each in shown] == ["early", "dear", "cheap"]


def test_a_line_that_waits_for_its_day_is_told_from_one_that_waits_for_a_minimum(sqlite_shop, rq):
    publish(sqlite_shop, later={}, small={"supplier": "Big"})
    stock(sqlite_shop, later=70, small=50)
    terms = {"supplier": "Acme", "order_days": "Thu"}, {"supplier": "Big", "min_order_value": 5000}
    sqlite_shop.add("suppliers", *terms)
    thursday = MONDAY + timedelta(days=3)
    told = rq("orders", "--as-of", MONDAY)
    assert f"Acme: Wait for its order day: 1 line worth 200.00 on Thu {thursday}" in told
    (line,) = [line.split() for line in told.splitlines() if line.startswith("later ")]
    assert line[1:6] == ["Thu", str(thursday), "100", "-", "200.00"]
    assert "nothing to order today." in told
    assert "1 due item should wait for a supplier's minimum" in told

    rq("orders", "--as-of", MONDAY, "--output", "orders.xlsx")
    row = dict(zip(*sheets("orders.xlsx")["Acme"][:2], strict=True))
    assert (row["Quantity"], row["Quantity then"], row["Value then"]) == (0, 100, 200)
    assert row["Order on"].date() == thursday
    section = orders_section(sqlite_shop.settings())
    assert section["list"]["other_day"] == section["today"] == MONDAY


def test_the_projection_is_printed_stored_and_exported(shop, rq):
    publish(shop, **{"007": {}, "=B": {"supplier": None}})
    stock(shop, **{"007": 1000, "=B": 60})
    projection = ("projection", "--db", shop.url, "--as-of", MONDAY, "--weeks", 4)

    told = rq(*projection, "007")
    assert [line.split()[-1] for line in told.splitlines()[2:6]] == ["930", "860", "790", "720"]
    assert "not a promise" in told
    assert not shop.query("SELECT * FROM stock_projection")

    told = rq(*projection, "--output", "plan.xlsx")
    # From 60, at 10 a day, =B reaches its R of 50 three times in 28 days.
    assert "expect orders worth 600.00" in told
    assert shop.query("SELECT SUM(value) FROM purchase_plan") == [(600,)]
    book = sheets("plan.xlsx")
    assert (book["Spending"][1][0], book["Spending"][1][-1]) == ("No supplier", 600)
    assert ("007", None, 930, 860, 790, 720) in book["Closing stock"]
    assert len(book["Weeks"]) - 1 == len(shop.query("SELECT * FROM stock_projection")) == 8

    rq(*projection, "--weeks", 1, "--output", "plan.json")
    rows = {row["sku"]: row for row in json.loads(Path("plan.json").read_text())}
    assert (rows["007"]["week_start"], rows["007"]["demand"]) == (str(MONDAY), 70)
    assert len(shop.query("SELECT * FROM stock_projection")) == 2


def test_both_tables_are_replaced_or_neither_and_a_users_table_is_left_alone(sqlite_shop):
    shop = sqlite_shop
    publish(shop, A={})
    stock(shop, A=60)
    plan = project_stock(shop.settings(), weeks=2)
    assert store_projection(shop.warehouse, plan.weeks, plan.purchases) == []
    with pytest.raises(RqError):
        store_projection(shop.warehouse, plan.weeks.head(1), plan.purchases.assign(month=None))
    assert len(shop.query("SELECT * FROM stock_projection")) == 2

    shop.add(name_collisions.name, {"name": "stock_projection"})
    (warning,) = store_projection(shop.warehouse, plan.weeks.head(0), plan.purchases.head(0))
    assert "stock_projection is not rq-engine's" in warning
    assert len(shop.query("SELECT * FROM stock_projection")) == 2
    assert not shop.query("SELECT * FROM purchase_plan")


def test_weeks_that_do_not_fit_in_a_worksheet_leave_the_other_sheets(sqlite_shop, monkeypatch):
    publish(sqlite_shop, A={}, B={})
    stock(sqlite_shop, A=1000, B=2000)
    monkeypatch.setattr(projection_workbook, "EXCEL_MAX_ROWS", 4)
    plan = project_stock(sqlite_shop.settings(), weeks=2)
    (warning,) = projection_workbook.export_projection(plan, Path("plan.xlsx"))
    book = sheets("plan.xlsx")
    assert list(book) == ["Spending", "Closing stock"]
    assert warning in [row[0] for row in book["Spending"]]
    assert book["Closing stock"][1:3] == [("A", None, 930, 860), ("B", None, 1930, 1860)]


def test_spending_names_part_months_keeps_empty_ones_and_adds_up():
    first = date(2026, 1, 20)
    weeks = pd.DataFrame({"week_start": [first + timedelta(weeks=n) for n in range(7)]})
    rows = [("A", 1, 5.0), (None, 1, 70.0), ("B", 3, 20.0), ("A", 3, 1.0)]
    purchases = pd.DataFrame(
        [(name, date(2026, month, 1), value) for name, month, value in rows],
        columns=["supplier", "month", "value"],
    )
    plan = StockPlan(as_of=first, weeks=weeks, purchases=purchases, issues=[], items=1, unpriced=0)
    table = spending_table(plan, most_suppliers=1)
    assert table.headers == ["Supplier", "20-31 Jan 2026", "Feb 2026", "1-9 Mar 2026", "Total"]
    assert table.rows == [
        ["No supplier", "70", "0", "0", "70"],
        ["2 other suppliers", "5", "0", "21", "26"],
        ["Total", "75", "0", "21", "96"],
    ]
    assert spending_table(replace(plan, purchases=purchases.head(0))).rows == [["Total", *"0000"]]


def test_the_flow(sqlite_shop, prefect):
    from rq_engine.flows.projection import ProjectionSummary, projection

    publish(sqlite_shop, A={"supplier": "*Acme*"}, missing={})
    stock(sqlite_shop, A=60)
    assert projection(weeks=4, as_of=MONDAY) == ProjectionSummary(1, 600)
    assert len(sqlite_shop.query("SELECT * FROM stock_projection")) == 4
    (artifact,) = prefect.of_run("artifacts", prefect.newest_flow_run()["id"])
    assert all(text in artifact["data"] for text in ("| \\*Acme\\* |", "not a promise", "missing"))
