"""Reads back the seasons that refreshes have learnt."""

from datetime import date, timedelta
from typing import Any

from sqlalchemy import select

from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.schema.tables import policy_runs


def stored_seasons(warehouse: Warehouse, as_of: date, age: timedelta) -> list[dict[str, Any]]:
    """The seasons of refreshes as of `as_of` or up to `age` earlier, the newest first."""
    runs = policy_runs.c
    query = select(runs.seasons).filter_by(kind="refresh", status="succeeded")
    query = query.where(runs.as_of.between(as_of - age, as_of))
    with warehouse.read() as connection:
        found = connection.scalars(query.order_by(runs.as_of.desc(), runs.run_id.desc()))
        return [each for each in found if each]
