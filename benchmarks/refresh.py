"""The whole `rq-engine refresh` command against the time that pandas.read_sql needs for its rows.

    python -m benchmarks.refresh [--items 10000 100000] [--sqlite-items 20000] [--rules]
        [--catalogue-fill-rate 0.97] [--postgres URL]

The timed refresh is a week's like any other: it replaces a full set of policies. Either
list of sizes may be left empty.
"""

import argparse
import multiprocessing
import os
import tempfile
import time
from pathlib import Path

import pandas as pd
from sqlalchemy import create_engine

from benchmarks.warehouses import (
    DAYS,
    add_server_option,
    execute,
    last_run,
    measure,
    servers,
    sqlite_warehouse_of,
    warehouse_of,
)
from rq_engine.warehouse.connection import parse_url

_WHOLE_UP_TO_ROWS = 5_000_000
_CHUNK_ROWS = 1_000_000


def read_sql_seconds(url: str, rows: int) -> float:
    query = "SELECT sku, location, demand_date, quantity FROM demand_history"
    with create_engine(parse_url(url)).connect() as connection:
        started = time.perf_counter()
        if rows <= _WHOLE_UP_TO_ROWS:
            read = len(pd.read_sql(query, connection))
        else:
            streaming = connection.execution_options(stream_results=True)
            read = sum(map(len, pd.read_sql(query, streaming, chunksize=_CHUNK_ROWS)))
        assert read == rows
        return time.perf_counter() - started


def compare(url: str, size: int, models: list[str], repeats: int) -> float:
    """Prints the best of `repeats` of each, and returns the seconds under the first model."""
    measure("refresh", "--db", url)
    baselines, runs = [], {model: [] for model in models}
    for _ in range(repeats):
        # In a process of its own, whose memory the commands below cannot inherit.
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            baselines.append(pool.apply(read_sql_seconds, (url, size * DAYS)))
        for model in models:
            if not url.startswith("sqlite"):
                execute(url, "VACUUM ANALYZE policies, policy_staging", "CHECKPOINT")
            runs[model].append((measure("refresh", "--db", url, "--model", model), last_run(url)))
    baseline = min(baselines)
    first = min(run.seconds for run, _ in runs[models[0]])
    print(
        f"\n{parse_url(url).get_backend_name()}, {size:,} items, {size * DAYS:,} rows: "
        f"pandas.read_sql {baseline:.1f} s"
    )
    for model, made in runs.items():
        best, (inside, stages) = min(made, key=lambda each: each[0].seconds)
        print(
            f"  {model}: {best.seconds:.1f} s, {best.seconds / baseline:.2f} x read_sql, "
            f"{best.seconds / first:.2f} x {models[0]}, "
            f"peak {max(run.peak_megabytes for run, _ in made):,.0f} MB"
        )
        print(f"    start and end {best.seconds - inside:.1f} s; summed over threads: {stages}")
    return first


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, nargs="*", default=[10_000, 100_000])
    parser.add_argument("--sqlite-items", type=int, nargs="*", default=[20_000])
    parser.add_argument("--catalogue-fill-rate", metavar="SHARE")
    parser.add_argument("--models", nargs="+", default=["paper", "adaptive"])
    parser.add_argument("--repeats", type=int, default=2)
    parser.add_argument("--rules", action="store_true", help="packs, targets, current policies")
    add_server_option(parser)
    given = parser.parse_args()
    if given.catalogue_fill_rate:
        os.environ["RQ_CATALOGUE_FILL_RATE"] = given.catalogue_fill_rate
    with servers(given.postgres) as server, tempfile.TemporaryDirectory() as folder:
        for size in given.sqlite_items:
            url = sqlite_warehouse_of(Path(folder), size, rules=given.rules)
            compare(url, size, given.models, given.repeats)
        seconds = [
            compare(
                warehouse_of(server, size, rules=given.rules), size, given.models, given.repeats
            )
            for size in given.items
        ]
    if len(seconds) > 1:
        growth = given.items[-1] / given.items[0]
        print(f"\n{growth:g} times the items take {seconds[-1] / seconds[0]:.1f} times as long")


if __name__ == "__main__":
    main()
