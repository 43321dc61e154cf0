"""The fixed cost of a command: a refresh of ten items on SQLite, with and without a server,
against importing Prefect and running an empty flow.

    python -m benchmarks.startup
"""

import tempfile
from pathlib import Path
from statistics import median

from benchmarks.warehouses import measure
from tests.prefect_server import NO_TELEMETRY, prefect_server
from tests.shop import Shop

_REPEATS = 5
_EMPTY_FLOW = """
from prefect import flow

@flow
def nothing():
    pass

nothing()
"""
_TEMPORARY_SERVER = {
    "PREFECT_SERVER_EPHEMERAL_ENABLED": "true",
    "PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS": "120",
}


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shop = Shop(f"sqlite:///{folder / 'warehouse.db'}")
        shop.items(10)
        fresh = {"PREFECT_HOME": str(folder / "prefect"), "NUMBA_CACHE_DIR": str(folder / "numba")}
        fresh |= {"RQ_DATABASE_URL": shop.url, "PREFECT_API_URL": "", **NO_TELEMETRY}
        (folder / "empty.py").write_text(_EMPTY_FLOW)

        def show(what: str, *arguments: str, repeats: int = _REPEATS, **variables: str) -> None:
            seconds = [measure(*arguments, **fresh | variables).seconds for _ in range(repeats)]
            print(f"{median(seconds):6.2f} s  {what}", flush=True)

        def compare(what: str, **variables: str) -> None:
            quiet = {"PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "CRITICAL", **_TEMPORARY_SERVER}
            ours, empty = [], []
            for _ in range(_REPEATS):
                ours.append(measure("refresh", **fresh | variables).seconds)
                script, theirs = str(folder / "empty.py"), fresh | quiet | variables
                empty.append(measure(script, program="python", **theirs).seconds)
            seconds, baseline = median(ours), median(empty)
            ratio = f"{seconds / baseline:.2f} x an empty flow ({baseline:.2f} s)"
            print(f"{seconds:6.2f} s  {what}: {ratio}", flush=True)

        show("--help", "--help")
        show("first refresh ever: compiles, creates Prefect's database", "refresh", repeats=1)
        compare("refresh with no Prefect server")
        with prefect_server() as api:
            compare("refresh with a running server", PREFECT_API_URL=api.url)
        show("explain", "explain", "I005")
        show("policies", "policies")


if __name__ == "__main__":
    main()
