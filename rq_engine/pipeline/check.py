"""A refresh's reading and validation, with nothing solved and nothing written."""

from collections.abc import Callable
from dataclasses import replace

from rq_engine.domain.issues import Issue
from rq_engine.pipeline.context import Survey, batches
from rq_engine.pipeline.extract import extract_batch, validate_batch
from rq_engine.pipeline.outcome import Outcome
from rq_engine.policy.problems import plan_items
from rq_engine.validation.purchasing import usable_stock
from rq_engine.warehouse.reading import extract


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
    stock = extract.rows_of(found.plan.relations["stock"], None)
    if not stock.empty:  # A refresh does not need it, so nothing in it skips an item.
        faults = usable_stock(stock, found.plan.settings)[1]
        issues += [replace(issue, severity="warning") for issue in faults]
    return outcome, issues
