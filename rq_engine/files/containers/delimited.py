"""CSV and its relatives."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice, zip_longest

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from rq_engine.common.errors import RqError
from rq_engine.files.containers.encoding import UnknownEncodingError, find_encoding
from rq_engine.files.containers.grid import HEADER_SEARCH_ROWS, PADDING, Cell, Grid, check_cells
from rq_engine.files.containers.html import read_html
from rq_engine.files.options import ImportLog, ReadOptions

_SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_CHUNK_ROWS = 5_000


def read_delimited(
    data: bytes,
    options: ReadOptions,
    log: ImportLog,
    known_headers: Callable[[Sequence[Cell]], int],
) -> Grid:
    try:
        encoding, undecoded = find_encoding(data, options.encoding, log), None
    except UnknownEncodingError as error:
        encoding, undecoded = "ascii", error

    def lines() -> Iterator[str]:
        text = io.TextIOWrapper(io.BytesIO(data), encoding, "replace", newline=None)
        yield text.readline().removeprefix("\ufeff")
        yield from text

    start = list(islice(lines(), 2 * HEADER_SEARCH_ROWS))
    opening = "".join(start).lstrip()
    if opening.startswith("<") and re.search(r"<tr[\s>]", text := "".join(lines()), re.IGNORECASE):
        return replace(read_html(text), undecoded=undecoded)
    if re.match(r"<[?!a-z]|[\[{]\s*[\[{\"]|%PDF", opening, re.IGNORECASE):
        raise RqError(
            "The file holds XML, JSON, PDF or HTML with no table. "
            "Export it, or save it from a spreadsheet, as CSV or xlsx."
        )
    separator = options.separator or _find_separator(start, known_headers)
    name = _SEPARATORS.get(separator, repr(separator))
    cells = _parse(lines(), separator)
    description = f"{encoding} text separated by {name}"
    return Grid(cells, description, separator=separator, undecoded=undecoded)


def _find_separator(start: list[str], known_headers: Callable[[Sequence[Cell]], int]) -> str:
    """The one that reveals the most known headers, or else splits the most lines alike."""
    if declared := re.fullmatch(r'"?sep=(.)"?\s*', start[0], re.IGNORECASE):
        return declared[1]

    def merit(separator: str) -> tuple[int, int]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows.extend(csv.reader(start, delimiter=separator, skipinitialspace=True))
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return max(map(known_headers, rows), default=0), max(widths.values(), default=0)

    return max(_SEPARATORS, key=merit)


def _parse(lines: Iterator[str], separator: str) -> pd.DataFrame:
    records = _records(lines, separator)
    numbers: list[np.ndarray] = []
    chunks: list[list[pa.Array]] = []
    count = width = 0
    while chunk := list(islice(records, _CHUNK_ROWS)):
        line_numbers, rows = zip(*chunk, strict=True)
        count, width = count + len(rows), max(width, *map(len, rows))
        check_cells(count, width)
        numbers.append(np.array(line_numbers))
        columns = zip_longest(*rows, fillvalue="")
        chunks.append([pc.utf8_trim(pa.array(c, pa.large_utf8()), PADDING) for c in columns])
    if not chunks:
        return pd.DataFrame()

    def column(position: int) -> pd.arrays.ArrowExtensionArray:
        empty = pa.scalar("", pa.large_utf8())
        parts = [c[position] if position < len(c) else pa.repeat(empty, len(c[0])) for c in chunks]
        return pd.arrays.ArrowExtensionArray(pa.chunked_array(parts))

    return pd.DataFrame({n: column(n) for n in range(width)}, index=np.concatenate(numbers))


def _records(lines: Iterator[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each record with the line that it begins on."""
    ended = False

    def watched() -> Iterator[str]:
        nonlocal ended
        yield from lines
        ended = True

    reader = csv.reader(watched(), delimiter=separator, skipinitialspace=separator != "\t")
    line, width = 1, 0
    with suppress(csv.Error):
        for row in reader:
            # Only a quote that is still open makes the reader look past the last line.
            if ended or (reader.line_num > line and _swallows_rows(row, separator, width)):
                break
            if row:
                yield line, row
                width = len(row)
            line = reader.line_num + 1
        else:
            return
    raise RqError(
        f"Line {line} opens a quotation mark that is not closed, or holds a cell of over "
        f"{csv.field_size_limit():,} characters. Mend that line."
    )


def _swallows_rows(row: list[str], separator: str, width: int) -> bool:
    """Whether a cell of several lines holds, between two stray quotes, the rest of a row."""
    for cell in row:
        first, *middle = cell.split("\n")
        if middle and width > 2:
            last = middle.pop()
            counts = [part.count(separator) for part in middle if part.strip()]
            if min([first.count(separator) + last.count(separator), *counts]) >= width - 1:
                return True
    return False
