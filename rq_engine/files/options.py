"""What the user can say about a file, and what is said back about it."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class ReadOptions:
    """None means: find it out from the file, and refuse the file if it does not tell."""

    columns: dict[str, str] = field(default_factory=dict)
    """Our column name to the file's header; an empty header says that the file lacks it."""
    location: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    date_order: str | None = None
    fill_down: bool = False
    timezone: str = "UTC"


@dataclass
class Remarks:
    """How a file was read, in sentences. Warnings are those that deserve a second look."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)


def quoted(cell: object) -> str:
    """A cell as a message shows it."""
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    return repr(text if len(text) <= 60 else text[:57] + "...")
