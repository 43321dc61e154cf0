"""Shows a run's summary, validation result and largest changes in Prefect."""

import re

import httpx
import pandas as pd
from prefect import get_run_logger
from prefect.artifacts import create_markdown_artifact

from rq_engine.report import summary as words
from rq_engine.warehouse.results.summaries import RunSummary


def show_run(run: RunSummary) -> None:
    lines = words.headline(run)
    get_run_logger().info(" ".join(lines))
    parts = [as_text(line) for line in lines]
    for title, severity in (("Skipped", "error"), ("Warnings", "warning")):
        if found := words.issue_lines(run.issues, severity):
            parts += [f"### {title}", "\n".join(f"- {as_text(line)}" for line in found)]
    job = run.kind.replace("_", "-")
    _create(f"rq-engine-{job}-summary", "\n\n".join(parts))
    if run.validation:
        _create(f"rq-engine-{job}-validation", _table(words.validation_table(run.validation)))
    if run.status != "failed":
        changes = _table(words.changes_table(run)) if run.largest_changes else "No policy changed."
        _create(f"rq-engine-{job}-changes", changes)


def show_backtest(run: RunSummary, totals: pd.DataFrame) -> None:
    table = _table(words.backtest_table(totals))
    _create("rq-engine-backtest-summary", f"{as_text(str(run.message))}\n\n{table}")


def as_text(text: str) -> str:
    """`text` as Markdown that shows it letter for letter."""
    line = " ".join(text.split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return re.sub(r"[\\`*\[\]|~]|^[#+-]|(?<![^\W_])_|_(?![^\W_])|(?<=:)/", r"\\\g<0>", line)


def _table(table: words.Table) -> str:
    rule = ["---" if at < table.text_columns else "--:" for at in range(len(table.headers))]
    lines = [table.headers, rule, *([as_text(cell) for cell in row] for row in table.rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _create(key: str, markdown: str) -> None:
    try:
        create_markdown_artifact(markdown, key=key)
    except httpx.HTTPError as error:
        # The run's outcome is settled by now, and a missing artifact must not change it.
        get_run_logger().warning("The artifact %s was not stored: %s", key, error)
