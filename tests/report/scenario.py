"""A small warehouse after two refreshes, with an item for each thing that can be said."""

import shutil
import sqlite3
from contextlib import closing
from datetime import date
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
from sqlalchemy import text

from rq_engine.demo.paper import paper_tables
from rq_engine.settings import Settings
from rq_engine.warehouse.bulk import insert_frame
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.schema.migrate import upgrade
from rq_engine.warehouse.schema.tables import metadata
from tests.shop import refresh_directly

ODD_NAMES = ["<script>alert(1)</script>", "=1+1", "[bold]x", "ยาพารา", '"><img src=x>{{7*7}}']
DAYS = pd.date_range(end=date(2025, 6, 30), periods=120)
_TERMS = {
    "location": "",
    "ordering_cost": 10.0,
    "holding_cost_per_day": 0.01,
    "shortage_cost": 3.0,
    "overflow_cost_per_day": 0.08,
    "lead_time_days": 4.0,
}
_ITEMS = [
    *({"sku": name, "description": f"{name} box", "supplier": name} for name in ODD_NAMES),
    {"sku": "PLAIN", "description": "Copper washer", "supplier": "Acme"},
    {"sku": "TWICE", "location": "NORTH"},
    {"sku": "TWICE", "location": "SOUTH", "ordering_cost": 40.0},
    {"sku": "MOVED"},
    {"sku": "STALE"},
    {"sku": "RETIRED"},
    {"sku": "UNSOLD"},
    {"sku": "PINNED"},
    {"sku": "EXCLUDED"},
    {"sku": "NEW", "like_sku": "PLAIN"},
    {"sku": "PACKS", "pack_size": 240.0},
    {"sku": "TARGET", "shortage_cost": None, "target_fill_rate": 0.98},
    {"sku": "CRAMPED", "storage_capacity": 0.0},
    {"sku": "LEAN", "shortage_cost": 0.03, "review": "continuous", "stockout": "lost_sales"},
    {"sku": "IN-USE", "current_reorder_point": 200.0, "current_order_quantity": 30.0},
    {"sku": "POOL-A", "storage_pool": "cage"},
    {"sku": "POOL-B", "storage_pool": "cage"},
]


def load(settings, tables):
    warehouse = open_warehouse(settings)
    upgrade(warehouse)
    with warehouse.write() as connection:
        for name, rows in tables:
            insert_frame(connection, metadata.tables[name], rows)


def execute(settings, *statements):
    with open_warehouse(settings).write() as connection:
        for statement in statements:
            connection.execute(text(statement))


def query(settings, statement):
    with open_warehouse(settings).read() as connection:
        return connection.execute(text(statement)).all()


def ordinary_tables(items, days=DAYS):
    """Poisson demand of 10 a day for each of `items`, except UNSOLD and NEW."""
    rng, rows = np.random.default_rng(7), [_TERMS | item for item in items]
    demand = [
        pd.DataFrame({"demand_date": days, "quantity": rng.poisson(10, len(days))}).assign(
            sku=row["sku"], location=row["location"]
        )
        for row in rows
        if row["sku"] not in ("UNSOLD", "NEW")
    ]
    return [("items", pd.DataFrame(rows)), ("demand_history", pd.concat(demand))]


def build(url):
    settings = Settings(url, history_days=730)
    load(
        settings,
        [*ordinary_tables(_ITEMS), *paper_tables(DAYS[-1], np.random.default_rng(1)).items()],
    )
    execute(
        settings,
        "INSERT INTO storage_pools (storage_pool, capacity) VALUES ('cage', 150)",
        "INSERT INTO policy_overrides (sku, order_quantity, reason) "
        "VALUES ('PINNED', 900, 'a deal')",
        "INSERT INTO demand_exclusions (sku, starts_on, ends_on, reason) "
        "VALUES ('EXCLUDED', '2025-06-01', '2025-06-10', 'flood')",
    )
    refresh_directly(settings)
    execute(
        settings,
        "UPDATE items SET ordering_cost = 40 WHERE sku = 'MOVED'",
        "UPDATE items SET holding_cost_per_day = 0 WHERE sku = 'STALE'",
        "UPDATE items SET is_active = FALSE WHERE sku = 'RETIRED'",
    )
    refresh_directly(settings)


@cache
def template(folder):
    """The scenario as a SQLite file, built once for all tests."""
    path = folder / "scenario.db"
    build(f"sqlite:///{path}")
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    return path


def own_copy(tmp_path_factory, folder=None):
    """Settings for a copy under the default name, in `folder` or the current one.

    They leave history_days at its default, which is not what the runs used.
    """
    path = (folder or Path.cwd()) / "rq-engine.db"
    shutil.copy(template(tmp_path_factory.getbasetemp()), path)
    return Settings(f"sqlite:///{path}")
