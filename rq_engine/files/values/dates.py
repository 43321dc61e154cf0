"""Dates and times as people and programs write them."""

import calendar
import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime, timedelta, timezone, tzinfo
from functools import lru_cache

from rq_engine.files.containers.grid import as_text

ORDER_NAMES = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}

# English, German, French, Spanish, Italian, Dutch and Portuguese; any start of a name will do.
_MONTHS = (
    "january januar janner janvier enero gennaio januari janeiro",
    "february februar fevrier febrero febbraio februari fevereiro",
    "march marz maerz mrz mars marzo maart mrt marco",
    "april avril abril aprile",
    "may mai mayo maggio mei maio",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember decembre diciembre dicembre dezembro",
)
# Hours from UTC. CST, IST and the like stand for several zones.
_ZONES = {
    "z": 0, "utc": 0, "gmt": 0, "bst": 1, "cet": 1, "cest": 2, "ict": 7, "jst": 9, "aest": 10,
    "aedt": 11, "edt": -4, "est": -5, "cdt": -5, "mdt": -6, "mst": -7, "pdt": -7, "pst": -8,
}  # fmt: skip
_TIME = re.compile(
    r"(?:t|,?\s+(?:at\s+)?|:)(?P<h>\d\d?):(?P<m>\d\d)(?::(?P<s>\d\d)(?:[.,]\d+)?)?\s*"
    rf"(?:(?P<half>[ap])\.? ?m\.?)?\s*(?P<zone>{'|'.join(_ZONES)})?\s*"
    r"(?:(?P<sign>[+-])(?P<zh>\d\d?):?(?P<zm>\d\d)?)?$"
)
_RESPELLINGS = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"^(\d{8})\.0$", r"\1"),
        (r"^(\d{8})[t ]?(\d\d)(\d\d)(\d\d)(?!\d)", r"\1 \2:\3:\4"),
        (r"^(\S{6,11}) (\d\d?)\.(\d\d)\.(\d\d)(?!\d)", r"\1 \2:\3:\4"),
        (r"^(\S{6,11}) (\d\d?)[.h](\d\d)$", r"\1 \2:\3"),
        (r" (\d\d?) ?([ap]m)$", r" \1:00 \2"),
        (r"( \d\d:\d\d:\d\d(?: \S+)?)( \d{4})$", r"\2\1"),
        (r"(?:오전|上午|午前) ?([\d:]+)$", r" \1 am"),
        (r"(?:오후|下午|午後) ?([\d:]+)$", r" \1 pm"),
    )
]
WEEK_WORD = r"(?:w|wk|week|cw|kw|woche|sem|semaine|semana|settimana)\.?[- ]?"
_WEEK = re.compile(
    rf"(?P<year>\d{{4}})[-/, ]*{WEEK_WORD}(?P<week>\d\d?)"
    rf"|{WEEK_WORD}(?P<week_first>\d\d?)[-/., ]+(?P<year_last>\d{{4}})"
)
_NUMBERED_MONTH = re.compile(r"(?:19|2\d)\d\d[-/]\d\d?|(?:\d\d?[-/]|\d\d\.)(?:19|2\d)\d\d")
SHORT_MONTH = re.compile(r"([^\W\d]+)\.?(?:[-/]| ?'| |)(\d\d)")
"""Mar-25 or MAR25, which could also be a day without its year."""
_BUDDHIST_YEARS = range(2540, 2590)
_FILLER = re.compile(
    r"^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b"
    r"|(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:de|of)\b"
)
_YEAR_MONTH_DAY = re.compile(r"(\d{4})\s*[年년]\s*(\d\d?)\s*[月월]\s*(?:(\d\d?)\s*[日일])?")
_SHORTEST_DATE = len("JAN96")
_SERIAL_EPOCH = datetime(1899, 12, 30)


def is_date(cell: object) -> bool:
    """Whether a cell is written as a date; a plain number may be an item's code."""
    return isinstance(cell, date) or (isinstance(cell, str) and bool(date_readings(cell)))


def date_positions(cells: Sequence[object]) -> list[int]:
    """Where a header row has dates. Plain numbers count if there are several and no others."""
    if dates := [n for n, cell in enumerate(cells) if is_date(cell)]:
        return dates
    numbers = [
        n
        for n, cell in enumerate(cells)
        if isinstance(cell, str | float) and (serial_date(cell) or is_date(as_text(cell)))
    ]
    return numbers if len(numbers) > 1 else []


