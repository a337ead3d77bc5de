"""Turns a gap into the error that the user sees."""

from ..errors import InputError, NotApplicableError, PipeproofError, Place, either
from ..expressions.tables import OutsideTable
from .attempts import evaluate
from .facts import Attempt, Fact, Gap
from .input_hints import other_category, other_quantity
from .needs import Option, gaps_under, options, refusals
from .wording import Wording

_MOST_SHOWN = 6


def refuse(
    gap: Gap, words: Wording, place: Place | None, subject: str = "", ways: list[Option] | None = None
) -> PipeproofError:
    """Why a quantity cannot be found: a method out of range, or inputs that are missing.

    `subject` names the part. `ways` are the sets of inputs to ask for, where the caller knows better than the gap.
    """
    prefix = f"{subject}: " if subject else ""
    refused = refusals(gap)
    for behind, tried in refused:
        if (pin := behind.scope.pins.get(behind.quantity)) and not pin.held:
            override = f'{{{behind.quantity}: {{method: {pin.method}, override: "your reason"}}}}'
            hint = (
                "No override can extend a table or a formula."
                if tried.value is None
                else f"To use it anyway, give a reason: use: {override}"
            )
            message = f"{prefix}the pinned method {pin.method} does not apply: {words.why_not(tried, in_full=True)}"
            return NotApplicableError(message, pin.place or place, f"Remove the pin to let the rules choose. {hint}")
    for behind, tried in refused:
        if tried.method.is_property:
            message = f"{tried.method.name} has no {behind.quantity} here: {words.why_not(tried, in_full=True)}"
            return InputError(
                prefix + message, _culprit(tried) or place, f"Check the value, or give {behind.quantity} yourself."
            )
    settle = _settling([option for option in ways or options([gap]) if gap.quantity not in option])
    if refused:
        reasons = dict.fromkeys(f"Not {tried.method.id}: {words.why_not(tried, in_full=True)}." for _, tried in refused)
        quantity, first = refused[0][0].quantity, refused[0][1]
        override = f'use: {{{quantity}: {{method: {first.method.id}, override: "..."}}}}'
        return NotApplicableError(
            f"{prefix}no method for {quantity} applies",
            place,
            settle,
            reasons=list(reasons)[:_MOST_SHOWN],
            in_case="" if first.value is None else f"To use a method outside its range, give a reason: {override}",
        )
    for behind in gaps_under(gap):
        if (pin := behind.scope.pins.get(behind.quantity)) and behind.attempts and not behind.attempts[0].missing:
            message = f"{prefix}cannot tell whether the pinned method {pin.method} applies"
            return InputError(message, pin.place or place, f"{settle}\nOr give an `override` reason beside the pin.")
    return other_category(gap) or InputError(
        f"{prefix}there is not enough to find {gap.quantity}",
        place,
        other_quantity(gap) or settle or f"Give {gap.quantity}, or a result that depends on it.",
    )


def _settling(found: list[Option]) -> str:
    listed = list(dict.fromkeys(either(option, "and") for option in sorted(found, key=len) if option))[:_MOST_SHOWN]
    if len(listed) < 2:
        return f"Give {listed[0]}." if listed else ""
    return "Any one of these would settle it:\n" + "\n".join(f"  - {option}" for option in listed)


def _outside_table(tried: Attempt) -> list[Fact]:
    """The input at which a look-up failed."""
    try:
        evaluate(tried.method.formula, tried.method.terms, {name: fact.value for name, fact in tried.inputs.items()})
    except OutsideTable as outside:
        return [fact for fact in tried.inputs.values() if fact.value == outside.value]
    except (ArithmeticError, KeyError):
        pass
    return []


def _culprit(tried: Attempt) -> Place | None:
    """The typed input that put a property out of range."""
    tested = [fact for test in tried.tests if test.verdict is False for fact in test.facts.values()]
    pending: list[Fact] = [*_outside_table(tried), *tested, *tried.inputs.values()]
    for fact in pending:
        if fact.place:
            return fact.place
        pending += fact.attempt.inputs.values() if fact.attempt else ()
    return None
