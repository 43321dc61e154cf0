"""What needs a planner's attention, and how much money a day is at stake."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from rq_engine.common.formatting import is_missing, money, percent, units

LARGE_CHANGE_SHARE = 0.2
LARGE_CHANGE_UNITS = 2
POOR_FILL_RATE = 0.9
TARGET_TOLERANCE = 0.005
HEAVY_OVERFLOW_SHARE = 0.25
COSTLY_PIN_SHARE = 0.1
_LIKELY_CAUSES = {"outlier": "its history has an outlier", "short_history": "its history is short"}


@dataclass(frozen=True)
class Concern:
    name: str
    title: str
    rule: str
    money_is: str
    """What the stake measures, in words for the reader."""
    stake: Callable[[pd.DataFrame], pd.Series]
    """Money a day for each item that it concerns; NaN for the others."""
    describe: Callable[[dict[Any, Any]], str]


def _large_change(items: pd.DataFrame) -> pd.Series:
    is_large = pd.Series(False, index=items.index)
    for name in ("reorder_point", "order_quantity"):
        before = items[f"previous_{name}"]
        step = (items[f"optimal_{name}"] - before).abs()
        is_large |= (step >= LARGE_CHANGE_SHARE * before) & (step >= LARGE_CHANGE_UNITS)
    return (items["optimal_cost_per_day"] - items["previous_cost_per_day"]).abs().where(is_large)


def _poor_service(items: pd.DataFrame) -> pd.Series:
    fill_rate = items["expected_fill_rate"]
    least = (items["target_fill_rate"] - TARGET_TOLERANCE).fillna(POOR_FILL_RATE)
    flags = items["flags"].fillna("").astype(str)
    is_noise = flags.str.contains("calm") & ~flags.str.contains("misses_target")
    is_noise &= items["target_fill_rate"].notna() & ~items["is_overridden"]
    is_poor = (fill_rate < least) & (items["reorder_point"] >= 0) & ~is_noise
    shortages = items["shortage_cost"] * items["forecast_demand_per_day"] * (1 - fill_rate)
    is_published = ~items["is_overridden"] & shortages.notna()
    shortages = shortages.mask(is_published, items["expected_shortage_cost_per_day"])
    return shortages.fillna(items["expected_cost_per_day"]).where(is_poor)


def _heavy_overflow(items: pd.DataFrame) -> pd.Series:
    overflow = items["expected_overflow_cost_per_day"]
    is_heavy = overflow > HEAVY_OVERFLOW_SHARE * items["optimal_cost_per_day"]
    # A pin's cost is not published by component.
    return overflow.where(is_heavy & ~items["is_overridden"])


def _costly_pin(items: pd.DataFrame) -> pd.Series:
    extra = items["override_extra_cost_per_day"]
    return extra.where(extra > COSTLY_PIN_SHARE * items["optimal_cost_per_day"])


def _describe_change(item: dict[Any, Any]) -> str:
    if min(item["previous_reorder_point"], item["optimal_reorder_point"]) < 0:
        return "no longer stocked" if item["optimal_reorder_point"] < 0 else "stocked again"
    steps = [
        f"{symbol} {units(item[f'previous_{name}'])} → {units(item[f'optimal_{name}'])}"
        for symbol, name in (("R", "reorder_point"), ("Q", "order_quantity"))
        if item[f"previous_{name}"] != item[f"optimal_{name}"]
    ]
    cost = f"{money(item['previous_cost_per_day'])} → {money(item['optimal_cost_per_day'])}"
    return f"{', '.join(steps)}; cost {cost}"


def _describe_service(item: dict[Any, Any]) -> str:
    target = item["target_fill_rate"]
    against = "" if is_missing(target) else f", against a target of {percent(target)}"
    causes = [words for flag, words in _LIKELY_CAUSES.items() if flag in item["flags"].split(",")]
    served = f"serves {percent(item['expected_fill_rate'])} of demand from stock{against}"
    return "; ".join([served, *causes])


CONCERNS = (
    Concern(
        "change",
        "Large change",
        f"R or Q moved by {LARGE_CHANGE_SHARE:.0%} or more",
        "the change in expected cost",
        _large_change,
        _describe_change,
    ),
    Concern(
        "service",
        "Poor service",
        f"Fill rate under its target, or under {POOR_FILL_RATE:.0%}",
        "the cost of its shortages",
        _poor_service,
        _describe_service,
    ),
    Concern(
        "overflow",
        "Heavy overflow",
        f"Overflow is over {HEAVY_OVERFLOW_SHARE:.0%} of its cost",
        "the cost of its overflow",
        _heavy_overflow,
        lambda item: (
            f"{units(item['expected_overflow_units'])} units beyond its space "
            f"for {units(item['storage_capacity'])}, on average"
        ),
    ),
    Concern(
        "pin",
        "Costly pin",
        f"A pin adds over {COSTLY_PIN_SHARE:.0%} to its cost",
        "what the pin adds",
        _costly_pin,
        lambda item: (
            f"unpinned: R {units(item['optimal_reorder_point'])}, "
            f"Q {units(item['optimal_order_quantity'])}"
        ),
    ),
    Concern(
        "stale",
        "Stale",
        "Not solved this time; keeps its last policy",
        "its whole expected cost",
        lambda items: items["optimal_cost_per_day"].where(items["is_stale"]),
        lambda item: item["error"] or "keeps its last good policy",
    ),
)
TAGS = (*(concern.name for concern in CONCERNS), "review", "unstocked", "skipped", "pinned", "new")


def rank(items: pd.DataFrame, issues: pd.DataFrame) -> pd.DataFrame:
    """The items with a policy and the skipped ones, those with most money at stake first.

    Adds a column of stakes for each concern, their largest as `at_stake` (they overlap, so a sum
    would count money twice), each item's `error`, and `tags`, with a bit for each of `TAGS`.
    """
    key = ["sku", "location"]
    errors = issues[(issues["severity"] == "error") & issues["sku"].notna()]
    errors = errors.drop_duplicates(key)[[*key, "message"]].astype(object)
    ranked = items.assign(**{f"{each.name}_stake": each.stake(items) for each in CONCERNS})
    ranked = ranked.merge(errors.rename(columns={"message": "error"}), how="outer", on=key)
    stakes = ranked[[f"{each.name}_stake" for each in CONCERNS]]
    ranked["at_stake"] = stakes.max(axis=1)
    ranked["is_skipped"] = ranked["reorder_point"].isna()
    is_shown = ranked["is_skipped"] | ranked["stale_stake"].notna()
    ranked["error"] = ranked["error"].astype(object).where(is_shown & ranked["error"].notna(), None)
    others = [ranked["review_reason"].notna(), ranked["reorder_point"] < 0]
    others += [ranked["is_skipped"], ranked["is_overridden"].eq(True), ranked["change"].eq("new")]
    if ranked["change"].eq("new").sum() == len(items):
        others.pop()  # In a first run every item is new, which tells nobody anything.
    holds = np.column_stack([stakes.notna(), *others]).astype(int)
    ranked["tags"] = holds @ (1 << np.arange(holds.shape[1]))
    order = ["at_stake", "optimal_cost_per_day", *key]
    return ranked.sort_values(order, ascending=[False, False, True, True], ignore_index=True)
