"""What forecasts and promotions say of each of an item's coming days."""

from dataclasses import dataclass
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
    """A number for the forecast of a quantity that the day follows; -1 for none."""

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
