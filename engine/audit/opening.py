"""Takes the record, the seal and the visible text out of a sheet, trusting none of them."""

import html
import json
import math
import re
from base64 import b64decode
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..documents.decoding import decode, read_bytes
from ..errors import InputError, PipeproofError, Place
from ..record import FORMAT_VERSION
from ..sheets.seals import HTML_DATA, Seal, html_digest, html_lines, line_digests, read_seal
from ..sheets.word import embedded, reading
from ..sheets.word.showing import shown_in
from .markup import Markup

MAX_BYTES = 100_000_000
_DEEPEST = 64
_MOST_VALUES = 5_000_000
_PARTS: dict[str, type] = {"pipeproof_version": str, "verdict": str, "warnings": list, "knowledge": list}
_PARTS |= {"results": dict, "embedded": dict, "seal": dict}
_LOGO_AND_PAPER = re.compile(r'<img class="logo" src="data:[\w/+]+;base64,[\w/+=]*" alt="">|@page \{ size: \w+; \}')
NO_RECORD = "Only the HTML, PDF, Word and JSON sheets of `pipeproof calc` hold one."


@dataclass(frozen=True, slots=True)
class Page:
    """What a sheet shows. `intact` says whether that agrees with its seal, even if the file was `saved_again`.

    `drawn` are digests of what is not text, and comes out the same with any logo and on any paper.
    `markup` was added to a PDF, and is no part of its `lines`.
    """

    lines: tuple[str, ...]
    seal: Seal | None
    intact: bool
    saved_again: bool = False
    drawn: tuple[str, ...] = ()
    markup: tuple[Markup, ...] = ()


@dataclass(frozen=True, slots=True)
class Opened:
    """`record` is as the JSON sheet has it."""

    format: str
    record: dict[str, Any]
    page: Page | None = None


@contextmanager
def distrusting(what: str, path: Path) -> Iterator[None]:
    """A malformed sheet can make its readers, and the code that takes a record on trust, raise anything."""
    try:
        yield
    except PipeproofError as error:
        raise error.at(Place(str(path))) from None
    except Exception as error:
        raise InputError(f"{what} ({type(error).__name__}: {str(error)[:200]})", Place(str(path))) from None


def format_in(raw: bytes) -> str:
    """By content, whatever the file is called; nothing for a file that is no sheet."""
    if raw.startswith(b"%PDF-"):
        return "pdf"
    if raw.startswith(b"PK\x03\x04"):
        return "docx"
    start = raw[:4096].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return "json" if start[:1] in (b"{", b"[") else "html" if start[:1] == b"<" or b"data-seal=" in raw else ""


def open_sheet(path: Path) -> Opened:
    raw = read_bytes(path, MAX_BYTES)
    with distrusting("the sheet is damaged", path):
        format = format_in(raw)
        text, page = unpack(raw, format, str(path))
        return Opened(format, _record(text), page)


def unpack(raw: bytes, format: str, name: str) -> tuple[str, Page | None]:
    """The record's JSON, and the page."""
    if format == "json":
        return decode(raw, name)[0], None
    if format == "html":
        return _html(decode(raw, name)[0])
    if format == "docx":
        return _word(raw)
    if format == "pdf":
        from .pdf_sheets import unpack_pdf

        record, page = unpack_pdf(raw)
        return record.decode(), page
    raise InputError("this file holds no record of a calculation", hint=NO_RECORD)


def _word(raw: bytes) -> tuple[str, Page]:
    parts = reading.parts_of(raw)
    named = (xml for name, xml in parts.items() if name.startswith("customXml/") and name.endswith(".xml"))
    roots = (reading.parse(xml) for xml in named if embedded.NAMESPACE.encode() in xml.replace(b"\0", b""))
    records = [root for root in roots if root.tag == "record"]
    if len(records) != 1:
        raise InputError(
            f"this file holds {'several records' if records else 'no record'} of a calculation", hint=NO_RECORD
        )
    shown, seal = shown_in(parts), read_seal(records[0].get("seal", ""))
    intact = bool(seal and seal.lines == line_digests(shown.lines) and shown.figures in ((), seal.pictures))
    saved_again = bool(seal and seal.whole != reading.parts_digest(parts))
    return b64decode(records[0].text or "").decode(), Page(shown.lines, seal, intact, saved_again, shown.figures)


def _html(text: str) -> tuple[str, Page]:
    found = HTML_DATA.search(text)
    if not found:
        raise InputError("this page holds no record of a calculation", hint=NO_RECORD)
    page, seal = text[: found.start()] + text[found.end() :], read_seal(found[1])
    intact, drawn = bool(seal and seal.whole == html_digest(page)), html_digest(_LOGO_AND_PAPER.sub("", page))
    return html.unescape(found[2][1:-1]), Page(tuple(html_lines(page)), seal, intact, drawn=(drawn,))


def _record(text: str) -> dict[str, Any]:
    if text.count(",") > _MOST_VALUES:
        raise InputError(f"the record holds more than {_MOST_VALUES} values")
    try:
        record = json.loads(text, object_pairs_hook=_unique, parse_float=_finite, parse_constant=_finite)
    except RecursionError:
        raise InputError(f"the record is nested more than {_DEEPEST} deep") from None
    except ValueError as error:
        raise InputError(f"the record is not valid JSON: {error}") from None
    _check_depth(record)
    if not isinstance(record, dict) or "pipeproof_version" not in record:
        raise InputError("this file holds no record of a calculation", hint=NO_RECORD)
    if record.get("format_version") not in range(1, FORMAT_VERSION + 1):
        version = str(record.get("format_version"))[:20]
        message = f"this release reads records of format version {FORMAT_VERSION} and older, not {version}"
        raise InputError(message, hint="Upgrade pipeproof.")
    for key, kind in _PARTS.items():
        if not isinstance(record.get(key), kind):
            raise InputError(f'the record\'s "{key}" is missing or malformed')
    return record


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two values for a key, a person might read one and a program the other."""
    found = dict(pairs)
    if len(found) < len(pairs):
        raise ValueError("a key occurs twice in one object")
    return found


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{text[:20]} is not a finite number")
    return number


def _check_depth(record: Any) -> None:
    level = [record]
    for _ in range(_DEEPEST):
        holders = (each.values() if isinstance(each, dict) else each for each in level if isinstance(each, dict | list))
        level = [member for holder in holders for member in holder]
    if level:
        raise InputError(f"the record is nested more than {_DEEPEST} deep")
