"""Compares policies by simulating them on the same demand and lead times."""

import numpy as np

from rq_engine.model.adaptive.minimise import Box
from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats
from rq_engine.model.records import Arrays, Record
from rq_engine.model.simulation.draws import Round, draw
from rq_engine.model.simulation.fleet import launch, measure
from rq_engine.model.simulation.state import TALLIES, cost_of

_FIRST_ROUND, _ROUNDS_APART = 1_000, 100
"""The search's rounds are not the final estimate's, so that owes nothing to its luck."""
_STAGES = ((0.45, 1), (0.3, 2), (0.15, 3), (0.07, 4))
"""Each stage of a walk: its stride as a share of the policy, and its number of rounds."""


@compiled
def compare(
    item: Record, arrays: Arrays, drawn: Round, trial: int, rounds: int, policies: Floats
) -> Floats:
    """A tally for each row (R, Q) of `policies`. Each `trial` has draws of its own."""
    first, count = _FIRST_ROUND + _ROUNDS_APART * trial, len(policies)
    draw(item, arrays, first, drawn)
    fleets = [launch(item, arrays, drawn, policies[at, 0], policies[at, 1]) for at in range(count)]
    tallies = np.zeros((count, TALLIES))
    for number in range(first + 1, first + 1 + rounds):
        draw(item, arrays, number, drawn)
        for at in range(count):
            measure(item, arrays, fleets[at], drawn, tallies[at])
    return tallies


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
        tallies, least = compare(item, arrays, drawn, 10 + stage, rounds, policies), np.inf
        for at in range(len(policies)):
            cost = cost_of(item, tallies[at])
            if cost < least:
                least, point, quantity = cost, policies[at, 0], policies[at, 1]
    return point, quantity
