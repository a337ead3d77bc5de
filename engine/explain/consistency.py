"""Finds inputs that contradict each other, inputs that were not used, and pins that did not take."""

from collections.abc import Iterator, Sequence

from ..errors import InputError, either
from ..inference.facts import Fact, Gap
from ..inference.needs import refusals
from ..inference.refusing import refuse
from ..inference.wording import Wording
from .solution import Part, Solution
from .steps import Trace


def compare_inputs(part: Part, words: Wording) -> Iterator[str]:
    """Works out each given from the others. One that may replace a tabulated value yields a note; others must agree."""
    if part.kind == "point" and part.givens and part.givens.unknowns:
        return  # its one equation was spent on the unknown, so nothing is left to compare
    tolerance = part.scope.value("input_tolerance") or 0
    for typed in part.givens.typed if part.givens else ():
        fact, quantity = typed.fact, typed.quantity
        if not fact or not quantity or quantity.catalogue or part.scope.facts.get(quantity.id) is not fact:
            continue
        other = part.scope.without(quantity.id).resolve(quantity.id)
        if isinstance(other, Gap) or not other.attempt or other.attempt.method.alias or _agree(fact, other, tolerance):
            continue
        stated, found = (words.value(quantity.id, each.value) for each in (fact, other))
        behind = _behind(other)
        replaced = [
            f
            for f in behind
            if f.attempt and not f.attempt.method.definition and words.knowledge.quantity(f.quantity).overridable
        ]
        if (quantity.overridable and replaced) or (isinstance(fact.value, str) and not other.attempt.method.definition):
            name = (replaced[0] if replaced else other).attempt
            assert name
            subject = f"{part.title}: " if part.title else ""
            yield f"{subject}{quantity.name} is given as {stated}, in place of {found} from {name.method.name}."
            continue
        typed_in = [f for f in behind if f.place and not isinstance(f.value, str)]
        others = either(dict.fromkeys(f.quantity for f in typed_in), "and") if typed_in else "the other inputs"
        raise InputError(
            f"contradictory inputs: {quantity.id} is given as {stated}, but from {others} it is {found}",
            typed.item.place,
            "Remove one of them, or correct it.",
            typed_in[0].place if typed_in else None,
        )


def _agree(first: Fact, second: Fact, tolerance: float) -> bool:
    if isinstance(first.value, str) or isinstance(second.value, str):
        return first.value == second.value
    return abs(first.value - second.value) <= tolerance * max(abs(first.value), abs(second.value))


def _behind(fact: Fact) -> list[Fact]:
    found = [fact]
    for each in found:
        found += [other for other in (each.attempt.inputs.values() if each.attempt else ()) if other not in found]
    return found


def enforce_pins(parts: Sequence[Part], words: Wording) -> None:
    """A refused pin is an error, even where another route to the answer exists."""
    for part in (part for part in parts if part.kind in ("question", "pipe", "fitting")):
        for quantity, pin in part.scope.pins.items():
            found = part.scope.resolve(quantity) if part.kind != "fitting" and not pin.held else None
            if isinstance(found, Gap) and any(gap.quantity == quantity for gap, _ in refusals(found)):
                raise refuse(found, words, part.place, part.title)


def idle_pins(parts: Sequence[Part], trace: Trace) -> list[str]:
    used = {fact.pin for fact in trace.facts.values()}
    restated = {fact.attempt.method.entry.item.string("restates") for fact in trace.facts.values() if fact.attempt}
    pins = {
        (quantity, pin)
        for part in parts
        for quantity, pin in part.scope.pins.items()
        if pin not in used and pin.method not in restated and not pin.held
    }
    return sorted(f"The case pins {pin.method} for {quantity}, but no step uses it." for quantity, pin in pins)


def idle_inputs(solution: Solution, trace: Trace, tested: set[Fact], on_fittings: bool) -> Iterator[str]:
    """Typed numbers on which nothing on the sheet rests. On a fitting, one often means the wrong fitting."""
    used = {*trace.facts.values(), *(iteration.target for iteration in solution.iterations), *tested}
    fittings = {id(part.givens) for part in solution.parts if part.kind == "fitting"}
    advice = " This fitting's K does not depend on it; check that it is the one you mean." * on_fittings
    for title, givens in solution.inputs:
        for typed in givens.typed if (id(givens) in fittings) == on_fittings else ():
            if typed.fact and typed.fact not in used and not isinstance(typed.fact.value, str):
                yield (
                    f"{title + ': ' if title else ''}{typed.label} ({typed.text}) is given, "
                    f"but no step needs it.{advice}"
                )
