"""`rq-engine scorecard`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from rq_engine.cli import common
from rq_engine.cli.output import progress_bar, say, warn
from rq_engine.cli.running import tell_table
from rq_engine.common.errors import some
from rq_engine.common.formatting import counted

if TYPE_CHECKING:
    from rq_engine.analysis.scorecard.upkeep import Scores
    from rq_engine.warehouse.results.scorecards import Scorecard


@click.command("scorecard")
@click.option("--run", "run_id", type=click.IntRange(1, 2**62), metavar="N", help="Only this run.")
@click.option(
    "--max-items",
    type=click.IntRange(min=1),
    default=5_000,
    show_default=True,
    metavar="N",
    help="Of a run with more items, replay a weighted sample.",
)
@common.export_options
@common.database_options
def command(
    run_id: int | None, max_items: int, format_: str | None, output: Path | None, **flags: Any
) -> None:
    """Show what past runs promised, beside a replay of the demand that came.

    It brings policy_scorecard up to date. An export has a row for each item of the run shown.
    """
    import pandas as pd

    from rq_engine.analysis.scorecard.upkeep import score
    from rq_engine.warehouse.results.scorecards import TABLES
    from rq_engine.warehouse.schema.name_collisions import colliding_names
    from rq_engine.warehouse.schema.tables.scorecard import policy_scorecard

    common.check_export(format_, output)
    settings = common.settings_for(**flags)
    with common.ready_warehouse(settings).read() as connection:
        if taken := sorted(colliding_names(connection, TABLES)):
            warn(f"The table {some(taken)} is not rq-engine's, so the scorecard is not stored.")
    with progress_bar("Looking for runs to score") as update:
        scores = score(settings, run_id, max_items, update)
    items = scores.shown.items if scores.shown else pd.DataFrame(columns=policy_scorecard.c.keys())
    is_piped = common.export(items.astype({"days": "Int64"}), format_, output)
    if not scores.shown:
        newest = f"ends on {scores.newest_demand}" if scores.newest_demand else "is missing"
        message = (
            f"Nothing to score yet: the demand {newest}, and no whole period of it follows "
            f"{f'run {run_id}' if run_id else 'a run'}. Come back when more is loaded, or "
            "see `rq-engine backtest`."
        )
        warn(message) if is_piped else say(message, wrap=True)
    elif not is_piped:
        _tell(scores, scores.shown, with_runs=run_id is None)
    if scores.runs_left:
        warn(f"{counted(scores.runs_left, 'more run')} to score: run this command again.")


def _tell(scores: "Scores", card: "Scorecard", *, with_runs: bool) -> None:
    from rq_engine.report import scorecard as words

    say(words.title(card.totals), bold=True, wrap=True)
    for line in words.verdict(card.totals) + words.caveats(card):
        say(line, wrap=True)
    if card.items["remark"].isna().any():
        say()
        tell_table(words.totals_table(card.totals))
        say("\nItems furthest below their promise (policy_scorecard has the others)", bold=True)
        tell_table(words.worst_table(card))
    if with_runs and len(scores.totals) > 1:
        say("\nBy run (scorecard_totals has them all)", bold=True)
        tell_table(words.runs_table(scores.totals))
