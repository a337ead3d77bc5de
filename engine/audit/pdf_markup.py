"""Lists a PDF's annotations and signatures, and what was merged into its pages."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from .markup import SIGNATURES, Markup
from .pdf_covering import SheetText
from .pdf_drawings import Drawing
from .pdf_fonts import member
from .pdf_marks import (
    IDENTITY,
    OPAQUE,
    THICK,
    Mark,
    Painter,
    State,
    around,
    box_of,
    colour_of,
    is_dark,
    is_pale,
    product,
)

_KINDS = {
    "/Text": "comment",
    "/FreeText": "free text",
    "/StrikeOut": "strike-out",
    "/Squiggly": "underline",
    "/Square": "rectangle",
    "/PolyLine": "line",
    "/FileAttachment": "attached file",
    "/Redact": "redaction",
    "/Widget": "form field",
}
_MERGED = "page content"
_DEEPEST = 8
_LINE_HEIGHT = 10


def markup_on(
    page: Any, number: int, own: Drawing, added: tuple[list[Mark], list[Mark]], painter: Painter
) -> list[Markup]:
    """`added` are the marks that were merged under and over the sheet's `own` drawing."""
    under, over = added
    # Only dark paint can hide text from behind.
    behind = [replace(mark, opaque=mark.opaque and is_dark(mark.colour)) for mark in under if not is_pale(mark.colour)]
    found = [(Markup(_MERGED, number, text=_text([*under, *over])), [*behind, *over])] * bool(under or over)
    for annotation in _annotations(page):
        try:
            marks = _appearance(annotation, painter)
        except Exception:  # a malformed appearance can raise anything, and may draw anything in its rectangle
            marks = [Mark(box_of(member(annotation, "/Rect", (0, 0, 0, 0))), None, opaque=True)]
        found.append((_described(annotation, number, _text(marks)), marks))
    if not any(marks for _, marks in found):
        return [markup for markup, _ in found]
    text = SheetText(painter.marks_of(own.content, own.resources))
    return [text.under(markup, marks) for markup, marks in found]


def signatures_on_no_page(reader: Any) -> Iterator[Markup]:
    placed = {id(each) for page in reader.pages for each in _annotations(page)}
    for field in (each.get_object() for each in member(member(reader.root_object, "/AcroForm"), "/Fields", ())):
        widgets = [field, *(each.get_object() for each in member(field, "/Kids", ()))]
        if member(field, "/FT") == "/Sig" and placed.isdisjoint(map(id, widgets)):
            yield _described(field, None, "")


def _annotations(page: Any) -> Iterator[Any]:
    """Not a plain link, nor the window that pops up from a comment."""
    for each in (reference.get_object() for reference in page.annotations or ()):
        if isinstance(each, dict) and ("/AP" in each or member(each, "/Subtype") not in ("/Link", "/Popup")):
            yield each


def _inherited(field: Any, key: str) -> Any:
    for _ in range(_DEEPEST):
        if (value := member(field, key)) is not None:
            return value
        field = member(field, "/Parent")
    return None


def _described(annotation: Any, page: int | None, shown: str) -> Markup:
    subtype, value = str(member(annotation, "/Subtype", "/Widget")), _inherited(annotation, "/V")
    if subtype == "/Widget" and _inherited(annotation, "/FT") == "/Sig":
        kind = SIGNATURES[not isinstance(value, dict)]
        return Markup(kind, page, _joined(member(value, "/Name")), _joined(shown, member(value, "/Reason")))
    kind = _KINDS.get(subtype) or subtype[1:40].lower()
    if subtype == "/Widget":
        return Markup(kind, page, text=_joined(shown, value))
    text = _joined(shown, member(annotation, "/Contents"))
    name = str(member(annotation, "/Name", "")).removeprefix("/") if subtype == "/Stamp" else ""
    return Markup(kind, page, _joined(member(annotation, "/T")), text or name)


def _joined(*values: Any) -> str:
    texts = (" ".join(value.split()) for value in values if isinstance(value, str))
    return "; ".join({text.casefold(): text for text in texts if text}.values())


def _text(marks: Sequence[Mark]) -> str:
    runs = groupby((mark for mark in marks if mark.text), lambda mark: mark.run)
    return _joined(" ".join("".join(mark.text for mark in run) for _, run in runs))


def _appearance(annotation: Any, painter: Painter) -> list[Mark]:
    left, bottom, right, top = box = box_of(member(annotation, "/Rect", (0, 0, 0, 0)))
    if left == right or bottom == top:
        return []
    normal = member(member(annotation, "/AP"), "/N")
    # A check box has one for each of its states.
    forms = [normal] if hasattr(normal, "get_data") else [normal[state] for state in normal or ()]
    marks = [] if forms else _drawn_by_a_viewer(annotation)
    for form in forms:
        # The form is stretched to fill the annotation's rectangle.
        x, y, x_end, y_end = box_of(member(form, "/BBox", box), product(member(form, "/Matrix", IDENTITY), IDENTITY))
        across, up = (right - left) / (x_end - x or 1), (top - bottom) / (y_end - y or 1)
        state = State(matrix=(across, 0, 0, up, left - x * across, bottom - y * up))
        marks += painter.marks_of(*painter.form(form, None, state))
    return marks


def _drawn_by_a_viewer(annotation: Any) -> list[Mark]:
    """What an annotation that has no appearance of its own may look like."""
    subtype, box = member(annotation, "/Subtype"), box_of(annotation["/Rect"])
    solid = float(member(annotation, "/CA", 1)) >= OPAQUE
    if subtype in ("/FreeText", "/Widget"):
        text = _joined(member(annotation, "/Contents"), _inherited(annotation, "/V"))
        if _inherited(annotation, "/FT") == "/Sig":
            return [Mark(box, None)]
        first_line = (box[0], max(box[3] - _LINE_HEIGHT, box[1]), box[2], box[3])
        paper = Mark(box, colour_of(member(annotation, "/C", ())), solid)
        return [paper, Mark(first_line, (0, 0, 0), text=text)] if text else [paper]
    if interior := member(annotation, "/IC"):
        return [Mark(box, colour_of(interior), solid)]
    colour = colour_of(member(annotation, "/C") or [0.5])
    if numbers := [float(each) for each in member(annotation, "/QuadPoints", ())]:
        quads = (
            zip(numbers[at : at + 8 : 2], numbers[at + 1 : at + 8 : 2], strict=False)
            for at in range(0, len(numbers) - 7, 8)
        )
        return [Mark(around(quad), colour, solid and subtype == "/Highlight" and is_dark(colour)) for quad in quads]
    width = float(member(member(annotation, "/BS"), "/W", [*member(annotation, "/Border", ()), 1, 1, 1][2]))
    is_line = subtype in ("/Ink", "/Line", "/PolyLine", "/Polygon", "/Square", "/Circle")
    return [Mark(box, colour, solid and is_line and (is_pale(colour) or (width >= THICK and is_dark(colour))))]
