"""Holds each policy against what its item has sold. It knows nothing of the model that made it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rq_engine.common.formatting import units
from rq_engine.domain.dimensions import DAYS_A_YEAR
from rq_engine.domain.policy import Policy
from rq_engine.history.window import Window
from rq_engine.model.demand.seasons import LEAST_YEARS
from rq_engine.model.series import PERIOD_DAYS
from rq_engine.policy.items import Item
from rq_engine.policy.units import smallest_order

FORESIGHT_FLAGS = ("seasonal", "forecast")
"""With these, a policy is meant to differ from the recent past."""

_FEW_STEPS = 5
"""A handful of units is never far too many or too few."""
_FAR = 2
"""Times as much: what "far beyond" and "far below" mean."""
_RECENT_DAYS, _RECENT_PERIODS = (14, 28), (2, 3)
"""The stretches that count as recent. The longer is steadier; the shorter notices sooner."""
_SHORTFALL = 0.25
"""The share of a cycle's demand that R may leave uncovered before a large Q stops excusing it."""
_RISE, _FALL = 3, 5
"""A level has moved if it is this many times the earlier one, or this many times less."""
_FALL_DAYS = 56
_PEAK_DAYS = 91
"""Demand before the last so many days is what a peak is compared with."""
_LARGE_BET = 0.25
"""R + Q is a bet worth a look if it is over this share of all that the item sold in the window."""

_Found = tuple[int, str, str]
"""An item's position, a code and a sentence."""


@dataclass(frozen=True)
class _Sales:
    """A row an item and a column a period, the latest last."""

    units: np.ndarray
    is_known: np.ndarray
    period_days: float

    @classmethod
    def of(cls, items: list[Item], window: Window) -> "_Sales":
        """Periods that were not observed are closed up: the last columns are the latest known."""
        sold = np.full((len(items), window.periods), np.nan)
        for row, item in zip(sold, items, strict=True):
            known = item.demand[item.demand == item.demand][-window.periods :]
            row[window.periods - len(known) :] = known
        is_known = sold == sold
        return cls(np.where(is_known, sold, 0), is_known, window.period_days)

    def periods(self, days: float, least: int) -> int:
        return max(round(days / self.period_days), least)

    def rate(self, periods: slice) -> np.ndarray:
        """Units a day; NaN with no period to tell."""
        known = self.is_known[:, periods].sum(axis=1)
        return (
            self.units[:, periods].sum(axis=1) / np.where(known, known, np.nan) / self.period_days
        )

    def sustained_rate(self, periods: int) -> np.ndarray:
        """That of the slower half of the last `periods`, so that one large order does not count."""
        half = periods // 2
        return np.minimum(self.rate(slice(-periods, -half)), self.rate(slice(-half, None)))


@dataclass(frozen=True)
class _Policies:
    """The policies in force, an element an item."""

    point: np.ndarray
    quantity: np.ndarray
    lead_days: np.ndarray
    step: np.ndarray
    planned: np.ndarray
    """The demand a day that it is set for."""
    flags: list[tuple[str, ...]]

    @classmethod
    def of(cls, policies: list[Policy]) -> "_Policies":
        numbers = [
            (*each.in_force.pair, each.estimate.lead_time_mean_days, each.quantity_step)
            for each in policies
        ]
        point, quantity, lead_days, step = np.array(numbers, float).reshape(-1, 4).T
        planned = np.array([each.forecast_demand_per_day for each in policies])
        flags = [each.flags + each.optimal.flags for each in policies]
        return cls(point, quantity, lead_days, step, planned, flags)

    def flagged(self, *names: str) -> np.ndarray:
        return np.array([any(name in each for name in names) for each in self.flags], bool)


