"""Finds a sheet's own drawing in pages into which a stamp or a watermark was merged.

Programs that merge keep the old content byte for byte: as a stream of its own, inside `q` and `Q`, or as a form. The
search only proposes candidates. The seal's digests prove which one is the sheet's.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import Any

from pypdf.generic import DictionaryObject, NameObject

from ..sheets.seals import Seal, short_digest
from .pdf_fonts import member
from .pdf_marks import IDENTITY, Mark, Painter, box_of

_MOST_FORMS = 50
_MOST_CANDIDATES = 4
_MOST_TRIED = 2000
_DEEPEST = 10
_STRING = rb"\((?:\\.|[^\\)])*+\)?"
_SAVE_OR_RESTORE = re.compile(_STRING + rb"|(?<!\S)([qQ])(?![^\s/])", re.DOTALL)
_NAME = re.compile(_STRING + rb"|(/\w+)", re.DOTALL)
# Typst writes no line break after the first `q`.
_START = re.compile(rb"q[ /]")


@dataclass(frozen=True, slots=True)
class Drawing:
    """Part of a page's content, or of that of a `form` on the page. `resources` are those that it names."""

    content: bytes
    resources: Any
    form: Any = None


def content_of(page: Any) -> bytes:
    contents = page.get_contents()
    return bytes(contents.get_data()) if contents is not None else b""


def own_drawings(pages: Sequence[Any], seal: Seal) -> list[Drawing] | None:
    """One for each page, which together match the seal's digest of the pages."""
    candidates = [[(short_digest(each.content), each) for each in _candidates(page)] for page in pages]
    for chosen in islice(product(*candidates), _MOST_TRIED):
        if (short_digest("".join(digest for digest, _ in chosen).encode()),) == seal.lines:
            return [Drawing(each.content, _named(each), each.form) for _, each in chosen]
    return None


def added_to(page: Any, own: Drawing, painter: Painter) -> tuple[list[Mark], list[Mark]] | None:
    """The marks under and over the sheet's drawing. None unless that is drawn once, whole, and as it was."""
    content = content_of(page)
    if own.form is None:
        content = content.replace(own.content, painter.cue)
    painter.rewritten = (
        {} if own.form is None else {id(own.form): own.form.get_data().replace(own.content, painter.cue)}
    )
    marks = painter.marks_of(content, member(page, "/Resources"))
    painter.rewritten = {}
    if len(painter.cues) != 1:
        return None
    (state, count), paper = painter.cues[0], box_of(page.mediabox)
    unmoved = all(abs(value - due) < 1e-4 for value, due in zip(state.matrix, IDENTITY, strict=True))
    cut_off = max(*(state.clip[at] - paper[at] for at in (0, 1)), *(paper[at] - state.clip[at] for at in (2, 3)))
    return (marks[:count], marks[count:]) if state.plain and unmoved and cut_off < 1 else None


def _candidates(page: Any) -> list[Drawing]:
    """The likeliest come first."""
    resources, contents = member(page, "/Resources"), member(page, "/Contents")
    streams = [each.get_object().get_data() for each in contents] if isinstance(contents, list) else []
    found = [Drawing(part, resources) for part in (*streams, *_groups(content_of(page)))]
    for form, its in islice(_forms(resources, 0), _MOST_FORMS):
        found += (Drawing(part, its, form) for part in _groups(form.get_data()))
    likely = {
        part: Drawing(part, each.resources, each.form) for each in found if _START.match(part := each.content.strip())
    }
    return sorted(likely.values(), key=lambda each: (b"cm/" not in each.content, -len(each.content)))[:_MOST_CANDIDATES]


def _forms(resources: Any, depth: int) -> Iterator[tuple[Any, Any]]:
    """Each with its resources."""
    held = member(resources, "/XObject", {}) if depth < _DEEPEST else {}
    forms = [held[name] for name in held if member(held[name], "/Subtype") == "/Form"]
    yield from ((form, member(form, "/Resources", resources)) for form in forms)
    for form in forms:
        yield from _forms(member(form, "/Resources"), depth + 1)


def _groups(content: bytes) -> Iterator[bytes]:
    """The whole, and what lies between each `q` and its `Q`."""
    yield content
    starts = []
    for found in _SAVE_OR_RESTORE.finditer(content):
        if found[1] == b"q":
            starts.append(found.end())
        elif found[1] and starts:
            start = starts.pop()
            if len(starts) < _DEEPEST:
                yield content[start : found.start()]


def _named(drawing: Drawing) -> DictionaryObject:
    names, kept = {name.decode() for name in _NAME.findall(drawing.content)}, DictionaryObject()
    for kind in drawing.resources or ():
        if isinstance(held := drawing.resources[kind], dict):
            kept[NameObject(kind)] = DictionaryObject({name: each for name, each in held.items() if name in names})
    return kept
