"""Numbers as people and programs write them."""

import re
import unicodedata
from decimal import Decimal

import numpy as np
import pandas as pd

from rq_engine.domain.dimensions import DAYS
from rq_engine.domain.inputs import field_named
from rq_engine.domain.inputs.fields import SHARE
from rq_engine.files.values.units import split_duration

_CURRENCY = r"[$€£¥฿₹]|us\$|r\$|usd|eur|gbp|chf|thb|jpy|cny|inr|cad|aud|sek|nok|dkk|pln|kr\.?|zł"
_UNITS = {
    "money": re.compile(rf"\s*(?:{_CURRENCY})\s*"),
    "share": re.compile(r"\s*%$"),
    "count": re.compile(r"\s*(?:pcs?\.?|pieces?|units?|ea|each|stk?\.?|stück)$"),
}
_MINUS_SIGNS = str.maketrans("−–‐‑’", "----'")


def _spelling(decimal: str, group: str) -> re.Pattern[str]:
    thousands = rf"[1-9]\d{{0,2}}(?P<g>[{group} '])\d{{3}}(?:(?P=g)\d{{3}})*"
    lakhs = rf"[1-9]\d?(?:[{group}]\d\d)+[{group}]\d{{3}}" if group == "," else "(?!)"
    return re.compile(
        rf"(?=[{decimal}]?\d)(?P<whole>{thousands}|{lakhs}|\d*)"
        rf"(?:[{decimal}](?P<part>\d*))?(?P<power>e[+-]?\d{{1,3}})?"
    )


_SPELLINGS = {"point": _spelling(".", ","), "comma": _spelling(",", ".")}


def unit_of(column: str) -> str:
    field = field_named(column)
    if field.dimension.money:
        return "money"
    if field.dimension == DAYS:
        return "days"
    return "share" if field.bounds == SHARE else "count"


def number_readings(text: str, unit: str = "count") -> dict[str, float]:
    """The value of `text` under each decimal mark that it is valid with."""
    if text.isdecimal():
        return dict.fromkeys(_SPELLINGS, float(text))
    text = unicodedata.normalize("NFKC", text).lower().translate(_MINUS_SIGNS).removeprefix("'")
    scale = -2 if text.endswith("%") else 0
    bare, days = split_duration(text) if unit == "days" else (_UNITS[unit].sub("", text), None)
    factor = days or 1
    # Accountants write $- for nothing, and 12,- for twelve with no cents.
    text = "0" if bare == "-" != text else re.sub(r"(?<=\d[.,])[-—]+$", "00", bare)
    negative = re.fullmatch(r"-\s*(.+)|(.+?)\s*-|\(\s*(.+?)\s*\)", text)
    digits = "".join(negative.groups("")) if negative else text.removeprefix("+")
    sign = -factor if negative else factor
    if digits in ("inf", "infinity", "∞"):
        return dict.fromkeys(_SPELLINGS, sign * float("inf"))
    readings = {}
    for mark, spelling in _SPELLINGS.items():
        if match := spelling.fullmatch(digits):
            whole = re.sub(r"\D", "", match["whole"])
            exact = Decimal(f"0{whole}.{match['part'] or 0}{match['power'] or ''}")
            readings[mark] = sign * float(exact.scaleb(scale))
    return readings


def rough_numbers(cells: pd.Series, mark: str = "point") -> np.ndarray:
    """The cells as numbers, or NaN. Those whose decimal mark is ambiguous are read with `mark`."""

    def number(cell: object) -> float:
        if not isinstance(cell, str):
            return cell if isinstance(cell, float) else np.nan
        readings = number_readings(cell)
        return readings.get(mark, next(iter(readings.values()), np.nan))

    codes, distinct = pd.factorize(cells)
    numbers = np.array([number(cell) for cell in distinct.tolist()], float)
    return np.where(np.isfinite(numbers), numbers, np.nan)[codes]


def is_number(cell: object, unit: str = "count") -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and bool(number_readings(cell, unit)))
