"""What a readable row must still satisfy. Each rule yields its reasons, indexed by row.

Costs and order rules are not judged here: the refresh does that for every source alike.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY
from rq_engine.files.layout.aliases import simplified
from rq_engine.files.layout.records import Records
from rq_engine.files.layout.shapes import EITHER, required_of
from rq_engine.files.options import ReadOptions, column_option

FIRST_YEAR, LAST_YEAR = 1970, 2199
_AMOUNTS = {
    "demand": ["quantity"],
    "forecasts": ["quantity"],
    "stock": ["on_hand", "on_order", "backordered"],
}


def impossible_rows(name: str, rows: pd.DataFrame) -> Iterator[pd.Series]:
    for column, values in rows.items():
        if values.dtype.kind == "M":
            odd = values[(values.dt.year < FIRST_YEAR) | (values.dt.year > LAST_YEAR)]
            yield f"{column} " + _days(odd) + f" is not between {FIRST_YEAR} and {LAST_YEAR}"
        elif str(column).startswith("target_"):
            yield values[(values > 1) & (values <= 100)].map(
                lambda v, c=column: f"{c} {v:g} is above 1; write {v / 100:g} or {v:g}%"
            )
    for column in rows.columns.intersection(_AMOUNTS.get(name, [])):
        yield rows[column][rows[column].abs() > MAX_QUANTITY].map(
            lambda v, c=column: f"{c} {v:g} is beyond the limit of {MAX_QUANTITY:g}"
        )
    if name == "lead_times":
        yield _backwards(rows, "ordered_on", "received_on")
        days = (rows["received_on"] - rows["ordered_on"]).dt.days
        yield days[days > MAX_LEAD_TIME_DAYS].map(
            lambda v: f"a lead time of {v:,.0f} days is beyond the limit of {MAX_LEAD_TIME_DAYS:,}"
        )
    elif name == "exclusions":
        yield _backwards(rows, "starts_on", "ends_on")
    elif name == "overrides":
        yield _neither(rows, "reorder_point", "order_quantity")
    elif name == "forecasts":
        yield _backwards(rows, "starts_on", "ends_on")
        yield from (_neither(rows, *pair) for pair in EITHER[name])
        both = rows.reindex(columns=["quantity", "factor"]).notna().all(axis=1)
        yield pd.Series("it has both a quantity and a factor; give one", rows.index[both])
        yield from _negative(rows, "quantity", "factor")
    elif name in ("prices", "suppliers"):
        yield from _negative(rows, "min_quantity", "unit_cost", "min_order_value")


def slipped(records: Records) -> pd.Series:
    return pd.Series(
        "it has more cells than the header; a value that holds the separator needs quotes",
        np.flatnonzero(records.overlong),
    )


def empty_cells(rows: pd.DataFrame, records: Records) -> Iterator[pd.Series]:
    if records.layout != "long" and "quantity" in rows:
        # In a wide table a dash, like an empty cell, is a day without demand.
        rows["quantity"] = rows["quantity"].fillna(0)
    for column in rows.columns.intersection([*required_of(records.name), "ends_on", "in_stock"]):
        yield pd.Series(f"{records.headers[column]} is empty", rows.index[rows[column].isna()])


def refuse_revenue(rows: pd.DataFrame, records: Records, options: ReadOptions) -> None:
    header = records.headers.get("quantity", "")
    is_vague = simplified(header) == "sales" and "quantity" not in options.columns
    if is_vague and (rows["quantity"] % 1 > 0).any():
        raise RqError(
            f"{header!r} has fractions, so it may hold money, not units. Name the column of units "
            f"with --column quantity=HEADER; if it is this, {column_option('quantity', header)}."
        )


def _neither(rows: pd.DataFrame, first: str, second: str) -> pd.Series:
    lacking = rows.reindex(columns=[first, second]).isna().all(axis=1)
    return pd.Series(f"it has neither {first} nor {second}", rows.index[lacking])


def _negative(rows: pd.DataFrame, *columns: str) -> Iterator[pd.Series]:
    for column in rows.columns.intersection(list(columns)):
        yield rows[column][rows[column] < 0].map(lambda v, c=column: f"{c} {v:g} is negative")


def _days(values: pd.Series) -> pd.Series:
    return values.astype(str).astype(object)


def _backwards(rows: pd.DataFrame, first: str, last: str) -> pd.Series:
    wrong = rows[rows[last] < rows[first]]
    return f"{last} " + _days(wrong[last]) + f" is before {first} " + _days(wrong[first])
