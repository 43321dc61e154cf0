"""The flows as a real Prefect server sees them."""

import html
import json

import pytest
from markdown_it import MarkdownIt

from rq_engine.common.errors import RqError
from rq_engine.domain.issues import BadDataError
from rq_engine.flows.configuration import configured
from rq_engine.flows.new_skus import new_skus
from rq_engine.flows.refresh import refresh
from tests.prefect_server import wait_for

HOSTILE = ["<script>alert(1)</script>", "=1+1", "[bold]x", "ยาพารา", "a|b *c* [d](e)", "_f_ `g`"]


def recorded_tasks(prefect, flow_run_id, last="summarise"):
    def all_recorded():
        tasks = prefect.of_run("task_runs", flow_run_id)
        is_over = all(task["state_type"] in ("COMPLETED", "FAILED") for task in tasks)
        return is_over and any(task["name"] == last for task in tasks) and tasks

    return {task["name"]: task for task in wait_for(all_recorded, "the task runs")}


def test_a_task_for_each_case_and_batch_gives_what_plain_steps_give(shop, prefect):
    shop.items(6)
    shop.execute("UPDATE items SET storage_pool = 'P' WHERE sku > 'I001'")
    shop.add("storage_pools", {"storage_pool": "P", "capacity": 150})
    shop.refresh()
    plain = shop.figures()
    with configured(shop.settings(batch_size=3)):
        summary = refresh()
    assert shop.figures().equals(plain)

    run = shop.query("SELECT * FROM policy_runs WHERE run_id = :id", id=summary.run_id)[0]
    flow_run = prefect.get(f"flow_runs/{run.prefect_flow_run_id}")
    assert (run.status, run.items_solved, flow_run["state_type"]) == ("succeeded", 6, "COMPLETED")
    assert flow_run["name"].startswith("refresh 20")
    solving = [name for name in recorded_tasks(prefect, flow_run["id"]) if name.startswith("solve")]
    assert len(solving) == 8
    assert "solve periodic lost_sales batch 2" in solving


def test_bad_data_fails_everywhere_and_is_not_retried(sqlite_shop, prefect):
    with configured(sqlite_shop.settings()), pytest.raises(BadDataError):
        refresh()
    (run,) = sqlite_shop.query("SELECT * FROM policy_runs")
    flow_run = prefect.get(f"flow_runs/{run.prefect_flow_run_id}")
    assert (run.status, flow_run["state_type"]) == ("failed", "FAILED")
    assert "There is no demand" in flow_run["state"]["message"]
    assert recorded_tasks(prefect, flow_run["id"])["preflight"]["run_count"] == 1


def test_a_failure_inside_a_batch_is_the_runs_failure(sqlite_shop, prefect):
    sqlite_shop.items(2)
    own = {
        "input": "items",
        "type": "expect_column_values_to_not_be_null",
        "kwargs": {"column": "x"},
    }
    with (
        configured(sqlite_shop.settings(expectations=[own])),
        pytest.raises(RqError, match="cannot be run"),
    ):
        refresh()
    assert "cannot be run" in sqlite_shop.query("SELECT message FROM policy_runs")[0].message


def test_artifacts_show_users_text_as_text(sqlite_shop, prefect):
    for sku in HOSTILE:
        sqlite_shop.item(sku)
    sqlite_shop.item("<b>idle</b>", [])
    with configured(sqlite_shop.settings()):
        new_skus()
    (run,) = sqlite_shop.query("SELECT * FROM policy_runs")
    render = MarkdownIt("commonmark").enable("table").render
    pages = {
        each["key"].rpartition("-")[2]: render(
            json.loads(each["data"]) if each["data"][0] == '"' else each["data"]
        )
        for each in prefect.of_run("artifacts", run.prefect_flow_run_id)
    }
    assert set(pages) == {"summary", "validation", "changes"}
    for sku in HOSTILE:
        assert f"<td>{html.escape(sku)}</td>" in pages["changes"]
    assert "&lt;b&gt;idle&lt;/b&gt;: No usable demand" in pages["summary"]


def test_every_parameter_is_typed_and_described():
    from rq_engine.flows.backtest import backtest

    for flow in (refresh, new_skus, backtest):
        for name, schema in flow.parameters.properties.items():
            assert schema["description"], name
            assert "type" in schema or "anyOf" in schema, name


def test_the_refresh_can_write_the_report(sqlite_shop, prefect, tmp_path):
    sqlite_shop.items(2)
    with configured(sqlite_shop.settings(report_path=str(tmp_path / "week.html"))):
        refresh()
    assert (tmp_path / "week.html").read_text().lower().startswith("<!doctype html")
    with configured(sqlite_shop.settings(report_path=str(tmp_path / "no/folder.html"))):
        summary = refresh()
    assert summary.status == "succeeded"
    assert "not written" in summary.message
