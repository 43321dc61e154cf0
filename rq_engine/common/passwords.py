"""Keeps database passwords out of every text that leaves the process."""

import re
from urllib.parse import unquote

_MASK = "***"
# Greedy up to the last "@", because people paste passwords that hold an unescaped one.
_IN_AUTHORITY = re.compile(r"(?<=://)([^:/\s]*):(\S+)@")
_IN_QUERY = re.compile(r"(?i)((?:password|passwd|pwd|secret|token)(?:=|%3D))([^&;\s]+)")
_known: set[str] = set()


def remember(url: str) -> None:
    """Note the passwords in `url`, so that `scrub` finds them outside a URL too."""
    found = [match[2] for pattern in (_IN_AUTHORITY, _IN_QUERY) for match in pattern.finditer(url)]
    # Masking a very short password everywhere would garble messages and so give it away.
    _known.update(form for each in found for form in (each, unquote(each)) if len(form) >= 4)


def mask_url(url: str) -> str:
    """`url` without its passwords."""
    masked = re.sub(r"(?s)(?<=://)([^:/]*):.*@", rf"\1:{_MASK}@", url)
    return _IN_QUERY.sub(rf"\1{_MASK}", masked)


def scrub(text: str) -> str:
    """`text` without any password that was remembered or stands in a URL."""
    for password in sorted(_known, key=len, reverse=True):
        text = re.sub(rf"(?<!\w){re.escape(password)}(?!\w)", _MASK, text)
    return _IN_QUERY.sub(rf"\1{_MASK}", _IN_AUTHORITY.sub(rf"\1:{_MASK}@", text))
