"""Holds each policy against what its item has sold. It knows nothing of the model that made it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rq_engine.common.formatting import units
from rq_engine.domain.dimensions import DAYS_A_YEAR
from rq_engine.domain.policy import Policy
from rq_engine.history.window import Window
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
    flags: list[tuple[str, ...]]

    @classmethod
    def of(cls, policies: list[Policy]) -> "_Policies":
        numbers = [
            (*each.in_force.pair, each.estimate.lead_time_mean_days, each.quantity_step)
            for each in policies
        ]
        point, quantity, lead_days, step = np.array(numbers, float).reshape(-1, 4).T
        return cls(point, quantity, lead_days, step, [p.flags + p.optimal.flags for p in policies])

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
    looks_ahead = policies.flagged(*FORESIGHT_FLAGS)
    against_recent = [*_too_low(sales, policies, recent, needed), *_left_behind(sales, policies)]
    found: list[list[tuple[str, str]]] = [[] for _ in items]
    for at, code, message in (
        *_too_much(items, sales, policies, recent),
        *(each for each in against_recent if not looks_ahead[each[0]]),
    ):
        found[at].append((code, message))
    return found, needed


def _too_much(
    items: list[Item], sales: _Sales, policies: _Policies, recent: np.ndarray
) -> Iterator[_Found]:
    point, quantity, lead_days = policies.point, policies.quantity, policies.lead_days
    step = policies.step
    rate, total, few = sales.rate(slice(None)), sales.units.sum(axis=1), _FEW_STEPS * step
    a_year = rate * DAYS_A_YEAR
    for at in np.flatnonzero((quantity > a_year) & (quantity > few)).tolist():
        if (least := smallest_order(items[at].parameters, step[at])) > max(a_year[at], few[at]):
            message = (
                f"Its smallest order, {units(least)} units, is {least / a_year[at]:,.1f} years of "
                "demand: check its pack_size and min_order_quantity, or stop stocking it."
            )
            yield at, "large_minimum", message
    # Ample stock is all that it sold, or its rate over a lead time or twice its history.
    days = sales.is_known.sum(axis=1) * sales.period_days
    ample = np.maximum(total, rate * np.maximum(lead_days, np.minimum(_FAR * days, DAYS_A_YEAR)))
    # An item that has just come back may also hold a lead time and four weeks of recent sales.
    ample = np.fmax(ample, recent * (lead_days + _RECENT_DAYS[-1]))
    is_excess = point + quantity > _FAR * ample + few
    has_forecast = policies.flagged("forecast")
    for at in np.flatnonzero(is_excess).tolist():
        cause = "its forecast" if has_forecast[at] else "its demand"
        message = (
            f"It would hold up to {units(point[at] + quantity[at])} units, having sold "
            f"{units(total[at])} in {days[at]:,.0f} days: check its costs and {cause}."
        )
        yield at, "excess_stock", message
    # A forecast is there to say that more will sell than ever did.
    is_high = ~is_excess & ~has_forecast & (point > _FAR * rate * lead_days + few)
    for at in np.flatnonzero(is_high).tolist():
        problem = items[at].problem
        periods = len(problem.lead_time) + problem.rules.review_period
        most = _busiest(sales.units[at], periods)
        if point[at] > _FAR * max(most, rate[at] * periods * sales.period_days) + few[at]:
            message = (
                f"It reorders at {units(point[at])}, though it never sold more than {units(most)} "
                "in its longest lead time: check its costs and its latest sales."
            )
            yield at, "excess_stock", message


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
