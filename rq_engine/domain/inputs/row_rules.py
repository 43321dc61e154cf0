"""Conditions on one row, which `import` and validation both apply."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rq_engine.domain.limits import MAX_QUANTITY


@dataclass(frozen=True)
class RowRule:
    title: str
    columns: tuple[str, ...]
    is_broken: Callable[..., Any]
    """Takes the `columns` as pandas Series, and marks the rows that break the rule."""
    reason: Callable[..., str]
    """Takes one such row's values in the `columns`."""

    def faults(self, rows: Any) -> dict[int, str]:
        """The reason for each row of a DataFrame that breaks the rule, by its index."""
        broken = rows.loc[self.is_broken(*(rows[c] for c in self.columns)), list(self.columns)]
        return {at: self.reason(*values) for at, *values in broken.itertuples()}


def in_order(first: str, last: str) -> RowRule:
    return RowRule(
        f"{last} is not before {first}",
        (first, last),
        lambda start, end: end < start,
        lambda start, end: f"{last} {end!s:.10} is before {first} {start!s:.10}",
    )


def either(first: str, second: str) -> RowRule:
    return RowRule(
        f"{first} or {second} is given",
        (first, second),
        lambda one, other: one.isna() & other.isna(),
        lambda *_: f"it has neither {first} nor {second}",
    )


def not_negative(column: str) -> RowRule:
    return RowRule(
        f"{column} is not negative",
        (column,),
        lambda values: values < 0,
        lambda value: f"{column} {value:g} is negative",
    )


def within_limit(column: str) -> RowRule:
    return RowRule(
        f"{column} is within {MAX_QUANTITY:g} of zero",
        (column,),
        lambda values: values.abs() > MAX_QUANTITY,
        lambda value: f"{column} {value:g} is beyond the limit of {MAX_QUANTITY:g}",
    )