def check_against_sales(
    items: list[Item], solved: list[Policy], window: Window
) -> tuple[list[list[tuple[str, str]]], np.ndarray]:
    """For each item, the codes and sentences of what is implausible, and its recent demand in a
    lead time."""
    policies = _Policies.of(solved)
    sales = _Sales.of(items, window)
    recent = np.fmax.reduce(
        [
            sales.sustained_rate(sales.periods(days, least))
            for days, least in zip(_RECENT_DAYS, _RECENT_PERIODS, strict=True)
        ]
    )
    needed = np.nan_to_num(recent) * policies.lead_days
    looks_ahead = policies.flagged(*FORESIGHT_FLAGS) | _lately_forecast(items, sales)
    against_recent = [*_too_low(sales, policies, recent, needed), *_left_behind(sales, policies)]
    found: list[list[tuple[str, str]]] = [[] for _ in items]
    for at, code, message in (
        *_too_much(items, sales, policies, recent),
        *_betting_on_a_peak(items, sales, policies),
        *(each for each in against_recent if not looks_ahead[each[0]]),
    ):
        found[at].append((code, message))
    return found, needed


def _lately_forecast(items: list[Item], sales: _Sales) -> np.ndarray:
    """Whether a forecast explains recent sales, so that they are not expected to last."""
    recent = slice(-sales.periods(_RECENT_DAYS[-1], _RECENT_PERIODS[-1]), None)
    inputs = (item.problem.forecast_inputs for item in items)
    return np.array([each and (each.past_factors[recent] != 1).any() for each in inputs], bool)


def _too_much(
    items: list[Item], sales: _Sales, policies: _Policies, recent: np.ndarray
) -> Iterator[_Found]:
    """Over a year of demand, in the smallest order or beyond it; or an R that nothing needs."""
    point, most, few = (
        policies.point,
        policies.point + policies.quantity,
        _FEW_STEPS * policies.step,
    )
    least = np.array([smallest_order(item.parameters, item.step) for item in items])
    rate, has_forecast = sales.rate(slice(None)), policies.flagged("forecast")
    # A forecast may raise a year's demand, but one that goes far beyond all sales is a likely slip.
    a_year = np.clip(policies.planned * has_forecast, rate, _FAR * rate) * DAYS_A_YEAR
    for at in np.flatnonzero(least > np.maximum(a_year, few)).tolist():
        message = (
            f"Its smallest order, {units(least[at])} units, is {least[at] / a_year[at]:,.1f} years "
            "of demand: check its pack_size and min_order_quantity, or stop stocking it."
        )
        yield at, "large_minimum", message
    # Where a delivery takes over half a year, R + Q must cover more than a year.
    is_excess = most - least > a_year * np.maximum(_FAR * policies.lead_days / DAYS_A_YEAR, 1)
    for at in np.flatnonzero(is_excess).tolist():
        cause = "its forecast" if has_forecast[at] else "its largest sales"
        message = (
            f"It would hold up to {units(most[at])} units, which is "
            f"{most[at] / rate[at]:,.0f} days of its sales: check its costs and {cause}, or give "
            "it a max_stock."
        )
        yield at, "excess_stock", message
    # A forecast is there to say that more will sell than ever did.
    usual = np.fmax(rate, recent)
    is_high = ~is_excess & ~has_forecast & (point > _FAR * usual * policies.lead_days + few)
    for at in np.flatnonzero(is_high).tolist():
        problem = items[at].problem
        periods = len(problem.lead_time) + problem.rules.review_period
        busiest = _busiest(sales.units[at], periods)
        if point[at] > _FAR * max(busiest, usual[at] * periods * sales.period_days) + few[at]:
            message = (
                f"It reorders at {units(point[at])}, though it never sold more than "
                f"{units(busiest)} in its longest lead time: check its costs and its latest sales."
            )
            yield at, "excess_stock", message


