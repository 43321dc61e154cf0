"""What a batch would leave short, if its policies were published at a price of shortage."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import skipped_keys
from rq_engine.domain.pins import in_force
from rq_engine.model import CASES
from rq_engine.policy.context import PlanningContext
from rq_engine.policy.fit import Fitted
from rq_engine.policy.solve import solve_case

Service = tuple[float, float]
"""An item's demand a day, and its fill rate."""


@dataclass(frozen=True)
class Shortfall:
    """Units a day, for each of some keys. Both are 0 for an item that is not stocked."""

    demand: np.ndarray
    short: np.ndarray
    all_have_objectives: bool
    """Whether each has a shortage cost or a target of its own."""

    @classmethod
    def of(cls, keys: Sequence[Key], service: Mapping[Key, Service], fitted: Fitted) -> "Shortfall":
        demand, fill_rate = np.array([service.get(key, (0, 1)) for key in keys]).reshape(-1, 2).T
        return cls(demand, demand * (1 - fill_rate), have_objectives(fitted))

    @classmethod
    def joined(cls, parts: Sequence["Shortfall"]) -> "Shortfall":
        return cls(
            np.concatenate([np.empty(0), *(part.demand for part in parts)]),
            np.concatenate([np.empty(0), *(part.short for part in parts)]),
            all(part.all_have_objectives for part in parts),
        )

    def share(self, counted: np.ndarray | slice = slice(None)) -> float:
        demand = self.demand[counted].sum()
        return float(self.short[counted].sum() / demand) if demand > 0 else 0.0


def service_of(context: PlanningContext, fitted: Fitted) -> tuple[dict[Key, Service], set[Key]]:
    """That of each stocked item under the policy that would be in force; and the items skipped."""
    service, skipped = {}, skipped_keys(fitted.issues)
    for case in filter(fitted.rows_in, CASES):
        solved = solve_case(context, fitted, case, is_trial=True)
        skipped |= {fitted.items[row].key for row in solved.errors}
        for row, optimal in solved.optimal.items():
            key = fitted.items[row].key
            policy = in_force(optimal, fitted.pins.get(key), solved.pinned.get(row))
            if policy.is_stocked and not np.isnan(policy.expected_fill_rate):
                service[key] = fitted.demand_per_day[row], policy.expected_fill_rate
    return service, skipped


def have_objectives(fitted: Fitted) -> bool:
    problems = (item.problem for item in fitted.items if item.is_stocked)
    return all(each.costs.shortage or each.rules.has_target for each in problems)


def typical_price(items: np.ndarray, steps: np.ndarray, allowed: float) -> float:
    """A first guess from the model's records: what keeping a unit for one order cycle and one lead
    time costs, over the share of cycles that may run short."""
    items, steps = items[items["mean"] > 0], steps[items["mean"] > 0]
    if not len(items):
        return 1.0
    cycle = np.sqrt(2 * items["ordering"] / (items["holding"] * items["mean"]))
    keeping = items["holding"] / steps * (cycle + items["lead_mean"] + items["review"])
    mean = np.exp(np.average(np.log(keeping), weights=items["mean"] * steps))
    return float(mean / min(8 * allowed, 1))
