"""Lays a batch's results out as rows of `policies`."""

from typing import Any

import numpy as np
import pandas as pd

from rq_engine.common.formatting import is_missing
from rq_engine.domain.issues import Issue
from rq_engine.model import CASES
from rq_engine.pipeline.context import Plan
from rq_engine.policy.fit import Fitted
from rq_engine.policy.pins import override_columns
from rq_engine.policy.review import review
from rq_engine.warehouse.schema.tables import policies

_POLICY = ("reorder_point", "order_quantity")


def policy_rows(
    plan: Plan, fitted: Fitted, figures: list[pd.DataFrame], failed: list[int]
) -> tuple[pd.DataFrame, list[Issue]]:
    """Four rows an item, from the `figures` of each case, less the items that `failed` in one."""
    frames: list[pd.DataFrame] = []
    issues: list[Issue] = []
    if len(failed) < len(fitted.items):
        modelled, issues = _modelled(plan, fitted, figures, failed)
        frames.append(modelled)
    if fitted.unmodelled:
        frames.append(_unmodelled(plan, fitted))
    if not frames:
        return pd.DataFrame(), issues
    # A column that is empty in one frame must not decide the type of the other's.
    rows = pd.concat([each.dropna(axis=1, how="all") for each in frames], ignore_index=True)
    rows = rows.reindex(columns=list(dict.fromkeys(name for each in frames for name in each)))
    rows = rows.assign(model=plan.settings.model, as_of=plan.window.as_of, is_stale=False)
    return _with_derived(rows), issues


def _modelled(
    plan: Plan, fitted: Fitted, figures: list[pd.DataFrame], failed: list[int]
) -> tuple[pd.DataFrame, list[Issue]]:
    terms = pd.DataFrame([item.terms for item in fitted.items])
    terms["forecast_demand_per_day"] = (
        fitted.model.items["mean"] * fitted.steps / plan.window.period_days
    )
    terms = terms.filter(policies.c.keys()).drop(columns=["review", "stockout"], index=failed)
    rows = terms.join(pd.concat(figures)).sort_index(kind="stable")
    items = [fitted.items[row] for row in terms.index]
    own_case = rows[rows["is_recommended"]]
    own_flags = np.array([",".join(item.flags) for item in items], object)
    flagged = own_case.assign(flags=own_case["flags"] + "," + own_flags)
    verdicts, issues = review(fitted, flagged, plan.window)
    rows = rows.join(verdicts)
    parts = zip(own_flags.repeat(len(CASES)), rows.pop("review_flags"), rows["flags"], strict=True)
    return rows.assign(flags=[",".join(filter(None, each)) for each in parts]), issues


def _unmodelled(plan: Plan, fitted: Fitted) -> pd.DataFrame:
    rows = []
    for item in fitted.unmodelled:
        terms, pinned = item.terms, {}
        if pin := fitted.pins.get(item.key):
            pair = {name: terms[name] if is_missing(pin[name]) else pin[name] for name in _POLICY}
            pinned = override_columns(pin | pair, "overrides" in plan.settings.inputs)
        for case in CASES:
            is_own = case == (terms["review"], terms["stockout"])
            own = {"review": case[0], "stockout": case[1], "is_recommended": is_own}
            rows.append(terms | own | {"flags": ",".join(item.flags)} | (pinned if is_own else {}))
    return (
        pd.DataFrame(rows)
        .filter(policies.c.keys())
        .assign(
            needs_review=False, forecast_demand_per_day=lambda frame: frame["mean_demand_per_day"]
        )
    )


def _with_derived(rows: pd.DataFrame) -> pd.DataFrame:
    derived: dict[str, Any] = {}
    for name in (*_POLICY, *(f"override_{name}" for name in _POLICY)):
        if name in rows:
            exact = rows[name].astype(float)
            derived |= {f"{name}_exact": exact, name: np.ceil(exact)}
    on_hand, demand = rows["expected_on_hand_units"], rows["forecast_demand_per_day"]
    derived["days_of_cover"] = (on_hand / demand.where(demand > 0)).mask(on_hand == 0, 0)
    price = rows.get("paid_unit_cost", rows["unit_cost"]).astype(float)
    derived["expected_stock_value"] = on_hand * price.fillna(rows["unit_cost"].astype(float))
    return rows.assign(**derived)
