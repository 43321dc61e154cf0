"""Warnings on rows that load, but may not mean what the user thinks."""

import re
from collections import defaultdict
from collections.abc import Iterator

import pandas as pd

from rq_engine.errors import some
from rq_engine.files.containers.grid import as_text
from rq_engine.files.layout.aliases import simplified
from rq_engine.files.layout.clutter import SUBTOTAL
from rq_engine.files.layout.records import Records
from rq_engine.files.options import quoted
from rq_engine.words import counted

_ODD_CODES = {
    SUBTOTAL: "These were read as items, though they may be totals",
    re.compile(r"\d+\.0"): "These codes were kept as they are, though the .0 may be an accident",
    re.compile(r"\d\d?-[A-Z][a-z]{2}|[A-Z][a-z]{2}-\d\d"): "These codes may have become dates",
}
_UNIT_HEADERS = {"uom", "unit", "unitofmeasure", "unitofmeasurecode", "um", "me", "einheit"}


def doubts(name: str, rows: pd.DataFrame, records: Records) -> Iterator[str]:
    yield from _near_twins(rows)
    skus = rows["sku"].dropna().unique().tolist() if "sku" in rows else []
    for pattern, doubt in _ODD_CODES.items():
        if odd := [quoted(sku) for sku in skus if pattern.fullmatch(sku)]:
            yield f"{doubt}: {some(odd)}."
    if name != "demand":
        return
    if (rows["quantity"] < 0).sum() > (rows["quantity"] > 0).sum():
        yield (
            "Most quantities are negative, which counts as returns. If these are stock movements, "
            "export the issues alone, as positive numbers."
        )
    days = rows["demand_date"]
    if len(ahead := days[days > pd.Timestamp.now() + pd.Timedelta(days=1)]):
        yield (
            f"The future has {counted(len(ahead), 'row')}, up to {ahead.max():%Y-%m-%d}. "
            "A refresh does not use them; check their dates."
        )
    yield from _mixed_units(records)


def _near_twins(rows: pd.DataFrame) -> Iterator[str]:
    """Names that differ only in case or punctuation. The refresh points out such SKUs."""
    for column in rows.columns.intersection(["location", "supplier", "storage_pool"]):
        spellings = defaultdict(list)
        for name in rows[column].dropna().unique():
            spellings[simplified(name)].append(repr(name))
        if twins := [" and ".join(names) for names in spellings.values() if len(names) > 1]:
            yield f"These may be one {column}, but were kept apart: {some(twins)}."


def _mixed_units(records: Records) -> Iterator[str]:
    for header, units in records.ignored.items():
        if simplified(header) in _UNIT_HEADERS:
            pairs = records.cells[["sku"]].assign(unit=units).drop_duplicates()
            pairs = pairs[pairs["unit"].ne("")].map(as_text)
            kinds = pairs["unit"].map(simplified).groupby(pairs["sku"]).nunique()
            if mixed := kinds.index[kinds > 1].tolist():
                yield (
                    f"Quantities were not converted, though {quoted(header)} gives several units "
                    f"for {some(map(quoted, mixed))}. Export them in the unit that you stock."
                )
