"""An interrupted query ends in the database too."""

import os
import signal
import threading

import pytest

from rq_engine.warehouse.cancelling import interruptibly
from rq_engine.warehouse.reading.readers import reader_engine
from tests.prefect_server import wait_for

ENDLESS = {
    "sqlite": "WITH n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT MAX(i) FROM n",
    "duckdb": "SELECT MAX(hash(i)) FROM range(10000000000000) n (i)",
    "postgresql": "SELECT pg_sleep(600)",
    "mariadb": "SELECT 1 WHERE SLEEP(600) = 0",
}
RUNNING = {
    "postgresql": "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'",
    "mariadb": "SELECT 1 FROM information_schema.processlist WHERE state = 'User sleep'",
}


class Stopped(BaseException):
    pass


def stop(*_):
    raise Stopped


def test_a_signal_ends_the_query(source):
    source.execute("CREATE TABLE anything (i INT)")
    connected, ended = threading.Event(), threading.Event()

    def query():
        try:
            with reader_engine(source.url, None, "UTC").connect() as connection:
                connected.set()
                connection.exec_driver_sql(ENDLESS[source.dialect]).all()
        finally:
            ended.set()

    def interrupt():
        connected.wait(60)
        if source.dialect in RUNNING:
            wait_for(lambda: source.execute(RUNNING[source.dialect]), "the query", 30)
        else:
            ended.wait(0.2)
        os.kill(os.getpid(), signal.SIGUSR1)

    before = signal.signal(signal.SIGUSR1, stop)
    try:
        threading.Thread(target=interrupt).start()
        with pytest.raises(Stopped):
            interruptibly(query)
    finally:
        signal.signal(signal.SIGUSR1, before)
    assert ended.wait(10)
    assert source.dialect not in RUNNING or not source.execute(RUNNING[source.dialect])
