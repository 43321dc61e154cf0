"""The time since an item's last demand, compared with the gaps that are usual for it."""

import math
from dataclasses import dataclass

import numpy as np

from rq_engine.domain.dimensions import MEAN_DAYS_A_YEAR
from rq_engine.model.series import PERIOD_DAYS, DemandSeries, Status

TOLERANCE_UNITS = 1e-9
"""Less than this is the rounding error of a sale and its cancellation, and is no demand."""
_USUAL_GAPS = 3
"""Sales that come at random leave a gap of this many mean gaps one time in twenty."""
_BY_CHANCE = 0.001
"""Of a thousand items that sell as ever, one may be taken for having stopped."""
_FEWEST_SALES = 5
"""Fewer show no rate of sale that could be said to have stopped."""
_QUIET_SHARE = 0.1
"""Off season, an item sells under this share of its rate in season. Not 0, as seasons shift."""


@dataclass(frozen=True)
class Inactivity:
    """The periods without demand at the end of a history. Only observed periods are counted."""

    periods: int
    """Since the last sale."""
    starts_at: int
    """The position in the series that follows the last sale."""
    sales: int
    """Periods with a sale."""
    span: int
    """Periods up to and with the last sale."""
    usual_gap: float
    longest_gap: int

    @property
    def is_unusual(self) -> bool:
        """Whether it is longer than the item's own gaps lead one to expect."""
        return self.periods > max(_USUAL_GAPS * self.usual_gap, self.longest_gap)

    @property
    def is_beyond_chance(self) -> bool:
        """Whether an item that went on selling as before would hardly ever be this quiet.

        Its chance of a sale in a period is known only from `sales` in `span`, so the chance of so
        many periods without one is beta-geometric.
        """
        if self.sales < _FEWEST_SALES:
            return False
        misses, trials, lgamma = self.span - self.sales + 1, self.span + 2, math.lgamma
        log_chance = lgamma(misses + self.periods) - lgamma(misses)
        log_chance -= lgamma(trials + self.periods) - lgamma(trials)
        return log_chance < math.log(_BY_CHANCE)


def inactivity_of(demand: np.ndarray) -> Inactivity | None:
    """None if it never sold, or sold in the last period. NaN marks a period not observed."""
    if not len(demand) or demand[-1] > TOLERANCE_UNITS:
        return None
    known = np.flatnonzero(demand == demand)
    sold = np.flatnonzero(demand[known] > TOLERANCE_UNITS)
    if not len(sold):
        return None
    first, last, sales = int(sold[0]), int(sold[-1]), len(sold)
    # The wait for the first sale is a gap too, although the window may have cut it short.
    usual = max((last - first) / max(sales - 1, 1), (last + 1) / sales)
    longest = max(int((sold[1:] - sold[:-1]).max(initial=1)) - 1, first)
    return Inactivity(len(known) - 1 - last, int(known[last]) + 1, sales, last + 1, usual, longest)


def is_off_season(long: DemandSeries | None, idle_periods: int) -> bool:
    """Whether it had sold, fell as quiet over the same stretch a year ago, and then sold again."""
    if long is None:
        return False
    end = len(long) - round(MEAN_DAYS_A_YEAR / PERIOD_DAYS[long.period])
    start = end - idle_periods
    if start <= 0 or end >= len(long) - idle_periods:
        return False
    sold = long.units * long.observed_share
    return bool(sold[start:end].mean() < _QUIET_SHARE * sold[end:-idle_periods].mean())


def while_on_sale(long: DemandSeries) -> DemandSeries:
    """Mask the periods since the last sale, unless chance or the off-season explains them. Else an
    item that was delisted would look seasonal."""
    inactive = inactivity_of(long.observed) if len(long) and long.units[-1] == 0 else None
    if inactive and inactive.is_beyond_chance and not is_off_season(long, inactive.periods):
        return long.masked(slice(inactive.starts_at, None), Status.OUT_OF_STOCK)
    return long
