"""Gathers the figures of a solution: a line's, then the solver's own, then the Moody chart."""

from ...cases.case import Case, Line
from ...explain.moody_chart import moody_chart
from ...explain.solution import Solution
from ...explain.steps import Trace
from ...record.figures import Figure
from .grade_lines import grade_lines
from .pump_curves import pump_curves
from .schematic import loss_bars, schematic


def figures_of(case: Case, solution: Solution, trace: Trace) -> tuple[Figure, ...]:
    made: list[Figure | None] = []
    if isinstance(line := case.body, Line):
        made += [figure(case, line, solution) for figure in (schematic, pump_curves, grade_lines, loss_bars)]
    return tuple(filter(None, [*made, *solution.figures, moody_chart(case, solution, trace)]))
