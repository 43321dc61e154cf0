"""What is known of some items' coming days: demand, open orders, order days and the policy.

Each array has a row an item and a column a day, today first. A delivery is there at the start of
its day, when the buyer decides; the day's demand follows.
"""

from collections.abc import Sequence
from datetime import date, timedelta
from functools import lru_cache
from operator import attrgetter

import numpy as np

from rq_engine.domain.calendar import Calendar
from rq_engine.domain.dimensions import DAYS_A_WEEK
from rq_engine.domain.limits import MAX_HISTORY_DAYS
from rq_engine.replenishment.item import DECIMALS, ItemStock

SELLING_DAYS = 91
"""How far beyond its arrival an order's demand is looked at."""
_FADED, AFTER_DAYS = 0.5, 28
"""A season is over if, in so many days after an order arrives, demand is under this share of that
which the policy plans for."""


class Timeline:
    def __init__(self, items: Sequence[ItemStock], today: date, days: int) -> None:
        self.items, self.today, self.days = items, today, np.arange(days)
        self.lead = np.round(self.column("lead_time_mean_days")).astype(int)
        self.review = np.maximum(np.round(self.column("review_period_days")), 1).astype(int)
        self.is_stocked = self.column("reorder_point") >= 0
        periods = zip(items, self.lead.ravel().tolist(), self.review.ravel().tolist(), strict=True)
        schedules = [_schedule(item.calendar, today, days, *each) for item, *each in periods]
        self.is_order_day, self.arrival, self.closed_days = map(np.array, zip(*schedules))  # noqa: B905
        self.lead_ends = self.days + self.lead + self.closed_days
        self.width = int((self.lead_ends + self.review).max()) + SELLING_DAYS
        self.expected, gross = self._demand()
        self._so_far = _running_sums(self.expected)
        self.rate = self._planned_rate(gross)
        self.reorder_point, self.lot, self.bridge = self._policy()
        after = self.demand_between(self.arrival, self.arrival + AFTER_DAYS) / AFTER_DAYS
        may_fade = self.is_stocked & (self.column("loses_sales") > self.column("has_pinned_point"))
        self.fades = may_fade & (after < _FADED * self.rate)
        self._lay_out_orders()

    def column(self, name: str, empty: float = 0) -> np.ndarray:
        """An attribute of each item, to combine with the days."""
        values = np.array(list(map(attrgetter(name), self.items)), float)
        return np.where(np.isnan(values), empty, values)[:, None]

    def demand_between(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        return _between(self._so_far, start, end)

    def _demand(self) -> tuple[np.ndarray, np.ndarray]:
        """The demand that is expected beside firm orders, and that before they used any up."""
        gross = self.column("demand_per_day").repeat(self.width, axis=1)
        net = gross.copy()
        for row, item in enumerate(self.items):
            if not (curve := item.coming_demand):
                continue
            gross[row] = net[row] = curve.daily(self.today, self.width)
            shift = (curve.first_day - self.today).days
            for start, end, usual in curve.forecasts if item.firm_orders else ():
                start, end = start + shift, end + shift
                firm = sum(each.quantity for each in item.firm_orders if start <= each.due < end)
                if firm and end > 0:
                    rates = net[row, max(start, 0) : end]
                    rates[:] = np.maximum(
                        rates - firm / (end - max(start, 0)), rates.clip(0, usual)
                    )
        return net, gross

    def _planned_rate(self, gross: np.ndarray) -> np.ndarray:
        """The demand a day that the policy would be set for.

        This week it is the published rate, less the share that firm orders have used up. Later
        refreshes will plan for the demand of their own lead times.
        """
        cover = self.lead + self.review
        ahead = self.demand_between(self.days, self.days + cover)
        before = _between(_running_sums(gross), self.days, self.days + cover)
        left = np.divide(ahead, before, out=np.ones(ahead.shape), where=before > 0)
        return np.where(
            self.days < DAYS_A_WEEK, self.column("demand_per_day") * left, ahead / cover
        )

    def _policy(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """R and Q as they follow the planned rate, and the part of R that bridges a closure."""
        point, lot = self.column("reorder_point"), self.column("order_quantity")
        published, pack = self.column("demand_per_day"), self.column("pack")
        ratio = np.divide(self.rate, published, out=np.ones(self.rate.shape), where=published > 0)
        follows = self.is_stocked & (np.abs(ratio - 1) > 1e-9)
        most = self.column("max_stock", np.inf)

        # As in the textbook, safety stock and Q grow with the square root of demand.
        packs = np.round(lot * np.sqrt(ratio) / pack) * pack
        least = np.array([[item.orderable(0)] for item in self.items])
        scaled = np.maximum(
            np.minimum(packs, np.maximum(lot, self.column("max_order_quantity", np.inf))), least
        )
        is_later = follows & (self.days >= DAYS_A_WEEK)
        lots = np.where(is_later & (self.column("has_pinned_quantity") == 0), scaled, lot)
        safety = (point - published * self.lead) * np.minimum(ratio, np.sqrt(ratio))
        scaled = np.maximum(
            np.minimum(self.rate * self.lead + safety, most - lots), self.column("min_stock")
        )
        points = np.where(follows & (self.column("has_pinned_point") == 0), scaled, point)

        room = np.minimum(most, self.column("shelf_life_max_stock", np.inf)) - lots - points
        bridge = np.minimum(self._to_bridge(points), np.maximum(room, 0))
        step = self.column("quantity_step")
        moved = np.where(points + bridge == point, point, np.round((points + bridge) / step) * step)
        return moved.round(DECIMALS), lots, bridge

    def _to_bridge(self, points: np.ndarray) -> np.ndarray:
        """The demand of the closed days, and the safety stock that the longer wait calls for."""
        cover = self.lead + self.review
        demand = self.demand_between(self.days + cover, self.days + cover + self.closed_days)
        safety = np.maximum(points - self.rate * (self.lead + self.review / 2), 0)
        return (demand + safety * (np.sqrt(1 + self.closed_days / cover) - 1)) * self.is_stocked

    def _lay_out_orders(self) -> None:
        """When open and firm orders are due, and how much of them counts in each day's position.

        Supply counts if it is due within the lead time, the review period and the days that one Q
        lasts. Firm orders count from a week before an order for them would be too late, and for
        as far ahead as supply is counted, which may have been bought for them.
        """
        lasts = np.divide(
            self.lot, self.rate, out=np.full(self.lot.shape, np.inf), where=self.rate > 0
        )
        self.supply_horizon = (
            self.lead_ends + self.review + np.where(self.is_stocked, lasts, np.inf)
        )
        supply, firm = [], []
        for row, item in enumerate(self.items):
            undated = item.on_order
            for order in item.open_orders:
                if order.due is None:
                    undated += order.quantity
                elif not order.is_given_up:
                    supply.append((row, order.due if order.due >= 0 else 1, order.quantity))
            if undated:
                supply.append((row, _just_in_time(item), undated))
            firm += [(row, max(order.due, 0), order.quantity) for order in item.firm_orders]
            if item.backordered:
                firm.append((row, 0, item.backordered))
        self.receipts, self.on_order, last_supply = self._spread(supply, self.supply_horizon)
        horizon = np.maximum(self.lead_ends, last_supply) + self.review + DAYS_A_WEEK
        self.firm, self.promised, last_firm = self._spread(firm, horizon)
        self.last_counted = np.maximum(last_supply, last_firm)

    def _spread(
        self, orders: list[tuple[int, int, float]], horizon: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """By day: the units due; those due from then up to the `horizon`; and when the last is."""
        rows, due, units = np.array(orders, float).reshape(-1, 3).T
        rows, due = rows.astype(int), due.astype(int)
        by_day, counted = np.zeros((len(self.items), self.width)), np.zeros(horizon.shape)
        last, is_near = np.zeros(horizon.shape, int), due < self.width
        np.add.at(by_day, (rows[is_near], due[is_near]), units[is_near])
        counts = (self.days <= due[:, None]) & (due[:, None] <= horizon[rows])
        np.add.at(counted, rows, counts * units[:, None])
        np.maximum.at(last, rows, counts * due[:, None])
        return by_day, counted, last


def _just_in_time(item: ItemStock) -> int:
    """The day on which an undated order is taken to come: before it is missed, if it can."""
    lasts = item.days_to_sell(item.on_hand - item.backordered)
    return max(int(min(lasts, item.lead_time_mean_days)), 1)


def _running_sums(daily: np.ndarray) -> np.ndarray:
    return np.pad(daily.cumsum(axis=1), ((0, 0), (1, 0)))


def _between(sums: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    rows = np.arange(len(sums))[:, None]
    return sums[rows, end] - sums[rows, start]


@lru_cache(maxsize=4096)
def _schedule(
    calendar: Calendar, today: date, days: int, lead: int, review: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """By day: whether it is an order day, when its order arrives, and the closed days to bridge.

    Those are the days by which a closure delays that order, or the one at the buyer's next look,
    which is taken to be a week away at least.
    """
    look = max(review, DAYS_A_WEEK)
    order_days, closed = _days_of(calendar, today, days)
    is_open = np.ones(days + look + lead + len(closed) + 1, bool)
    is_open[closed[closed < len(is_open)]] = False
    worked, ordered = is_open.cumsum(), np.arange(days + look)
    arrival = np.maximum(np.searchsorted(worked, worked[ordered] + lead), ordered)
    delay = arrival - ordered - lead
    is_order_day = np.zeros(days, bool)
    is_order_day[order_days if calendar.has_order_days else slice(0, days, review)] = True
    return is_order_day, arrival[:days], np.maximum(delay[:days], delay[look:])


@lru_cache(maxsize=4096)
def _days_of(calendar: Calendar, today: date, days: int) -> tuple[list[int], np.ndarray]:
    """The order days among `days`, and all closed days, counted from today."""
    closed = calendar.closed_days(today, today + timedelta(MAX_HISTORY_DAYS))
    return calendar.order_days(today, days), np.array([(day - today).days for day in closed], int)
