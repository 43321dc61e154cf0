"""Finds the header row, and which of its cells name our columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from rq_engine.errors import RqError, SettingsError, did_you_mean, some
from rq_engine.files.containers.grid import HEADER_SEARCH_ROWS, Cell, Grid, as_text
from rq_engine.files.layout.aliases import ranks, simplified
from rq_engine.files.options import quoted
from rq_engine.files.values.dates import date_positions, is_date
from rq_engine.inputs import INPUTS, Kind

Layout = Literal["long", "date columns", "item columns"]

# Without these a file still means something, but something else: every item, every order still
# open, one day only. They may be absent only when no unknown header could be theirs.
_EXPECTED = {"lead_times": ["received_on"], "exclusions": ["sku", "ends_on"]}
# Beside a header that speaks of an item, these may as well number a document.
_VAGUE_SKUS = ("code", "reference", "referencia")
_OF_AN_ITEM = re.compile(r"sku|item|product|article|material|^part(?!ner|y)")


def columns_of(name: str) -> dict[str, Kind]:
    """The columns that a file of this input can have."""
    extra: dict[str, Kind] = {"in_stock": "flag"} if name == "exclusions" else {}
    return INPUTS[name].columns | extra


def required_of(name: str) -> list[str]:
    return [each for each in INPUTS[name].required if each not in _EXPECTED.get(name, [])]


@dataclass(frozen=True)
class Header:
    line: int
    cells: list[Cell]
    candidates: dict[str, list[int]]
    """For each column of ours that was found, the positions with an equal claim to it."""
    layout: Layout | None
    """None if required columns are missing."""

    @property
    def positions(self) -> dict[str, int]:
        return {column: places[0] for column, places in self.candidates.items()}

    @property
    def others(self) -> list[int]:
        taken = set(self.positions.values())
        return [n for n, cell in enumerate(self.cells) if cell != "" and n not in taken]

    @property
    def merit(self) -> tuple[bool, int, int]:
        return self.layout is not None, len(self.candidates), len(self.others)


class HeaderFinder:
    def __init__(self, name: str, chosen: dict[str, str]) -> None:
        self.name, self.chosen = name, chosen
        valid = columns_of(name)
        for column in chosen.keys() - valid.keys():
            raise SettingsError(f"--column: there is no {column!r}. {did_you_mean(column, valid)}")

    @property
    def is_told_items_are_columns(self) -> bool:
        return self.chosen.get("sku") == self.chosen.get("quantity") == ""

    def known_headers(self, cells: Sequence[Cell]) -> int:
        return len(self._match(cells))

    def find(self, grid: Grid) -> Header:
        """The likeliest header among the first rows."""
        best = Header(1, [], {}, None)
        top = grid.cells.head(HEADER_SEARCH_ROWS)
        rows = top.to_numpy(object).tolist()
        for line, cells, below in zip(top.index, rows, [*rows[1:], None], strict=False):
            header = self._header(line, cells)
            if self.name == "demand" and not header.candidates and not best.layout:
                header = self._header(line, _with_corner_named(cells, below))
            best = max(best, header, key=lambda each: each.merit)
        return best

    def check(self, header: Header) -> None:
        """Refuse a header that lacks a column, or leaves a choice open."""
        names = [as_text(cell) for cell in header.cells if cell != ""]
        for column, wanted in self.chosen.items():
            if wanted and column not in header.candidates:
                raise RqError(
                    f"--column {column}: no header {wanted!r}. {did_you_mean(wanted, names)}"
                )
        if header.layout is None:
            raise self.missing(header, required_of(self.name))
        for column, places in header.candidates.items():
            if column == "sku" and column not in self.chosen:
                places = _likelier_skus(header) + places
            if len(places) > 1:
                rivals = [as_text(header.cells[n]) for n in places]
                way_out = f'Choose with --column {column}="{rivals[0]}"'
                raise RqError(
                    f"Line {header.line}: {' and '.join(map(quoted, rivals))} could each be "
                    f"{column}. {way_out if rivals[0] != rivals[1] else 'Rename one of them'}."
                )
        for column in _EXPECTED.get(self.name, []):
            needless = column == "ends_on" and "in_stock" in header.candidates
            if header.others and not (needless or column in header.candidates | self.chosen):
                error = self.missing(header, [column])
                raise RqError(f"{error} If the file has none, say so with --column {column}=")

    def missing(self, header: Header, wanted: list[str]) -> RqError:
        lacking = [column for column in wanted if column not in header.candidates]
        seen = some([quoted(cell) for cell in header.cells if cell != ""], 15) or "nothing"
        hint = ""
        if len(header.others) + len(header.candidates) == 1:
            hint = " If that is several headers, name what parts them with --separator."
        elif self.name == "demand" and lacking == ["sku", "quantity"]:
            hint = " If each column is an item, say so with --column sku= --column quantity="
        elif self.name == "demand" and lacking == ["demand_date", "quantity"]:
            hint = " A column for each date needs whole dates as headers, with their year."
        return RqError(
            f"No column was found for {', '.join(lacking)}. The likeliest header, line "
            f"{header.line}, has {seen}. Name the right one with --column {lacking[0]}=HEADER."
            + hint
        )

    def _header(self, line: int, cells: list[Cell]) -> Header:
        found = self._match(cells)
        lacks_date = self.name == "demand" and "demand_date" not in found
        if lacks_date and "quantity" in found and len(date_positions(cells)) > 1:
            # Beside a column for each date, one called Qty is their total.
            found.pop("quantity", None)
        return Header(line, cells, found, self._layout(cells, found))

    def _match(self, cells: Sequence[Cell]) -> dict[str, list[int]]:
        texts = [as_text(cell).strip() for cell in cells]
        simple = [simplified(text) for text in texts]
        found: dict[str, list[int]] = {}
        for column, wanted in self.chosen.items():
            places = [n for n, text in enumerate(texts) if text == wanted]
            places = places or [n for n, t in enumerate(simple) if t and t == simplified(wanted)]
            if wanted and places:
                found[column] = places
        taken = {n for places in found.values() for n in places}
        for column in columns_of(self.name):
            known = {} if column in self.chosen else ranks(column)
            claims = {n: known[t] for n, t in enumerate(simple) if t in known and n not in taken}
            if claims:
                found[column] = [n for n, rank in claims.items() if rank == min(claims.values())]
                taken.update(found[column])
        return found

    def _layout(self, cells: Sequence[Cell], found: dict[str, list[int]]) -> Layout | None:
        missing = {column for column in required_of(self.name) if column not in found}
        if not missing:
            return "long"
        if self.name == "demand":
            if missing == {"demand_date", "quantity"} and date_positions(cells):
                return "date columns"
            items = sum(cell != "" for cell in cells) - len(found)
            if missing == {"sku", "quantity"} and items >= 2 - self.is_told_items_are_columns:
                return "item columns"
        return None


def _likelier_skus(header: Header) -> list[int]:
    simple = [simplified(as_text(cell)) for cell in header.cells]
    if simple[header.positions["sku"]] not in _VAGUE_SKUS:
        return []
    unknown = (n for n in header.others if simple[n] not in ranks("description"))
    return [n for n in unknown if _OF_AN_ITEM.search(simple[n])]


def _with_corner_named(cells: list[Cell], below: list[Cell] | None) -> list[Cell]:
    """A cross table often leaves the cell above its row labels empty."""
    first = next((n for n, cell in enumerate(cells) if cell != ""), 0)
    if not first or not below or below[first - 1] == "":
        return cells
    if is_date(below[first - 1]):
        return [*cells[: first - 1], "date", *cells[first:]]
    if date_positions(cells)[:2] == [first, first + 1]:
        return [*cells[: first - 1], "sku", *cells[first:]]
    return cells
