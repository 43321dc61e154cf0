"""An item on its way through a run, with what has been noticed about it."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rq_engine.common.formatting import is_missing
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import ExceptionMessage, Issue, Severity
from rq_engine.model import Problem

Terms = dict[Any, Any]
"""A row of items, with defaults applied."""


class NothingToGoOnError(Exception):
    """Its arguments are an issue's code and message."""


@dataclass
class Remarks:
    key: Key
    flags: list[str] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)
    doubts: list[ExceptionMessage] = field(default_factory=list)
    """The reasons for review so far. They become flags and issues once the policy is known."""

    def add(self, severity: Severity, code: str, message: str) -> None:
        self.flags.append(code)
        self.issues.append(Issue(severity, code, message, self.key))

    def doubt(self, code: str, message: str) -> None:
        self.doubts.append(ExceptionMessage("warning", code, message, needs_review=True))

    def record(self, finding: ExceptionMessage) -> None:
        if finding.needs_review:
            self.doubts.append(finding)
        else:
            self.issues.append(Issue(finding.severity, finding.code, finding.message, self.key))


@dataclass
class Listed:
    """An item that gets a policy. Unless it is an `Item`, the policy is set without a model."""

    key: Key
    terms: Terms
    """With the summary of the history used: the item's share of each of its policy rows."""
    flags: list[str]
    doubts: list[ExceptionMessage]


@dataclass
class Item(Listed):
    problem: Problem
    """In periods, and in steps of `step` units."""
    demand: np.ndarray
    """In units a period, with NaN where it is not observed."""
    ever_sold: float | None = None
    """All that it ever sold, where that is too little evidence to trust a model with."""

    @property
    def step(self) -> float:
        return self.terms["quantity_step"]


def given(terms: Terms, column: str) -> Any:
    """The item's value, or None."""
    value = terms.get(column)
    return None if is_missing(value) else value
