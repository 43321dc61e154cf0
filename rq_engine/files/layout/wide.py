"""Tables with a column for each date or for each item."""

import re
from datetime import datetime

import numpy as np
import pandas as pd

from rq_engine.common.errors import RqError, some
from rq_engine.common.formatting import counted
from rq_engine.files.containers.grid import Cell, as_text
from rq_engine.files.layout.body import TableBody
from rq_engine.files.layout.refusals import NAMES_A_FIELD, holds_numbers, missing
from rq_engine.files.layout.sums import summing_series
from rq_engine.files.layout.totals import SUBTOTAL, TOTAL
from rq_engine.files.options import option, quoted
from rq_engine.files.values.dates import date_positions, date_readings, period_end
from rq_engine.files.values.numbers import rough_numbers
from rq_engine.files.values.texts import as_flag
from rq_engine.files.values.units import words_of

_CONTEXT = (
    r"week ?day|day ?of ?(?:week|month|year)|dow|day|week|month|quarter|year|hour|minute|time"
    r"|weekend|holiday|season|wochentag|tag|woche|kw|monat|quartal|jahr|stunde|uhrzeit|feiertag"
    r"|jour|semaine|mois|annee|heure|dia|semana|mes|ano|hora|temperature?|weather|rainfall|promo"
    r"|promotion|average|avg|mean|notes?|comments?|total|revenue|turnover|umsatz|customers|visitors"
    r"|transactions|index|unnamed \d+"
)
_AROUND = r"is|of|the|iso|fiscal|calendar|public|daily|weekly|monthly|row|name|no|nr|num|number|id"
_AFTER_TOTAL = r"units|qty|quantity|sales|demand|items|sold"
_NO_ITEM = re.compile(
    rf"(?:(?:{_AROUND}) ?)*(?:{_CONTEXT})(?: ?(?:{_AROUND}|{_CONTEXT}|{_AFTER_TOTAL}))*"
)
"""Headers that describe the day, or all items at once."""
_CELLS_COMPARED = 100
"""Of each series; enough to tell whether it sums others."""


def spread_columns(table: TableBody, *, is_told: bool) -> list[int]:
    """The positions of a wide table's values. `is_told`: the user said that columns are items."""
    header = table.header
    if header.layout == "long":
        return []
    spread = _date_columns(table) if header.layout == "date columns" else _items(table, is_told)
    labels = pd.Series([header.cells[n] for n in spread], dtype=object)
    if labels.empty:
        raise RqError(f"Line {header.line} has no {header.layout} left to read.")
    for twice in labels[labels.duplicated()]:
        raise RqError(f"Line {header.line} has the column {quoted(twice)} twice. Remove one.")
    table.log.note(
        f"The table is wide, with {counted(len(spread), str(header.layout)[:-1])} from "
        f"{quoted(labels.iloc[0])} to {quoted(labels.iloc[-1])}."
    )
    return spread


def is_calendar(constants: dict[str, Cell]) -> bool:
    """Whether a wide table of exclusions marks the days to exclude, and not those in stock."""
    return "stock" not in as_text(constants.get("reason", "stock")).lower()


def lengthened(
    cells: pd.DataFrame,
    values: pd.DataFrame,
    labels: list[Cell],
    names: tuple[str, str],
    *,
    with_empty: bool,
) -> tuple[pd.DataFrame, np.ndarray]:
    """A record for each filled value, and the row that each came from.

    `names` are the columns that take the labels and the values.
    """
    rows, places = (values.ne("").to_numpy(bool) | with_empty).nonzero()
    both = np.array(labels, dtype=object)[places], values.to_numpy(object)[rows, places]
    cells = cells.iloc[rows]
    added = {name: pd.Series(v, cells.index, object) for name, v in zip(names, both, strict=True)}
    return cells.assign(**added), rows


