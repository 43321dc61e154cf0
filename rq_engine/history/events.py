"""Takes what forecasts explain out of a history, so that it is not learnt as a season too.

An event is a short run of days with forecasts, such as Easter. Its peaks in other years are its
own too, with or without a row, if they moved: what keeps to its dates is the calendar's.
"""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import cache
from statistics import median_high
from typing import NamedTuple

import numpy as np

from rq_engine.history.forecasts import Forecast, by_day
from rq_engine.model import DemandSeries, Status
from rq_engine.model.series import PERIOD_DAYS, period_starts

_LONGEST_EVENT_DAYS = 45  # Forecasts that run on for longer are a plan, or a new level.
_LONGEST_PEAK_DAYS, _PEAK_RATIO = 92, 1.25
"""A peak in such a plan is a row of up to a quarter, this far above the rows that adjoin it."""
_AROUND_DAYS = 28  # On each side of a span: the days that show what it would have sold anyway.
_MOVES_DAYS, _MOVES_DAYS_A_YEAR = 35, 12
"""How far a peak is looked for: Easter has a range of five weeks, and Ramadan drifts on."""
_LEAST_MISSED, _STANDARD_ERRORS = 0.1, 2.5
"""Peaks move if the best fixed dates would miss this share of them, and more than by chance."""
_OVER_DAYS = 2  # A peak that reaches into the last so many days may not have ended.
_YEAR_DAYS, _WEEK = 365.25, 7


class Event(NamedTuple):
    starts_on: date
    days: int
    factor: float | None
    """The mean over its days; None if it has a quantity."""


def events_of(forecasts: Collection[Forecast]) -> tuple[Event, ...]:
    """Short forecasts that adjoin or overlap make one event, unless together they are long."""
    runs: list[list[Forecast]] = []
    short = (each for each in forecasts if each.days <= _LONGEST_EVENT_DAYS)
    end = date.min
    for each in sorted(short, key=lambda each: each.starts_on):
        if not runs or (each.starts_on - end).days > 1:
            runs.append([])
        runs[-1].append(each)
        end = max(end, each.ends_on)
    events = []
    for run in runs:
        first = run[0].starts_on
        if (days := (max(each.ends_on for each in run) - first).days + 1) <= _LONGEST_EVENT_DAYS:
            factors = by_day(dict.fromkeys(run, 0.0), first, days)[1]
            events.append(Event(first, days, float(factors.mean()) if factors.all() else None))
    return tuple(events)


def _planned_peaks(forecasts: Collection[Forecast]) -> list[Event]:
    """The quantities that stand out from those just before and after them, if there are any."""
    rates = {each: each.quantity / each.days for each in forecasts if each.quantity}
    before = {(each.scope, each.ends_on.toordinal() + 1): rate for each, rate in rates.items()}
    after = {(each.scope, each.starts_on.toordinal() - 1): rate for each, rate in rates.items()}
    return [
        Event(each.starts_on, each.days, None)
        for each, rate in rates.items()
        if each.days <= _LONGEST_PEAK_DAYS
        and rate >= _PEAK_RATIO * before.get((each.scope, each.starts_on.toordinal()), 0)
        and rate >= _PEAK_RATIO * after.get((each.scope, each.ends_on.toordinal()), 0)
    ]


