"""An item's mean demand in each coming period, and over the days that its policy will cover."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.seasons import WEEK, no_seasons, own_year, phase_of, year_of
from rq_engine.model.forecast_inputs import ForecastInputs
from rq_engine.model.problem import Problem
from rq_engine.model.records import Floats, Record, Records
from rq_engine.model.series import PERIOD_DAYS, Status

REFRESH_DAYS = 7
"""Days that a policy is assumed to stay in force, so its first order may come on any of them."""
BASELINE_STEPS = 105
"""A fit gives the baseline of so many coming weeks (two years), or months with monthly periods."""
_NO_INPUTS = ForecastInputs()
_ARRAYS = 7  # The fields of ForecastArrays that are arrays.


class ForecastArrays(NamedTuple):
    """`ForecastInputs` as kernel arrays. `units` and `shares` are the long history's."""

    units: Floats
    shares: Floats
    year: Floats
    week: Floats
    totals: Floats
    factors: Floats
    past_factors: Floats
    level_volatility: float
    tail_index: float
    period_days: float
    made_up_periods: int
    learns_seasons: bool


@kernel
def _past_season(units: Floats, shares: Floats, period_days: float, parent: Floats) -> Floats:
    """The item's yearly index in each period of its history."""
    year, (periods, steps) = own_year(units, shares, period_days, parent), year_of(period_days)
    season = np.empty(len(units))
    for at in range(-len(units), 0):
        season[at] = year[phase_of(at // periods, steps)]
    return season


def promotion_lift(problem: Problem) -> float:
    """How many times its usual demand for the season the item sold in marked promotions; 1 if it
    had none."""
    given = problem.forecast_inputs or _NO_INPUTS
    series = problem.series if given.long_history is None else given.long_history
    units, shares = series.units, series.observed_share
    promoted, season = (series.mask == Status.PROMOTED) & (shares == 0), np.ones(len(series))
    if not promoted.any() or not units @ shares:
        return 1.0
    if given.learns_seasons:
        parent = (given.seasons or no_seasons(series.period)).year
        season = _past_season(
            units.copy(), shares.copy(), PERIOD_DAYS[series.period], parent.copy()
        )
    level = units @ shares / (season @ shares)
    return float(units[promoted].sum() / (level * season[promoted].sum()))


def lay_out(problems: Sequence[Problem], items: Records) -> tuple[Floats, Floats]:
    """Every item's forecast arrays joined into one, and a row for each item: its arrays' offsets,
    then the scalar fields of `ForecastArrays`."""
    parts, layout, end = [np.empty(0)], np.zeros((len(problems), _ARRAYS + 6)), 0
    for row in np.flatnonzero(items["is_history"] & (items["fault"] == 0)).tolist():
        series, given = problems[row].series, problems[row].forecast_inputs or _NO_INPUTS
        long = series if given.long_history is None else given.long_history
        seasons, factors = given.seasons or no_seasons(series.period), given.factors
        if given.promoted.any():
            lifts = 1 + given.promoted * (promotion_lift(problems[row]) - 1)
            factors = factors * lifts if len(factors) else lifts
        own = [long.units, long.observed_share, seasons.year, seasons.week]
        own += [given.totals, factors, given.past_factors]
        edges = [end, *(end := end + len(part) for part in own)]
        layout[row] = (
            *edges,
            seasons.level_volatility,
            seasons.tail_index,
            PERIOD_DAYS[series.period],
            given.made_up_periods,
            given.learns_seasons,
        )
        parts += own
    return np.concatenate(parts), layout


@compiled
def forecast_arrays(values: Floats, layout: Floats) -> ForecastArrays:
    part = [values[int(layout[at]) : int(layout[at + 1])] for at in range(_ARRAYS)]
    arrays = part[0], part[1], part[2], part[3], part[4], part[5], part[6]  # numba has no tuple().
    scalars = layout[-5], layout[-4], layout[-3], int(layout[-2]), layout[-1] > 0
    return ForecastArrays(*(arrays + scalars))


@compiled
def _with_forecast(inputs: ForecastArrays, usual: float, period: int) -> float:
    factor = inputs.factors[period] if period < len(inputs.factors) else 1.0
    return usual * factor + (inputs.totals[period] if period < len(inputs.totals) else 0.0)


@compiled
def mean_ahead(
    item: Record,
    lead: Floats,
    inputs: ForecastArrays,
    level: float,
    year: Floats,
    week: Floats,
    coming: Floats,
) -> tuple[float, float, float]:
    """The mean demand a period that an order must cover, without forecasts and with them; and the
    relative variance of the latter over the days on which that order may be placed.

    An order covers its lead time and the wait for the next review. Also fills the two rows of
    `coming` with each period's own means.
    """
    periods, steps = year_of(inputs.period_days)
    for period in range(coming.shape[1]):
        usual = level * year[phase_of(period // periods, steps)] * week[period % WEEK]
        coming[0, period], coming[1, period] = usual, _with_forecast(inputs, usual, period)
    starts = max(int(REFRESH_DAYS / inputs.period_days + 0.5), 1)
    usual = planned = squares = 0.0
    for start in range(starts):
        own = covered = seasonal = 0.0
        for wait in range(len(lead) + item.review - 1):
            chance = 1.0 if wait < item.review else 1 - lead[wait - item.review]
            mean = level * year[phase_of((start + wait) // periods, steps)]
            seasonal, covered = seasonal + chance * mean, covered + chance
            own += chance * _with_forecast(inputs, mean, start + wait)
        usual, planned = usual + seasonal / covered / starts, planned + own / covered / starts
        squares += (own / covered) ** 2 / starts
    return usual, planned, max(squares / (planned * planned + 1e-300) - 1, 0.0)
