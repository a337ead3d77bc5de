"""The data of a Moody chart: the laws that the rules choose, the range of those used, and the operating points."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ..inference import Fact, Scope, ancestry
from ..knowledge import Condition, Method
from ..record.figures import Axis, Chart, Point, Series, rounded, rounded_points
from ..units import show_number
from .friction_laws import FRICTION, REYNOLDS, ROUGHNESS, Plane, edges
from .solution import Solution
from .steps import Trace

# The chart's customary frame and curves. The frame grows to hold the operating points.
_REYNOLDS_SPAN = (500.0, 1e8)
_FRICTION_SPAN = (0.005, 0.1)
_CURVES = (0.0, 1e-5, 1e-4, 1e-3, 1e-2, 0.05)
_POINTS_A_DECADE = 2
_HALVINGS = 6
_NEARLY_SMOOTH = 1e-9
_MOST_TAGS = 12
_MOST_RANGES = 3
# How far a law is drawn on each side of a point, as a ratio of Re, where no part of its curve is in range.
_REACH = 3
# A law that ignores roughness can put a rough pipe's f on its own range, so the marker itself must tell.
_INSIDE = "Operating point"
_OUTSIDE = "Operating point, outside its method's range"
_NO_LAW = "Operating point, with f not from a correlation"


class _Operating(NamedTuple):
    """`method` is None where the friction factor was given, or found from a loss."""

    name: str
    point: Point
    scope: Scope
    method: Method | None
    label: str


def moody_chart(solution: Solution, trace: Trace) -> Chart | None:
    if not (operating := list(_operating(solution, trace))):
        return None
    first = next((each for each in operating if each.method), operating[0])
    plane = Plane(first.scope)
    used = {each.method: each for each in reversed(operating) if each.method}
    x = _widened(_REYNOLDS_SPAN, [each.point[0] for each in operating])
    y = _widened(_FRICTION_SPAN, [each.point[1] for each in operating])
    grid = _grid(x, [*plane.conditions(), *(condition for method in used for condition in method.conditions)])
    ranges = [
        list(_range(plane if each is first else Plane(each.scope), method, grid))
        for method, each in list(used.items())[-_MOST_RANGES:]
    ]
    pinned = [curve for each in _pinned(operating)[:_MOST_RANGES] for curve in _law_used(each, grid)]
    series = (*_markers(operating), *pinned, *(part for parts in ranges for part in parts), *_curves(plane, grid))
    caption = "The curves are those of the methods that the rules prefer, at the relative roughness in the margin."
    if pinned:
        caption = "The line through a point is the pinned law. " + caption.replace("The curves", "The faint curves")
    if any(ranges):
        caption += " A range covers the Reynolds numbers and roughnesses that its method accepts."
    if len(operating) > 1 and any(_kind(each) != _kind(first) for each in operating):
        caption += f" The curves are for the section and kind of wall of pipe {first.name}."
    axes = Axis("Reynolds number, Re", "", True, x), Axis("Darcy friction factor, f", "", True, y)
    return Chart("moody-chart", "Moody chart", *axes, series, caption)


def _operating(solution: Solution, trace: Trace) -> Iterator[_Operating]:
    traced = {fact for fact in trace.facts.values() if fact.quantity == FRICTION}
    for part in solution.parts if traced else ():
        if part.kind not in ("pipe", "question") or (fact := part.scope.resolve(FRICTION)) not in traced:
            continue
        assert isinstance(fact, Fact)
        if part.kind == "pipe" and part.outcome and fact not in ancestry(part.outcome):
            continue  # its loss is by another law
        if (reynolds := part.scope.value(REYNOLDS)) and fact.number > 0:
            method = fact.attempt.method if fact.attempt else None
            is_law = method and not method.definition and not method.rearranged_from
            name = part.scope.id if part.kind == "pipe" else ""
            label = _NO_LAW if not is_law else _INSIDE if fact.attempt and fact.attempt.usable else _OUTSIDE
            yield _Operating(name, (reynolds, fact.number), part.scope, method if is_law else None, label)


def _kind(operating: _Operating) -> list[float | str]:
    return [fact.value for fact in map(operating.scope.resolve, ("shape", "wall_type")) if isinstance(fact, Fact)]


def _widened(span: Point, values: Sequence[float]) -> Point:
    room = 1.4
    return rounded(min(span[0], min(values) / room)), rounded(max(span[1], max(values) * room))


def _grid(span: Point, conditions: Sequence[Condition]) -> list[float]:
    """Reynolds numbers across the chart, and on both sides of each limit, so that a jump in f shows as one."""
    low, high = (math.log10(end) * _POINTS_A_DECADE for end in span)
    stride = math.ceil((high - low) / 24)
    even = (10 ** (step / _POINTS_A_DECADE) for step in range(math.ceil(low), math.ceil(high), stride))
    limits = edges(conditions, REYNOLDS)
    return sorted({reynolds for reynolds in (*span, *even, *limits) if span[0] <= reynolds <= span[1]})


def _markers(operating: Sequence[_Operating]) -> Iterator[Series]:
    tagged = len({each.point for each in operating}) <= _MOST_TAGS
    for label in (_INSIDE, _OUTSIDE, _NO_LAW):
        names: dict[Point, list[str]] = {}
        for each in operating:
            if each.label == label:
                names.setdefault(each.point, []).append(each.name)
        if names:
            yield Series(label, rounded_points(names), "markers", tuple(map(_tag, names.items())) if tagged else ())


def _tag(named: tuple[Point, list[str]]) -> str:
    (reynolds, friction), names = named
    if not any(names):
        return f"Re = {show_number(reynolds)}, f = {show_number(friction)}"
    return ", ".join(names) if len(names) <= 3 else f"{names[0]} and {len(names) - 1} more"


def _runs(points: Sequence[Point | None]) -> Iterator[tuple[Point, ...]]:
    for _, members in groupby(points, bool):
        if len(run := tuple(dict.fromkeys(rounded_points(filter(None, members))))) > 1:
            yield run


def _curves(plane: Plane, grid: Sequence[float]) -> Iterator[Series]:
    """What a curve shares with the one before it, as in laminar flow, is drawn once."""
    before: list[Point | None] = [None] * len(grid)
    for roughness in _CURVES:
        points = [(reynolds, f) if (f := plane.chosen(reynolds, roughness)) else None for reynolds in grid]
        shared = next((index for index, point in enumerate(points) if point != before[index]), len(grid))
        name = f"{roughness:.5f}".rstrip("0") if roughness else "smooth"
        for run in _runs(points[max(shared - 1, 0) :]):
            yield Series("Constant relative roughness", run[::-1], "faint", (name,))
        before = points


def _pinned(operating: Sequence[_Operating]) -> list[_Operating]:
    """One point for each pinned law and roughness."""
    pinned = (each for each in operating if each.method and FRICTION in each.scope.pins)
    return list({(each.method, each.scope.value(ROUGHNESS)): each for each in pinned}.values())


def _law_used(used: _Operating, grid: Sequence[float]) -> Iterator[Series]:
    """Its curve at the pipe's own roughness, over its range and on to the operating point."""
    assert used.method
    plane, roughness = Plane(used.scope), used.scope.value(ROUGHNESS) or 0.0
    at = [reynolds for reynolds in grid if plane.value(used.method, reynolds, roughness)] + [used.point[0]]
    low, high = (min(at), max(at)) if len(at) > 1 else (at[0] / _REACH, at[0] * _REACH)
    along = sorted({low, high, used.point[0], *(reynolds for reynolds in grid if low < reynolds < high)})
    points = [(re, f) if (f := plane.formula(used.method, re, roughness)) else None for re in along]
    yield from (Series(f"{used.method.name}, as used", run) for run in _runs(points))


