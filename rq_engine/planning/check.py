"""A refresh's reading and validation, with nothing solved and nothing written."""

from collections.abc import Callable

from rq_engine.issues import Issue
from rq_engine.planning.batch import extract_batch, validate_batch
from rq_engine.planning.outcome import Outcome
from rq_engine.planning.plan import Survey, batches
from rq_engine.planning.problems import plan_items


def check_batches(
    found: Survey, progress: Callable[[str, int, int], None]
) -> tuple[Outcome, list[Issue]]:
    outcome, issues, done = Outcome(), list(found.issues), 0
    for keys in batches(found.keys, found.plan.batch_size):
        rows = validate_batch(found.plan, extract_batch(found.plan, keys))
        items, batch_issues = plan_items(found.plan, rows)
        outcome.add(Outcome.of(len(items), batch_issues, rows.checks))
        issues += [issue for issue in batch_issues if issue.severity != "info"]
        done += len(keys)
        progress("Validating", done, len(found.keys))
    return outcome, issues
