"""Replays some of a run's items, and lays the results out as rows of `policy_scorecard`."""

import math
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

import numpy as np
import pandas as pd

from rq_engine.analysis.rebuild import Rebuilt
from rq_engine.backtest.later import replay_later
from rq_engine.coordination.sampling import hashed_uniforms
from rq_engine.domain.inputs import Key
from rq_engine.domain.policy import Skipped
from rq_engine.history.demand import clean_demand
from rq_engine.history.exclusions import usable_exclusions
from rq_engine.model import CASES, fit_batch, solve_batch
from rq_engine.pipeline.context import RunContext
from rq_engine.pipeline.extract import extract, keys_of
from rq_engine.policy.prices import price_paid
from rq_engine.policy.units import policy_in_steps
from rq_engine.warehouse.results.in_force import PROMISES
from rq_engine.warehouse.results.item_records import Row
from rq_engine.warehouse.results.past_runs import PastRun

_DIGITS = 9
_ALL_EXCLUDED = "Every day since the run is excluded, so its demand is unknown."

Pair = tuple[float, float]
"""R and Q, in the item's steps."""


def later_demand(context: RunContext, keys: list[Key]) -> dict[Key, np.ndarray]:
    """The units of each period of the context's window; NaN where they are excluded."""
    rows = extract(context, keys).batch
    rules = [usable_exclusions(each)[0] for each in (rows.exclusions, context.shared_exclusions)]
    # All count as established: a silence since the run is no sign of a launch to come.
    everyone = dict.fromkeys(rows.demand_keys, context.window.first_day)
    series = clean_demand(
        rows.demand_keys, rows.demand, everyone, rules, context.window, context.settings
    )
    return {key: each.demand for key, each in series.items()}


def rival_policies(rows: Sequence[Row], rebuilt: dict[Key, Rebuilt | Skipped]) -> dict[Key, Pair]:
    """What the model that they were rebuilt for would have published, in each item's own case."""
    found: dict[Key, Pair] = {}
    for case in CASES:
        keys = [(r["sku"], r["location"]) for r in rows if (r["review"], r["stockout"]) == case]
        sound = {key: each for key in keys if isinstance(each := rebuilt[key], Rebuilt)}
        if not sound:
            continue
        model = next(iter(sound.values())).settings.model
        fitted = fit_batch([each.problem for each in sound.values()], model)
        solved = solve_batch(fitted, *case, expected=False)
        pairs = zip(solved.columns["reorder_point"], solved.columns["order_quantity"], strict=True)
        found |= {key: pair for key, pair in zip(sound, pairs, strict=True) if pair[1] > 0}
    return found


def score_items(
    run: PastRun,
    promises: pd.DataFrame,
    rows: Sequence[Row],
    rebuilt: dict[Key, Rebuilt | Skipped],
    later: RunContext,
    rivals: dict[Key, Pair] | None,
) -> list[dict[str, Any]]:
    """`promises` are rows of `weighted_sample`, and `rows` the same items' in `policy_history`.

    Where the rival model has no policy, as under a pin, the run's own stands for it.
    """
    keys, scored = keys_of(promises), []
    demand = later_demand(later, keys)
    for key, promise, row, uniform in zip(
        keys, promises.to_dict("records"), rows, hashed_uniforms(keys), strict=True
    ):
        names = ("sku", "location", "weight", "reorder_point", "order_quantity")
        card = {name: promise[name] for name in names}
        card |= {f"promised_{name}": promise[name] for name in PROMISES[1:]}
        card["promised_demand_per_day"] = promise["demand"]
        if isinstance(item := rebuilt[key], Skipped):
            scored.append(card | {"remark": item.message})
            continue
        edges = [edge for edge in later.window.edges if edge >= item.window.edges[-1]]
        wanted = math.ceil(run.days_judged(row["lead_time_mean_days"]) / item.window.period_days)
        units = demand[key][len(demand[key]) + 1 - len(edges) :][:wanted]
        card["is_complete"], last_day = len(units) == wanted, edges[len(units)] - timedelta(1)
        if not len(units := units[~np.isnan(units)]):
            scored.append(card | {"remark": _ALL_EXCLUDED})
            continue
        own = policy_in_steps(card["reorder_point"], card["order_quantity"], row["quantity_step"])
        policies = {"replayed": (float(own[0]), float(own[1]))}
        if rivals is not None:
            policies["adaptive"] = rivals.get(key, policies["replayed"])
        scored.append(
            card | {"last_day": last_day} | _replayed(row, item, policies, units, uniform)
        )
    return scored


def _replayed(
    row: Row, item: Rebuilt, policies: dict[str, Pair], units: np.ndarray, uniform: float
) -> dict[str, Any]:
    step, days = row["quantity_step"], item.window.period_days
    case, later = (row["review"], row["stockout"]), np.round(units / step, _DIGITS)
    figures = {"days": round(len(units) * days), "replayed_demand_per_day": units.mean() / days}
    outcomes = replay_later(item.problem, case, list(policies.values()), later, uniform)
    for side, outcome in zip(policies, outcomes, strict=True):
        on_hand = outcome.on_hand_units * step
        paid = price_paid(item.problem, step, policies[side][1] * step)
        price = row["unit_cost"] if math.isnan(paid) else paid
        figures |= {
            f"{side}_fill_rate": outcome.fill_rate,
            f"{side}_on_hand_units": on_hand,
            f"{side}_stock_value": math.nan if price is None else on_hand * price,
            f"{side}_cost_per_day": outcome.cost_per_period / days,
        }
    if "adaptive" in policies:
        point, quantity = (round(value * step, _DIGITS) for value in policies["adaptive"])
        figures |= {"adaptive_reorder_point": point, "adaptive_order_quantity": quantity}
    return figures
