"""What a file of each input has to have, and may have."""

from collections.abc import Container

from rq_engine.domain.inputs import INPUTS, Kind

EXPECTED = {
    "lead_times": ["received_on"],
    "exclusions": ["sku", "ends_on"],
    "forecasts": ["ends_on"],
}
"""Without these a file still means something, but something else: every item, every order still
open, one day only. They may be absent only when no unknown header could be theirs."""

EITHER = {"forecasts": [("sku", "category"), ("quantity", "factor")]}
"""Pairs of which a file needs one."""

WIDE = {
    "demand": ("demand_date", "quantity"),
    "forecasts": ("starts_on", "quantity"),
    "exclusions": ("starts_on", "in_stock"),
}
"""The date and the value of the inputs that can have a column for each date or item."""

EXTRAS = {
    "items": ("category", "stocking", "shelf_life_days", "min_stock", "max_stock"),
    "lead_times": ("order_id", "quantity", "requested_on"),
}
"""Columns that exports often have in another sense. Taken on a guess, they never cost a row."""


def columns_of(name: str) -> dict[str, Kind]:
    """The columns that a file of this input can have."""
    extra: dict[str, Kind] = {"in_stock": "flag"} if name == "exclusions" else {}
    return INPUTS[name].columns | extra


def required_of(name: str) -> list[str]:
    return [each for each in INPUTS[name].required if each not in EXPECTED.get(name, [])]


def key_of(name: str, present: Container[str]) -> str | None:
    """The column that says what a row is about, if the file has it."""
    keys = {"pools": ["storage_pool"], "suppliers": ["supplier"], "forecasts": ["sku", "category"]}
    return next((column for column in keys.get(name, ["sku"]) if column in present), None)


def lacking(name: str, present: set[str]) -> list[str]:
    """The columns that a long table still needs."""
    pairs = [first for first, second in EITHER.get(name, []) if not present & {first, second}]
    return [column for column in required_of(name) if column not in present] + pairs
