"""Replays policies on the demand that came after they were set.

A few weeks say more about the opening stock than about a policy, unless that stock is the policy's
own. So each replay starts at another point of the order cycle, and runs through the last of the
history before it counts: the first day finds stock and open orders as the policy would have them.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.replay import cost_parts, one_item, trace
from rq_engine.model.problem import Costs, Problem
from rq_engine.model.random_numbers import GOLDEN
from rq_engine.model.records import Floats

_REPLAYS = 16  # Each starts at another point of the order cycle.
_WARM_UP = 2
"""The warm-up, in longest lead times plus a review: one fills the pipeline, lost sales need two."""
_SEEDS = 2**24  # How many seeds an item's uniform is spread over.


@dataclass(frozen=True)
class Delivered:
    fill_rate: float
    """NaN if there was no demand."""
    on_hand_units: float
    cost_per_period: float


def replay_later(
    problem: Problem,
    case: tuple[str, str],
    policies: Sequence[tuple[float, float]],
    later: Floats,
    uniform: float,
) -> list[Delivered]:
    """Each (R, Q) on the `later` periods, which follow the problem's history.

    `uniform`, from 0 to 1, seeds the starts and the lead times. All policies meet the same ones.
    """
    items, arrays = one_item(problem, *case)
    past = problem.series.observed
    past, review = past[~np.isnan(past)], problem.rules.review_period
    warm_up = _WARM_UP * (len(problem.lead_time) + review)
    path = np.append(np.resize(past[::-1], warm_up + review)[::-1], later)
    is_whole = (past == np.floor(past)).all()
    unit = int(np.gcd.reduce(past.astype(np.int64))) if is_whole else 1
    delivered = []
    for point, quantity in policies:
        # If all demand comes in dozens and Q does too, the position keeps to dozens below R + Q.
        grain, total = math.gcd(unit, int(quantity)), np.zeros(sums.TALLIES)
        for replay in range(_REPLAYS):
            used = grain * math.floor((replay + uniform) / _REPLAYS * quantity / grain)
            stock = point + quantity - used if point >= 0 else 0.0
            skipped = int((replay * GOLDEN + uniform) % 1 * review)  # Moves the day of the review.
            spans = warm_up + review - skipped, len(later)
            plan = np.array([(span, point, quantity) for span in spans], float)
            seed = int(uniform * _SEEDS) * _REPLAYS + replay
            total += trace(items, arrays, path[skipped:], plan, stock, seed)[1, : sums.TALLIES]
        periods, demand = total[sums.PERIODS], total[sums.DEMAND]
        fill_rate = max(1 - total[sums.SHORT] / demand, 0.0) if demand > 0 else math.nan
        cost = sum(cost_parts(_costs_at(problem, quantity), total))
        delivered.append(Delivered(fill_rate, total[sums.STOCK] / periods, cost / periods))
    return delivered


def _costs_at(problem: Problem, quantity: float) -> Costs:
    """Where holding is a rate on the price, stock bought at a price break is cheaper to keep."""
    costs, rules = problem.costs, problem.rules
    if not rules.holding_follows_price or not (paid := rules.price_of(quantity)):
        return costs
    change = costs.holding * (paid / rules.breaks[0][1] - 1)
    return replace(costs, holding=costs.holding + change, overflow=costs.overflow + change)
