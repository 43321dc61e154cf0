"""What is expected of each input, and what happens to a row that breaks it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from rq_engine.domain.inputs.fields import Bounds
from rq_engine.domain.inputs.items import ITEMS
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY
from rq_engine.settings import Settings

_TARGETS = ("target_fill_rate", "target_cycle_service_level")


@dataclass(frozen=True)
class Rule:
    title: str
    type: str
    kwargs: dict[str, Any]
    code: str
    message: str
    """For a failing row, whose columns fill the braces."""
    on_failure: Literal["warn", "drop", "skip", "fail"] = "skip"
    is_built_in: bool = True


def _between(column: str, bounds: Bounds) -> Rule:
    low, high, strict = bounds.low, bounds.high, bounds.is_strict
    hint = f"{{{column}_hint}}" if column in _TARGETS else "Correct it in items."
    if high is None:
        span = f"above {low:g}" if strict else f"{low:g} or more"
    else:
        span = f"above {low:g} and below {high:g}" if strict else f"from {low:g} to {high:,.0f}"
    return Rule(
        f"{column} is {span}",
        "expect_column_values_to_be_between",
        {"column": column, "min_value": low, "max_value": high}
        | {"strict_min": strict, "strict_max": strict},
        "invalid_item",
        f"{column} is {{{column}:g}}; it must be {span}. {hint}",
    )


def _present(column: str, name: str, otherwise: str) -> Rule:
    return Rule(
        f"{name} is given",
        "expect_column_values_to_not_be_null",
        {"column": column},
        "missing_cost",
        f"{name} is empty. Fill it in items, or set {otherwise} under [defaults].",
    )


def _one_of(column: str, *values: str) -> Rule:
    return Rule(
        f"{column} is {' or '.join(values)}",
        "expect_column_values_to_be_in_set",
        {"column": column, "value_set": list(values)},
        "invalid_item",
        f"{column} is {{{column}!r}}; it must be {' or '.join(values)}.",
    )


def _readable(code: str, outcome: str, on_failure: Literal["drop", "skip"]) -> Rule:
    return Rule(
        "every value is readable",
        "expect_column_values_to_be_null",
        {"column": "unreadable"},
        code,
        f"{{unreadable}}. {outcome}",
        on_failure,
    )


_ITEMS = [
    Rule(
        "each item has one row",
        "expect_column_values_to_be_between",
        {"column": "rows_for_item", "max_value": 1},
        "ambiguous_item",
        "items has {rows_for_item} different rows for it. Keep one.",
    ),
    _readable("invalid_item", "Correct it in items.", "skip"),
    _present("ordering_cost_if_stocked", "ordering_cost", "ordering_cost"),
    _present(
        "holding_cost_if_stocked",
        "holding_cost_per_day",
        "it, or holding_rate_per_year for items with a unit_cost,",
    ),
    _present("shortage_cost_or_target", "shortage_cost", "it, or target_fill_rate,"),
    _present("overflow_cost_if_limited", "overflow_cost_per_day", "it, or overflow_cost_ratio,"),
    Rule(
        "overflow_cost_per_day is at least holding_cost_per_day",
        "expect_column_values_to_be_between",
        {"column": "overflow_premium", "min_value": 0},
        "invalid_item",
        "overflow_cost_per_day ({overflow_cost_per_day:g}) is below holding_cost_per_day "
        "({holding_cost_per_day:g}); the model assumes that rented space costs no less. "
        "Correct it in items.",
    ),
    *(_between(field.name, field.bounds) for field in ITEMS.fields if field.bounds),
    *(_one_of(field.name, *field.choices) for field in ITEMS.fields if field.choices),
]

_DEMAND = [
    Rule(
        "every quantity is a number within the limit",
        "expect_column_values_to_be_between",
        {"column": "unreadable_rows", "max_value": 0},
        "bad_quantity",
        "Left out {unreadable_rows} of the demand rows of {demand_date!s:.10}: the quantity is "
        f"empty, not a number or beyond {MAX_QUANTITY:g}.",
        "drop",
    ),
]

_LEAD_TIMES = [
    _readable("bad_lead_time", "The order is left out.", "drop"),
    Rule(
        "ordered_on is given",
        "expect_column_values_to_not_be_null",
        {"column": "ordered_on"},
        "bad_lead_time",
        "An order with no ordered_on is left out.",
        "drop",
    ),
    Rule(
        f"a lead time is from 0 to {MAX_LEAD_TIME_DAYS} days",
        "expect_column_values_to_be_between",
        {"column": "lead_time_days", "min_value": 0, "max_value": MAX_LEAD_TIME_DAYS},
        "bad_lead_time",
        "The order of {ordered_on!s:.10}, received on {received_on!s:.10}, is left out: a lead "
        f"time must be from 0 to {MAX_LEAD_TIME_DAYS:,} days.",
        "drop",
    ),
]


def suite(name: str, settings: Settings, built_in: Sequence[Rule] = ()) -> list[Rule]:
    """The built-in rules for input `name`, with any that `built_in` adds, then the user's."""
    here = {"items": _ITEMS, "demand": _DEMAND, "lead_times": _LEAD_TIMES}
    rules = [*here.get(name, []), *built_in]
    for own in settings.expectations:
        if own.input == name:
            title = f"{own.type}({', '.join(f'{k}={v!r}' for k, v in own.kwargs.items())})"
            message = "Breaks " + title.replace("{", "{{").replace("}", "}}") + "."
            code = "failed_expectation"
            rules.append(Rule(title, own.type, own.kwargs, code, message, own.on_failure, False))
    return rules
