"""A throw-away MariaDB server on loopback."""

import os
import shutil
import subprocess
from contextlib import contextmanager, suppress

import pymysql

from tests.postgres import free_port
from tests.prefect_server import wait_for

SERVER = shutil.which("mariadbd", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")


@contextmanager
def mariadb(folder):
    """Yields the server's URL, without a database."""
    port = free_port()
    options = ["--no-defaults", f"--datadir={folder / 'data'}", "--innodb-log-file-size=4M"]
    # A server that starts clears the temporary tables in its tmpdir, whoever made them.
    options += [f"--tmpdir={folder}"]
    options += ["--user=root"] if os.geteuid() == 0 else []
    install = ["mariadb-install-db", *options, "--auth-root-authentication-method=normal"]
    subprocess.run([*install, "--skip-test-db"], check=True)
    listening = ["--bind-address=127.0.0.1", f"--port={port}", "--socket=socket"]

    def answers():
        with suppress(pymysql.OperationalError):
            pymysql.connect(host="127.0.0.1", port=port, user="root").close()
            return True

    with subprocess.Popen([SERVER, *options, *listening], stderr=subprocess.DEVNULL) as process:
        try:
            wait_for(answers, "MariaDB", 60)
            yield f"mariadb+pymysql://root@127.0.0.1:{port}"
        finally:
            process.kill()
