"""An item that a model plans for, and the notes that are taken while it is prepared."""

from dataclasses import dataclass, field
from math import nan

import numpy as np

from rq_engine.domain.inputs import ItemParameters, Key
from rq_engine.domain.issues import ExceptionMessage, Issue, Severity
from rq_engine.domain.policy import DemandEstimate, Skipped
from rq_engine.history.coming_days import ComingDays
from rq_engine.model import Problem


class SkipError(Exception):
    """The item lacks something without which it cannot be planned."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.skipped = Skipped(code, message)


@dataclass
class Notes:
    key: Key
    flags: list[str] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)
    exceptions: list[ExceptionMessage] = field(default_factory=list)
    """The reasons for review so far. They count only if the item turns out to be stocked."""

    def flag(self, severity: Severity, code: str, message: str) -> None:
        """An issue whose code is also a flag on the policy."""
        self.flags.append(code)
        self.tell(severity, code, message)

    def tell(self, severity: Severity, code: str, message: str) -> None:
        self.issues.append(Issue(severity, code, message, self.key))

    def for_review(self, code: str, message: str) -> None:
        self.exceptions.append(ExceptionMessage("warning", code, message, needs_review=True))

    def record(self, found: ExceptionMessage) -> None:
        if found.needs_review:
            self.exceptions.append(found)
        else:
            self.tell(found.severity, found.code, found.message)


@dataclass(frozen=True, slots=True)
class Item:
    parameters: ItemParameters
    estimate: DemandEstimate
    step: float
    """The item's units in one unit of `problem`: 1, unless it is counted in fractions."""
    problem: Problem
    demand: np.ndarray
    """In units a period, with NaN where it is not observed."""
    flags: tuple[str, ...]
    exceptions: tuple[ExceptionMessage, ...]
    ever_sold: float | None = None
    """All that it ever sold, where that is too little evidence to trust a model with."""
    space_value_per_day: float = nan
    coming_days: ComingDays | None = None
    """None if no forecast or promotion bears on it."""

    @property
    def key(self) -> Key:
        return self.parameters.key

    @property
    def is_stocked(self) -> bool:
        return self.parameters.stocking != "never"
