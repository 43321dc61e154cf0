"""A run's scorecard, and how it is stored and read back."""

from dataclasses import dataclass

import pandas as pd
from sqlalchemy import Connection, exists, select

from rq_engine.warehouse.bulk import read_frame, replace_rows
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.results.item_records import Row
from rq_engine.warehouse.schema.name_collisions import colliding_names
from rq_engine.warehouse.schema.tables import policy_history
from rq_engine.warehouse.schema.tables.scorecard import policy_scorecard, scorecard_totals

TABLES = (policy_scorecard, scorecard_totals)
"""If the user has a table with either name, no scorecard is stored."""


@dataclass(frozen=True)
class Scorecard:
    totals: Row
    """A row of `scorecard_totals`."""
    items: pd.DataFrame
    """Rows of `policy_scorecard`."""


def store_scorecard(warehouse: Warehouse, card: Scorecard) -> None:
    """Replace the run's rows in one transaction."""
    frames = {scorecard_totals: pd.DataFrame([card.totals]), policy_scorecard: card.items}
    with warehouse.write() as connection:
        if not colliding_names(connection, TABLES):
            for table, frame in frames.items():
                replace_rows(connection, table, frame, run_id=card.totals["run_id"])


def forget_old_items(warehouse: Warehouse) -> None:
    """Delete the item rows of runs whose policies retention_days has removed. Totals stay."""
    run_id = scorecard_totals.c.run_id
    old = select(run_id).where(~exists().where(policy_history.c.run_id == run_id))
    with warehouse.write() as connection:
        if not colliding_names(connection, TABLES):
            connection.execute(policy_scorecard.delete().where(policy_scorecard.c.run_id.in_(old)))


def stored_totals(connection: Connection) -> list[Row]:
    """The newest history first."""
    if colliding_names(connection, TABLES):
        return []
    order = scorecard_totals.c.as_of.desc(), scorecard_totals.c.run_id.desc()
    return [row._asdict() for row in connection.execute(select(scorecard_totals).order_by(*order))]


def stored_items(connection: Connection, run_id: int) -> pd.DataFrame:
    return read_frame(connection, select(policy_scorecard).filter_by(run_id=run_id))
