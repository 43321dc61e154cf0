"""The whole `rq-engine orders` command against the whole `rq-engine refresh` of the same items.

    python -m benchmarks.orders [--items 100000] [--postgres URL]

Every item has stock, a tenth have price breaks, and each supplier of 200 items has a minimum.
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
_INPUTS = "stock_levels, price_breaks, suppliers"


def add_purchasing(url: str, size: int) -> None:
    """Spreads the published policies over suppliers, and gives them stock and terms."""
    count, rng = max(size // _ITEMS_A_SUPPLIER, 1), np.random.default_rng(1)
    execute(url, f"UPDATE policies SET supplier = 'S' || CAST(right(sku, 7) AS integer) % {count}")
    names = [f"S{number}" for number in range(count)]
    suppliers = pd.DataFrame({"supplier": names, "min_order_value": np.resize(_MINIMUMS, count)})
    warehouse = Warehouse(url)
    with warehouse.write() as connection:
        items = read_frame(
            connection, select(INPUT_TABLES["items"]).order_by(INPUT_TABLES["items"].c.sku)
        )
        stock = make_stock(items, pd.Timestamp(date.today()), rng)
        insert_frame(connection, INPUT_TABLES["stock"], stock)
        insert_frame(connection, INPUT_TABLES["prices"], make_price_breaks(items[::10]))
        insert_frame(connection, INPUT_TABLES["suppliers"], suppliers)
    warehouse.engine.dispose()
    execute(url, f"VACUUM ANALYZE policies, {_INPUTS}", "CHECKPOINT")


def compare(url: str, size: int, repeats: int) -> None:
    execute(url, f"TRUNCATE {_INPUTS}")
    refresh = min(measure("refresh", "--db", url).seconds for _ in range(repeats))
    add_purchasing(url, size)
    print(f"{size:,} items: refresh {refresh:.1f} s")
    with tempfile.TemporaryDirectory() as folder:
        for name in (None, "orders.csv", "orders.xlsx"):
            output = ["--output", str(Path(folder) / name)] if name else []
            runs = [measure("orders", "--db", url, *output) for _ in range(repeats)]
            best = min(runs, key=lambda run: run.seconds)
            print(
                f"  orders to {name or 'the terminal'}: {best.seconds:.1f} s, "
                f"{best.seconds / refresh:.2f} x refresh, peak {best.peak_megabytes:,.0f} MB"
            )
    with Warehouse(url).read() as connection:
        counts = "SELECT action, count(*) FROM order_proposals GROUP BY action ORDER BY action"
        print("  lines:", dict(connection.exec_driver_sql(counts).all()))
    execute(url, f"TRUNCATE {_INPUTS}")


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
