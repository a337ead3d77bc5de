"""Reads a text file however it was saved."""

import codecs
import io
import stat
from pathlib import Path

from ..errors import InputError, Place

MAX_BYTES = 20_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        if stat.S_ISDIR(path.stat().st_mode):
            raise InputError("this is a folder, not a file", Place(str(path)))
        with path.open("rb") as file:
            raw = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read the file: {getattr(error, 'strerror', error)}", Place(str(path))) from None
    check_size(raw, str(path), limit)
    return raw


def check_size(raw: bytes, name: str, limit: int) -> None:
    if len(raw) > limit:
        raise InputError(f"the file is larger than {limit // 1_000_000} MB", Place(name))


def decode(raw: bytes, name: str) -> tuple[str, str]:
    """The text, and the code page that had to be guessed, if any."""
    marked = next((encoding for mark, encoding in _MARKS if raw.startswith(mark)), "")
    if not marked and raw[:2].count(0) == 1:
        marked = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        try:
            text, guessed = raw.decode(marked or "utf-8"), ""
        except UnicodeDecodeError:
            if marked and marked != "utf-8-sig":
                raise
            from .code_pages import guess

            text, guessed = guess(raw.removeprefix(codecs.BOM_UTF8))
    except UnicodeDecodeError as error:
        place = Place(name, raw.count(b"\n", 0, error.start) + 1)
        raise InputError("cannot tell this file's text encoding", place, "Save it as UTF-8.") from None
    return io.IncrementalNewlineDecoder(None, translate=True).decode(text.rstrip("\0\x1a"), final=True), guessed
