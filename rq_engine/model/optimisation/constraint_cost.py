"""What an item's order rules and targets add to its cost."""

import numpy as np

from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.evaluation.estimate import expect
from rq_engine.model.optimisation.steps import Chosen, allows, apply, has_target, optimise
from rq_engine.model.records import MAX_POLICY_UNITS, ORDER_RULES_BIND, TARGET_BINDS, Records


def price_constraints(
    items: Records, fitted: FittedBatch, method: str, results: Records, pinned: Chosen
) -> None:
    """Solve the constrained items again without their constraints, and record the difference.

    Where there is no shortage cost, the target is the objective and stays.
    """
    results["constraint_cost_per_period"] = np.where(pinned, np.nan, 0.0)
    if not fitted.has_rules:
        return
    has_rules = (items["q_low"] > 1) | (items["q_high"] < MAX_POLICY_UNITS)
    has_binding_target = (items["flags"] & TARGET_BINDS > 0) & items["has_shortage_cost"]
    (rows,) = np.nonzero((has_rules | has_binding_target) & ~pinned)
    if not len(rows):
        return
    free = items[rows]
    free["q_step"], free["q_low"], free["q_high"] = 1, 1, MAX_POLICY_UNITS
    for target in ("target_fill", "target_cycle"):
        free[target][free["has_shortage_cost"]] = 0
    best, targeted = optimise(free, fitted, method, expected=False), has_target(items[rows])
    apply(expect, targeted, free, fitted.arrays, best)
    by_model, in_truth = (
        results[name][rows] - best[name]
        for name in ("model_cost_per_period", "expected_cost_per_period")
    )
    is_ruled_out = ~allows(items[rows], best["order_quantity"])
    extra = np.fmax(np.where(targeted, in_truth, by_model), 0.0)
    extra *= is_ruled_out | has_binding_target[rows]
    results["constraint_cost_per_period"][rows] = extra
    items["flags"][rows[is_ruled_out & (extra > 0)]] |= ORDER_RULES_BIND
