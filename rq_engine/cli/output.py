"""Writes to the terminal. Users' text is never read as markup or as control codes."""

import re
import shutil
import sys
import textwrap
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager

import click

_WIDEST_TEXT = 100
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def plain(text: str, *, lines: bool = False) -> str:
    """`text` with control characters written as escapes; with `lines`, line breaks stay."""
    return _CONTROL.sub(lambda m: m[0] if lines and m[0] == "\n" else repr(m[0])[1:-1], text)


def say(text: str = "", *, bold: bool = False, wrap: bool = False) -> None:
    """With `wrap`, a long line breaks between words on a terminal, and keeps its indent."""
    if wrap and sys.stdout.isatty():
        indent = " " * (len(text) - len(text.lstrip(" -")))
        width = min(shutil.get_terminal_size().columns, _WIDEST_TEXT)
        text = textwrap.fill(plain(text), width, subsequent_indent=indent, break_on_hyphens=False)
    click.secho(plain(text, lines=True), bold=bold or None)


def warn(text: str) -> None:
    click.echo(f"Warning: {plain(text, lines=True)}", err=True)


def show_table(
    headers: Sequence[str], rows: Iterable[Sequence[str]], *, right: Collection[str] = ()
) -> None:
    """Aligned columns, never cut or wrapped. The columns named in `right` align to the right."""
    from rich.cells import cell_len

    lines = [list(headers), *([plain(cell) for cell in row] for row in rows)]
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    for number, line in enumerate(lines):
        cells = []
        for header, cell, width in zip(headers, line, widths, strict=True):
            padding = " " * (width - cell_len(cell))
            cells.append(padding + cell if header in right else cell + padding)
        click.secho("  ".join(cells).rstrip(), bold=number == 0 or None)


@contextmanager
def progress_bar(first_step: str) -> Iterator[Callable[[str, int, int], None]]:
    """Yields `update(step, done, total)`; a total of 0 means unknown. Silent off a terminal."""
    if not sys.stderr.isatty():
        yield lambda _step, _done, _total: None
        return

    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    columns = (
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        TaskProgressColumn(),
        TimeElapsedColumn(),
    )
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        bar = progress.add_task(first_step, total=None)

        def update(step: str, done: int, total: int) -> None:
            progress.tasks[0].total = total or None
            progress.tasks[0].finished_time = None
            progress.update(bar, description=step, completed=done)

        yield update
