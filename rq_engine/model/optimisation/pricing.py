"""A shortage multiplier steers the choice of a policy, but is no part of what the policy costs.

It is the Lagrange multiplier of a fill-rate target that many items share.
"""

import numpy as np

from rq_engine.model.records import Records


def leave_out_price(items: Records, results: Records, uses_formula: bool) -> None:
    """Restate the results' costs at the items' own shortage costs."""
    (rows,) = np.nonzero(items["shortage_price"])
    if not len(rows):
        return
    some, shortage = results[rows], items["shortage"][rows]
    own_share = (shortage - items["shortage_price"][rows]) / shortage
    by_formula = some["shortage_cost_per_cycle"] * (1 - own_share) / some["cycle_length_periods"]
    some["shortage_cost_per_cycle"] *= own_share
    some["expected_shortage_cost_per_period"] *= own_share
    parts = ("ordering", "holding", "shortage", "overflow")
    expected = sum(some[f"expected_{part}_cost_per_period"] for part in parts)
    some["expected_cost_per_period"] = expected
    some["model_cost_per_period"] = (
        some["model_cost_per_period"] - by_formula if uses_formula else expected
    )
    results[rows] = some
