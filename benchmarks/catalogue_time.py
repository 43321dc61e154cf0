"""A refresh with catalogue_fill_rate against one without; `tradeoff` and `scorecard` beside it.

python -m benchmarks.catalogue_time [--items 10000 100000] [--postgres URL]
"""

import argparse
from datetime import date, timedelta

from benchmarks.warehouses import add_server_option, measure, servers, warehouse_of

TARGET = "0.999"
"""Above what the synthetic items' own shortage costs give, so that a price must be found."""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, nargs="+", default=[10_000, 100_000])
    parser.add_argument("--model", default="paper")
    add_server_option(parser)
    given = parser.parse_args()
    as_of = str(date.today() - timedelta(days=57))
    with servers(given.postgres) as server:
        for size in given.items:
            database = "--db", warehouse_of(server, size)
            refresh = "refresh", *database, "--model", given.model
            runs = {
                "refresh": measure(*refresh, "--as-of", as_of),
                "scorecard": measure("scorecard", *database),
                "tradeoff": measure("tradeoff", *database),
                "refresh with the target": measure(*refresh, RQ_CATALOGUE_FILL_RATE=TARGET),
            }
            print(f"\n{size:,} items")
            for name, run in runs.items():
                ratio, peak = run.seconds / runs["refresh"].seconds, run.peak_megabytes
                print(f"  {name}: {run.seconds:.1f} s, {ratio:.2f} x refresh, peak {peak:,.0f} MB")


if __name__ == "__main__":
    main()
