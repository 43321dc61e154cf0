"""Which policies a planner should look at first, why, and how much money hangs on each."""

from collections import defaultdict

import numpy as np
import pandas as pd

from rq_engine.common.formatting import units
from rq_engine.domain.issues import Issue
from rq_engine.history.window import Window
from rq_engine.model import name_conflict
from rq_engine.policy.fit import Fitted
from rq_engine.policy.plausibility import last_check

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
_YEAR_DAYS = 365


def _conflict(fitted: Fitted, row: int, flags: str) -> str:
    item = fitted.items[row]
    words = name_conflict(fitted.model.items[row], item.problem.rules, "misses_target" in flags)
    return words if item.step == 1 else f"{words} Its quantities count in steps of {item.step:g}."


def _held_back(fitted: Fitted, row: int, _flags: str) -> str:
    return (
        f"It has only ever sold {units(fitted.items[row].ever_sold)} units, in too few sales to "
        "show a rate, so its stock is held to twice that: check what it will sell."
    )


_FLAGGED = {
    "limits_conflict": ("limits_conflict", _conflict),
    "held_back": ("thin_history", _held_back),
}
"""The flags of solving that call for review: each one's reason, and what words it."""


def review(
    fitted: Fitted, own_case: pd.DataFrame, window: Window
) -> tuple[pd.DataFrame, list[Issue]]:
    """The columns of review for each item, with `review_flags`, and an issue for each reason.

    `own_case` has the recommended rows, by their row in `fitted`. A pin is what is checked.
    """
    items, in_use = [fitted.items[row] for row in own_case.index], own_case.copy()
    for name in ("reorder_point", "order_quantity"):
        if f"override_{name}" in in_use:
            in_use[name] = in_use[f"override_{name}"].fillna(in_use[name])
    doubts, needed = last_check(items, in_use, window)
    doubts += [(at, d.code, d.message) for at, item in enumerate(items) for d in item.doubts]
    for flag, (code, word) in _FLAGGED.items():
        for at in np.flatnonzero(in_use["flags"].str.contains(flag)).tolist():
            doubts.append((at, code, word(fitted, in_use.index[at], in_use["flags"].iloc[at])))
    is_stocked = in_use["reorder_point"].to_numpy() >= 0
    found: defaultdict[int, dict[str, str]] = defaultdict(dict)
    for at, code, message in sorted(doubts, key=lambda doubt: _RANKS[doubt[1]]):
        if is_stocked[at]:
            found[at].setdefault(code, message)

    reason, note, flags = (np.full(len(items), blank, object) for blank in (None, None, ""))
    issues = []
    for at, reasons in found.items():
        reason[at], note[at] = next(iter(reasons.items()))
        flags[at] = ",".join(code for code in reasons if code not in _FLAGGED)
        issues += [Issue("warning", *each, items[at].key) for each in reasons.items()]
    needs_review = pd.notna(reason)
    price = in_use["unit_cost"].astype(float)
    price = price.where(price > 0, in_use["holding_cost_per_day"].astype(float) * _YEAR_DAYS)
    at_stake = price * np.maximum(in_use["reorder_point"] + in_use["order_quantity"], needed)
    columns = {
        "needs_review": needs_review,
        "review_reason": reason,
        "review_note": note,
        "value_at_stake": at_stake.where(needs_review),
        "review_flags": flags,
    }
    return pd.DataFrame(columns, index=own_case.index), issues
