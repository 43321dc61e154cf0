"""The six inputs: their tables, and the kind of value that each column holds."""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["text", "number", "date", "flag"]
Key = tuple[str, str]
"""An item: its SKU and its location."""


@dataclass(frozen=True)
class InputShape:
    table: str
    columns: dict[str, Kind]
    required: tuple[str, ...]


_KEY: dict[str, Kind] = {"sku": "text", "location": "text"}

INPUTS = {
    "items": InputShape(
        "items",
        {
            **_KEY,
            "description": "text",
            "supplier": "text",
            "is_active": "flag",
            "unit_cost": "number",
            "ordering_cost": "number",
            "holding_cost_per_day": "number",
            "shortage_cost": "number",
            "overflow_cost_per_day": "number",
            "storage_capacity": "number",
            "review": "text",
            "stockout": "text",
            "lead_time_days": "number",
            "like_sku": "text",
            "expected_daily_demand": "number",
            "review_period_days": "number",
            "pack_size": "number",
            "min_order_quantity": "number",
            "max_order_quantity": "number",
            "target_fill_rate": "number",
            "target_cycle_service_level": "number",
            "storage_pool": "text",
            "unit_volume": "number",
            "current_reorder_point": "number",
            "current_order_quantity": "number",
        },
        ("sku",),
    ),
    "demand": InputShape(
        "demand_history",
        {**_KEY, "demand_date": "date", "quantity": "number"},
        ("sku", "demand_date", "quantity"),
    ),
    "lead_times": InputShape(
        "lead_time_history",
        {**_KEY, "supplier": "text", "ordered_on": "date", "received_on": "date"},
        ("sku", "ordered_on", "received_on"),
    ),
    "exclusions": InputShape(
        "demand_exclusions",
        {**_KEY, "starts_on": "date", "ends_on": "date", "reason": "text"},
        ("starts_on", "ends_on"),
    ),
    "overrides": InputShape(
        "policy_overrides",
        {
            **_KEY,
            "reorder_point": "number",
            "order_quantity": "number",
            "reason": "text",
            "expires_on": "date",
        },
        ("sku",),
    ),
    "pools": InputShape(
        "storage_pools",
        {"storage_pool": "text", "location": "text", "capacity": "number"},
        ("storage_pool", "capacity"),
    ),
}


def label(key: Key) -> str:
    """An item as people write it."""
    sku, location = key
    return f"{sku} at {location}" if location else sku
