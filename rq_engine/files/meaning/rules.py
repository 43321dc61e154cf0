"""What a readable row must still satisfy. Each rule yields its reasons, indexed by row.

Costs and order rules are not judged here: the refresh does that for every source alike.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import INPUTS
from rq_engine.domain.inputs.fields import SHARE
from rq_engine.files.options import ReadOptions, column_option
from rq_engine.files.records import Records
from rq_engine.files.values.aliases import simplified

FIRST_YEAR, LAST_YEAR = 1970, 2199


def impossible_rows(name: str, rows: pd.DataFrame) -> Iterator[pd.Series]:
    shape = INPUTS[name]
    for field in (each for each in shape.fields if each.name in rows):
        column, values = field.name, rows[field.name]
        if field.kind == "date":
            odd = values[(values.dt.year < FIRST_YEAR) | (values.dt.year > LAST_YEAR)]
            days = odd.astype(str).astype(object)
            yield f"{column} " + days + f" is not between {FIRST_YEAR} and {LAST_YEAR}"
        elif field.bounds == SHARE:
            yield values[(values > 1) & (values <= 100)].map(
                lambda v, c=column: f"{c} {v:g} is above 1; write {v / 100:g} or {v:g}%"
            )
    for rule in shape.row_rules:
        dates = {c: "datetime64[s]" for c in rule.columns if shape.columns[c] == "date"}
        yield pd.Series(rule.faults(rows.reindex(columns=rule.columns).astype(dates)), dtype=object)


def overlong_rows(records: Records) -> pd.Series:
    return pd.Series(
        "it has more cells than the header; a value that holds the separator needs quotes",
        np.flatnonzero(records.overlong),
    )


def empty_cells(rows: pd.DataFrame, records: Records) -> Iterator[pd.Series]:
    if records.layout != "long" and "quantity" in rows:
        # In a wide table a dash, like an empty cell, is a day without demand.
        rows["quantity"] = rows["quantity"].fillna(0)
    for column in rows.columns.intersection(
        [*INPUTS[records.name].required_in_files, "ends_on", "in_stock"]
    ):
        yield pd.Series(f"{records.headers[column]} is empty", rows.index[rows[column].isna()])


def refuse_revenue(rows: pd.DataFrame, records: Records, options: ReadOptions) -> None:
    header = records.headers.get("quantity", "")
    is_vague = simplified(header) == "sales" and "quantity" not in options.columns
    if is_vague and (rows["quantity"] % 1 > 0).any():
        raise RqError(
            f"{header!r} has fractions, so it may hold money, not units. Name the column of units "
            f"with --column quantity=HEADER; if it is this, {column_option('quantity', header)}."
        )
