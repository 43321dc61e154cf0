"""Finds the policy that really costs least and reaches the service targets.

Start at the surrogate's optimum, which for most items is the answer. For the others, simulate four
neighbours on the same demand, fit planes to the surrogate's errors there, and move to the corrected
optimum; repeat, in ever shorter moves, while that is far away. The neighbours are spread widely, so
the simulation's noise hardly moves the result.
"""

import numpy as np

from rq_engine.model.compiling import compiled, integer, kernel
from rq_engine.model.demand.scenarios import Round, new_round
from rq_engine.model.evaluation.surrogate import (
    Surrogate,
    build_surrogate,
    effective_deviation,
    predict,
)
from rq_engine.model.optimisation.grid_search import (
    Correction,
    SearchRange,
    corrected_cost,
    errors_at,
    first_guess,
    minimise,
)
from rq_engine.model.optimisation.pattern_search import (
    compare,
    has_lumpy_lost_sales,
    pattern_search,
)
from rq_engine.model.optimisation.targets import tune_point
from rq_engine.model.records import Arrays, Record, Records, lead_of

_MOST_MOVES = 6  # If it has not converged by then, the pattern search takes over.
_ROUNDS_A_MOVE = 2  # Of simulation, for each of the four neighbours.
_SELDOM_SHORT, _OFTEN_SHORT = 0.03, 0.08
"""The shares of demand lost beyond which the surrogate needs correcting, and is too crude."""
_FAR_OFF = 0.2
"""A surrogate that errs by more than this share of the cost may be beyond a linear correction."""
_WORTH_A_MOVE, _WORTH_A_CHECK = 0.005, 0.03
"""The search ends when a move saves less than this share of the cost: a far move; a near one."""
_SHORTER = 0.75
"""Each move may go this share as far as the one before, so that noise cannot keep it swinging."""
_FEW_ORDERS, _FEW_UNITS = 8, 20
"""If R is above this many orders of Q and units of demand, the cost is smooth enough for planes."""
_CLOSE_ORDERS = 0.15
"""Orders begin to overtake if lead times deviate by this share of an order cycle."""
_RARE_SALES = 150
"""Demand whose variance is this many squared means comes about twice a year."""
_STEADY = 0.25
"""Lead-time demand that varies less, in squared means of a period, is blurred by the surrogate's
short review period."""


@compiled
def _neighbourhood(
    item: Record, surrogate: Surrogate, bounds: SearchRange, point: float, quantity: float
) -> tuple[float, float, float]:
    """The `floor` of a `Correction`, and widths in R and Q that change the cost by about 5%."""
    running, short, _ = predict(item, surrogate, point, quantity)
    price = item.shortage * item.mean
    cost = running + price * short
    floor = (1 - max(item.target_fill, item.target_cycle)) / 10
    floor = max(min(floor, 0.02 * cost / price) if price > 0 else floor, 1e-12)
    r_width = bounds.r_step
    while r_width < bounds.r_high - bounds.r_low:
        wider = bounds.r_step * np.ceil(1.3 * r_width / bounds.r_step)
        above = predict(item, surrogate, point + wider, quantity)
        below = predict(item, surrogate, max(point - wider, 0.0), quantity)
        if above[0] + price * above[1] > 1.05 * cost or below[1] > 3 * (short + floor):
            break
        r_width = wider
    return floor, r_width, bounds.q_step * max(np.floor(0.25 * quantity / bounds.q_step), 1.0)


@compiled
def _around(
    bounds: SearchRange, point: float, quantity: float, r_width: float, q_width: float
) -> SearchRange:
    r_width = bounds.r_step * np.ceil(r_width / bounds.r_step)
    q_width = bounds.q_step * np.ceil(q_width / bounds.q_step)
    return SearchRange(
        max(point - r_width, bounds.r_low),
        min(point + r_width, bounds.r_high),
        bounds.r_step,
        max(quantity - q_width, bounds.q_low),
        min(quantity + q_width, bounds.q_high),
        bounds.q_step,
    )


