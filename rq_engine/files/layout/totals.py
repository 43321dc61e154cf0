"""Finds the rows that are totals: by their label, or by what they add up to."""

import re

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS
from rq_engine.files.containers.grid import as_text
from rq_engine.files.layout.body import TableBody, nearest_above
from rq_engine.files.layout.clutter import matches
from rq_engine.files.layout.sums import confirmed_sums
from rq_engine.files.values.dates import date_positions
from rq_engine.files.values.numbers import rough_numbers

_WORD = (
    r"(?:(?:grand|sub|overall)[ -]?)?total[es]?|sum|(?:zwischen|gesamt)?summe|(?:sub)?totaal"
    r"|gesamt(?:ergebnis)?|ergebnis|(?:sous-)?total(?: g[eé]n[eé]ral)?|合计|合計|总计|รวม"
    r"|totaux|totales|totalt|razem|celkem|toplam|yhteensä|összesen|итого|всего|小计|小計|합계"
)
TOTAL = re.compile(rf"(?:{_WORD})\s*:?\s*(?:\(\d+ \w+\))?", re.I)
SUBTOTAL = re.compile(
    rf"(?:{_WORD})(?:[\s:]+(?:for |of )?(?P<after>.*?):?)?|(?P<before>.*?)[\s-]+(?:{_WORD}):?", re.I
)
_STARS = re.compile(r"\*{1,4}")
_OTHER_LABEL = {"sku": "demand_date", "demand_date": "sku"}
_COLUMNS_SUMMED = 20
"""How many columns of a wide table are compared to decide whether a row is a total."""


def remove_totals(table: TableBody) -> None:
    labelled = _labelled(table)
    totals = _by_their_sums(table, labelled)
    if not totals.any():
        return
    for column in {"sku", "demand_date"} & table.header.positions.keys():
        # A total above its group may be the only row with its item or date: copy that down.
        position = table.header.positions[column]
        heads = totals & ~labelled & table.has(column) & ~table.has(_OTHER_LABEL[column])
        heads[heads] = ~matches(table.column(column)[heads], SUBTOTAL)
        if (heirs := np.r_[False, heads[:-1]] & ~table.has(column) & ~totals).any():
            table.carry_down(position, heirs)
            table.filled = table.filled.copy()
            table.filled[heirs, position] = True
    table.leave_out(totals, "totals")


def _labelled(table: TableBody) -> np.ndarray:
    body, filled, name = table.cells, table.filled, table.name
    positions, kinds = table.header.positions, INPUTS[name].file_kinds
    dates = [
        positions[c]
        for c in INPUTS[name].required_in_files
        if kinds[c] == "date" and c in positions
    ]
    key = positions.get(table.subject or "")
    totals = np.zeros(len(body), dtype=bool)
    if dates and not INPUTS[name].is_order_book:
        # A row with a date is a record, even of an item called TOTAL.
        unnamed = ~filled[:, dates[0]] | _has_word(body[dates[0]])
    elif key is not None:
        unnamed = ~filled[:, key]
        totals = _labelled_totals(body, key, table.header.layout != "long")
    else:
        return totals
    if table.header.headed == "demand_date":
        unnamed = ~table.has("sku")
        totals = _labelled_totals(body, key, is_wide=True)
    if unnamed.any():
        totals[unnamed] |= np.logical_or.reduce(
            [matches(c, SUBTOTAL) | matches(c, _STARS) for _, c in body[unnamed].items()]
        )
    if name == "demand" and key is not None:
        totals[~totals] = _item_totals(body[~totals] if totals.any() else body, [key, *dates])
    return totals


def _has_word(cells: pd.Series) -> np.ndarray:
    codes, distinct = pd.factorize(cells)
    text = distinct if isinstance(distinct.dtype, pd.ArrowDtype) else distinct.astype(str)
    return np.asarray(text.str.contains(_WORD, case=False), bool)[codes]


def _labelled_totals(body: pd.DataFrame, key: int | None, is_wide: bool) -> np.ndarray:
    """Marks "Grand total", and "Total Bolts" where Bolts is a label; not "Total Care 5"."""
    labels = body[key]
    totals = matches(labels, TOTAL) | matches(labels, _STARS)
    bare = matches(labels, re.compile("total|sum", re.I))
    if not is_wide and bare.sum() == 1 and not bare[-1]:
        totals &= ~bare
    rows = np.flatnonzero(matches(labels, SUBTOTAL) & ~totals & ~bare)
    known = set(map(as_text, body.iloc[:, :5].to_numpy(object).ravel())) if len(rows) else set()
    for row in rows:
        texts = [c for c in body.iloc[row] if isinstance(c, str) and re.search(r"[^\W\d]{2}", c)]
        if len(texts) == 1 and (group := SUBTOTAL.fullmatch(texts[0])):
            totals[row] = (group["after"] or group["before"]) in known
    return totals


def _item_totals(body: pd.DataFrame, keys: list[int]) -> np.ndarray:
    """Marks rows with "Total" for a store or customer, if every item and date has such a row."""
    totals = np.zeros(len(body), dtype=bool)
    for column in {*range(min(body.shape[1], 12))} - {*keys}:
        if _has_word(body[column]).any() and (found := matches(body[column], TOTAL)).any():
            groups = pd.MultiIndex.from_frame(body[keys].astype(str))
            if (
                groups[found].isin(groups[~found]).all()
                and groups[~found].isin(groups[found]).all()
            ):
                totals |= found
    return totals


def _by_their_sums(table: TableBody, labelled: np.ndarray) -> np.ndarray:
    """Marks rows that lack an item or a date, or are called a total, and add up as totals do."""
    positions = table.header.positions
    labels = [column for column in ("sku", "demand_date") if column in positions]
    is_long = table.header.layout == "long"
    amounts = [positions[c] for c in ("quantity", "on_hand") if c in positions]
    if not is_long:
        amounts = (date_positions(table.header.cells) or table.header.others)[:_COLUMNS_SUMMED]
    if table.name not in ("demand", "stock") or not labels or not amounts:
        return labelled
    whole = np.logical_and.reduce([table.has(column) for column in labels])
    called = _has_word(table.column(labels[0])) & ~labelled
    if called.any():
        called &= matches(table.column(labels[0]), SUBTOTAL)
    if (whole | labelled).all() and not called.any():
        return labelled

    groups = [_groups(table, column) for column in labels]
    bare = ~np.logical_or.reduce([table.has(column) for column in labels]) & ~labelled
    suspects = [called]
    for column, codes in zip(labels, groups, strict=True):
        # The subtotal of an item or a day names only that, and stands next to its rows.
        again = np.r_[False, codes[1:] == codes[:-1]] | np.r_[~table.has(column)[1:], False]
        suspects.append(table.has(column) & ~whole & ~labelled & again)
    found = labelled
    for mark in ("point", "comma"):
        # Unequal weights make a row add up only if each of its columns does.
        columns = [np.nan_to_num(rough_numbers(table.cells[n], mark)) for n in amounts]
        values = np.column_stack(columns) @ np.sqrt(np.arange(len(amounts)) + 1)
        found = found | confirmed_sums(values, labelled, suspects, bare, groups, is_long=is_long)
    return found


def _groups(table: TableBody, column: str) -> np.ndarray:
    """A code for each row's label, or for the one above where it has none."""
    return pd.factorize(table.column(column))[0][nearest_above(table.has(column))]