def _betting_on_a_peak(items: list[Item], sales: _Sales, policies: _Policies) -> Iterator[_Found]:
    """It plans for several times its earlier demand, with too short a history to show whether
    that is a season, and would be left with half a year's stock if the rise ended."""
    known = sales.is_known.sum(axis=1, keepdims=True)
    latest = np.minimum(sales.periods(_PEAK_DAYS, 2), known // 2)
    is_earlier = sales.is_known & (np.arange(sales.units.shape[1], 0, -1) > latest)
    days = is_earlier.sum(axis=1) * sales.period_days
    earlier = (sales.units * is_earlier).sum(axis=1) / np.maximum(days, 1)
    most, sold = policies.point + policies.quantity, sales.units.sum(axis=1)
    is_bet = (days >= _RECENT_DAYS[-1]) & (policies.planned > _RISE * earlier)
    is_bet &= (most > earlier * DAYS_A_YEAR / 2) & (most > _LARGE_BET * sold)
    is_bet &= (policies.point > _FEW_STEPS * policies.step) & ~policies.flagged("forecast")
    for at in np.flatnonzero(is_bet).tolist():
        if not _has_seen_a_season(items[at]):
            message = (
                f"It plans for {units(policies.planned[at])} a day, up from {units(earlier[at])}, "
                f"and so for up to {units(most[at])} units, having sold {units(sold[at])} in all. "
                "No history shows when that peak ends: give it a forecast, or pin it."
            )
            yield at, "unproven_peak", message


def _has_seen_a_season(item: Item) -> bool:
    """Whether the model had enough of the item's history to learn when its peaks end."""
    inputs = item.problem.forecast_inputs
    if inputs is None or inputs.long_history is None or not inputs.learns_seasons:
        return False
    days = len(inputs.long_history) * PERIOD_DAYS[inputs.long_history.period]
    return days >= LEAST_YEARS * DAYS_A_YEAR


def _busiest(sold: np.ndarray, periods: int) -> float:
    so_far = np.concatenate([np.zeros(periods), sold.cumsum()])
    return float((so_far[periods:] - so_far[:-periods]).max())


def _too_low(
    sales: _Sales, policies: _Policies, recent: np.ndarray, needed: np.ndarray
) -> Iterator[_Found]:
    point, quantity, step = policies.point, policies.quantity, policies.step
    short, usual = needed - point, sales.rate(slice(None))
    is_far_below = (_FAR * point < needed) & (short > _SHORTFALL * quantity)
    has_risen = recent > _RISE * usual
    for at in np.flatnonzero((is_far_below | has_risen) & (short > _FEW_STEPS * step)).tolist():
        rise = f", up from {units(usual[at])}" if recent[at] > _FAR * usual[at] else ""
        message = (
            f"It reorders at {units(point[at])}, but a lead time takes {units(needed[at])} at its "
            f"recent {units(recent[at])} a day{rise}: check whether that will last, and pin a "
            "higher reorder point if so."
        )
        yield at, "low_reorder_point", message


def _left_behind(sales: _Sales, policies: _Policies) -> Iterator[_Found]:
    """A steady seller whose level has dropped, while its R still fits the old one."""
    point, lead_days, step = policies.point, policies.lead_days, policies.step
    periods = sales.periods(_FALL_DAYS, _RECENT_PERIODS[-1])
    recent, earlier = sales.rate(slice(-periods, None)), sales.rate(slice(None, -periods))
    selling = (sales.units[:, :-periods] > 0).sum(axis=1)
    was_steady = _FAR * selling > np.maximum(sales.is_known[:, :-periods].sum(axis=1), periods)
    is_high = point > _FALL * recent * lead_days + _FEW_STEPS * step
    has_fallen = was_steady & (_FALL * recent < earlier) & (_FAR * point > earlier * lead_days)
    # Skip items with no recent sales; the dormancy check handles them.
    still_sells = sales.rate(slice(-sales.periods(_RECENT_DAYS[0], _RECENT_PERIODS[0]), None)) > 0
    for at in np.flatnonzero(has_fallen & is_high & still_sells).tolist():
        message = (
            f"It sells {units(recent[at])} a day of late, down from {units(earlier[at])}, but "
            f"still reorders at {units(point[at])}: check whether demand will come back."
        )
        yield at, "demand_fell", message
