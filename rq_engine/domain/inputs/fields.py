"""How an input and its columns are declared."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from rq_engine.domain.dimensions import PLAIN, Dimension

Kind = Literal["text", "number", "date", "flag"]


@dataclass(frozen=True)
class Bounds:
    low: float
    high: float | None = None
    is_strict: bool = False
    """Whether the bounds themselves are ruled out."""


@dataclass(frozen=True)
class Field:
    name: str
    kind: Kind
    meaning: str
    """The column's comment, and its entry in the data dictionary."""
    dimension: Dimension = PLAIN
    is_required: bool = False
    """A file or a mapped table must have the column."""
    may_be_empty: bool = True
    bounds: Bounds | None = None
    choices: tuple[str, ...] = ()
    """Validation holds an item to its column's `bounds` and `choices`."""
    in_policies: bool = False
    """Each policy row repeats the item's value, as it was used."""
    zero_is_empty: bool = False
    """An ERP fills an empty number with 0, and in this column 0 could mean nothing else."""


@dataclass(frozen=True)
class InputShape:
    table: str
    meaning: str
    fields: tuple[Field, ...]

    @cached_property
    def columns(self) -> dict[str, Kind]:
        return {field.name: field.kind for field in self.fields}

    @cached_property
    def required(self) -> tuple[str, ...]:
        return tuple(field.name for field in self.fields if field.is_required)


def needed(name: str, kind: Kind, meaning: str, **more: Any) -> Field:
    """A column that every row fills."""
    return Field(name, kind, meaning, is_required=True, may_be_empty=False, **more)


NOT_NEGATIVE, POSITIVE = Bounds(0), Bounds(0, is_strict=True)
SKU = needed("sku", "text", "The item's code, as text.")
LOCATION = Field(
    "location",
    "text",
    "Where the item is stocked; empty text if there is only one place.",
    may_be_empty=False,
)
ANY_LOCATION = Field("location", "text", "The location; empty: every location.")
