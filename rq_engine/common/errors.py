"""Failures that a user can act on. Their text is shown as it is, without a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches

from rq_engine.common.passwords import scrub


class RqError(Exception):
    """An expected failure that trying again will not cure."""

    def __init__(self, message: str) -> None:
        super().__init__(scrub(message))


class RetryableError(RqError):
    """A lost connection, a deadlock or a busy database: the same step may work a little later."""


class SettingsError(RqError):
    """A flag, variable or entry of the settings file is wrong."""


class CopyError(RqError):
    """The policies are published, but their copy in another database was not replaced."""


def did_you_mean(name: str, valid: Iterable[str]) -> str:
    """A sentence that offers the nearest valid name, or lists them all."""
    names = list(valid)
    by_lower = {each.lower(): each for each in names}
    if close := get_close_matches(name.lower(), by_lower, n=1):
        return f"Did you mean {by_lower[close[0]]!r}?"
    return f"Valid names: {', '.join(names)}."


def some(names: Iterable[str], limit: int = 5) -> str:
    """The first few names, and how many more there are."""
    every = list(names)
    more = f" and {len(every) - limit:,} more" if len(every) > limit else ""
    return ", ".join(every[:limit]) + more
