"""What today's stock is worth, against what the policies expect to hold."""

import heapq
from dataclasses import dataclass

from rq_engine.common.formatting import counted, money
from rq_engine.replenishment.item import ItemStock

_LARGEST_EXCESSES = 10


@dataclass(frozen=True)
class Excess:
    item: ItemStock
    units: float
    """Stock on hand, less backorders, above R + Q (the most that the policy ever holds)."""
    value: float


@dataclass(frozen=True)
class StockValue:
    """Totals over the items that have a stock row, a price and an expected stock value."""

    items: int
    today: float
    expected: float
    excess: float
    items_in_excess: int
    largest: list[Excess]

    def sentence(self) -> str:
        text = (
            f"Today's stock of {counted(self.items, 'item')} is worth {money(self.today)}; their "
            f"policies expect {money(self.expected)}."
        )
        beyond = (
            f" {money(self.excess)} lies above R + Q, in {counted(self.items_in_excess, 'item')}."
        )
        return text + beyond if self.items_in_excess else text


def value_of(items: list[ItemStock]) -> StockValue | None:
    priced = [item for item in items if item.unit_cost and item.expected_stock_value is not None]
    today, excesses = 0.0, []
    for item in priced:
        price = item.unit_cost or 0
        today += max(item.on_hand, 0) * price
        most = item.reorder_point + item.order_quantity if item.is_stocked else 0
        if (units := item.on_hand - item.backordered - most) > 0:
            excesses.append(Excess(item, units, units * price))
    if not priced:
        return None
    return StockValue(
        len(priced),
        today,
        sum(item.expected_stock_value or 0 for item in priced),
        sum(each.value for each in excesses),
        len(excesses),
        heapq.nlargest(_LARGEST_EXCESSES, excesses, key=lambda each: each.value),
    )
