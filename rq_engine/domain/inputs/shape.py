"""How an input is declared."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from rq_engine.domain.inputs.fields import Field, Kind
from rq_engine.domain.inputs.row_rules import RowRule, either, within_limit

Replace = Literal["rows", "items", "all"]
"""Which stored rows an import replaces: those with a key that the file has, all those of the
file's subjects, or all. Each holds only at the file's locations, and within its `period`; but
all of an order book is all of it."""


@dataclass(frozen=True)
class InputShape:
    name: str
    """As in [inputs.NAME] and, with hyphens, `rq-engine import NAME`."""
    table: str
    meaning: str
    fields: tuple[Field, ...]
    key: tuple[str, ...]
    """What identifies a row, both within a file and between a file and the stored rows."""
    is_unique: bool = True
    """False if several rows may share a key. An import then replaces them together."""
    subject: tuple[str, ...] = ("sku",)
    """The key columns that say what a row is about, apart from its location."""
    indexes: tuple[tuple[str, ...], ...] = ()
    """Each is a name, then columns: ("item", "sku") is the index <table>_by_item on sku."""

    replace: Replace = "rows"
    period: str | None = None
    """A date column: an import replaces rows only from the file's first day to its last."""
    updates_in_place: bool = False
    """A replaced row keeps its values in the columns that the file lacks."""

    rules: tuple[RowRule, ...] = ()
    amounts: tuple[str, ...] = ()
    """Columns of units that get added up, and so must stay within MAX_QUANTITY."""
    alternatives: tuple[tuple[str, str], ...] = ()
    """Pairs of columns of which a file, and each of its rows, needs one."""
    issue_code: str = "bad_row"
    advice: str = "The row with {row} is left out. Correct it in {table}."
    """Ends the message about a row that fails validation. {row} is its key."""
    takes_expectations: bool = False
    """Whether the code that reads it also runs the user's [[expectations]]."""

    is_history: bool = False
    """Its rows are past events, dated by the last column of the key."""
    may_be_cancelled: bool = False
    """`import` leaves out the rows that a status column calls cancelled."""
    is_order_book: bool = False
    """Its rows are the open lines of orders. A file lists all of them, and there may be none."""
    wide: tuple[str, str] = ("", "")
    """The date and the value, if a file may have a column for each date or for each item."""
    file_fields: tuple[Field, ...] = ()
    """Columns that a file may have, but that are not stored."""

    @cached_property
    def columns(self) -> dict[str, Kind]:
        return {field.name: field.kind for field in self.fields}

    @cached_property
    def file_columns(self) -> dict[str, Field]:
        return {field.name: field for field in (*self.fields, *self.file_fields)}

    @cached_property
    def required(self) -> tuple[str, ...]:
        return tuple(field.name for field in self.fields if field.is_required)

    @cached_property
    def file_kinds(self) -> dict[str, Kind]:
        return {column: field.kind for column, field in self.file_columns.items()}

    @cached_property
    def required_in_files(self) -> tuple[str, ...]:
        return tuple(c for c in self.required if not self.file_columns[c].is_expected)

    @cached_property
    def row_rules(self) -> tuple[RowRule, ...]:
        """`rules`, with those that `amounts` and `alternatives` imply."""
        pairs = (either(*pair) for pair in self.alternatives)
        return *map(within_limit, self.amounts), *pairs, *self.rules
