"""A catalogue of awkward items, each beside an ordinary one, at any rate and lead time."""

from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

DEFAULTS = {"ordering_cost": 15, "holding_rate_per_year": 0.3, "target_fill_rate": 0.97}
AS_OF = date(2024, 3, 13)


@dataclass(frozen=True)
class Scale:
    """The ordinary item. A scale's items share a location, which is its name."""

    name: str
    rate: float
    lead: int
    long_lead: int
    silence: int
    lump: int
    pack: float


def scales(seeds):
    """About 10 a day with a lead time of a week, then a scale drawn from each seed."""
    yield Scale("plain", 10, 7, 45, 30, 500, 2.5)
    for seed in seeds:
        draw = np.random.default_rng(seed)
        lead, silence, lump = draw.integers([4, 14, 40], [22, 120, 9000]).tolist()
        rate, pack = 10 ** draw.uniform(0.7, 2.5), draw.choice([0.4, 1.5, 3.2, 12.7])
        yield Scale(f"seed {seed}", rate, lead, int(lead * draw.uniform(4, 7)), silence, lump, pack)


class Catalogue:
    def __init__(self, scale):
        self.scale = scale
        self.tables = {"items": [], "demand_history": [], "lead_time_history": []}
        self.daily = np.random.default_rng(1).poisson(scale.rate, 365).astype(float)

    def item(self, sku, demand=None, ended=0, **columns):
        """`demand` is a list that ended so many days ago, or {days ago: quantity}."""
        demand = self.daily if demand is None else demand
        by_age = demand if isinstance(demand, dict) else dict(enumerate(demand[::-1], ended))
        terms = {"unit_cost": 10.0, "lead_time_days": self.scale.lead}
        self._add("items", sku, **terms | columns)
        for back, quantity in by_age.items():
            if quantity:
                self._add("demand_history", sku, demand_date=_day(back), quantity=float(quantity))

    def order(self, sku, ago, days, asked=None, **columns):
        """An order placed `ago` that took `days`, or is open; `asked` is the wait asked for."""
        dates = {"ordered_on": 0, "received_on": days, "requested_on": asked}
        dates = {name: None if wait is None else _day(ago - wait) for name, wait in dates.items()}
        self._add("lead_time_history", sku, **dates, **columns)

    def orders(self, sku, lead_times, last_ago, **columns):
        """Three weeks apart, oldest first."""
        for back, days in enumerate(lead_times[::-1]):
            self.order(sku, last_ago + 21 * back, days, **columns)

    def _add(self, table, sku, **columns):
        self.tables[table].append({"sku": sku, "location": self.scale.name, **columns})


def _day(days_ago):
    return AS_OF - timedelta(days=days_ago)


def fill(shop, scale):
    each = Catalogue(scale)
    each.item("ordinary")
    each.item("ordinary far", lead_time_days=scale.long_lead)
    for add in (_lead_times, _demand, _item_data):
        add(each, scale)
    for table, rows in each.tables.items():
        shop.add(table, *rows)


def _lead_times(each, scale):
    lead, long, mixed = scale.lead, scale.long_lead, f"Mixed {scale.name}"
    each.item("new supplier", supplier="Overseas", lead_time_days=long)
    each.orders("new supplier", [5] * 12, 30, supplier="Local")
    each.item("slow among quick", supplier=mixed, lead_time_days=long)
    each.orders("slow among quick", [long - 1, long + 1, long, long], long + 5, supplier=mixed)
    each.item("quoted among quick", supplier=mixed, lead_time_days=long)
    each.orders("quick sibling", [3] * 30, 5, supplier=mixed)
    each.item("slowed")
    each.orders("slowed", [lead] * 20 + [long] * 6, long + 2)
    each.item("overdue")
    each.orders("overdue", [lead] * 15, long + 40)
    for ago in (long - lead, long, long + lead):
        each.order("overdue", ago, None)
    for sku in ("blanket", "numbered blanket", "dated blanket"):
        each.item(sku)
        for days in range(30, 361, 30):
            known = {"order_id": "PO-1", "quantity": 300} if sku != "blanket" else {}
            each.order(sku, 364, days, days if sku == "dated blanket" else None, **known)
    each.item("booked late")
    each.orders("booked late", [lead] * 20, 30)
    each.order("booked late", 400, 365 + lead)


def _demand(each, scale):
    each.item("one sale", {4: scale.lump})
    each.item("one older sale", {scale.silence: scale.lump})
    for days in (300, 360, 366):
        each.item(f"dead {days}", ended=days)
    each.item("dead but kept", ended=300, stocking="always")
    each.item("long dead but kept", ended=400, stocking="always", pack_size=6)
    each.item("quiet", ended=scale.silence)
    each.item("spare", dict.fromkeys([150, 260, 350, 480], 1))
    each.item("rarer spare", dict.fromkeys([200, 340, 480], 1))
    each.item("risen", np.concatenate([(each.daily[:-21] / 10).round(), each.daily[-21:]]))
    each.item("predecessor", ended=60, is_active=False)
    each.item("successor", [], like_sku="predecessor")


def _item_data(each, scale):
    each.item("made to order", stocking="Never", pack_size=4, min_order_quantity=10)
    each.item("service", [], stocking="never", unit_cost=None, lead_time_days=None)
    zeros = ("pack_size", "max_order_quantity", "review_period_days", "target_fill_rate")
    each.item("zeros", **dict.fromkeys((*zeros, "target_cycle_service_level"), 0))
    each.item("dozens", pack_size=12)
    each.item("dusty", pack_size=11.9999999)
    each.item("kilos", pack_size=scale.pack)
    each.item("tonnes", each.daily / 100, pack_size=0.25, unit_cost=1000.0)
    each.item("loose tonnes", each.daily / 1000, unit_cost=10_000.0)
    each.item("huge minimum", min_order_quantity=round(6 * 365 * scale.rate))
