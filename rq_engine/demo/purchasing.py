"""The sample distributor's stock and open orders today, and its suppliers' terms."""

import numpy as np
import pandas as pd

from rq_engine.demo.catalogue import MAIN_SITE
from rq_engine.demo.paper import PAPER_SKU

_TERMS = [
    {"supplier": "Supplier A", "min_order_value": 500.0},
    {"supplier": "Supplier C", "min_order_value": 6_000.0},
    {"supplier": "Supplier D", "order_days": "Mon,Thu"},
]
_CLOSED_SUPPLIER, _CLOSED_FROM_DAY, _CLOSED_DAYS = "Supplier D", 45, 28
_LATE_SKU, _DAYS_LATE = "ODD-OVERDUE", 115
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
    levels = pd.concat(stock, ignore_index=True)
    closed = pd.date_range(last_day + pd.Timedelta(days=_CLOSED_FROM_DAY), periods=_CLOSED_DAYS)
    closure = {"supplier": _CLOSED_SUPPLIER, "starts_on": closed[0], "ends_on": closed[-1]}
    return {
        "stock_levels": levels,
        "open_orders": _open_orders(levels, items, last_day, rng),
        "price_breaks": make_price_breaks(items[items["sku"].str.startswith(("GLV", "BOX"))]),
        "suppliers": pd.DataFrame(_TERMS),
        "supplier_closures": pd.DataFrame([closure]),
    }


def _open_orders(
    levels: pd.DataFrame, items: pd.DataFrame, last_day: pd.Timestamp, rng: np.random.Generator
) -> pd.DataFrame:
    """What is on order, due some day within its lead time. One order is long overdue."""
    key = ["sku", "location"]
    orders = levels[levels["on_order"] > 0].merge(items[[*key, "lead_time_days"]], "left", key)
    days = np.ceil(orders["lead_time_days"] * rng.random(len(orders))) + 1
    days = days.mask(orders["sku"] == _LATE_SKU, -_DAYS_LATE)
    return orders[key].assign(
        quantity=orders["on_order"],
        due_on=last_day + pd.to_timedelta(days, unit="D"),
        order_id=[f"PO-{1001 + number}" for number in range(len(orders))],
    )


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
