"""Compiles the kernels with numba, and keeps the machine code between runs."""

import hashlib
import os
import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.extending import intrinsic, register_jitable

F = TypeVar("F", bound=Callable[..., Any])

_PACKAGE = Path(__file__).parent
# Division by zero gives inf or NaN, which the callers report: a kernel never raises.
_INNER: dict[str, Any] = {"error_model": "numpy", "no_cfunc_wrapper": True}
_INLINE: dict[str, Any] = {"forceinline": True, "_nrt": False}
_OPTIONS: dict[str, Any] = {"nogil": True, **_INNER}


def _cache_roots() -> Iterator[Path]:
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        yield Path(chosen)
    yield _PACKAGE / "__pycache__"
    with suppress(RuntimeError):  # An account without a home folder.
        yield Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "rq-engine"
    if hasattr(os, "getuid"):
        with suppress(OSError):
            private = Path(tempfile.gettempdir()) / f"rq-engine-{os.getuid()}"
            private.mkdir(mode=0o700, exist_ok=True)
            status = private.lstat()
            if status.st_uid == os.getuid() and not status.st_mode & 0o022:
                yield private


@cache
def _source(module: str) -> tuple[bytes, list[str]]:
    """A module's text, and the modules of the model that it may import from."""
    path = _PACKAGE / f"{module.replace('.', '/')}.py"
    text = path.read_bytes() if path.exists() else b""
    found = re.findall(r"from rq_engine\.model\.?([\w.]*) import \(?\s*(\w+)", text.decode())
    return text, [name for pair in found for name in (pair[0], ".".join(filter(None, pair)))]


@cache
def cache_folder(module: str) -> Path | None:
    """The first writable cache folder, named by a hash of `module` and of all that it imports.

    numba notices a change to a kernel's own file, but not to the files of what it calls.
    """
    modules = [module]
    for each in modules:
        modules += sorted(set(_source(each)[1]) - set(modules))
    source = b"".join(_source(each)[0] for each in modules)
    name = f"kernels-{hashlib.sha256(source).hexdigest()[:16]}"
    for root in _cache_roots():
        with suppress(OSError):
            (root / name).mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=root / name).close()
            return root / name
    return None


def is_first_run() -> bool:
    """Whether the simulation, which every refresh needs, has yet to be compiled."""
    folder = cache_folder("evaluation.estimate")
    return folder is None or not any(folder.glob("*/estimate.expect-*"))


def kernel(function: F) -> F:
    """Compile a function that Python calls. It releases the GIL."""
    folder = cache_folder(function.__module__.removeprefix("rq_engine.model."))
    if folder is None:
        return cast(F, numba.njit(**_OPTIONS)(function))
    config: Any = numba.config
    others, config.CACHE_DIR = config.CACHE_DIR, str(folder)
    try:
        return cast(F, numba.njit(cache=True, **_OPTIONS)(function))
    finally:
        config.CACHE_DIR = others


def compiled(function: F) -> F:
    """Compile a function for the kernels that call it. Called from Python, it is plain Python."""
    return register_jitable(**_INNER)(function)


def inlined(function: F) -> F:
    """As `compiled`, for an inner loop that allocates nothing and so need not count references."""
    return register_jitable(**_INNER, **_INLINE)(function)


def hot(function: F) -> F:
    """As `inlined`, with fast-math flags that assume no NaN. Never pass it one."""
    return register_jitable(**_INNER, **_INLINE, fastmath={"nnan", "nsz"})(function)


def in_llvm(definition: Callable[..., Any]) -> Any:
    """Make a function for compiled code from one that gives its signature and emits its IR."""
    return intrinsic(definition)


integer = cast(Callable[[int], int], np.int64)
"""Wraps a constant argument, for which numba would otherwise compile its callee once more."""
