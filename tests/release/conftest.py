"""Restores the databases that releases wrote. `record.py` made the dumps."""

import contextlib
import sqlite3

import psycopg
import pytest
from sqlalchemy import inspect

from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.schema.migrate import VERSION_TABLE


class Database:
    def __init__(self, url):
        self.url, self.settings = url, Settings(database_url=url)
        self.warehouse = open_warehouse(self.settings)

    def columns(self):
        """{table or view: {column: type}}, in the columns' order."""
        with self.warehouse.read() as connection:
            inspector = inspect(connection)
            return {
                name: {each["name"]: str(each["type"]) for each in inspector.get_columns(name)}
                for name in inspector.get_table_names() + inspector.get_view_names()
                if name != VERSION_TABLE
            }

    def rows(self, source, columns="*"):
        with self.warehouse.read() as connection:
            found = connection.exec_driver_sql(f"SELECT {', '.join(columns)} FROM {source}")
            return sorted(map(tuple, found), key=repr)


@pytest.fixture
def old(folder, database_url, monkeypatch):
    """The database dumped in `folder`, not yet upgraded, as the one that commands use."""
    if database_url.startswith("sqlite"):
        with contextlib.closing(sqlite3.connect(database_url.removeprefix("sqlite:///"))) as file:
            file.executescript((folder / "sqlite.sql").read_text(encoding="utf-8"))
    else:
        with psycopg.connect(database_url) as server:
            server.execute((folder / "postgresql.sql").read_text(encoding="utf-8"))
    monkeypatch.setenv("RQ_DATABASE_URL", database_url)
    database = Database(database_url)
    yield database
    database.warehouse.engine.dispose()
