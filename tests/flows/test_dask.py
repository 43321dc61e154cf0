"""The refresh on a real Dask scheduler with two worker processes."""

from contextlib import ExitStack
from pathlib import Path

import pandas as pd
import pytest
from distributed import Client

from tests.forked import Command
from tests.postgres import free_port
from tests.prefect_server import running, wait_for

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture
def cluster(tmp_path, prefect):
    """Its address, a client, and the workers by name."""
    port = free_port()
    address = f"tcp://127.0.0.1:{port}"
    with ExitStack() as stack:

        def start(name, *arguments):
            log, scratch = tmp_path / f"{name}.log", {"DASK_TEMPORARY_DIRECTORY": str(tmp_path)}
            return stack.enter_context(running(log, "dask", *arguments, *LOOPBACK, **scratch))

        start("scheduler", "scheduler", "--port", port)
        workers = {
            name: start(name, "worker", address, "--name", name, "--nthreads", 1, "--no-nanny")
            for name in ("one", "two")
        }
        client = stack.enter_context(Client(address, timeout=120, set_as_default=False))
        client.wait_for_workers(2, timeout=120)
        yield address, client, workers


def test_dask_gives_the_threaded_policies_also_when_a_worker_dies(
    postgres_shop, cluster, tmp_path, monkeypatch
):
    shop, (address, client, workers) = postgres_shop, cluster
    shop.items(16)
    shop.execute("UPDATE items SET storage_pool = 'P' WHERE sku > 'I011'")
    shop.add("storage_pools", {"storage_pool": "P", "capacity": 300})
    monkeypatch.setenv("RQ_DATABASE_URL", shop.url)
    assert Command(tmp_path / "threads", "refresh").wait() == 0
    threaded = shop.figures()

    # The flow's process is killed if it reads a batch's history or stages its rows.
    on_the_workers = ("SELECT\n    sku,\n    location,\n    string_agg", "DELETE FROM data_issues")
    assert Command(tmp_path / "reader", "refresh", die_at=on_the_workers[0]).wait() < 0
    monkeypatch.setenv("RQ_DASK_ADDRESS", address)
    monkeypatch.setenv("RQ_BATCH_SIZE", "4")
    whole = Command(tmp_path / "whole", "refresh", die_at=on_the_workers)
    assert whole.wait() == 0, whole.output
    assert shop.policy("I000").run_id == 3
    pd.testing.assert_frame_equal(shop.figures(), threaded, check_exact=True)

    # A source without an index is read by the flow, which hands the batches out.
    unindexed = "SELECT sku || '' AS sku, demand_date, quantity FROM demand_history"
    Path("unindexed.toml").write_text(f'inputs.demand.query = "{unindexed}"')
    once = Command(tmp_path / "once", "refresh", "--config", tmp_path / "unindexed.toml")
    assert once.wait() == 0, once.output
    pd.testing.assert_frame_equal(shop.figures(), threaded, check_exact=True)

    def busy_worker():
        names = {at: each["name"] for at, each in client.scheduler_info()["workers"].items()}
        busy = [names[at] for at, tasks in client.processing().items() if tasks]
        return shop.query("SELECT * FROM policy_staging") and busy and busy[0]

    monkeypatch.setenv("RQ_BATCH_SIZE", "2")
    shaken = Command(tmp_path / "shaken", "refresh")
    workers[wait_for(busy_worker, "a worker in mid-run", pause=0.01)].kill()
    assert shop.policy("I000").run_id == 4
    assert shaken.wait() == 0, shaken.output
    assert shop.policy("I000").run_id == 5
    pd.testing.assert_frame_equal(shop.figures(), threaded, check_exact=True)
