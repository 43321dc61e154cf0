"""Completes items' costs and rules from the defaults in the settings."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, fields

import numpy as np
import pandas as pd

from rq_engine.domain.dimensions import DAYS_A_YEAR, UNITS
from rq_engine.domain.inputs import INPUTS, ItemParameters, Key
from rq_engine.model.records import MAX_REVIEW_PERIODS
from rq_engine.settings import Defaults

_COLUMNS = INPUTS["items"].fields
_NOT_FILLED = {"lead_time_days"}
"""The default lead time comes after an item's and its supplier's receipts, so it is used later."""
_CHOICES = [each.name for each in _COLUMNS if each.choices]
_ZERO_IS_NOT_SET = [each.name for each in _COLUMNS if each.zero_is_empty]
_ROUNDED = [each.name for each in _COLUMNS if each.dimension == UNITS] + ["review_period_days"]
_TOLERANCE = 1e-5
"""The share by which single precision, or a factor of six digits, can move a quantity."""


def with_defaults(
    keys: Sequence[Key],
    rows: pd.DataFrame,
    defaults: Defaults,
    review_days: Mapping[str, int] | None = None,
) -> pd.DataFrame:
    """One row for each of `keys`, from its `rows` in items or from the defaults alone.

    Adds `rows_for_item` (how many different ones items has), `defaulted` (the columns filled) and
    `zeroed` (those whose 0 was taken as not set). `review_days` are the suppliers', which come
    before the defaults; `calendar_note` says what they did to an item.
    """
    distinct = rows.drop_duplicates()
    counts = distinct.groupby(["sku", "location"])["sku"].transform("size")
    first = distinct.assign(rows_for_item=counts).drop_duplicates(["sku", "location"])
    wanted = pd.DataFrame(list(keys), columns=["sku", "location"], dtype=object)
    stated = wanted.merge(first, how="left", on=["sku", "location"])
    stated["rows_for_item"] = counts = stated["rows_for_item"].fillna(0).astype(int)
    stated["is_active"] = stated["is_active"].fillna(True).astype(bool) | (counts > 1)
    stated[_ROUNDED] = _rounded(stated[_ROUNDED].to_numpy(float))
    is_zero = stated[_ZERO_IS_NOT_SET] == 0
    stated[_ZERO_IS_NOT_SET] = stated[_ZERO_IS_NOT_SET].mask(is_zero)
    has_no_policy = is_zero["current_order_quantity"] & (stated["current_reorder_point"] == 0)
    stated["current_reorder_point"] = stated["current_reorder_point"].mask(has_no_policy)

    own_days = stated["review_period_days"]
    waits = stated["supplier"].map(review_days or {}).astype(float).clip(upper=MAX_REVIEW_PERIODS)
    stated["review_period_days"] = own_days.fillna(waits)

    filled = _filled(stated, defaults)
    for column in _CHOICES:
        filled[column] = [str(word).strip().lower().replace(" ", "_") for word in filled[column]]
    must_wait = (waits > 1) & (filled["review"] == "continuous")
    filled["review"] = filled["review"].mask(must_wait, "periodic")
    filled["calendar_note"] = list(
        map(_calendar_note, stated["supplier"], waits, own_days, must_wait)
    )
    names = [each.name for each in _COLUMNS if not each.choices]
    filled["defaulted"] = _names_where(stated[names].isna() & filled[names].notna())
    filled["zeroed"] = _names_where(is_zero)
    return filled


def parameters_of(rows: pd.DataFrame) -> list[ItemParameters]:
    """From the result of `with_defaults`."""
    values = rows.reindex(columns=[each.name for each in fields(ItemParameters)]).astype(object)
    return [ItemParameters(*row) for row in values.where(values.notna(), None).to_numpy().tolist()]


def has_costs(item: ItemParameters) -> bool:
    """Whether an item has the costs, and the reason to keep stock, that every model needs."""
    aims = (
        item.shortage_cost,
        item.catalogue_shortage_price,
        item.target_fill_rate,
        item.target_cycle_service_level,
    )
    has_aim = any(aim is not None for aim in aims)
    return has_aim and None not in (item.ordering_cost, item.holding_cost_per_day)


def _calendar_note(supplier: str, wait: float, own_days: float, was_continuous: bool) -> str:
    if not wait > 1 or (own_days >= wait and not was_continuous):
        return ""
    said = [f"It waits up to {wait:g} days for an order day of {supplier}."]
    if math.isnan(own_days):
        said.append("That is its review period.")
    elif own_days < wait:
        said.append(f"R is set for its own review_period_days, {own_days:g}.")
        said.append("Leave that empty for R to cover the whole wait.")
    if was_continuous:
        said.append("As it cannot be ordered at any time, its review is periodic, not continuous.")
    return " ".join(said)


def _rounded(quantities: np.ndarray) -> np.ndarray:
    """11.9999999 is 12, and 0.10000000149 is 0.1."""
    cleaned = quantities
    for decimals in (3, 0):
        with np.errstate(over="ignore"):
            near = np.round(quantities, decimals)
        cleaned = np.where(
            np.abs(near - quantities) <= _TOLERANCE * np.abs(quantities), near, cleaned
        )
    return cleaned


def _names_where(holds: pd.DataFrame) -> list[str]:
    """For each row, the columns that are true, in words."""
    patterns, which = np.unique(holds.to_numpy(bool), axis=0, return_inverse=True)
    words = [", ".join(holds.columns[pattern]) for pattern in patterns]
    return [words[at] for at in which.ravel()]


def _filled(stated: pd.DataFrame, defaults: Defaults) -> pd.DataFrame:
    """A rate on the item's own price comes before a flat default."""
    rows = stated.copy()

    def fill(column: str, value: pd.Series | float | str | None) -> None:
        if value is not None:
            rows[column] = rows[column].where(rows[column].notna(), value)

    fill("unit_cost", defaults.unit_cost)
    if defaults.holding_rate_per_year is not None:
        daily_rate = defaults.holding_rate_per_year / DAYS_A_YEAR
        fill("holding_cost_per_day", rows["unit_cost"] * daily_rate)
    fill("holding_cost_per_day", defaults.holding_cost_per_day)
    if defaults.shortage_cost_share is not None:
        fill("shortage_cost", rows["unit_cost"] * defaults.shortage_cost_share)
    if defaults.overflow_cost_ratio is not None:
        fill("overflow_cost_per_day", rows["holding_cost_per_day"] * defaults.overflow_cost_ratio)
    for column, value in asdict(defaults).items():
        if column in rows and column not in _NOT_FILLED:
            fill(column, value)
    rows.loc[rows["storage_pool"].notna() & rows["unit_volume"].isna(), "unit_volume"] = 1.0
    return rows
