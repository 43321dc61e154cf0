"""Spares Great Expectations an import that only its few statistical expectations need."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import scipy


class _Statistics:
    def __getattr__(self, name: str) -> Any:
        return getattr(import_module("scipy.stats"), name)


@contextmanager
def deferred_statistics() -> Iterator[None]:
    """Here, `from scipy import stats` gives a stand-in that imports it on first use."""
    if "scipy.stats" not in sys.modules:
        scipy.stats = _Statistics()
    try:
        yield
    finally:
        if isinstance(vars(scipy).get("stats"), _Statistics):
            del scipy.stats
