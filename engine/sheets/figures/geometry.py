"""Boxes, clipping and thinning. Shapes are cut here because Word does not reliably honour a clip path."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ...record.figures import Point

# Finer than a printer resolves, in points.
_GRAIN = 0.25


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def corners(self) -> tuple[Point, ...]:
        return (self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom


def around(centre: Point, width: float, height: float) -> Box:
    x, y = centre
    return Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def is_finite(point: Point) -> bool:
    return math.isfinite(point[0]) and math.isfinite(point[1])


def clip_segment(start: Point, end: Point, box: Box) -> tuple[Point, Point] | None:
    """Liang and Barsky's method."""
    enters, leaves = 0.0, 1.0
    for axis in (0, 1):
        low, high, step = box[axis] - start[axis], box[axis + 2] - start[axis], end[axis] - start[axis]
        if step:
            enters, leaves = max(enters, min(low / step, high / step)), min(leaves, max(low / step, high / step))
        elif low > 0 or high < 0:
            return None
    if enters > leaves:
        return None
    return between(start, end, enters), end if leaves == 1 else between(start, end, leaves)


def clip_line(points: Sequence[Point], box: Box) -> list[list[Point]]:
    """The runs that lie inside the box. A point that is not finite breaks the line."""
    runs: list[list[Point]] = []
    for start, end in pairwise(points):
        if is_finite(start) and is_finite(end) and (inside := clip_segment(start, end, box)):
            if not runs or runs[-1][-1] != inside[0]:
                runs.append([inside[0]])
            runs[-1].append(inside[1])
    return runs


def clip_polygon(points: Sequence[Point], box: Box) -> list[Point]:
    """Sutherland and Hodgman's method."""
    kept = list(filter(is_finite, points))
    for side, edge in enumerate(box):
        axis, inwards, corners, kept = side % 2, 1 if side < 2 else -1, kept, []
        for start, end in pairwise([*corners[-1:], *corners]):
            before, after = (inwards * (point[axis] - edge) for point in (start, end))
            if before * after < 0:
                kept.append(between(start, end, before / (before - after)))
            if after >= 0:
                kept.append(end)
    return kept


def thinned(points: Sequence[Point]) -> list[Point]:
    """Of the successive points in one thin column, the first, last, highest and lowest, so that no peak is lost."""
    kept: list[Point] = []
    for _, members in groupby(points, lambda point: point[0] // _GRAIN):
        column = list(members)
        heights = [y for _, y in column]
        wanted = {0, heights.index(min(heights)), heights.index(max(heights)), len(column) - 1}
        kept += [column[index] for index in sorted(wanted)]
    return kept
