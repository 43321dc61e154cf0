"""Validates one batch of an input, and says what each failure means for its item."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from rq_engine.domain.inputs import INPUTS, InputShape, Key
from rq_engine.domain.issues import BadDataError, Issue, Severity, skipped_keys
from rq_engine.settings import Settings
from rq_engine.validation.suites import Rule, suite, with_helper_columns

_ROWS_NAMED_PER_ITEM = 5


@dataclass(frozen=True)
class Check:
    """A row of `validation_results`."""

    input: str
    expectation: str
    on_failure: str
    success: bool
    rows_checked: int
    rows_failed: int


def check_own_expectations(settings: Settings) -> None:
    """Refuse a mistyped expectation before any data is read."""
    if settings.expectations:
        from rq_engine.validation.expectations import build

        for name in {own.input for own in settings.expectations}:
            for rule in suite(name, settings):
                build(rule)


def validate(name: str, frame: pd.DataFrame, settings: Settings) -> tuple[list[Check], list[Issue]]:
    """The checks made on rows of the input `name`, and an issue for each failure."""
    checks, issues = [], []
    for rule, success, failing in _results(name, frame, settings):
        checks.append(Check(name, rule.title, rule.on_failure, success, len(frame), len(failing)))
        issues += _issues(INPUTS[name], rule, failing)
    return checks, issues


def usable_rows(name: str, rows: pd.DataFrame) -> tuple[pd.DataFrame, list[Issue]]:
    """The rows that meet their input's declaration, and the first fault of each other row."""
    rows = rows.reset_index(drop=True)
    faults: dict[Any, Issue] = {}
    for rule, _, failing in _results(name, rows, None):
        for at, row in failing.to_dict("index").items():
            faults.setdefault(at, _issue(INPUTS[name], rule, row))
    return rows.drop(index=list(faults)), list(dict.fromkeys(faults.values()))


def _results(
    name: str, rows: pd.DataFrame, settings: Settings | None
) -> Iterator[tuple[Rule, bool, pd.DataFrame]]:
    """Each rule, whether it holds, and the rows that break it."""
    if rows.empty:
        return
    from rq_engine.validation.expectations import judge

    rows = with_helper_columns(name, rows.reset_index(drop=True), settings)
    rules = [rule for rule in suite(name, settings) if _has_values_to_judge(rule, rows)]
    for rule, verdict in zip(rules, judge(rows, rules) if rules else [], strict=True):
        yield rule, verdict.success, rows.iloc[verdict.failing_rows]


def merge_checks(checks: Iterable[Check]) -> list[Check]:
    """One result for each expectation, over all batches."""
    merged: dict[tuple[str, str, str], Check] = {}
    for check in checks:
        name = (check.input, check.expectation, check.on_failure)
        if before := merged.get(name):
            check = replace(
                check,
                success=before.success and check.success,
                rows_checked=before.rows_checked + check.rows_checked,
                rows_failed=before.rows_failed + check.rows_failed,
            )
        merged[name] = check
    return list(merged.values())


def _has_values_to_judge(rule: Rule, frame: pd.DataFrame) -> bool:
    """A range holds trivially on an empty column, and each expectation costs milliseconds."""
    is_range = rule.is_built_in and "null" not in rule.type
    return not is_range or bool(frame[rule.kwargs["column"]].notna().any())


def _issues(shape: InputShape, rule: Rule, rows: pd.DataFrame) -> list[Issue]:
    seen: Counter[Key | None] = Counter()
    issues = []
    for row in rows.to_dict("records") if len(rows) else ():
        issue = _issue(shape, rule, row)
        seen[issue.key] += 1
        # An unreadable value is also empty here. Report it once, as unreadable.
        is_echo = "not_be_null" in rule.type and isinstance(row.get("unreadable"), str)
        is_named = issue.key is None or seen[issue.key] <= _ROWS_NAMED_PER_ITEM
        if is_named and not (is_echo and rule.is_built_in):
            issues.append(issue)
    for key, number in seen.items():
        if key and number > _ROWS_NAMED_PER_ITEM:
            message = f"{number:,} rows in all break the expectation: {rule.title}."
            issues.append(replace(issue, message=message, key=key))
    return list(dict.fromkeys(issues))


def _issue(shape: InputShape, rule: Rule, row: dict[Any, Any]) -> Issue:
    severity: Severity = "error" if rule.on_failure == "skip" else "warning"
    names = _row_name(shape, row) if "{row}" in rule.message else ""
    message = rule.message.format_map({"row": names, "table": shape.table} | row)
    key = (row["sku"], row.get("location", "")) if isinstance(row.get("sku"), str) else None
    return Issue(severity, rule.code, message, key)


def _row_name(shape: InputShape, row: dict[Any, Any]) -> str:
    """The filled columns of its key, such as "supplier 'Acme', starts_on 2025-08-01"."""
    spellings = {"number": "{} {:g}", "date": "{} {!s:.10}"}
    filled = (column for column in shape.key if pd.notna(row[column]) and row[column] != "")
    names = (spellings.get(shape.columns[c], "{} {!r}").format(c, row[c]) for c in filled)
    return ", ".join(names) or f"no {shape.key[0]}"


def usable_stock(rows: pd.DataFrame, settings: Settings) -> tuple[pd.DataFrame, list[Issue]]:
    """The stock to rely on, and what is wrong. Raises if one of the user's expectations says so."""
    key, unnamed = ["sku", "location"], rows["sku"].isna()
    rows = rows[~unnamed]
    helpers = {
        "rows_for_item": rows.groupby(key)["sku"].transform("size"),
        "days_ahead": (rows["counted_on"] - pd.Timestamp(settings.today())).dt.days,
    }
    checks, issues = validate("stock", rows.assign(**helpers), settings)
    for check in (each for each in checks if not each.success):
        message = f"The expectation {check.expectation} fails on the stock."
        if check.on_failure == "fail":
            way_out = "Correct the stock, or that expectation in the settings."
            raise BadDataError(f"{message} {way_out}", "failed_expectation")
        if not check.rows_failed:
            issues.append(Issue("warning", "failed_expectation", message))
    if unnamed.any():
        issues.append(Issue("warning", "missing_sku", "Stock rows that have no sku are left out."))
    return rows[~pd.MultiIndex.from_frame(rows[key]).isin(skipped_keys(issues))], issues
