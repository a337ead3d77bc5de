"""Solves cases. A solver yields facts; the tracing package then explains them."""

from ..cases.case import Case, Line, NetworkBody
from ..errors import InputError
from ..explain.solution import Solution
from ..inference.variation import NO_VARIATION, Variation
from ..lines.solving import solve_line
from ..questions.solving import solve_question

__all__ = ["Solution", "Variation", "solve"]


def solve(case: Case, variation: Variation = NO_VARIATION) -> Solution:
    if isinstance(case.body, NetworkBody):
        raise InputError("this cannot be done with a network", case.body.item.key_place, "Use a question or a line.")
    if isinstance(case.body, Line):
        return solve_line(case, case.body, variation)
    return solve_question(case, case.body, variation)
