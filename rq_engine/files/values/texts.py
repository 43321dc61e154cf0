"""Codes, names and keywords."""

import re
import unicodedata
from datetime import date
from typing import Any

from rq_engine.domain.inputs import Kind, field_named
from rq_engine.files.containers.grid import PADDING, Cell, as_text
from rq_engine.files.values.aliases import simplified

MAX_KEY_LENGTH = 255
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NV|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!)")
_NOTHING = {"-", "--", "–", "—", "na", "n/a", "n.a.", "null", "none", "\\n", "nat"}
_NO_DATE = re.compile(r"[0\s./:-]+|0?[01][./]0?[01][./]1900")
_STILL_OPEN = {"open", "pending", "outstanding", "not received", "in transit", "tbd", "offen"}
_NOT_YET_KNOWN = {"tbd", "tbc", "tba", "unknown", "unconfirmed", "?"}
_FLAGS = {
    **dict.fromkeys(["true", "t", "yes", "y", "1", "x", "ja", "j", "wahr", "vrai"], True),
    **dict.fromkeys(["oui", "si", "sim", "verdadero", "vero", "waar", "active"], True),
    **dict.fromkeys(["false", "f", "no", "n", "0", "nein", "falsch", "faux"], False),
    **dict.fromkeys(["non", "nao", "nee", "falso", "onwaar", "inactive"], False),
}
WORDS: dict[str, dict[str, Any]] = {
    "is_active": _FLAGS,
    "in_stock": _FLAGS | {"instock": True, "outofstock": False, "oos": False, "soldout": False},
    "stocking": {
        **{word: word for word in ("auto", "always", "never")},
        **dict.fromkeys(["madetoorder", "maketoorder", "mto", "nonstock", "notstocked"], "never"),
    },
    "review": {"periodic": "periodic", "continuous": "continuous"},
    "stockout": {
        **dict.fromkeys(["backlog", "backorder", "backorders"], "backlog"),
        **dict.fromkeys(["lostsales", "lostsale", "lost"], "lost_sales"),
    },
}


def means_nothing(cell: Cell, column: str, kind: Kind) -> bool:
    """Whether a filled cell only says that there is no value. NA may be a code, or a region."""
    text = as_text(cell)
    if kind == "text" and column not in WORDS:
        unnamed = column != "location" and text.lower() in ("-", "n/a")
        return column != "sku" and (unnamed or text in ("NULL", "\\N"))
    if kind == "date" and _NO_DATE.fullmatch(text):
        return True
    if column.endswith("due_on") and text.lower() in _NOT_YET_KNOWN:
        return True
    return text.lower() in _NOTHING or (column == "received_on" and text.lower() in _STILL_OPEN)


def read_text(cell: Cell, column: str) -> str | None:
    """The text that was meant, or a ValueError for a key that a spreadsheet has spoiled."""
    is_key = field_named(column).is_code
    if isinstance(cell, float):
        if is_key and abs(cell) >= 1e15:
            raise ValueError("is a number too long to keep its digits; store the column as text")
        return f"{cell:.15g}"
    if isinstance(cell, date):
        if is_key:
            raise ValueError("was turned into a date by a spreadsheet; store the column as text")
        return cell.isoformat()
    if is_key and _SPREADSHEET_ERROR.fullmatch(cell):
        raise ValueError("is a spreadsheet error")
    if is_key and re.fullmatch(r"\d(?:[.,]\d+)?E\+\d\d", cell):
        raise ValueError("was shortened by a spreadsheet; store the column as text")
    if is_key and len(cell) > MAX_KEY_LENGTH:
        raise ValueError(f"is longer than {MAX_KEY_LENGTH} characters")
    # Some exports write ="007" or '007 to keep a spreadsheet from dropping the zeros.
    guarded = re.fullmatch(r"=\"([^\"]*)\"|'(\d+)", cell)
    text = "".join(guarded.groups("")) if guarded else cell
    return (
        unicodedata.normalize("NFC", text.replace("\0", "").replace("\xa0", " ")).strip(PADDING)
        or None
    )


def read_word(cell: Cell, column: str) -> Any:
    """The value of a column in `WORDS`, whatever its case and punctuation."""
    words = WORDS[column]
    word = f"{cell:g}" if isinstance(cell, float) else re.sub(r"\.0+$", "", str(cell))
    if column == "in_stock" and re.fullmatch(r"-?\d+(?:[.,]\d+)?", word):
        return float(word.replace(",", ".")) > 0
    if word.startswith(("-", "0.")) or simplified(word) not in words:
        valid = dict.fromkeys(str(value).lower() for value in words.values())
        raise ValueError(f"is neither {' nor '.join(valid)}")
    return words[simplified(word)]


def as_flag(cell: Cell) -> bool | None:
    """Yes or no, if the cell says either."""
    try:
        return read_word(cell, "is_active")
    except ValueError:
        return None
