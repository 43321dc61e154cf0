"""Settles the decimal mark and the order of day and month from a file's own values.

A value that is valid under one convention only, such as 2,5 or 13/01/2025, proves it for its
column, and for the columns that have no proof of their own.
"""

import re
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import partial

import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.files.containers.grid import Cell
from rq_engine.files.options import ImportLog, ReadOptions, quoted
from rq_engine.files.records import ACROSS, Records
from rq_engine.files.values.dates import ORDER_NAMES, SHORT_MONTH, date_readings
from rq_engine.files.values.numbers import number_readings, unit_of

_MONEY = re.compile("price|preis|prix|precio|prezzo|cost|amount|betrag|montant|revenue|value", re.I)
_WHICH_MARK = "Say which marks decimals: --decimal point (1,234.5) or --decimal comma (1.234,5)."
_WHICH_ORDER = "Say which comes first: --date-order dmy (day), mdy (month) or ymd (year)."


@dataclass
class _Evidence:
    """Places in a column, as messages name them."""

    proofs: dict[str, str] = field(default_factory=dict)
    """For each convention, the first value that is valid in no other."""
    ambiguous: str | None = None
    """The first value whose meaning depends on the convention."""


class Conventions:
    """Each method gives a convention for each column, or None where it makes no difference."""

    def __init__(self, records: Records, options: ReadOptions, log: ImportLog) -> None:
        self.cells, self.headers, self.ignored = records.cells, records.headers, records.ignored
        self.options, self.log = options, log
        # Where commas separate the cells, a point marks decimals unless a value shows otherwise,
        # or the dates have dots: those who write them so mostly group thousands with a dot too.
        self.commas_separate = records.separator == "," and not (
            "demand_date" in self.cells and self._any_text("demand_date", r"\d\d?\.\d\d?\.")
        )

    def decimal_marks(self, columns: list[str]) -> dict[str, str | None]:
        if self.options.decimal:
            return dict.fromkeys(columns, self.options.decimal)
        found = {c: self._gather(c, partial(number_readings, unit=unit_of(c))) for c in columns}
        if any(e.ambiguous for e in found.values()) and not any(e.proofs for e in found.values()):
            prices = partial(number_readings, unit="money")
            for header in filter(_MONEY.search, self.ignored):
                found[f"ignored {header}"] = _evidence(self.ignored[header], header, prices)
        marks = {}
        for column in columns:
            plain = self.commas_separate and not self._any_text(column, r".*,")
            marks[column] = self._settle(column, found, _WHICH_MARK, "point" if plain else None)
            if marks[column]:
                self.log.note(f"Numbers have a decimal {marks[column]}.")
        return marks

    def date_orders(self, columns: list[str]) -> dict[str, str | None]:
        if self.options.date_order:
            return dict.fromkeys(columns, self.options.date_order)
        found = {column: self._gather(column, _year_last) for column in columns}
        orders = {}
        for column in columns:
            # Dates with dots have the day first wherever they are written.
            dotted = not self._any_text(column, r"\D*\d\d?[-/ ]\d")
            order = orders[column] = self._settle(
                column, found, _WHICH_ORDER, "dmy" if dotted else None
            )
            cells = self.cells[column].unique().tolist()
            if lacking := _without_year(cells):
                raise RqError(
                    f"Dates such as {quoted(lacking)} in {self.headers[column]} could be months, "
                    "or days without a year. Write the year in four digits; or, if they are "
                    "months, add --date-order mdy."
                )
            if order and _may_be_year_first(cells, order):
                raise RqError(
                    f"The years in {self.headers[column]} have two digits and could stand first "
                    f"or last. {_WHICH_ORDER}"
                )
            if found[column].proofs and not found[column].ambiguous and _half_converted(cells):
                raise RqError(
                    f"In {self.headers[column]}, only days up to the 12th are real dates and the "
                    "rest is text, so a spreadsheet has probably swapped their day and month. "
                    f"Import the original export; or, if they are right, add --date-order {order}."
                )
            if order:
                self.log.note(f"Dates have the {ORDER_NAMES[order]}.")
        return orders

    def _any_text(self, column: str, pattern: str) -> bool:
        return any(isinstance(c, str) and re.match(pattern, c) for c in self.cells[column].unique())

    def _gather(self, column: str, readings: Callable[[str], Mapping[str, Hashable]]) -> _Evidence:
        return _evidence(self.cells[column], self.headers[column], readings)

    def _settle(
        self, column: str, found: dict[str, _Evidence], question: str, usual: str | None
    ) -> str | None:
        own = found[column]
        proofs = own.proofs or {c: at for each in found.values() for c, at in each.proofs.items()}
        if len(proofs) == 1:
            return next(iter(proofs))
        clash = f"The file has both {' and '.join(proofs.values())}"
        if own.ambiguous is None:
            if own.proofs:
                self.log.warn(f"{clash}. Each was read in the only way it can be.")
            return None
        if proofs:
            raise RqError(f"{clash}, so {own.ambiguous} is ambiguous. {question}")
        if usual is None:
            raise RqError(
                f"{own.ambiguous} is ambiguous, and no other value settles it. {question}"
            )
        return usual


def _evidence(
    cells: pd.Series, header: str, readings: Callable[[str], Mapping[str, Hashable]]
) -> _Evidence:
    def place(cell: str, line: int) -> str:
        return f"{quoted(cell)} ({header}{'' if header == ACROSS else f', line {line}'})"

    evidence, distinct = _Evidence(), cells.drop_duplicates()
    for line, cell in zip(distinct.index.tolist(), distinct.tolist(), strict=True):
        meanings = readings(cell) if isinstance(cell, str) else {}
        if len(meanings) == 1 and not meanings.keys() <= evidence.proofs.keys():
            evidence.proofs[next(iter(meanings))] = place(cell, line)
        elif evidence.ambiguous is None and len(set(meanings.values())) > 1:
            evidence.ambiguous = place(cell, line)
    return evidence


def _without_year(cells: list[Cell]) -> str | None:
    """One of Jan-14, Jan-15 …, if their numbers vary as days do rather than as years."""
    short = [m for c in cells if isinstance(c, str) and (m := SHORT_MONTH.fullmatch(c))]
    short = [match for match in short if date_readings(match[0])]
    months, numbers = {m[1].lower() for m in short}, {int(m[2]) for m in short}
    if not short or max(numbers) > 31:
        return None
    spans_years = max(numbers) - min(numbers) > (25 if len(months) >= 12 else 1)
    lone_day = len(short) == 1 and short[0][0][-3] == " "
    return short[0][0] if spans_years or lone_day or len(numbers) > len(months) == 1 else None


def _year_last(text: str) -> dict[str, datetime]:
    return {order: day for order, day in date_readings(text).items() if order != "ymd"}


def _may_be_year_first(cells: list[Cell], order: str) -> bool:
    """Whether 25/01/13, 25/01/14 … lie closer together as days of 2025 than as years."""
    sample = (cell for cell in cells[:: len(cells) // 2_000 + 1] if isinstance(cell, str))
    readings = [each for each in map(date_readings, sample) if order in each]
    if not readings or not all("ymd" in each for each in readings):
        return False
    days = {name: [each[name].date() for each in readings] for name in (order, "ymd")}
    return max(days["ymd"]) - min(days["ymd"]) < max(days[order]) - min(days[order])


def _half_converted(cells: list[Cell]) -> bool:
    real = [cell for cell in cells if isinstance(cell, date) and cell.day != cell.month]
    return bool(real) and all(cell.day <= 12 for cell in real)