def period_end(text: str, first_day: datetime) -> datetime:
    """The last day of the week or month that `text` names, or else the day itself."""
    if _WEEK.fullmatch(text.lower()):
        return first_day + timedelta(days=6)
    if any(day == "" for _, _, day in _fields(text.lower()).values()):
        return first_day.replace(day=calendar.monthrange(first_day.year, first_day.month)[1])
    return first_day


def serial_date(cell: str | float) -> datetime | None:
    """The moment that a spreadsheet counts as this many days, if between 1982 and 2064."""
    if isinstance(cell, str) and not re.fullmatch(r"[0-9]{5}(?:[.,][0-9]+)?", cell):
        return None
    days = float(str(cell).replace(",", "."))
    if not 30_000 <= days < 60_000:
        return None
    return _SERIAL_EPOCH + timedelta(seconds=round(days * 86_400))


def date_readings(text: str) -> dict[str, datetime]:
    """The moment that `text` names under each order of day and month that it is valid in.

    `ymd` is among them only for a two-digit year, as in 25-01-13.
    """
    if len(text) < _SHORTEST_DATE:
        return {}
    text = unicodedata.normalize("NFKC", text).lower()
    for pattern, plain in _RESPELLINGS:
        text = pattern.sub(plain, text)
    clock = _TIME.search(text)
    days = _day_readings(text[: clock.start()] if clock else text)
    if not clock:
        return days
    hour = int(clock["h"])
    if clock["half"] and hour <= 12:
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    minute, second = int(clock["m"]), int(clock["s"] or 0)
    try:
        return {
            order: day.replace(hour=hour, minute=minute, second=second, tzinfo=_zone(clock))
            for order, day in days.items()
        }
    except ValueError:
        return {}


def _zone(clock: re.Match[str]) -> tzinfo | None:
    if not clock["sign"]:
        return timezone(timedelta(hours=_ZONES[clock["zone"]])) if clock["zone"] else None
    offset = timedelta(hours=int(clock["zh"]), minutes=int(clock["zm"] or 0))
    return timezone(-offset if clock["sign"] == "-" else offset)


@lru_cache(maxsize=20_000)
def _day_readings(text: str) -> dict[str, datetime]:
    if week := _WEEK.fullmatch(text):
        with suppress(ValueError):
            year, number = week["year"] or week["year_last"], week["week"] or week["week_first"]
            monday = datetime.fromisocalendar(int(year), int(number), 1)
            return {"dmy": monday, "mdy": monday}
    readings = {}
    for order, (year, month, day) in _fields(text).items():
        if len(year) in (2, 4) and len(month) <= 2 and len(day) <= 2:
            century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
            era = -543 if int(year) in _BUDDHIST_YEARS else 0
            with suppress(ValueError):
                readings[order] = datetime(century + era + int(year), int(month), int(day or 1))
    return readings


def _fields(text: str) -> dict[str, tuple[str, str, str]]:
    """The digits of the year, month and day, by order. A month has an empty day."""

    def either_order(year: str, month: str, day: str) -> dict[str, tuple[str, str, str]]:
        return dict.fromkeys(("dmy", "mdy"), (year, month, day))

    compact = re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)", text)
    if marked := compact or _YEAR_MONTH_DAY.fullmatch(text):
        return either_order(*marked.groups(""))
    text = _FILLER.sub(" ", re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text)))
    if not re.fullmatch(r"[0-9a-z\s,./'-]+", text):
        return {}
    text = re.sub(r"^(\d{4})m(?=\d\d$)", r"\1-", text)
    numbers, words = re.findall(r"[0-9]+", text), re.findall(r"[a-z]+", text)
    month = month_number(words[0]) if len(words) == 1 else None
    match numbers:
        case [a, b] if month:
            return either_order(a, month, b) if len(a) == 4 else either_order(b, month, a)
        case [year] if month and (len(year) == 4 or SHORT_MONTH.fullmatch(text)):
            return either_order(year, month, "")
        case [a, b] if not words and _NUMBERED_MONTH.fullmatch(text):
            return either_order(a, b, "") if len(a) == 4 else either_order(b, a, "")
        case [a, b, c] if not words and len(a) == 4:
            return either_order(a, b, c)
        case [a, b, c] if not words:
            short_year = {"ymd": (a, b, c)} if len(c) <= 2 else {}
            return {"dmy": (c, b, a), "mdy": (c, a, b), **short_year}
    return {}


def month_number(word: str) -> str | None:
    found = [
        str(number)
        for number, names in enumerate(_MONTHS, 1)
        if any(name.startswith(word) for name in names.split())
    ]
    return found[0] if len(word) >= 3 and len(found) == 1 else None


def could_be_date(cell: object) -> bool:
    return is_date(cell) or (isinstance(cell, str | float) and bool(serial_date(cell)))