def _date_columns(table: TableBody) -> list[int]:
    header, others = table.header, set(table.header.others)
    spread = [n for n in date_positions(header.cells) if n in others]
    for n in sorted(others - {*spread}) if spread else []:
        text = header.text(n)
        is_explained = SUBTOTAL.fullmatch(text) or (header.has_two_rows and " of " in text)
        if n > spread[0] and re.search(r"\d\D+\d", text) and not is_explained:
            table.log.warn(f"The column {quoted(text)} is not headed by a date, and was left out.")
    if wider := _covering_others(table, spread):
        names = some(quoted(header.cells[n]) for n in wider)
        table.log.warn(f"{names} cover the dates of other columns, and were left out as sums.")
        spread = [n for n in spread if n not in wider]
    if spread and table.name != "exclusions" and "sku" in header.positions:
        _remove_summing_rows(table, spread)
    return spread


def _covering_others(table: TableBody, spread: list[int]) -> list[int]:
    """The columns of a month or week that several shorter ones lie in."""
    spans = {}
    for n in spread:
        text = table.header.text(n)
        if len(days := set(date_readings(text).values())) == 1:
            first: datetime = days.pop().replace(tzinfo=None)
            spans[n] = first, period_end(text, first)
    return [
        n
        for n, (first, last) in spans.items()
        if first < last and sum(first <= a and b <= last for a, b in spans.values()) > 2
    ]


def _remove_summing_rows(table: TableBody, spread: list[int]) -> None:
    columns = spread[:: len(spread) // _CELLS_COMPARED + 1]
    values = np.column_stack([rough_numbers(table.cells[n]) for n in columns])
    labels = [as_text(cell) for cell in table.column("sku").tolist()]
    sure, likely = summing_series(values, labels)
    # Several rows of one item are its stores or its measures, which --where tells apart.
    sure = [n for n in sure if labels.count(labels[n]) == 1]
    if sure:
        names = some(quoted(labels[n]) for n in sure)
        table.log.warn(f"Rows that sum other rows were left out: {names}.")
        table.leave_out(np.isin(np.arange(len(table)), sure), "totals")
    for n in likely:
        way_out = option(
            "where", f"{table.header.text(table.header.positions['sku'])}!={labels[n]}"
        )
        table.log.warn(
            f"{quoted(labels[n])} equals the sum of the others. If it is no item, add {way_out}."
        )


def _items(table: TableBody, is_told: bool) -> list[int]:
    header = table.header
    names = {
        n: text
        for n in header.others
        if not TOTAL.fullmatch(text := header.text(n)) and not _NO_ITEM.fullmatch(words_of(text))
    }
    texts = [n for n in names if not _holds_values(table, n)]
    # Unless told, it may be a long table whose item and quantity have headers that we do not know.
    if not is_told and (
        not names
        or texts
        or table.cells.duplicated(list(header.positions.values())).any()
        or 2 * sum(bool(NAMES_A_FIELD.fullmatch(text)) for text in names.values()) >= len(names)
    ):
        raise missing(header, table.name, ["sku", "quantity"])
    if texts:
        listed = some(quoted(names.pop(n)) for n in texts)
        table.log.warn(f"Columns that hold text were not read as items: {listed}.")
    if not is_told and len(names) <= 3 and not re.search(r"\d", "".join(names.values())):
        table.log.warn(
            f"The headers {some(map(quoted, names.values()))} were read as items. If they are "
            "not, name the columns with --column sku=HEADER --column quantity=HEADER."
        )
    return _without_sums(table, names) if names and table.name != "exclusions" else list(names)


def _holds_values(table: TableBody, position: int) -> bool:
    flags = table.name == "exclusions" and any(
        as_flag(cell) is not None for cell in table.header.sample(position)
    )
    return flags or holds_numbers(table.header, position)


def _without_sums(table: TableBody, names: dict[int, str]) -> list[int]:
    places = list(names)
    sample = table.cells.iloc[:: len(table) // _CELLS_COMPARED + 1][places].to_numpy(object)
    values = rough_numbers(pd.Series(sample.ravel(), dtype=object)).reshape(sample.shape)
    sure, likely = summing_series(values.T, list(names.values()))
    if sure:
        listed = some(quoted(names[places[n]]) for n in sure)
        table.log.warn(f"Columns that sum other columns were left out: {listed}.")
    for name in (names[places[n]] for n in likely):
        table.log.warn(
            f"{quoted(name)} equals the sum of the other columns. If it is no item, add "
            f"{option('ignore', name)}."
        )
    return [place for n, place in enumerate(places) if n not in sure]
