"""What is expected of each input, and what happens to a row that breaks it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import pandas as pd

from rq_engine.domain.inputs import INPUTS, InputShape
from rq_engine.domain.inputs.fields import SHARE, ValueRange
from rq_engine.domain.inputs.items import ITEMS
from rq_engine.domain.inputs.purchasing import STOCK
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY
from rq_engine.settings import Settings

OnFailure = Literal["warn", "drop", "skip", "fail"]
"""Only report the row, leave it out, leave its item out, or stop the run."""
_Test = tuple[str, dict[str, Any]]


@dataclass(frozen=True)
class Rule:
    title: str
    type: str
    kwargs: dict[str, Any]
    """With `type`, an expectation of Great Expectations."""
    code: str
    message: str
    """For a failing row, whose columns fill the braces."""
    on_failure: OnFailure = "skip"
    is_built_in: bool = True


def _between(column: str, low: float | None, high: float | None, strict: bool = False) -> _Test:
    limits = {"min_value": low, "max_value": high, "strict_min": strict, "strict_max": strict}
    return "expect_column_values_to_be_between", {"column": column, **limits}


def _given(column: str, code: str, message: str, on_failure: OnFailure, name: str = "") -> Rule:
    """`name` is the user's column, if `column` is a helper column made from it."""
    test = "expect_column_values_to_not_be_null", {"column": column}
    return Rule(f"{name or column} is given", *test, code, message, on_failure)


def _no_fault(title: str, column: str, code: str, advice: str, on_failure: OnFailure) -> Rule:
    """`column` holds what is wrong with a row, or nothing."""
    test = "expect_column_values_to_be_null", {"column": column}
    return Rule(title, *test, code, f"{{{column}}}. {advice}", on_failure)


def _readable(code: str, advice: str, on_failure: OnFailure) -> Rule:
    return _no_fault("every value is readable", "unreadable", code, advice, on_failure)


def _in_words(bounds: ValueRange) -> str:
    low, high = bounds.low, bounds.high
    if high is None:
        return f"above {low:g}" if bounds.is_strict else f"{low:g} or more"
    most = f"{high:g}" if high >= MAX_QUANTITY else f"{high:,g}"
    return f"above {low:g} and below {most}" if bounds.is_strict else f"from {low:g} to {most}"


def _value_rules(shape: InputShape, on_failure: OnFailure) -> Iterator[Rule]:
    """The `bounds` and the `choices` that the input's fields declare."""
    code = shape.issue_code
    for column, bounds in ((f.name, f.bounds) for f in shape.fields if f.bounds):
        test, span = _between(column, bounds.low, bounds.high, bounds.is_strict), _in_words(bounds)
        advice = f"{{{column}_hint}}" if bounds == SHARE and shape is ITEMS else shape.advice
        message = f"{column} is {{{column}:g}}; it must be {span}. {advice}"
        yield Rule(f"{column} is {span}", *test, code, message, on_failure)
    for column, choices in ((f.name, f.choices) for f in shape.fields if f.choices):
        test = "expect_column_values_to_be_in_set", {"column": column, "value_set": list(choices)}
        valid = " or ".join(choices)
        message = f"{column} is {{{column}!r}}; it must be {valid}. {shape.advice}"
        yield Rule(f"{column} is {valid}", *test, code, message, on_failure)


def _declared_rules(shape: InputShape) -> Iterator[Rule]:
    """All that an input's declaration asks of a row. `with_helper_columns` adds what they read."""
    code, advice = shape.issue_code, shape.advice
    yield _readable(code, advice, "drop")
    yield from _value_rules(shape, "drop")
    for column in (field.name for field in shape.fields if not field.may_be_empty):
        yield _given(column, code, f"{column} is empty. {advice}", "drop")
    for number, rule in enumerate(shape.row_rules):
        yield _no_fault(rule.title, f"fault_{number}", code, advice, "drop")
    if shape.is_unique:
        yield _no_fault("rows with one key agree", "conflict", code, advice, "drop")


def _one_row(code: str, message: str) -> Rule:
    return Rule("each item has one row", *_between("rows_for_item", None, 1), code, message)


def _cost_given(column: str, name: str, otherwise: str) -> Rule:
    message = f"{name} is empty. Fill it in items, or set {otherwise} under [defaults]."
    return _given(column, "missing_cost", message, "skip", name)


