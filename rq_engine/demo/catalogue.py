"""The sample distributor's items and purchase orders, sized to fit their demand."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rq_engine.domain.dimensions import DAYS_A_YEAR

POOL = "CAGE"
MAIN_SITE, SECOND_SITE = "NORTH", "SOUTH"

_QUOTED_LEAD_DAYS = {"Supplier A": 3, "Supplier B": 5, "Supplier C": 8, "Supplier D": 14}
# SKU prefix, product, typical unit cost, supplier
_PRODUCTS = [
    ("GLV", "Nitrile gloves", 6.5, "Supplier A"),
    ("BAG", "Refuse sacks", 3.2, "Supplier A"),
    ("TWL", "Paper towels", 9.0, "Supplier A"),
    ("TAP", "Packing tape", 1.4, "Supplier B"),
    ("BOX", "Shipping carton", 0.9, "Supplier B"),
    ("WRP", "Stretch wrap", 11.0, "Supplier B"),
    ("BLT", "Hex bolts", 4.8, "Supplier C"),
    ("TIE", "Cable ties", 2.1, "Supplier C"),
    ("CLP", "Hose clamps", 3.6, "Supplier C"),
    ("BRG", "Ball bearing", 14.0, "Supplier D"),
    ("FLT", "Air filter", 19.0, "Supplier D"),
    ("VLV", "Brass valve", 27.0, "Supplier D"),
]
CATEGORIES = {
    **dict.fromkeys(("GLV", "BAG", "TWL"), "Hygiene"),
    **dict.fromkeys(("TAP", "BOX", "WRP"), "Packaging"),
    **dict.fromkeys(("BLT", "TIE", "CLP"), "Fasteners"),
    **dict.fromkeys(("BRG", "FLT", "VLV"), "Spare parts"),
}
_SIZES = ["extra small", "small", "medium", "large", "extra large"]
_GRADES = ["economy", "standard", "heavy duty", "premium"]


def make_items(daily_mean: NDArray[np.float64], rng: np.random.Generator) -> pd.DataFrame:
    """One item for each mean. Past 240 items, SKUs recur at the second site."""
    products = pd.DataFrame(
        [
            (f"{prefix}-{grade_no}{size_no}0", f"{name}, {grade}, {size}", supplier, cost)
            for prefix, name, cost, supplier in _PRODUCTS
            for grade_no, grade in enumerate(_GRADES, 1)
            for size_no, size in enumerate(_SIZES, 1)
        ],
        columns=["sku", "description", "supplier", "unit_cost"],
    ).sample(frac=1, random_state=rng)
    products["unit_cost"] = (products["unit_cost"] * rng.lognormal(0, 0.3, len(products))).round(2)
    sites = [products.assign(location=site) for site in (MAIN_SITE, SECOND_SITE)]
    items = pd.concat(sites, ignore_index=True).head(len(daily_mean)).copy()

    n = len(items)
    items["is_active"] = True
    items["ordering_cost"] = rng.choice([8.0, 12.0, 20.0], n)
    items["holding_cost_per_day"] = (items["unit_cost"] * 0.3 / DAYS_A_YEAR).round(6)
    items["shortage_cost"] = (items["unit_cost"] * rng.uniform(0.3, 0.8, n)).round(2)
    items["overflow_cost_per_day"] = (items["holding_cost_per_day"] * 6).round(6)
    items["lead_time_days"] = items["supplier"].map(_QUOTED_LEAD_DAYS).astype(float)
    shelf = np.ceil(daily_mean * (items["lead_time_days"] + rng.uniform(20, 70, n))) + 10
    items["storage_capacity"] = shelf.where(rng.random(n) < 0.8)
    items["review"] = rng.choice(["periodic", "continuous"], n, p=[0.8, 0.2])
    items["stockout"] = rng.choice(["backlog", "lost_sales"], n, p=[0.65, 0.35])
    _add_rules(items, daily_mean, rng)
    _add_current_policies(items, daily_mean, rng)
    return items


def _add_rules(
    items: pd.DataFrame, daily_mean: NDArray[np.float64], rng: np.random.Generator
) -> None:
    def some(values: object, share: float) -> pd.Series:
        return pd.Series(values, index=items.index).where(rng.random(len(items)) < share)

    items["pack_size"] = some(np.select([daily_mean > 20, daily_mean > 2], [48, 12], 5), 0.3)
    items["min_order_quantity"] = some(np.ceil(daily_mean * 3) * 10, 0.12)
    items["review_period_days"] = some(7, 0.15).where(items["review"] == "periodic")
    items["target_fill_rate"] = some(rng.choice([0.95, 0.98, 0.99], len(items)), 0.12)
    items["target_cycle_service_level"] = some(0.95, 0.04).where(items["target_fill_rate"].isna())

    caged = items["sku"].str.startswith("VLV") & (items["location"] == MAIN_SITE)
    items["storage_pool"] = pd.Series(POOL, index=items.index).where(caged)
    items["unit_volume"] = some(rng.choice([0.5, 1.0, 2.0], len(items)), 1).where(caged)
    items["storage_capacity"] = items["storage_capacity"].mask(caged)


def _add_current_policies(
    items: pd.DataFrame, daily_mean: NDArray[np.float64], rng: np.random.Generator
) -> None:
    """A rule of thumb, set some time ago: two weeks of safety stock and a month an order."""
    believed_mean = daily_mean * rng.lognormal(0, 0.2, len(items))
    pack = items["pack_size"].fillna(1)
    quantity = np.maximum(believed_mean * 30, items["min_order_quantity"].fillna(1))
    items["current_reorder_point"] = np.ceil(believed_mean * (items["lead_time_days"] + 14))
    items["current_order_quantity"] = np.ceil(quantity / pack) * pack


def make_receipts(
    items: pd.DataFrame, first_days: pd.DatetimeIndex, last_day: pd.Timestamp, seed: int
) -> pd.DataFrame:
    """Purchase orders since each item's first sale. Suppliers run a little later than quoted."""
    rng = np.random.default_rng(seed)
    age = np.asarray((last_day - first_days).days)
    item = np.repeat(np.arange(len(items)), rng.poisson(age / rng.uniform(20, 120, len(items))))
    orders = items.iloc[item].reset_index(drop=True)
    ordered_on = pd.Series(last_day - pd.to_timedelta(rng.integers(0, age[item] + 1), unit="D"))
    lead_time = np.round(orders["lead_time_days"] * rng.lognormal(0.05, 0.25, len(orders)))
    received_on = ordered_on + pd.to_timedelta(lead_time, unit="D")
    return orders[["sku", "location", "supplier"]].assign(
        ordered_on=ordered_on, received_on=received_on.where(received_on <= last_day)
    )
