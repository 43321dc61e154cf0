"""Each item's demand on its coming days, from the batch's fit, for planning orders over time."""

import math
from functools import lru_cache
from itertools import pairwise

import numpy as np

from rq_engine.history.demand_curve import DemandCurve, ForecastSpan
from rq_engine.history.window import Window
from rq_engine.model.demand.coming import BASELINE_STEPS, promotion_lift
from rq_engine.model.series import period_starts
from rq_engine.policy.items import Item

MOST_DAYS = 731
"""A curve reaches two years ahead at most."""
_YEAR_DAYS = 365
_NEAR_EQUAL = 1.05
"""Days in a row share one rate, their mean, while the highest is within this of the lowest."""
_DIGITS = 4  # Significant ones, in a published rate.


@lru_cache(maxsize=8)
def _steps_by_day(window: Window) -> np.ndarray:
    """The column of the model's baselines that each coming day falls in."""
    step = "month" if window.period == "month" else "week"
    starts = period_starts(window.edges[-1], step, np.arange(BASELINE_STEPS + 1))
    return np.repeat(np.arange(BASELINE_STEPS), np.diff(starts).astype(int))[:MOST_DAYS]


def usual_rates(window: Window, items: list[Item], baselines: np.ndarray) -> np.ndarray:
    """A row an item: its units on each coming day, with its season but without forecasts."""
    steps = np.array([item.step for item in items])[:, None]
    return (baselines * steps / window.period_days)[:, _steps_by_day(window)]


def demand_curves(
    window: Window, items: list[Item], baselines: np.ndarray | None
) -> list[DemandCurve | None]:
    """None for an item whose demand is level."""
    if baselines is None:
        return [None] * len(items)
    usual = usual_rates(window, items, baselines)
    return [_curve(window, *each) for each in zip(items, usual, strict=True)]


def _curve(window: Window, item: Item, usual: np.ndarray) -> DemandCurve | None:
    days = min(_YEAR_DAYS + math.ceil(item.estimate.lead_time_mean_days), MOST_DAYS)
    rates, edges, spans = usual[:days], [0, days], []
    if (coming := item.coming_days) is not None:
        factors = coming.factors
        if coming.promoted.any():
            factors = np.where(coming.promoted, promotion_lift(item.problem), factors)
        changes = (np.diff(factors) != 0) | (np.diff(coming.quantities) != 0)
        starts = (np.flatnonzero(changes[: MOST_DAYS - 1]) + 1).tolist()
        # It goes on beyond the last forecast, since the last rate holds for ever.
        days = max(days, max(starts, default=0) + 1) if factors[MOST_DAYS - 1] == 1 else MOST_DAYS
        rates, edges = usual[:days] * factors[:days] + coming.totals[:days], [0, *starts, days]
        spans = [
            ForecastSpan(start, end, _rounded(usual[start:end].mean()))
            for start, end in pairwise(edges)
            if coming.quantities[start] >= 0
        ]
    if not spans and 0 < rates.max() <= _NEAR_EQUAL * rates.min():
        return None
    steps = [step for start, end in pairwise(edges) for step in _merged(rates[start:end])]
    return DemandCurve(window.edges[-1], tuple(steps), tuple(spans))


def _merged(rates: np.ndarray) -> list[tuple[int, float]]:
    """Runs of near-equal days, as (days, mean rate)."""
    starts = [0, *(np.flatnonzero(rates[1:] != rates[:-1]) + 1).tolist()]
    steps, first, units, low, high = [], 0, 0.0, rates[0].item(), rates[0].item()
    for (start, end), rate in zip(
        pairwise([*starts, len(rates)]), rates[starts].tolist(), strict=True
    ):
        if rate > _NEAR_EQUAL * low or high > _NEAR_EQUAL * rate:
            steps.append((start - first, _rounded(units / (start - first))))
            first, units, low, high = start, 0.0, rate, rate
        units, low, high = units + rate * (end - start), min(low, rate), max(high, rate)
    return [*steps, (len(rates) - first, _rounded(units / (len(rates) - first)))]


def _rounded(rate: float) -> float:
    return float(f"{rate:.{_DIGITS}g}")
