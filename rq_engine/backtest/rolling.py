"""Rolls through one item's history: refit on the past, then replay the demand that followed."""

import numpy as np

from rq_engine.backtest.policies import SeasonsOn, refit_policies
from rq_engine.backtest.results import ItemBacktest, Replayed
from rq_engine.model.demand.fitting import NO_OBJECTIVE
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.replay import checked_policy, cost_parts, one_item, trace
from rq_engine.model.evaluation.tally import TALLIES
from rq_engine.model.problem import InvalidProblemError, Problem, whole_number
from rq_engine.model.records import Floats

_REPLAYS = 16
"""Each starts at another point of the order cycle, and draws other lead times."""
_STRETCHES = 6  # Batch means: the test is cut into this many parts for its 95% interval.


def replay_policies(
    problem: Problem,
    review: str,
    stockout: str,
    path: Floats,
    policies: Floats,
    replays: int = _REPLAYS,
    seed: int = 0,
) -> Floats:
    """The mean tally of each period of `path`. `policies` has a row (R, Q) for each."""
    items, arrays = one_item(problem, review, stockout)
    plan = np.column_stack([np.ones(len(path)), policies])
    (point, quantity), total = policies[0], np.zeros((len(path), TALLIES))
    for replay in range(replays):
        stock = point + np.ceil(quantity * (replay + 0.5) / replays)
        total += trace(items, arrays, path, plan, stock, seed * replays + replay)[:, :TALLIES]
    return total / replays


def _outcome(problem: Problem, tally: Floats) -> Replayed:
    periods, demand = tally[sums.PERIODS], tally[sums.DEMAND]
    figures = (
        *(part / periods for part in cost_parts(problem.costs, tally)),
        *(demand, demand - tally[sums.SHORT]),
        *(tally[sums.STOCK] / periods, tally[sums.ORDERS] / periods),
    )
    return Replayed(*map(float, figures))


def backtest_item(
    problem: Problem,
    review: str,
    stockout: str,
    *,
    history_periods: int,
    refit_every: int,
    test_periods: int,
    current: tuple[float, float] | None = None,
    seasons_on: SeasonsOn | None = None,
    seed: int = 0,
) -> ItemBacktest:
    """Compare the contenders over the last `test_periods`, on the same lead-time draws.

    A young item is tested on fewer: the first fit needs a sixth of `history_periods`. Excluded
    periods are passed over, as their demand is unknown. Too short a history is refused.
    """
    items, _ = one_item(problem, review, stockout)
    if problem.probabilities is not None:
        raise InvalidProblemError("a backtest needs a demand history, not probabilities")
    if not problem.has_objective:
        raise InvalidProblemError(NO_OBJECTIVE)
    history = whole_number("history_periods", history_periods, 1)
    every = whole_number("refit_every", refit_every, 1)
    wanted = whole_number("test_periods", test_periods, 2)
    demand = problem.series.observed
    needed = min(history, max(history // 6, 4))
    start = max(len(demand) - wanted, needed)
    (known,) = np.nonzero(~np.isnan(demand))
    tested = known[known >= start]
    if len(tested) < (fewest := max(min(wanted // 2, every), 2)):
        raise InvalidProblemError(
            f"its history is too short to test: it needs {needed} periods to fit on and "
            f"{fewest} more to replay, and has {len(known)}"
        )

    dates = range(start, len(demand), every)
    policies = refit_policies(problem, review, stockout, dates, history, seasons_on)
    if current is not None:
        policies = {"current": np.tile(checked_policy(*current), (len(dates), 1))} | policies
    # The periods just before the test get the first orders under way, and are not counted.
    replayed = np.append(known[known < start][-items["lead_size"][0] :], tested)
    in_force = np.maximum(replayed - start, 0) // every
    outcomes, stretch_costs = {}, {}
    for name, rows in policies.items():
        path = demand[replayed]
        tallies = replay_policies(problem, review, stockout, path, rows[in_force], seed=seed)
        tallies = tallies[-len(tested) :]
        outcomes[name] = _outcome(problem, tallies.sum(axis=0))
        costs = np.sum(cost_parts(problem.costs, tallies.T), axis=0)
        stretches = np.array_split(costs, min(_STRETCHES, len(tested)))
        stretch_costs[name] = np.array([stretch.mean() for stretch in stretches])
    return ItemBacktest(len(tested), outcomes, stretch_costs)
