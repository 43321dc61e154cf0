"""Lives through a data set's last half year on the orders that rq-engine proposes.

    python -m benchmarks.half_a_year FOLDER [--items 120] [--model adaptive]

Each Monday it refreshes, orders from simulated suppliers, and feeds back stock, open orders,
receipts and sales. Demand that was lost is never seen. Every item has a 95% fill-rate target.
"""

import argparse
import tempfile
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.catalogues import Item, read_catalogue
from tests.replenishment.trading import Business, Goods, Supplier
from tests.shop import Shop

WEEKS, TARGET, PRICE = 26, 0.95, 5.0
_LEAST_HISTORY_DAYS = 60


def goods_of(catalogue: list[Item], size: int) -> tuple[list[Goods], date]:
    """A sample, spread over four suppliers and both kinds of stockout; and the first Monday."""
    end = catalogue[0].demand.next_day
    start = end - timedelta(7 * WEEKS + end.weekday())
    days = [end - timedelta(back) for back in range(len(catalogue[0].demand), 0, -1)]
    known = [item for item in catalogue if (start - days[item.launch]).days >= _LEAST_HISTORY_DAYS]
    closure = (start + timedelta(80), start + timedelta(121))
    suppliers = [
        (Supplier("Any day"), 3),
        (Supplier("Thursdays", weekday="Thu"), 7),
        (Supplier("Fortnightly", cycle=(start, 14)), 14),
        (Supplier("Closes", closure=closure), 30),
    ]
    goods = []
    for place, at in enumerate(np.random.default_rng(1).permutation(len(known))[:size]):
        item, (supplier, lead) = known[at], suppliers[place % 4]
        terms = {
            "unit_cost": PRICE,
            "ordering_cost": item.costs.ordering,
            "holding_cost_per_day": item.costs.holding,
            "target_fill_rate": TARGET,
            "lead_time_days": lead,
            "review": "periodic",
            "review_period_days": None if supplier.weekday or supplier.cycle else 7,
            "stockout": ("backlog", "lost_sales")[place // 4 % 2],
        }
        demand = dict(zip(days, item.demand.units.tolist(), strict=True))
        goods.append(Goods(item.sku, supplier, demand, terms))
    return goods, start


def live(business: Business) -> pd.DataFrame:
    """By supplier: what was promised and planned, and what came of it."""
    plan = business.plan(WEEKS)
    for _ in range(WEEKS):
        business.place_orders()
        business.live_a_week()
    policies = pd.concat(business.policies[:WEEKS]).set_index("sku")
    rates, goods = policies["forecast_demand_per_day"], business.goods
    items = pd.DataFrame(
        {
            "supplier": {sku: each.supplier.name for sku, each in goods.items()},
            "expected": rates.groupby("sku").sum(),
            "promised": (rates * policies["expected_fill_rate"]).groupby("sku").sum(),
            "foreseen": plan.weeks.groupby("sku")["demand"].sum(),
            "demand": {sku: sum(map(g.demand.get, g.short)) for sku, g in goods.items()},
            "short": {sku: sum(each.short.values()) for sku, each in goods.items()},
        }
    )
    sums = items.groupby("supplier").sum()
    sums["planned"] = plan.purchases.groupby("supplier")["value"].sum()
    sums["spent"] = business.purchases().groupby("supplier")["value"].sum()
    sums.loc["All"] = sums.sum()
    return pd.DataFrame(
        {
            "promised fill": sums["promised"] / sums["expected"],
            "real fill": 1 - sums["short"] / sums["demand"],
            "planned": sums["planned"],
            "spent": sums["spent"],
            "spent / planned": sums["spent"] / sums["planned"],
            "demand / foreseen": sums["demand"] / sums["foreseen"],
        }
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of daily demand")
    parser.add_argument("--items", type=int, default=120)
    parser.add_argument("--model", choices=["adaptive", "paper"], default="adaptive")
    given = parser.parse_args()
    goods, start = goods_of(read_catalogue(given.folder), given.items)
    with tempfile.TemporaryDirectory() as folder:
        shop = Shop(f"sqlite:///{folder}/shop.db", model=given.model)
        print(f"{len(goods)} items, {WEEKS} weeks from {start}")
        print(live(Business(shop, goods, start)).round(3).to_string())


if __name__ == "__main__":
    main()
