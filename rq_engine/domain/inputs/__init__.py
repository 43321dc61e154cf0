"""The inputs. Tables, imports, mappings, validation and the data dictionary follow from these."""

from functools import cache

from rq_engine.domain.inputs import histories, orders, planning, purchasing
from rq_engine.domain.inputs.fields import Field, Kind
from rq_engine.domain.inputs.items import ITEMS, ItemParameters
from rq_engine.domain.inputs.shape import InputShape

__all__ = ["INPUTS", "Field", "InputShape", "ItemParameters", "Key", "Kind", "field_named", "label"]

Key = tuple[str, str]
"""An item: its SKU and its location."""

INPUTS = {
    shape.name: shape
    for shape in (ITEMS, *histories.SHAPES, *planning.SHAPES, *purchasing.SHAPES, *orders.SHAPES)
}


@cache
def field_named(column: str) -> Field:
    """The first declaration of a column. A name has one dimension and spelling in all inputs."""
    return next(s.file_columns[column] for s in INPUTS.values() if column in s.file_columns)


def label(key: Key) -> str:
    """An item as people write it."""
    sku, location = key
    return f"{sku} at {location}" if location else sku
