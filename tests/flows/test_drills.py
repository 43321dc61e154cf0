"""The long drills, which `make drills` runs: `serve`, a worker and a Prefect server are killed."""

import os
import signal
import time
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import pytest

from tests.flows.outages import EAGER, blocked, statuses
from tests.postgres import free_port
from tests.prefect_server import Api, prefect_server, run, running, wait_for

pytestmark = pytest.mark.drill

WEEKLY = "rq-engine-refresh/weekly"


@pytest.fixture
def shop(postgres_shop, monkeypatch):
    postgres_shop.items(3)
    monkeypatch.setenv("RQ_DATABASE_URL", postgres_shop.url)
    return postgres_shop


def kill_with_children(process):
    for each in [psutil.Process(process.pid), *psutil.Process(process.pid).children(True)]:
        each.kill()


def is_served(api):
    return api.answers() and any(each["name"] == "daily" for each in api.post("deployments/filter"))


def alert_on_failure(api):
    """The manual's automation. Returns the test of whether it has fired."""
    trigger = {
        "type": "event",
        "posture": "Reactive",
        "threshold": 1,
        "expect": ["prefect.flow-run.Failed", "prefect.flow-run.Crashed"],
        "match_related": {"prefect.resource.role": "flow", "prefect.resource.name": "rq-engine-*"},
    }
    api.post("automations/", name="alert", trigger=trigger, actions=[{"type": "do-nothing"}])
    fired = {"event": {"name": ["prefect.automation.triggered"]}}
    return lambda: api.post("events/filter", filter=fired)["events"]


def test_serve_is_killed_with_its_server_and_then_its_server_alone(shop, tmp_path):
    port, log = free_port(), tmp_path / "serve.log"
    api = Api(f"http://127.0.0.1:{port}/api", tmp_path)
    serve = (log, "rq-engine", "serve", "--port", port)
    with blocked(shop, "demand_history") as is_waiting:
        with running(*serve, PREFECT_HOME=str(tmp_path), **EAGER) as process:
            wait_for(lambda: is_served(api), "serve")
            has_fired, dead = alert_on_failure(api), api.start(WEEKLY)
            wait_for(is_waiting, "the run")
            kill_with_children(process)
        wait_for(lambda: not is_waiting(), "its query to end", 30)

    with running(*serve, PREFECT_HOME=str(tmp_path), **EAGER) as process:
        wait_for(api.answers, "serve")
        assert (api.ending(dead), statuses(shop)) == ("CRASHED", ["killed"])
        wait_for(has_fired, "the alert")
        with blocked(shop, "demand_history") as is_waiting:
            cancelled = api.start(WEEKLY)
            wait_for(is_waiting, "the run")
            api.post(f"flow_runs/{cancelled}/set_state", state={"type": "CANCELLING"})
            assert api.ending(cancelled) == "CANCELLED"
            assert not is_waiting()

            survivor = api.start(WEEKLY)
            wait_for(is_waiting, "the run")
            children = psutil.Process(process.pid).children()
            next(each for each in children if "own_server" in each.cmdline()[-1]).kill()
        time.sleep(1)
        wait_for(api.answers, "the server's restart")
        assert api.ending(survivor) == "COMPLETED"
        assert statuses(shop) == ["killed", "cancelled", "succeeded"]


def test_a_worker_is_killed(shop, tmp_path, monkeypatch):
    worker = (tmp_path / "worker.log", "prefect", "worker", "start", "--pool", "rq-engine")
    deployments = Path(__file__).parents[2] / "deployments/prefect.yaml"
    with prefect_server() as api:
        monkeypatch.setenv("PREFECT_API_URL", api.url)
        run("prefect", "work-pool", "create", "rq-engine", "--type", "process")
        run("prefect", "--no-prompt", "deploy", "--all", "--prefect-file", deployments)
        has_fired, dead = alert_on_failure(api), api.start(WEEKLY)
        with blocked(shop, "demand_history") as is_waiting, running(*worker, **EAGER) as process:
            wait_for(is_waiting, "the run")
            kill_with_children(process)
        with running(*worker, **EAGER):
            assert api.ending(api.start("rq-engine-watchdog/watchdog")) == "COMPLETED"
            assert (api.ending(dead), statuses(shop)) == ("CRASHED", ["killed"])
            wait_for(has_fired, "the alert")
            assert api.ending(api.start(WEEKLY)) == "COMPLETED"


def test_the_prefect_server_is_killed_during_a_command(shop, tmp_path, monkeypatch):
    log = tmp_path / "refresh.log"
    with prefect_server(tmp_path) as api:
        monkeypatch.setenv("PREFECT_API_URL", api.url)
        with running(log, "rq-engine", "refresh") as process:
            with blocked(shop, "demand_history") as is_waiting:
                wait_for(is_waiting, "the run")
                os.killpg(api.process.pid, signal.SIGKILL)
            wait_for(lambda: statuses(shop) == ["succeeded"], "the publication")
            assert process.wait(60) == 0
    warning, result, *_ = log.read_text().splitlines()
    assert warning.startswith("Warning: Prefect did not answer")
    assert result.startswith("Published policies for 3 items")
    with prefect_server(tmp_path, urlsplit(api.url).port) as api:
        assert run("rq-engine", "refresh").returncode == 0
        assert [each["state_type"] for each in api.post("flow_runs/filter")] == ["COMPLETED"] * 2
