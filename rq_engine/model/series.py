"""An item's demand: a dated series, with a mask that says what is known of each period."""

from dataclasses import dataclass, replace
from datetime import date
from enum import IntEnum
from typing import Self

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.records import Floats

PERIOD_DAYS = {"day": 1.0, "week": 7.0, "month": 365.25 / 12}


class Status(IntEnum):
    """Why a period, or a part of it, does not show ordinary demand."""

    OBSERVED = 0
    CLOSED = 1
    EXCLUDED = 2
    """For a reason that is none of the others."""
    PROMOTED = 3
    OUT_OF_STOCK = 4
    BEFORE_LAUNCH = 5


def period_starts(first_day: date, period: str, offsets: NDArray[np.int64]) -> NDArray:
    """The first days of the periods that are `offsets` after the one starting on `first_day`."""
    if period == "month":
        return (np.datetime64(first_day, "M") + offsets).astype("datetime64[D]")
    return np.datetime64(first_day) + offsets * int(PERIOD_DAYS[period])


@dataclass(frozen=True, slots=True, eq=False)
class DemandSeries:
    """Each array has an entry for every period of the calendar, oldest first.

    Attributes:
        units: The demand of the whole period: where it is partly observed, an estimate. Where it
            is not observed at all, whatever was sold.
        observed_share: How much of the period shows ordinary demand, from 0 to 1. A closure that
            recurs counts as observed, as its lack of demand will recur too.
        mask: The period's `Status`.
        next_day: The first day after the series; None if its dates are unknown.
    """

    units: Floats
    observed_share: Floats
    mask: NDArray[np.uint8]
    next_day: date | None = None
    period: str = "day"

    @classmethod
    def undated(cls, units: Floats) -> Self:
        """From a plain array, in which NaN marks an excluded period."""
        is_excluded = np.isnan(units)
        mask = is_excluded * np.uint8(Status.EXCLUDED)
        return cls(np.where(is_excluded, 0.0, units), 1.0 - is_excluded, mask)

    def __len__(self) -> int:
        return len(self.units)

    @property
    def observed(self) -> Floats:
        """The units, with NaN for each period that is not observed at all."""
        return np.where(self.observed_share > 0, self.units, np.nan)

    def between(self, start: int, end: int) -> "DemandSeries":
        """The periods from position `start` up to, but without, `end`."""
        part, next_day = slice(max(start, 0), end), self.next_day
        if next_day and end < len(self):
            next_day = period_starts(next_day, self.period, np.array(end - len(self))).item()
        arrays = self.units[part], self.observed_share[part], self.mask[part]
        return DemandSeries(*arrays, next_day, self.period)

    def masked(self, periods: slice | NDArray, status: Status) -> Self:
        """The same series, with `periods` no longer taken as observed."""
        share, mask = self.observed_share.copy(), self.mask.copy()
        share[periods], mask[periods] = 0.0, status
        return replace(self, observed_share=share, mask=mask)

    def after(self, borrowed: Floats) -> Self:
        """The same series with `borrowed` put in front, marked as from before its launch."""
        before = np.full(len(borrowed), Status.BEFORE_LAUNCH, np.uint8)
        return replace(
            self,
            units=np.concatenate([borrowed, self.units]),
            observed_share=np.concatenate([np.ones(len(borrowed)), self.observed_share]),
            mask=np.concatenate([before, self.mask]),
        )

    def scaled(self, factor: float) -> Self:
        """The same series in another unit."""
        return replace(self, units=self.units * factor)
