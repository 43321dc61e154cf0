"""What is known of an item's coming demand, beyond its own recent history."""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from rq_engine.model.records import Floats
from rq_engine.model.series import DemandSeries

_NONE = np.empty(0)


@dataclass(frozen=True, slots=True, eq=False)
class Seasons:
    """Indices with a mean of 1. Each starts with the first period after the history.

    Attributes:
        year: One for each week of a year; for monthly periods, each month.
        week: One for each day of a week.
        unsteadiness: How much the items' levels drift beyond these, against the usual.
    """

    year: Floats
    week: Floats
    unsteadiness: float = 1.0


@dataclass(frozen=True, slots=True, eq=False)
class ForecastInputs:
    """The arrays have an entry for each period after the history, as far as they reach.

    Attributes:
        seasons: Those of the items that this one is pooled with.
        long_history: The item's own, back to where seasons are learnt from. None: the problem's.
        totals: Units that a forecast gives for the period.
        factors: On the item's own level, which is added to them: 0 where a total replaces it.
        promoted: The share of the period that is marked as a promotion.
        past_factors: Forecasts' factors for the last periods of the history.
        made_up_periods: So many at the start of the history are a guess, which has no season.
        learns_seasons: False keeps the level the same all year.
    """

    seasons: Seasons | None = None
    long_history: DemandSeries | None = None
    totals: Floats = field(default_factory=lambda: _NONE)
    factors: Floats = field(default_factory=lambda: _NONE)
    promoted: Floats = field(default_factory=lambda: _NONE)
    past_factors: Floats = field(default_factory=lambda: _NONE)
    made_up_periods: int = 0
    learns_seasons: bool = True

    def scaled(self, factor: float) -> Self:
        """The same outlook in another unit. Seasons are the same in any."""
        return replace(self, totals=self.totals * factor)
