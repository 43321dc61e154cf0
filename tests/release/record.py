"""Records a release: what it offers, and a small database that it wrote, on both servers.

Run it once for each release, with the Python in which that release is installed:

    RELEASE/.venv/bin/python tests/release/record.py tests/release/0.2.0

Its subfolder name-collisions gets a second database, in which the user had two of our table names
first. Between them, the two have rows in every table.

It needs pg_dump. The data is made up, and the folder's files are never edited afterwards.
"""

import contextlib
import json
import os
import re
import runpy
import sqlite3
import subprocess
import sys
import tempfile
import time
from datetime import date, timedelta
from pathlib import Path

from click.testing import CliRunner
from sqlalchemy import NullPool, create_engine, inspect, text

from rq_engine.cli.main import main
from rq_engine.flows.api import prefect_api

HERE = Path(__file__).resolve().parent
LAST_DAY = date(2025, 6, 30)
SALES = [4, 9, 0, 6, 3, 12, 5, 7, 1, 8] * 8

ITEMS = """
INSERT INTO items (sku, location, description, supplier, unit_cost, pack_size, target_fill_rate,
                   storage_capacity, storage_pool, current_reorder_point, current_order_quantity)
VALUES ('00417', '', 'Hex bolts, 5% "off"', 'Acme', 4.8, 10, 0.97, 60, NULL, 40, 100),
       ('PINNED', '', 'Müller''s tape', 'Acme', 1.4, NULL, NULL, NULL, NULL, NULL, NULL),
       ('CAGED-1', 'north', 'Valve', 'Brass Co', 27, NULL, NULL, NULL, 'cage', NULL, NULL),
       ('CAGED-2', 'north', 'Tap', 'Brass Co', 19, NULL, NULL, NULL, 'cage', NULL, NULL),
       ('ROPE', '', 'Rope, by the metre', NULL, 0.9, 0.25, NULL, NULL, NULL, NULL, NULL),
       ('STALE', '', 'Gloves', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
       ('RETIRED', '', 'Fax rolls', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)
"""
COSTS = """
UPDATE items SET ordering_cost = 10, holding_cost_per_day = 0.02, shortage_cost = 3,
    overflow_cost_per_day = 0.1, lead_time_days = 3 WHERE ordering_cost IS NULL
"""
OTHER_INPUTS = [
    "INSERT INTO storage_pools VALUES ('cage', 'north', 120)",
    "INSERT INTO policy_overrides VALUES ('PINNED', '', 33, 250, 'Contract', '2999-12-31')",
    "INSERT INTO demand_exclusions VALUES ('00417', '', '2025-06-02', '2025-06-04', 'stock-out')",
    """INSERT INTO lead_time_history VALUES
        ('00417', '', 'Acme', '2025-05-02', '2025-05-06', 'PO-1', 100, '2025-05-05'),
        ('00417', '', 'Acme', '2025-05-20', '2025-05-18', NULL, NULL, NULL),
        ('PINNED', '', NULL, '2025-06-28', NULL, NULL, NULL, NULL)""",
    """INSERT INTO demand_forecasts VALUES
        ('00417', NULL, NULL, '2025-07-01', '2025-07-14', 150, NULL, 'Tender'),
        (NULL, 'plumbing', 'north', '2025-07-03', '2025-07-09', NULL, 1.5, 'Promotion')""",
    """INSERT INTO stock_levels VALUES ('00417', '', -2, 10, 4, '2025-06-30'),
        ('PINNED', '', 33, NULL, NULL, NULL), ('CAGED-1', 'north', 2, 0, 1, NULL),
        ('CAGED-2', 'north', 60, 0, 0, NULL), ('ROPE', '', 1.25, 0, 0, NULL),
        ('UNKNOWN', '', 5, 0, 0, NULL)""",
    "INSERT INTO price_breaks VALUES ('00417', NULL, 200, 4.5), ('CAGED-1', 'north', 100, 26)",
    "INSERT INTO suppliers VALUES ('Acme', 100), ('Brass Co', 4000)",
    "UPDATE items SET category = 'plumbing', min_stock = 5, max_stock = 400 WHERE location <> ''",
    "UPDATE items SET shelf_life_days = 90, stocking = 'always' WHERE sku = 'ROPE'",
]
# Names that later releases may want for tables of their own, and a view that depends on ours.
USERS_OWN = [
    "CREATE TABLE locations (id INTEGER PRIMARY KEY, name TEXT)",
    "INSERT INTO locations VALUES (1, '')",
    "CREATE TABLE open_orders (sku TEXT, note TEXT)",
    "INSERT INTO open_orders VALUES ('00417', 'ask for a discount')",
    """CREATE VIEW buyers_list AS SELECT sku, reorder_point, order_quantity, l.id AS location_id
        FROM recommended_policies AS r JOIN locations AS l ON l.name = r.location""",
]
NAME_COLLISIONS = [
    "CREATE TABLE suppliers (id INTEGER PRIMARY KEY, name TEXT)",
    "INSERT INTO suppliers VALUES (1, 'Acme')",
    "CREATE TABLE order_proposals (sku TEXT, note TEXT)",
    "INSERT INTO order_proposals VALUES ('00417', 'ask for a discount')",
]


