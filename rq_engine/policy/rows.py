"""Lays policies out as rows of `policies`."""

from collections.abc import Sequence
from math import nan

import numpy as np
import pandas as pd

from rq_engine.domain.figures import Figures
from rq_engine.domain.inputs import INPUTS
from rq_engine.domain.pins import Pin
from rq_engine.domain.policy import DemandEstimate, Policy, Review
from rq_engine.model import CASES
from rq_engine.policy.context import PlanningContext

_PARAMETERS = [
    *("sku", "location", "storage_capacity", "catalogue_shortage_price"),
    *(each.name for each in INPUTS["items"].fields if each.in_policies),
]
_OF_THE_ITEM = [
    *("quantity_step", "is_stocked", "forecast_demand_per_day"),
    *("space_value_per_day", "shelf_life_max_stock"),
]
_CYCLE_COSTS = [
    f"{part}_cost_per_cycle" for part in ("ordering", "shortage", "holding", "overflow")
]
_UNKNOWN = Figures(nan, nan)


def policy_rows(context: PlanningContext, policies: Sequence[Policy]) -> pd.DataFrame:
    """Four rows an item. Those of its own case also have its pin, current policy and curve."""
    if not policies:
        return pd.DataFrame()
    items = pd.DataFrame(
        {name: [getattr(each.parameters, name) for each in policies] for name in _PARAMETERS}
        | {name: [getattr(each, name) for each in policies] for name in _OF_THE_ITEM}
        | dict(zip(DemandEstimate._fields, zip(*(each.estimate for each in policies))))  # noqa: B905
        | dict(zip(Review._fields, zip(*(each.review for each in policies))))  # noqa: B905
    )
    cases = pd.DataFrame([each.cases[case] for each in policies for case in CASES])
    is_own = np.array([each.parameters.case == case for each in policies for case in CASES])
    own = _own_case(context, policies).set_axis(np.flatnonzero(is_own))
    rows = pd.concat(
        [items.loc[items.index.repeat(len(CASES))].reset_index(drop=True), cases, own], axis=1
    )
    on_hand, demand = rows["expected_on_hand_units"], rows["forecast_demand_per_day"]
    price = rows["paid_unit_cost"].fillna(rows["unit_cost"].astype(float))
    derived = {
        "review": [review for review, _ in CASES] * len(policies),
        "stockout": [stockout for _, stockout in CASES] * len(policies),
        "is_recommended": is_own,
        "flags": [",".join(each.flags + each.cases[c].flags) for each in policies for c in CASES],
        "total_cost_per_cycle": rows[_CYCLE_COSTS].to_numpy().sum(axis=1),
        "saving_per_day": rows["current_cost_per_day"] - rows["expected_cost_per_day"],
        "days_of_cover": (on_hand / demand.where(demand > 0)).mask(on_hand == 0, 0),
        "expected_stock_value": on_hand * price,
        "model": context.settings.model,
        "as_of": context.window.as_of,
        "is_stale": False,
    }
    for name in ("reorder_point", "order_quantity"):
        for column in (name, f"override_{name}"):
            exact = rows[column].astype(float)
            derived |= {f"{column}_exact": exact, column: np.ceil(exact)}
    return rows.assign(**derived)


def _own_case(context: PlanningContext, policies: Sequence[Policy]) -> pd.DataFrame:
    rows, is_mapped = [], "overrides" in context.settings.inputs
    for policy in policies:
        current, pinned = policy.current or _UNKNOWN, policy.costed_pin or _UNKNOWN
        pin = (policy.costed_pin and policy.pin) or Pin()
        rows.append(
            {
                "coming_demand": policy.coming_demand,
                "current_cost_per_day": current.expected_cost_per_day,
                "current_fill_rate": current.expected_fill_rate,
                "override_reorder_point": pinned.reorder_point,
                "override_order_quantity": pinned.order_quantity,
                "override_cost_per_day": pinned.expected_cost_per_day,
                "override_fill_rate": pinned.expected_fill_rate,
                "override_on_hand_units": pinned.expected_on_hand_units,
                "override_paid_unit_cost": pinned.paid_unit_cost,
                "override_reason": pin.reason,
                "override_expires_on": pin.expires_on,
                "override_is_mapped": is_mapped if policy.costed_pin else None,
            }
        )
    return pd.DataFrame(rows)
