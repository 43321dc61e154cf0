"""What a readable row must still satisfy. Each rule yields its reasons, indexed by row.

Costs and order rules are not judged here: the refresh does that for every source alike.
"""

from collections.abc import Iterator

import pandas as pd

from rq_engine.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY

FIRST_YEAR, LAST_YEAR = 1970, 2199
_UNIQUE_BY = {"items": "sku", "overrides": "sku", "pools": "storage_pool"}


def impossible_rows(name: str, rows: pd.DataFrame) -> Iterator[pd.Series]:
    for column, values in rows.items():
        if values.dtype.kind == "M":
            odd = values[(values.dt.year < FIRST_YEAR) | (values.dt.year > LAST_YEAR)]
            yield f"{column} " + _days(odd) + f" is not between {FIRST_YEAR} and {LAST_YEAR}"
        elif str(column).startswith("target_"):
            yield values[(values > 1) & (values <= 100)].map(
                lambda v, c=column: f"{c} {v:g} is above 1; write {v / 100:g} or {v:g}%"
            )
    if name == "demand":
        huge = rows["quantity"][rows["quantity"].abs() > MAX_QUANTITY]
        yield huge.map(lambda v: f"quantity {v:g} is beyond the limit of {MAX_QUANTITY:g}")
    elif name == "lead_times":
        yield _backwards(rows, "ordered_on", "received_on")
        days = (rows["received_on"] - rows["ordered_on"]).dt.days
        yield days[days > MAX_LEAD_TIME_DAYS].map(
            lambda v: f"a lead time of {v:,.0f} days is beyond the limit of {MAX_LEAD_TIME_DAYS:,}"
        )
    elif name == "exclusions":
        yield _backwards(rows, "starts_on", "ends_on")
    elif name == "overrides":
        pins = rows.reindex(columns=["reorder_point", "order_quantity"])
        unpinned = rows.index[pins.isna().all(axis=1)]
        yield pd.Series("it has neither a reorder_point nor an order_quantity", unpinned)


def unique_key(name: str) -> list[str]:
    """The columns that name a row, in the inputs that allow each only once."""
    return [_UNIQUE_BY[name], "location"] if name in _UNIQUE_BY else []


def contradictions(rows: pd.DataFrame, key: list[str]) -> pd.Series:
    """The rows that share their key with a row that says something else."""
    distinct = rows.drop_duplicates()
    disputed = pd.MultiIndex.from_frame(distinct.loc[distinct.duplicated(key), key])
    names = rows.loc[pd.MultiIndex.from_frame(rows[key]).isin(disputed), key[0]]
    return names.map(lambda name: f"{name!r} is listed more than once, with different values")


def _days(values: pd.Series) -> pd.Series:
    return values.astype(str).astype(object)


def _backwards(rows: pd.DataFrame, first: str, last: str) -> pd.Series:
    wrong = rows[rows[last] < rows[first]]
    return f"{last} " + _days(wrong[last]) + f" is before {first} " + _days(wrong[first])
