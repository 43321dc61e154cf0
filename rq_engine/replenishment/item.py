"""One item as a buyer sees it: its policy, its stock, its open orders and its prices."""

import math
from datetime import date
from typing import NamedTuple

from rq_engine.domain.calendar import Calendar
from rq_engine.domain.inputs import Key
from rq_engine.domain.prices import Break
from rq_engine.history.demand_curve import DemandCurve

# Sums of fractional quantities are rounded to this many decimals, so that 0.1 + 0.2 is 0.3.
DECIMALS = 9
# A policy of this age is stale: two weekly refreshes have been missed.
OLD_POLICY_DAYS = 15


class OpenOrder(NamedTuple):
    quantity: float
    due: int | None = None
    """In days from today: negative if it is late, None if nothing dates it."""
    order_id: str | None = None
    is_given_up: bool = False
    """It is later than max_overdue_days, and no longer expected."""


class FirmOrder(NamedTuple):
    """Units that are promised to a customer, or to another location."""

    quantity: float
    due: int = 0


class ItemStock(NamedTuple):
    """Most fields have the names and meanings of the columns that they are read from.

    It is a named tuple because 100,000 of those are built faster than frozen dataclasses.
    """

    sku: str
    reorder_point: float
    order_quantity: float
    on_hand: float
    location: str = ""
    description: str | None = None
    supplier: str | None = None
    on_order: float = 0
    backordered: float = 0
    """These two have no dates. The dated ones are in `open_orders` and `firm_orders`."""
    open_orders: tuple[OpenOrder, ...] = ()
    """The soonest first."""
    firm_orders: tuple[FirmOrder, ...] = ()
    counted_on: date | None = None
    unit_cost: float | None = None
    price_breaks: tuple[Break, ...] = ()
    ordered_elsewhere: float = 0
    """Units of the SKU that other locations add to the same order. They count towards a break."""
    quantity_step: float = 1
    min_order_quantity: float | None = None
    min_stock: float | None = None
    pack_size: float | None = None
    max_order_quantity: float | None = None
    max_stock: float | None = None
    shelf_life_days: float | None = None
    shelf_life_max_stock: float | None = None
    storage_capacity: float | None = None
    demand_per_day: float = 0
    """The rate that the policy plans for."""
    coming_demand: DemandCurve | None = None
    """None if that rate holds throughout."""
    loses_sales: bool = False
    stocking: str = "auto"
    lead_time_mean_days: float = 0
    review_period_days: float = 1
    calendar: Calendar = Calendar()
    has_pinned_point: bool = False
    has_pinned_quantity: bool = False
    expected_stock_value: float | None = None
    is_stale: bool = False
    needs_review: bool = False
    review_note: str | None = None
    policy_age_days: int = 0

    @property
    def key(self) -> Key:
        return self.sku, self.location

    @property
    def is_stocked(self) -> bool:
        return self.reorder_point >= 0

    @property
    def has_stale_policy(self) -> bool:
        return self.is_stale or self.policy_age_days >= OLD_POLICY_DAYS

    @property
    def position(self) -> float:
        return round(self.on_hand + self.on_order - self.backordered, DECIMALS)

    @property
    def lead_time_demand(self) -> float:
        return self.demand_per_day * self.lead_time_mean_days

    @property
    def safety_stock(self) -> float:
        return max(self.reorder_point - self.lead_time_demand, 0)

    @property
    def pack(self) -> float:
        return self.pack_size or self.quantity_step

    def orderable(self, units: float) -> float:
        """The least that is at least `units` and keeps the item's pack and minimum."""
        packs = round(max(units, self.min_order_quantity or 0) / self.pack, DECIMALS - 3)
        return round(self.pack * max(math.ceil(packs), 1), DECIMALS)

    def price(self, quantity: float) -> float | None:
        """The price of each unit in an order of `quantity`."""
        whole = round(quantity + self.ordered_elsewhere, DECIMALS)
        reached = [price for least, price in self.price_breaks if least <= whole]
        return reached[-1] if reached else self.unit_cost

    def value(self, quantity: float) -> float | None:
        price = self.price(quantity)
        return None if price is None else price * quantity

    def days_to_sell(self, units: float) -> float:
        """How long `units` last at the demand that the policy plans for."""
        if units <= 0:
            return 0.0
        return units / self.demand_per_day if self.demand_per_day > 0 else math.inf

    def largest_order(self) -> float:
        """The most that the item's limits and its own storage leave room for today."""
        ceilings = [self.max_stock or math.inf]
        if self.storage_capacity is not None:
            ceilings.append(self.storage_capacity + self.lead_time_demand)
        if self.shelf_life_days:
            # Older releases did not store the ceiling. Their R + Q is known to keep it.
            most = self.shelf_life_max_stock
            ceilings.append(self.reorder_point + self.order_quantity if most is None else most)
        room = round(min(ceilings) - self.position, DECIMALS)
        return min(room, self.max_order_quantity or math.inf)
