"""The sample warehouse, put together from its ordinary items, its odd ones and the paper's."""

from datetime import date

import numpy as np
import pandas as pd

from rq_engine.demo.catalogue import CATEGORIES, MAIN_SITE, POOL, make_items, make_receipts
from rq_engine.demo.demand import demand_kinds, mixed_demand
from rq_engine.demo.oddities import odd_tables
from rq_engine.demo.paper import paper_tables
from rq_engine.demo.purchasing import purchasing_tables

HISTORY_DAYS = 730
_ORDINARY_ITEMS = 290
_POOL_DAYS_OF_DEMAND = 22  # The pool has room for this many days of its items' demand.
_WHOLE_NUMBERS = {
    "review_period_days",
    "pack_size",
    "min_order_quantity",
    "max_order_quantity",
    "current_reorder_point",
    "current_order_quantity",
    "reorder_point",
    "order_quantity",
}


def sample_tables(last_day: date, seed: int = 2017) -> dict[str, pd.DataFrame]:
    """Two years of a synthetic distributor, ending on `last_day`, keyed by input table name."""
    rng = np.random.default_rng(seed)
    days = pd.date_range(end=last_day, periods=HISTORY_DAYS)
    ordinary = _ordinary_tables(days, rng)
    best_seller = ordinary["items"]["sku"][demand_kinds(_ORDINARY_ITEMS) == "fast"].iloc[0]
    parts = [ordinary, odd_tables(days, best_seller, rng), paper_tables(days[-1], rng)]
    parts.append(purchasing_tables(ordinary["items"], days[-1], rng))
    names = dict.fromkeys(name for part in parts for name in part)
    return {name: _combine([part[name] for part in parts if name in part]) for name in names}


def _ordinary_tables(days: pd.DatetimeIndex, rng: np.random.Generator) -> dict[str, pd.DataFrame]:
    demand_seed, receipt_seed = rng.integers(2**32, size=2).tolist()
    demand = mixed_demand(_ORDINARY_ITEMS, len(days), demand_seed, days[0].weekday())
    first_sale = (demand > 0).argmax(axis=1)
    daily_mean = demand.sum(axis=1) / (len(days) - first_sale)
    items = make_items(daily_mean, rng).assign(max_order_quantity=np.nan)
    items["category"] = items["sku"].str[:3].map(CATEGORIES)
    item, day = demand.nonzero()
    pool_space = np.ceil((items["unit_volume"] * daily_mean).sum() * _POOL_DAYS_OF_DEMAND)
    return {
        "items": items,
        "demand_history": items[["sku", "location"]]
        .iloc[item]
        .assign(demand_date=days[day], quantity=demand[item, day].astype(float)),
        "lead_time_history": make_receipts(items, days[first_sale], days[-1], receipt_seed),
        "storage_pools": pd.DataFrame(
            [{"storage_pool": POOL, "location": MAIN_SITE, "capacity": pool_space}]
        ),
    }


def _combine(parts: list[pd.DataFrame]) -> pd.DataFrame:
    table = pd.concat(parts, ignore_index=True)
    keys = [name for name in ("sku", "location") if name in table]
    table = table[keys + [name for name in table if name not in keys]]
    types = dict.fromkeys(_WHOLE_NUMBERS.intersection(table.columns), "Int64")
    types |= dict.fromkeys(table.select_dtypes("datetime").columns, "datetime64[ns]")
    return table.astype(types)
