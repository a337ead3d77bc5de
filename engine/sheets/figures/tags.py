"""Finds each tag a place beside its point: inside the plot, on no other tag or marker, and off the lines if it can."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ...record.figures import Point
from .canvas import PAPER, SOFT, Canvas
from .geometry import Box, around, between
from .lettering import shortened, width_of

_SIZE = 7.5
_WIDEST = 150.0
_CELL = 3.0
_DIRECTIONS = ((1, -1), (0, -1), (1, 0), (-1, -1), (1, 1), (0, 1), (-1, 0), (-1, 1))
_DISTANCES = (4, 11, 20, 32, 48)
_MOST = 150
# What it costs to cover a cell of a line, as a distance from the point.
_ON_LINE, _ON_FAINT = 12.0, 1.0


def _cells(box: Box) -> set[tuple[int, int]]:
    across, down = (range(int(box[axis] // _CELL), int(box[axis + 2] // _CELL) + 1) for axis in (0, 1))
    return {(x, y) for x in across for y in down}


class Tagger:
    """Keeps a coarse map of what is drawn. A tag for which there is no room is left out."""

    def __init__(self, canvas: Canvas, plot: Box) -> None:
        self._canvas, self._plot = canvas, plot.grown(-1)
        self._lines: list[Sequence[Point]] = []
        self._faint: list[Sequence[Point]] = []
        self._taken: set[tuple[int, int]] = set()

    def avoid_line(self, points: Sequence[Point], is_faint: bool) -> None:
        (self._faint if is_faint else self._lines).append(points)

    def avoid_marker(self, at: Point, radius: float = 1.5) -> None:
        self._taken |= _cells(around(at, 2 * radius, 2 * radius))

    def write(self, tags: Sequence[tuple[Point, str]], bold: int = 0) -> None:
        """The first `bold` of them are set in bold."""
        inked = _inked(self._faint, _ON_FAINT) | _inked(self._lines, _ON_LINE) if tags else {}
        placed = []
        for number, (at, tag) in enumerate(tags[:_MOST]):
            text = shortened(tag, _WIDEST, _SIZE)
            if not (found := self._place(at, width_of(text, _SIZE) + 2, inked)):
                continue
            box, distance = found
            self._taken |= _cells(box)
            placed.append((box, text, number < bold))
            if distance > _DISTANCES[0]:
                foot = min(max(at[0], box.left), box.right), min(max(at[1], box.top), box.bottom)
                self._canvas.line([between(at, foot, 3 / math.dist(at, foot)), foot], 0.4, SOFT)
                inked |= _inked([[at, foot]], _ON_LINE)
        for box, text, is_bold in placed:
            self._canvas.box(box, PAPER, "none")
            self._canvas.text(box.centre, text, "middle", _SIZE, is_bold)

    def _place(self, at: Point, width: float, inked: dict[tuple[int, int], float]) -> tuple[Box, float] | None:
        best: tuple[float, Box, float] | None = None
        for distance in _DISTANCES:
            for across, down in _DIRECTIONS:
                if best and best[0] <= distance:
                    return best[1:]
                gap = distance + (0 if across and down else 2)
                box = around((at[0] + across * (gap + width / 2), at[1] + down * (gap + _SIZE / 2)), width, _SIZE)
                if all(map(self._plot.holds, box.corners)) and self._taken.isdisjoint(cells := _cells(box)):
                    cost = distance + sum(inked.get(cell, 0) for cell in cells)
                    best = best if best and best[0] <= cost else (cost, box, distance)
        return best[1:] if best else None


def _inked(lines: Iterable[Sequence[Point]], cost: float) -> dict[tuple[int, int], float]:
    cells = {}
    for start, end in (segment for line in lines for segment in pairwise(line)):
        steps = int(math.dist(start, end) / _CELL) + 1
        for step in range(steps + 1):
            x, y = between(start, end, step / steps)
            cells[int(x // _CELL), int(y // _CELL)] = cost
    return cells
