"""Which rows of policy_overrides are valid pins today."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from typing import Any

import pandas as pd

from rq_engine.domain.figures import NOT_STOCKED
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.limits import MAX_QUANTITY
from rq_engine.domain.pins import Pin


def valid_pins(
    overrides: pd.DataFrame, steps: Mapping[Key, float], today: date
) -> tuple[dict[Key, Pin], list[Issue]]:
    """`steps` has the `quantity_step` of each item that gets a policy."""
    found: defaultdict[Key, list[tuple[Pin, str | None]]] = defaultdict(list)
    issues = []
    distinct = overrides.drop_duplicates().astype(object)
    row: Any
    for row in distinct.where(distinct.notna(), None).itertuples():
        key, expires_on = (row.sku, row.location), row.expires_on and row.expires_on.date()
        if key not in steps:
            continue
        if expires_on and expires_on < today:
            message = f"Its override expired on {expires_on}."
            issues.append(Issue("info", "expired_override", message, key))
        else:
            pin = Pin(row.reorder_point, row.order_quantity, row.reason, expires_on)
            found[key].append((pin, row.unreadable or fault_of(pin, steps[key])))
    pins = {}
    for key, ((pin, fault), *others) in found.items():
        if fault := "it has several" if others else fault:
            message = f"Its override is ignored: {fault}."
            issues.append(Issue("warning", "bad_override", message, key))
        else:
            pins[key] = pin
    return pins, issues


def fault_of(pin: Pin, step: float) -> str | None:
    """Why the pin cannot hold for an item that is counted in `step`s; None if it can."""
    values = {"reorder_point": pin.reorder_point, "order_quantity": pin.order_quantity}
    given = {name: value for name, value in values.items() if value is not None}
    for name, value in given.items():
        is_point = name == "reorder_point"
        is_in_range = 0 < value <= MAX_QUANTITY or (is_point and value in (0, NOT_STOCKED))
        if not is_in_range or (step == 1 and value % 1):
            whole = f"a whole number from {NOT_STOCKED if is_point else 1} up"
            return f"{name} is {value:.10g}, not {whole if step == 1 else 'a quantity above 0'}"
    return None if given else "it pins neither reorder_point nor order_quantity"
