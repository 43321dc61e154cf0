"""The inputs. Tables, mappings, imports and the data dictionary all follow these declarations."""

from rq_engine.domain.inputs.fields import Field, InputShape, Kind
from rq_engine.domain.inputs.histories import DEMAND, EXCLUSIONS, FORECASTS, LEAD_TIMES
from rq_engine.domain.inputs.items import ITEMS, OVERRIDES, POOLS, ItemParameters
from rq_engine.domain.inputs.purchasing import PRICES, STOCK, SUPPLIERS

__all__ = ["INPUTS", "Field", "InputShape", "ItemParameters", "Key", "Kind", "label"]

Key = tuple[str, str]
"""An item: its SKU and its location."""

INPUTS = {
    "items": ITEMS,
    "demand": DEMAND,
    "lead_times": LEAD_TIMES,
    "exclusions": EXCLUSIONS,
    "overrides": OVERRIDES,
    "pools": POOLS,
    "forecasts": FORECASTS,
    "stock": STOCK,
    "prices": PRICES,
    "suppliers": SUPPLIERS,
}


def label(key: Key) -> str:
    """An item as people write it."""
    sku, location = key
    return f"{sku} at {location}" if location else sku
