"""The symbols of a schematic, each drawn about a point on the pipe, with the flow to the right."""

from ...record.figures import Point
from .canvas import INK, PAPER, TINT, Canvas
from .geometry import Box, around

PIPE_WEIGHT = 1.2
_TANK = 17.0
_OUTLINES: dict[str, tuple[Point, ...]] = {
    "fitting": ((-4.5, -4.5), (4.5, -4.5), (4.5, 4.5), (-4.5, 4.5)),
    "valve": ((-8, -5), (8, 5), (8, -5), (-8, 5)),
    "expansion": ((-7, -2.5), (7, -6), (7, 6), (-7, 2.5)),
    "contraction": ((-7, -6), (7, -2.5), (7, 2.5), (-7, 6)),
    "entrance": ((-5, -7), (-2, -3), (5, -3), (5, 3), (-2, 3), (-5, 7)),
    "exit": ((5, -7), (2, -3), (-5, -3), (-5, 3), (2, 3), (5, 7)),
    "turbine": ((-9, -4), (9, -9), (9, 9), (-9, 4)),
}


def arrow(canvas: Canvas, tip: Point) -> None:
    x, y = tip
    canvas.polygon([(x, y), (x - 6, y - 2.6), (x - 6, y + 2.6)], INK, "none")


def draw_symbol(canvas: Canvas, shape: str, at: Point, width: float) -> None:
    x, y = at
    if shape == "pipe":
        canvas.box(around(at, width - 8, 5), TINT)
        arrow(canvas, (x + 3, y))
    elif shape in ("tank", "vessel"):
        _tank(canvas, at, closed=shape == "vessel")
    elif shape == "section":
        canvas.line([(x, y - 12), (x, y + 9)], 0.8, INK, "3 1.5")
        canvas.circle(at, 2.2, INK, "none")
    elif shape == "pump":
        canvas.circle(at, 9, weight=1)
        canvas.polygon([(x - 4.5, y - 7.6), (x + 8.8, y), (x - 4.5, y + 7.6)], INK, "none")
    else:
        canvas.polygon([(x + right, y + down) for right, down in _OUTLINES.get(shape, _OUTLINES["fitting"])], PAPER)
        if shape == "turbine":
            canvas.text((x + 1, y), "T", "middle", bold=True)


def _tank(canvas: Canvas, at: Point, closed: bool) -> None:
    x, y = at
    walls, surface = Box(x - _TANK, y - 22, x + _TANK, y + 8), y - 13
    canvas.box(walls._replace(top=surface), TINT, INK, 0.5)
    canvas.polygon([(x, surface), (x - 3, surface - 5), (x + 3, surface - 5)], weight=0.6)
    top_left, top_right, bottom_right, bottom_left = walls.corners
    canvas.line([top_left, bottom_left, bottom_right, top_right, *[top_left, bottom_left] * closed], PIPE_WEIGHT)
