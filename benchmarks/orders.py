"""The whole `orders` and `projection` commands against the whole `refresh` of the same items.

    python -m benchmarks.orders [--items 100000] [--postgres URL]

Every item has stock, four in five an open order, and a tenth each customers' orders and price
breaks. Each supplier of 200 items has a minimum, half have order days, and a third will close.
"""

import argparse
import tempfile
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
from sqlalchemy import select

from benchmarks.warehouses import add_server_option, execute, measure, servers, warehouse_of
from rq_engine.demo.purchasing import make_price_breaks, make_stock
from rq_engine.warehouse.bulk import insert_frame, read_frame
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.tables import INPUT_TABLES

_ITEMS_A_SUPPLIER = 200
# From always met to out of reach, so that orders are left alone, topped up and held back.
_MINIMUMS = [500.0, 50_000.0, 150_000.0, 5_000_000.0]
_CALENDARS = [("Mon,Thu", None), ("Tue", None), (None, 14), *[(None, None)] * 3]
_INPUTS = "stock_levels, price_breaks, suppliers, supplier_closures, open_orders, customer_orders"


def add_suppliers(url: str, size: int) -> None:
    count, today = max(size // _ITEMS_A_SUPPLIER, 1), pd.Timestamp(date.today())
    for table in ("items", "lead_time_history"):
        execute(url, f"UPDATE {table} SET supplier = 'S' || right(sku, 7)::integer % {count}")
    suppliers = pd.DataFrame(
        (_CALENDARS * count)[:count], columns=["order_days", "order_cycle_days"]
    ).assign(
        supplier=[f"S{number}" for number in range(count)],
        min_order_value=np.resize(_MINIMUMS, count),
        last_ordered_on=today - pd.Timedelta(days=7),
    )
    closures = suppliers[["supplier"]].sample(frac=1 / 3, random_state=1)
    starts = today + pd.to_timedelta(np.resize([10, 30, 90], len(closures)), "D")
    closures = closures.assign(starts_on=starts, ends_on=starts + pd.Timedelta(days=41))
    _insert(url, suppliers=suppliers, supplier_closures=closures)


def add_stock(url: str) -> None:
    rng, today, table = np.random.default_rng(1), pd.Timestamp(date.today()), INPUT_TABLES["items"]
    with Warehouse(url).read() as connection:
        items = read_frame(connection, select(table).order_by(table.c.sku))

    def orders(share: float, first_day: int, last_day: int) -> pd.DataFrame:
        some = items.sample(frac=share, random_state=rng)
        due = today + pd.to_timedelta(rng.integers(first_day, last_day, len(some)), "D")
        quantity = some["current_order_quantity"].fillna(10)
        return some[["sku"]].assign(quantity=quantity, due_on=due, order_id=some["sku"].str[4:])

    _insert(
        url,
        stock=make_stock(items, today, rng).assign(on_order=None, backordered=None),
        prices=make_price_breaks(items[::10]),
        open_orders=orders(0.8, -5, 45),
        customer_orders=orders(0.1, 0, 60),
    )


def _insert(url: str, **frames: pd.DataFrame) -> None:
    warehouse = Warehouse(url)
    with warehouse.write() as connection:
        for name, frame in frames.items():
            insert_frame(connection, INPUT_TABLES[name], frame)
    warehouse.engine.dispose()
    execute(url, f"VACUUM ANALYZE items, policies, {_INPUTS}", "CHECKPOINT")


def compare(url: str, size: int, repeats: int) -> None:
    execute(url, f"TRUNCATE {_INPUTS}")
    add_suppliers(url, size)
    refresh = min(measure("refresh", "--db", url).seconds for _ in range(repeats))
    add_stock(url)
    print(f"{size:,} items: refresh {refresh:.1f} s", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        commands = {
            "orders": ["orders"],
            "orders to a workbook": ["orders", "--output", str(Path(folder) / "orders.xlsx")],
            "projection of 26 weeks": ["projection"],
        }
        for name, command in commands.items():
            runs = [measure(*command, "--db", url) for _ in range(repeats)]
            best = min(runs, key=lambda run: run.seconds)
            print(
                f"  {name}: {best.seconds:.1f} s, {best.seconds / refresh:.2f} x refresh, "
                f"peak {best.peak_megabytes:,.0f} MB",
                flush=True,
            )
    with Warehouse(url).read() as connection:
        counts = "SELECT action, count(*) FROM order_proposals GROUP BY action ORDER BY action"
        print("  lines:", dict(connection.exec_driver_sql(counts).all()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=2)
    add_server_option(parser)
    given = parser.parse_args()
    with servers(given.postgres) as server:
        compare(warehouse_of(server, given.items, rules=True), given.items, given.repeats)


if __name__ == "__main__":
    main()
