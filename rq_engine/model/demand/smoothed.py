"""The adaptive demand model. A coming period's demand is

    level × season × weekday × the forecast's factor + the forecast's total

times a lognormal error of the level, and varies about that as the item's past periods did, with a
tail of larger orders. A policy is set for the mean of this over the days that it will cover.
"""

import math
from collections.abc import Sequence

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.bursts import split_bursts
from rq_engine.model.demand.coming import (
    BASELINE_STEPS,
    ForecastArrays,
    forecast_arrays,
    lay_out,
    mean_ahead,
)
from rq_engine.model.demand.drift import level_variance
from rq_engine.model.demand.empirical import keep_observed
from rq_engine.model.demand.gaps import mask_gaps
from rq_engine.model.demand.rescaling import relevel, set_mean
from rq_engine.model.demand.rhythm import (
    LEAST_LOG_STD,
    has_weekly_rhythm,
    into_order_cycles,
    into_weeks,
)
from rq_engine.model.demand.seasons import WEEK, own_week, own_year, phase_of, year_of
from rq_engine.model.demand.smoothing import blended_levels, decay, smoothed_levels
from rq_engine.model.demand.tail import add_tail
from rq_engine.model.problem import Problem
from rq_engine.model.records import (
    FORECAST,
    GAPS_IGNORED,
    ONE_OFF_CAPPED,
    SEASONAL,
    Arrays,
    Floats,
    Record,
    Records,
    lead_of,
    sample_of,
)

_STEADY_HALF_LIFE_DAYS, _STEADY_HALF_LIFE_PERIODS = 140.0, 100.0
"""Their sum is the half-life of what changes slowly: the shape of demand, the rate of bursts."""
_FORECAST_ERROR = 0.3
"""The standard error of the change that a forecast makes, as a share of that change."""
_LOCAL_HALF_LIFE_DAYS = 28.0  # Of the level around a past period, which is compared with today's.
_MOST_GAIN = 4.0  # That comparison is capped at this factor either way.
_MOST_LOG_STD = 1.2  # Caps the level's error at a factor of 3.3 for one standard deviation.
_LEAST_SHARE = 0.01
"""An item is planned for at least this share of its level, even if a forecast says zero."""
_NOTABLE = 1.15
"""An item is flagged `seasonal` if its season changes demand by this factor."""


@compiled
def _with_past_factors(season: Floats, units: Floats, shares: Floats, factors: Floats) -> None:
    """Multiply `season` by past forecasts' factors, to the power (0 to 1) that sales bore out."""
    inside, outside, logs = np.zeros(2), np.zeros(2), 0.0
    for at in range(-min(len(factors), len(units)), 0):
        sums = outside if factors[at] == 1 else inside
        sums[0], sums[1] = sums[0] + units[at] * shares[at], sums[1] + shares[at] * season[at]
        logs += shares[at] * season[at] * math.log(factors[at])
    if inside[0] * outside[0] > 0 and logs != 0:
        came_true = math.log(inside[0] / inside[1] / (outside[0] / outside[1])) * inside[1] / logs
        for at in range(-min(len(factors), len(units)), 0):
            season[at] *= factors[at] ** min(max(came_true, 0.0), 1.0)


