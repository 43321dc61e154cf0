"""The fixed cost of a command: a refresh of ten items on SQLite, with and without a server.

python -m benchmarks.startup
"""

import tempfile
from pathlib import Path
from statistics import median

from benchmarks.warehouses import measure
from tests.prefect_server import prefect_server
from tests.shop import Shop

_REPEATS = 5


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shop = Shop(f"sqlite:///{folder / 'warehouse.db'}")
        shop.items(10)
        fresh = {"PREFECT_HOME": str(folder / "prefect"), "NUMBA_CACHE_DIR": str(folder / "numba")}
        fresh |= {"RQ_DATABASE_URL": shop.url, "PREFECT_API_URL": ""}

        def show(what: str, *arguments: str, repeats: int = _REPEATS, **variables: str) -> None:
            seconds = [measure(*arguments, **fresh | variables).seconds for _ in range(repeats)]
            print(f"{median(seconds):6.2f} s  {what}", flush=True)

        show("--help", "--help")
        show("first refresh ever: compiles, creates Prefect's database", "refresh", repeats=1)
        show("refresh with no Prefect server", "refresh")
        with prefect_server() as api:
            show("refresh with a running server", "refresh", PREFECT_API_URL=api.url)
        show("explain", "explain", "I005")
        show("policies", "policies")


if __name__ == "__main__":
    main()
