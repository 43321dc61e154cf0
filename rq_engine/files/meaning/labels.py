"""A column as a few labels on the rows, such as a status, to choose rows by and to list."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from rq_engine.common.errors import some
from rq_engine.domain.inputs import INPUTS
from rq_engine.files.containers.grid import Cell, as_text
from rq_engine.files.meaning import vocabulary
from rq_engine.files.options import option, quoted
from rq_engine.files.records import Records
from rq_engine.files.values.units import words_of

_MOST_LABELS = 30
"""A column with more values than this holds names or numbers, unless its header says otherwise."""
_SAMPLE_ROWS = 2_000
_LISTED = 20
_NUMBERED_MOVE = re.compile(r"(\w+/(?:IN|OUT|INT|POS|MO)/)\d+")


@dataclass(frozen=True)
class Labels:
    header: str
    codes: np.ndarray
    """For each record, its place in `values`."""
    values: list[Cell]

    @cached_property
    def header_words(self) -> str:
        return words_of(self.header)

    @cached_property
    def texts(self) -> list[str]:
        return [as_text(value) for value in self.values]

    def rows_with(self, texts: Iterable[str]) -> np.ndarray:
        wanted = set(texts)
        return np.array([text in wanted for text in self.texts], bool)[self.codes]

    def rows_where(self, test: Callable[[Cell], object]) -> np.ndarray:
        return np.array([bool(test(value)) for value in self.values], bool)[self.codes]

    def counts(self, rows: np.ndarray) -> dict[str, int]:
        """How many of the marked rows have each label, the commonest first."""
        found = np.bincount(self.codes[rows], minlength=len(self.values))
        counts: dict[str, int] = {}
        for n in np.argsort(-found, kind="stable")[: np.count_nonzero(found)].tolist():
            counts[self.texts[n]] = counts.get(self.texts[n], 0) + int(found[n])
        return counts

    def listing(self, rows: np.ndarray) -> str:
        counts = self.counts(rows).items()
        return some((f"{quoted(t) if t else 'empty'} ({n:,})" for t, n in counts), _LISTED)

    def where(self, operator: str, texts: Iterable[str]) -> str:
        return option("where", f"{self.header}{operator}{'|'.join(texts)}")


def like(pattern: re.Pattern[str], texts: Iterable[str]) -> list[str]:
    return [t for t in texts if pattern.fullmatch(words_of(t)) or pattern.fullmatch(t.lower())]


def unused_labels(records: Records) -> Iterator[Labels]:
    """The columns that we do not read, and that could say what a row is."""
    for header, cells in records.ignored.items():
        words = words_of(header)
        is_of_orders = records.name == "lead_times" or INPUTS[records.name].is_order_book
        is_bill = is_of_orders and vocabulary.OF_THE_BILL.search(words)
        if is_bill or vocabulary.OF_SOMETHING_ELSE.search(words):
            continue
        sample = cells.iloc[:: len(cells) // _SAMPLE_ROWS + 1].unique().tolist()
        is_telling = vocabulary.MOVEMENT.search(words) or vocabulary.STATUS.search(words)
        if any(_NUMBERED_MOVE.fullmatch(as_text(cell)) for cell in sample):
            # WH/OUT/00017 is one of the moves WH/OUT/*.
            codes, values = records.coded(cells)
            kinds = pd.Series([_NUMBERED_MOVE.sub(r"\1*", as_text(value)) for value in values])
            places, distinct = pd.factorize(kinds)
            yield Labels(header, places[codes], distinct.tolist())
        elif (
            len(sample) <= _MOST_LABELS
            or is_telling
            or (INPUTS[records.name].is_order_book and vocabulary.PROGRESS.search(words))
            or vocabulary.CANCELLED_FLAG.fullmatch(words)
            or vocabulary.DESTINATION.fullmatch(words)
            or vocabulary.PROMOTION.search(words)
        ):
            yield Labels(header, *records.coded(cells))
