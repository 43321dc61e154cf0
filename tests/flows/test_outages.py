"""Runs that are cancelled, die, lose Prefect, or fail in ways that nobody foresaw."""

import os
import signal
import socket
import stat
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path
from uuid import uuid4

import httpx
import pytest

from rq_engine.flows.watchdog import look_for_dead_runs
from tests.flows.outages import Line, blocked, statuses
from tests.forked import Command
from tests.postgres import PASSWORD
from tests.prefect_server import run, wait_for
from tests.warehouse.sources import Source


def flow_run_of(shop, run_id):
    query = "SELECT prefect_flow_run_id FROM policy_runs WHERE run_id = :run_id"
    return shop.query(query, run_id=run_id)[0][0]


@pytest.mark.parametrize(
    ("stop", "table"), [(signal.SIGTERM, "demand_history"), (signal.SIGINT, "price_breaks")]
)
def test_a_cancelled_run_ends_its_query_and_says_so(postgres_shop, prefect, tmp_path, stop, table):
    """After the pause, the survey reads the one table, and a batch's thread the other."""
    shop, pause = postgres_shop, "SELECT max(policies.as_of)"
    shop.items(2)
    command = Command(tmp_path / "run", "refresh", "--db", shop.url, pause_at=pause)
    command.wait_for_pause()
    with blocked(shop, table) as is_waiting:
        command.resume()
        wait_for(is_waiting, "the query")
        os.kill(command.process.pid, stop)
        assert command.wait() != 0
        assert not is_waiting()
    assert statuses(shop) == ["cancelled"]
    assert "Traceback" not in command.output


@pytest.mark.parametrize("outage", ["dies", "hangs"])
def test_a_published_run_succeeds_without_prefect(
    sqlite_shop, prefect, tmp_path, monkeypatch, outage
):
    shop, line = sqlite_shop, Line(prefect.url)
    shop.items(2)
    monkeypatch.setenv("PREFECT_API_URL", line.url)
    monkeypatch.setenv("PATIENCE_SECONDS", "2")
    command = Command(tmp_path / "run", "refresh", pause_at="SELECT max(policies.as_of)")
    command.wait_for_pause()
    line.hangs = True
    if outage == "dies":
        line.cut()
    command.resume()
    command.process.join(60)
    line.cut()
    assert command.process.exitcode == 0, command.output
    assert "Published policies for 2 items" in command.output
    assert "Prefect did not answer" in command.output
    assert prefect.state(flow_run_of(shop, 1)) == "RUNNING"
    look_for_dead_runs(shop.warehouse)
    assert prefect.state(flow_run_of(shop, 1)) == "COMPLETED"


def test_the_watchdog_spares_the_living_and_the_next_run_marks_the_dead(
    sqlite_shop, prefect, tmp_path, rq
):
    shop = sqlite_shop
    shop.items(2)
    command = Command(tmp_path / "run", "refresh", pause_at="SELECT max(policies.as_of)")
    command.wait_for_pause()
    look_for_dead_runs(shop.warehouse)
    command.process.kill()
    command.wait()
    assert (statuses(shop), prefect.state(flow_run_of(shop, 1))) == (["running"], "RUNNING")
    rq("refresh")
    assert statuses(shop) == ["killed", "succeeded"]
    crashed = {"event": {"name": ["prefect.flow-run.Crashed"]}}
    crashed["resource"] = {"id": [f"prefect.flow-run.{flow_run_of(shop, 1)}"]}
    wait_for(lambda: prefect.post("events/filter", filter=crashed)["events"], "the alert's event")


def test_a_run_that_died_before_it_was_recorded_is_known_by_its_silence(sqlite_shop, prefect):
    flow = prefect.post("flows/", name="rq-engine-backtest")["id"]
    deployment = prefect.post("deployments/", name="silent", flow_id=flow)["id"]

    def last_heard(minutes):
        path = f"deployments/{deployment}/create_flow_run"
        flow_run = prefect.post(path, state={"type": "RUNNING"})["id"]
        beat = {"event": "prefect.flow-run.heartbeat", "id": str(uuid4())}
        beat["occurred"] = (datetime.now(UTC) - timedelta(minutes=minutes)).isoformat()
        beat["resource"] = {"prefect.resource.id": f"prefect.flow-run.{flow_run}"}
        httpx.post(f"{prefect.url}/events", json=[beat]).raise_for_status()
        return flow_run

    alive, dead = last_heard(4), last_heard(12)
    wait_for(
        lambda: look_for_dead_runs(sqlite_shop.warehouse) or prefect.state(dead) == "CRASHED",
        "the watchdog",
        seconds=60,
        pause=1,
    )
    assert prefect.state(alive) == "RUNNING"


def test_a_failed_copy_fails_the_flow_and_not_the_publication(
    sqlite_shop, prefect, rq, monkeypatch
):
    sqlite_shop.items(2)
    monkeypatch.setenv("RQ_COPY_URL", "duckdb:///bi/bi.duckdb")
    output = rq("refresh", status=3)
    assert "Published policies for 2 items" in output
    assert "Error: The policies are published, but the copy failed" in output
    assert statuses(sqlite_shop) == ["succeeded"]
    assert prefect.state(flow_run_of(sqlite_shop, 1)) == "FAILED"
    Path("bi").mkdir()
    sqlite_shop.item("new")
    assert "Copied" not in rq("new-skus", "--dry-run")
    assert "Copied 3 rows" in rq("new-skus")
    assert len(Source("duckdb:///bi/bi.duckdb").execute("FROM recommended_policies")) == 3


@pytest.mark.parametrize(
    ("command", "where"),
    [("refresh", "pipeline.extract.daily_demand"), ("runs", "warehouse.results.summaries.select")],
)
def test_an_unexpected_failure_is_one_line_and_a_log(
    postgres_shop, prefect, rq, monkeypatch, tmp_path, command, where
):
    def fail(*_):
        raise KeyError(f"{PASSWORD} in {postgres_shop.url}")

    postgres_shop.items(1)
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    monkeypatch.setattr(f"rq_engine.{where}", fail)
    [line] = rq(command, "--db", postgres_shop.url, status=1).splitlines()
    [log] = (tmp_path / "rq-engine").iterdir()
    assert line.startswith("Error: Unexpected KeyError")
    assert line.endswith(str(log))
    assert "in fail" in log.read_text()
    assert stat.S_IMODE(log.stat().st_mode) == 0o600
    recorded = postgres_shop.query("SELECT message FROM policy_runs")
    states = prefect.post("flow_runs/filter", sort="START_TIME_DESC")
    assert PASSWORD not in f"{line} {log.read_text()} {recorded} {states}"


def test_our_own_server_passes_a_proxy_by_and_keeps_its_pages_out_of_the_package(tmp_path):
    script = (
        "import httpx; from rq_engine.flows.api import prefect_api\n"
        "from tests.postgres import free_port\n"
        "with prefect_api(port=free_port()) as url:\n"
        "    print(httpx.get(url[:-3], follow_redirects=True, timeout=60).text)"
    )
    with closing(socket.socket()) as proxy:
        proxy.bind(("127.0.0.1", 0))  # It takes no calls.
        variables = {"HTTP_PROXY": f"http://127.0.0.1:{proxy.getsockname()[1]}", "NO_PROXY": "erp"}
        variables |= {"no_proxy": "", "PYTHONPATH": str(Path(__file__).parents[2])}
        done = run("python", "-c", script, PREFECT_HOME=str(tmp_path), **variables)
    assert "<html" in done.stdout, done.stdout
    assert list((tmp_path / "rq-engine-ui").glob("*/index.html"))
