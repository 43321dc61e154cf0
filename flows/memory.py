"""Keeps a long run's memory level."""

import ctypes
from contextlib import suppress

import pyarrow as pa


def release_unused_memory() -> None:
    """glibc keeps a heap for each of many threads, each as large as it ever was, unless told."""
    pa.default_memory_pool().release_unused()
    with suppress(AttributeError, OSError, TypeError):  # Another C library.
        ctypes.CDLL(None).malloc_trim(0)
