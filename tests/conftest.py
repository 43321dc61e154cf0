import os
import re
import tempfile

import pytest
from click.testing import CliRunner
from hypothesis import settings as hypothesis_settings

from tests.postgres import Postgres
from tests.prefect_server import NO_TELEMETRY, prefect_server

# Before Prefect is imported: the developer's own profiles and server are not the tests' to use.
_PREFECT_HOME = tempfile.TemporaryDirectory(prefix="rq-engine-home-")
for _name in [name for name in os.environ if name.startswith("PREFECT_")]:
    del os.environ[_name]
os.environ |= {"PREFECT_HOME": _PREFECT_HOME.name, **NO_TELEMETRY}

# A `make` that a test starts must not inherit the flags, such as -C's -w, of one that started it.
for _name in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL"):
    os.environ.pop(_name, None)

_SLOW_FIXTURES = re.compile("postgres|pgbouncer|mariadb|prefect|browser|shop")

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--kills", type=int, default=4, help="runs to kill on each database")
    parser.addoption("--quick", action="store_true", help="no servers, browser or filled warehouse")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """The tests that need Prefect go to one worker, so that one server serves them all."""
    for item in items:
        if "prefect" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("prefect"))
    if config.getoption("quick"):
        config.hook.pytest_deselected(items=[item for item in items if _is_slow(item)])
        items[:] = [item for item in items if not _is_slow(item)]


def _is_slow(item):
    """Going by the test's fixtures, and by the parameters with which a fixture picks its server."""
    return bool(_SLOW_FIXTURES.search(" ".join([*item.fixturenames, item.name.partition("[")[2]])))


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
    from rq_engine.warehouse.schema.migrate import upgrade

    opened = Warehouse(database_url)
    upgrade(opened)
    yield opened
    opened.engine.dispose()


@pytest.fixture
def shop(database_url):
    """A warehouse of each kind, with helpers to fill it and look into it."""
    yield from _shop(database_url)


@pytest.fixture
def sqlite_shop(tmp_path):
    yield from _shop(f"sqlite:///{tmp_path / 'rq-engine.db'}")


@pytest.fixture
def postgres_shop(postgres):
    yield from _shop(postgres.new_database())


def _shop(url):
    from tests.shop import Shop

    opened = Shop(url)
    yield opened
    opened.warehouse.engine.dispose()


@pytest.fixture(scope="session")
def _prefect_server():
    with prefect_server() as api:
        yield api
        from prefect.events.worker import EventsWorker
        from prefect.logging.handlers import APILogWorker

        APILogWorker.drain_all()
        EventsWorker.drain_all()


@pytest.fixture
def prefect(_prefect_server, monkeypatch):
    """The shared Prefect server, in force for this process and for those that it starts."""
    from prefect.settings import PREFECT_API_URL, temporary_settings

    monkeypatch.setenv("PREFECT_API_URL", _prefect_server.url)
    with temporary_settings({PREFECT_API_URL: _prefect_server.url}):
        yield _prefect_server


@pytest.fixture
def rq(monkeypatch):
    """Runs a command in this process, checks its exit status, and returns what it printed."""
    from rq_engine.cli.main import main

    # The command would set this for good, and so silence the processes of later tests.
    monkeypatch.setenv("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "CRITICAL")

    def run(*arguments, status=0):
        result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result.output

    return run
