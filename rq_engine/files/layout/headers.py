"""Finds the header row, and which of its cells name our columns."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from rq_engine.common.errors import SettingsError, did_you_mean
from rq_engine.domain.inputs import INPUTS, Kind
from rq_engine.files.containers.grid import HEADER_SEARCH_ROWS, Cell, Grid, as_text
from rq_engine.files.layout.constants import constant
from rq_engine.files.layout.stacked import stacked
from rq_engine.files.options import ReadOptions
from rq_engine.files.records import Layout
from rq_engine.files.values.aliases import rank_of, simplified
from rq_engine.files.values.dates import could_be_date, date_positions, is_date
from rq_engine.files.values.numbers import is_number
from rq_engine.files.values.texts import means_nothing

_NAMES_ITS_KIND = re.compile(r"qty|quantit|date|_on$", re.I)


@dataclass(frozen=True)
class Header:
    line: int
    cells: list[Cell]
    candidates: dict[str, list[int]]
    """For each column of ours that was found, the positions with an equal claim to it."""
    layout: Layout | None
    """None if required columns are missing."""
    constants: dict[str, Cell] = field(default_factory=dict)
    ignored: frozenset[int] = frozenset()
    """The positions that the user has ruled out."""
    below: Sequence[Sequence[Cell]] = ()
    """The first rows under it."""
    headed: str | None = None
    """The column whose values stand as headings above their rows."""
    has_two_rows: bool = False

    @property
    def positions(self) -> dict[str, int]:
        return {column: places[0] for column, places in self.candidates.items()}

    @property
    def present(self) -> set[str]:
        return {*self.candidates, *self.constants}

    @property
    def others(self) -> list[int]:
        taken = {*self.positions.values(), *self.ignored}
        return [n for n, cell in enumerate(self.cells) if cell != "" and n not in taken]

    @property
    def merit(self) -> tuple[int, ...]:
        # Constants from --column can complete any row, so a header that needs none ranks higher.
        is_complete = self.layout is not None
        is_proven = is_complete and not self.constants
        return is_proven, len(self.candidates), is_complete, self.has_two_rows, len(self.others)

    def text(self, position: int) -> str:
        return as_text(self.cells[position])

    def sample(self, position: int) -> list[Cell]:
        """The first filled cells of a column."""
        return [row[position] for row in self.below if row[position] not in ("", "-")]


def places_of(wanted: str, texts: Sequence[str]) -> list[int]:
    """Where a header that the user typed stands: as it is, or else in another spelling."""
    simple = simplified(wanted)
    exact = [n for n, text in enumerate(texts) if wanted and text == wanted]
    return exact or [n for n, text in enumerate(texts) if simple and simplified(text) == simple]


class HeaderFinder:
    def __init__(self, name: str, options: ReadOptions) -> None:
        self.name, self.options, self.chosen = name, options, options.columns
        self.shape, valid = INPUTS[name], INPUTS[name].file_columns
        for column in self.chosen.keys() - valid.keys():
            raise SettingsError(f"--column: there is no {column!r}. {did_you_mean(column, valid)}")

    @property
    def is_told_items_are_columns(self) -> bool:
        return self.chosen.get("sku") == self.chosen.get(self.shape.wide[1]) == ""

    def known_headers(self, cells: Sequence[Cell]) -> int:
        return len(self._match([as_text(cell).strip() for cell in cells], frozenset()))

    def find(self, grid: Grid) -> Header:
        """The likeliest header among the first rows."""
        best = Header(1, [], {}, None)
        top = grid.cells.head(2 * HEADER_SEARCH_ROWS)
        lines, rows = top.index.tolist(), top.to_numpy(object).tolist()
        for n, cells in enumerate(rows[:HEADER_SEARCH_ROWS]):
            below = rows[n + 1 :]
            found = [self._header(lines[n], cells, below)]
            if any(self.shape.wide) and (not best.layout or best.line == lines[n - 1]):
                if not found[0].candidates and not best.layout:
                    found = [self._header(lines[n], self._with_corner_named(cells, below), below)]
                if n and (both := stacked(rows[n - 1], cells, self._is_known, self._is_value)):
                    header = self._header(lines[n], self._with_corner_named(both, below), below)
                    if header.layout == "date columns":
                        found.append(replace(header, has_two_rows=True))
            best = max(best, *found, key=lambda each: each.merit)
        return best

    def lacking(self, header: Header) -> list[str]:
        """The columns that a long table still needs."""
        pairs = [pair[0] for pair in self.shape.alternatives if header.present.isdisjoint(pair)]
        return [c for c in self.shape.required_in_files if c not in header.present] + pairs

    def _is_known(self, cell: Cell) -> bool:
        return bool(self.known_headers([cell])) and not self._is_value(cell)

    def _is_value(self, cell: Cell) -> bool:
        return self.shape.wide[1] in self._match([as_text(cell)], frozenset())

    def _header(self, line: int, cells: list[Cell], below: list[list[Cell]]) -> Header:
        texts = [as_text(cell).strip() for cell in cells]
        ignored = frozenset(n for each in self.options.ignore for n in places_of(each, texts))
        found = self._match(texts, ignored, below)
        day, value = self.shape.wide
        if day not in found and value in found and len(date_positions(cells)) > 1:
            # Beside a column for each date, one called Qty is their total.
            del found[value]
        header = Header(line, cells, found, None, ignored=ignored, below=below)
        header = replace(header, constants=self._constants(header, texts))
        return self._laid_out(header)

    def _match(
        self, texts: list[str], ignored: frozenset[int], below: Sequence[Sequence[Cell]] = ()
    ) -> dict[str, list[int]]:
        found = {c: at for c, wanted in self.chosen.items() if (at := places_of(wanted, texts))}
        taken = {*ignored, *(n for places in found.values() for n in places)}
        for column in [each for each in self.shape.file_columns if each not in self.chosen]:
            ranked = ((n, rank_of(text, column, self.name)) for n, text in enumerate(texts))
            claims = {n: rank for n, rank in ranked if rank is not None and n not in taken}
            if self.shape.is_order_book:
                kind = self.shape.file_kinds[column]
                claims = {
                    n: rank
                    for n, rank in claims.items()
                    if _may_hold(kind, texts[n], (row[n] for row in below))
                }
            places = [n for n, rank in claims.items() if rank == min(claims.values())]
            if len(places) == 1 or (places and not self.shape.file_columns[column].is_guess):
                found[column] = places
                taken.update(places)
        return found

    def _constants(self, header: Header, texts: list[str]) -> dict[str, Cell]:
        absent = {c: text for c, text in self.chosen.items() if text and c not in header.candidates}
        unused = [simplified(texts[n]) for n in header.others] if absent else []
        values = {c: constant(self.name, c, text, unused) for c, text in absent.items()}
        return {column: value for column, value in values.items() if value is not None}

    def _laid_out(self, header: Header) -> Header:
        missing = set(self.lacking(header))
        day, value = self.shape.wide
        if self.is_told_items_are_columns and day in header.present and header.others:
            return replace(header, layout="item columns")
        if not missing:
            return replace(header, layout="long")
        has_item = bool(header.present & {"sku", "category"})
        is_wide = day in missing and missing <= {day, value} and value not in header.present
        if is_wide and has_item and date_positions(header.cells):
            return replace(header, layout="date columns")
        if self.name == "demand" and missing == {"sku", "quantity"} and len(header.others) > 1:
            return replace(header, layout="item columns")
        if len(missing) == 1 < len(self.shape.required_in_files) and _has_headings(
            header, *missing
        ):
            return replace(header, layout="long", headed=missing.pop())
        return header

    def _with_corner_named(self, cells: list[Cell], below: list[list[Cell]]) -> list[Cell]:
        """A cross table often leaves the cell above its row labels empty."""
        first = next((n for n, cell in enumerate(cells) if cell != ""), 0)
        if not first or not below or below[0][first - 1] == "":
            return cells
        if is_date(below[0][first - 1]) and self.name == "demand":
            return [*cells[: first - 1], "date", *cells[first:]]
        if date_positions(cells)[:2] == [first, first + 1]:
            return [*cells[: first - 1], "sku", *cells[first:]]
        return cells


def _may_hold(kind: Kind, header: str, cells: Iterable[Cell]) -> bool:
    """A bare "Received" or "Confirmed" may head units, days or ticks. Its cells tell which."""
    if kind == "text" or _NAMES_ITS_KIND.search(header):
        return True
    filled = [cell for cell in cells if cell != "" and not means_nothing(cell, "due_on", "date")]
    if kind == "number":
        return not filled or any(map(is_number, filled))
    return not filled or any(map(could_be_date, filled))


def _has_headings(header: Header, column: str) -> bool:
    """Whether a row of one cell, an item or a date as `column` needs, heads the first record."""
    if column not in ("sku", "demand_date"):
        return False
    heading = None
    for row in header.below:
        cells = [cell for cell in row if any(map(str.isalnum, as_text(cell)))]
        if len(cells) > 1:
            return heading is not None and is_date(heading) == (column == "demand_date")
        heading = cells[0] if cells else heading
    return False
