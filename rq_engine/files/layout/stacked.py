"""Headers of two rows: years above weeks or months, months above days, dates above measures."""

import re
from collections.abc import Callable, Sequence

from rq_engine.files.containers.grid import Cell, as_text
from rq_engine.files.values.dates import WEEK_WORD, is_date, month_number
from rq_engine.files.values.units import time_unit, words_of

_YEAR = re.compile(r"(?:19|20)\d\d")
_LONGEST_PART = len("September 2025")


def stacked(
    top: Sequence[Cell],
    bottom: Sequence[Cell],
    is_known: Callable[[Cell], bool],
    is_value: Callable[[Cell], bool],
) -> list[Cell] | None:
    """Join two header rows, such as 2025 above Jan; None if together they name no period.

    `is_known` tells the headers of our columns, and `is_value` that of the measure to read.
    """
    # A cell that is merged across several columns stands in the first of them.
    upper = list(top)
    for n in range(1, len(upper)):
        if upper[n] == "" and bottom[n] != "":
            upper[n] = upper[n - 1]
    units = [unit[0] for cell in (*top, *bottom) if (unit := time_unit(as_text(cell)))]
    periods = [
        _period(as_text(above), as_text(below), units)
        or _period(as_text(below), as_text(above), units if above != "" else [])
        or (above if is_date(above) and is_value(below) else None)
        for above, below in zip(upper, bottom, strict=True)
    ]
    if not any(periods):
        return None

    def label(n: int) -> Cell:
        if is_date(upper[n]) and bottom[n] != "" and not is_known(bottom[n]):
            return f"{as_text(bottom[n])} of {as_text(upper[n])}"
        return top[n] if bottom[n] == "" or is_known(top[n]) else bottom[n]

    # An unknown text below a known header, such as A1 below SKU, makes `bottom` a row of data.
    for n, cell in enumerate(top):
        is_plain = bottom[n] in ("", cell) or is_known(bottom[n]) or time_unit(as_text(bottom[n]))
        if is_known(cell) and not time_unit(as_text(cell)) and not is_plain:
            return None
    return [period or label(n) for n, period in enumerate(periods)]


def _period(whole: str, part: str, units: list[str]) -> str | None:
    """A week or month of a year, or a day of a month. Bare numbers need their unit named."""
    if not part or max(len(whole), len(part)) > _LONGEST_PART:
        return None
    words, is_bare = words_of(part), bool(re.fullmatch(r"\d\d?", part))
    if not _YEAR.fullmatch(whole):
        is_month = is_bare and len(re.findall(r"[^\W_]+", whole)) == 2 and is_date(whole)
        day = f"{whole}-{part}" if whole[:4].isdigit() else f"{part} {whole}"
        return day if is_month and "day" in units and is_date(day) else None
    if week := re.fullmatch(rf"{WEEK_WORD}(\d\d?)", words):
        return f"{whole}-W{week[1]:0>2}"
    if is_bare and "week" in units:
        return f"{whole}-W{part:0>2}"
    if month := (part if is_bare and "month" in units else month_number(words)):
        return f"{whole}-{month:0>2}"
    return f"{part} {whole}" if re.search(r"[^\W\d]", part) and is_date(f"{part} {whole}") else None
