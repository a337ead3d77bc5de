"""Reads the characters and widths of a PDF font, to tell where text lies on a page."""

import re
from collections.abc import Iterator
from typing import Any

UNKNOWN = "\ufffd"
# In thousandths of the font's size. The standard fonts list no widths.
_USUAL_WIDTH = 550
_MOST_CODES = 65_536
_HEX = re.compile(rb"<([0-9a-fA-F]+)>")
_RANGE = re.compile(rb"<([0-9a-fA-F]+)>\s*<([0-9a-fA-F]+)>\s*(\[[^\]]*\]|<[0-9a-fA-F]+>)")


def member(holder: Any, key: str, default: Any = None) -> Any:
    """A value of a PDF dictionary, with any reference followed."""
    return holder[key] if isinstance(holder, dict) and key in holder else default


class Font:
    def __init__(self, font: Any) -> None:
        self._wide = member(font, "/Subtype") == "/Type0"
        mapping = member(font, "/ToUnicode")
        self._characters = dict(_characters(mapping.get_data())) if hasattr(mapping, "get_data") else {}
        if self._wide:
            inner = font["/DescendantFonts"][0].get_object()
            self._default, self._widths = float(member(inner, "/DW", 1000)), dict(_widths(member(inner, "/W", [])))
        else:
            widths = (float(each.get_object()) for each in member(font, "/Widths", []))
            self._default, self._widths = _USUAL_WIDTH, dict(enumerate(widths, member(font, "/FirstChar", 0)))

    def glyphs(self, raw: bytes) -> Iterator[tuple[str, float]]:
        """The text of each, and its width as a share of the font's size."""
        step = 2 if self._wide else 1
        for at in range(0, len(raw), step):
            code = int.from_bytes(raw[at : at + step])
            plain = UNKNOWN if self._wide else bytes([code]).decode("cp1252", "replace")
            yield self._characters.get(code, plain), self._widths.get(code, self._default) / 1000


def _characters(mapping: bytes) -> Iterator[tuple[int, str]]:
    def text(digits: bytes) -> str:
        return bytes.fromhex(digits.decode().zfill(-(-len(digits) // 4) * 4)).decode("utf-16-be", "replace")

    for part in mapping.split(b"beginbfchar")[1:]:
        codes = _HEX.findall(part.partition(b"endbfchar")[0])
        yield from ((int(code, 16), text(target)) for code, target in zip(codes[::2], codes[1::2], strict=False))
    room = _MOST_CODES
    for part in mapping.split(b"beginbfrange")[1:]:
        for first, last, listed in _RANGE.findall(part.partition(b"endbfrange")[0]):
            span, targets = range(int(first, 16), int(last, 16) + 1)[:room], _HEX.findall(listed)
            room -= len(span)
            if not listed.startswith(b"["):
                targets = [b"%04x" % (int(targets[0], 16) + step) for step in range(len(span))]
            yield from zip(span, map(text, targets), strict=False)


def _widths(listed: Any) -> Iterator[tuple[int, float]]:
    """The list holds `first [width ...]` and `first last width`."""
    values, room = (each.get_object() for each in listed), _MOST_CODES
    for first in values:
        if isinstance(second := next(values), list):
            yield from enumerate((float(each.get_object()) for each in second), int(first))
        else:
            span, width = range(int(first), int(second) + 1)[:room], float(next(values))
            room -= len(span)
            yield from ((code, width) for code in span)
