"""The refresh on a real Dask scheduler with two worker processes."""

from contextlib import ExitStack, contextmanager
from pathlib import Path

import pandas as pd
import pytest
from distributed import Client, LocalCluster

from tests.forked import Command
from tests.prefect_server import running, wait_for

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture
def shop(postgres_shop):
    postgres_shop.items(16)
    postgres_shop.execute("UPDATE items SET storage_pool = 'P' WHERE sku > 'I011'")
    postgres_shop.add("storage_pools", {"storage_pool": "P", "capacity": 300})
    return postgres_shop


@contextmanager
def cluster(folder, start):
    """Its address, a client, and the workers by name. `start` runs a `dask` command."""
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "protocol": "tcp"}
    with ExitStack() as stack:
        scheduler = stack.enter_context(LocalCluster(n_workers=0, **loopback))
        address, workers = scheduler.scheduler_address, {}
        for name in ("one", "two"):
            options = ("--name", name, "--nthreads", 1, "--no-nanny", "--local-directory", folder)
            worker = start(folder / name, "worker", address, *options, *LOOPBACK)
            workers[name] = stack.enter_context(worker)
        client = stack.enter_context(Client(address, timeout=120, set_as_default=False))
        client.wait_for_workers(2, timeout=120)
        yield address, client, workers


@contextmanager
def forked(folder, *arguments):
    process = Command(folder, *arguments, program="dask.__main__:main").process
    try:
        yield process
    finally:
        process.kill()
        process.join()


def fresh(log, *arguments):
    return running(log, "dask", *arguments)


def test_dask_gives_the_policies_of_plain_steps(shop, prefect, tmp_path, monkeypatch):
    with cluster(tmp_path, forked) as (address, _, _):
        monkeypatch.setenv("RQ_DATABASE_URL", shop.url)
        shop.refresh()
        plain = shop.figures()

        # The flow's process is killed if it reads a batch's history or stages its rows.
        on_the_workers = (
            "SELECT\n    sku,\n    location,\n    string_agg",
            "DELETE FROM data_issues",
        )
        assert Command(tmp_path / "reader", "refresh", die_at=on_the_workers[0]).wait() < 0
        monkeypatch.setenv("RQ_DASK_ADDRESS", address)
        monkeypatch.setenv("RQ_BATCH_SIZE", "8")
        whole = Command(tmp_path / "whole", "refresh", die_at=on_the_workers)
        assert whole.wait() == 0, whole.output
        assert shop.policy("I000").run_id == 3
        pd.testing.assert_frame_equal(shop.figures(), plain, check_exact=True)

        # A source without an index is read by the flow, which hands the batches out.
        unindexed = "SELECT sku || '' AS sku, demand_date, quantity FROM demand_history"
        Path("unindexed.toml").write_text(f'inputs.demand.query = "{unindexed}"')
        once = Command(tmp_path / "once", "refresh", "--config", tmp_path / "unindexed.toml")
        assert once.wait() == 0, once.output
        pd.testing.assert_frame_equal(shop.figures(), plain, check_exact=True)


@pytest.mark.drill
def test_dask_gives_the_same_policies_when_a_worker_dies(shop, prefect, tmp_path, monkeypatch):
    shop.refresh()
    plain = shop.figures()
    with cluster(tmp_path, fresh) as (address, client, workers):

        def busy_worker():
            names = {at: each["name"] for at, each in client.scheduler_info()["workers"].items()}
            busy = [names[at] for at, tasks in client.processing().items() if tasks]
            return shop.query("SELECT * FROM policy_staging") and busy and busy[0]

        monkeypatch.setenv("RQ_DATABASE_URL", shop.url)
        monkeypatch.setenv("RQ_DASK_ADDRESS", address)
        monkeypatch.setenv("RQ_BATCH_SIZE", "2")
        shaken = Command(tmp_path / "shaken", "refresh")
        workers[wait_for(busy_worker, "a worker in mid-run", pause=0.01)].kill()
        assert shop.policy("I000").run_id == 1
        assert shaken.wait() == 0, shaken.output
    assert shop.policy("I000").run_id == 2
    pd.testing.assert_frame_equal(shop.figures(), plain, check_exact=True)
