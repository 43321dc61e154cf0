"""Finds the policy that really costs least and reaches the service targets.

Start at the surrogate's optimum. Simulate it and four neighbours on the same demand, fit planes to
the surrogate's errors there, and move to the corrected optimum; repeat while that is far away. The
neighbours are spread widely, so the simulation's noise hardly moves the result.
"""

import math

import numpy as np

from rq_engine.model.adaptive.minimise import (
    INFEASIBLE,
    Box,
    Correction,
    best_point,
    corrected_cost,
    minimise,
    no_correction,
    position_grain,
    whole_box,
)
from rq_engine.model.adaptive.surrogate import Surrogate, build_surrogate, predict
from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.inputs import MAX_POLICY_UNITS, Floats
from rq_engine.model.records import TARGET_BINDS, Arrays, Record, Records
from rq_engine.model.simulation import state as sums
from rq_engine.model.simulation.draws import Round, draw, new_round
from rq_engine.model.simulation.estimate import estimate, reaches_targets, record, service
from rq_engine.model.simulation.fleet import launch, measure
from rq_engine.model.simulation.state import TALLIES, cost_of

Four = tuple[float, float, float, float]

_MOST_MOVES = 6
_ROUNDS_A_MOVE = 4
_MOST_TRIALS = 40
_SEARCH_ROUNDS = 1_000
"""The search draws rounds from this number on, so the final estimate owes nothing to its luck."""


@compiled
def _errors(
    item: Record, surrogate: Surrogate, floor: float, point: float, quantity: float, tally: Floats
) -> tuple[float, float, float]:
    cost, short, short_cycles = predict(item, surrogate, point, quantity)
    fill, cycle_service = service(tally)
    running = (cost_of(item, tally) - item.shortage * tally[sums.SHORT]) / tally[sums.PERIODS]
    return (
        running - cost,
        math.log((1 - fill + floor) / (short + floor)),
        math.log((1 - cycle_service + floor) / (short_cycles + floor)),
    )


@compiled
def _neighbourhood(
    item: Record, surrogate: Surrogate, box: Box, point: float, quantity: float
) -> tuple[float, float, float]:
    """The share short that is too small to matter; steps in R and Q that cost about 5%."""
    running, short, _ = predict(item, surrogate, point, quantity)
    price = item.shortage * item.mean
    cost = running + price * short
    floor = (1 - max(item.target_fill, item.target_cycle)) / 10
    floor = max(min(floor, 0.02 * cost / price) if price > 0 else floor, 1e-12)
    r_width = box.r_step
    while r_width < box.r_high - box.r_low:
        wider = box.r_step * np.ceil(1.3 * r_width / box.r_step)
        above = predict(item, surrogate, point + wider, quantity)
        below = predict(item, surrogate, max(point - wider, 0.0), quantity)
        if above[0] + price * above[1] > 1.05 * cost or below[1] > 3 * (short + floor):
            break
        r_width = wider
    return floor, r_width, box.q_step * max(np.floor(0.25 * quantity / box.q_step), 1.0)


@compiled
def _around(box: Box, point: float, quantity: float, r_width: float, q_width: float) -> Box:
    return Box(
        max(point - r_width, box.r_low),
        min(point + r_width, box.r_high),
        box.r_step,
        max(quantity - q_width, box.q_low),
        min(quantity + q_width, box.q_high),
        box.q_step,
    )


@compiled
def _compare(
    item: Record, arrays: Arrays, drawn: Round, first: int, points: Four, quantities: Four
) -> Floats:
    """The tallies of four policies on the same rounds."""
    draw(item, arrays, first, drawn)
    fleets = [launch(item, arrays, drawn, points[at], quantities[at]) for at in range(4)]
    tallies = np.zeros((4, TALLIES))
    for number in range(first + 1, first + 1 + _ROUNDS_A_MOVE):
        draw(item, arrays, number, drawn)
        for at in range(4):
            measure(item, arrays, fleets[at], drawn, tallies[at])
    return tallies


