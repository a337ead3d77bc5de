"""Hands a problem to the subject that solves it."""

from collections.abc import Callable

from ..explain import Solution, enforce_pins
from ..lines.line import Line
from ..lines.sizing import solve_sized
from ..questions.solving import solve_question
from .reading import Problem


def solve(problem: Problem) -> Callable[[], Solution]:
    """Solves it now. A network may be large, so its solution is laid out only when the result is called."""
    case, body = problem.case, problem.body
    if body is None:
        from ..networks.solving import solve_network_of

        return solve_network_of(case)
    solution = solve_sized(case, body) if isinstance(body, Line) else solve_question(case, body)
    enforce_pins(solution)
    if problem.surge and isinstance(body, Line):
        from ..surge.solution import add_surge

        solution = add_surge(solution, body, problem.surge)
    return lambda: solution
