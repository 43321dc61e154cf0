"""The options with which a command gives its table to a file or to another program."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rq_engine.cli.common import options, output_option
from rq_engine.cli.output import say
from rq_engine.common.formatting import counted

if TYPE_CHECKING:
    import pandas as pd

export_options = options(
    click.option(
        "--format",
        "format_",
        type=click.Choice(["table", "csv", "json"]),
        help="[default: table, or what the name of the output file says]",
    ),
    output_option("Write a .csv or .xlsx file for a spreadsheet, or a .json file."),
)
"""Adds the parameters `format_` and `output`."""


def check_export(format_: str | None, output: Path | None) -> None:
    """Refuse a file that cannot be written, before the work is done."""
    from rq_engine.files.export import check_target

    if output and format_ and output.suffix.lower() not in (f".{format_}", ".xlsx"):
        raise click.UsageError(
            f"--format {format_} does not fit {output}. Name a .csv, .json or .xlsx file, "
            "or leave out --output and redirect."
        )
    if output:
        check_target(output)


def export(frame: "pd.DataFrame", format_: str | None, output: Path | None) -> bool:
    """Write the table as asked. True if it went to standard output, which must get nothing else."""
    from rq_engine.files.export import to_text, write_table

    if output:
        write_table(frame, output)
        say(f"Wrote {counted(len(frame), 'row')} to {output}.\n")
    elif format_ in ("csv", "json"):
        sys.stdout.buffer.write(to_text(frame, "csv" if format_ == "csv" else "json").encode())
        sys.stdout.flush()
        return True
    return False
