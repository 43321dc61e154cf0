"""Finds the rows of a report that are no records: totals, rules, page headings and footers."""

import re

import numpy as np
import pandas as pd

from rq_engine.files.containers.grid import Grid, as_text
from rq_engine.files.layout.headers import Header, columns_of, required_of

_WORD = (
    r"(?:(?:grand|sub|overall)[ -]?)?total[es]?|sum|(?:zwischen|gesamt)?summe|totaal"
    r"|gesamt(?:ergebnis)?|ergebnis|(?:sous-)?total(?: g[eé]n[eé]ral)?|合计|合計|总计|รวม"
)
TOTAL = re.compile(rf"(?:{_WORD})\s*:?\s*(?:\(\d+ \w+\))?", re.I)
SUBTOTAL = re.compile(
    rf"(?:{_WORD})(?:[\s:]+(?:for |of )?(?P<after>.*?):?)?|(?P<before>.*?)[\s-]+(?:{_WORD}):?", re.I
)
_STARS = re.compile(r"\*{1,4}")
_RULE = re.compile(r"(?=.*[-=_]{3})[-=_+:| ]+|")
_FOOTER = re.compile(
    r"```|\(?\d+ (?:rows?|records?)\b.*|\W*end of (?:report|file)\W*|page \d+(?: ?(?:of|/) ?\d+)?"
    r"|(?:printed|generated|exported|created)(?: on| by| at|:).*",
    re.I,
)


def not_records(
    grid: Grid, body: pd.DataFrame, filled: np.ndarray, header: Header, name: str
) -> np.ndarray:
    """Marks those rows of `body`, which is the filled rows below the header."""
    positions = header.positions.values()
    marks = np.logical_and.reduce(
        [body[n].eq(as_text(header.cells[n])).to_numpy(bool) for n in positions]
    )
    marks |= _rows_like(body, [_RULE] * body.shape[1])
    for title in grid.cells[grid.cells.index < header.line].itertuples(index=False):
        texts = [re.sub(r"\d+", r"\\d+", re.escape(as_text(cell))) for cell in title]
        if re.search(r"[^\W\d]{4}", " ".join(texts)):
            marks |= _rows_like(body, [re.compile(text) for text in texts])
    marks[0] |= _names_units(body.iloc[0], header)
    marks |= _footer(body, filled, len(positions))
    if not marks.all():
        marks[~marks] = _totals(body[~marks], filled[~marks], header, name)
    return marks


def _names_units(row: pd.Series, header: Header) -> bool:
    """Whether the row only goes on with the header: it names no item and has no digit."""
    has_no_item = "sku" in header.positions and row[header.positions["sku"]] == ""
    return has_no_item and not re.search(r"\d", "".join(map(as_text, row)))


def _matches(cells: pd.Series, pattern: re.Pattern[str]) -> np.ndarray:
    codes, distinct = pd.factorize(cells)
    found = [bool(pattern.fullmatch(as_text(cell))) for cell in distinct.tolist()]
    return np.array(found, dtype=bool)[codes]


def _rows_like(body: pd.DataFrame, patterns: list[re.Pattern[str]]) -> np.ndarray:
    rows = np.arange(len(body))
    for column, pattern in enumerate(patterns):
        if len(rows):
            rows = rows[_matches(body[column].iloc[rows], pattern)]
    return np.isin(np.arange(len(body)), rows)


def _totals(body: pd.DataFrame, filled: np.ndarray, header: Header, name: str) -> np.ndarray:
    positions, kinds = header.positions, columns_of(name)
    dates = [positions[c] for c in required_of(name) if kinds[c] == "date" and c in positions]
    key = positions.get("sku", positions.get("storage_pool", positions.get("supplier")))
    totals = np.zeros(len(body), dtype=bool)
    if dates:
        # A row with a date is a record, even of an item called TOTAL.
        unnamed = ~filled[:, dates[0]] | _has_word(body[dates[0]])
    else:
        unnamed = ~filled[:, key]
        totals = _labelled_totals(body, key, header.layout != "long")
    if unnamed.any():
        totals[unnamed] |= np.logical_or.reduce(
            [_matches(c, SUBTOTAL) | _matches(c, _STARS) for _, c in body[unnamed].items()]
        )
    if name == "demand" and key is not None:
        totals[~totals] = _item_totals(body[~totals], [key, *dates], header)
    return totals


def _has_word(cells: pd.Series) -> np.ndarray:
    text = cells if isinstance(cells.dtype, pd.ArrowDtype) else cells.astype(str)
    return text.str.contains(_WORD, case=False).to_numpy(bool)


def _labelled_totals(body: pd.DataFrame, key: int | None, is_wide: bool) -> np.ndarray:
    """Marks "Grand total", and "Total Bolts" where Bolts is a label; not "Total Care 5"."""
    labels = body[key]
    totals = _matches(labels, TOTAL) | _matches(labels, _STARS)
    bare = _matches(labels, re.compile("total|sum", re.I))
    if not is_wide and bare.sum() == 1 and not bare[-1]:
        totals &= ~bare
    rows = np.flatnonzero(_matches(labels, SUBTOTAL) & ~totals & ~bare)
    known = set(map(as_text, body.iloc[:, :5].to_numpy(object).ravel())) if len(rows) else set()
    for row in rows:
        texts = [c for c in body.iloc[row] if isinstance(c, str) and re.search(r"[^\W\d]{2}", c)]
        if len(texts) == 1 and (group := SUBTOTAL.fullmatch(texts[0])):
            totals[row] = (group["after"] or group["before"]) in known
    return totals


def _item_totals(body: pd.DataFrame, keys: list[int], header: Header) -> np.ndarray:
    """Marks rows with "Total" for a store or customer, if each has rows that it could sum."""
    totals = np.zeros(len(body), dtype=bool)
    for column in {*range(min(len(header.cells), 12))} - {*keys}:
        if _has_word(body[column]).any() and (found := _matches(body[column], TOTAL)).any():
            groups = pd.MultiIndex.from_frame(body[keys].astype(str))
            if (
                groups[found].isin(groups[~found]).all()
                and groups[~found].isin(groups[found]).all()
            ):
                totals |= found
    return totals


def _footer(body: pd.DataFrame, filled: np.ndarray, known_columns: int) -> np.ndarray:
    """Marks closing lines: a row count, a print date, or a sentence after an empty line."""
    footer = np.zeros(len(body), dtype=bool)
    for row in range(len(body) - 1, max(len(body) - 10, 0), -1):
        text = str(body.iloc[row, int(filled[row].argmax())])
        alone = filled[row].sum() == 1
        set_apart = body.index[row] - body.index[row - 1] > 1 and known_columns > 1
        if _FOOTER.fullmatch(text) and (alone or not text[0].isdigit()):
            footer[row] = True
        elif not alone:
            break
        elif set_apart and re.search(r":\s|\s\S+\s", text):
            footer[row:] = True
    return footer