@compiled
def _descend(
    item: Record, arrays: Arrays, surrogate: Surrogate, box: Box
) -> tuple[Correction, float, float]:
    correction, drawn = no_correction(), new_round(item, arrays)
    _, point, quantity = minimise(item, surrogate, correction, box)
    for move in range(_MOST_MOVES):
        floor, r_width, q_width = _neighbourhood(item, surrogate, box, point, quantity)
        near, planes = _around(box, point, quantity, r_width, q_width), np.zeros(9)
        r_span, q_span = max(near.r_high - near.r_low, 1.0), max(near.q_high - near.q_low, 1.0)
        points = (near.r_low, near.r_high, point, point)
        quantities = (quantity, quantity, near.q_low, near.q_high)
        tallies = _compare(item, arrays, drawn, _SEARCH_ROUNDS * (move + 1), points, quantities)
        for at, (r_weight, q_weight) in enumerate(
            ((-1 / r_span, 0.0), (1 / r_span, 0.0), (0.0, -1 / q_span), (0.0, 1 / q_span))
        ):
            r, q, tally = points[at], quantities[at], tallies[at]
            for figure, error in enumerate(_errors(item, surrogate, floor, r, q, tally)):
                planes[3 * figure] += error / 4
                planes[3 * figure + 1] += error * r_weight
                planes[3 * figure + 2] += error * q_weight
        r_centre = (2 * point + near.r_low + near.r_high) / 4
        q_centre = (2 * quantity + near.q_low + near.q_high) / 4
        correction = Correction(r_centre, q_centre, floor, planes)
        trusted = _around(box, point, quantity, 3 * r_width, 2 * q_width)
        _, point, quantity = minimise(item, surrogate, correction, trusted)
        if near.r_low <= point <= near.r_high and near.q_low <= quantity <= near.q_high:
            break
    return correction, point, quantity


@compiled
def _search(item: Record, arrays: Arrays, result: Record) -> None:
    surrogate = build_surrogate(item, arrays, position_grain(item))
    box = whole_box(item, surrogate)
    correction, point, quantity = _descend(item, arrays, surrogate, box)
    result.order_quantity = quantity
    # With a target, narrow R down between the highest that missed it and the lowest that did not.
    low, high, leap = box.r_low, np.inf, box.r_step
    for _ in range(_MOST_TRIALS):
        tally = estimate(item, arrays, point, quantity)
        is_reached = reaches_targets(item, tally)
        if is_reached or high == np.inf:
            result.reorder_point = point
            record(item, tally, result)
        if item.r_low == item.r_high or item.target_fill == item.target_cycle == 0:
            return
        low, high = (low, point) if is_reached else (point + box.r_step, high)
        errors = _errors(item, surrogate, correction.floor, point, quantity, tally)
        correction = Correction(point, quantity, correction.floor, np.zeros(9))
        # Aim a little above the targets, so that noise does not make every other trial miss.
        correction.planes[3], correction.planes[6] = errors[1] + 0.01, errors[2] + 0.01
        left = Box(low, min(high, max(box.r_high, low)), box.r_step, 0.0, 0.0, 0.0)
        cost, point = best_point(item, surrogate, correction, left, quantity)
        if high == np.inf:
            point, leap = min(max(point, low + leap - box.r_step), MAX_POLICY_UNITS), 2 * leap
        elif cost >= INFEASIBLE or point == high:
            break
        else:
            saving = corrected_cost(item, surrogate, correction, high, quantity) - cost
            if saving < 0.003 * cost:
                break
    one_less = result.reorder_point - box.r_step
    if one_less >= 0 and item.has_shortage_cost:
        running, short, _ = predict(item, surrogate, one_less, quantity)
        now = predict(item, surrogate, result.reorder_point, quantity)
        scale = item.shortage * item.mean * math.exp(correction.planes[3])
        if running + scale * short < now[0] + scale * now[1]:
            item.flags |= TARGET_BINDS


@kernel
def search(items: Records, arrays: Arrays, results: Records) -> None:
    """Write each item's R and Q, and their expected figures."""
    for row in range(len(items)):
        _search(items[row], arrays, results[row])