@compiled
def _correct(
    item: Record,
    arrays: Arrays,
    drawn: Round,
    surrogate: Surrogate,
    floor: float,
    near: SearchRange,
    centre: tuple[float, float],
    move: int,
) -> Correction:
    """Planes through the surrogate's errors at the four ends of `near`."""
    policies, planes = np.empty((4, 2)), np.zeros(9)
    for at, end in enumerate((near.r_low, near.r_high, near.q_low, near.q_high)):
        policies[at, 0], policies[at, 1] = centre
        policies[at, at // 2] = end
    spans = max(near.r_high - near.r_low, 1.0), max(near.q_high - near.q_low, 1.0)
    distinct = policies[: 3 if near.q_low == near.q_high else 4]
    tallies = compare(item, arrays, drawn, move, integer(_ROUNDS_A_MOVE), distinct)
    for at in range(4):
        tally = tallies[min(at, len(tallies) - 1)]
        errors = errors_at(item, surrogate, floor, policies[at, 0], policies[at, 1], tally)
        for figure, error in enumerate(errors):
            planes[3 * figure] += error / 4
            planes[3 * figure + 1 + at // 2] += error * (2 * (at % 2) - 1) / spans[at // 2]
    r_centre = (2 * centre[0] + near.r_low + near.r_high) / 4
    return Correction(r_centre, (2 * centre[1] + near.q_low + near.q_high) / 4, floor, planes)


@compiled
def _defeats_surrogate(item: Record) -> bool:
    """Whether all demand comes in dozens, or sales are too rare for the surrogate's sample."""
    return (item.log_std == 0 and item.unit > 1) or item.variance > _RARE_SALES * item.mean**2


@compiled
def _is_trusted(item: Record, surrogate: Surrogate, point: float, quantity: float) -> bool:
    """Whether the surrogate's optimum is as good as any that a short simulation would find."""
    if _defeats_surrogate(item):
        return False
    short = predict(item, surrogate, point, quantity)[1]
    if item.loses_sales and (short > _SELDOM_SHORT or quantity < item.mean * item.review):
        return False
    if quantity == 1 and item.lead_variance > 0:  # Units ordered one by one overtake at any pace.
        return False
    is_sharp = item.is_periodic or item.variance * item.lead_mean > _STEADY * item.mean**2
    return is_sharp and item.lead_variance * item.mean**2 <= (_CLOSE_ORDERS * quantity) ** 2


@compiled
def _is_jagged(
    item: Record,
    surrogate: Surrogate,
    correction: Correction,
    point: float,
    quantity: float,
    is_instant: bool,
) -> bool:
    """Whether planes cannot mend the surrogate: lumpy demand or instant deliveries put it far off,
    or an emptied shelf often starts afresh from a multiple of Q."""
    running, short, _ = predict(item, surrogate, point, quantity)
    cost = running + item.shortage * item.mean * short
    error = abs(corrected_cost(item, surrogate, correction, point, quantity) - cost)
    if _defeats_surrogate(item) or (is_instant and error > _FAR_OFF / 2 * cost):
        return True
    if error > _FAR_OFF * cost and item.variance > item.mean**2:
        return True
    is_coarse = point < max(_FEW_ORDERS * quantity, _FEW_UNITS * item.unit)
    return item.loses_sales and item.is_periodic and short > _OFTEN_SHORT and is_coarse


@compiled
def _search(item: Record, arrays: Arrays, result: Record) -> None:
    surrogate, bounds, (_, point, quantity) = first_guess(item, build_surrogate(item, arrays, 1.0))
    result.reorder_point, result.order_quantity = point, quantity
    has_target = item.target_fill + item.target_cycle > 0
    if not has_target and _is_trusted(item, surrogate, point, quantity):
        return
    lead = lead_of(item, arrays)
    lead_scale = effective_deviation(item, lead, quantity)
    is_instant = not item.is_periodic and lead[0] > 0  # Some orders arrive as they are placed.
    if lead_scale < 1 and not has_target and not is_instant:
        surrogate = build_surrogate(item, arrays, lead_scale)
        surrogate, bounds, (_, point, quantity) = first_guess(item, surrogate)
    if item.ordering == 0 and not (has_target or item.loses_sales or is_instant):
        # The cost is the mean of those of Q base-stock levels, so the least Q is best.
        quantity = bounds.q_low
        bounds = SearchRange(bounds.r_low, bounds.r_high, bounds.r_step, quantity, quantity, 1.0)
    drawn, is_lumpy = new_round(item, arrays), has_lumpy_lost_sales(item, quantity)
    for move in range(_MOST_MOVES):
        floor, r_width, q_width = _neighbourhood(item, surrogate, bounds, point, quantity)
        near = _around(bounds, point, quantity, r_width, q_width)
        correction = _correct(item, arrays, drawn, surrogate, floor, near, (point, quantity), move)
        reach = 2 * _SHORTER**move
        r_reach, q_reach = (3.0, 2.0) if has_target or is_lumpy else (reach, reach)
        trusted = _around(bounds, point, quantity, r_reach * r_width, q_reach * q_width)
        before = corrected_cost(item, surrogate, correction, point, quantity)
        cost, point, quantity = minimise(item, surrogate, correction, trusted)
        is_near = near.r_low <= point <= near.r_high and near.q_low <= quantity <= near.q_high
        worth = _WORTH_A_CHECK if is_near else _WORTH_A_MOVE
        has_converged = not has_target and before - cost < worth * cost
        has_converged |= is_near and (has_target or is_lumpy)  # Shorter moves would only fit noise.
        if has_converged:
            break
    result.reorder_point, result.order_quantity = point, quantity
    if has_target:
        tune_point(item, arrays, surrogate, correction, bounds, result)
    elif not has_converged or _is_jagged(item, surrogate, correction, point, quantity, is_instant):
        result.reorder_point, result.order_quantity = pattern_search(
            item, arrays, drawn, bounds, point, quantity
        )


@kernel
def search(items: Records, arrays: Arrays, results: Records) -> None:
    """Write each item's R and Q. Expected figures are written only for an item with a target."""
    for row in range(len(items)):
        results[row].expected_cost_per_period = np.nan
        _search(items[row], arrays, results[row])
