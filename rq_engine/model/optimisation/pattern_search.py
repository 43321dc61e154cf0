"""Compares policies on common random numbers, and moves to the cheapest: a pattern search."""

import numpy as np

from rq_engine.model.compiling import compiled, integer
from rq_engine.model.demand.scenarios import Round, draw
from rq_engine.model.evaluation.replications import Replications, launch, measure
from rq_engine.model.evaluation.simd_continuous import steps_a_period
from rq_engine.model.evaluation.tally import TALLIES, cost_of
from rq_engine.model.limits import most_quantity
from rq_engine.model.optimisation.grid_search import SearchRange
from rq_engine.model.records import Arrays, Floats, Record

_FIRST_ROUND, _ROUNDS_APART = 1_000, 100
"""The search's rounds are not the final estimate's, so that is not biased by the choice."""
_STAGES = ((0.45, 1), (0.3, 2), (0.15, 3), (0.07, 4))
"""Each stage of a pattern search: its stride as a share of the policy, and its number of rounds."""
_FAR_BEHIND = 0.3
"""A policy is dropped if it costs this share more than the best, over √(rounds simulated)."""
_LEAST_SHARE = 1 / 16  # The least part of a round that is simulated.


@compiled
def has_lumpy_lost_sales(item: Record, quantity: float) -> bool:
    """Whether sales are lost and one period can sell more than Q, which makes the cost jagged."""
    return item.loses_sales and item.largest > quantity


@compiled
def _start(
    item: Record, arrays: Arrays, drawn: Round, trial: int, policies: Floats
) -> tuple[int, list[Replications]]:
    """The trial's first round, and replications for each row (R, Q). Each has its own draws."""
    first = _FIRST_ROUND + _ROUNDS_APART * trial
    draw(item, arrays, first, drawn)
    return first + 1, [
        launch(item, arrays, drawn, policies[at, 0], policies[at, 1]) for at in range(len(policies))
    ]


@compiled
def _share_of_round(item: Record, replications: Replications) -> float:
    """Frequent orders take time to simulate, so where there are several a period, fewer run."""
    if item.is_periodic or item.target_fill + item.target_cycle:
        return 1.0
    share = 2 / steps_a_period(item, replications.quantity)
    if len(replications.stocks):
        share = replications.quantity / item.mean
    return min(max(share, _LEAST_SHARE), 1.0)


@compiled
def compare(
    item: Record, arrays: Arrays, drawn: Round, trial: int, rounds: int, policies: Floats
) -> Floats:
    """A tally for each of `policies`."""
    first, runs = _start(item, arrays, drawn, trial, policies)
    tallies, share = np.zeros((len(runs), TALLIES)), _share_of_round(item, runs[0])
    for number in range(first, first + rounds):
        draw(item, arrays, number, drawn)
        for at in range(len(runs)):
            measure(item, arrays, runs[at], drawn, tallies[at], share)
    return tallies


@compiled
def _race(
    item: Record, arrays: Arrays, drawn: Round, trial: int, rounds: int, policies: Floats
) -> int:
    """Which of `policies` is cheapest. One that falls far behind is simulated no further."""
    first, runs = _start(item, arrays, drawn, trial, policies)
    tallies, costs = np.zeros((len(runs), TALLIES)), np.zeros(len(runs))
    leader, share = 0, _share_of_round(item, runs[0])
    for done in range(rounds):
        limit = costs[leader] * (1 + _FAR_BEHIND / np.sqrt(max(done, 1)))
        rivals = [at for at in range(len(runs)) if costs[at] <= limit]
        if len(rivals) < 2:
            break
        draw(item, arrays, first + done, drawn)
        costs, leader = np.full(len(runs), np.inf), rivals[0]
        for at in rivals:
            measure(item, arrays, runs[at], drawn, tallies[at], share)
            costs[at] = cost_of(item, tallies[at])
            leader = at if costs[at] < costs[leader] else leader
    return leader


@compiled
def _neighbours(
    item: Record, bounds: SearchRange, point: float, quantity: float, share: float
) -> Floats:
    """The policy, then those that differ from it in R, in Q or in both."""
    r_stride = bounds.r_step * max(np.floor(share * (point + quantity / 2) / bounds.r_step), 1.0)
    q_stride = bounds.q_step * max(np.floor(share * quantity / bounds.q_step), 1.0)
    policies, count = np.empty((9, 2)), 0
    for r_move in (0, -1, 1):
        for q_move in (0, -1, 1):
            r = min(max(point + r_move * r_stride, bounds.r_low), bounds.r_high)
            q = min(max(quantity + q_move * q_stride, bounds.q_low), bounds.q_high)
            r = min(r, item.ceiling - q)
            if r >= bounds.r_low and (r != point or not r_move) and (q != quantity or not q_move):
                policies[count, 0], policies[count, 1] = r, q
                count += 1
    return policies[:count]


@compiled
def _least_large_lot(item: Record) -> float:
    """Half the economic order quantity."""
    return np.sqrt(item.ordering * item.mean / item.holding / 2)


@compiled
def _large_lots(item: Record, bounds: SearchRange, point: float, quantity: float) -> Floats:
    """The policy, then three with the lowest R and 1, 2 and 4 times its stock in one lot.

    Where big sales are lost, these can be another local minimum, which small moves do not reach.
    Where losing sales is cheap, the surrogate may start from a lot that is far too small.
    """
    policies, lot = np.empty((4, 2)), max(point + quantity - bounds.r_low, _least_large_lot(item))
    policies[0, 0], policies[0, 1] = point, quantity
    most = min(bounds.q_high, most_quantity(item, bounds.r_low))
    for at in range(1, 4):
        steps = np.ceil((lot * 2 ** (at - 1) - bounds.q_low) / bounds.q_step)
        policies[at, 0] = bounds.r_low
        policies[at, 1] = min(bounds.q_low + steps * bounds.q_step, most)
    return policies


@compiled
def _descend(
    item: Record, arrays: Arrays, drawn: Round, bounds: SearchRange, point: float, quantity: float
) -> tuple[float, float]:
    """Move to the cheapest neighbour, in ever smaller strides."""
    for stage, (share, rounds) in enumerate(_STAGES):
        policies = _neighbours(item, bounds, point, quantity, share)
        best = _race(item, arrays, drawn, 10 + stage, rounds, policies)
        point, quantity = policies[best, 0], policies[best, 1]
    return point, quantity


@compiled
def pattern_search(
    item: Record, arrays: Arrays, drawn: Round, bounds: SearchRange, point: float, quantity: float
) -> tuple[float, float]:
    """Descend from a policy, and once more from a large lot if that is cheaper still."""
    point, quantity = _descend(item, arrays, drawn, bounds, point, quantity)
    if item.loses_sales and quantity < max(item.largest, _least_large_lot(item)):
        policies = _large_lots(item, bounds, point, quantity)
        best = _race(item, arrays, drawn, integer(9), integer(4), policies)
        if best:
            return _descend(item, arrays, drawn, bounds, policies[best, 0], policies[best, 1])
    return point, quantity
