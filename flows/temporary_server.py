"""A Prefect server for one command, for users who run none. `python -m` runs the server itself.

Prefect's own temporary server starts services that a single run does not need, and outlives a
parent that is killed. This one serves the same API from the same database, on loopback, and
exits as soon as its standard input closes.
"""

import gc
import os
import socket
import subprocess
import sys
import threading


def start() -> tuple[subprocess.Popen[bytes], str]:
    """The server's process and its API's URL. The caller goes on at once; requests queue."""
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", __name__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
    )
    assert process.stdout is not None
    return process, f"http://127.0.0.1:{int(process.stdout.readline())}/api"


def _exit_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


def _serve() -> None:
    listener = socket.create_server(("127.0.0.1", 0))
    print(listener.getsockname()[1], flush=True)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    os.environ.pop("PREFECT_API_URL", None)
    os.environ["PREFECT_API_BLOCKS_REGISTER_ON_START"] = "false"
    os.environ["PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_ENABLED"] = "false"
    gc.disable()
    import uvicorn
    from prefect.server.api.server import create_app

    app = create_app(ephemeral=True)
    uvicorn.Server(uvicorn.Config(app, log_level="critical")).run([listener])


if __name__ == "__main__":
    _serve()
