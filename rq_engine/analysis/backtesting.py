"""Backtests batches of items, and lays the results out as rows of `backtest_results`."""

import random
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import pandas as pd

from rq_engine.backtest import ItemBacktest, backtest_item, summarise_backtests
from rq_engine.common.formatting import is_missing
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.models import DEFAULT_MODEL
from rq_engine.pipeline.context import Plan
from rq_engine.pipeline.extract import BatchRows
from rq_engine.policy.problems import build_problems
from rq_engine.policy.units import policy_in_steps

_PARTS = ("", "ordering_", "holding_", "shortage_", "overflow_")


@dataclass(frozen=True)
class Design:
    """In days: the history behind each fit, the stretch replayed, and the time between fits."""

    history_days: int
    test_days: int
    refit_days: int


def sample_keys(keys: list[Key], most: int) -> tuple[list[Key], list[Issue]]:
    if len(keys) <= most:
        return keys, []
    message = f"A random {most:,} of the {len(keys):,} items are tested. --max-items changes that."
    return sorted(random.Random(0).sample(keys, most)), [Issue("warning", "sampled", message)]


def backtest_batch(
    plan: Plan, rows: BatchRows, design: Design, allotments: dict[Key, float]
) -> tuple[dict[Key, ItemBacktest], list[Issue]]:
    """Each item is tested in its own case; a pooled one within its published allotment."""
    own_only = rows.items.assign(like_sku=None, expected_daily_demand=float("nan"))
    keys = zip(own_only["sku"], own_only["location"], own_only["storage_capacity"], strict=True)
    own_only["storage_capacity"] = [allotments.get((sku, at), space) for sku, at, space in keys]
    items, found = build_problems(plan, replace(rows, items=own_only))
    issues = [issue for issue in found if issue.severity == "error"]

    def periods(days: int) -> int:
        return max(round(days / plan.window.period_days), 1)

    results = {}
    for item in items:
        pair = (item.terms["current_reorder_point"], item.terms["current_order_quantity"])
        is_given = not any(map(is_missing, pair)) and pair[0] >= -1 and pair[1] > 0
        point, quantity = policy_in_steps(*pair, item.step)
        try:
            tested = backtest_item(
                item.problem,
                item.terms["review"],
                item.terms["stockout"],
                history_periods=periods(design.history_days),
                refit_every=periods(design.refit_days),
                test_periods=periods(design.test_days),
                current=(round(float(point)), max(round(float(quantity)), 1)) if is_given else None,
                seasons_on=partial(plan.outlook.seasons_of, item.terms["category"]),
            )
            results[item.key] = tested.in_units(item.step)
        except ValueError as error:
            issues.append(Issue("error", "not_backtested", str(error), item.key))
    return results, issues


def result_rows(results: dict[Key, ItemBacktest], period_days: float) -> tuple[pd.DataFrame, str]:
    """The totals, then the items; and a sentence on which model to use."""
    summary = summarise_backtests(list(results.values()))
    rows = []

    def add(key: Key | None, contender: str, items: int, outcome: Any, difference: Any) -> None:
        row = dict(zip(("sku", "location"), key or (None, None), strict=True))
        figures = {
            f"{part}cost_per_day": getattr(outcome, f"{part}cost_per_period") for part in _PARTS
        }
        if difference:
            sign = 1 if difference.contender == contender else -1
            low, high = sorted((sign * difference.low, sign * difference.high))
            figures["difference_per_day"] = sign * difference.mean
            figures |= {"difference_low_per_day": low, "difference_high_per_day": high}
        rows.append(
            row
            | {"contender": contender, "items": items}
            | {"fill_rate": outcome.fill_rate, "on_hand_units": outcome.on_hand_units}
            | {name: value / period_days for name, value in figures.items()}
        )

    differences = {frozenset((each.contender, each.baseline)): each for each in summary.differences}
    for name, total in summary.outcomes.items():
        difference = differences.get(frozenset((name, DEFAULT_MODEL)))
        add(None, name, summary.item_counts[name], total, difference)
    for key, result in sorted(results.items()):
        for name, outcome in result.outcomes.items():
            difference = None if name == DEFAULT_MODEL else result.difference(name, DEFAULT_MODEL)
            add(key, name, 1, outcome, difference)
    return pd.DataFrame(rows), f'Use model = "{summary.recommended_model}". {summary.reason}'
