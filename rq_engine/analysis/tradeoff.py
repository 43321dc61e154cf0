"""The catalogue's fill rate against its stock and cost: the published items at other prices."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from rq_engine.analysis.repricing import Repriceable, Setting
from rq_engine.common.errors import RqError
from rq_engine.coordination.sampling import weighted_sample
from rq_engine.pipeline.executor import Progress
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import Connection
from rq_engine.warehouse.results.in_force import promises_today

_MOST_SHORT, _LEAST_SHORT = 0.12, 0.004
"""A curve ends at its first point beyond each of these shares, and beyond today's."""
_STEP = 2.0
"""From one price to the next. It is squared after a step that made no difference."""
_MOST_STEPS = 9
_MOVED, _DIFFERENT = 1.02, 1.15
"""Times as many units short: a step that had an effect, and a point that is worth showing."""
_AMOUNTS = ["on_hand_units", "stock_value", "cost_per_day"]

Point = dict[str, Any]


@dataclass(frozen=True)
class Tradeoff:
    today: Point
    """fill_rate, on_hand_units, stock_value, cost_per_day, and the fields of its `Setting`."""
    on_top: list[Point]
    """One price added to the items' own costs and targets, by fill rate. Includes `today`."""
    in_place: list[Point]
    """One price in place of the items' own targets; empty if they have none."""
    items: int
    sampled: int
    unrebuilt: int
    """Those of the sample that are stale, or whose history is gone. They stay as they are today."""
    without_unit_cost: int
    uncosted: int
    """Items that are left out, as no run has costed their pins."""

    def table(self) -> pd.DataFrame:
        points = self.on_top + self.in_place
        return pd.DataFrame(points).assign(is_today=[point is self.today for point in points])


def tradeoff(
    connection: Connection, settings: Settings, most_items: int, progress: Progress
) -> Tradeoff:
    """Today's totals are exact. Other points scale them by how a weighted sample's totals move."""
    stocked = promises_today(connection)
    published = stocked.dropna(subset="fill_rate", ignore_index=True)
    if not published["demand"].sum() > 0:
        raise RqError("No stocked item with demand has a policy yet. Run `rq-engine refresh`.")
    sample = Repriceable.of(connection, settings, weighted_sample(published, most_items))
    exact = _sums(published.assign(weight=1.0))
    scale, demand = (exact / _sums(sample.published)).fillna(1.0), published["demand"].sum()

    def point(setting: Setting, sums: pd.Series) -> Point:
        return {
            "fill_rate": max(1 - sums["short"] / demand, 0.0),
            **{name: sums[name] for name in _AMOUNTS},
            "shortage_price": setting.price,
            "own_terms_share": setting.own_share,
            "keeps_own_targets": setting.keeps_own_targets,
        }

    def solve(setting: Setting) -> Point:
        progress("Solving at other prices of shortage", 0, 0)
        return point(setting, _sums(sample.at(setting)) * scale)

    today = point(Setting(sample.price), exact)
    on_top, in_place = [today], []
    if sample.groups:
        typical = sample.price or sample.typical_price(max(_short(today), _LEAST_SHORT))
        above = Setting(sample.price * _STEP or typical / _STEP**2)
        on_top += [*_upwards(solve, above, today), *_downwards(solve, Setting(sample.price), today)]
        if sample.has_own_targets:
            start = Setting(typical, keeps_own_targets=False)
            first = solve(start)
            above = replace(start, price=typical * _STEP)
            in_place = [first, *_upwards(solve, above, first), *_downwards(solve, start, first)]
    on_top, in_place = (sorted(each, key=_short, reverse=True) for each in (on_top, in_place))
    counts = len(published), len(sample.published), sample.unrebuilt
    unpriced, uncosted = int(published["stock_value"].isna().sum()), len(stocked) - len(published)
    return Tradeoff(today, on_top, in_place, *counts, unpriced, uncosted)


def _sums(items: pd.DataFrame) -> pd.Series:
    amounts = items[_AMOUNTS]
    amounts = amounts.assign(short=items["demand"] * (1 - items["fill_rate"]))
    return amounts.mul(items["weight"], axis=0).sum(min_count=1)


def _short(point: Point) -> float:
    return 1 - point["fill_rate"]


def _upwards(solve: Callable[[Setting], Point], setting: Setting, last: Point) -> Iterator[Point]:
    for _ in range(_MOST_STEPS):
        point = solve(setting)
        step = _STEP if _short(point) * _MOVED < _short(last) else _STEP**2
        if _short(point) * _DIFFERENT < _short(last):
            yield (last := point)
        if _short(point) < _LEAST_SHORT:
            return
        setting = replace(setting, price=setting.price * step)


def _downwards(solve: Callable[[Setting], Point], setting: Setting, last: Point) -> Iterator[Point]:
    """Lower the price; once that has no effect, also lower the items' own costs and targets."""
    loosens, step = not setting.price, _STEP
    for _ in range(_MOST_STEPS):
        share = setting.own_share / step if loosens else 1.0
        setting = replace(setting, price=setting.price / step, own_share=share)
        point = solve(setting)
        if is_different := _short(point) > _short(last) * _DIFFERENT:
            yield (last := point)
        if _short(point) > _MOST_SHORT:
            return
        step = _STEP**2 if loosens and not is_different else _STEP
        loosens |= not is_different
