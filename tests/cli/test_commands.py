import csv
import io
import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from tests.postgres import free_port
from tests.prefect_server import run
from tests.shop import STEADY

HOSTILE = ["<script>alert(1)</script>", "=1+1", "[bold]x", "ยาพารา", "007"]


@pytest.fixture
def published(sqlite_shop):
    for sku in HOSTILE:
        sqlite_shop.item(sku)
    sqlite_shop.item("idle", [])
    sqlite_shop.refresh()
    return sqlite_shop


def test_the_demo_needs_no_server_and_prints_no_noise(tmp_path, rq):
    done = run("rq-engine", "demo", PREFECT_HOME=str(tmp_path / "prefect"))
    assert done.returncode == 0, done.stdout
    assert done.stdout.startswith("Generated a synthetic warehouse")
    for noise in ("Traceback", "INFO", "Warning:", "prefect"):
        assert noise not in done.stdout.replace(str(tmp_path), "")
    assert not list(tmp_path.glob("*.db-wal")), "a copy of the database file alone must be whole"
    (row,) = json.loads(rq("policies", "PAPER-EXAMPLE", "--format", "json"))
    assert (row["reorder_point"], row["order_quantity"]) == (3018, 1068)


def test_the_demo_leaves_other_data_alone(published, rq):
    assert "--db" in rq("demo", status=1)
    assert len(published.query("SELECT * FROM items")) == 6


def test_help_loads_nothing_heavy():
    script = (
        "import sys; from rq_engine.cli.main import main; main(['--help'], standalone_mode=False); "
        "print(sorted({'pandas', 'numpy', 'prefect', 'sqlalchemy', 'pydantic'} & set(sys.modules)))"
    )
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert "new-skus" in output
    assert output.endswith("[]\n")


def test_init_can_be_repeated_and_keeps_the_settings(rq):
    assert "Created" in rq("init")
    Path("rq-engine.toml").write_text("history_days = 9")
    assert "up to date" in rq("init")
    assert Path("rq-engine.toml").read_text() == "history_days = 9"


@pytest.mark.parametrize("command", ["refresh", "new-skus", "policies", "runs", "check", "serve"])
def test_a_missing_database_is_an_error_and_is_not_created(rq, command):
    assert "rq-engine init" in rq(command, status=1)
    assert not list(Path().iterdir())


def test_wrong_usage_exits_with_two(rq):
    assert "--as-of" in rq("refresh", "--as-of", "last week", status=2)
    assert "hunter2" not in rq("runs", "--db", "postgresql:/me:hunter2@host", status=2)


def test_a_prefect_server_that_is_down_is_named(published):
    url = f"http://127.0.0.1:{free_port()}/api"
    done = run("rq-engine", "refresh", PREFECT_API_URL=url)
    assert done.returncode == 1
    assert done.stdout.startswith(f"Error: Prefect at {url}")


def test_refresh_dry_run_runs_and_rollback(published, prefect, rq):
    before = rq("policies")
    published.execute("UPDATE items SET ordering_cost = 50 WHERE sku = '[bold]x'")
    assert "[bold]x  changed" in rq("refresh", "--dry-run")
    assert rq("policies") == before
    summary = rq("refresh", "--model", "adaptive")
    assert "Published policies for 5 items" in summary
    assert "idle: No usable demand" in summary
    assert rq("policies") != before
    assert "Restored the policies of run 1" in rq("rollback", 1)
    assert rq("policies") == before
    assert [line.split()[4] for line in rq("runs").splitlines()[1:]] == [
        "succeeded",
        "succeeded",
        "dry_run",
        "succeeded",
    ]
    assert "published no policies" in rq("rollback", 2, status=1)
    assert "no run 99" in rq("runs", 99, status=1)


