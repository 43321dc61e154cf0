"""Warnings on rows that load, but may not mean what the user thinks."""

import re
from collections import defaultdict
from collections.abc import Iterator
from difflib import get_close_matches

import numpy as np
import pandas as pd

from rq_engine.common.errors import some
from rq_engine.common.formatting import counted
from rq_engine.domain.calendar import weekdays_of
from rq_engine.domain.inputs import INPUTS, Kind
from rq_engine.files.containers.grid import Cell, as_text
from rq_engine.files.layout.totals import SUBTOTAL
from rq_engine.files.meaning.labels import Labels
from rq_engine.files.meaning.vocabulary import BALANCE
from rq_engine.files.options import column_option, option, quoted
from rq_engine.files.records import Records
from rq_engine.files.values.aliases import ranks, simplified
from rq_engine.files.values.dates import is_date
from rq_engine.files.values.numbers import is_number, rough_numbers, unit_of
from rq_engine.files.values.texts import WORDS, means_nothing
from rq_engine.files.values.units import words_of

_ODD_CODES = {
    SUBTOTAL: "These were read as items, though they may be totals",
    re.compile(r"\d+\.0"): "These codes were kept as they are, though the .0 may be an accident",
    re.compile(r"\d\d?-[A-Z][a-z]{2}|[A-Z][a-z]{2}-\d\d"): "These codes may have become dates",
    re.compile(r"\[.+\] .+"): "These were kept whole, though they look like a code and a name",
}
_UNIT_HEADERS = {"uom", "unit", "unitofmeasure", "unitofmeasurecode", "um", "me", "einheit"}
_UNIT_HEADERS |= {"unitofentry", "eun", "orderunit"}
_TOO_COMMON = (
    "quantity",
    "order_id",
    "category",
    "factor",
    "in_stock",
    "ordered_quantity",
    "delivered_quantity",
)
"""Similar headers, such as "Order quantity", mostly mean something else, so get no warning."""
_POLICY_IN_USE = {
    "min_stock": "the reorder point in use today (current_reorder_point)",
    "max_stock": "the level that is ordered up to today",
}
_SAMPLE_ROWS = 20


def warnings_about(rows: pd.DataFrame, records: Records) -> Iterator[str]:
    """`rows` are indexed by their place among the records."""
    yield from _near_misses(records)
    yield from _near_twins(rows)
    skus = rows["sku"].dropna().unique().tolist() if "sku" in rows else []
    for pattern, warning in _ODD_CODES.items():
        if odd := [quoted(sku) for sku in skus if pattern.fullmatch(sku)]:
            yield f"{warning}: {some(odd)}."
    if "order_days" in rows:
        yield from _unreadable_order_days(rows, records)
    if INPUTS[records.name].is_order_book and "units_per_order_unit" not in rows:
        yield from _mixed_units(rows, records)
    if records.name != "demand":
        return
    days = rows["demand_date"]
    if len(ahead := days[days > pd.Timestamp.now() + pd.Timedelta(days=1)]):
        yield (
            f"The future has {counted(len(ahead), 'row')}, up to {ahead.max():%Y-%m-%d}. "
            "A refresh does not use them; check their dates."
        )
    yield from _mixed_units(rows, records)
    yield from _running_balance(rows, records)
    if records.layout == "date columns":
        yield from _repeated_items(rows, records)


def _unreadable_order_days(rows: pd.DataFrame, records: Records) -> Iterator[str]:
    """Such a row is kept for the supplier's other terms."""
    given = rows[["supplier", "order_days"]].dropna()
    for at, supplier, text in given.itertuples():
        if weekdays_of(text) is None:
            yield (
                f"Line {records.cells.index[at]}: the order_days of {quoted(supplier)}, "
                f"{quoted(text)}, will not be applied. Write English weekdays, such as Mon,Thu; "
                "a number of days belongs in order_cycle_days."
            )


