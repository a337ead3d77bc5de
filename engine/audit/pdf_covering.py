"""Says which of a sheet's words lie under markup. Each mark is taken to fill its bounding box."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from .markup import Markup
from .pdf_fonts import UNKNOWN
from .pdf_marks import Box, Mark, is_dark, is_pale

_DATE_OR_TIME = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}|\d\d?:\d\d(?::\d\d)?|\b(?:19|20)\d\d\b(?![.,]\d)")
# Lettering this many times taller than the sheet's cannot be mistaken for it.
_WATERMARK = 2.5
# A mark may graze this share of a glyph's height and width.
_EDGE = 0.15


class SheetText:
    """The glyphs of one page, as the sheet drew them."""

    def __init__(self, marks: Sequence[Mark]) -> None:
        self._glyphs = [mark for mark in marks if mark.text]
        boxes = np.array([glyph.box for glyph in self._glyphs], float).reshape(-1, 4)
        sizes = boxes[:, 2:] - boxes[:, :2]
        self._boxes, self._heights = boxes + np.hstack([sizes, -sizes]) * _EDGE, sizes[:, 1]
        self._inked = np.array([not glyph.text.isspace() for glyph in self._glyphs], bool)
        self._digits = np.array([glyph.text.isdigit() for glyph in self._glyphs], bool)

    def under(self, markup: Markup, marks: Sequence[Mark]) -> Markup:
        """The markup, with the words that its marks cover, hide and alter."""
        covered, hidden, altered = np.zeros((3, len(self._glyphs)), bool)
        lettering = [mark for mark in marks if mark.text]
        worded = {mark.run for mark in lettering if mark.text.isalpha()}
        for mark in (mark for mark in marks if not mark.text.isspace()):
            touched = self._touching(mark.box)
            covered |= touched
            if mark.opaque:
                hidden |= touched
                if (touched & self._digits & ~altered).any() and not _is_evident(mark, lettering):
                    altered |= touched & self._digits
            if re.search(rf"[\d{UNKNOWN}]", mark.text) or (mark.text and mark.run not in worded):
                # A digit, a sign or a point just beside a number changes it too.
                left, bottom, right, top = mark.box
                reach = min(top - bottom, 12) / 2
                near = self._touching((left - reach, bottom, right + reach, top))
                altered |= near & self._digits & (top - bottom < _WATERMARK * self._heights)
        return replace(
            markup, covers=self._words(covered | altered), hides=self._words(hidden), alters=self._words(altered)
        )

    def _touching(self, box: Box) -> NDArray[np.bool_]:
        left, bottom, right, top = self._boxes.T
        found: NDArray[np.bool_] = (left < box[2]) & (right > box[0]) & (bottom < box[3]) & (top > box[1])
        found &= self._inked
        return found

    def _words(self, chosen: NDArray[np.bool_]) -> tuple[str, ...]:
        """Whole words, joined where they are in one run of text."""
        found = []
        for _, run in groupby(zip(self._glyphs, chosen.tolist(), strict=True), lambda pair: pair[0].run):
            words = (list(word) for _, word in groupby(run, lambda pair: pair[0].text.isspace()))
            found.append(" ".join("".join(g.text for g, _ in word) for word in words if any(on for _, on in word)))
        return tuple(filter(None, found))


def _is_evident(mark: Mark, lettering: Sequence[Mark]) -> bool:
    """Whether a reader sees that this is a stamp or a note: it has a colour or words, and no number but a date."""
    left, bottom, right, top = mark.box
    inside = (each for each in lettering if left <= each.box[0] <= right and bottom <= each.box[1] <= top)
    label = "".join(each.text for each in inside if each.colour != mark.colour)
    if re.search(rf"[\d{UNKNOWN}]", _DATE_OR_TIME.sub("", label)):
        return False
    return bool(re.search(r"[^\W\d]{4}", label)) or not (is_pale(mark.colour) or is_dark(mark.colour))