class _Days:
    """The sum of some histories that end together, with each period spread over its days."""

    def __init__(self, histories: Sequence[DemandSeries], next_day: date) -> None:
        size, self.period = max(map(len, histories)), histories[0].period
        starts = period_starts(next_day, self.period, np.arange(-size, 1))
        self.first_day: date = starts[0].item()
        self.edges = (starts - starts[0]).astype(int)
        lengths, units, known = np.diff(self.edges), np.zeros(size), np.zeros(size)
        for each in histories:
            share = np.where(each.mask == Status.PROMOTED, 1.0, each.observed_share)
            units[size - len(each) :] += each.units * share
            known[size - len(each) :] += share / len(histories)
        self.sold, self.known = np.repeat(units / lengths, lengths), np.repeat(known, lengths)

    def by_period(self, days: np.ndarray) -> np.ndarray:
        return np.add.reduceat(days, self.edges[:-1]) / np.diff(self.edges)

    def rate(self, span: slice, scales: np.ndarray | None = None) -> float:
        """Units a day, each times its scale, where 0 leaves a day out; NaN if none is known."""
        scale = 1.0 if scales is None else scales[span]
        known = (self.known[span] * (scale > 0)).sum()
        return float((self.sold[span] * scale).sum() / known) if known else math.nan

    def windows(self, days: int) -> tuple[np.ndarray, np.ndarray]:
        """The rate of so many `days`, and of those around them, by the day on which they end."""
        sums = np.pad(np.cumsum([self.sold, self.known], axis=1), ((0, 0), (1, 0)))
        ends = np.arange(len(self.sold) + 1)

        def between(start: int, end: int) -> np.ndarray:
            return sums.take(ends + end, 1, mode="clip") - sums.take(ends + start, 1, mode="clip")

        inside = between(-days, 0)
        around = between(-days - _AROUND_DAYS, _AROUND_DAYS) - inside
        return inside[0] / np.maximum(inside[1], days / 2), around[0] / np.maximum(around[1], 1)

    def dispersion(self, peaks: Sequence[slice]) -> float:
        """Variance over mean of the periods near `peaks`, from their changes within a week."""
        near = np.zeros(len(self.sold))
        for peak in peaks:
            near[_widened(peak, 2 * _AROUND_DAYS)] = 1
        for peak in peaks:
            near[_widened(peak, _WEEK)] = 0
        lag = _WEEK if self.period == "day" else 1
        units = np.add.reduceat(self.sold, self.edges[:-1])
        counts = self.by_period(near * (self.known > 0)) == 1
        pairs = np.array([units[lag:], units[:-lag]])[:, counts[lag:] & counts[:-lag]]
        return float((np.diff(pairs, axis=0) ** 2).sum() / pairs.sum()) if pairs.any() else math.inf


def _widened(span: slice, days: int) -> slice:
    return slice(max(span.start - days, 0), span.stop + days)


def moving_peaks(
    histories: Sequence[DemandSeries], events: Sequence[Event], next_day: date
) -> list[Event]:
    """The events as the histories show them: in most years a peak as long and about as high, near
    the same dates but clearly not on them."""
    if not events or not any(map(len, histories)):
        return []
    past = _Days(histories, next_day)
    windows = cache(past.windows)
    found = {
        Event(past.first_day + timedelta(end - event.days), event.days, None)
        for event in events
        for end in _peak_ends(past, event, *windows(event.days))
    }
    return sorted(found)


def _highest_near(
    event: Event, own_end: int, rates: np.ndarray, usual: np.ndarray
) -> list[tuple[int, int]]:
    """Each year's highest window, as the event's anniversary and its own end, if most years have
    one of the event's height: neither factor is beyond the square of the other."""
    excess, highest, whole_years = rates - usual, {}, 0
    for same_day, reach in _anniversaries(own_end, len(rates)):
        whole_years += event.days <= same_day < len(rates)
        first = max(same_day - reach, 0)
        end = first + int(excess[first : same_day + reach + 1].argmax())
        if rates[end] > usual[end] > 0:
            highest[same_day, end] = rates[end] / usual[end]
    height = event.factor or median_high(highest.values() or [1])
    peaks = [at for at, lift in highest.items() if math.sqrt(height) <= lift <= height**2]
    return peaks if 2 * len(peaks) > whole_years else []


def _peak_ends(past: _Days, event: Event, rates: np.ndarray, usual: np.ndarray) -> list[int]:
    """The ends of the event's peaks, if they move."""
    own_end = (event.starts_on - past.first_day).days + event.days
    peaks, excess = _highest_near(event, own_end, rates, usual), rates - usual
    peaks = [(same_day, end) for same_day, end in peaks if end < len(rates) - _OVER_DAYS]
    whole = [(same_day, end) for same_day, end in peaks if end >= event.days]
    if len(whole) < (1 if event.factor else 2):
        return []
    same_days, ends = np.transpose(whole)
    moves = ends - same_days
    # A lone peak has only the event's own dates to differ from.
    fixed = np.arange(moves.min(), moves.max() + 1) if len(whole) > 1 else np.array([0])
    on_fixed = same_days + fixed[:, None]
    seen = 1 - np.clip((on_fixed - len(rates) + 1) / event.days, 0, 1)  # The rest is yet to come.
    missed = excess[ends].sum() - (excess.take(on_fixed, mode="clip") * seen).sum(axis=1).max()
    if np.ptp([*moves, *fixed]) < _WEEK or missed <= _LEAST_MISSED * excess[ends].sum():
        return []
    dispersion = past.dispersion([slice(max(end - event.days, 0), end) for _, end in peaks])
    error = math.sqrt(dispersion * rates[ends].sum() / event.days)
    return [end for _, end in peaks] if missed > _STANDARD_ERRORS * error else []


