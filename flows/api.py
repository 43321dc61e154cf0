"""Finds the Prefect API for a command: the user's own, or else one started for the occasion."""

import os
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from importlib import import_module

from rq_engine.common.errors import RqError
from rq_engine.flows.own_server import OwnServer, keep_running
from rq_engine.flows.startup import importing_meanwhile, without_collections


@contextmanager
def prefect_api(
    preload: Sequence[str] = (), port: int | None = None, later: str | None = None
) -> Iterator[str]:
    """Yields the API's URL. The modules in `preload` are imported while a server starts, and
    `later` while the flow first waits for it and for the warehouse.

    A server started with a `port` also schedules runs and serves Prefect's UI.
    """
    # Whether a profile names a server is known only once Prefect is loaded, which takes seconds.
    server = None if os.environ.get("PREFECT_API_URL") else OwnServer()
    with without_collections():
        from prefect.settings import PREFECT_API_URL, temporary_settings

        url = PREFECT_API_URL.value()
        if server and url:
            server.discard()
        elif server:
            server.open(port)
        for module in preload:
            import_module(module)
    with ExitStack() as stack:
        if later:
            stack.enter_context(importing_meanwhile(later))
        if server and not url:
            url = server.wait_for_url()
            stack.enter_context(temporary_settings({PREFECT_API_URL: url}))
            if port:
                threading.Thread(target=keep_running, args=(server, port), daemon=True).start()
        else:
            require_answer(url)
        yield url


def require_answer(url: str) -> None:
    from prefect import get_client

    try:
        with get_client(sync_client=True) as client:
            client.read_flows(limit=1)
    except Exception as error:
        said = str(error).partition("\n")[0] or type(error).__name__
        raise RqError(
            f"Prefect at {url} does not answer as it should ({said}). Start that server, check "
            "its key, or unset PREFECT_API_URL to run without one."
        ) from None
