"""Takes the record, the seal, the text and the markup out of a PDF."""

import logging
import re
import secrets
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, NameObject, StreamObject

from ..errors import InputError
from ..sheets.seals import PDF_ATTACHMENT, SEAL, Seal, drawn_digests, pdf_digest, read_seal
from .markup import Markup
from .opening import MAX_BYTES, NO_RECORD, Page
from .pdf_drawings import Drawing, added_to, content_of, own_drawings
from .pdf_fonts import member
from .pdf_marks import Mark, Painter, as_stream
from .pdf_markup import markup_on, signatures_on_no_page

_MOST_PAGES = 2000
_MOST_ON_A_PAGE = 10_000_000
_TOO_MUCH = "the PDF's pages hold too much to be a calculation sheet"
# The running head and the contents, whose numbers follow the layout.
_FURNITURE = re.compile(r"Sheet \d+ of \d+$|(?:\. ){3}\.? ?\d+$")


def unpack_pdf(raw: bytes) -> tuple[bytes, Page]:
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    reader = PdfReader(BytesIO(raw))
    if reader.is_encrypted:
        raise InputError("the PDF is encrypted", hint="Verify a copy that has no password.")
    attached = [each for each in reader.attachment_list if each.name == PDF_ATTACHMENT]
    if len(attached) != 1:
        raise InputError(
            f"this PDF holds {'several records' if attached else 'no record'} of a calculation", hint=NO_RECORD
        )
    if len(reader.pages) > _MOST_PAGES:
        raise InputError(f"the PDF has more than {_MOST_PAGES} pages")
    whole, room = [], MAX_BYTES
    for page in reader.pages:
        whole.append(Drawing(content := content_of(page), member(page, "/Resources")))
        room -= len(content)
        if room < 0 or len(content) > _MOST_ON_A_PAGE:
            raise InputError(_TOO_MUCH)
    resources = list(_resources([each.resources for each in whole], room))
    found = SEAL.search(attached[0].description or "")
    seal = read_seal(found[0]) if found else None
    if not seal:
        return attached[0].content, Page(_lines(reader.pages), None, intact=False)
    untouched = seal.whole == pdf_digest(raw, seal)
    intact, markup = _marked_up(reader, whole, resources, seal, untouched)
    return attached[0].content, Page(_lines(reader.pages), seal, intact, saved_again=not untouched, markup=markup)


def _lines(pages: Iterable[Any]) -> tuple[str, ...]:
    texts = (" ".join(line.split()) for page in pages for line in page.extract_text().split("\n"))
    return tuple(line for line in texts if line and not _FURNITURE.search(line))


def _marked_up(
    reader: PdfReader, whole: Sequence[Drawing], resources: Sequence[bytes], seal: Seal, untouched: bool
) -> tuple[bool, tuple[Markup, ...]]:
    """Whether the sheet's own drawing is intact, and what was added. If it is, the reader's pages keep only that."""
    pages, painter = list(reader.pages), Painter(cue=f"own{secrets.token_hex(8)}".encode())
    own = whole
    added: list[tuple[list[Mark], list[Mark]]] = [([], [])] * len(pages)
    intact = untouched or (seal.lines, seal.pictures) == drawn_digests((each.content for each in whole), resources)
    if not intact and (found := own_drawings(pages, seal)):
        used = _resources([each.resources for each in found], MAX_BYTES)
        if (seal.lines, seal.pictures) == drawn_digests((each.content for each in found), used):
            merged = [
                marks for page, each in zip(pages, found, strict=True) if (marks := added_to(page, each, painter))
            ]
            if intact := len(merged) == len(pages):
                own, added = found, merged
    markup = []
    for number, (page, drawing, marks) in enumerate(zip(pages, own, added, strict=True), 1):
        markup += markup_on(page, number, drawing, marks, painter)
        if own is not whole:
            page[NameObject("/Contents")] = as_stream(drawing.content)
            page[NameObject("/Resources")] = drawing.resources
    return intact, (*markup, *signatures_on_no_page(reader))


def _resources(pending: list[Any], room: int) -> Iterator[bytes]:
    """The figures, pictures and fonts on which the pages draw."""
    seen = set()
    while pending:
        held = pending.pop()
        if isinstance(held, IndirectObject) and held.idnum not in seen:
            seen.add(held.idnum)
            held = held.get_object()
        if isinstance(held, StreamObject):
            yield (content := held.get_data())
            if (room := room - len(content)) < 0:
                raise InputError(_TOO_MUCH)
        if isinstance(held, dict | list):
            pending += dict.values(held) if isinstance(held, dict) else held
