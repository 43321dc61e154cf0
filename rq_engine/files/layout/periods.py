"""Dates, durations and ranges that need their header or another column to be read."""

import re

import pandas as pd

from rq_engine.files.containers.grid import as_text
from rq_engine.files.options import ImportLog, quoted
from rq_engine.files.values.aliases import simplified
from rq_engine.files.values.dates import is_date
from rq_engine.files.values.numbers import is_number
from rq_engine.files.values.units import time_unit

_YEARS = ("year", "jahr", "annee", "ano")
_UNIT_OF_LEAD_TIME = re.compile(
    r"(?:leadtime|lt|lieferzeit|time|zeit)?(?:units?|uom|unitofmeasure|einheit|period|type)"
)
_RANGE = re.compile(r"(\d[\d.,]*) ?(?:\+|(?:-|–|to) ?\d[\d.,]*)")
_MONTHS = ("month", "monat", "mois", "mes")


def whole_dates(
    cells: pd.Series, header: str, beside: dict[str, pd.Series], log: ImportLog
) -> pd.Series:
    """`cells` spelled as dates. The columns that this takes are removed from `beside`."""
    name, first = simplified(header), cells[cells.ne("")].head(1).tolist()
    if not first or is_date(first[0]):
        return cells
    year = [other for other in beside if simplified(other) in _YEARS][:1]
    month = [other for other in beside if simplified(other) in _MONTHS][:1]
    week = "W" if "week" in name else ""
    if year and (week or name in _MONTHS or (name == "day" and month)):
        taken = year + month if name == "day" else year
        parts = [beside.pop(other).map(as_text).astype(str) + "-" for other in taken]
        own = week + cells.map(as_text).astype(str).str.lstrip("wW")
        log.note(f"Dates were put together from {', '.join(taken)} and {header}.")
        return (parts[0] + (parts[1] + own if parts[1:] else own)).astype(object)
    # Read 202503 as a year and a month (a week, under such a header) only if every value fits.
    stamp = r"(?:19|20)\d\d" + (r"[0-5]\d" if week else "(?:0[1-9]|1[0-2])")
    texts = {cell: as_text(cell) for cell in cells.unique().tolist() if cell != ""}
    if all(re.fullmatch(stamp, text) for text in texts.values()):
        log.note(f"{as_text(first[0])} was read as a year and a {'week' if week else 'month'}.")
        spelled = {cell: f"{text[:4]}-{week}{text[4:]}" for cell, text in texts.items()}
        return cells.astype(object).map(spelled | {"": ""}).astype(object)
    return cells


def with_own_unit(cells: pd.Series, beside: dict[str, pd.Series], log: ImportLog) -> pd.Series:
    """Join 2 and "weeks" from a column of units as "2 weeks", and remove that from `beside`."""
    for header in [text for text in beside if _UNIT_OF_LEAD_TIME.fullmatch(simplified(text))]:
        units = [time_unit(as_text(cell)) for cell in beside[header].unique() if cell != ""]
        # "Unit" alone may be the unit of sale, which is an hour only for a few services.
        if 2 * sum(map(bool, units)) > len(units):
            log.note(f"Lead times are in the unit that {quoted(header)} gives them.")
            pairs = zip(cells.tolist(), beside.pop(header).tolist(), strict=True)
            whole = [f"{as_text(n)} {unit}" if unit and is_number(n) else n for n, unit in pairs]
            return pd.Series(whole, cells.index, object)
    return cells


def lower_ends(cells: pd.Series) -> pd.Series:
    """The first quantity of each range, such as 10-49 or 50+."""
    ranges = (_RANGE.fullmatch(c) if isinstance(c, str) else None for c in cells.tolist())
    ends = [match[1] if match else c for match, c in zip(ranges, cells.tolist(), strict=True)]
    return pd.Series(ends, cells.index, object)
