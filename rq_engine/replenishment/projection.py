"""Projects stock day by day under expected demand. Proposals, messages and the plan read this."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from rq_engine.domain.inputs import Key
from rq_engine.replenishment.item import DECIMALS, ItemStock
from rq_engine.replenishment.timeline import AFTER_DAYS, SELLING_DAYS, Timeline

_ITEMS_AT_ONCE = 1_000


@dataclass(frozen=True)
class Projection:
    """The arrays have a row for each of the timeline's items, and a column a day."""

    timeline: Timeline
    position: np.ndarray
    """Before the day's order."""
    ordered: np.ndarray
    arriving: np.ndarray
    """Of what is `ordered`."""
    short: np.ndarray
    """Units that are not served on the day on which they are asked for."""
    closing: np.ndarray
    """Stock at the day's end, less what customers are waiting for."""
    is_cut: np.ndarray
    """Whether the policy's order was cut to what can still sell."""


def projections(
    items: Sequence[ItemStock], today: date, days: Sequence[int], decided: Mapping[Key, float]
) -> Iterator[Projection]:
    """Each item for at least its `days`, a few at a time. Those with like horizons go together."""
    order = np.argsort(days, kind="stable").tolist()
    for start in range(0, len(items), _ITEMS_AT_ONCE):
        some = order[start : start + _ITEMS_AT_ONCE]
        yield project(Timeline([items[at] for at in some], today, days[some[-1]]), decided)


def project(timeline: Timeline, decided: Mapping[Key, float]) -> Projection:
    """Follow each item's policy. An item in `decided` orders that today, whatever it says."""
    items, shape = timeline.items, timeline.arrival.shape
    is_stocked, loses = timeline.is_stocked[:, 0], timeline.column("loses_sales")[:, 0] > 0
    # Services and kits often have a negative stock, for which nobody is waiting.
    stock = np.maximum(timeline.column("on_hand")[:, 0], np.where(is_stocked, -np.inf, 0))
    position, ordered, short, closing = (np.zeros(shape) for _ in range(4))
    arriving, under_way = np.zeros(timeline.receipts.shape), np.zeros(len(items))
    today = np.array([decided.get(item.key, np.nan) for item in items])
    rule, is_cut, rows = _OrderRule(timeline), np.zeros(shape, bool), np.arange(len(items))
    for day in timeline.days.tolist():
        counted = under_way + timeline.on_order[:, day] - timeline.promised[:, day]
        position[:, day] = (stock + counted).round(DECIMALS)
        quantity = rule.quantities(position[:, day], day)
        for row in np.flatnonzero((quantity > 0) & timeline.fades[:, day]).tolist():
            inflow = timeline.receipts[row] + arriving[row]
            selling = _still_selling(timeline, row, day, stock[row], position[row, day], inflow)
            quantity[row], is_cut[row, day] = min(quantity[row], selling), selling < quantity[row]
        ordered[:, day] = np.where(np.isnan(today), quantity, today) if day == 0 else quantity
        arriving[rows, timeline.arrival[:, day]] += ordered[:, day]
        under_way += ordered[:, day] - arriving[:, day]
        stock += timeline.receipts[:, day] + arriving[:, day]

        # Firm orders wait for stock in any case. Other demand waits, or is lost.
        expected, firm = timeline.expected[:, day], timeline.firm[:, day]
        short[:, day] = np.maximum(expected + firm - np.maximum(stock, 0), 0)
        stock -= firm + np.where(loses, np.clip(stock - firm, 0, expected), expected)
        closing[:, day] = stock
    return Projection(timeline, position, ordered, arriving[:, : shape[1]], short, closing, is_cut)


class _OrderRule:
    """A stocked item orders the fewest Qs that lift its position above R. Another orders what
    customers are waiting for, in whole packs."""

    def __init__(self, timeline: Timeline) -> None:
        self._timeline, self._least = timeline, timeline.column("order_quantity")[:, 0]
        in_lots = timeline.is_stocked | (timeline.column("has_pinned_quantity") > 0)
        self._lot = np.where(in_lots, timeline.lot, timeline.column("pack"))

    def quantities(self, position: np.ndarray, day: int) -> np.ndarray:
        timeline, lot = self._timeline, self._lot[:, day]
        is_stocked = timeline.is_stocked[:, 0]
        gap = (np.where(is_stocked, timeline.reorder_point[:, day], 0) - position) / lot
        lots = np.where(is_stocked, np.floor(gap.round(DECIMALS)) + 1, np.ceil(gap.round(DECIMALS)))
        units = np.where(is_stocked, lots * lot, np.maximum(lots * lot, self._least))
        return np.where((lots > 0) & timeline.is_order_day[:, day], units, 0).round(DECIMALS)


def _still_selling(
    timeline: Timeline, row: int, day: int, stock: float, position: float, inflow: np.ndarray
) -> float:
    """Under lost sales, the order for the demand after its arrival: what comes before is lost."""
    item, arrival = timeline.items[row], timeline.arrival[row, day]
    before, after = timeline.expected[row, day:arrival], timeline.expected[row, arrival:]
    lost = max((before - inflow[day:arrival]).cumsum().max(initial=0) - max(stock, 0), 0)
    left = position - before.sum() + lost
    share = after[:AFTER_DAYS].mean() / item.demand_per_day if item.demand_per_day else 0
    trigger = after[: timeline.review[row, 0]].sum() + item.safety_stock * share
    sellable = after[:SELLING_DAYS].sum() - left
    if left > trigger or (left >= 0 and sellable < item.orderable(0)):
        return 0.0
    return item.orderable(min(trigger + item.order_quantity * math.sqrt(share) - left, sellable))