def test_new_skus_says_what_it_could_not_do(published, prefect, rq):
    assert "typo: It is neither in items" in rq("new-skus", "typo", status=1)
    assert "No new item could be solved" in rq("new-skus")
    published.execute("UPDATE items SET like_sku = '007' WHERE sku = 'idle'")
    assert "policies for 1 item" in rq("new-skus")
    assert "Every active item has a policy" in rq("new-skus")


@pytest.mark.parametrize("method", ["iteration", "exhaustive"])
def test_the_refresh_takes_the_other_methods(published, prefect, rq, method):
    best = published.policy("007").model_cost_per_day
    rq("refresh", "--method", method)
    row = published.policy("007")
    assert row.run_id == 2
    assert (
        best - 1e-9 <= row.model_cost_per_day <= best * (1.1 if method == "iteration" else 1 + 1e-9)
    )


def test_check_validates_and_writes_nothing(sqlite_shop, rq):
    assert "There is no demand" in rq("check", status=1)
    sqlite_shop.items(2)
    sqlite_shop.item("bad", holding_cost_per_day=-1)
    output = rq("check")
    assert "bad: holding_cost_per_day is -1" in output
    assert "would solve 2 items and skip 1" in output
    assert not sqlite_shop.query("SELECT * FROM policy_runs")


def test_skus_stay_text_in_every_format(published, rq):
    skus = sorted(HOSTILE)
    assert [line.split()[0] for line in rq("policies").splitlines()[1:]] == skus
    assert [row["sku"] for row in json.loads(rq("policies", "--format", "json"))] == skus
    assert [
        row["sku"] for row in csv.DictReader(io.StringIO(rq("policies", "--format", "csv")))
    ] == skus

    rq("policies", "--output", "out.xlsx", "--min-max")
    header, *rows = openpyxl.load_workbook("out.xlsx").active.iter_rows()
    assert [(row[0].value, row[0].data_type) for row in rows] == [(sku, "s") for sku in skus]
    first = {name.value: cell.value for name, cell in zip(header, rows[0], strict=True)}
    assert first["min_level"] == first["reorder_point"] == published.policy("007").reorder_point
    assert first["max_level"] == first["reorder_point"] + first["order_quantity"]

    rq("policies", "--output", "out.csv")
    with Path("out.csv").open(encoding="utf-8-sig", newline="") as saved:
        assert {"\t=1+1", "\t007", "ยาพารา"} <= {row["sku"] for row in csv.DictReader(saved)}


def test_policies_says_why_an_item_has_none(published, rq):
    assert "No usable demand" in rq("policies", "idle", status=1)
    output = rq("policies", "typo", "007")
    assert "typo has no policy" in output
    assert "\n007 " in output


def test_control_characters_do_not_reach_the_terminal(sqlite_shop, rq):
    sqlite_shop.item("\x1b[2Jgone")
    sqlite_shop.refresh()
    assert "\\x1b[2Jgone" in rq("policies")


def test_the_backtest_is_stored_and_changes_no_policy(shop, prefect, rq):
    shop.item("A", STEADY * 4, current_reorder_point=0, current_order_quantity=5)
    shop.item("B", STEADY[::-1] * 4)
    shop.item("young", [3])
    output = rq("backtest", "--db", shop.url, "--test-days", 84, "--output", "items.csv")
    assert 'Use model = "' in output
    assert "young" in output
    rows = {(row.sku, row.contender): row for row in shop.query("SELECT * FROM backtest_results")}
    assert len(rows) == 4 + 4 + 3 == len(Path("items.csv").read_text().splitlines()) - 1
    total, current = rows[None, "paper"], rows["A", "current"]
    assert total.cost_per_day == pytest.approx(sum(rows[sku, "paper"].cost_per_day for sku in "AB"))
    assert current.difference_per_day == pytest.approx(
        current.cost_per_day - rows["A", "paper"].cost_per_day
    )
    assert 0 < current.difference_low_per_day < current.difference_high_per_day
    assert not shop.query("SELECT * FROM policies")
