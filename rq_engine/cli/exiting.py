"""Keeps a command from hanging on a Prefect server that has gone.

Prefect's client retries each call for a minute, and at exit waits for each unsent event.
"""

import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

from rq_engine.common.errors import CopyError, RqError, SettingsError

_TIMEOUT_SECONDS = 20
_owns_process = False


def own_the_process() -> None:
    """Only the program `rq-engine` may end its process; a command called from Python does not."""
    global _owns_process
    _owns_process = True


def exit_status(error: RqError | None) -> int:
    if error is None:
        return 0
    return 2 if isinstance(error, SettingsError) else 3 if isinstance(error, CopyError) else 1


def deadline(exit_code: Callable[[], int]) -> threading.Timer:
    """Start a timer that ends the process with the status `exit_code()`, unless cancelled."""

    def leave() -> None:
        status = exit_code()
        for stream in (sys.stdout, sys.stderr):
            with suppress(OSError, ValueError):
                stream.flush()
        os._exit(status)

    timer = threading.Timer(_TIMEOUT_SECONDS, leave)
    timer.daemon = True
    if _owns_process:
        timer.start()
    return timer
