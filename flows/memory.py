"""Keeps a long run's memory level, and cheap to manage."""

import ctypes
import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import pyarrow as pa

_M_ARENA_MAX = -8
_NOT_GLIBC = (AttributeError, OSError, TypeError)
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def share_heaps() -> None:
    """glibc would make a heap for each of many threads, and keep each as large as it ever was."""
    if "MALLOC_ARENA_MAX" not in os.environ:
        with suppress(*_NOT_GLIBC):
            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 2)


@contextmanager
def few_collections() -> Iterator[None]:
    """Search for garbage seldom, and only among new objects: a search holds up every thread."""
    thresholds, was_frozen = gc.get_threshold(), gc.get_freeze_count() > 0
    if not was_frozen:
        gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        if not was_frozen:
            gc.unfreeze()


def release_unused_memory() -> None:
    """Validation leaves its frames in reference cycles, and the allocators hoard what is freed."""
    gc.collect()
    pa.default_memory_pool().release_unused()
    with suppress(*_NOT_GLIBC):
        ctypes.CDLL(None).malloc_trim(0)
