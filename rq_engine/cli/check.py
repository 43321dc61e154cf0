"""`rq-engine check`."""

from dataclasses import asdict
from datetime import date
from typing import TYPE_CHECKING, Any

import click

from rq_engine.cli.common import database_options, history_options, ready_warehouse, settings_for
from rq_engine.cli.output import progress_bar, say, show_table
from rq_engine.cli.running import tell_issues, tell_table
from rq_engine.common.formatting import counted
from rq_engine.common.passwords import mask_url

if TYPE_CHECKING:
    from rq_engine.pipeline.context import RunContext


@click.command("check")
@history_options
@click.option("--force", is_flag=True, help="Go on when a guard objects.")
@database_options
def command(as_of: date | None, force: bool, **flags: Any) -> None:
    """Connect, test the mapping and validate the data; write nothing.

    The exit status is 1 if a refresh would fail on this data.
    """
    from rq_engine.pipeline.check import check_batches
    from rq_engine.pipeline.context import Request
    from rq_engine.pipeline.executor import Executor
    from rq_engine.pipeline.outcome import judge
    from rq_engine.pipeline.preflight import preflight
    from rq_engine.report.summary import validation_table
    from rq_engine.validation.validate import check_own_expectations
    from rq_engine.warehouse.cancelling import interruptibly
    from rq_engine.warehouse.results.summaries import group_issues

    settings = settings_for(**flags)
    say(f"Connected to {ready_warehouse(settings).name}.")
    with progress_bar("Surveying the warehouse"):
        check_own_expectations(settings)
        found = interruptibly(lambda: preflight(settings, Request(as_of=as_of, force=force)))
    _tell_inputs(found.context)
    with progress_bar("Validating") as progress:
        outcome, issues = interruptibly(lambda: check_batches(found, Executor(progress)))

    failed = [asdict(check) for check in outcome.checks if not check.success]
    say(f"\n{len(outcome.checks) - len(failed)} of {len(outcome.checks)} expectations hold.")
    if failed:
        tell_table(validation_table(failed))
    issues += judge(found, outcome)
    rows = ((i.severity, i.code, *(i.key or (None, None)), i.message) for i in issues)
    tell_issues(group_issues(rows))
    ready, skipped = counted(outcome.solved, "item"), outcome.skipped.total()
    say(f"\nA refresh would solve {ready} and skip {skipped:,}. Nothing was written.", bold=True)


def _tell_inputs(context: "RunContext") -> None:
    rows = []
    for name, relation in context.relations.items():
        is_mapped = name in context.settings.inputs
        elsewhere = relation.url != context.settings.database_url
        columns = (
            ours if ours == theirs else f"{ours}={theirs}"
            for ours, theirs in relation.found.items()
        )
        origin = relation.origin + (f" in {mask_url(relation.url)}" if elsewhere else "")
        rows.append([name, origin, ", ".join(columns) if is_mapped else ""])
    say()
    show_table(["Input", "Read from", "Columns mapped" if context.settings.inputs else ""], rows)
    window = context.window
    say(f"\nHistory: {counted(window.periods, window.period)} from {window.edges[0]}.")
