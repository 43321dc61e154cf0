"""Random items with mixed features, their twins, and the policies that the pipeline gives them.

A twin is the same SKU at another location, with one thing changed. One refresh solves them all.
"""

import math
from collections import defaultdict
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from rq_engine.warehouse.bulk import insert_frame
from rq_engine.warehouse.schema.tables import metadata
from tests.shop import day

STATIONARY = ("steady", "slow", "erratic", "lumpy", "loose", "rare")
KINDS = (*STATIONARY, *STATIONARY[:4], "shifted", "seasonal", "peak", "once")
MONEY = ("unit_cost", "holding_cost_per_day", "shortage_cost", "overflow_cost_per_day")
"""Those of a unit. The ordering cost is that of an order."""
QUANTITIES = (
    "pack_size",
    "min_order_quantity",
    "max_order_quantity",
    "min_stock",
    "max_stock",
    "storage_capacity",
    "expected_daily_demand",
)


@dataclass(frozen=True)
class Item:
    sku: str
    kind: str
    demand: np.ndarray
    """A day each, up to yesterday. NaN is out of stock."""
    columns: dict
    """Its row of items."""
    lead_times: tuple = ()
    breaks: dict = field(default_factory=dict)
    pin: dict = field(default_factory=dict)
    forecast: dict = field(default_factory=dict)
    pool_space: float = 0.0
    """What it adds to the capacity of its pool."""
    change: tuple = ()
    """What makes it a twin: a name and a value."""

    def changed(self, name, value):
        return replace(self, columns=self.columns | {name: value}, change=(name, value))

    @property
    def on_sale(self):
        """Its demand since its first sale, on the days that it was in stock."""
        known = (
            self.demand[np.argmax(self.demand > 0) :][-365:] if self.demand.size else self.demand
        )
        return known[~np.isnan(known)]

    @property
    def rate(self):
        return self.columns.get("expected_daily_demand") or self.on_sale.mean()

    @property
    def lot(self):
        """The economic order quantity."""
        terms = self.columns
        return math.sqrt(2 * terms["ordering_cost"] * self.rate / terms["holding_cost_per_day"])

    @property
    def cover(self):
        """Roughly the reorder point."""
        days = self.columns["lead_time_days"] + self.columns.get("review_period_days", 1)
        return self.rate * days + 1.5 * math.sqrt(days) * (
            self.on_sale.std() if self.demand.size else 1
        )


def _between(rng, low, high):
    return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")


def _demand(rng, kind):
    days, mean = int(rng.choice([120, 120, 240, 365, 365, 730])), _between(rng, 2, 60)
    if kind == "loose":
        return rng.gamma(3, mean / 60, days).round(2)
    if kind == "once":
        return np.array([rng.choice([1, 1, 20]), *[0] * rng.integers(20, 150)])
    if kind in ("slow", "rare"):
        return rng.poisson(mean / 60 + 0.1 if kind == "slow" else 0.03, days)
    level = np.full({"seasonal": 730, "peak": 350}.get(kind, days), mean)
    if kind == "shifted":
        level[-rng.integers(30, 90) :] *= rng.choice([0.3, 3])
    elif kind == "seasonal":
        level *= 1 + 0.8 * np.sin(2 * np.pi * (np.arange(730) / 365 + rng.normal(0.2, 0.1)))
    elif kind == "peak":
        level[-42:] *= np.linspace(3, 20, 42)
    shape = {"erratic": 1, "lumpy": 0.15}.get(kind, 20)
    return rng.negative_binomial(shape, shape / (shape + level))


