"""What forecasts and promotions say of each of an item's coming days."""

from dataclasses import dataclass, field, replace
from datetime import date
from typing import Self

import numpy as np

from rq_engine.history.forecasts import Forecast, by_day, rows_by_day


@dataclass(frozen=True, slots=True)
class ComingDays:
    """A day's demand = baseline × factor + total, times the item's lift if it is promoted."""

    totals: np.ndarray
    factors: np.ndarray
    promoted: np.ndarray
    quantities: np.ndarray
    """The position of the forecast of a quantity that the day follows; -1 for none."""
    rates_left: dict[int, float] = field(default_factory=dict)
    """By that position, for the forecasts that have begun: what is left of each, a day."""

    @classmethod
    def of(
        cls, forecasts: dict[Forecast, float], promoted: np.ndarray | None, first: date, days: int
    ) -> Self:
        """`forecasts` has the item's share of each total."""
        totals, factors = by_day(forecasts, first, days)
        marked = np.zeros(days, bool)
        if promoted is not None:  # A forecast knows better than the item's past promotions.
            marked[: len(promoted)] = promoted[:days]
            marked &= factors == 1
        rows = rows_by_day(list(forecasts), first, days)
        has_quantity = np.array([*(each.quantity is not None for each in forecasts), False])
        return cls(totals, factors, marked, np.where(has_quantity[rows], rows, -1))

    def consumed(self, usual: np.ndarray) -> Self:
        """With what is left of each forecast that has begun, kept between its even rate and the
        item's `usual` one on each day: a plan that is met early does not stop sales, and one that
        is missed is not made up in its last days."""
        totals, usual = self.totals.copy(), np.resize(usual, len(self.totals))
        for position, left in self.rates_left.items():
            days = self.quantities == position
            low, high = np.minimum(usual[days], totals[days]), np.maximum(usual[days], totals[days])
            totals[days] = usual[days] if np.isnan(left) else np.clip(left, low, high)
        return replace(self, totals=totals, rates_left={})
