"""Keeps a long run's memory level."""

import ctypes
import gc
import os
from contextlib import suppress

import pyarrow as pa

_M_ARENA_MAX = -8
_NOT_GLIBC = (AttributeError, OSError, TypeError)


def share_heaps() -> None:
    """glibc would make a heap for each of many threads, and keep each as large as it ever was."""
    if "MALLOC_ARENA_MAX" not in os.environ:
        with suppress(*_NOT_GLIBC):
            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 2)


def release_unused_memory() -> None:
    """Validation leaves its frames in reference cycles, and the allocators hoard what is freed."""
    gc.collect()
    pa.default_memory_pool().release_unused()
    with suppress(*_NOT_GLIBC):
        ctypes.CDLL(None).malloc_trim(0)
