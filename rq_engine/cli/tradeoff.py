"""`rq-engine tradeoff`."""

from pathlib import Path

import click

from rq_engine.cli.common import database_options, ready_warehouse, settings_for
from rq_engine.cli.exporting import check_export, export, export_options
from rq_engine.cli.output import progress_bar, say
from rq_engine.cli.running import tell_table


@click.command("tradeoff")
@click.option(
    "--max-items",
    type=click.IntRange(1, 10_000),
    default=500,
    show_default=True,
    metavar="N",
    help="Of more items, solve a weighted sample.",
)
@export_options
@database_options
def command(
    max_items: int, format_: str | None, output: Path | None, db: str | None, config: str | None
) -> None:
    """Show what each fill rate of the whole catalogue takes in stock and cost.

    It solves the published items again at other prices of shortage, and changes nothing.
    """
    from rq_engine.analysis.tradeoff import tradeoff
    from rq_engine.report import tradeoff as words

    check_export(format_, output)
    settings = settings_for(db, config)
    with progress_bar("Reading the policies") as update, ready_warehouse(settings).read() as reader:
        found = tradeoff(reader, settings, max_items, update)
    if export(found.table(), format_, output):
        return
    for line in words.headline(found):
        say(line, wrap=True)
    for title, points in ((words.ON_TOP, found.on_top), (words.IN_PLACE, found.in_place)):
        if points:
            say(f"\n{title}", bold=True)
            tell_table(words.points_table(found, points))
    say()
    for line in words.caveats(found):
        say(line, wrap=True)
