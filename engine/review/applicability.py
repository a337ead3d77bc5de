"""Says whether a method applies to some values, and compares all the methods for a quantity."""

from dataclasses import dataclass

from ..documents import Item, validate
from ..errors import InputError
from ..explain import Part, disagreements, refuse_contradictions
from ..explain.decisions import alternative, condition_result
from ..inference import Attempt, Fact, Scope, Wording, attempt, read_givens, rivals
from ..knowledge import LOSS_COEFFICIENT, Knowledge, Listing, Method
from ..record import Alternative, ConditionResult


@dataclass(frozen=True, slots=True)
class Applicability:
    """True only if the method applies. `verdict` is None where inputs are missing; `instead` is the rules' choice.

    `preferred` is the method that the rules choose, whatever the verdict. `difference` is how far this method's value
    is from the `preferred_value`, as a share of it. If that cannot be told, `difference_needs` names what is missing.
    """

    method: str
    name: str
    quantity: str
    verdict: bool | None
    value: float | str | None
    conditions: tuple[ConditionResult, ...]
    reasons: tuple[str, ...]
    instead: str | None
    preferred: str | None = None
    preferred_value: float | None = None
    difference: float | None = None
    difference_needs: str | None = None

    def __bool__(self) -> bool:
        return self.verdict is True


@dataclass(frozen=True, slots=True)
class Comparison:
    """Every method for a quantity. Differences are from the `chosen` one."""

    quantity: str
    unit: str
    chosen: str | None
    methods: tuple[Alternative, ...]


def _scope(knowledge: Knowledge, values: Item, words: Wording, more: tuple[Listing, ...] = ()) -> Scope:
    for _, item in values.pairs():
        validate(item, "case", "value")
    givens = read_givens(knowledge, values.pairs())
    scope = Scope(knowledge, "", givens.facts, [*more, *givens.listings])
    refuse_contradictions(disagreements(Part(scope, "question", "", "", givens=givens)), words)
    return scope


def _named(knowledge: Knowledge, name: str) -> tuple[Method, tuple[Listing, ...]]:
    """A method by name, or the K of a fitting entry with the fitting that it belongs to."""
    try:
        return knowledge.method(knowledge.identify("methods", name)), ()
    except InputError:
        if not (name := knowledge.find("fittings", name)):
            raise
    offered = knowledge.listing("fittings", name).methods.get(LOSS_COEFFICIENT, ())
    own = [method for method in offered if method.id == name or len(offered) == 1]
    if not own:
        raise InputError(
            f'"{name}" is not a single method', hint=f"Compare its methods with: pipeproof methods K fitting={name}"
        )
    return own[0], (knowledge.listing("fittings", own[0].entry.item.string("of", name)),)


def judge_method(knowledge: Knowledge, name: str, values: Item, system: str = "SI") -> Applicability:
    method, listings = _named(knowledge, name)
    words = Wording(knowledge, system, method, by_id=True)
    scope = _scope(knowledge, values, words, listings)
    tried = attempt(scope, method)
    # The question is about the range. An input that only the formula needs, such as a length, does not bear on it.
    verdicts = [test.verdict for test in tried.tests]
    looks_up = bool(method.formula.tables) and bool(tried.missing)
    verdict = False if tried.verdict is False else None if None in verdicts or looks_up else True
    reasons = [words.requirement(test) for test in tried.tests if test.verdict is False] + [tried.failure] * bool(
        tried.failure
    )
    if verdict is None:
        gaps = (*(gap for test in tried.tests for gap in test.missing), *(tried.missing if looks_up else ()))
        reasons.append(f"it needs {words.needs(tuple(gap for gap in gaps if not gap.circular) or tried.missing, 3)}")
    chosen = _chosen(scope, method.gives)
    waiting = [] if chosen else _waiting(scope, method.gives)
    preferred, preferred_value = chosen or (waiting[0].method.id if waiting else None, None)
    other = next((each.method.id for each in waiting if each.method.id != method.id), preferred if chosen else None)
    missing = (*tried.missing, *(waiting[0].gaps if waiting else ())) if preferred not in (None, method.id) else ()
    return Applicability(
        method=method.id,
        name=method.name,
        quantity=method.gives,
        verdict=verdict,
        value=tried.value if verdict else None,
        conditions=tuple(condition_result(test, words) for test in tried.tests),
        reasons=tuple(reasons),
        instead=None if verdict else other,
        preferred=preferred,
        preferred_value=preferred_value,
        difference=alternative(tried, preferred_value, words).difference,
        difference_needs=words.needs(missing, 2) if missing else None,
    )


def _chosen(scope: Scope, quantity: str) -> tuple[str, float | None] | None:
    found = scope.without(quantity).resolve(quantity)
    if not isinstance(found, Fact) or not found.attempt:
        return None
    return found.attempt.method.id, None if isinstance(found.value, str) else found.value


def _waiting(scope: Scope, quantity: str) -> list[Attempt]:
    """The methods that the rules might choose if they had more inputs, best first."""
    found, competing = scope.resolve(quantity), rivals(scope, quantity)
    attempts = () if isinstance(found, Fact) else found.attempts
    return [tried for tried in attempts if tried.verdict is None and tried.method in competing]


def compare_methods(knowledge: Knowledge, name: str, values: Item, system: str = "SI") -> Comparison:
    quantity = knowledge.quantity(knowledge.identify("quantities", name))
    words = Wording(knowledge, system, by_id=True)
    scope = _scope(knowledge, values, words).without(quantity.id)
    if not (methods := rivals(scope, quantity.id)):
        raise InputError(
            f"no method gives {quantity.id} by itself",
            hint="It is an input, or a property of a fluid, material or fitting.",
        )
    chosen, value = _chosen(scope, quantity.id) or (None, None)
    found = [alternative(attempt(scope, method), value, words) for method in methods]
    found.sort(key=lambda other: (other.method != chosen, {True: 0, None: 1, False: 2}[other.applies]))
    return Comparison(quantity.id, quantity.shown_in(system), chosen, tuple(found))
