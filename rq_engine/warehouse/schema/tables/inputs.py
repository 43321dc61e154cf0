"""The tables that users fill. They check little, so that a bad value is reported, not lost."""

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

from rq_engine.domain.inputs import INPUTS, Field, InputShape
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


def input_table(shape: InputShape) -> Table:
    table = Table(shape.table, metadata, *map(_column, shape.fields), comment=shape.meaning)
    if shape.period:
        meaning = "Time of day; `import` uses it to join exports cut mid-day."
        table.append_column(column("second_of_day", Integer, meaning))
    if shape.is_unique and not any(table.c[name].nullable for name in shape.key):
        table.append_constraint(PrimaryKeyConstraint(*shape.key))
    for name, *columns in shape.indexes:
        Index(f"{shape.table}_by_{name}", *(table.c[each] for each in columns))
    return table


def item_parameters() -> list[Column]:
    """The item columns that each policy row repeats, as they were used."""
    return [_column(field) for field in INPUTS["items"].fields if field.in_policies]


INPUT_TABLES = {name: input_table(shape) for name, shape in INPUTS.items()}
