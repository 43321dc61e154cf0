"""Validates one batch of an input, and says what each failure means for its item."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import pandas as pd

from rq_engine.domain.issues import Issue, Severity
from rq_engine.settings import Settings
from rq_engine.validation.suites import Rule, suite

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


def validate(
    name: str, frame: pd.DataFrame, settings: Settings, built_in: Sequence[Rule] = ()
) -> tuple[list[Check], list[Issue]]:
    """Validate rows of input `name`, which have a `sku` and a `location`."""
    from rq_engine.validation.expectations import judge

    frame = _with_helper_columns(frame, settings) if name == "items" else frame
    frame = frame.reset_index(drop=True)
    rules = [rule for rule in suite(name, settings, built_in) if _has_values_to_judge(rule, frame)]
    checks, issues = [], []
    for rule, verdict in zip(rules, judge(frame, rules) if rules else [], strict=True):
        failed = len(verdict.failing_rows)
        checks.append(Check(name, rule.title, rule.on_failure, verdict.success, len(frame), failed))
        if failed:
            issues += _issues(rule, frame.iloc[verdict.failing_rows])
    return checks, issues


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
    if not rule.is_built_in or "null" in rule.type:
        return len(frame) > 0
    return bool(frame[rule.kwargs["column"]].notna().any())


def _with_helper_columns(items: pd.DataFrame, settings: Settings) -> pd.DataFrame:
    """Columns that turn conditions on several values into expectations on one."""
    targets = ["target_fill_rate", "target_cycle_service_level"]
    is_limited = items["storage_capacity"].notna() | items["storage_pool"].notna()
    service = items[["shortage_cost", *targets]].max(axis=1)
    needed = {
        "ordering_cost_if_stocked": items["ordering_cost"],
        "holding_cost_if_stocked": items["holding_cost_per_day"],
        "shortage_cost_or_target": service.fillna(settings.catalogue_fill_rate or math.nan),
        "overflow_cost_if_limited": items["overflow_cost_per_day"].where(is_limited, 0),
    }
    return items.assign(
        # A service or a kit needs no costs in order not to be stocked.
        **{name: values.mask(items["stocking"] == "never", 0) for name, values in needed.items()},
        overflow_premium=items["overflow_cost_per_day"] - items["holding_cost_per_day"],
        **{f"{name}_hint": items[name].map(_target_hint, na_action="ignore") for name in targets},
    )


def _target_hint(value: float) -> str:
    return f"Did you mean {value / 100:g}?" if 1 < value < 100 else "Write a share, such as 0.975."


def _issues(rule: Rule, rows: pd.DataFrame) -> list[Issue]:
    severity: Severity = "error" if rule.on_failure == "skip" else "warning"
    seen: Counter[tuple[str, str]] = Counter()
    issues = []
    for row in rows.to_dict("records"):
        key = (row["sku"], row["location"])
        seen[key] += 1
        # A value that could not be read is empty here, and is reported as unreadable.
        is_echo = "not_be_null" in rule.type and isinstance(row.get("unreadable"), str)
        if seen[key] <= _ROWS_NAMED_PER_ITEM and not (is_echo and rule.is_built_in):
            issues.append(Issue(severity, rule.code, rule.message.format_map(row), key))
    for key, number in seen.items():
        if number > _ROWS_NAMED_PER_ITEM:
            message = f"{number:,} rows in all break the expectation: {rule.title}."
            issues.append(Issue(severity, rule.code, message, key))
    return list(dict.fromkeys(issues))
