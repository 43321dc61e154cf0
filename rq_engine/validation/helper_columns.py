"""Columns that turn conditions on several values or rows into expectations on one column."""

import math

import pandas as pd

from rq_engine.domain.inputs import INPUTS, InputShape
from rq_engine.settings import Settings
from rq_engine.validation.suites import OWN_SUITES


def with_helper_columns(name: str, rows: pd.DataFrame, settings: Settings | None) -> pd.DataFrame:
    if name == "items" and settings:
        return _for_items(rows, settings)
    return rows if name in OWN_SUITES else _for_declared_rules(INPUTS[name], rows)


def _for_declared_rules(shape: InputShape, rows: pd.DataFrame) -> pd.DataFrame:
    faults = {f"fault_{n}": rule.faults(rows) for n, rule in enumerate(shape.row_rules)}
    if shape.is_unique:
        values = rows[list(shape.columns)].groupby(list(shape.key), dropna=False)
        counts = values.transform("nunique")
        faults["conflict"] = {
            at: f"There are {number} values of {column}"
            for column, numbers in counts.items()
            for at, number in zip(rows.index[numbers > 1], numbers[numbers > 1], strict=True)
        }
    return rows.assign(**{name: pd.Series(each, dtype=object) for name, each in faults.items()})


def _for_items(items: pd.DataFrame, settings: Settings) -> pd.DataFrame:
    targets = ["target_fill_rate", "target_cycle_service_level"]
    is_limited = items["storage_capacity"].notna() | items["storage_pool"].notna()
    service = items[["shortage_cost", *targets]].max(axis=1)
    needed = {
        "ordering_cost_if_stocked": items["ordering_cost"],
        "holding_cost_if_stocked": items["holding_cost_per_day"],
        "shortage_cost_or_target": service.fillna(settings.catalogue_fill_rate or math.nan),
        "overflow_cost_if_limited": items["overflow_cost_per_day"].where(is_limited, 0),
    }
    return items.assign(
        # A service or a kit needs no costs in order not to be stocked.
        **{name: values.mask(items["stocking"] == "never", 0) for name, values in needed.items()},
        overflow_premium=items["overflow_cost_per_day"] - items["holding_cost_per_day"],
        **{f"{name}_hint": items[name].map(_target_hint, na_action="ignore") for name in targets},
    )


def _target_hint(value: float) -> str:
    return f"Did you mean {value / 100:g}?" if 1 < value < 100 else "Write a share, such as 0.975."
