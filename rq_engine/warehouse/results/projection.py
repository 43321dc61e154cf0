"""Stores the projection, for BI tools."""

import pandas as pd

from rq_engine.warehouse.bulk import replace_rows
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.name_collisions import colliding_names
from rq_engine.warehouse.schema.tables import purchase_plan, stock_projection


def store_projection(
    warehouse: Warehouse, weeks: pd.DataFrame, purchases: pd.DataFrame
) -> list[str]:
    """Replace both tables in one transaction. Returns a warning for each that is the user's."""
    frames = {stock_projection: weeks, purchase_plan: purchases}
    with warehouse.write() as connection:
        taken = colliding_names(connection, frames)
        for table, frame in frames.items():
            if table.name not in taken:
                replace_rows(connection, table, frame)
    return [
        f"The table {name} is not rq-engine's, so it is not written. Export the projection with "
        "--output, or give rq-engine a schema of its own."
        for name in sorted(taken)
    ]
