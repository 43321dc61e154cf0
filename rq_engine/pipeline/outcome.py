"""Counts what the batches did, and decides whether a run may publish."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import label
from rq_engine.domain.issues import BadDataError, Issue
from rq_engine.pipeline.context import Preflight
from rq_engine.validation.guards import enforce
from rq_engine.validation.validate import Check, merge_checks


@dataclass
class Outcome:
    solved: int = 0
    skipped: Counter[str] = field(default_factory=Counter)
    """Items by the code of their first error."""
    examples: dict[str, str] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)

    @classmethod
    def of(cls, solved: int, issues: Iterable[Issue], checks: Iterable[Check] = ()) -> "Outcome":
        outcome, seen = cls(solved, checks=list(checks)), set()
        for issue in issues:
            if issue.severity == "error" and issue.key and issue.key not in seen:
                seen.add(issue.key)
                outcome.skipped[issue.code] += 1
                outcome.examples.setdefault(issue.code, f"{label(issue.key)}: {issue.message}")
        return outcome

    def reasons(self) -> str:
        """An indented line for each reason why items were skipped."""
        return "".join(
            f"\n  {f'{number:,} items, such as ' if number > 1 else ''}{self.examples[code]}"
            for code, number in self.skipped.most_common()
        )

    def add(self, other: "Outcome") -> None:
        self.solved += other.solved
        self.skipped += other.skipped
        self.examples = other.examples | self.examples
        self.checks = merge_checks(self.checks + other.checks)


def judge(found: Preflight, outcome: Outcome) -> list[Issue]:
    """Raise if the run must not publish; otherwise return what is left to warn of."""
    request, settings = found.request, found.context.settings
    reasons = outcome.reasons()
    if outcome.solved == 0 and (request.is_whole or request.skus):
        unlisted = (
            f"\n  {i.message}" for i in found.issues if i.code == "not_in_items" and not i.key
        )
        reasons = reasons or "".join(unlisted) or " There is no active item."
        raise BadDataError(f"No item could be solved.{reasons}", "nothing_solved")

    findings: list[Issue | None] = []
    for check in outcome.checks:
        if not check.success and check.on_failure != "drop":
            rows = f" on {counted(check.rows_failed, 'row')}" if check.rows_failed else ""
            message = f"The expectation {check.expectation} fails{rows} of {check.input}."
            if check.on_failure == "fail":
                findings.append(Issue("error", "failed_expectation", message))
            elif not check.rows_failed:
                findings.append(Issue("warning", "failed_expectation", message))
    # An item that did not sell is no sign of bad data.
    failed = outcome.skipped.total() - outcome.skipped["no_demand"]
    if request.is_whole and failed > settings.max_failed_share * (failed + outcome.solved):
        message = (
            f"{failed:,} of {failed + outcome.solved:,} items failed, more than max_failed_share "
            f"({settings.max_failed_share:g}) allows.{reasons}\n"
        )
        findings.append(Issue("error", "too_many_failures", message))
    return enforce(findings, force=request.force)