def random_item(rng, sku):
    def chance(share):
        return rng.random() < share

    def pick(*options):
        return options[rng.integers(len(options))]

    kind, price, lead = pick(*KINDS), _between(rng, 0.2, 200), pick(1, 3, 7, 7, 14, 30)
    demand = _demand(rng, kind).astype(float)
    demand[0] = demand[0] or 1
    terms = {
        "unit_cost": price,
        "ordering_cost": _between(rng, 2, 50),
        "holding_cost_per_day": price * pick(0.2, 0.3, 0.5) / 365,
        "overflow_cost_per_day": price * 2 / 365,
        "lead_time_days": lead,
        "review": pick("periodic", "continuous"),
        "stockout": pick("backlog", "lost_sales"),
        "category": "garden" if kind == "seasonal" else pick("A", "B", "C"),
    }
    aim = pick("cost", "cost", "fill", "fill", "both", "cycle")
    if aim in ("cost", "both"):
        terms["shortage_cost"] = price * _between(rng, 0.2, 2)
    if aim != "cost":
        name = "target_cycle_service_level" if aim == "cycle" else "target_fill_rate"
        terms[name] = pick(0.85, 0.9, 0.95, 0.97)
    if terms["review"] == "periodic" and chance(0.4):
        terms["review_period_days"] = 7
    if kind in STATIONARY and chance(0.08):
        terms["expected_daily_demand"] = round(demand.mean(), 3)
        kind, demand = "new", demand[: pick(0, 10, 40)]
    elif kind in STATIONARY and chance(0.15):
        start = len(demand) - rng.integers(30, 110)
        demand[start : start + pick(3, 10, 25)] = np.nan

    item, more = Item(sku, kind, demand, terms), {}
    lot, cover = item.lot, item.cover
    if chance(0.3):
        terms["pack_size"] = pick(0.25, 2.5, 12.5) if kind == "loose" else pick(2.5, 6, 12, 50)
    if chance(0.15):
        terms["min_order_quantity"] = math.ceil(lot * pick(0.5, 1.5, 4))
    if chance(0.1):
        terms["min_stock"] = math.ceil(cover * pick(0.3, 1.2))
    if chance(0.12):
        terms["max_stock"] = math.ceil((cover + lot) * pick(0.3, 0.7, 1.5))
    if chance(0.1):
        terms["shelf_life_days"] = pick(14, 45, 180)
    if chance(0.2):
        terms["storage_capacity"] = math.ceil((cover + lot) * pick(0.3, 0.7))
    elif chance(0.12):
        terms |= {"storage_pool": pick("shed", "cage", "yard"), "unit_volume": pick(0.5, 1, 3)}
        more["pool_space"] = terms["unit_volume"] * math.ceil((cover + lot) * 0.6)
    if chance(0.3):
        more["lead_times"] = tuple(np.round(lead * rng.uniform(0.7, 1.4, 8)).astype(int).tolist())
    if chance(0.15):
        more["breaks"] = {math.ceil(lot * pick(0.7, 1.5, 3)) + 1: price * pick(0.9, 0.98)}
    if chance(0.08):
        pins = {"reorder_point": round(cover * pick(0.3, 1)), "order_quantity": math.ceil(lot)}
        more["pin"] = {name: pins[name] for name in pick(*([each] for each in pins), pins)}
    if chance(0.1):
        total = {"quantity": math.ceil(item.rate * 60 * pick(0.5, 2))}
        more["forecast"] = pick({"factor": pick(0.5, 2)}, total)
    return replace(item, **more)


def random_items(seed, count):
    """An item depends on the seed and its number alone."""
    return [random_item(np.random.default_rng([seed, at]), f"{seed}-{at}") for at in range(count)]


def _times(values, factor, names):
    return values | {name: values[name] * factor for name in names if name in values}


def in_currency(item, rate):
    return replace(
        item,
        columns=_times(item.columns, rate, (*MONEY, "ordering_cost")),
        breaks={least: price * rate for least, price in item.breaks.items()},
        change=("currency", rate),
    )


def in_units(item, factor):
    """Each of its units is `factor` new ones. What was bought by the piece still is."""
    terms = item.columns if item.kind == "loose" else {"pack_size": 1} | item.columns
    return replace(
        item,
        demand=item.demand * factor,
        columns=_times(_times(terms, factor, QUANTITIES), 1 / factor, (*MONEY, "unit_volume")),
        breaks={least * factor: price / factor for least, price in item.breaks.items()},
        pin=_times(item.pin, factor, item.pin),
        forecast=_times(item.forecast, factor, ["quantity"]),
        change=("units", factor),
    )


def fill(shop, places):
    """`places` is {location: items}."""
    rows, demand, pools = defaultdict(list), [], defaultdict(float)
    dates = np.array([day(back) for back in range(730)])
    for location, items in places.items():
        for item in items:
            key, days = {"sku": item.sku, "location": location}, dates[: len(item.demand)][::-1]
            rows["items"].append(key | item.columns)
            sold, out = item.demand > 0, days[np.isnan(item.demand)]
            demand.append(
                pd.DataFrame(key | {"demand_date": days[sold], "quantity": item.demand[sold]})
            )
            if len(out):
                span = {"starts_on": out[0], "ends_on": out[-1], "reason": "out of stock"}
                rows["demand_exclusions"].append(key | span)
            for at, took in enumerate(item.lead_times):
                order = {"ordered_on": day(50 + 20 * at), "received_on": day(50 + 20 * at - took)}
                rows["lead_time_history"].append(key | order)
            for least, price in item.breaks.items():
                rows["price_breaks"].append(key | {"min_quantity": least, "unit_cost": price})
            if item.pin:
                rows["policy_overrides"].append(key | item.pin)
            if item.forecast:
                span = {"starts_on": day(-1), "ends_on": day(-60)}
                rows["demand_forecasts"].append(key | span | item.forecast)
            if item.pool_space:
                pools[item.columns["storage_pool"], location] += item.pool_space
    for (name, location), capacity in pools.items():
        pool = {"storage_pool": name, "location": location, "capacity": capacity}
        rows["storage_pools"].append(pool)
    for table, each in rows.items():
        shop.add(table, *each)
    with shop.warehouse.write() as connection:
        sales = pd.concat([each for each in demand if len(each)], ignore_index=True)
        insert_frame(connection, metadata.tables["demand_history"], sales)


def solved(shop, **settings):
    """{(sku, location): its recommended row of policies}, with no regard for earlier policies."""
    shop.execute("DELETE FROM policies")
    shop.refresh(as_of=day(0), force=True, min_saving_share=0, **settings)
    rows = shop.query("SELECT * FROM policies WHERE is_recommended")
    return {(row.sku, row.location): row for row in rows}