def _range(plane: Plane, method: Method, grid: Sequence[float]) -> Iterator[Series]:
    """The part of the chart whose Reynolds number and roughness the method accepts. It may be a mere line."""
    limits = (edge for edge in edges(method.conditions, ROUGHNESS) if 0 <= edge <= _CURVES[-1])
    roughnesses = sorted({*_CURVES, *limits})

    def column(reynolds: float) -> tuple[Point, Point] | None:
        found = [_furthest(plane, method, reynolds, order) for order in (roughnesses, roughnesses[::-1])]
        values = [plane.chosen(reynolds, r) or plane.value(method, reynolds, r) for r in found if r is not None]
        low, high = sorted(filter(None, values)) or (0, 0)
        return ((reynolds, low), (reynolds, high)) if low else None

    label = f"Range of {method.name}"
    for _, members in groupby(map(column, grid), bool):
        if len(columns := list(filter(None, members))) > 1:
            lower, upper = (rounded_points(side) for side in zip(*columns, strict=True))
            yield Series(label, lower, "heavy") if lower == upper else Series(label, lower + upper[::-1], "region")


def _furthest(plane: Plane, method: Method, reynolds: float, roughnesses: Sequence[float]) -> float | None:
    """The first roughness that the method accepts, moved by bisection towards the last that it refuses."""
    outside = None
    for inside in roughnesses:
        if plane.value(method, reynolds, inside):
            break
        outside = inside
    else:
        return None
    for _ in range(_HALVINGS):
        if outside is not None and not math.isclose(inside, outside, rel_tol=1e-6):
            middle = math.sqrt(max(inside, _NEARLY_SMOOTH) * max(outside, _NEARLY_SMOOTH))
            inside, outside = (middle, outside) if plane.value(method, reynolds, middle) else (inside, middle)
    return inside