def _anniversaries(day: int, days: int) -> Iterator[tuple[int, int]]:
    """The same date in each year that comes near the `days`, and how far from it a peak may be."""
    for years in range(int((day - days) / _YEAR_DAYS) - 1, int(day / _YEAR_DAYS) + 2):
        same_day = day - round(years * _YEAR_DAYS)
        reach = min(max(_MOVES_DAYS, _MOVES_DAYS_A_YEAR * abs(years)), int(_YEAR_DAYS / 2))
        if -reach < same_day < days + reach:
            yield same_day, reach


def without_forecasts(
    history: DemandSeries, forecasts: Collection[Forecast], peaks: Sequence[Event], next_day: date
) -> tuple[DemandSeries, np.ndarray]:
    """The history to learn seasons from, and the factor by which forecasts explain each period.

    A factor is divided out as far as it came true, which leaves the season that it scaled, and the
    `peaks` are levelled. Other events with a quantity may hide a season, so they are not observed.
    A peak in a longer plan stays in the history, as it may be a season, but raises no level.
    """
    planned = [each for each in _planned_peaks(forecasts) if each.starts_on < next_day]
    forecasts = [each for each in forecasts if each.starts_on < next_day]
    if not len(history) or not (forecasts or peaks):
        return history, np.empty(0)
    past = _Days([history], next_day)
    given = by_day(dict.fromkeys(forecasts, 0.0), past.first_day, len(past.sold))[1]
    factors = np.where(given > 0, given, 1.0)
    blur = int(PERIOD_DAYS[history.period] / 2)  # Totals do not show on which day a peak began.
    spans = [(_span(each, past), False) for each in events_of(forecasts) if each.factor is None]
    spans += [(_widened(_span(each, past), blur), True) for each in peaks]
    in_plans = [_span(each, past) for each in planned]
    is_outside = np.ones(len(factors), bool)
    for span in (*in_plans, *(span for span, _ in spans)):
        is_outside[span] = False

    come_true = _come_true(past, factors, is_outside & (factors == 1))
    explained, divisors = past.by_period(factors), past.by_period(come_true)
    is_hidden = np.zeros(len(history), bool)

    def lift_in(span: slice) -> tuple[np.ndarray, np.ndarray | float]:
        """The span's periods, and how many times the usual they sold."""
        own = (past.edges[1:] > span.start) & (past.edges[:-1] < span.stop)
        usual = past.rate(_widened(span, _AROUND_DAYS), is_outside / come_true)
        if not (usual > 0 and (rate := past.rate(span)) >= 0):  # It is all the season there is.
            return np.zeros_like(own), 1.0
        rates = rate if history.period == "day" else past.by_period(past.sold)[own]
        return own, np.maximum(rates / usual, 1)

    for span, is_peak in spans:
        own, lift = lift_in(span)
        explained[own] = divisors[own] = lift
        is_hidden[own] = not is_peak
    for span in (*in_plans, *(span for span, is_peak in spans if not is_peak)):
        own, lift = lift_in(span)
        is_daily = history.period == "day" and own.any()
        explained[own] = _as_it_sold(float(lift), past.sold[own]) if is_daily else lift
    shares = history.observed_share * ~is_hidden
    units = np.where(shares > 0, history.units / divisors, history.units)
    return replace(history, units=units, observed_share=shares), explained


def _as_it_sold(lift: float, sold: np.ndarray) -> np.ndarray | float:
    """A span's mean lift, laid on the days around which it sold more than usual. Else a rush in
    its last days would still raise the level, and one in its first days would lower it."""
    sums, days = np.convolve(sold, np.ones(_WEEK)), np.convolve(np.ones(len(sold)), np.ones(_WEEK))
    excess = np.maximum((sums / days)[_WEEK // 2 :][: len(sold)] - sold.mean() / lift, 0)
    return 1 + (lift - 1) * excess / excess.mean() if excess.any() else lift


def _come_true(past: _Days, factors: np.ndarray, is_plain: np.ndarray) -> np.ndarray:
    """Each day's factor, but no further from 1 than its sales were from plain days nearby."""
    found = factors.copy()
    changes = np.flatnonzero(np.diff(factors, prepend=0, append=0)).tolist()
    for span in map(slice, changes, changes[1:]):
        factor = factors[span.start]
        if factor != 1 and (usual := past.rate(_widened(span, _AROUND_DAYS), is_plain)) > 0:
            lift = np.nan_to_num(past.rate(span) / usual)
            found[span] = min(max(lift, min(factor, 1)), max(factor, 1))
    return found


def _span(event: Event, past: _Days) -> slice:
    start = (event.starts_on - past.first_day).days
    return slice(max(start, 0), max(start + event.days, 0))
