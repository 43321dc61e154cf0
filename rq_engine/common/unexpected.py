"""A failure that nobody foresaw becomes one line, and its traceback goes to a log."""

import os
import platform
import tempfile
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path

from rq_engine.common.errors import RqError
from rq_engine.common.passwords import scrub

_LONGEST_LINE = 300  # Characters of the error's own text that are shown; the log has it all.


@contextmanager
def expecting_anything() -> Iterator[None]:
    """Turn any other exception into an `RqError`, as its own text may hold a password."""
    try:
        yield
    except RqError:
        raise
    except Exception as error:
        raise explained(error) from None


def explained(error: BaseException) -> RqError:
    if isinstance(error, RqError):
        return error
    said = scrub(str(error)).strip().partition("\n")[0][:_LONGEST_LINE].rstrip(".")
    log = _write_log(scrub("".join(traceback.format_exception(error))))
    where = f"The traceback is in {log}" if log else "No log of it could be written."
    return RqError(f"Unexpected {type(error).__name__}{': ' * bool(said)}{said}. {where}")


def _write_log(trace: str) -> str | None:
    """A new file that only this user can read."""
    home = os.path.expanduser("~")  # noqa: PTH111 (Path raises for a user who has none)
    state = os.environ.get("XDG_STATE_HOME") or Path(home, ".local/state")
    prefix = f"rq-engine-{datetime.now(UTC):%Y%m%d-%H%M%S}-"
    heading = f"rq-engine {version('rq-engine')}, Python {platform.python_version()}"
    for folder in (Path(state, "rq-engine"), Path(tempfile.gettempdir())):
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            handle, path = tempfile.mkstemp(".log", prefix, folder)
            with os.fdopen(handle, "w", encoding="utf-8", errors="replace") as log:
                log.write(f"{heading}\n\n{trace}")
            return path
    return None
