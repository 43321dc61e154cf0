"""Makes heavy imports cheaper."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module


@contextmanager
def without_collections() -> Iterator[None]:
    """Imports make millions of objects that never die; searching them for garbage takes seconds."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


@contextmanager
def importing_meanwhile(module: str) -> Iterator[None]:
    """Import `module` in a thread, while the block waits for servers."""

    def load() -> None:
        with without_collections(), suppress(Exception):  # Whoever needs it will meet the error.
            import_module(module)

    thread = threading.Thread(target=load)
    thread.start()
    try:
        yield
    finally:
        thread.join()
