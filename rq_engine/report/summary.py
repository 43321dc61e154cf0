"""A run in plain words and small tables, for the terminal and for Prefect's artifacts."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from rq_engine.common.formatting import counted, is_missing, money, percent, units
from rq_engine.domain.inputs import label
from rq_engine.domain.models import DEFAULT_MODEL, MODELS
from rq_engine.warehouse.results.summaries import IssueGroup, RunSummary

CONTENDERS = {
    "current": "current policy",
    "spreadsheet": "spreadsheet rule",
    **{name: name for name in MODELS},
}


@dataclass(frozen=True)
class TextTable:
    headers: list[str]
    rows: list[list[str]]
    text_columns: int = 1
    """How many columns at the left hold words; the others hold numbers."""


def headline(run: RunSummary) -> list[str]:
    if run.status == "failed":
        return [f"Run {run.run_id} failed and published nothing.", str(run.message)]
    if run.status == "cancelled":
        return [f"Run {run.run_id} was cancelled and published nothing.", str(run.message)]
    if run.status in ("running", "killed"):
        return [run.message or f"Run {run.run_id} has not ended, or died unnoticed so far."]
    solved = counted(run.items_solved, "item")
    if run.kind == "backtest":
        return [f"Backtested {solved} up to {run.as_of} (run {run.run_id}).", str(run.message)]
    did = "Dry run: would publish" if run.status == "dry_run" else "Published"
    first = f"{did} policies for {solved}, as of {run.as_of} (run {run.run_id}, model {run.model})."
    if run.kind == "new_skus" and not run.items_solved:
        first = (
            "No new item could be solved."
            if run.items_skipped
            else "Every active item has a policy."
        )
    new, moved = run.changes.get("new", 0), run.changes.get("changed", 0)
    counts = {
        "new": new,
        "changed": moved,
        "unchanged": run.items_solved - new - moved,
        "retired": run.items_retired,
        "skipped": run.items_skipped,
    }
    second = ", ".join(f"{number:,} {what}" for what, number in counts.items() if number)
    if run.items_stale:
        second += f" (of which {run.items_stale:,} keep their last policy, marked stale)"
    lines = (first, second and f"{second}.", _stocking(run), _stock_value(run), run.message)
    return [line for line in lines if line]


def _stocking(run: RunSummary) -> str:
    said = [f"Not stocked: {counted(run.items_not_stocked, 'item')}."] * bool(run.items_not_stocked)
    if run.items_for_review:
        said.append(
            f"For review: {counted(run.items_for_review, 'item')} (`rq-engine policies --review`)."
        )
    return " ".join(said)


def _stock_value(run: RunSummary) -> str:
    value, before = run.stock_value, run.previous_stock_value
    if value is None:
        return ""
    text = f"Expected stock value: {money(value)}"
    if before:
        text += f", against {money(before)} in the run before ({value / before - 1:+.1%})"
    if run.items_unpriced:
        text += f", without {counted(run.items_unpriced, 'stocked item')} with no unit_cost"
    return f"{text}."


def issue_lines(groups: list[IssueGroup], severity: str) -> list[str]:
    lines = []
    for group in (each for each in groups if each.severity == severity):
        if group.example_key is None:
            more = f" ({group.count - 1:,} more like it)" if group.count > 1 else ""
            lines.append(f"{group.example_message}{more}")
        else:
            many = f"{group.count:,} items, such as " if group.count > 1 else ""
            lines.append(f"{many}{label(group.example_key)}: {group.example_message}")
    return lines


def reorder_level(point: float) -> str:
    return "not stocked" if point < 0 else units(point)


def changes_table(run: RunSummary) -> TextTable:
    def move(row: dict[str, Any], before: str, after: str, show: Any) -> str:
        values = [show(row[name]) for name in (before, after) if row[name] is not None]
        return " -> ".join(dict.fromkeys(values))

    rows = [
        [
            label((row["sku"], row["location"])),
            row["change"],
            move(row, "previous_reorder_point", "reorder_point", reorder_level),
            move(row, "previous_order_quantity", "order_quantity", units),
            move(row, "previous_cost_per_day", "expected_cost_per_day", money),
        ]
        for row in run.largest_changes
    ]
    return TextTable(["Item", "Change", "Reorder at", "Order", "Cost a day"], rows, 2)


def validation_table(checks: list[dict[str, Any]]) -> TextTable:
    outcomes = {
        "warn": "warned",
        "drop": "rows left out",
        "skip": "items skipped",
        "fail": "failed",
    }
    rows = [
        [
            check["input"],
            check["expectation"],
            "passed" if check["success"] else outcomes[check["on_failure"]],
            f"{check['rows_failed']:,}",
            f"{check['rows_checked']:,}",
        ]
        for check in checks
    ]
    return TextTable(["Input", "Expectation", "Result", "Failing", "Rows"], rows, 3)


def backtest_table(results: pd.DataFrame) -> TextTable:
    """Rows of `backtest_results`, for one item or for the total."""
    rows = []
    for row in sorted(
        results.to_dict("records"), key=lambda r: list(CONTENDERS).index(r["contender"])
    ):
        parts = ("", "ordering_", "holding_", "shortage_", "overflow_")
        mean, low, high = (row.get(f"difference{end}_per_day") for end in ("", "_low", "_high"))
        rows.append(
            [
                CONTENDERS[row["contender"]],
                f"{row['items']:,}",
                *(money(row[f"{part}cost_per_day"]) for part in parts),
                percent(row["fill_rate"]),
                units(row["on_hand_units"]),
                "" if is_missing(mean) else f"{money(mean)} ({money(low)} to {money(high)})",
            ]
        )
    costs = ["Cost a day", "Ordering", "Holding", "Shortage", "Overflow"]
    return TextTable(
        ["Policy", "Items", *costs, "Fill rate", "Stock", f"Less {DEFAULT_MODEL} (95%)"], rows
    )
