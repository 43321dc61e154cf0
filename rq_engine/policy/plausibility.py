"""Holds each policy against what its item has sold. It knows nothing of the model that made it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from rq_engine.common.formatting import units
from rq_engine.history.window import Window
from rq_engine.policy.items import Item
from rq_engine.policy.units import smallest_order

FORESIGHT_FLAGS = ("seasonal", "forecast")
"""With these, a policy is meant to differ from the recent past."""

_YEAR_DAYS = 365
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

Doubt = tuple[int, str, str]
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


def last_check(
    items: list[Item], policies: pd.DataFrame, window: Window
) -> tuple[list[Doubt], np.ndarray]:
    """The doubts, and each item's recent demand in a lead time.

    `policies` has a row for each item, with the `reorder_point` and `order_quantity` to use.
    """
    sales = _Sales.of(items, window)
    recent = np.fmax.reduce(
        [
            sales.sustained_rate(sales.periods(days, least))
            for days, least in zip(_RECENT_DAYS, _RECENT_PERIODS, strict=True)
        ]
    )
    needed = np.nan_to_num(recent) * policies["lead_time_mean_days"].to_numpy()
    looks_ahead = _is_flagged(policies, "|".join(FORESIGHT_FLAGS))
    against_recent = [*_too_low(sales, policies, recent, needed), *_left_behind(sales, policies)]
    doubts = [*_too_much(items, sales, policies, recent)]
    doubts += [doubt for doubt in against_recent if not looks_ahead[doubt[0]]]
    is_stocked = policies["reorder_point"].to_numpy() >= 0
    return [doubt for doubt in doubts if is_stocked[doubt[0]]], needed


def _is_flagged(policies: pd.DataFrame, pattern: str) -> np.ndarray:
    return policies["flags"].str.contains(pattern).to_numpy()


def _columns(policies: pd.DataFrame) -> Iterator[np.ndarray]:
    names = ("reorder_point", "order_quantity", "lead_time_mean_days", "quantity_step")
    return (policies[name].to_numpy(float) for name in names)


def _too_much(
    items: list[Item], sales: _Sales, policies: pd.DataFrame, recent: np.ndarray
) -> Iterator[Doubt]:
    point, quantity, lead_days, step = _columns(policies)
    rate, total, few = sales.rate(slice(None)), sales.units.sum(axis=1), _FEW_STEPS * step
    a_year = rate * _YEAR_DAYS
    for at in np.flatnonzero((quantity > a_year) & (quantity > few)).tolist():
        if (least := smallest_order(items[at].terms)) > max(a_year[at], few[at]):
            message = (
                f"Its smallest order, {units(least)} units, is {least / a_year[at]:,.1f} years of "
                "demand: check its pack_size and min_order_quantity, or stop stocking it."
            )
            yield at, "large_minimum", message
    # A short history, or a long lead time, is given the benefit of the doubt at its own rate.
    days = sales.is_known.sum(axis=1) * sales.period_days
    ample = np.maximum(total, rate * np.maximum(lead_days, np.minimum(_FAR * days, _YEAR_DAYS)))
    # So is one that has just come back, at its recent rate.
    ample = np.fmax(ample, recent * (lead_days + _RECENT_DAYS[-1]))
    is_excess = point + quantity > _FAR * ample + few
    has_forecast = _is_flagged(policies, "forecast")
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
    sales: _Sales, policies: pd.DataFrame, recent: np.ndarray, needed: np.ndarray
) -> Iterator[Doubt]:
    point, quantity, _, step = _columns(policies)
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


def _left_behind(sales: _Sales, policies: pd.DataFrame) -> Iterator[Doubt]:
    """A steady seller whose level has dropped, while its R still fits the old one."""
    point, _, lead_days, step = _columns(policies)
    periods = sales.periods(_FALL_DAYS, _RECENT_PERIODS[-1])
    recent, earlier = sales.rate(slice(-periods, None)), sales.rate(slice(None, -periods))
    selling = (sales.units[:, :-periods] > 0).sum(axis=1)
    was_steady = _FAR * selling > np.maximum(sales.is_known[:, :-periods].sum(axis=1), periods)
    is_high = point > _FALL * recent * lead_days + _FEW_STEPS * step
    has_fallen = was_steady & (_FALL * recent < earlier) & (_FAR * point > earlier * lead_days)
    # A silence is no level: it has been judged against the item's own gaps.
    still_sells = sales.rate(slice(-sales.periods(_RECENT_DAYS[0], _RECENT_PERIODS[0]), None)) > 0
    for at in np.flatnonzero(has_fallen & is_high & still_sells).tolist():
        message = (
            f"It sells {units(recent[at])} a day of late, down from {units(earlier[at])}, but "
            f"still reorders at {units(point[at])}: check whether demand will come back."
        )
        yield at, "demand_fell", message
