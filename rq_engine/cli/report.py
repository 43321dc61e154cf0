"""`rq-engine report`."""

from pathlib import Path

import click

from rq_engine.cli.common import database_options, settings_for
from rq_engine.cli.output import progress_bar, say, warn
from rq_engine.common.formatting import counted

_DEFAULT_NAME = "rq-report.html"


@click.command("report")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE.html",
    help=f"Where to write it. [default: the setting report_path, or {_DEFAULT_NAME}]",
)
@click.option(
    "--chart",
    "charted_skus",
    multiple=True,
    metavar="SKU",
    help="Draw this item even where the catalogue is too large to draw all. Repeatable.",
)
@database_options
def command(
    output: Path | None, charted_skus: tuple[str, ...], db: str | None, config: str | None
) -> None:
    """Write the planner's report: one HTML file that works offline."""
    if output and output.suffix.lower() not in (".html", ".htm"):
        raise click.BadParameter("the name must end in .html.", param_hint="--output")

    from rq_engine.report.page import write_report

    settings = settings_for(db, config)
    path = output or Path(settings.report_path or _DEFAULT_NAME)
    with progress_bar("Reading the policies") as update:
        written = write_report(settings, path, charted_skus, update)
    for warning in written.warnings:
        warn(warning)
    say(
        f"Wrote {path} ({written.size_bytes / 1e6:.1f} MB): {counted(written.listed, 'item')}, "
        f"{written.charted:,} of them with charts. Open it in a browser."
    )
