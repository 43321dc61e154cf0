"""One item as a buyer sees it: its policy, its stock and its prices."""

import math
from datetime import date
from typing import NamedTuple

from rq_engine.domain.inputs import Key

# Sums of fractional quantities are rounded to this many decimals, so that 0.1 + 0.2 is 0.3.
DECIMALS = 9
# A policy of this age is stale: two weekly refreshes have been missed.
OLD_POLICY_DAYS = 15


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
    counted_on: date | None = None
    unit_cost: float | None = None
    price_breaks: tuple[tuple[float, float], ...] = ()
    """(min_quantity, unit_cost), the smallest quantity first."""
    pack_size: float | None = None
    max_order_quantity: float | None = None
    max_stock: float | None = None
    shelf_life_days: float | None = None
    shelf_life_max_stock: float | None = None
    storage_capacity: float | None = None
    demand_per_day: float = 0
    """The rate that the policy plans for."""
    lead_time_mean_days: float = 0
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

    def due_quantity(self) -> float:
        """The smallest multiple of Q that lifts the position above R."""
        if self.is_stocked:
            lots = math.floor(self._in_lots(self.reorder_point - self.position)) + 1
        else:
            # Services and kits often have a negative stock, for which nobody is waiting.
            waiting = self.backordered - self.on_order - max(self.on_hand, 0)
            lots = math.ceil(self._in_lots(waiting))
        return round(max(lots, 0) * self.order_quantity, DECIMALS)

    def _in_lots(self, units: float) -> float:
        return round(units / self.order_quantity, DECIMALS)

    def price(self, quantity: float) -> float | None:
        """The price of each unit in an order of `quantity`."""
        reached = [price for least, price in self.price_breaks if least <= quantity]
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
