"""Deployed flows, and what they leave in Prefect: no password."""

import signal
from pathlib import Path

import pytest
from prefect.blocks.system import Secret

from rq_engine.flows.refresh import refresh
from rq_engine.warehouse.schema.tables import metadata
from tests.flows.outages import EAGER, blocked, statuses
from tests.forked import Command
from tests.postgres import PASSWORD
from tests.prefect_server import running, wait_for

PREFECT_YAML = Path(__file__).parents[2] / "deployments/prefect.yaml"
WRONG_PASSWORD = "wr0ng-Corr3ctHorse"


def assert_nowhere(password, prefect, shop, *outputs):
    """Prefect's whole database is searched, so that no kind of record is missed."""
    records = b"".join(path.read_bytes() for path in prefect.home.iterdir() if path.is_file())
    tables = [shop.query(f"SELECT * FROM {name}") for name in metadata.tables]
    assert b"rq-engine-refresh" in records
    assert password.encode() not in records
    assert password not in "".join(outputs) + str([list(map(tuple, rows)) for rows in tables])


def test_a_process_worker_runs_both_flows_of_prefect_yaml(postgres_shop, prefect, tmp_path):
    shop, log = postgres_shop, tmp_path / "worker.log"
    shop.items(3)
    secret = {"RQ_DATABASE_URL": shop.url}
    for arguments in (
        ("work-pool", "create", "rq-engine", "--type", "process"),
        ("--no-prompt", "deploy", "--all", "--prefect-file", PREFECT_YAML),
    ):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("RQ_DATABASE_URL", shop.url)
            done = Command(tmp_path / arguments[0], *arguments, program="prefect.cli:app")
        assert done.wait() == 0, done.output
    (schedule,) = prefect.get("deployments/name/rq-engine-refresh/weekly")["schedules"]
    assert schedule["schedule"]["cron"] == "0 5 * * 1"
    assert prefect.get("deployments/name/rq-engine-projection/plan")["schedules"]

    worker = ("prefect", "worker", "start", "--pool", "rq-engine")
    with running(log, *worker, **secret, PREFECT_WORKER_QUERY_SECONDS="1"):
        weekly = prefect.start("rq-engine-refresh/weekly", history_days=50)
        assert prefect.ending(weekly) == "COMPLETED", log.read_text()
        shop.item("new", [], like_sku="I001")
        on_demand = prefect.start("rq-engine-new-skus/on-demand", skus=["new"])
        assert prefect.ending(on_demand) == "COMPLETED", log.read_text()
    runs = shop.query("SELECT prefect_flow_run_id, items_solved FROM policy_runs ORDER BY run_id")
    assert runs == [(weekly, 3), (on_demand, 1)]
    assert len(shop.query("SELECT * FROM policies")) == 16
    assert shop.policy("I000").history_days == 50
    assert_nowhere(PASSWORD, prefect, shop, log.read_text())


@pytest.mark.drill
def test_a_served_schedule_fires_and_goes_on_after_a_kill(postgres_shop, prefect, tmp_path):
    shop, log = postgres_shop, tmp_path / "serve.log"
    shop.items(3)
    Path("rq-engine.toml").write_text("history_days = 40")
    # The first release had this limit, whose slot a killed run kept.
    refresh.to_deployment("weekly", concurrency_limit=1).apply()
    serve = ("rq-engine", "serve", "--db", shop.url)
    with blocked(shop, "demand_history") as is_waiting:
        with running(log, *serve, "--cron", "* * * * * */30", **EAGER) as process:
            wait_for(lambda: is_waiting() or process.poll() is not None, "the schedule")
            assert process.poll() is None, log.read_text()
        wait_for(lambda: not is_waiting(), "the killed run's query to end", 30)
    [(dead,)] = shop.query("SELECT prefect_flow_run_id FROM policy_runs")
    assert prefect.get(f"flow_runs/{dead}")["auto_scheduled"]
    assert not prefect.get("deployments/name/rq-engine-refresh/weekly")["global_concurrency_limit"]

    with running(log, *serve, **EAGER) as process:
        assert prefect.ending(dead) == "CRASHED"
        assert statuses(shop)[0] == "killed"
        assert prefect.ending(prefect.start("rq-engine-refresh/weekly")) == "COMPLETED"
        process.send_signal(signal.SIGINT)
        process.wait(60)
    assert prefect.get("deployments/name/rq-engine-refresh/weekly")["paused"]
    assert shop.policy("I000").history_days == 40
    assert_nowhere(PASSWORD, prefect, shop, log.read_text())


@pytest.mark.parametrize("where", ["database", "source"])
def test_a_wrong_password_is_found_nowhere(postgres_shop, prefect, tmp_path, monkeypatch, where):
    shop = postgres_shop
    wrong = shop.url.replace(PASSWORD, WRONG_PASSWORD)
    monkeypatch.setenv("RQ_DATABASE_URL", shop.url)
    monkeypatch.setenv(f"RQ_{where.upper()}_URL", wrong)
    Path("rq-engine.toml").write_text("inputs.demand.table = 'demand_history'")
    command = Command(tmp_path / "run", "refresh", "--scheduled")
    assert command.wait() == 1
    assert "password authentication failed" in command.output
    state = prefect.newest_flow_run()["state"]
    assert state["type"] == "FAILED"
    assert "planner:***@" in state["message"]
    for password in (WRONG_PASSWORD, PASSWORD):
        assert_nowhere(password, prefect, shop, command.output)


def test_the_url_can_come_from_a_secret_block(postgres_shop, prefect, rq, monkeypatch):
    postgres_shop.items(2)
    Secret(value=postgres_shop.url).save("warehouse-url", overwrite=True)
    monkeypatch.setenv("RQ_DATABASE_BLOCK", "warehouse-url")
    output = rq("refresh")
    assert postgres_shop.policy("I001")
    assert_nowhere(PASSWORD, prefect, postgres_shop, output)
    monkeypatch.setenv("RQ_DATABASE_BLOCK", "typo")
    assert "'typo' cannot be read" in rq("refresh", status=2)
