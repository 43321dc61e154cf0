"""Plays the VN2 inventory planning challenge through the `rq-engine` command.

    python -m benchmarks.vn2 FOLDER [--model adaptive]

Six weekly orders are placed, each from the sales so far, and can first be sold in the third week
after. Unserved demand is lost, at 1 a unit; stock at the end of a week costs 0.2. The score is the
cost of the six weeks that the orders bear on. FOLDER holds demand.csv.gz, in_stock.csv.gz and
start.csv.
"""

import argparse
import os
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import pandas as pd

from rq_engine.domain.models import RECOMMENDED_MODEL

_LAST_KNOWN_WEEK, _WEEK = pd.Timestamp("2024-04-08"), pd.Timedelta(days=7)
_ORDERS, _HOLDING = 6, 0.2
_SETTINGS = f"""period = "week"
[defaults]
lead_time_days = 14
review_period_days = 7
ordering_cost = 0
holding_cost_per_day = {_HOLDING / 7}
shortage_cost = 1
max_order_quantity = 1
stockout = "lost_sales"
"""


def rq_engine(*arguments: object) -> None:
    command = [sys.executable, "-m", "rq_engine", *map(str, arguments)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def order_up_to(week: pd.Timestamp, model: str) -> pd.Series:
    rq_engine("refresh", "--model", model, "--as-of", f"{week + pd.Timedelta(days=6):%Y-%m-%d}")
    with closing(sqlite3.connect("rq-engine.db")) as connection:
        query = "SELECT sku, reorder_point + 1 AS level FROM recommended_policies"
        return pd.read_sql(query, connection, index_col="sku")["level"]


def play(folder: Path, model: str) -> tuple[float, float]:
    """The cost of shortages and that of stock."""
    start = pd.read_csv(folder / "start.csv", index_col="sku")
    sales = pd.read_csv(folder / "demand.csv.gz", parse_dates=["date"])
    sales = sales.pivot_table("quantity", "sku", "date").reindex(start.index).fillna(0)
    Path("rq-engine.toml").write_text(_SETTINGS)
    start["department"].rename("category").to_csv("items.csv")
    rq_engine("init")
    rq_engine("import", "items", "items.csv")
    rq_engine("import", "demand", folder / "demand.csv.gz")
    in_stock = pd.read_csv(folder / "in_stock.csv.gz", parse_dates=["date"])
    in_stock[in_stock["date"] <= _LAST_KNOWN_WEEK].to_csv("in_stock.csv", index=False)
    rq_engine("import", "exclusions", "in_stock.csv")

    stock, due, short, held = start["on_hand"], [start["due_week_1"], start["due_week_2"]], 0, 0
    for number in range(_ORDERS + 2):
        week = _LAST_KNOWN_WEEK + number * _WEEK
        if number < _ORDERS:
            level = order_up_to(week, model).reindex(start.index).fillna(0)
            due.append((level - stock - due[0] - due[1]).clip(lower=0))
        left = stock + due.pop(0) - sales[week + _WEEK]
        stock = left.clip(lower=0)
        if number >= 2:
            short, held = short + (stock - left).sum(), held + _HOLDING * stock.sum()
    return short, held


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--model", default=RECOMMENDED_MODEL)
    options = parser.parse_args()
    folder = options.folder.resolve()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        short, held = play(folder, options.model)
    print(f"{options.model}: {short + held:,.0f} ({short:,.0f} short, {held:,.0f} for stock)")


if __name__ == "__main__":
    main()
