"""Whether an empty item stands for the one above it, or for something that has no code."""

import re

import numpy as np
import pandas as pd

from rq_engine.files.containers.grid import as_text
from rq_engine.files.layout.body import TableBody, nearest_above
from rq_engine.files.options import option, quoted
from rq_engine.files.values.aliases import ranks, simplified

_NAMES_AN_ITEM = re.compile(
    r"(?:line)?(?:item|product|produkt|article|artikel|material)?"
    r"(?:name|title|nom|nome|nombre|naam|nazwa|libelle|text)"
)
_WORDS = re.compile(r"\D*[^\W\d]{3}\D*")


def other_items(table: TableBody) -> np.ndarray:
    """Marks the rows without an item whose name shows that they are not the one above."""
    marks = np.zeros(len(table), bool)
    for position in _name_columns(table) if "sku" in table.header.positions else []:
        if (found := _named_otherwise(table, position)).any():
            header = table.header.text(position)
            table.log.warn(
                f"Rows whose {quoted(header)} differs from that of the item above were not filled "
                f"down. If that column does not name the item, add {option('ignore', header)}."
            )
            marks |= found
    return marks


def looks_grouped(table: TableBody) -> bool:
    """Whether filling down would be right, as far as the file shows."""
    has_item = table.has("sku")
    if "sku" not in table.header.positions or not has_item[0] or (~has_item).sum() < 2:
        return False
    codes = pd.factorize(table.column("sku"))[0]
    if (has_item[1:] & (codes[1:] == codes[:-1])).any():
        # An item on two consecutive rows shows that the report does not blank out repeats.
        return False
    first = table.cells.iloc[0]
    texts = [n for n in table.header.others if _WORDS.fullmatch(as_text(first[n]))]
    return not any(_named_otherwise(table, n).any() for n in {*texts, *_name_columns(table)})


def _name_columns(table: TableBody) -> list[int]:
    header = table.header
    simple = {n: simplified(header.text(n)) for n in header.others}
    known = ranks("description") | ranks("sku")
    names = [n for n, text in simple.items() if text in known or _NAMES_AN_ITEM.fullmatch(text)]
    return names + [n for column, n in header.positions.items() if column == "description"]


def _named_otherwise(table: TableBody, position: int) -> np.ndarray:
    has_item, has_name = table.has("sku"), table.filled[:, position]
    items, names = pd.factorize(table.column("sku"))[0], pd.factorize(table.cells[position])[0]
    above = nearest_above(has_item)
    marks = ~has_item & has_name & has_name[above] & (names != names[above])
    if simplified(table.header.text(position)) != "name":
        return marks
    # "Name" may be the customer's or the order's, which several items share.
    pairs = pd.DataFrame({"item": items, "name": names})[has_item & has_name].drop_duplicates()
    is_shared = pairs["name"].duplicated().any() or np.isin(names[marks], pairs["name"]).any()
    return marks & (not is_shared)
