"""Demand dates that only their column, or the columns beside it, make whole."""

import re

import pandas as pd

from rq_engine.files.containers.grid import as_text
from rq_engine.files.layout.aliases import simplified
from rq_engine.files.options import Remarks
from rq_engine.files.values.dates import is_date

_YEARS = ("year", "jahr", "annee", "ano")
_MONTHS = ("month", "monat", "mois", "mes")


def whole_dates(
    cells: pd.Series, header: str, beside: dict[str, pd.Series], remarks: Remarks
) -> tuple[pd.Series, list[str]]:
    """`cells` spelled as dates, and the headers among `beside` that this took."""
    name, first = simplified(header), cells[cells.ne("")].head(1).tolist()
    if not first or is_date(first[0]):
        return cells, []
    year = [other for other in beside if simplified(other) in _YEARS][:1]
    month = [other for other in beside if simplified(other) in _MONTHS][:1]
    week = "W" if "week" in name else ""
    if year and (week or name in _MONTHS or (name == "day" and month)):
        taken = year + month if name == "day" else year
        parts = [beside[other].map(as_text).astype(str) + "-" for other in taken]
        own = week + cells.map(as_text).astype(str).str.lstrip("wW")
        remarks.note(f"Dates were put together from {', '.join(taken)} and {header}.")
        return (parts[0] + (parts[1] + own if parts[1:] else own)).astype(object), taken
    # 202503 is a month only if no value says otherwise: it could be a week, or 20 25 03.
    stamp = r"(?:19|20)\d\d" + (r"[0-5]\d" if week else "(?:0[1-9]|1[0-2])")
    texts = {cell: as_text(cell) for cell in cells.unique().tolist() if cell != ""}
    if all(re.fullmatch(stamp, text) for text in texts.values()):
        remarks.note(f"{as_text(first[0])} was read as a year and a {'week' if week else 'month'}.")
        spelled = {cell: f"{text[:4]}-{week}{text[4:]}" for cell, text in texts.items()}
        return cells.astype(object).map(spelled | {"": ""}).astype(object), []
    return cells, []
