"""What an item's order rules, targets and stock limits add to its cost."""

import numpy as np

from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.evaluation.estimate import expect
from rq_engine.model.limits import allows
from rq_engine.model.optimisation.price_breaks import optimise_prices, purchases
from rq_engine.model.optimisation.steps import Chosen, apply, needs_simulation
from rq_engine.model.records import (
    MAX_POLICY_UNITS,
    MAX_STOCK_BINDS,
    MIN_STOCK_BINDS,
    ORDER_RULES_BIND,
    SHELF_LIFE_BINDS,
    TARGET_BINDS,
    Records,
)


def price_constraints(
    items: Records, fitted: FittedBatch, method: str, results: Records, pinned: Chosen
) -> None:
    """Solve the constrained items again without their constraints, and record the difference.

    Where there is no shortage cost, the target is the objective and stays.
    """
    results["constraint_cost_per_period"] = np.where(pinned, np.nan, 0.0)
    if not fitted.rules:
        return
    has_rules = (items["q_low"] > 1) | (items["q_high"] < MAX_POLICY_UNITS) | (items["r_low"] > 0)
    has_binding_target = (items["flags"] & TARGET_BINDS > 0) & items["has_shortage_cost"]
    (rows,) = np.nonzero((has_rules | has_binding_target) & ~pinned)
    if not len(rows):
        return
    free = items[rows]
    free["q_step"], free["q_low"], free["q_high"] = 1, 1, MAX_POLICY_UNITS
    free["r_low"], free["r_high"], free["ceiling"] = 0, MAX_POLICY_UNITS, np.inf
    for target in ("target_fill", "target_cycle"):
        free[target][free["has_shortage_cost"]] = 0
    best = optimise_prices(free, fitted, method, expected=False)
    targeted = needs_simulation(items[rows])
    apply(expect, targeted, free, fitted.arrays, best)
    by_model, by_simulation = (
        results[name][rows] - best[name]
        for name in ("model_cost_per_period", "expected_cost_per_period")
    )
    binding = _binding(items[rows], fitted, results[rows], best)
    dearer = purchases(items[rows]) - purchases(free)
    extra = np.fmax(np.where(targeted, by_simulation, by_model) + dearer, 0.0)
    extra *= (binding > 0) | has_binding_target[rows]
    results["constraint_cost_per_period"][rows] = extra
    items["flags"][rows] |= np.where(extra > 0, binding, binding & ~ORDER_RULES_BIND)


def _binding(items: Records, fitted: FittedBatch, chosen: Records, free: Records) -> Records:
    """The flags of the rules that stand between the chosen policies and the free ones."""
    orders = items.copy()  # The range of Q without what the ceiling took from it.
    orders["q_high"] = [fitted.rules[row].quantities[2] for row in items["row"].tolist()]
    is_raised = free["reorder_point"] < items["r_low"]
    is_raised &= chosen["reorder_point"] == items["r_low"]
    is_capped = free["reorder_point"] + free["order_quantity"] > items["ceiling"]
    cap = np.where(items["shelf_ceiling"] <= items["ceiling"], SHELF_LIFE_BINDS, MAX_STOCK_BINDS)
    is_ruled_out = ~allows(orders, free["order_quantity"])
    return is_ruled_out * ORDER_RULES_BIND | is_raised * MIN_STOCK_BINDS | is_capped * cap
