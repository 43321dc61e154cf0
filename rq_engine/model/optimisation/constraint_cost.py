"""What an item's order rules, targets and stock limits add to its cost."""

import numpy as np

from rq_engine.domain.models import MODELS
from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.evaluation.estimate import expect
from rq_engine.model.optimisation.lazy_limits import Limited, optimise_within_limits
from rq_engine.model.optimisation.price_breaks import purchases
from rq_engine.model.optimisation.steps import Chosen, apply, needs_simulation
from rq_engine.model.records import MAX_POLICY_UNITS, ORDER_RULES_BIND, TARGET_BINDS, Records


def price_constraints(
    given: Records,
    items: Records,
    fitted: FittedBatch,
    method: str,
    limited: Limited,
    pinned: Chosen,
) -> None:
    """Record how much more each policy costs than the best without constraints, and flag those.

    Where there is no shortage cost, the target is the objective and stays.

    Args:
        given, items: The items before they were solved, and after.
    """
    results, binding, is_cramped, best, best_purchases = limited
    items["flags"] |= binding & TARGET_BINDS
    has_packs = items["q_step"] > 1
    has_binding_target = (items["flags"] & TARGET_BINDS > 0) & items["has_shortage_cost"]
    is_bound = ((binding > 0) | has_packs | has_binding_target) & ~pinned
    # The unlimited policy still keeps packs, and the targets that the formula is checked against.
    has_both = (items["target_fill"] + items["target_cycle"] > 0) & items["has_shortage_cost"]
    has_both &= MODELS[fitted.model].uses_formula
    again = is_bound & (has_packs | has_both | np.isnan(best["order_quantity"]))
    targeted = needs_simulation(items)
    if again.any():
        free = _unconstrained(given[again])
        found = optimise_within_limits(
            free, fitted, method, pinned[again], is_cramped[again]
        ).results
        apply(expect, targeted[again], free, fitted.arrays, found)
        best[again], best_purchases[again] = found, purchases(free)
    binding |= (has_packs & (best["order_quantity"] % items["q_step"] > 0)) * ORDER_RULES_BIND
    by_model, by_simulation = (
        results[name] - best[name] for name in ("model_cost_per_period", "expected_cost_per_period")
    )
    extra = np.where(targeted, by_simulation, by_model) + purchases(items) - best_purchases
    extra = np.where((binding > 0) | has_binding_target, np.fmax(extra, 0.0), 0.0)
    results["constraint_cost_per_period"] = np.where(pinned, np.nan, extra)
    items["flags"] |= np.where(extra > 0, binding, binding & ~ORDER_RULES_BIND) * ~pinned


def _unconstrained(items: Records) -> Records:
    items["q_step"], items["q_low"], items["q_high"] = 1, 1, MAX_POLICY_UNITS
    items["r_low"], items["r_high"], items["ceiling"] = 0, MAX_POLICY_UNITS, np.inf
    for target in ("target_fill", "target_cycle"):
        items[target][items["has_shortage_cost"]] = 0
    return items
