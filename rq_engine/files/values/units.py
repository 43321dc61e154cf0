"""Units that a header or a cell states, and what turns them into ours."""

import re
import unicodedata

from rq_engine.common.errors import RqError
from rq_engine.domain.dimensions import DAYS_A_YEAR
from rq_engine.domain.inputs import field_named
from rq_engine.files.options import quoted

_TIME_UNITS = (
    # Five working days pass in a calendar week.
    (
        "working day",
        7 / 5,
        r"(?:work(?:ing)?|business) ?days?|(?:arbeits|werk)tagen?|werkdagen|jours? ouvres?"
        r"|dias? (?:habiles|laborables|uteis)",
    ),
    ("day", 1, r"(?:calendar |kalender)?(?:days?|tag(?:en?)?)|daily|jours?|dias?|giorn[oi]|dagen"),
    ("week", 7, r"weeks?|weekly|wks?|wochen?|semaines?|semanas?|settiman[ae]|weken"),
    (
        "month",
        DAYS_A_YEAR / 12,
        r"months?|monthly|mths?|mos?|monat(?:en?|lich)?|mois|mes(?:es|e|i)?|maand(?:en)?|mensual",
    ),
    ("quarter", DAYS_A_YEAR / 4, r"quarters?|quarterly|qtrs?"),
    (
        "year",
        DAYS_A_YEAR,
        r"years?|yearly|yrs?|annual|annum|p a|jahr(?:en?|lich)?|ans?|annuel(?:le)?|anos?|anual"
        r"|ann[oi]|jaar",
    ),
    ("hour", 1 / 24, r"hours?|hrs?|stunden?|heures?|horas?"),
)
_ANY_TIME_UNIT = re.compile(
    r"\b(?:(?:in|en|em) )?(?:" + "|".join(f"({words})" for _, _, words in _TIME_UNITS) + r")\b"
)
_LETTERS = {"d": "day", "w": "week"}
_THOUSANDS = re.compile(r"\bin (?:thousands|tausend)\b|[(\[] ?(?:thousands|'?000s?|x ?1000) ?[)\]]")
_PER_MANY = re.compile(r"(?:\b(?:per|pro|je|par|por) |/ ?)(1[,.]?000|100|10)\b(?! ?(?:g|ml)\b)")


def words_of(text: str) -> str:
    """Lower-case words without accents, with one space between them: OrderStatus is two."""
    text = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)).casefold()
    text = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", text))
    return re.sub(r"[\W_]+", " ", text).strip()


def time_unit(text: str) -> tuple[str, float] | None:
    """The name and the days of the unit, if `text` is nothing else."""
    words = words_of(text)
    match = _ANY_TIME_UNIT.fullmatch(_LETTERS.get(words, words))
    return _unit(match) if match else None


def without_time_unit(header: str) -> str | None:
    """The rest of a header that states a unit of time."""
    rest, found = _ANY_TIME_UNIT.subn("", words_of(header))
    return rest if found else None


def split_duration(text: str) -> tuple[str, float | None]:
    """ "2 weeks" as "2" and the days of its unit."""
    match = re.fullmatch(r"(.*[\d.,])\s*([^\W\d]\D*)", text)
    unit = time_unit(match[2]) if match else None
    return (match[1], unit[1]) if match and unit else (text, None)


def conversion(column: str, header: str) -> tuple[float, str] | None:
    """The factor from the header's unit to that of `column`, and how to say it."""
    days = field_named(column).dimension.days  # 1 for a duration, -1 for a rate.
    if (days < 0 or column == "factor") and re.search(r"%|percent", header, re.I):
        way_out = (
            "Write it as a multiple: 1.5 is half as much again."
            if column == "factor"
            else "Give an amount; a share of unit_cost is the setting holding_rate_per_year."
        )
        raise RqError(f"{quoted(header)} is a percentage, which {column} is not. {way_out}")
    if days:
        return _from_time_unit(column, header)
    if column == "unit_cost" and (many := _PER_MANY.search(header.lower())):
        count = int(re.sub(r"\D", "", many[1]))
        return 1 / count, f"it is the price of {count:,} units"
    return (1_000, "it counts thousands") if _THOUSANDS.search(header.lower()) else None


def _from_time_unit(column: str, header: str) -> tuple[float, str] | None:
    # In "Daily demand (last 12 months)" the months are no unit.
    words = re.sub(r"\b(?:\d+|last|past|this|next) (?:\d+ )?\w+", "", words_of(header))
    words = re.sub(r"\b[dw]$", lambda letter: _LETTERS[letter[0]], words)
    units = dict(map(_unit, _ANY_TIME_UNIT.finditer(words)))
    if len(units) > 1:
        raise RqError(
            f"{quoted(header)} speaks of {' and '.join(f'{name}s' for name in units)}. "
            f"Leave only the unit of {column} in that header."
        )
    name, days = next(iter(units.items()), ("day", 1))
    if name == "day":
        return None
    return (
        days if field_named(column).dimension.days > 0 else 1 / days
    ), f"one {name} is {days:.4g} days"


def _unit(match: re.Match[str]) -> tuple[str, float]:
    name, days, _ = _TIME_UNITS[(match.lastindex or 1) - 1]
    return name, days
