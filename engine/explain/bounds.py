"""Solves a case again with an untrustworthy method replaced by each of those that bound it."""

from contextlib import suppress

from ..errors import PipeproofError
from ..inference.facts import Fact, Pin
from ..inference.variation import Variation
from ..record import Answer, Bound
from .solution import Solution
from .steps import Trace


def answers_of(solution: Solution, trace: Trace) -> tuple[Answer, ...]:
    return tuple(Answer(result.key, result.label, trace.variable(result.fact)) for result in solution.answers)


def bounds(solution: Solution, trace: Trace) -> tuple[Bound, ...]:
    assert solution.again
    holds: dict[str, dict[tuple[str, str], Pin]] = {}
    for fact in trace.facts.values():
        for label, method in fact.attempt.method.bounds.items() if fact.attempt else ():
            assert fact.scope
            holds.setdefault(label, {})[fact.scope.id, fact.quantity] = Pin(method, override=label, held=label)
    found = []
    for label, pins in holds.items():
        with suppress(PipeproofError):
            again = solution.again(Variation(pins, near=solution.unknowns))
            answers = list(answers_of(again, trace))
            for part in again.parts:
                for quantity in (quantity for id, quantity in pins if id == part.scope.id):
                    if isinstance(held := part.scope.resolve(quantity), Fact) and quantity not in again.results:
                        name = ", ".join(filter(None, [again.case.knowledge.quantity(quantity).name, part.title]))
                        answers.append(Answer(quantity, name, trace.variable(held)))
            found.append(Bound(label, tuple(answers)))
    return tuple(found)
