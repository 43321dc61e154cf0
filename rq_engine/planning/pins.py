"""The overrides that hold today."""

from collections.abc import Collection
from datetime import date
from typing import Any

import pandas as pd

from rq_engine.inputs import Key
from rq_engine.issues import Issue
from rq_engine.limits import MAX_QUANTITY
from rq_engine.words import is_missing

Pin = dict[Any, Any]
"""A row of policy_overrides."""


def pins_in_force(
    overrides: pd.DataFrame, keys: Collection[Key], today: date
) -> tuple[dict[Key, Pin], list[Issue]]:
    found: dict[Key, list[Pin]] = {}
    issues = []
    for pin in overrides.drop_duplicates().to_dict("records"):
        key = (pin["sku"], pin["location"])
        if key not in keys:
            continue
        if pin["expires_on"] < pd.Timestamp(today):
            message = f"Its override expired on {pin['expires_on']:%Y-%m-%d}."
            issues.append(Issue("info", "expired_override", message, key))
        else:
            found.setdefault(key, []).append(pin)
    pins = {}
    for key, (pin, *others) in found.items():
        if fault := "it has several" if others else _fault(pin):
            issues.append(
                Issue("warning", "bad_override", f"Its override is ignored: {fault}.", key)
            )
        else:
            pins[key] = pin
    return pins, issues


def _fault(pin: Pin) -> str | None:
    if pin["unreadable"]:
        return str(pin["unreadable"])
    given = {
        name: pin[name] for name in ("reorder_point", "order_quantity") if not is_missing(pin[name])
    }
    for name, value in given.items():
        lowest = 1 if name == "order_quantity" else 0
        if value % 1 or not lowest <= value <= MAX_QUANTITY:
            return f"{name} is {value:g}, not a whole number from {lowest} up"
    return None if given else "it pins neither reorder_point nor order_quantity"