_ITEMS = [
    _one_row("ambiguous_item", "items has {rows_for_item} different rows for it. Keep one."),
    _readable(ITEMS.issue_code, ITEMS.advice, "skip"),
    _cost_given("ordering_cost_if_stocked", "ordering_cost", "ordering_cost"),
    _cost_given(
        "holding_cost_if_stocked",
        "holding_cost_per_day",
        "it, or holding_rate_per_year for items with a unit_cost,",
    ),
    _cost_given("shortage_cost_or_target", "shortage_cost", "it, or target_fill_rate,"),
    _cost_given("overflow_cost_if_limited", "overflow_cost_per_day", "it, or overflow_cost_ratio,"),
    Rule(
        "overflow_cost_per_day is at least holding_cost_per_day",
        *_between("overflow_premium", 0, None),
        "invalid_item",
        "overflow_cost_per_day ({overflow_cost_per_day:g}) is below holding_cost_per_day "
        "({holding_cost_per_day:g}); the model assumes that rented space costs no less. "
        "Correct it in items.",
    ),
    *_value_rules(ITEMS, "skip"),
]

_DEMAND = [
    Rule(
        "every quantity is a number within the limit",
        *_between("unreadable_rows", None, 0),
        "bad_quantity",
        "Left out {unreadable_rows} of the demand rows of {demand_date!s:.10}: the quantity is "
        f"empty, not a number or beyond {MAX_QUANTITY:g}.",
        "drop",
    ),
]

_LEAD_TIMES = [
    _readable("bad_lead_time", "The order is left out.", "drop"),
    _given("ordered_on", "bad_lead_time", "An order with no ordered_on is left out.", "drop"),
    Rule(
        f"a lead time is from 0 to {MAX_LEAD_TIME_DAYS} days",
        *_between("lead_time_days", 0, MAX_LEAD_TIME_DAYS),
        "bad_lead_time",
        "The order of {ordered_on!s:.10}, received on {received_on!s:.10}, is left out: a lead "
        f"time must be from 0 to {MAX_LEAD_TIME_DAYS:,} days.",
        "drop",
    ),
]

_STOCK = [
    _one_row(
        "ambiguous_stock",
        "The stock has {rows_for_item} rows for it. Keep the newest, or add up its bins.",
    ),
    _given("on_hand", STOCK.issue_code, "on_hand is empty. Write 0 if there is none.", "skip"),
    _readable(STOCK.issue_code, STOCK.advice, "skip"),
    *_value_rules(STOCK, "skip"),
    Rule(
        "counted_on is not in the future",
        # A count made in another time zone may be dated tomorrow.
        *_between("days_ahead", None, 1),
        "future_count",
        f"The count is dated {{counted_on!s:.10}}, in the future. {STOCK.advice}",
        "warn",
    ),
]

OWN_SUITES = {"items": _ITEMS, "demand": _DEMAND, "lead_times": _LEAD_TIMES, "stock": _STOCK}
"""The inputs that need more than their declaration: they are validated with defaults applied or
as daily totals, or a bad row rules its whole item out."""


def suite(name: str, settings: Settings | None) -> list[Rule]:
    """The built-in rules for input `name`, then the user's."""
    rules = list(OWN_SUITES.get(name) or _declared_rules(INPUTS[name]))
    for own in settings.expectations if settings else ():
        if own.input == name:
            title = f"{own.type}({', '.join(f'{k}={v!r}' for k, v in own.kwargs.items())})"
            message = "Breaks " + title.replace("{", "{{").replace("}", "}}") + "."
            code = "failed_expectation"
            rules.append(Rule(title, own.type, own.kwargs, code, message, own.on_failure, False))
    return rules


def with_helper_columns(name: str, rows: pd.DataFrame, settings: Settings | None) -> pd.DataFrame:
    """Adds columns that turn conditions on several values or rows into ones on one column."""
    if name == "items" and settings:
        return _for_items(rows, settings)
    return rows if name in OWN_SUITES else _for_declared_rules(INPUTS[name], rows)


def _for_declared_rules(shape: InputShape, rows: pd.DataFrame) -> pd.DataFrame:
    faults = {f"fault_{n}": rule.faults(rows) for n, rule in enumerate(shape.row_rules)}
    if shape.is_unique:
        values = rows[list(shape.columns)].groupby(list(shape.key), dropna=False)
        counts = values.transform("nunique")
        faults["conflict"] = {
            at: f"There are {number} values of {column}"
            for column, numbers in counts.items()
            for at, number in zip(rows.index[numbers > 1], numbers[numbers > 1], strict=True)
        }
    return rows.assign(**{name: pd.Series(each, dtype=object) for name, each in faults.items()})


def _for_items(items: pd.DataFrame, settings: Settings) -> pd.DataFrame:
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
