"""`rq-engine tradeoff`."""

from pathlib import Path
from typing import Any

import click

from rq_engine.cli import common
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
@common.export_options
@common.database_options
def command(max_items: int, format_: str | None, output: Path | None, **flags: Any) -> None:
    """Show what each fill rate of the whole catalogue takes in stock and cost.

    It solves the published items again at other prices of shortage, and changes nothing.
    """
    from rq_engine.analysis.tradeoff import tradeoff
    from rq_engine.report import tradeoff as words

    common.check_export(format_, output)
    settings = common.settings_for(**flags)
    warehouse = common.ready_warehouse(settings)
    with progress_bar("Reading the policies") as update, warehouse.read() as reader:
        found = tradeoff(reader, settings, max_items, update)
    if common.export(found.table(), format_, output):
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
