"""Judges a question as its sheet would, without looking at any number, so that one verdict serves a group of points."""

from dataclasses import dataclass

from ..explain.checks import by_rule
from ..explain.consistency import refused_pin
from ..explain.parts import Part
from ..inference.arrays.columns import behind
from ..inference.arrays.steps import Blank
from ..inference.facts import Fact, Gap
from ..inference.needs import gaps_under, refusals
from ..inference.scope import Scope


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
        part = Part(scope, "question", "", "")
        made = (outcome for check in scope.knowledge.checks() for outcome in by_rule(check, [part]))
        unmet = {outcome.check.severity for outcome in made if outcome.test.verdict is False}
        used = behind(answer)
        in_range = (
            "fail" not in unmet
            and all(tried.usable for tried in behind(answer, tested=True))
            and not any(test.verdict is False for tried in used for test in tried.tests)
        )
        named = {name for tried in used for name in (tried.method.id, tried.method.form)}
        named |= {tried.method.entry.item.string("restates") for tried in used}
        idle = any(pin.method not in named for pin in scope.pins.values())
        doubtful = any(tried.method.warning or not tried.verdict for tried in used)
        return Validity(answer, _rivals(scope), False, in_range, not in_range or idle or doubtful or "warn" in unmet)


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
