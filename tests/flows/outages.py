"""What the tests and the long drills of outages share."""

import socket
import threading
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit

import psycopg

EAGER = {"PREFECT_RUNNER_POLL_FREQUENCY": "1", "PREFECT_WORKER_QUERY_SECONDS": "1"}
_WAITING = "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = CAST(:table AS regclass)"


def statuses(shop):
    return [row.status for row in shop.query("SELECT status FROM policy_runs ORDER BY run_id")]


@contextmanager
def blocked(shop, table):
    """Queries of `table` wait until the block ends. Yields the test of whether one does."""
    with psycopg.connect(shop.url) as connection:
        connection.execute(f"LOCK TABLE {table}")
        yield lambda: bool(shop.query(_WAITING, table=table))


class Line:
    """A relay on loopback to a real server, which can be cut, or left hanging."""

    def __init__(self, url):
        self._port, self._sockets, self.hangs = urlsplit(url).port, [], False
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.url = url.replace(f":{self._port}", f":{self._listener.getsockname()[1]}")
        threading.Thread(target=self._accept, daemon=True).start()

    def cut(self):
        for each in (self._listener, *self._sockets):
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
            each.close()

    def _accept(self):
        with suppress(OSError):
            while True:
                pair = (
                    self._listener.accept()[0],
                    socket.create_connection(("127.0.0.1", self._port)),
                )
                self._sockets += pair
                for ends in (pair, pair[::-1]):
                    threading.Thread(target=self._relay, args=ends, daemon=True).start()

    def _relay(self, origin, destination):
        with suppress(OSError):
            while data := origin.recv(65536):
                if not self.hangs:
                    destination.sendall(data)
            destination.shutdown(socket.SHUT_WR)
