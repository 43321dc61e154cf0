"""Seasonal and weekday indices: a catalogue's, a category's within it, and an item's within that.

Each is shrunk towards its parent's, and departs from that only as far as its years agree. The year
is counted in weeks from the end of the history, or in months if those are the periods.
"""

import math
from functools import cache

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.forecast_inputs import Seasons
from rq_engine.model.records import Floats
from rq_engine.model.series import PERIOD_DAYS

WEEK = 7
_LEAST_INDEX = 0.05  # Demand is divided by the index, so it must stay clear of 0.
LEAST_YEARS = 1.15
"""Without some weeks that have come round twice, a season cannot be told from a trend."""
_SMOOTH_YEARS = 0.07
"""Swings longer than about twice this are judged apart from the sharp ones, such as holidays."""
_OWN_MARGIN, _SHARED_MARGIN = 1.5, 0.6
"""Standard errors taken off the correlation between years: for one item; for a pool that agrees."""
_FOLLOWING_STEPS = 15.0
"""The weight, in weeks or months of data, of the prior that an item follows its parent's index."""
_WEEKDAY_VARIANCE = 0.005
"""The least that a weekday's index is expected to differ from its parent's."""


@compiled
def year_of(period_days: float) -> tuple[int, float]:
    """The periods in a step of the yearly index, and the steps in a year."""
    return (WEEK, 365.25 / WEEK) if period_days == 1 else (1, 365.25 / period_days)


@compiled
def phase_of(steps_ahead: int, year: float) -> int:
    """The place in the yearly index of a step, which is negative in the past."""
    return int(steps_ahead % year + 0.5) % int(year + 0.5)