@compiled
def _learn(
    item: Record,
    demand: Floats,
    weights: Floats,
    inputs: ForecastArrays,
    year: Floats,
    week: Floats,
) -> tuple[float, float, Floats]:
    """Returns the level, its relative variance, and what each period's demand must be divided by
    to be a sample of that level. Leaves each period's weight."""
    size, days, (periods, steps) = len(demand), inputs.period_days, year_of(inputs.period_days)
    season, exposure = np.ones(size), np.empty(size)
    for at in range(inputs.made_up_periods, size):
        season[at] = year[phase_of((at - size) // periods, steps)]
    _with_past_factors(season, demand, weights, inputs.past_factors)
    if mask_gaps(demand, weights, season, max(periods, 2)):
        item.flags |= GAPS_IGNORED
    for at in range(size):
        exposure[at] = weights[at] * season[at] * week[(at - size) % WEEK]
    bursts, one_off = split_bursts(demand * weights, exposure, periods)
    for at in range(size):
        if one_off[at] > 0:
            item.flags |= ONE_OFF_CAPPED
            demand[at] = max(demand[at] - one_off[at] / weights[at], 0.0)
    units = demand * weights
    steady = decay(_STEADY_HALF_LIFE_DAYS + _STEADY_HALF_LIFE_PERIODS * days, days)
    horizon = max(min(max(round(item.lead_mean) + item.review, periods), size // 3), 1)
    levels = blended_levels(units - bursts, exposure, horizon, days)
    levels += smoothed_levels(bursts, exposure, steady)
    variance = level_variance(units, exposure, levels, horizon, days, inputs.level_volatility)
    level = max(levels[-1], 1e-9)

    # A period at a level like today's says most about how demand varies today.
    rate, weight = decay(_LOCAL_HALF_LIFE_DAYS, days), 1.0
    before = smoothed_levels(units - bursts, exposure, rate)
    after = smoothed_levels((units - bursts)[::-1].copy(), exposure[::-1].copy(), rate)
    for at in range(size - 1, -1, -1):
        if weights[at] > 0:
            local = (before[at] + after[size - 1 - at]) / 2 / (before[-1] + 1e-300) + 1e-9
            weights[at] *= weight * season[at] * max(min(local, 1 / local), 0.01)
            season[at] *= math.sqrt(min(max(local, 1 / _MOST_GAIN), _MOST_GAIN))
            weight *= steady
    return level, variance, season


@compiled
def _fit_item(
    item: Record, arrays: Arrays, inputs: ForecastArrays, coming: Floats, baseline: Floats
) -> None:
    demand, weights = sample_of(item, arrays)
    periods, steps = year_of(inputs.period_days)
    year, week = np.ones(len(inputs.year)), np.ones(WEEK)
    is_regular = into_order_cycles(item, demand, weights, inputs.period_days)
    if is_regular:
        demand, weights = sample_of(item, arrays)
        level, variance = demand.sum() / len(demand), item.log_std**2
        divisors = np.ones(len(demand))
    else:
        if inputs.learns_seasons:
            year = own_year(inputs.units, inputs.shares, inputs.period_days, inputs.year)
        if periods == WEEK:
            week = own_week(demand, weights, inputs.week)
            item.block = WEEK if has_weekly_rhythm(demand, weights) else 1
        level, variance, divisors = _learn(item, demand, weights, inputs, year, week)

    for step in range(len(baseline)):
        baseline[step] = level * year[phase_of(step, steps)]
    lead = lead_of(item, arrays)
    usual, planned, swing = mean_ahead(item, lead, inputs, level, year, week, coming)
    planned = max(planned, _LEAST_SHARE * level)
    change = (planned - usual) / max(planned, usual)
    variance += swing + (_FORECAST_ERROR * change) ** 2
    item.log_std = min(max(math.sqrt(math.log1p(variance)), LEAST_LOG_STD), _MOST_LOG_STD)
    lately = year[-max(len(year) // 12, 1) :].mean() * level
    if max(usual / lately, lately / usual, usual / level, level / usual) > _NOTABLE:
        item.flags |= SEASONAL
    if abs(change) > 1e-3:
        item.flags |= FORECAST

    relevel(demand, weights, planned / level / divisors, item.block > 1)
    if item.block == 1:
        keep_observed(item, demand, weights)
        add_tail(demand[: item.demand_size], weights[: item.demand_size], inputs.tail_index)
    elif not is_regular:
        into_weeks(demand, weights)
    set_mean(item, *sample_of(item, arrays), planned)


@kernel
def _fit(items: Records, arrays: Arrays, inputs: Floats, layout: Floats, coming: Floats) -> Floats:
    baselines = np.zeros((len(items), BASELINE_STEPS))
    for row, item in enumerate(items):
        if item.fault:
            continue
        if item.is_history:
            _fit_item(item, arrays, forecast_arrays(inputs, layout[row]), coming, baselines[row])
        else:
            keep_observed(item, *sample_of(item, arrays))
    return baselines


def fit(problems: Sequence[Problem], items: Records, arrays: Arrays) -> Floats:
    """Turn each history into a sample of the days that its policy will cover. Returns the
    baselines."""
    return _fit(items, arrays, *lay_out(problems, items), np.empty((2, 0)))


def forecast(problem: Problem, items: Records, arrays: Arrays, periods: int) -> Floats:
    """As `fit`, for a batch of one. Returns the mean of each coming period in two rows: with its
    season and weekday, and after forecasts and promotions too."""
    coming = np.zeros((2, periods))
    _fit(items, arrays, *lay_out([problem], items), coming)
    return coming
