"""Matches a file's headers to the aliases that our columns declare."""

import re
import unicodedata
from functools import lru_cache

from rq_engine.domain.inputs import INPUTS, field_named
from rq_engine.files.values.units import without_time_unit

# What other systems call "Min stock" and "Max stock" is the policy in use, not a limit on ours.
_ONLY_OUR_SPELLING = ("min_stock", "max_stock")
_PLAIN = re.compile(r"^sum of |[(\[]\s*(pcs|pieces|units?|ea|each|stk|kg|l|m|utc)\.?\s*[)\]]")
OF_A_LINE = re.compile(r"^order[ _]lines?\s*/|\((?:items|\w+ order item)\)$", re.I)
"""How Odoo and ERPNext mark the columns of an order's lines."""
_CURRENCY = re.compile(r"[$€£¥฿₹]|\b(usd|eur|gbp|chf|thb)\b")


@lru_cache(maxsize=50_000)
def simplified(header: str) -> str:
    """A header without case, accents, punctuation or a unit that changes nothing.

    Every currency becomes the word money, which only a cost may end in: "Sales ($)" is no quantity.
    """
    text = _PLAIN.sub("", unicodedata.normalize("NFKD", header).casefold())
    return "".join(filter(str.isalnum, _CURRENCY.sub("money", text).replace("#", "no")))


@lru_cache
def ranks(column: str, name: str = "") -> dict[str, int]:
    """The simplified headers that can mean `column` in the input `name`; the lowest is surest."""
    first = field_named(column)
    aliases = (INPUTS[name].file_columns[column].aliases if name else "") or first.aliases
    groups = reversed(list(enumerate(aliases.split("|"), 1)))
    known = {simplified(text): rank for rank, group in groups for text in group.split()}
    known = {simplified(column): 0} | known
    return known | {f"{text}money": rank for text, rank in known.items() if first.dimension.money}


def rank_of(header: str, column: str, name: str) -> float | None:
    """The rank of `header` among the aliases of `column`; None if it is not one."""
    if INPUTS[name].is_order_book and column != "order_id" and OF_A_LINE.search(header):
        # A line's own date or warehouse comes before its order's.
        of_line = rank_of(OF_A_LINE.sub("", header).strip(), column, name)
        return None if of_line is None else of_line - 0.5
    known, durations = ranks(column, name), field_named(column).duration_aliases.split()
    if column in _ONLY_OUR_SPELLING and header.lower() != column:
        return None
    rank = known.get(simplified(header))
    if rank is None and durations and (bare := without_time_unit(header)) is not None:
        return max(known.values()) + 1 if simplified(bare) in durations else None
    return rank
