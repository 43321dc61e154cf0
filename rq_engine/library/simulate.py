"""Simulate a given policy, period by period, with standard errors."""

from dataclasses import dataclass, replace

import numpy as np

from rq_engine.domain.models import DEFAULT_MODEL
from rq_engine.library.arguments import Demand, LeadTime, fit_one, problem_of
from rq_engine.library.policy import Performance
from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.demand.scenarios import lane_levels
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.replay import checked_policy, cost_parts, one_item, trace
from rq_engine.model.problem import Costs, Review, Rules, Stockout, whole_number
from rq_engine.model.records import Floats
from rq_engine.model.simd import LANES

MAX_DAYS = 20_000_000  # Bounds memory: the whole path of demand is drawn at once.
_REPLAY_STRETCHES = 12  # A replayed history is cut into this many, for standard errors.


@dataclass(frozen=True)
class Simulation(Performance):
    days: int
    standard_error: Performance
    """Of each figure, from consecutive stretches of the run."""


def _drawn_demand(fitted: FittedBatch, days: int, seed: int) -> Floats:
    """Blocks of the history drawn by their weights, with the model's levels one after another."""
    item, random = fitted.items[0], np.random.default_rng(seed)
    size, block = item["demand_size"], item["block"]
    history, weights = fitted.arrays.demand[:size], fitted.arrays.weights[:size]
    starts = random.choice(size, (days // block + 1, 1), p=weights).astype(np.int32)
    path = history[(starts + (np.arange(block, dtype=np.int32) - starts) % block).ravel()[:days]]
    if item["log_std"] > 0:
        levels = lane_levels(item["log_std"])
        for level, part in zip(levels, np.array_split(path, LANES), strict=True):
            part *= level
            if item["is_whole"]:
                np.floor(part + random.random(len(part)), out=part)
    return path


def _summary(costs: Costs, tallies: Floats, is_drawn: bool) -> Simulation:
    columns = tallies.T
    days, parts = columns[sums.PERIODS], cost_parts(costs, columns)

    def ratio(top: Floats, bottom: Floats, whole_if_none: bool = False) -> tuple[float, float]:
        if not bottom.sum():
            return float(whole_if_none), np.nan
        value = top.sum() / bottom.sum()
        residuals = top - value * bottom
        if len(residuals) < 2:
            return float(value), np.nan
        # Drawn stretches differ in level by design, but neighbouring ones hardly do.
        variance = np.mean(np.diff(residuals) ** 2) / 2 if is_drawn else residuals.var(ddof=1)
        return float(value), float(np.sqrt(variance * len(residuals)) / bottom.sum())

    values, errors = zip(
        ratio(np.sum(parts, axis=0), days),
        ratio(columns[sums.DEMAND] - columns[sums.SHORT], columns[sums.DEMAND], True),
        ratio(columns[sums.CYCLES] - columns[sums.SHORT_CYCLES], columns[sums.CYCLES], True),
        *(ratio(part, days) for part in parts),
        *(ratio(columns[name], days) for name in (sums.STOCK, sums.OVERFLOW, sums.ORDERS)),
        strict=True,
    )
    return Simulation(*values, int(days.sum()), Performance(*errors))  # type: ignore[call-arg]


def simulate(
    reorder_point: int,
    order_quantity: int,
    demand: Demand,
    lead_time: LeadTime,
    costs: Costs,
    capacity: float | None = None,
    review: Review = "periodic",
    stockout: Stockout = "backlog",
    model: str = DEFAULT_MODEL,
    *,
    rules: Rules | None = None,
    days: int = 1_000_000,
    replay: bool = False,
    seed: int = 0,
) -> Simulation:
    """Run a policy under the simulation rules, from R + Q on hand. Other arguments as in `solve`.

    Args:
        model: Whose demand to draw: independent days for "paper".
        rules: Only the review period matters.
        days: How many to draw.
        replay: Run through the history `demand` once, in its order, instead of drawing.
        seed: The same seed gives the same demand and lead times.
    """
    policy = checked_policy(reorder_point, order_quantity)
    problem = problem_of(demand, lead_time, costs, capacity, rules)
    items, arrays = one_item(problem, review, stockout)
    if replay and problem.probabilities is not None:
        raise ValueError("replay needs demand as a history, not as probabilities")
    if replay:
        path, stretches = problem.series.units, _REPLAY_STRETCHES
    else:
        days, seed = whole_number("days", days, 1, MAX_DAYS), whole_number("seed", seed, 0)
        fitted = fit_one(replace(problem, costs=replace(costs, shortage=0)), model)
        path, stretches = _drawn_demand(fitted, days, seed), LANES
    lengths = [len(part) for part in np.array_split(path, min(stretches, len(path)))]
    plan = np.array([(length, *policy) for length in lengths], dtype=np.float64)
    return _summary(costs, trace(items, arrays, path, plan, sum(policy), seed), not replay)
