"""A file's bytes, unpacked if they are compressed, within the size limit."""

import bz2
import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from rq_engine.common.errors import RqError, some
from rq_engine.files.options import ImportLog

MAX_BYTES = 500_000_000
"""The limit on a file, both as it is stored and unpacked."""

_STREAMS: dict[bytes, tuple[str, Callable[..., Any]]] = {
    b"\x1f\x8b": ("gzip", gzip.open),
    b"BZh": ("bzip2", bz2.open),
    b"\xfd7zXZ": ("xz", lzma.open),
}
_WORKBOOK_PARTS = {"[Content_Types].xml", "xl/workbook.xml", "content.xml"}
ZIP_MARK = b"PK\x03\x04"


def read_bytes(path: Path, log: ImportLog) -> bytes:
    try:
        check_size(path.stat().st_size, "The file")
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise RqError(f"The file cannot be opened: {error.strerror}.") from None
    check_size(len(data), "The file")
    try:
        data = _unpack(data, log)
    except (OSError, EOFError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile) as e:
        raise RqError(
            f"The file cannot be unpacked ({e}). It may be cut short: copy or export it again."
        ) from None
    if not data or data.isspace():
        raise RqError("The file is empty. Check the export that made it.")
    return data


def check_size(size: int, what: str) -> None:
    if size > MAX_BYTES:
        raise RqError(
            f"{what} is larger than the limit of {MAX_BYTES // 10**6:,} MB. "
            "Split it by period or by item, and import each part."
        )


def _unpack(data: bytes, log: ImportLog) -> bytes:
    for mark, (name, opener) in _STREAMS.items():
        if data.startswith(mark):
            log.note(f"Unpacked from {name}.")
            with opener(io.BytesIO(data)) as stream:
                data = stream.read(MAX_BYTES + 1)
            check_size(len(data), "Unpacked, the file")
            break
    if data.startswith(ZIP_MARK):
        data = _unzip(data, log)
    if data.startswith(ZIP_MARK):
        # A workbook is a zip archive too, and its reader unpacks all of it.
        _open_zip(data).close()
    return data


def _open_zip(data: bytes) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    check_size(sum(member.file_size for member in archive.infolist()), "Unpacked, the file")
    return archive


def _unzip(data: bytes, log: ImportLog) -> bytes:
    with _open_zip(data) as archive:
        if _WORKBOOK_PARTS.intersection(archive.namelist()):
            return data
        names = [n for n in archive.namelist() if not n.endswith("/") and "__MACOSX" not in n]
        if len(names) != 1:
            raise RqError(
                f"The zip archive holds {len(names)} files ({some(names)}). "
                "Unpack it and import them one by one."
            )
        log.note(f"Unpacked {names[0]} from a zip archive.")
        return archive.read(names[0])
