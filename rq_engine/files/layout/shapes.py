"""What a file of each input has to have, and may have."""

from collections.abc import Container

from rq_engine.domain.inputs import INPUTS, Kind


def columns_of(name: str) -> dict[str, Kind]:
    """The columns that a file of this input can have."""
    return {column: field.kind for column, field in INPUTS[name].file_columns.items()}


def required_of(name: str) -> list[str]:
    return [f.name for f in INPUTS[name].fields if f.is_required and not f.is_expected]


def subject_of(name: str, present: Container[str]) -> str | None:
    """The column that says what a row is about, if the file has it."""
    return next((column for column in INPUTS[name].subject if column in present), None)


def lacking(name: str, present: set[str]) -> list[str]:
    """The columns that a long table still needs."""
    pairs = [pair[0] for pair in INPUTS[name].alternatives if present.isdisjoint(pair)]
    return [column for column in required_of(name) if column not in present] + pairs
