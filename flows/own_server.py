"""A Prefect server for users who run none. `python -m` runs the server itself.

Prefect's temporary server starts only when a flow is called, and outlives a parent that is
killed. This one loads while its parent does, serves the same API from the same database, listens
on loopback, and exits as soon as its standard input closes.
"""

import gc
import os
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import time
from typing import Any

from rq_engine.common.errors import RqError

_START_SECONDS = 300
_LOOK_SECONDS = 2


class OwnServer:
    """Starts loading at once, but touches nothing before `open` is called."""

    def __init__(self) -> None:
        self._complaints = tempfile.TemporaryFile()  # noqa: SIM115 (as long as the process lives)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._complaints,
            # Ctrl-C is for the parent, which still needs the server to record how its run ended.
            start_new_session=True,
            text=True,
            bufsize=1,
        )

    def open(self, port: int | None) -> None:
        """With a port, a full server with scheduler and UI; without, the API on any free one."""
        assert self._process.stdin is not None
        self._process.stdin.write(f"{port or 0}\n")

    def has_ended(self) -> bool:
        return self._process.poll() is not None

    def discard(self) -> None:
        self._process.kill()
        self._process.wait()

    def wait_for_url(self) -> str:
        assert self._process.stdout is not None
        timer = threading.Timer(_START_SECONDS, self._process.kill)
        timer.daemon = True
        timer.start()
        port = self._process.stdout.readline().strip()
        timer.cancel()
        if port:
            return f"http://127.0.0.1:{port}/api"
        self._complaints.seek(0)
        said = self._complaints.read().decode(errors="replace").strip().splitlines()
        raise RqError(
            f"A Prefect server could not be started: {said[-1] if said else 'it timed out'}\n"
            "Set PREFECT_API_URL to a server of yours, or PREFECT_HOME to an empty folder."
        )


def keep_running(server: OwnServer, port: int) -> None:
    """For a thread: start the server anew whenever it has died."""
    while True:
        time.sleep(_LOOK_SECONDS)
        if server.has_ended():
            print("The Prefect server has died, and is started again.", file=sys.stderr, flush=True)
            server = OwnServer()
            try:
                server.open(port)
                server.wait_for_url()
            except (RqError, OSError) as error:
                print(error, file=sys.stderr, flush=True)


def _exit_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


def _serve() -> None:
    answer = os.fdopen(os.dup(sys.stdout.fileno()), "w")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    gc.disable()
    import asyncio

    import uvicorn
    from filelock import FileLock
    from prefect import settings
    from prefect.server.api.server import create_app
    from prefect.server.database import provide_database_interface

    port = int(sys.stdin.readline() or sys.exit())
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    listener = socket.create_server(("127.0.0.1", port))
    changes: dict[Any, object] = {
        settings.PREFECT_API_DATABASE_MIGRATE_ON_START: False,
        settings.PREFECT_API_BLOCKS_REGISTER_ON_START: bool(port),
        settings.PREFECT_UI_API_URL: "/api",
    }
    home = settings.get_current_settings().home
    if not settings.PREFECT_UI_STATIC_DIRECTORY.value():
        # Prefect would prepare its pages inside its package, which may be read-only.
        changes[settings.PREFECT_UI_STATIC_DIRECTORY] = str(home / "rq-engine-ui")
    if not port:
        # It would still be writing when the command ends.
        changes[settings.PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_ENABLED] = False

    async def run() -> None:
        home.mkdir(parents=True, exist_ok=True)
        # Two first starts would race on the migrations.
        with FileLock(home / "rq-engine.lock"):
            await provide_database_interface().create_db()
        server = uvicorn.Server(uvicorn.Config(create_app(ephemeral=not port), log_level="error"))
        serving = asyncio.create_task(server.serve([listener]))
        while not (server.started or serving.done()):
            await asyncio.sleep(0.02)
        gc.freeze()
        gc.enable()
        # A service manager signals both processes; the parent still needs this one to wind up.
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        print(listener.getsockname()[1] if server.started else "", file=answer, flush=True)
        await serving

    with settings.temporary_settings(changes):
        asyncio.run(run())


if __name__ == "__main__":
    _serve()
