"""A refresh's reading and validation, with nothing solved and nothing written."""

from dataclasses import replace

from rq_engine.domain.issues import Issue
from rq_engine.pipeline.context import Preflight
from rq_engine.pipeline.executor import Executor
from rq_engine.pipeline.outcome import Outcome
from rq_engine.pipeline.steps import validated
from rq_engine.policy.problems import prepare
from rq_engine.validation.validate import usable_rows, usable_stock
from rq_engine.warehouse.reading.extract import rows_of


def check_batches(found: Preflight, executor: Executor) -> tuple[Outcome, list[Issue]]:
    context, outcome, issues = found.context, Outcome(), list(found.issues)
    for rows in executor.map(
        context, "Validating", found.groups, context.batch_size, lambda _, keys: validated(keys)
    ):
        ready = prepare(context, rows.batch)
        outcome.add(Outcome.of(len(ready.items) + len(ready.unmodelled), ready.issues, rows.checks))
        issues += [issue for issue in ready.issues if issue.severity != "info"]
    stock = rows_of(context.relations["stock"], None)
    faults = [] if stock.empty else usable_stock(stock, context.settings)[1]
    for name in ("open_orders", "customer_orders"):
        faults += usable_rows(name, rows_of(context.relations[name], None))[1]
    # A refresh can do without these rows, so nothing in them skips an item.
    issues += [replace(issue, severity="warning") for issue in faults]
    return outcome, issues
