"""Synthetic warehouses of any size, and the servers that the benchmarks run against."""

import argparse
import os
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pandas as pd
import psycopg
from sqlalchemy import make_url, select

from rq_engine.demo import mixed_demand
from rq_engine.demo.catalogue import make_items, make_receipts
from rq_engine.warehouse.bulk import insert_frame
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema import tables
from rq_engine.warehouse.schema.migrate import upgrade
from rq_engine.warehouse.schema.tables import INPUT_TABLES
from tests.postgres import Postgres
from tests.prefect_server import BIN, prefect_server

DAYS = 365
_PRODUCTS = 240
_PLAIN_COLUMNS = [
    *("sku", "description", "supplier", "unit_cost", "review", "stockout", "lead_time_days"),
    *("ordering_cost", "holding_cost_per_day", "shortage_cost", "overflow_cost_per_day"),
    "storage_capacity",
]
_OUTPUTS = "policies, policy_history, policy_staging, policy_change_log, data_issues"


def add_server_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--postgres",
        metavar="URL",
        help="a server on which to keep the rq_benchmark_* databases; default: a temporary one",
    )


@contextmanager
def servers(postgres_url: str | None) -> Iterator[str]:
    """Starts Prefect, and PostgreSQL unless one is given. Yields the URL of the latter."""
    with ExitStack() as stack:
        if postgres_url is None:
            sized = Postgres("shared_buffers = 2GB", "max_wal_size = 8GB")
            postgres_url = stack.enter_context(sized).url("postgres")
        os.environ["PREFECT_API_URL"] = stack.enter_context(prefect_server()).url
        yield postgres_url


def warehouse_of(server_url: str, size: int, *, rules: bool = False) -> str:
    """The URL of a warehouse with `size` items and no policies. It is built unless it exists."""
    name = f"rq_benchmark_{size}{'_rules' if rules else ''}"
    url = make_url(server_url).set(database=name).render_as_string(hide_password=False)
    with psycopg.connect(server_url, autocommit=True) as server:
        exists = server.execute("SELECT FROM pg_database WHERE datname = %s", [name]).rowcount
        if not exists:
            server.execute(f"CREATE DATABASE {name}")
    if not exists:
        _fill(Warehouse(url), size, rules)
    execute(url, f"TRUNCATE {_OUTPUTS}", "VACUUM ANALYZE", "CHECKPOINT")
    return url


def sqlite_warehouse_of(folder: Path, size: int, *, rules: bool = False) -> str:
    """The same in a file in `folder`."""
    url = f"sqlite:///{folder / f'{size}.db'}"
    _fill(Warehouse(url), size, rules)
    return url


def execute(url: str, *statements: str) -> None:
    with psycopg.connect(url, autocommit=True) as connection:
        for statement in statements:
            connection.execute(statement)


def _fill(warehouse: Warehouse, size: int, rules: bool) -> None:
    days = pd.date_range(end=date.today() - timedelta(days=1), periods=DAYS)
    demand, rng = mixed_demand(size, DAYS, 1, days[0].weekday()), np.random.default_rng(1)
    launch = (demand > 0).argmax(axis=1)
    means = demand.sum(axis=1) / (DAYS - launch)
    parts = (make_items(means[at : at + _PRODUCTS], rng) for at in range(0, size, _PRODUCTS))
    items = pd.concat(parts, ignore_index=True).assign(location="", storage_pool=None)
    items["sku"] = [f"SKU-{number:07}" for number in range(size)]
    receipts = make_receipts(items, days[launch], days[-1], 1)

    upgrade(warehouse)
    with warehouse.write() as connection:
        insert_frame(connection, INPUT_TABLES["items"], items if rules else items[_PLAIN_COLUMNS])
        insert_frame(connection, INPUT_TABLES["lead_times"], receipts)
        for index in INPUT_TABLES["demand"].indexes:
            index.drop(connection)
        # Day by day, as a warehouse is loaded: an item's rows lie scattered over the whole table.
        for day, quantities in zip(days, demand.T, strict=True):
            rows = items[["sku"]].assign(demand_date=day, quantity=quantities)
            insert_frame(connection, INPUT_TABLES["demand"], rows)
        for index in INPUT_TABLES["demand"].indexes:
            index.create(connection)
    warehouse.engine.dispose()


@dataclass(frozen=True)
class Measured:
    seconds: float
    """Of the whole command, from the interpreter's start to its exit."""
    peak_megabytes: float


def measure(*arguments: str, program: str = "rq-engine", **variables: str) -> Measured:
    """Run a command to its end."""
    started = time.perf_counter()
    command = [BIN / program, *arguments]
    with subprocess.Popen(
        command, env=os.environ | variables, stdout=subprocess.DEVNULL
    ) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{program} {arguments[0]} failed.")
    return Measured(time.perf_counter() - started, usage.ru_maxrss / 1024)


def last_run(url: str) -> tuple[float, dict[str, float]]:
    """The newest run's seconds from lock to publication, and those of each stage."""
    runs = tables.policy_runs.c
    newest = select(runs.duration_seconds, runs.timings).order_by(runs.run_id.desc()).limit(1)
    with Warehouse(url).read() as connection:
        return tuple(connection.execute(newest).one())
