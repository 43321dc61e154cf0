"""The sample distributor's stock today, and its suppliers' prices and minimums."""

import numpy as np
import pandas as pd

from rq_engine.demo.catalogue import MAIN_SITE
from rq_engine.demo.paper import PAPER_SKU

_MINIMUMS = {"Supplier A": 500.0, "Supplier C": 6_000.0}
# (months of demand, share off the price)
_BREAKS = ((3, 0.03), (12, 0.06))
_ODD_STOCK = [
    # sku, on hand, on order, backordered, days since the count
    ("ODD-CANCELLED", 5_150, 0, 0, 0),
    ("ODD-RETURNED", -2, 0, 0, 0),
    ("ODD-RECEIPT", 30, 0, 0, 45),
    ("ODD-OVERDUE", 20, 200, 0, 0),
    ("ODD-STOCKOUT", 0, 0, 14, 0),
    ("ODD-PROMOTION", 180, 0, 0, 0),
    ("ODD-PINNED", 25, 0, 0, 0),
    ("ODD-NEW-EXPECTED", 0, 0, 0, 0),
]


def purchasing_tables(
    items: pd.DataFrame, last_day: pd.Timestamp, rng: np.random.Generator
) -> dict[str, pd.DataFrame]:
    odd = pd.DataFrame(_ODD_STOCK, columns=["sku", "on_hand", "on_order", "backordered", "age"])
    odd["counted_on"] = last_day - pd.to_timedelta(odd.pop("age"), unit="D")
    paper = {"sku": PAPER_SKU, "location": "", "on_hand": 3_600, "counted_on": last_day}
    stock = [
        make_stock(items, last_day, rng),
        odd.assign(location=MAIN_SITE),
        pd.DataFrame([paper]),
    ]
    return {
        "stock_levels": pd.concat(stock, ignore_index=True),
        "price_breaks": make_price_breaks(items[items["sku"].str.startswith(("GLV", "BOX"))]),
        "suppliers": pd.DataFrame(_MINIMUMS.items(), columns=["supplier", "min_order_value"]),
    }


def make_stock(items: pd.DataFrame, day: pd.Timestamp, rng: np.random.Generator) -> pd.DataFrame:
    """Somewhere in the cycle of the policy in use, with the last order often still on its way."""
    point, lot = items["current_reorder_point"], items["current_order_quantity"]
    position = np.round(point + lot * rng.random(len(items)))
    on_order = lot.where((position > lot) & (rng.random(len(items)) < 0.2), 0)
    return items[["sku", "location"]].assign(
        on_hand=position - on_order, on_order=on_order, backordered=0.0, counted_on=day
    )


def make_price_breaks(items: pd.DataFrame) -> pd.DataFrame:
    """The order quantity in use is about a month of demand."""
    breaks = (
        items[["sku", "location"]].assign(
            min_quantity=np.ceil(items["current_order_quantity"] / 10) * 10 * months,
            unit_cost=(items["unit_cost"] * (1 - discount)).round(3),
        )
        for months, discount in _BREAKS
    )
    return pd.concat(breaks, ignore_index=True)
