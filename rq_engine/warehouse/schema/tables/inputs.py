"""The tables that users fill. They check little, so that a bad value is reported, not lost."""

from typing import Any

from sqlalchemy import (
    Boolean,
    Column,
    Date,
    Double,
    Index,
    Integer,
    PrimaryKeyConstraint,
    Table,
    Text,
)

from rq_engine.domain.inputs import INPUTS, Field
from rq_engine.warehouse.schema.tables.base import column, metadata

_TYPES = {"text": Text, "number": Double, "date": Date, "flag": Boolean}


def _column(field: Field) -> Column:
    return column(
        field.name,
        _TYPES[field.kind],
        field.meaning,
        required=not field.may_be_empty,
        server_default="" if field.name == "location" else None,
    )


def _table(name: str, *more: Any) -> Table:
    shape = INPUTS[name]
    return Table(shape.table, metadata, *map(_column, shape.fields), *more, comment=shape.meaning)


def item_terms() -> list[Column]:
    """The item columns that each policy row repeats, as they were used."""
    return [_column(field) for field in INPUTS["items"].fields if field.in_policies]


items = _table("items", PrimaryKeyConstraint("sku", "location"))
demand_history = _table(
    "demand",
    column("second_of_day", Integer, "Time of day; `import` uses it to join exports cut mid-day."),
    Index("demand_history_by_item", "sku", "location", "demand_date", "quantity"),
    Index("demand_history_by_date", "demand_date"),
)
lead_time_history = _table(
    "lead_times",
    Index("lead_time_history_by_item", "sku", "location"),
    Index("lead_time_history_by_supplier", "supplier", "ordered_on", "received_on"),
)
demand_exclusions = _table("exclusions", Index("demand_exclusions_by_item", "sku"))
policy_overrides = _table("overrides", PrimaryKeyConstraint("sku", "location"))
storage_pools = _table("pools", PrimaryKeyConstraint("storage_pool", "location"))
demand_forecasts = _table("forecasts", Index("demand_forecasts_by_item", "sku"))
stock_levels = _table("stock", PrimaryKeyConstraint("sku", "location"))
price_breaks = _table("prices", Index("price_breaks_by_item", "sku"))
suppliers = _table("suppliers", PrimaryKeyConstraint("supplier"))
