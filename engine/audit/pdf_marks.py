"""Follows a PDF's drawing operators, to list the glyphs, fills, strokes and pictures that they put on a page."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np
from pypdf.generic import ContentStream, DecodedStreamObject

from ..errors import InputError
from .pdf_fonts import Font, member

Point = tuple[float, float]
Box = tuple[float, float, float, float]
Matrix = tuple[float, ...]
# Red, green and blue; None where it is not known, as in a picture.
Colour = tuple[float, ...] | None

IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)
_EVERYWHERE: Box = (-1e9, -1e9, 1e9, 1e9)
# Text cannot be read through paint of this opacity, nor through a line this many points wide.
OPAQUE = 0.7
THICK = 3
_CAPITAL_HEIGHT = 0.7
_PIECES = 48
_MOST_WORK = 5_000_000
_DEEPEST = 20
_TEXT_SETTINGS = {b"Tc": "spacing", b"Tw": "word_spacing", b"Tz": "stretch", b"TL": "leading", b"Ts": "rise"}
_FILLS, _STROKES = (b"f", b"F", b"f*", b"B", b"B*", b"b", b"b*"), (b"S", b"s", b"B", b"B*", b"b", b"b*")


@dataclass(frozen=True, slots=True)
class Mark:
    """An `opaque` mark hides what is under its box. A glyph has `text`, and shares its `run` with its neighbours."""

    box: Box
    colour: Colour
    opaque: bool = False
    text: str = ""
    run: int = 0


@dataclass(frozen=True, slots=True)
class State:
    """It is `plain` while nothing but the matrix and a rectangular clip has been set."""

    matrix: Matrix = IDENTITY
    clip: Box = _EVERYWHERE
    plain: bool = True
    fill: Colour = (0, 0, 0)
    stroke: Colour = (0, 0, 0)
    fill_alpha: float = 1
    stroke_alpha: float = 1
    group_alpha: float = 1
    darkens: bool = False
    width: float = 1
    font: Font | None = None
    size: float = 0
    spacing: float = 0
    word_spacing: float = 0
    stretch: float = 100
    leading: float = 0
    rise: float = 0


def is_pale(colour: Colour) -> bool:
    """Whether it could pass for the paper."""
    return colour is None or min(colour) > 0.85


def is_dark(colour: Colour) -> bool:
    return colour is not None and max(colour) < 0.3


def colour_of(values: Sequence[Any]) -> Colour:
    numbers = [float(value) for value in values if isinstance(value, int | float)]
    if len(numbers) == 4:
        return tuple((1 - value) * (1 - numbers[3]) for value in numbers[:3])
    return tuple(numbers * 3)[:3] if len(numbers) in (1, 3) else None


def product(one: Sequence[float], other: Matrix) -> Matrix:
    a, b, c, d, e, f = map(float, one)
    linear = (*other[:4], 0, 0)
    return (*_moved((a, b), linear), *_moved((c, d), linear), *_moved((e, f), other))


def box_of(corners: Sequence[Any], matrix: Matrix = IDENTITY) -> Box:
    left, bottom, right, top = map(float, corners)
    return around(_moved((x, y), matrix) for x in (left, right) for y in (bottom, top))


def around(points: Iterable[Point], margin: float = 0) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin


def _moved(point: Point, matrix: Matrix) -> Point:
    (x, y), (a, b, c, d, e, f) = point, matrix
    return a * x + c * y + e, b * x + d * y + f


def _within(one: Box, other: Box) -> Box:
    return max(one[0], other[0]), max(one[1], other[1]), min(one[2], other[2]), min(one[3], other[3])


def as_stream(content: bytes) -> DecodedStreamObject:
    (stream := DecodedStreamObject()).set_data(content)
    return stream


class Painter:
    """Gathers `marks` for one file. At each `cue` operator, `cues` gains the state and the number of marks so far.

    `rewritten` holds the content to use for a form in place of its own, by the form's `id`.
    """

    def __init__(self, cue: bytes) -> None:
        self.cue = cue
        self.rewritten: dict[int, bytes] = {}
        self.marks: list[Mark] = []
        self.cues: list[tuple[State, int]] = []
        self._fonts: dict[int, Font] = {}
        self._work = 0

    def marks_of(self, content: bytes, resources: Any, state: State | None = None) -> list[Mark]:
        self.marks, self.cues = [], []
        self._draw(content, resources, state or State(), 0)
        return self.marks

    def _spend(self, work: int) -> None:
        self._work += work
        if self._work > _MOST_WORK:
            raise InputError("the PDF's markup holds too much to be checked")

    def _draw(self, content: bytes, resources: Any, state: State, depth: int) -> None:
        self._spend(1 + len(content) // 20 + _MOST_WORK * (depth > _DEEPEST))
        saved: list[State] = []
        path: list[list[Point]] = []
        line = text = IDENTITY
        clips, layers = False, 0
        for operands, operator in ContentStream(as_stream(content), None, "bytes").operations:
            if operator == self.cue:
                self.cues.append((replace(state, plain=state.plain and not layers), len(self.marks)))
            elif operator == b"q":
                saved.append(state)
            elif operator == b"Q":
                state = saved.pop() if saved else replace(state, plain=False)
            elif operator == b"cm":
                state = replace(state, matrix=product(operands, state.matrix))
            elif operator in (b"BDC", b"BMC", b"EMC"):  # a layer may be switched off
                layers = max(layers - 1, 0) if operator == b"EMC" else layers + 1
            elif operator in (b"m", b"l", b"c", b"v", b"y", b"re", b"h"):
                _extend(path, operator, [float(each) for each in operands], state.matrix)
            elif operator in (b"W", b"W*"):
                clips = True
            elif operator in (b"n", *_FILLS, *_STROKES):
                self._paint(path, operator, state)
                state = _clipped(state, path) if clips else state
                path, clips = [], False
            elif operator in (b"BT", b"Tm"):
                line = text = product(operands or IDENTITY, IDENTITY)
            elif operator in (b"Td", b"TD", b"T*"):
                state = replace(state, leading=-float(operands[1])) if operator == b"TD" else state
                line = text = product((1, 0, 0, 1, *(operands or (0, -state.leading))), line)
            elif operator in (b"Tj", b"TJ", b"'", b'"'):
                if operator in (b"'", b'"'):
                    line = text = product((1, 0, 0, 1, 0, -state.leading), line)
                text = self._show(operands[0] if operator == b"TJ" else operands[-1:], text, state)
            elif operator == b"Do":
                held = member(member(resources, "/XObject"), operands[0])
                self._place(held, resources, replace(state, plain=state.plain and not layers), depth)
            elif operator == b"INLINE IMAGE":
                self._picture(None, state)
            elif operator == b"sh":
                self._add(state.clip, None, state.fill_alpha, state)
            elif operator != b"ET":
                state = replace(state, plain=False, **self._settings(operator, operands, resources))

    def _settings(self, operator: bytes, operands: Any, resources: Any) -> dict[str, Any]:
        if operator.lower() in (b"g", b"rg", b"k", b"sc", b"scn"):
            # One number may be the tint of any ink.
            known = operator.lower() in (b"g", b"rg", b"k") or len(operands) > 1
            return {"fill" if operator.islower() else "stroke": colour_of(operands) if known else None}
        if operator == b"w":
            return {"width": float(operands[0])}
        if operator in _TEXT_SETTINGS:
            return {_TEXT_SETTINGS[operator]: float(operands[0])}
        if operator == b"Tf":
            if id(font := member(member(resources, "/Font"), operands[0])) not in self._fonts:
                self._spend(1000)
                self._fonts[id(font)] = Font(font)
            return {"font": self._fonts[id(font)], "size": float(operands[1])}
        if operator == b"gs":
            held = member(member(resources, "/ExtGState"), operands[0], {})
            names = {"/ca": "fill_alpha", "/CA": "stroke_alpha", "/LW": "width"}
            blend = {"darkens": held["/BM"] in ("/Multiply", "/Darken")} if "/BM" in held else {}
            return {name: float(held[key]) for key, name in names.items() if key in held} | blend
        return {}

    def _add(self, box: Box, colour: Colour, alpha: float, state: State, solid: bool = True, **glyph: Any) -> None:
        self._spend(1)
        left, bottom, right, top = box = _within(box, state.clip)
        if left <= right and bottom <= top:
            opaque = solid and alpha * state.group_alpha >= OPAQUE and (not state.darkens or is_dark(colour))
            self.marks.append(Mark(box, colour, opaque, **glyph))

    def _paint(self, path: list[list[Point]], operator: bytes, state: State) -> None:
        width = state.width * max(math.hypot(*state.matrix[:2]), math.hypot(*state.matrix[2:4]))
        for points in path:
            if operator in _FILLS:
                self._add(around(points), state.fill, state.fill_alpha, state)
            if operator in _STROKES:
                solid = width >= THICK or is_pale(state.stroke)
                for piece in _pieces(points + points[:1] * (operator in (b"s", b"b", b"b*"))):
                    self._add(around(piece, width / 2), state.stroke, state.stroke_alpha, state, solid)

    def _show(self, parts: Sequence[Any], text: Matrix, state: State) -> Matrix:
        """Returns the text matrix after the last glyph."""
        at, run, stretch = 0.0, self._work, state.stretch / 100
        matrix, font, solid = product(text, state.matrix), state.font or Font(None), is_pale(state.fill)
        for part in parts:
            if isinstance(part, int | float):
                at -= part / 1000 * state.size * stretch
                continue
            for character, width in font.glyphs(bytes(getattr(part, "original_bytes", part))):
                end, top = at + width * state.size * stretch, state.rise + _CAPITAL_HEIGHT * state.size
                box = box_of((at, state.rise, end, top), matrix)
                self._add(box, state.fill, state.fill_alpha, state, solid, text=character, run=run)
                at = end + (state.spacing + state.word_spacing * (character == " ")) * stretch
        return product((1, 0, 0, 1, at, 0), text)

    def _place(self, held: Any, resources: Any, state: State, depth: int) -> None:
        if member(held, "/Subtype") == "/Image":
            self._picture(member(held, "/SMask"), state)
        elif held is not None:
            self._draw(*self.form(held, resources, state), depth + 1)

    def form(self, form: Any, resources: Any, state: State) -> tuple[bytes, Any, State]:
        """Its content and resources, and the state in which it starts."""
        matrix = product(member(form, "/Matrix", IDENTITY), state.matrix)
        clip = _within(state.clip, box_of(member(form, "/BBox", _EVERYWHERE), matrix))
        state = replace(state, matrix=matrix, clip=clip, plain=state.plain and "/OC" not in form)
        if "/Group" in form:
            state = replace(state, group_alpha=state.group_alpha * state.fill_alpha, fill_alpha=1, stroke_alpha=1)
        return self.rewritten.get(id(form)) or form.get_data(), member(form, "/Resources", resources), state

    def _picture(self, mask: Any, state: State) -> None:
        for corners, alpha in _tiles(mask):
            self._add(box_of(corners, state.matrix), None, alpha * state.fill_alpha, state)


def _extend(path: list[list[Point]], operator: bytes, numbers: list[float], matrix: Matrix) -> None:
    """A curve is taken as the line through its control points."""
    if operator == b"re":
        x, y, width, height = numbers
        numbers = [x, y, x + width, y, x + width, y + height, x, y + height, x, y]
    points = [_moved(point, matrix) for point in zip(numbers[::2], numbers[1::2], strict=True)]
    if points and (operator in (b"m", b"re") or not path):
        path.append(points)
    elif path:
        path[-1] += points or path[-1][:1]


def _clipped(state: State, path: list[list[Point]]) -> State:
    if not path:
        return replace(state, plain=False)
    box = around(point for points in path for point in points)
    upright = all(a[0] == b[0] or a[1] == b[1] for a, b in pairwise(path[0]))
    rectangle = len(path) == 1 and len(path[0]) == 5 and len(set(path[0])) == 4 and upright
    return replace(state, clip=_within(state.clip, box), plain=state.plain and rectangle)


def _pieces(points: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    """A slanting line is cut up, so that the boxes of its pieces lie close to it."""
    for (x, y), (x_end, y_end) in pairwise(points):
        count = min(1 + int(min(abs(x_end - x), abs(y_end - y)) / THICK), _PIECES)
        yield from pairwise((x + (x_end - x) * at / count, y + (y_end - y) * at / count) for at in range(count + 1))


def _tiles(mask: Any) -> Iterator[tuple[Box, float]]:
    """The parts of a picture that are not clear, each with its mean opacity."""
    width, height = int(member(mask, "/Width", 0)), int(member(mask, "/Height", 0))
    readable = width * height and member(mask, "/Filter") != "/DCTDecode" and member(mask, "/Decode", [0])[0] == 0
    if not (readable and len(data := mask.get_data()) == width * height):
        yield (0, 0, 1, 1), 1
        return
    alphas = np.frombuffer(data, np.uint8).reshape(height, width)[::-1]
    columns, rows = (sorted({size * at // _PIECES for at in range(_PIECES + 1)}) for size in (width, height))
    for bottom, top in pairwise(rows):
        for left, right in pairwise(columns):
            if alpha := float(alphas[bottom:top, left:right].mean()) / 255:
                yield (left / width, bottom / height, right / width, top / height), alpha
