"""What the user can say about a file, and what is said back about it."""

import re
import shlex
from collections.abc import Collection
from dataclasses import dataclass, field


@dataclass(frozen=True)
class ReadOptions:
    """None means: find it out from the file, and refuse the file if it does not tell."""

    columns: dict[str, str] = field(default_factory=dict)
    """Our column name to the file's header or a constant; empty says that the file lacks it."""
    where: tuple[str, ...] = ()
    """Conditions that a row must meet, such as Status=Shipped|Paid."""
    ignore: tuple[str, ...] = ()
    """The headers of columns that are neither read nor looked at."""
    location: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    date_order: str | None = None
    fill_down: bool = False
    timezone: str = "UTC"


@dataclass
class ImportLog:
    """How a file was read, in sentences. Warnings are those that deserve a second look."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    left_out: list[tuple[str, Collection[int]]] = field(default_factory=list)
    """Each reason for which lines were left out, with their numbers."""

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def leave_out(self, lines: Collection[int], reason: str) -> None:
        if len(lines):
            self.left_out.append((reason, lines))


def quoted(cell: object) -> str:
    """A cell as a message shows it."""
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def column_option(column: str, header: str) -> str:
    """The option that names a header, as it can be pasted into a shell."""
    is_plain = not re.search(r'["$`!\\]', header)
    return f"--column {column}=" + (f'"{header}"' if is_plain else shlex.quote(header))


def option(name: str, value: str) -> str:
    return f"--{name} {shlex.quote(value)}"
