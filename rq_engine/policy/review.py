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
    "low_service": "Service too low",
    "large_minimum": "Large minimum order",
    "unproven_peak": "Bets on a peak",
    "low_reorder_point": "Reorder point too low",
    "demand_fell": "Demand fell",
    "excess_stock": "Too much stock",
}
"""Each code with its title, causes before symptoms: an item's first is its `review_reason`."""
_RANKS = {code: rank for rank, code in enumerate(REASONS)}
_BAD_MISS = (0.02, 0.05)
"""A target is missed badly if twice as much goes short as it allows, but by no fewer and no more
points than these: a target of 95% below 90%, and one of 99.5% below 97.5%."""
_STARVED, _STARVED_BY_CHOICE = 0.5, 0.2
"""Without a target, a fill rate below these is worth a look: if a limit causes it; if costs do."""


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
        by_solving = _from_solving(fitted, row, policy.optimal.flags) + _low_service(policy)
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


def _low_service(policy: Policy) -> list[tuple[str, str]]:
    item, used, cause = policy.parameters, policy.in_force, _limit_in_the_way(policy)
    aims = (
        ("fill rate", used.expected_fill_rate, item.target_fill_rate),
        ("cycle service level", used.expected_cycle_service_level, item.target_cycle_service_level),
    )
    missed = [
        f"a {name} of {served:.0%}, against a target of {100 * target:.4g}%"
        for name, served, target in aims
        if target and target - served > min(max(1 - target, _BAD_MISS[0]), _BAD_MISS[1])
    ]
    least = _STARVED if cause else 0 if policy.pin else _STARVED_BY_CHOICE
    if not missed and used.expected_fill_rate < least:
        missed = [f"a fill rate of only {used.expected_fill_rate:.0%}"]
    if not missed:
        return []
    cause = "its pin" if policy.pin else cause
    why = (
        f", because of {cause}: check that" if cause else ": check its largest sales and its costs"
    )
    return [("low_service", f"It has {missed[0]}{why}.")]


def _limit_in_the_way(policy: Policy) -> str | None:
    """The limit that leaves the policy in force no room for one more pack."""
    item, used = policy.parameters, policy.in_force
    larger = sum(used.pair) + (item.pack_size or policy.quantity_step)
    if item.shelf_life_days and (
        "shelf_life_binds" in used.flags or larger > policy.shelf_life_max_stock
    ):
        return f"shelf_life_days {item.shelf_life_days:g}"
    if item.max_stock and ("max_stock_binds" in used.flags or larger > item.max_stock):
        return f"max_stock {item.max_stock:,.10g}"
    if item.max_order_quantity and larger - used.reorder_point > item.max_order_quantity:
        return f"max_order_quantity {item.max_order_quantity:,.10g}"
    return None


def _worth(policy: Policy) -> float:
    """A unit's price. Without one, what it costs to keep for a year stands in."""
    item = policy.parameters
    price = item.unit_cost or 0
    return price if price > 0 else (item.holding_cost_per_day or 0) * DAYS_A_YEAR
