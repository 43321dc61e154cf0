"""Days whose sales say nothing about demand."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from rq_engine.history.window import Window
from rq_engine.inputs import Key
from rq_engine.issues import Issue


def usable_exclusions(rules: pd.DataFrame) -> tuple[pd.DataFrame, list[Issue]]:
    is_usable = rules["starts_on"] <= rules["ends_on"]
    issues = []
    for rule in rules[~is_usable].to_dict("records"):
        fault = (
            rule["unreadable"]
            or f"it runs from {rule['starts_on']!s:.10} to {rule['ends_on']!s:.10}"
        )
        message = (
            f"An exclusion is ignored: {fault}. It needs a first day, and a last one after it."
        )
        key = (rule["sku"], rule["location"]) if rule["sku"] else None
        issues.append(Issue("warning", "bad_exclusion", message, key))
    return rules[is_usable], issues


def exclude(daily: np.ndarray, keys: Sequence[Key], rules: pd.DataFrame, window: Window) -> None:
    """Set the excluded days of `daily` to NaN. An empty SKU or location matches any."""
    items: dict[tuple[str | None, str], list[int]] = {}
    for item, (sku, location) in enumerate(keys if len(rules) else ()):
        for scope in {(sku, location), (sku, ""), (None, location), (None, "")}:
            items.setdefault(scope, []).append(item)
    starts = np.maximum(window.offsets(rules["starts_on"].to_numpy()), 0)
    ends = np.maximum(window.offsets(rules["ends_on"].to_numpy()) + 1, 0)
    for sku, location, start, end in zip(
        rules["sku"], rules["location"], starts, ends, strict=True
    ):
        daily[items.get((sku if isinstance(sku, str) else None, location), []), start:end] = np.nan
