"""Lays a backtest's results out as rows of `backtest_results`."""

from typing import Any

import pandas as pd

from rq_engine.backtest import ItemBacktest, summarise_backtests
from rq_engine.domain.inputs import Key
from rq_engine.domain.models import DEFAULT_MODEL

_PARTS = ("", "ordering_", "holding_", "shortage_", "overflow_")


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
