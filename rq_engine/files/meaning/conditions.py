"""Applies `--where`, which keeps only the rows that meet a condition."""

import operator
import re
from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np
import pandas as pd

from rq_engine.common.errors import RqError, did_you_mean
from rq_engine.domain.conditions import Condition
from rq_engine.files.layout.headers import places_of
from rq_engine.files.meaning.labels import Labels
from rq_engine.files.options import ImportLog, option, quoted
from rq_engine.files.records import Records
from rq_engine.files.values.numbers import rough_numbers

_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_WHOLE_NUMBER = re.compile(r"(-?\d+)[.,]0{1,2}|(0)[.,]0+")


@dataclass(frozen=True)
class Filter:
    condition: Condition
    labels: Labels
    holds: np.ndarray

    @property
    def option(self) -> str:
        return option("where", self.condition.text)


def apply_condition(text: str, records: Records, log: ImportLog) -> Filter:
    condition = Condition.parse(text)
    labels = _labels(condition.header, records)
    if compare := _COMPARISONS.get(condition.operator):
        numbers = rough_numbers(pd.Series(labels.values, dtype=object))
        return Filter(condition, labels, compare(numbers, float(condition.value))[labels.codes])

    plain = [_plain(text) for text in labels.texts]
    found = np.zeros(len(plain), bool)
    for wanted in dict.fromkeys([condition.value, *condition.value.split("|")]):
        pattern = re.compile(".*".join(map(re.escape, _plain(wanted).split("*"))), re.S)
        hits = np.array([bool(pattern.fullmatch(each)) for each in plain], bool)
        found |= hits
        if not hits.any() and "|" not in wanted:
            _warn_of_spelling(wanted, labels, log)
    return Filter(condition, labels, (found == (condition.operator == "="))[labels.codes])


def _plain(text: str) -> str:
    """Case does not matter, nor does the .0 of a whole number; the zeros of 007 do."""
    text = " ".join(text.split()).casefold()
    whole = _WHOLE_NUMBER.fullmatch(text)
    return whole[1] or whole[2] if whole else text


def _labels(wanted: str, records: Records) -> Labels:
    others = records.ignored | records.ruled_out
    ours = {header: column for column, header in records.headers.items()}
    headers = [*others, *ours]
    for place in places_of(wanted, headers)[:1]:
        if (header := headers[place]) in others:
            return Labels(header, *records.coded(others[header]))
        wanted = ours[header]
    if wanted not in records.cells:
        raise RqError(f"--where: no header {wanted!r}. {did_you_mean(wanted, headers)}")
    codes, distinct = pd.factorize(records.cells[wanted])
    return Labels(records.headers[wanted], codes, distinct.tolist())


def _warn_of_spelling(wanted: str, labels: Labels, log: ImportLog) -> None:
    """Warn if no row has the wanted value but one has a similar one. Mere absence is normal."""
    if wanted and not re.search(r"\d", wanted):
        for close in get_close_matches(wanted, labels.texts[:1_000], n=1, cutoff=0.8):
            log.warn(
                f"--where: no row has {quoted(wanted)} in {quoted(labels.header)}. "
                f"Did you mean {quoted(close)}?"
            )
