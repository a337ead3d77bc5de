"""Tells what kind of file an output would replace."""

import re
from contextlib import suppress
from enum import Enum
from io import BytesIO
from pathlib import Path

_HEAD = 1_000_000
_MOST_READ = 100_000_000


class Kind(Enum):
    """Each value names the kind in a message. RESULTS are those of a line list or a sweep, tables and an index."""

    SHEET = "a calculation sheet"
    RESULTS = "a file of results"
    SCHEMA = "a schema"
    CASE = "a case or a knowledge file"
    EPANET = "an EPANET file"
    LINE_LIST = "a line list or another table"
    TEMPLATE = "a template"
    PICTURE = "a logo or another picture"
    DOCUMENT = "a document that is not a calculation sheet"


OUTPUTS = (Kind.SHEET, Kind.RESULTS, Kind.SCHEMA)
_ENDINGS = {
    ".yaml": Kind.CASE,
    ".yml": Kind.CASE,
    ".inp": Kind.EPANET,
    ".j2": Kind.TEMPLATE,
    ".css": Kind.TEMPLATE,
}
# How each output begins, in this release and in earlier ones.
_OUTPUT_STARTS = (
    (Kind.SCHEMA, rb'\s*\{\s*"\$schema":\s*"https?://json-schema\.org/'),
    (Kind.RESULTS, rb'\s*\{[^{]*"pipeproof_version":[^{]*"varied":'),  # a sweep as JSON
    (Kind.RESULTS, rb'<svg [^>]*role="img"><title>[^<]*</title><rect [^>]*><g font-family='),  # a plot
    (Kind.RESULTS, rb"(?s).*\n  Of \d+ points?, .*\nBASIS\r?\n"),  # a sweep as text
    (Kind.RESULTS, rb"(?s)<!DOCTYPE html>.*default-src 'none'; style-src 'unsafe-inline'\">"),  # a sweep or an index
    (Kind.RESULTS, rb"(?s).{0,20000}[,;\t]warnings[,;\t]message[,;\t]format_version\b"),  # a line list's results
    (Kind.RESULTS, rb".*,verdict,notes(?:,.* method\"?)?\r?\n"),  # a sweep as CSV
    (Kind.RESULTS, rb"id(?:,kind,.*head(?:_loss)? \[|,.*head \[.*pressure \[|\r?\n\Z)"),  # links and nodes
)
_INPUT_MARKS = (
    (Kind.PICTURE, rb"\A(?:\x89PNG|\xff\xd8\xff)"),
    (Kind.DOCUMENT, rb"(?i)<(?:head|body)[\s>]"),
    (Kind.PICTURE, rb"<svg[\s>]"),
    (Kind.EPANET, rb"(?im)^[ \t]*\[(?:JUNCTIONS|RESERVOIRS|TANKS|PIPES)\]"),
    (Kind.CASE, rb"(?m)^(?:line|network|given|find|quantities|sources|methods|forms|fittings|materials|fluids) *:"),
    (Kind.CASE, rb"(?m)^(?:pipe_sizes|preferences|checks) *:"),
    (Kind.CASE, rb'(?s)\A\s*\{.*\b(?:line|network|find)"?\s*:\s*[{\[]'),
    (Kind.TEMPLATE, rb"\{%-? *(?:block|extends|macro)\b"),
)


def kind_of_file(path: Path) -> Kind | None:
    """None for a file that is empty, unreadable or of no kind that we know."""
    try:
        with path.open("rb") as file:
            content = file.read(_MOST_READ)
    except OSError:
        content = b""
    if kind := kind_of_content(content):
        return kind
    if not content.strip():
        return None
    ending, head = path.suffix.lower(), _as_text(content[:_HEAD])
    if ending in _ENDINGS:
        return _ENDINGS[ending]
    if kind := next((kind for kind, mark in _INPUT_MARKS if re.search(mark, head)), None):
        return kind
    return Kind.LINE_LIST if _is_table(head, ending) else None


def kind_of_content(content: bytes) -> Kind | None:
    """Of one of our outputs, or of any PDF, Word or Excel file."""
    if content.startswith(b"%PDF-"):
        return _kind_of_pdf(content)
    if content.startswith(b"PK\x03\x04"):
        return _kind_of_archive(content)
    text = _as_text(content)
    if b'id="pipeproof-record"' in text or b"\nCalculated by pipeproof " in text:
        return Kind.SHEET
    if text.lstrip().startswith(b"{") and b'"pipeproof_version":' in text and b'"seal":' in text:
        return Kind.SHEET
    head = text[:_HEAD]
    return next((kind for kind, start in _OUTPUT_STARTS if re.match(start, head)), None)


def _as_text(content: bytes) -> bytes:
    """Near enough to find ASCII words in UTF-8 or UTF-16."""
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content[2:].replace(b"\0", b"")
    return content.removeprefix(b"\xef\xbb\xbf")


def _is_table(head: bytes, ending: str) -> bool:
    """Under another ending than a table's, the first rows must have the same number of cells."""
    rows = [row for row in head.splitlines()[:20] if row.strip()]
    if ending in (".csv", ".tsv"):
        return sum(bool(re.search(rb"[,;\t]", row)) for row in rows) > 1
    counts = ({row.count(mark) for row in rows[:3]} for mark in (b",", b";", b"\t"))
    return len(rows) > 1 and any(len(each) == 1 and min(each) > 1 for each in counts)


def _kind_of_pdf(content: bytes) -> Kind | None:
    if b"(pipeproof.json)" in content:
        return Kind.SHEET
    # Another program may have compressed the attachment's name.
    import logging

    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    with suppress(Exception):  # a damaged file can make the reader raise anything
        reader = PdfReader(BytesIO(content))
        return Kind.SHEET if not reader.is_encrypted and "pipeproof.json" in reader.attachments else Kind.DOCUMENT
    return None


def _kind_of_archive(content: bytes) -> Kind | None:
    from zipfile import ZipFile

    with suppress(Exception), ZipFile(BytesIO(content)) as archive:  # as for a PDF

        def holds(word: bytes, *folders: str) -> bool:
            parts = (name for name in archive.namelist() if name.startswith(folders))
            return any(word in _as_text(archive.open(name).read(_HEAD)) for name in parts)

        if "xl/workbook.xml" in archive.namelist():
            ours = holds(b">format_version<", "xl/sharedStrings", "xl/worksheets/")
            return Kind.RESULTS if ours else Kind.LINE_LIST
        return Kind.SHEET if holds(b"pipeproof", "customXml/") else Kind.DOCUMENT
    return None
