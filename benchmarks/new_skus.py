"""`rq-engine new-skus` for one item, in a small warehouse and in a large one.

python -m benchmarks.new_skus [--items 1000 100000] [--postgres URL]
"""

import argparse
from statistics import median

from benchmarks.warehouses import (
    add_server_option,
    execute,
    last_run,
    measure,
    servers,
    warehouse_of,
)

_REPEATS = 7


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, nargs=2, default=[1_000, 100_000])
    add_server_option(parser)
    given = parser.parse_args()
    with servers(given.postgres) as server:
        urls = [warehouse_of(server, size) for size in given.items]
        for url in urls:
            measure("refresh", "--db", url)
            execute(url, "VACUUM ANALYZE", "CHECKPOINT")
        seconds = {url: [] for url in urls}
        for url in urls * _REPEATS:
            whole = measure("new-skus", "SKU-0000500", "--db", url).seconds
            seconds[url].append((whole, last_run(url)[0]))
    for at, what in enumerate(("the whole command", "from lock to publication")):
        small, large = (median(each[at] for each in seconds[url]) for url in urls)
        print(
            f"{what}: {small:.2f} s among {given.items[0]:,} items, {large:.2f} s among "
            f"{given.items[1]:,}: {large / small:.2f} x (medians of {_REPEATS})"
        )


if __name__ == "__main__":
    main()
