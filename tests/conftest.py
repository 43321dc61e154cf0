import gc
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

# The libraries make millions of objects that never die; searching them for garbage takes seconds.
gc.set_threshold(20_000)

_SLOW_FIXTURES = re.compile("postgres|pgbouncer|mariadb|prefect|browser|shop")

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="no servers, browser or filled warehouse")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """The tests that need Prefect go to one worker, so that one server serves them all, and go
    first, as the longest group. The others go by file, so that a file's fixtures are made once."""
    for item in items:
        group = "prefect" if "prefect" in item.fixturenames else item.path.stem
        item.add_marker(pytest.mark.xdist_group(group))
    items.sort(key=lambda item: "prefect" not in item.fixturenames)
    if config.getoption("quick"):
        config.hook.pytest_deselected(items=[item for item in items if _is_slow(item)])
        items[:] = [item for item in items if not _is_slow(item)]


def pytest_collection_finish():
    gc.freeze()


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
    """A database of each kind: empty, or with its tables if the test has a warehouse or a shop."""
    from tests.templates import migrated_postgresql, migrated_sqlite

    has_tables = not {"warehouse", "shop"}.isdisjoint(request.fixturenames)
    if request.param == "sqlite":
        path = tmp_path / "warehouse.db"
        return migrated_sqlite(path) if has_tables else f"sqlite:///{path}"
    server = request.getfixturevalue("postgres")
    return migrated_postgresql(server) if has_tables else server.new_database()


@pytest.fixture
def warehouse(database_url):
    """A warehouse of each kind, with its tables."""
    from rq_engine.warehouse.connection import Warehouse

    opened = Warehouse(database_url)
    yield opened
    opened.engine.dispose()


@pytest.fixture
def shop(database_url):
    """A warehouse of each kind, with helpers to fill it and look into it."""
    yield from _shop(database_url)


@pytest.fixture
def sqlite_shop(tmp_path):
    from tests.templates import migrated_sqlite

    yield from _shop(migrated_sqlite(tmp_path / "rq-engine.db"))


@pytest.fixture
def postgres_shop(postgres):
    from tests.templates import migrated_postgresql

    yield from _shop(migrated_postgresql(postgres))


def _shop(url):
    from tests.shop import Shop

    opened = Shop(url)
    yield opened
    opened.warehouse.engine.dispose()


@pytest.fixture(scope="session")
def _prefect_server():
    """The services that no test of this server needs would poll it for the whole session."""
    unused = ("TRIGGERS", "LATE_RUNS", "PAUSE_EXPIRATIONS", "CANCELLATION_CLEANUP", "FOREMAN")
    with prefect_server(without=unused) as api:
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
