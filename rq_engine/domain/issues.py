"""What a run left out, assumed or doubted."""

from dataclasses import dataclass
from typing import Literal

from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import Key

Severity = Literal["error", "warning", "info"]


@dataclass(frozen=True)
class Issue:
    """An error about an item means that the item gets no fresh policy."""

    severity: Severity
    code: str
    message: str
    key: Key | None = None
    """The item, or None if the issue is about the whole run."""


@dataclass(frozen=True)
class ExceptionMessage:
    """Something noticed about one item, on the way from its history to its policy."""

    severity: Severity
    code: str
    message: str
    needs_review: bool = False
    """Whether a planner should look before relying on the policy. The message says at what."""


class BadDataError(RqError):
    """The data set as a whole cannot be trusted."""

    def __init__(self, message: str, code: str = "bad_data") -> None:
        super().__init__(message)
        self.code = code


def skipped_keys(issues: list[Issue]) -> set[Key]:
    return {issue.key for issue in issues if issue.severity == "error" and issue.key}
