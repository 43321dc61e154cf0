"""Compares policies by simulating them on the same demand and lead times."""

import numpy as np

from rq_engine.model.adaptive.minimise import Box
from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats
from rq_engine.model.records import Arrays, Record
from rq_engine.model.simulation.draws import Round, draw
from rq_engine.model.simulation.fleet import Fleet, launch, measure
from rq_engine.model.simulation.state import TALLIES, cost_of

_FIRST_ROUND, _ROUNDS_APART = 1_000, 100
"""The search's rounds are not the final estimate's, so that owes nothing to its luck."""
_STAGES = ((0.45, 1), (0.3, 2), (0.15, 3), (0.07, 4))
"""Each stage of a walk: its stride as a share of the policy, and its number of rounds."""
_FAR_BEHIND = 0.3
"""After one round, as a share of the leader's cost. It shrinks as the noise does."""


@compiled
def _start(
    item: Record, arrays: Arrays, drawn: Round, trial: int, policies: Floats
) -> tuple[int, list[Fleet]]:
    """The trial's first round, and a fleet for each row (R, Q). Each trial has its own draws."""
    first = _FIRST_ROUND + _ROUNDS_APART * trial
    draw(item, arrays, first, drawn)
    return first + 1, [
        launch(item, arrays, drawn, policies[at, 0], policies[at, 1]) for at in range(len(policies))
    ]


@compiled
def compare(
    item: Record, arrays: Arrays, drawn: Round, trial: int, rounds: int, policies: Floats
) -> Floats:
    """A tally for each of `policies`."""
    first, fleets = _start(item, arrays, drawn, trial, policies)
    tallies = np.zeros((len(fleets), TALLIES))
    for number in range(first, first + rounds):
        draw(item, arrays, number, drawn)
        for at in range(len(fleets)):
            measure(item, arrays, fleets[at], drawn, tallies[at])
    return tallies


@compiled
def _race(
    item: Record, arrays: Arrays, drawn: Round, trial: int, rounds: int, policies: Floats
) -> int:
    """Which of `policies` is cheapest. One that falls far behind is simulated no further."""
    first, fleets = _start(item, arrays, drawn, trial, policies)
    tallies, costs = np.zeros((len(fleets), TALLIES)), np.zeros(len(fleets))
    leader = 0
    for done in range(rounds):
        limit = costs[leader] * (1 + _FAR_BEHIND / np.sqrt(max(done, 1)))
        rivals = [at for at in range(len(fleets)) if costs[at] <= limit]
        if len(rivals) < 2:
            break
        draw(item, arrays, first + done, drawn)
        costs, leader = np.full(len(fleets), np.inf), rivals[0]
        for at in rivals:
            measure(item, arrays, fleets[at], drawn, tallies[at])
            costs[at] = cost_of(item, tallies[at])
            leader = at if costs[at] < costs[leader] else leader
    return leader


@compiled
def _neighbours(box: Box, point: float, quantity: float, share: float) -> Floats:
    """The policy, then those that differ from it in R, in Q or in both."""
    r_stride = box.r_step * max(np.floor(share * (point + quantity / 2) / box.r_step), 1.0)
    q_stride = box.q_step * max(np.floor(share * quantity / box.q_step), 1.0)
    policies, count = np.empty((9, 2)), 0
    for r_move in (0, -1, 1):
        for q_move in (0, -1, 1):
            r = min(max(point + r_move * r_stride, box.r_low), box.r_high)
            q = min(max(quantity + q_move * q_stride, box.q_low), box.q_high)
            if (r != point or not r_move) and (q != quantity or not q_move):
                policies[count, 0], policies[count, 1] = r, q
                count += 1
    return policies[:count]


@compiled
def walk(
    item: Record, arrays: Arrays, drawn: Round, box: Box, point: float, quantity: float
) -> tuple[float, float]:
    """Move to the cheapest neighbour, in ever smaller strides."""
    for stage, (share, rounds) in enumerate(_STAGES):
        policies = _neighbours(box, point, quantity, share)
        best = _race(item, arrays, drawn, 10 + stage, rounds, policies)
        point, quantity = policies[best, 0], policies[best, 1]
    return point, quantity
