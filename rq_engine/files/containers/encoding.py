"""Which character encoding a text file has."""

import codecs
import re

from rq_engine.common.errors import RqError
from rq_engine.files.options import ImportLog, quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp874", "cp932", "cp949", "cp950", "gbk", *(f"cp{n}" for n in range(1250, 1258))]
_FOREIGN_WORD = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]{0,40}")
_WESTERN_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜ"
_WESTERN_SIGNS = "€£°®©™µ×½¼¾²´‘’“”–—…«»·ºª\xa0"
_WESTERN = re.compile(f"(?:[A-Za-z{_WESTERN_SIGNS}]|[{_WESTERN_LETTERS}])+")
_UNLIKE_WESTERN = re.compile("[^ -~]{3}|^[^ -~]{2}$|[a-z][À-ÖØ-Ü]")
# Fewer bytes of distinct words than this do not tell one code page from another.
_ENOUGH_TO_GUESS = 120


class UnknownEncodingError(RqError):
    """The file declares no encoding and shows none. Its ASCII can be read all the same."""


def find_encoding(data: bytes, given: str | None, log: ImportLog) -> str:
    """An encoding that decodes all of `data`."""
    declared = given or _declared(data)
    try:
        data.decode(declared or "utf-8")
    except LookupError:
        raise RqError(f"--encoding {given} is no encoding. Try utf-8 or cp1252.") from None
    except UnicodeDecodeError as error:
        line = max(data.count(end, 0, error.start) for end in (b"\n", b"\r")) + 1
        words = list(dict.fromkeys(_FOREIGN_WORD.findall(_foreign_lines(data))))[:2_000]
        if declared or sum(map(_is_utf8, words)) * 2 >= len(words):
            raise (RqError if declared else UnknownEncodingError)(
                f"Line {line} is not valid {declared or 'UTF-8, though other lines are'}. "
                "Retype the odd character there, or name the right encoding with --encoding."
            ) from None
        encoding = _code_page(data, words, line)
        sample = ", ".join(quoted(word.decode(encoding, "replace")) for word in words[:3])
        log.warn(
            f"The file is not UTF-8 and was read as {encoding}, giving {sample}. "
            "If that looks wrong, name the encoding with --encoding."
        )
        return encoding
    return declared or "utf-8"


def _declared(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > min(even, odd) * 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _foreign_lines(data: bytes) -> bytes:
    """The first stretches of `data` that hold more than ASCII."""
    blocks = (data[start : start + 2**16] for start in range(0, len(data), 2**16))
    return b"\n".join([block for block in blocks if not block.isascii()][:16])


def _is_utf8(word: bytes) -> bool:
    return "\ufffd" not in word.decode("utf-8", "replace")


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _code_page(data: bytes, words: list[bytes], line: int) -> str:
    western = [word.decode("cp1252", "replace") for word in words]
    likely = sum(bool(_WESTERN.fullmatch(w) and not _UNLIKE_WESTERN.search(w)) for w in western)
    if likely >= 0.95 * len(words) and _decodes(data, "cp1252") and not any(map(_is_utf8, words)):
        return "cp1252"

    from charset_normalizer import from_bytes

    sample = b" ".join(words)
    guess = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    trusted = guess and guess.coherence > 0.2 and len(sample) >= _ENOUGH_TO_GUESS
    if guess and trusted and _decodes(data, guess.encoding):
        return guess.encoding
    raise UnknownEncodingError(
        f"Line {line} is not UTF-8, and the file does not show which encoding it has. Save it as "
        "UTF-8, or name the encoding with --encoding: cp1252 (Western), cp1250 (Central European), "
        "cp1251 (Cyrillic), cp874 (Thai), gbk, cp950 (Chinese), cp932 (Japanese), cp949 (Korean), "
        "mac-roman (Excel for Mac)."
    )
