"""Judges a question as its sheet would, without looking at any number, so that one verdict serves a group of points."""

from dataclasses import dataclass

from ..cases import Case
from ..documents import from_python
from ..explain import Part, Solution, examine, refused_pin
from ..inference import Fact, Gap, Givens, Scope, Typed, attempts_behind, gaps_under, refusals
from ..inference.arrays import Blank


@dataclass(frozen=True, slots=True)
class Validity:
    """`rivals` are the inputs that also follow from the others. `lacking` is a gap that more inputs would close."""

    answer: Fact | Gap
    rivals: tuple[Fact, ...] = ()
    lacking: bool = False
    in_range: bool = False
    warned: bool = False


@dataclass(frozen=True, slots=True)
class ValidityOf:
    """A goal for `ArrayScope.ask`. Equal ones share what was recorded."""

    quantity: str

    def __call__(self, scope: Scope) -> Validity:
        answer = scope.resolve(self.quantity)
        if refused := refused_pin(scope):
            return Validity(refused)
        if isinstance(answer, Gap):
            return Validity(answer, lacking=not _is_out_of_range(answer))
        case = Case(scope.knowledge, from_python({}, ""), "", "SI")
        quantities = ((scope.knowledge.quantity(name), fact) for name, fact in scope.facts.items())
        givens = Givens([Typed(each.name, "", each, fact, case.item) for each, fact in quantities], [*scope.listings])
        part = Part(scope, "question", "", "", (answer,), givens)
        examined = examine(Solution(case, (part,), inputs=(("", givens),)))
        in_range = (
            all(check.verdict != "fail" for check in examined.checks)
            and all(tried.usable for tried in attempts_behind(answer, tested=True))
            and not any(test.verdict is False for tried in attempts_behind(answer) for test in tried.tests)
        )
        warned = not in_range or any(finding.topic.is_warning for finding in examined.findings)
        return Validity(answer, _rivals(scope), False, in_range, warned)


def _rivals(scope: Scope) -> tuple[Fact, ...]:
    names = [name for name in scope.facts if not scope.knowledge.quantity(name).catalogue]
    found = [scope.without(name).resolve(name) for name in names]
    return tuple(fact for fact in found if isinstance(fact, Fact) and fact.attempt and not fact.attempt.method.alias)


def _is_out_of_range(gap: Gap) -> bool:
    """Whether some method had all its inputs, and their values ruled it out."""
    return bool(refusals(gap)) or any(
        test.verdict is False and any(isinstance(value, Blank) for value in test.values.values())
        for under in gaps_under(gap)
        for tried in under.attempts
        if not tried.missing
        for test in tried.tests
    )
