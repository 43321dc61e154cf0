import os
import uuid
from contextlib import ExitStack

import pytest

from tests import mariadb
from tests import pgbouncer as pooling
from tests.warehouse.sources import Source


def _require(server, package):
    if not server:
        assert not os.environ.get("CI"), f"CI must install {package}."
        pytest.skip(f"The package {package} is not installed.")


@pytest.fixture(scope="session")
def mariadb_url(tmp_path_factory):
    _require(mariadb.SERVER, "mariadb-server")
    with mariadb.mariadb(tmp_path_factory.mktemp("mariadb")) as url:
        yield url


@pytest.fixture
def pgbouncer(postgres):
    """Gives the URL that leads to a database through a pool of a size."""
    _require(pooling.SERVER, "pgbouncer")
    with ExitStack() as stack:
        yield lambda url, size: stack.enter_context(pooling.pgbouncer(url, postgres.port, size))


@pytest.fixture(params=["sqlite", "postgresql", "mariadb", "duckdb"])
def source(request, tmp_path):
    """An empty database of each kind that can run here."""
    if request.param == "postgresql":
        return Source(request.getfixturevalue("postgres").new_database())
    if request.param == "mariadb":
        server, name = request.getfixturevalue("mariadb_url"), f"erp_{uuid.uuid4().hex}"
        Source(server).execute(f"CREATE DATABASE {name} CHARACTER SET utf8mb4")
        return Source(f"{server}/{name}")
    (tmp_path / "erp").mkdir()
    return Source(f"{request.param}:///{tmp_path / 'erp/erp.db'}")
