"""What was noticed about one item, on the way from its history to its policy."""

from dataclasses import dataclass

from rq_engine.domain.issues import Severity


@dataclass(frozen=True)
class Finding:
    severity: Severity
    code: str
    message: str
    needs_review: bool = False
    """Whether a planner should look before relying on the policy. The message says at what."""
