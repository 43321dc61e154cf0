"""The optimiser that minimises what a policy really costs, as simulation measures it."""

import numpy as np

from rq_engine.model.evaluation.formula import describe
from rq_engine.model.optimisation.steps import blank_results, is_free, search_and_check
from rq_engine.model.records import TARGET_BINDS, Arrays, Records


def optimise(items: Records, arrays: Arrays, method: str) -> Records:
    """Each item's best allowed policy, with its figures. Sets the items' flags."""
    results, searched = blank_results(len(items)), is_free(items)
    results["reorder_point"], results["order_quantity"] = items["r_low"], items["q_low"]
    items["flags"][searched & ~items["has_shortage_cost"]] |= TARGET_BINDS
    search_and_check(items, arrays, results, searched, checked=np.ones(len(items), bool))
    describe(items, arrays, results)
    _restate_cycles(items, results)
    return results


def _restate_cycles(items: Records, results: Records) -> None:
    """The model's own cost is the simulated one, and so are its cycles, if it has any."""
    results["model_cost_per_period"] = results["expected_cost_per_period"]
    length = 1 / np.maximum(results["expected_orders_per_period"], 1e-300)
    length[(results["reorder_point"] < 0) & items["loses_sales"]] = np.nan
    results["cycle_length_periods"] = length
    for part in ("ordering", "shortage", "holding", "overflow"):
        results[f"{part}_cost_per_cycle"] = results[f"expected_{part}_cost_per_period"] * length
    results["stockout_probability"] = 1 - results["expected_cycle_service_level"]
    short = items["mean"] * (1 - results["expected_fill_rate"])
    results["shortage_units_per_cycle"] = short * length