def _near_misses(records: Records) -> Iterator[str]:
    """Ignored columns whose header is nearly one of ours, and whose values would fit it."""
    kinds = INPUTS[records.name].file_kinds
    absent = {simplified(c): c for c in kinds if c not in records.headers and c not in _TOO_COMMON}
    for header, cells in records.ignored.items() if records.layout == "long" else []:
        for close in get_close_matches(simplified(header), absent, n=1, cutoff=0.75):
            column, sample = absent[close], cells[cells.ne("")].head(_SAMPLE_ROWS).tolist()
            if "%" in header and not column.startswith("target_"):
                continue
            if column in _POLICY_IN_USE:
                yield (
                    f"The column {quoted(header)} was ignored, as it usually is "
                    f"{_POLICY_IN_USE[column]}. If it is a limit for ours, add "
                    f"{column_option(column, header)}."
                )
            elif sample and all(_fits(cell, column, kinds[column]) for cell in sample):
                yield (
                    f"The column {quoted(header)} was ignored. If it holds {column}, in that unit "
                    f"or one that the header states, add {column_option(column, header)}."
                )


def _fits(cell: Cell, column: str, kind: Kind) -> bool:
    if means_nothing(cell, column, kind):
        return True
    if column in WORDS:
        return simplified(as_text(cell)) in WORDS[column]
    return is_number(cell, unit_of(column)) if kind == "number" else kind == "text" or is_date(cell)


def _repeated_items(rows: pd.DataFrame, records: Records) -> Iterator[str]:
    """A wide table may have several lines for an item, of which only one is its demand."""
    lines = rows[["sku", "location"]].assign(line=records.cells.index[rows.index]).drop_duplicates()
    if (again := lines.duplicated(["sku", "location"])).any():
        hint = ""
        is_repeated = np.zeros(len(records.cells), bool)
        is_repeated[lines.index[lines.duplicated(["sku", "location"], keep=False)]] = True
        for header, cells in records.ignored.items():
            labels = Labels(header, *records.coded(cells))
            counts = labels.counts(is_repeated)
            units = [text for text in counts if simplified(text) in ranks("quantity")]
            if units and len(counts) > 1:
                best = min(units, key=lambda text: ranks("quantity")[simplified(text)])
                way_out = labels.where("=", [best])
                hint = f" {quoted(header)} has {labels.listing(is_repeated)}: add {way_out}."
        yield (
            f"Items that stand on an earlier line too were added up, on line "
            f"{some(map(str, lines['line'][again]))}. Check that each of them holds units sold, "
            f"not revenue, stock or a forecast.{hint}"
        )


def _near_twins(rows: pd.DataFrame) -> Iterator[str]:
    """Names that differ only in case or punctuation. The refresh points out such SKUs."""
    for column in rows.columns.intersection(["location", "supplier", "storage_pool"]):
        spellings = defaultdict(list)
        for name in rows[column].dropna().unique():
            spellings[simplified(name)].append(repr(name))
        if twins := [" and ".join(names) for names in spellings.values() if len(names) > 1]:
            yield f"These may be one {column}, but were kept apart: {some(twins)}."


def _running_balance(rows: pd.DataFrame, records: Records) -> Iterator[str]:
    """Where the stock rises by each quantity, the positive ones are receipts."""
    for header, cells in records.ignored.items() if records.layout == "long" else []:
        if BALANCE.fullmatch(words_of(header)) and (rows["quantity"] < 0).any():
            rises = (
                pd.Series(rough_numbers(cells)[rows.index], rows.index).groupby(rows["sku"]).diff()
            )
            if np.isclose(rises, rows["quantity"])[rises.notna()].sum() > rises.count() / 2:
                way_out = option("where", f"{records.headers['quantity']}<0")
                yield (
                    f"{quoted(header)} rises by each quantity, as in a stock ledger. If the "
                    f"negative rows are the demand, add {way_out}."
                )


def _mixed_units(rows: pd.DataFrame, records: Records) -> Iterator[str]:
    for header, cells in records.ignored.items():
        if simplified(header) in _UNIT_HEADERS:
            codes, units = records.coded(cells)
            pairs = rows[["sku"]].assign(unit=codes[rows.index]).drop_duplicates()
            pairs["unit"] = [as_text(units[code]) for code in pairs["unit"]]
            pairs = pairs[pairs["unit"].ne("")]
            kinds = pairs["unit"].map(simplified).groupby(pairs["sku"]).nunique()
            if mixed := kinds.index[kinds > 1].tolist():
                yield (
                    f"Quantities were not converted, though {quoted(header)} gives several units "
                    f"for {some(map(quoted, mixed))}. Export them in the unit that you stock."
                )
