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
        level_volatility: Multiplies the prior variance of an item's level. Real catalogues have
            about 1. The default is little more than the error of estimating a level that is still.
        tail_index: By how much a lumpy item's record order beats the last one, as a mean log ratio.
            The default is a light tail, such as a negative binomial's.
    """

    year: Floats
    week: Floats
    level_volatility: float = 0.11
    tail_index: float = 0.28


@dataclass(frozen=True, slots=True, eq=False)
class ForecastInputs:
    """The arrays have an entry for each period after the history, as far as they reach.

    Attributes:
        seasons: Its category's or catalogue's indices, the prior for its own.
        long_history: The longer history that seasons are learnt from. None uses `Problem.demand`.
        totals: Units that a forecast gives. A period's demand = baseline × factor + total.
        factors: Multiply the baseline. The factor is 0 where a forecast gives a quantity.
        promoted: The share of the period that is marked as a promotion.
        past_factors: Forecasts' factors for the last periods of the history.
        made_up_periods: How many first periods are synthetic (a new item), and have no season.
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
        """The same inputs in another unit of quantity. Only the totals change."""
        return replace(self, totals=self.totals * factor)
