"""The paper's demand model: periods are independent, and each is like a random past one."""

from collections.abc import Sequence

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.problem import Problem
from rq_engine.model.records import Arrays, Floats, Record, Records, sample_of


@compiled
def keep_observed(item: Record, demand: Floats, weights: Floats) -> None:
    """Order means nothing to independent periods, so those with no weight can simply go."""
    kept = 0
    for at in range(len(demand)):
        if weights[at] > 0:
            demand[kept], weights[kept] = demand[at], weights[at]
            kept += 1
    item.demand_size = kept


@kernel
def _fit(items: Records, arrays: Arrays) -> None:
    for item in items:
        if not item.fault:
            keep_observed(item, *sample_of(item, arrays))


def fit(problems: Sequence[Problem], items: Records, arrays: Arrays) -> None:
    """A partly observed period weighs as much as its observed share."""
    _fit(items, arrays)
