"""Shows a run's summary, validation result and largest changes in Prefect."""

import re

import pandas as pd
from prefect import get_run_logger
from prefect.artifacts import create_markdown_artifact

from rq_engine.flows.timeout import if_prefect_answers
from rq_engine.pipeline.result import RunResult
from rq_engine.report import summary as words
from rq_engine.report.orders import excess_table
from rq_engine.warehouse.results.summaries import RunSummary


def show_run(result: RunResult) -> None:
    run, stock = result.summary, result.stock
    lines = words.headline(run)
    get_run_logger().info(" ".join(lines))
    parts = [as_text(line) for line in lines]
    for title, severity in (("Skipped", "error"), ("Warnings", "warning")):
        if found := words.issue_lines(run.issues, severity):
            parts += [f"### {title}", as_list(found)]
    if stock:
        parts += ["### Stock", as_text(stock.sentence())]
        parts += [as_table(excess_table(stock))] if stock.largest else []
    pages = {"summary": "\n\n".join(parts)}
    if run.validation:
        pages["validation"] = as_table(words.validation_table(run.validation))
    if run.status in ("succeeded", "dry_run"):
        changes = run.largest_changes and as_table(words.changes_table(run))
        pages["changes"] = changes or "No policy changed."
    for name, page in pages.items():
        if not create_artifact(f"rq-engine-{run.kind.replace('_', '-')}-{name}", page):
            return


def show_backtest(run: RunSummary, totals: pd.DataFrame) -> None:
    table = as_table(words.backtest_table(totals))
    create_artifact("rq-engine-backtest-summary", f"{as_text(str(run.message))}\n\n{table}")


def as_text(text: str) -> str:
    """`text` as Markdown that shows it letter for letter."""
    line = " ".join(text.split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return re.sub(r"[\\`*\[\]|~]|^[#+-]|(?<![^\W_])_|_(?![^\W_])|(?<=:)/", r"\\\g<0>", line)


def as_list(lines: list[str]) -> str:
    return "\n".join(f"- {as_text(line)}" for line in lines)


def as_table(table: words.TextTable) -> str:
    rule = ["---" if at < table.text_columns else "--:" for at in range(len(table.headers))]
    lines = [table.headers, rule, *([as_text(cell) for cell in row] for row in table.rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def create_artifact(key: str, markdown: str) -> bool:
    """The run's outcome is settled by now, and a missing artifact must not change it."""
    return if_prefect_answers(
        f"store the artifact {key}", lambda: create_markdown_artifact(markdown, key=key)
    )
