"""Calls to Prefect that a run can do without. Its client would retry each for a minute or more."""

import threading
from collections.abc import Callable
from contextvars import copy_context

from prefect import get_run_logger

_SECONDS = 10


def if_prefect_answers(what: str, work: Callable[[], object]) -> bool:
    """Whether `work` got done in time. If not, it is given up with a warning."""
    trouble: list[object] = ["no answer in time"]

    def attempt() -> None:
        try:
            work()
            trouble.clear()
        except Exception as error:
            trouble[:] = [type(error).__name__]

    thread = threading.Thread(target=copy_context().run, args=(attempt,), daemon=True)
    thread.start()
    thread.join(_SECONDS)
    causes = list(trouble)
    if causes:
        get_run_logger().warning("Could not %s in Prefect: %s.", what, causes[0])
    return not causes
