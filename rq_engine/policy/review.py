"""Which policies a planner should look at first, why, and how much money hangs on each."""

from dataclasses import replace

from rq_engine.common.formatting import units
from rq_engine.domain.dimensions import DAYS_A_YEAR
from rq_engine.domain.issues import Issue
from rq_engine.domain.policy import Policy, Review
from rq_engine.history.window import Window
from rq_engine.model import name_conflict
from rq_engine.policy.fit import Fitted
from rq_engine.policy.plausibility import check_against_sales

REASONS = {
    "free_shortage": "Shortages cost nothing",
    "thin_history": "Too few sales",
    "gone_quiet": "Gone quiet",
    "orders_overdue": "Orders overdue",
    "lead_time_changed": "Lead time changed",
    "new_supplier": "New supplier",
    "limits_conflict": "Limits conflict",
    "large_minimum": "Large minimum order",
    "low_reorder_point": "Reorder point too low",
    "demand_fell": "Demand fell",
    "excess_stock": "Too much stock",
}
"""Each code with its title, causes before symptoms: an item's first is its `review_reason`."""
_RANKS = {code: rank for rank, code in enumerate(REASONS)}


def reviewed(
    fitted: Fitted, policies: dict[int, Policy], window: Window
) -> tuple[list[Policy], list[Issue]]:
    """The policies, by their rows in `fitted`, with their reviews; and an issue for each reason.

    What is checked is the policy in force, and only if it keeps stock.
    """
    items = [fitted.items[row] for row in policies]
    implausible, lead_time_demand = check_against_sales(items, list(policies.values()), window)
    result, issues = [], []
    for at, (row, policy) in enumerate(policies.items()):
        found = implausible[at] + [(each.code, each.message) for each in items[at].exceptions]
        by_solving = _from_solving(fitted, row, policy.optimal.flags)
        reasons: dict[str, str] = {}
        for code, message in sorted(found + by_solving, key=lambda each: _RANKS[each[0]]):
            reasons.setdefault(code, message)
        if reasons and policy.in_force.is_stocked:
            issues += [Issue("warning", *each, items[at].key) for each in reasons.items()]
            units_at_stake = max(sum(policy.in_force.pair), lead_time_demand[at])
            review = Review(True, *next(iter(reasons.items())), _worth(policy) * units_at_stake)
            flags = tuple(code for code in reasons if code != "limits_conflict")
            policy = replace(policy, review=review, flags=policy.flags + flags)
        result.append(policy)
    return result, issues


def _from_solving(fitted: Fitted, row: int, flags: tuple[str, ...]) -> list[tuple[str, str]]:
    item, found = fitted.items[row], []
    if "limits_conflict" in flags:
        words = name_conflict(fitted.model.items[row], item.problem.rules, "misses_target" in flags)
        counting = f" Its quantities count in steps of {item.step:g}." * (item.step != 1)
        found.append(("limits_conflict", words + counting))
    if "held_back" in flags:
        message = (
            f"It has only ever sold {units(item.ever_sold)} units, in too few sales to show a "
            "rate, so its stock is held to twice that: check what it will sell."
        )
        found.append(("thin_history", message))
    return found


def _worth(policy: Policy) -> float:
    """A unit's price. Without one, what it costs to keep for a year stands in."""
    item = policy.parameters
    price = item.unit_cost or 0
    return price if price > 0 else (item.holding_cost_per_day or 0) * DAYS_A_YEAR
