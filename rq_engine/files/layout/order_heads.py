"""Orders whose number, supplier, dates and status are written once, for all of their lines."""

import numpy as np
import pandas as pd

from rq_engine.common.errors import some
from rq_engine.files.layout.body import TableBody, nearest_above
from rq_engine.files.options import quoted
from rq_engine.files.values.aliases import OF_A_LINE

_DUE = ("due_on", "otherwise_due_on")
_NEVER_OF_A_LINE = ("supplier", "ordered_on")
_OF_AN_ORDER = ("order_id", "location", "from_location", *_NEVER_OF_A_LINE, *_DUE)


def continue_orders(table: TableBody) -> None:
    """Copy each order's head down to its lines, and leave out heads that are no line themselves."""
    is_line = table.has("sku") | table.has("quantity") | (table.filled.sum(axis=1) == 1)
    if (further := _further_rows(table)).any():
        is_head = ~further & ~table.has("sku") & np.r_[further[1:], False]
        is_head &= ~table.has("quantity") | np.r_[~table.has("order_id")[1:], False]
        is_line &= ~is_head
        above, taken = nearest_above(~further), []
        once = _written_once(table, further)
        for position in _order_columns(table):
            filled = table.filled[:, position]
            into = further & ~filled & filled[above] & (is_head[above] | (position in once))
            if into.any():
                sources = np.where(into, above, np.arange(len(table)))
                cells = table.cells[position].iloc[sources].set_axis(table.cells.index)
                table.cells = table.cells.copy(deep=False)
                table.cells[position] = cells
                taken.append(quoted(table.header.text(position)))
        if taken:
            table.log.note(f"Further lines of an order took {some(taken)} from its first.")
    table.leave_out(~is_line, "order headings and remarks")


def _further_rows(table: TableBody) -> np.ndarray:
    """Marks the rows that belong to the same order as the row above."""
    positions, numbered = table.header.positions, table.has("order_id")
    if not numbered.any():
        return numbered
    codes = pd.factorize(table.column("order_id"))[0][nearest_above(numbered)]
    further = np.r_[False, codes[1:] == codes[:-1]] & np.maximum.accumulate(numbered)
    # In a plain list, a row without a number is an order of its own. Such a list starts with the
    # item, or names a supplier or a day of ordering on that row.
    is_plain = positions["sku"] < positions["order_id"] and table.has("sku")[numbered].all()
    is_plain |= any(table.has(column)[~numbered].any() for column in _NEVER_OF_A_LINE)
    return further & numbered if is_plain else further


def _order_columns(table: TableBody) -> list[int]:
    header = table.header
    ours = [n for column, n in header.positions.items() if column in _OF_AN_ORDER]
    return [n for n in sorted(ours + header.others) if not OF_A_LINE.search(header.text(n))]


def _written_once(table: TableBody, further: np.ndarray) -> list[int]:
    """The columns that an order's first line fills for the others."""
    positions = table.header.positions
    dates = [positions[column] for column in _DUE if column in positions]
    once = [n for n in _order_columns(table) if not table.filled[further, n].any()]
    if table.filled[further][:, dates].any():
        # Where lines have dates of their own, the promise for one says nothing of the next.
        once = [n for n in once if n != positions.get("due_on")]
    # A mark on first lines alone, such as a deletion, may be chance. Heads fill every first line.
    always = [n for n in once if table.filled[~further, n].all()]
    has_heads = len(always) > 1 or any(n in positions.values() and n not in dates for n in always)
    return once if has_heads or positions["order_id"] in once else []
