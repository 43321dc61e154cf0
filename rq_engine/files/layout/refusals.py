"""Refuses a header that lacks a column or leaves a choice open, with a way out that fits it."""

import re

from rq_engine.common.errors import RqError, did_you_mean, some
from rq_engine.files.layout.constants import is_quoted
from rq_engine.files.layout.headers import Header, HeaderFinder, places_of
from rq_engine.files.options import column_option, quoted
from rq_engine.files.values.aliases import ranks, simplified
from rq_engine.files.values.dates import could_be_date
from rq_engine.files.values.numbers import is_number
from rq_engine.files.values.units import without_time_unit, words_of

# These may number an order, not an item: if another header mentions items, the user must choose.
_VAGUE_SKUS = ("code", "reference", "referencia")
_OF_AN_ITEM = re.compile(r"sku|item|product|article|material|^part(?!ner|y)")
_NO_QUANTITY = re.compile(
    r"\b(?:id|no|nr|ref|transaction|ticket|receipt|invoice|order|customer|till|table|serial|price"
    r"|cost|time|hour|year|month|week|day)\b"
)
NAMES_A_FIELD = re.compile(
    r"\D*(?:qty|quantit|units|revenue|price|amount|value|number|\b(?:ref|id|no|nr)\b|code\b)\D*",
    re.I,
)


def check_header(header: Header, finder: HeaderFinder) -> None:
    _check_names(header, finder)
    if header.layout is None:
        raise missing(header, finder.name, finder.lacking(header))
    if header.headed == "sku" and "sku" not in finder.chosen and _speaking_of_items(header):
        error = missing(header, finder.name, ["sku"])
        raise RqError(f"{error} If the items are the headings above the rows, say --column sku=")
    named = {column: simplified(header.text(n)) for column, n in header.positions.items()}
    if (
        named.get("sku") == "no"
        and "sku" not in finder.chosen
        and "documentno" not in named.values()
    ):
        # Only in Business Central is "No." the item. Elsewhere it counts rows or orders.
        raise missing(header, finder.name, ["sku"])
    for column, places in header.candidates.items():
        if column == "sku" and column not in finder.chosen:
            is_vague = simplified(header.text(places[0])) in _VAGUE_SKUS
            places = _speaking_of_items(header) * is_vague + places
        if len(places) > 1:
            rivals = [header.text(n) for n in places]
            way_out = f"Choose with {column_option(column, rivals[0])}"
            raise RqError(
                f"Line {header.line}: {' and '.join(map(quoted, rivals))} could each be "
                f"{column}. {way_out if rivals[0] != rivals[1] else 'Rename one of them'}."
            )
    expected = [field.name for field in finder.shape.fields if field.is_expected]
    for column in expected if header.layout == "long" else []:
        if column not in {*header.present, *finder.chosen} and _may_hide(column, header, finder):
            error = missing(header, finder.name, [column])
            raise RqError(f"{error} If the file has none, say so with --column {column}=")


def missing(header: Header, name: str, columns: list[str]) -> RqError:
    seen = some([quoted(cell) for cell in header.cells if cell != ""], 15) or "nothing"
    return RqError(
        f"No column was found for {', '.join(columns)}. The likeliest header, line "
        f"{header.line}, has {seen}. Name the right one with --column {columns[0]}=HEADER."
        + _hint(header, name, columns)
    )


def holds_numbers(header: Header, position: int) -> bool:
    sample = header.sample(position)
    return 2 * sum(map(is_number, sample)) >= len(sample)


def _check_names(header: Header, finder: HeaderFinder) -> None:
    """Every header that the user has typed must be there."""
    texts = [header.text(n) for n in range(len(header.cells))]
    names = [text for text in texts if text]
    for wanted in finder.options.ignore:
        if not places_of(wanted, texts):
            raise RqError(f"--ignore: no header {wanted!r}. {did_you_mean(wanted, names)}")
    for column, wanted in finder.chosen.items():
        # One mistyped header must not make all rows one item.
        is_unsure = column == "sku" and header.others and not is_quoted(wanted)
        is_constant = column in header.constants and not is_unsure
        is_measure = header.has_two_rows and finder.shape.file_kinds[column] != "text"
        if wanted and not (column in header.candidates or is_constant or is_measure):
            hint = did_you_mean(wanted, names)
            if finder.shape.file_kinds[column] == "text" and hint.startswith("Valid"):
                hint += f" For a constant, write {column_option(column, repr(wanted))}."
            raise RqError(f"--column {column}: no header {wanted!r}. {hint}")


def _may_hide(column: str, header: Header, finder: HeaderFinder) -> bool:
    """Whether an unknown header could be that column's."""
    if column != "ends_on":
        return bool(header.others)
    if "in_stock" in header.present:
        return False
    if finder.name == "exclusions" and not finder.options.where:
        return bool(header.others)
    return any(
        any(map(could_be_date, header.sample(n)))
        or re.search("durati|dauer|length", words_of(header.text(n)))
        or (without_time_unit(header.text(n)) is not None and header.text(n).lower().endswith("s"))
        for n in header.others
    )


def _speaking_of_items(header: Header) -> list[int]:
    simple = {n: simplified(header.text(n)) for n in header.others}
    unknown = (n for n, text in simple.items() if text not in ranks("description"))
    return [n for n in unknown if _OF_AN_ITEM.search(simple[n])]


def _hint(header: Header, name: str, columns: list[str]) -> str:
    """Further advice for a missing column, if the first rows suggest another layout."""
    if len(header.others) + len(header.candidates) == 1:
        return " If that is several headers, name what parts them with --separator."
    if name != "demand":
        return ""
    numeric = [header.text(n) for n in header.others if holds_numbers(header, n)]
    if columns == ["sku", "quantity"]:
        items = [text for text in numeric if not NAMES_A_FIELD.fullmatch(text)]
        if 2 * len(items) > len(header.others):
            return " If each column is an item, say so with --column sku= --column quantity="
    elif columns == ["demand_date", "quantity"]:
        return " A column for each date needs whole dates as headers, with their year."
    elif columns == ["quantity"] and all(_NO_QUANTITY.search(words_of(t)) for t in numeric):
        return " If each row is one unit, say so with --column quantity=1"
    return ""
