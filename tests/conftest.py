import os

import pytest
from hypothesis import settings as hypothesis_settings

from tests.postgres import Postgres

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _no_outside_settings(tmp_path, monkeypatch):
    """Each test runs in an empty folder, without the developer's own RQ_* variables."""
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("RQ_")]:
        monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def postgres():
    with Postgres("fsync = off") as server:
        yield server


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    """An empty database of each kind."""
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path / 'warehouse.db'}"
    return request.getfixturevalue("postgres").new_database()


@pytest.fixture
def warehouse(database_url):
    """A warehouse of each kind, with its tables."""
    from rq_engine.warehouse.connection import Warehouse
    from rq_engine.warehouse.migrate import upgrade

    opened = Warehouse(database_url)
    upgrade(opened)
    yield opened
    opened.engine.dispose()