class Database:
    def __init__(self, url):
        self.url = url
        self.engine = create_engine(
            url.replace("postgresql:", "postgresql+psycopg:"), poolclass=NullPool
        )

    def execute(self, *statements):
        with self.engine.begin() as connection:
            for statement in statements:
                connection.execute(text(statement))

    def count(self, table):
        with self.engine.connect() as connection:
            return connection.scalar(text(f"SELECT COUNT(*) FROM {table}"))

    def rq(self, *arguments, status=0):
        result = CliRunner().invoke(main, [*arguments, "--db", self.url], catch_exceptions=False)
        assert result.exit_code == status, result.output

    def sell(self, *skus):
        rows = ", ".join(
            f"('{LAST_DAY - timedelta(days=back)}', {units})" for back, units in enumerate(SALES)
        )
        for more, sku in enumerate(skus):
            self.execute(f"""
                WITH sales (day, units) AS (VALUES {rows})
                INSERT INTO demand_history (sku, location, demand_date, quantity)
                SELECT sku, location, date(day), units + {more} FROM items, sales
                WHERE sku = '{sku}' AND units > 0""")

    def kill_a_refresh(self):
        """Only a run that dies before it publishes leaves rows in policy_staging."""
        command = [sys.executable, "-m", "rq_engine", "refresh", "--db", self.url]
        slowly = os.environ | {"RQ_BATCH_SIZE": "1", "RQ_WORKERS": "1"}
        with subprocess.Popen(command, env=slowly, stdout=subprocess.DEVNULL) as run:
            while run.poll() is None and not self.count("policy_staging"):
                time.sleep(0.01)
            run.kill()


def write_history(database):
    execute, rq = database.execute, database.rq
    rq("init")
    execute(ITEMS, COSTS, *OTHER_INPUTS, *USERS_OWN)
    rq("refresh", status=1)  # Run 1 fails: there is no demand.
    database.sell("00417", "PINNED", "CAGED-1", "CAGED-2", "STALE", "RETIRED", "ROPE")
    rq("refresh", "--as-of", "2025-05-26")  # Early enough for the next refresh to score it.
    execute(
        "UPDATE items SET holding_cost_per_day = 0 WHERE sku = 'STALE'",
        "UPDATE items SET is_active = FALSE WHERE sku = 'RETIRED'",
    )
    rq("refresh", "--model", "adaptive")
    execute("INSERT INTO items (sku, expected_daily_demand) VALUES ('NEW', 2)", COSTS)
    rq("new-skus", "NEW")
    rq("refresh", "--dry-run")
    rq("backtest", "00417", "--test-days", "14", "--refit-days", "7")
    rq("rollback", "2")
    rq("rollback", "4")
    rq("orders")
    database.kill_a_refresh()
    unused = [
        name for name in inspect(database.engine).get_table_names() if not database.count(name)
    ]
    assert unused == ["rq_engine_ceded_tables"], unused


def write_name_collisions(database):
    database.execute(*NAME_COLLISIONS)
    database.rq("init")
    assert database.count("rq_engine_ceded_tables") == 2


def dump_sqlite(write):
    write(Database(f"sqlite:///{write.__name__}.db"))
    with contextlib.closing(sqlite3.connect(f"{write.__name__}.db")) as connection:
        script = "\n".join(connection.iterdump()) + "\n"
    return script.replace(f"{Path.cwd()}/", "")


def dump_postgresql(write):
    with runpy.run_path(str(HERE.parent / "postgres.py"))["Postgres"]() as server:
        write(Database(url := server.new_database()))
        options = ["--no-owner", "--no-privileges", "--no-comments", "--rows-per-insert=1000"]
        script = subprocess.check_output(["pg_dump", *options, url], text=True)
    # Without what only psql, or only this version of the server, understands.
    return re.sub(r"(?m)^(--.*|\\.*|SET .*|)\n", "", script)


if __name__ == "__main__":
    folder = Path(sys.argv[1]).resolve()
    folder.mkdir(exist_ok=True)
    surface = runpy.run_path(str(HERE / "surface.py"))["describe"]()
    lines = (
        f' "{part}": {{\n'
        + ",\n".join(f'  "{name}": {json.dumps(entry)}' for name, entry in entries.items())
        + "\n }"
        for part, entries in surface.items()
    )
    (folder / "surface.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch), prefect_api() as api:
        os.environ["PREFECT_API_URL"] = api
        for subfolder, write in {
            ".": write_history,
            "name-collisions": write_name_collisions,
        }.items():
            (folder / subfolder).mkdir(exist_ok=True)
            for name, dump in {
                "sqlite.sql": dump_sqlite,
                "postgresql.sql": dump_postgresql,
            }.items():
                (folder / subfolder / name).write_text(dump(write), encoding="utf-8")
