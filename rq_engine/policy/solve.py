"""Solves a fitted batch case by case, and joins the four cases into each item's `Policy`."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rq_engine.domain.figures import NOT_STOCKED, Figures
from rq_engine.domain.issues import Issue
from rq_engine.domain.pins import Pin
from rq_engine.domain.policy import Policy, Skipped
from rq_engine.policy.coming_demand import demand_curves
from rq_engine.policy.context import Case, PlanningContext
from rq_engine.policy.costing import Pair, Solver
from rq_engine.policy.fit import Fitted
from rq_engine.policy.review import reviewed
from rq_engine.policy.stability import steadied, steadied_pins
from rq_engine.policy.stocking import within_sales
from rq_engine.policy.units import rounded_up, smallest_order


@dataclass(frozen=True)
class SolvedCase:
    """By the items' rows. Pins and current policies are costed in each item's own case only."""

    case: Case
    optimal: dict[int, Figures]
    pinned: dict[int, Figures]
    current: dict[int, Figures]
    errors: dict[int, str]
    issues: list[Issue]


def solve_case(
    context: PlanningContext, fitted: Fitted, case: Case, is_trial: bool = False
) -> SolvedCase:
    """A trial solves only what decides the policies in force: the items whose own case this is."""
    solver, own = Solver(fitted.items, fitted.model, case, fitted.period_days), fitted.rows_in(case)
    best = solver.best(own if is_trial else range(len(fitted.items)), context.settings.method)
    optimal = dict(best.figures)
    overruled = _overruled(fitted, optimal)
    for row, figures in solver.given(overruled).figures.items():
        optimal[row] = figures._replace(flags=("held_back",) * fitted.items[row].is_stocked)
    optimal = steadied(context.settings, fitted, solver, optimal)
    own = [row for row in own if row in optimal]
    issues: list[Issue] = []
    current = {} if is_trial else _cost_current(solver, own, issues)
    pins = {row: pin for row in own if (pin := fitted.pins.get(fitted.items[row].key))}
    pinned = _cost_pins(solver, pins, overruled, issues)
    pinned = steadied_pins(context.settings, fitted, solver, pinned)
    return SolvedCase(case, optimal, pinned, current, best.errors, issues)


def _overruled(fitted: Fitted, optimal: dict[int, Figures]) -> dict[int, Pair]:
    """No stock for an item that is not stocked, and little for one that has hardly sold."""
    pairs: dict[int, Pair] = {}
    for row, figures in optimal.items():
        item = fitted.items[row]
        if not item.is_stocked:
            pairs[row] = NOT_STOCKED, smallest_order(item.parameters, item.step)
        elif item.ever_sold and (pair := within_sales(item, *figures.pair)):
            pairs[row] = pair
    return pairs


def _cost_current(solver: Solver, rows: list[int], issues: list[Issue]) -> dict[int, Figures]:
    pairs: dict[int, Pair] = {}
    for row in rows:
        item = solver.items[row].parameters
        pair = item.current_reorder_point, item.current_order_quantity
        if None not in pair:
            pairs[row] = pair
        elif pair != (None, None):
            message = (
                "Give both current_reorder_point and current_order_quantity to see the saving."
            )
            issues.append(Issue("warning", "bad_current_policy", message, item.key))
    return _cost(solver, pairs, "bad_current_policy", issues)


def _cost_pins(
    solver: Solver, pins: dict[int, Pin], overruled: dict[int, Pair], issues: list[Issue]
) -> dict[int, Figures]:
    """What a pin leaves free is optimised, unless the model's own choice was overruled."""
    pairs: dict[int, Pair] = {}
    for row, pin in pins.items():
        item, point, quantity = solver.items[row], pin.reorder_point, pin.order_quantity
        if point == NOT_STOCKED and quantity is None:
            quantity = smallest_order(item.parameters, item.step)
        elif point is None and row in overruled:
            point = overruled[row][0]
        pairs[row] = point, quantity
    pinned = {}
    for row, figures in _cost(solver, pairs, "bad_override", issues).items():
        # The model costs the nearest policy in whole steps. The pin itself is what holds.
        point, quantity = pins[row].over(*figures.pair)
        pinned[row] = figures._replace(reorder_point=point, order_quantity=quantity)
        if figures.is_stocked and not figures.keeps_rules:
            message = "Its override holds, although it breaks an order rule or misses a target."
            issues.append(Issue("warning", "override_breaks_rules", message, solver.items[row].key))
    return pinned


def _cost(
    solver: Solver, pairs: dict[int, Pair], code: str, issues: list[Issue]
) -> dict[int, Figures]:
    costed = solver.given(pairs)
    for row, reason in costed.errors.items():
        message = f"It cannot be costed: {reason}"
        issues.append(Issue("warning", code, message, solver.items[row].key))
    return costed.figures


def policies_of(
    context: PlanningContext, fitted: Fitted, cases: Sequence[SolvedCase]
) -> tuple[list[Policy], list[Issue]]:
    """The policies of the items that all four cases solved, and every issue of the batch."""
    errors = {row: reason for each in reversed(cases) for row, reason in each.errors.items()}
    issues = fitted.issues + [issue for each in cases for issue in each.issues]
    issues += [Skipped("unsolvable", errors[row]).issue(fitted.items[row].key) for row in errors]
    by_case, rates = {each.case: each for each in cases}, fitted.demand_per_day.tolist()
    ceilings = (fitted.model.items["shelf_ceiling"] * fitted.steps).tolist()
    curves = demand_curves(context.window, fitted.items, fitted.model.baselines)
    solved = {}
    for row, item in enumerate(fitted.items):
        if row not in errors:
            own, curve = by_case[item.parameters.case], curves[row]
            solved[row] = Policy(
                item.parameters,
                item.estimate,
                quantity_step=item.step,
                is_stocked=item.is_stocked,
                flags=item.flags,
                forecast_demand_per_day=rates[row],
                cases={each.case: each.optimal[row] for each in cases},
                space_value_per_day=item.space_value_per_day,
                shelf_life_max_stock=ceilings[row] if item.parameters.shelf_life_days else math.nan,
                coming_demand=curve.to_json() if curve else None,
                current=own.current.get(row),
                pin=fitted.pins.get(item.key),
                costed_pin=own.pinned.get(row),
            )
    policies, for_review = reviewed(fitted, solved, context.window)
    for policy in fitted.unmodelled:
        pin = fitted.pins.get(policy.parameters.key)
        policies.append(_pinned_without_model(policy, pin) if pin else policy)
    return policies, issues + for_review


def _pinned_without_model(policy: Policy, pin: Pin) -> Policy:
    """A pin of Q alone stocks a dormant item at its lowest R, unless `stocking` is never."""
    item, (point, quantity) = policy.parameters, policy.optimal.pair
    if item.stocking != "never":
        point = rounded_up(item.min_stock or 0, policy.quantity_step)
    return replace(policy, pin=pin, costed_pin=Figures(*pin.over(point, quantity)))
