"""The overrides that hold today."""

from collections.abc import Mapping
from datetime import date
from typing import Any

import pandas as pd

from rq_engine.common.formatting import is_missing
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.limits import MAX_QUANTITY
from rq_engine.policy.units import NOT_STOCKED

Pin = dict[Any, Any]
"""A row of policy_overrides."""


def pins_in_force(
    overrides: pd.DataFrame, steps: Mapping[Key, float], today: date
) -> tuple[dict[Key, Pin], list[Issue]]:
    """`steps` has the `quantity_step` of each item that gets a policy."""
    found: dict[Key, list[Pin]] = {}
    issues = []
    for pin in overrides.drop_duplicates().to_dict("records"):
        key = (pin["sku"], pin["location"])
        if key not in steps:
            continue
        if pin["expires_on"] < pd.Timestamp(today):
            message = f"Its override expired on {pin['expires_on']:%Y-%m-%d}."
            issues.append(Issue("info", "expired_override", message, key))
        else:
            found.setdefault(key, []).append(pin)
    pins = {}
    for key, (pin, *others) in found.items():
        if fault := "it has several" if others else _fault(pin, steps[key]):
            issues.append(
                Issue("warning", "bad_override", f"Its override is ignored: {fault}.", key)
            )
        else:
            pins[key] = pin
    return pins, issues


def override_columns(pin: Pin, is_mapped: bool) -> dict[str, Any]:
    """A pin whose R and Q are both settled, under the names of `policies`."""
    names = ("reorder_point", "order_quantity", "reason", "expires_on")
    return {f"override_{name}": pin[name] for name in names} | {"override_is_mapped": is_mapped}


def _fault(pin: Pin, step: float) -> str | None:
    """recommended_policies.sql applies the same rules."""
    if pin["unreadable"]:
        return str(pin["unreadable"])
    given = {
        name: pin[name] for name in ("reorder_point", "order_quantity") if not is_missing(pin[name])
    }
    for name, value in given.items():
        is_point = name == "reorder_point"
        is_in_range = 0 < value <= MAX_QUANTITY or (is_point and value in (0, NOT_STOCKED))
        if not is_in_range or (step == 1 and value % 1):
            whole = f"a whole number from {NOT_STOCKED if is_point else 1} up"
            return f"{name} is {value:.10g}, not {whole if step == 1 else 'a quantity above 0'}"
    return None if given else "it pins neither reorder_point nor order_quantity"
