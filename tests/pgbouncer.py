"""A real PgBouncer in transaction mode, on loopback, in front of a throw-away PostgreSQL."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

from tests.postgres import PASSWORD, free_port
from tests.prefect_server import wait_for

SERVER = shutil.which("pgbouncer", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")


@contextmanager
def pgbouncer(url, postgres_port, pool_size):
    """Yields the URL that leads to the database of `url` through the pool."""
    port = free_port()

    def answers():
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    with tempfile.TemporaryDirectory(prefix="rq-engine-pool-") as name:
        folder = Path(name)
        folder.chmod(0o755)
        (folder / "users").write_text(f'"planner" "{PASSWORD}"\n')
        lines = [
            *("[databases]", f"* = host=127.0.0.1 port={postgres_port}", "[pgbouncer]"),
            *("listen_addr = 127.0.0.1", f"listen_port = {port}", "unix_socket_dir ="),
            *("auth_type = scram-sha-256", f"auth_file = {folder / 'users'}"),
            *("pool_mode = transaction", f"default_pool_size = {pool_size}"),
            "query_wait_timeout = 30",
        ]
        (folder / "pool.ini").write_text("\n".join(lines))
        user = ["--user=nobody"] if os.geteuid() == 0 else []  # It refuses to run as root.
        with subprocess.Popen([SERVER, "--quiet", *user, folder / "pool.ini"]) as process:
            try:
                wait_for(answers, "PgBouncer", 60)
                yield url.replace(f":{postgres_port}/", f":{port}/")
            finally:
                process.kill()
