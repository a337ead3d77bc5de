"""Draws a figure that stands alone, with its title and remarks below it."""

from collections.abc import Sequence

from ...record.figures import Bars, Chart
from .bars import draw_bars
from .canvas import Canvas
from .chart import draw_chart
from .lettering import LEADING, wrapped

_MARGIN = 6.0
_MOST_LINES = 4


def plate(figure: Chart | Bars, subject: str, remarks: Sequence[str]) -> str:
    canvas, title = Canvas(), f"{subject}: {figure.title}"
    y = (draw_chart(canvas, figure) if isinstance(figure, Chart) else draw_bars(canvas, figure)) + 2
    for index, text in enumerate([title, *remarks]):
        room = (canvas.width - 2 * _MARGIN) * (1 if index else 0.93)
        for line in wrapped(text, room, _MOST_LINES):
            canvas.text((_MARGIN, y := y + LEADING), line, bold=not index)
        y += 2
    return canvas.svg(title, y + LEADING)
