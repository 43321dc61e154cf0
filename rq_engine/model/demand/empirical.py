"""The paper's demand model: periods are independent, and each is like a random past one."""

from collections.abc import Sequence

import numpy as np

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.rhythm import into_order_cycles
from rq_engine.model.problem import Problem
from rq_engine.model.records import Arrays, Floats, Record, Records, sample_of
from rq_engine.model.series import PERIOD_DAYS


@compiled
def keep_observed(item: Record, demand: Floats, weights: Floats) -> None:
    """Drop the periods with no weight, in place. Only valid where periods are independent."""
    kept = 0
    for at in range(len(demand)):
        if weights[at] > 0:
            demand[kept], weights[kept] = demand[at], weights[at]
            kept += 1
    item.demand_size = kept


@kernel
def _fit(items: Records, arrays: Arrays) -> None:
    for item in items:
        if not item.fault and item.block == 1:
            keep_observed(item, *sample_of(item, arrays))


@kernel
def _block_regular_orders(items: Records, arrays: Arrays, period_days: Floats) -> None:
    for row, item in enumerate(items):
        if period_days[row]:
            demand, weights = sample_of(item, arrays)
            into_order_cycles(item, demand, weights, period_days[row])


def fit(problems: Sequence[Problem], items: Records, arrays: Arrays) -> None:
    """A partly observed period weighs as much as its observed share.

    One departure from the paper: an item with a service target and regular large orders is drawn
    in whole order cycles, so that R need not cover several such orders in one lead time.
    """
    has_target = items["target_fill"] + items["target_cycle"] > 0
    if len(rows := np.flatnonzero(has_target & items["is_history"] & (items["fault"] == 0))):
        period_days = np.zeros(len(items))
        period_days[rows] = [PERIOD_DAYS[problems[row].series.period] for row in rows.tolist()]
        _block_regular_orders(items, arrays, period_days)
    _fit(items, arrays)
