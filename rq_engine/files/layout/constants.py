"""Tells a constant in `--column NAME=VALUE` from a header that was mistyped."""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from rq_engine.domain.inputs import INPUTS
from rq_engine.files.containers.grid import Cell
from rq_engine.files.values.aliases import ranks, simplified
from rq_engine.files.values.dates import date_readings
from rq_engine.files.values.numbers import number_readings, unit_of
from rq_engine.files.values.texts import WORDS

_QUOTED = re.compile(r"'(.+)'|\"(.+)\"")


def is_quoted(text: str) -> bool:
    return bool(_QUOTED.fullmatch(text))


def constant(name: str, column: str, text: str, headers: Sequence[str]) -> Cell | None:
    """The value that `text` stands for, given the simplified `headers` that it is not among."""
    kind, in_quotes = INPUTS[name].file_kinds[column], _QUOTED.fullmatch(text)
    text = "".join(in_quotes.groups("")) if in_quotes else text
    if kind == "number":
        numbers = number_readings(text, unit_of(column))
        is_clear = len(set(numbers.values())) == 1 or "," not in text
        return numbers.get("point", numbers.get("comma")) if is_clear else None
    if kind == "date":
        # As text, a month keeps its first day in starts_on and its last in ends_on.
        return text if len(set(date_readings(text).values())) == 1 else None
    if column in WORDS:
        return text if simplified(text) in WORDS[column] else None
    if in_quotes:
        return text
    simple = simplified(text)
    sounds_like_a_header = simple in ranks(column, name) or get_close_matches(simple, headers)
    has_the_column = any(header in ranks(column, name) for header in headers)
    return None if sounds_like_a_header or has_the_column else text
