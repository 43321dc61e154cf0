"""HTML tables, which many systems export under the name .xls."""

from html.parser import HTMLParser
from itertools import zip_longest

import pandas as pd

from rq_engine.files.containers.grid import PADDING, Grid, check_cells

_MAX_SPAN = 1_000


class _Table(HTMLParser):
    """Collects the rows of all tables. A cell that spans rows is carried down as a label."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.merged: dict[int, list[int]] = {}
        self._text: list[str] | None = None
        self._span = (1, 1)
        self._carried: dict[int, tuple[int, str]] = {}
        self._width = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_endtag(tag)
        if tag == "tr":
            self.rows.append([])
            self._carry()
        elif tag in ("td", "th") and self.rows:
            spans = {name: int(value) for name, value in attrs if value and value.isdecimal()}
            self._span = spans.get("rowspan", 1), min(spans.get("colspan", 1), _MAX_SPAN)
            self._text = []
        elif tag == "br":
            self.handle_data(" ")

    def handle_data(self, data: str) -> None:
        if self._text is not None:
            self._text.append(data)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table") and self._text is not None:
            text, self._text = " ".join("".join(self._text).split()).strip(PADDING), None
            row, (height, width) = self.rows[-1], self._span
            for cell in [text] + [""] * (width - 1):
                self._carried[len(row)] = len(self.rows) + height, cell
                row.append(cell)
            self._carry()

    def _carry(self) -> None:
        row, line = self.rows[-1], len(self.rows)
        while (above := self._carried.get(len(row))) and line < above[0]:
            self.merged.setdefault(len(row), []).append(line)
            row.append(above[1])
        self._width = max(self._width, len(row))
        check_cells(line, self._width)


def read_html(text: str) -> Grid:
    table = _Table()
    table.feed(text)
    table.handle_endtag("table")
    cells = pd.DataFrame(dict(enumerate(zip_longest(*table.rows, fillvalue=""))), dtype=object)
    cells.index += 1
    return Grid(cells, "an HTML table, whose rows count as lines", merged=table.merged)
