"""Completes items' costs and rules from the defaults in the settings."""

from collections.abc import Sequence
from dataclasses import asdict

import numpy as np
import pandas as pd

from rq_engine.inputs import INPUTS, Key
from rq_engine.settings import Defaults
from rq_engine.warehouse.reading.cells import typed_frame

_DAYS_A_YEAR = 365
# The quoted lead time's default has its own place in the order of sources.
_NOT_FILLED = {"lead_time_days"}
_NOT_REPORTED = {"review", "stockout", "stocking"}


def item_terms(keys: Sequence[Key], rows: pd.DataFrame, defaults: Defaults) -> pd.DataFrame:
    """One row for each of `keys`, from its `rows` in items or from the defaults alone.

    Adds `rows_for_item` (how many different ones items has) and `defaulted` (the columns filled).
    """
    distinct = rows.drop_duplicates()
    counts = distinct.groupby(["sku", "location"])["sku"].transform("size")
    first = distinct.assign(rows_for_item=counts).drop_duplicates(["sku", "location"])
    wanted = pd.DataFrame(list(keys), columns=["sku", "location"], dtype=object)
    given = wanted.merge(first, how="left", on=["sku", "location"])
    given["rows_for_item"] = given["rows_for_item"].fillna(0).astype(int)
    given["is_active"] = given["is_active"].fillna(True).astype(bool) | (given["rows_for_item"] > 1)

    terms = _filled(given, defaults)
    for column in _NOT_REPORTED:
        terms[column] = [str(word).strip().lower().replace(" ", "_") for word in terms[column]]
    names = [name for name in INPUTS["items"].columns if name not in _NOT_REPORTED]
    was_filled = (given[names].isna() & terms[names].notna()).to_numpy()
    terms["defaulted"] = [
        ", ".join(np.compress(row, names)) if row.any() else "" for row in was_filled
    ]
    for column in [name for name, kind in INPUTS["items"].columns.items() if kind == "text"]:
        terms[column] = terms[column].astype(object).where(terms[column].notna(), None)
    return terms


def defaults_give_costs(defaults: Defaults) -> bool:
    """Whether a SKU that items lacks can be solved."""
    blank = item_terms([("any", "")], typed_frame("items", []), defaults).iloc[0]
    service = blank[["shortage_cost", "target_fill_rate", "target_cycle_service_level"]]
    return bool(
        blank[["ordering_cost", "holding_cost_per_day"]].notna().all() & service.notna().any()
    )


def _filled(given: pd.DataFrame, defaults: Defaults) -> pd.DataFrame:
    """A rate on the item's own price comes before a flat default."""
    terms = given.copy()

    def fill(column: str, value: pd.Series | float | str | None) -> None:
        if value is not None:
            terms[column] = terms[column].where(terms[column].notna(), value)

    fill("unit_cost", defaults.unit_cost)
    if defaults.holding_rate_per_year is not None:
        daily_rate = defaults.holding_rate_per_year / _DAYS_A_YEAR
        fill("holding_cost_per_day", terms["unit_cost"] * daily_rate)
    fill("holding_cost_per_day", defaults.holding_cost_per_day)
    if defaults.shortage_cost_share is not None:
        fill("shortage_cost", terms["unit_cost"] * defaults.shortage_cost_share)
    if defaults.overflow_cost_ratio is not None:
        fill("overflow_cost_per_day", terms["holding_cost_per_day"] * defaults.overflow_cost_ratio)
    for column, value in asdict(defaults).items():
        if column in terms and column not in _NOT_FILLED:
            fill(column, value)
    terms.loc[terms["storage_pool"].notna() & terms["unit_volume"].isna(), "unit_volume"] = 1.0
    return terms
