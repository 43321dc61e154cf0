"""The paper's optimiser: the least of its cost formula, unless that misses a service target."""

from rq_engine.model.evaluation.estimate import expect
from rq_engine.model.evaluation.formula import describe
from rq_engine.model.optimisation.exhaustive import exhaust
from rq_engine.model.optimisation.iteration import iterate
from rq_engine.model.optimisation.steps import (
    apply,
    blank_results,
    is_free,
    misses_target,
    needs_simulation,
    search_and_check,
)
from rq_engine.model.optimisation.sweep import sweep
from rq_engine.model.records import (
    LIMITS_CONFLICT,
    NEGATIVE_HOLDING,
    NEGATIVE_STOCK,
    TARGET_BINDS,
    Arrays,
    Records,
)

_METHODS = {"sweep": sweep, "iteration": iterate, "exhaustive": exhaust}


def optimise(items: Records, arrays: Arrays, method: str) -> Records:
    """Each item's best allowed policy, with its figures. Sets the items' flags."""
    results, given_flags = blank_results(len(items)), items["flags"].copy()
    _METHODS[method](items, arrays, results)
    if (targeted := needs_simulation(items)).any():
        # The formula's policy stands if it reaches the targets; else the real cost is minimised.
        priced, shares_target = items["has_shortage_cost"], items["shortage_price"] != 0
        apply(expect, targeted & priced & ~shares_target, items, arrays, results)
        is_bound = targeted & is_free(items) & (~priced | misses_target(items, results))
        searched = is_bound | (shares_target & is_free(items))
        items["flags"][searched] &= given_flags[searched] | ~(NEGATIVE_STOCK | LIMITS_CONFLICT)
        items["flags"][is_bound] |= TARGET_BINDS
        search_and_check(items, arrays, results, searched, checked=targeted)
    describe(items, arrays, results)
    rounding = 1e-9 * results["overflow_cost_per_cycle"]
    items["flags"][results["holding_cost_per_cycle"] < -rounding] |= NEGATIVE_HOLDING
    return results