@compiled
def step_ratios(units: Floats, shares: Floats, period_days: float, parent: Floats) -> Floats:
    """Rows for each step: its demand over the yearly mean around it, its weight, and that mean."""
    periods, year = year_of(period_days)
    size, width = len(units) // periods, min(int(year + 0.5), len(units) // periods)
    rows, sold, exposed = np.zeros((3, size)), np.zeros(size + 1), np.zeros(size + 1)
    for step in range(size):
        first = len(units) - (size - step) * periods
        for at in range(first, first + periods):
            rows[0, step] += units[at] * shares[at]
            rows[1, step] += shares[at] / periods
        sold[step + 1] = sold[step] + rows[0, step]
        exposed[step + 1] = exposed[step] + rows[1, step] * parent[phase_of(step - size, year)]
    means = np.zeros(size - width + 1)
    for at in range(len(means)):
        means[at] = (sold[at + width] - sold[at]) / (exposed[at + width] - exposed[at] + 1e-9)
    reach = min(len(means) - 1, width)
    for step in range(size):
        at = min(max(step - width // 2, 0), len(means) - 1)
        beyond, mean = step - width // 2 - at, means[at]
        if beyond and reach and mean > 0:  # The mean of the first or last year has a trend too.
            growth = mean / (means[at + (reach if beyond < 0 else -reach)] + 1e-9)
            mean *= min(max(growth ** (abs(beyond) / reach), 0.5), 2.0)
        rows[1, step] *= mean > 0
        rows[0, step], rows[2, step] = rows[0, step] / (rows[1, step] * mean + 1e-300), mean
    return rows


@compiled
def _smoothed(values: Floats, weights: Floats, reach: int) -> Floats:
    smooth = np.zeros(len(values))
    for at in range(len(values)):
        total = 1e-9
        for near in range(max(at - reach, 0), min(at + reach + 1, len(values))):
            weight = weights[near] * (reach + 1 - abs(near - at))
            smooth[at], total = smooth[at] + weight * values[near], total + weight
        smooth[at] /= total
    return smooth


@compiled
def _agreement(values: Floats, weights: Floats, year: float, length: float, shared: float) -> float:
    """The correlation between years, less what chance could explain. `length` steps count as one
    observation. `shared` is how far the values are common to many items, from 0 to 1."""
    products = squares = fourths = 1e-12
    for years in range(1, int(len(values) / year) + 1):
        lag = int(years * year + 0.5)
        for at in range(lag, len(values)):
            weight = weights[at] * weights[at - lag]
            square = weight * (values[at] ** 2 + values[at - lag] ** 2) / 2
            products += weight * values[at] * values[at - lag]
            squares, fourths = squares + square, fourths + square * square
    count = max(squares * squares / fourths / length, 0.5)
    fisher = math.atanh(min(max(products / squares, 0.0), 0.98) * (squares > 1e-9))
    fisher -= (_OWN_MARGIN + shared * (_SHARED_MARGIN - _OWN_MARGIN)) / math.sqrt(count)
    return math.tanh(min(max(fisher, 0.0), 2.5))


@compiled
def refined_year(
    ratios: Floats, weights: Floats, year: float, parent: Floats, shared: float
) -> Floats:
    """The parent's index, scaled by regressing `ratios` on it, plus the residuals that recur."""
    size, rest = len(ratios), np.empty(len(ratios))
    swing = cross = noise = count = 1e-9
    for at in range(size):
        wave = parent[phase_of(at - size, year)] - 1
        swing, cross = swing + weights[at] * wave**2, cross + weights[at] * wave * (ratios[at] - 1)
        noise, count = noise + weights[at] * (ratios[at] - 1) ** 2, count + weights[at]
    prior = _FOLLOWING_STEPS * max(noise - cross * cross / swing, 1e-9) / count + 2 * swing / count
    strength = max((cross + prior) / (swing + prior), 0.0)
    index = np.empty(len(parent))
    for phase in range(len(parent)):
        index[phase] = 1 + strength * (parent[phase] - 1)
    if size >= LEAST_YEARS * year:
        for at in range(size):
            rest[at] = ratios[at] - index[phase_of(at - size, year)]
        reach = max(int(_SMOOTH_YEARS * year), 1)
        smooth = _smoothed(rest, weights, reach)
        for at in range(size):
            rest[at] -= smooth[at]
        for part, length in ((smooth, reach + 1.0), (rest, 1.0)):
            agreement = _agreement(part, weights, year, length, shared)
            sums = np.zeros((2, len(parent)))
            for at in range(size):
                sums[0, phase_of(at - size, year)] += weights[at] * part[at]
                sums[1, phase_of(at - size, year)] += weights[at]
            for phase in range(len(parent)):
                index[phase] += agreement * sums[0, phase] / (agreement * (sums[1, phase] - 1) + 1)
    return _normalised(index)


@compiled
def _normalised(index: Floats) -> Floats:
    total = 0.0
    for at in range(len(index)):
        index[at] = max(index[at], _LEAST_INDEX)
        total += index[at]
    for at in range(len(index)):
        index[at] *= len(index) / total
    return index


@compiled
def own_year(units: Floats, shares: Floats, period_days: float, parent: Floats) -> Floats:
    rows = step_ratios(units, shares, period_days, parent)
    return refined_year(rows[0], rows[1], year_of(period_days)[1], parent, 0.0)


@compiled
def weekday_ratios(units: Floats, shares: Floats) -> Floats:
    """Rows for each weekday: its mean over that of all days, and the variance of that."""
    sums = np.zeros((3, WEEK))
    for at in range(len(units)):
        day = (at - len(units)) % WEEK
        sums[0, day] += shares[at] * units[at]
        sums[1, day] += shares[at] * units[at] ** 2
        sums[2, day] += shares[at]
    mean, rows = sums[0].sum() / (sums[2].sum() + 1e-9) + 1e-300, np.empty((2, WEEK))
    noise = (sums[1] - sums[0] ** 2 / (sums[2] + 1e-9)).sum() / max(sums[2].sum() - WEEK, 1e-9)
    for day in range(WEEK):
        rows[0, day] = sums[0, day] / (sums[2, day] + 1e-9) / mean
        rows[1, day] = (max(noise / mean / mean, 0.0) + 0.1) / (sums[2, day] + 1e-9)
    return rows


@compiled
def refined_week(rows: Floats, parent: Floats) -> Floats:
    index, beyond_chance = np.empty(WEEK), 0.0
    for day in range(WEEK):
        beyond_chance += ((rows[0, day] - parent[day]) ** 2 - 2 * min(rows[1, day], 1e3)) / WEEK
    variance = max(beyond_chance, _WEEKDAY_VARIANCE)
    for day in range(WEEK):
        index[day] = parent[day] + (rows[0, day] - parent[day]) * variance / (
            variance + rows[1, day]
        )
    return _normalised(index)


@compiled
def own_week(units: Floats, shares: Floats, parent: Floats) -> Floats:
    return refined_week(weekday_ratios(units, shares), parent)


@cache
def no_seasons(period: str) -> Seasons:
    return Seasons(np.ones(round(year_of(PERIOD_DAYS[period])[1])), np.ones(WEEK))
