"""Completes items' costs and rules from the defaults in the settings."""

from collections.abc import Sequence
from dataclasses import asdict

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import INPUTS, Key
from rq_engine.policy.items import Terms, given
from rq_engine.settings import Defaults
from rq_engine.warehouse.reading.cells import typed_frame

DAYS_A_YEAR = 365
# The quoted lead time's default has its own place in the order of sources.
_NOT_FILLED = {"lead_time_days"}
_NOT_REPORTED = {"review", "stockout", "stocking"}
_TARGETS = ["target_fill_rate", "target_cycle_service_level"]
_SERVICE = ["shortage_cost", "catalogue_shortage_price", *_TARGETS]
_ZERO_IS_NOT_SET = [
    *("pack_size", "max_order_quantity", "review_period_days", *_TARGETS, "unit_volume"),
    *("overflow_cost_per_day", "shelf_life_days", "max_stock", "current_order_quantity"),
]
"""An ERP fills an empty number with 0. In these columns that could mean nothing else."""
_QUANTITIES = [
    *("pack_size", "min_order_quantity", "max_order_quantity", "min_stock", "max_stock"),
    *("review_period_days", "current_reorder_point", "current_order_quantity"),
]
_DUST = 1e-5
"""The share by which single precision, or a factor of six digits, can move a quantity."""


def item_terms(keys: Sequence[Key], rows: pd.DataFrame, defaults: Defaults) -> pd.DataFrame:
    """One row for each of `keys`, from its `rows` in items or from the defaults alone.

    Adds `rows_for_item` (how many different ones items has), `defaulted` (the columns filled) and
    `zeroed` (those whose 0 was taken as not set).
    """
    distinct = rows.drop_duplicates()
    counts = distinct.groupby(["sku", "location"])["sku"].transform("size")
    first = distinct.assign(rows_for_item=counts).drop_duplicates(["sku", "location"])
    wanted = pd.DataFrame(list(keys), columns=["sku", "location"], dtype=object)
    stated = wanted.merge(first, how="left", on=["sku", "location"])
    stated["rows_for_item"] = counts = stated["rows_for_item"].fillna(0).astype(int)
    stated["is_active"] = stated["is_active"].fillna(True).astype(bool) | (counts > 1)
    stated[_QUANTITIES] = _without_dust(stated[_QUANTITIES].to_numpy(float))
    is_zero = stated[_ZERO_IS_NOT_SET] == 0
    stated[_ZERO_IS_NOT_SET] = stated[_ZERO_IS_NOT_SET].mask(is_zero)
    has_no_policy = is_zero["current_order_quantity"] & (stated["current_reorder_point"] == 0)
    stated["current_reorder_point"] = stated["current_reorder_point"].mask(has_no_policy)

    terms = _filled(stated, defaults)
    for column in _NOT_REPORTED:
        terms[column] = [str(word).strip().lower().replace(" ", "_") for word in terms[column]]
    names = [name for name in INPUTS["items"].columns if name not in _NOT_REPORTED]
    terms["defaulted"] = _names_where(stated[names].isna() & terms[names].notna())
    terms["zeroed"] = _names_where(is_zero)
    for column in [name for name, kind in INPUTS["items"].columns.items() if kind == "text"]:
        terms[column] = terms[column].astype(object).where(terms[column].notna(), None)
    return terms


def defaults_give_costs(defaults: Defaults, has_target: bool = False) -> bool:
    """Whether a SKU that items lacks can be solved. `has_target`: the catalogue has one."""
    [blank] = item_terms([("any", "")], typed_frame("items", []), defaults).to_dict("records")
    return has_costs(blank | {"catalogue_shortage_price": 0.0 if has_target else None})


def has_costs(terms: Terms) -> bool:
    """Whether an item has the costs that every model needs."""
    service = any(given(terms, name) is not None for name in _SERVICE)
    return service and None not in (
        given(terms, n) for n in ("ordering_cost", "holding_cost_per_day")
    )


def _without_dust(quantities: np.ndarray) -> np.ndarray:
    """11.9999999 is 12, and 0.10000000149 is 0.1."""
    cleaned = quantities
    for decimals in (3, 0):
        with np.errstate(over="ignore"):
            near = np.round(quantities, decimals)
        cleaned = np.where(np.abs(near - quantities) <= _DUST * np.abs(quantities), near, cleaned)
    return cleaned


def _names_where(holds: pd.DataFrame) -> list[str]:
    """For each row, the columns that are true, in words."""
    patterns, which = np.unique(holds.to_numpy(bool), axis=0, return_inverse=True)
    words = [", ".join(holds.columns[pattern]) for pattern in patterns]
    return [words[at] for at in which.ravel()]


def _filled(stated: pd.DataFrame, defaults: Defaults) -> pd.DataFrame:
    """A rate on the item's own price comes before a flat default."""
    terms = stated.copy()

    def fill(column: str, value: pd.Series | float | str | None) -> None:
        if value is not None:
            terms[column] = terms[column].where(terms[column].notna(), value)

    fill("unit_cost", defaults.unit_cost)
    if defaults.holding_rate_per_year is not None:
        daily_rate = defaults.holding_rate_per_year / DAYS_A_YEAR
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
