"""Makes heavy imports cheaper."""

import gc
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module

_CLOUD_PACKAGES = (
    *("azure", "boto3", "botocore", "databricks", "google", "pyspark", "snowflake"),
    *("sqlalchemy_bigquery", "trino"),
)
"""Great Expectations imports each that is installed, though we only ever hand it frames."""


@contextmanager
def without_collections() -> Iterator[None]:
    """Imports make millions of objects that never die; searching them for garbage takes seconds."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


class _WithoutCloudPackages:
    """An import hook for which they are not installed, in one thread."""

    def __init__(self, thread: threading.Thread) -> None:
        self._thread = thread

    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name in _CLOUD_PACKAGES and threading.current_thread() is self._thread:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)


@contextmanager
def importing_meanwhile(module: str) -> Iterator[None]:
    """Import `module` in a thread, while the block waits for servers."""

    def load() -> None:
        with without_collections(), suppress(Exception):  # Whoever needs it will meet the error.
            import_module(module)

    thread = threading.Thread(target=load)
    hook = _WithoutCloudPackages(thread)
    sys.meta_path.insert(0, hook)
    thread.start()
    try:
        yield
    finally:
        thread.join()
        sys.meta_path = [each for each in sys.meta_path if each is not hook]
