"""A run's scorecard, and how it is stored and read back."""

from dataclasses import dataclass

import pandas as pd
from sqlalchemy import Connection, exists, select

from rq_engine.warehouse.bulk import insert_frame, read_frame
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.results.item_records import Row
from rq_engine.warehouse.schema.ceded import ceded_names
from rq_engine.warehouse.schema.tables import policy_history
from rq_engine.warehouse.schema.tables.scorecard import policy_scorecard, scorecard_totals


@dataclass(frozen=True)
class Scorecard:
    totals: Row
    """A row of `scorecard_totals`."""
    items: pd.DataFrame
    """Rows of `policy_scorecard`."""


def taken_names(connection: Connection) -> list[str]:
    """Those of the two tables' names that belong to the user. With any, nothing is stored."""
    return sorted({policy_scorecard.name, scorecard_totals.name} & ceded_names(connection))


def store_scorecard(warehouse: Warehouse, card: Scorecard) -> None:
    """Replace the run's rows in one transaction."""
    frames = {policy_scorecard: card.items, scorecard_totals: pd.DataFrame([card.totals])}
    with warehouse.write() as connection:
        if taken_names(connection):
            return
        if not warehouse.is_sqlite:
            # Two writers take turns. Readers are not held up.
            connection.exec_driver_sql(f"LOCK TABLE {scorecard_totals.name} IN EXCLUSIVE MODE")
        for table, frame in frames.items():
            connection.execute(table.delete().filter_by(run_id=card.totals["run_id"]))
            insert_frame(connection, table, frame)


def forget_old_items(warehouse: Warehouse) -> None:
    """Items' rows go when retention_days takes their run's policies. Its totals stay."""
    run_id = scorecard_totals.c.run_id
    old = select(run_id).where(~exists().where(policy_history.c.run_id == run_id))
    with warehouse.write() as connection:
        if not taken_names(connection):
            connection.execute(policy_scorecard.delete().where(policy_scorecard.c.run_id.in_(old)))


def stored_totals(connection: Connection) -> list[Row]:
    """The newest history first."""
    if taken_names(connection):
        return []
    order = scorecard_totals.c.as_of.desc(), scorecard_totals.c.run_id.desc()
    return [row._asdict() for row in connection.execute(select(scorecard_totals).order_by(*order))]


def stored_items(connection: Connection, run_id: int) -> pd.DataFrame:
    return read_frame(connection, select(policy_scorecard).filter_by(run_id=run_id))
