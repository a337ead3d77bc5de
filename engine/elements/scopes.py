"""Builds the scopes of pipes and fittings in series, at one flow."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..cases.case import Case, Element, Line
from ..inference.facts import Fact, Gap, given
from ..inference.givens import Givens
from ..inference.scope import Scope
from ..inference.variation import Variation


@dataclass(frozen=True, slots=True)
class Seat:
    """The pipes on either side of a fitting, and the one whose velocity its K multiplies."""

    before: Element | None
    after: Element | None
    host: Element | None


def changes_bore(element: Element) -> bool:
    return bool(element.listing and element.listing.velocity != "pipe")


def seat(elements: Sequence[Element], index: int) -> Seat:
    """A fitting sits on the pipe before it, unless the bore may have changed since, or there is none."""
    earlier, later, fitting = elements[:index][::-1], elements[index + 1 :], elements[index]
    before, after = (next((element for element in side if element.is_pipe), None) for side in (earlier, later))
    assert fitting.listing
    if changes_bore(fitting):
        return Seat(before, after, before if fitting.listing.velocity == "upstream" else after)
    between = earlier[: earlier.index(before)] if before else ()
    entered = any(not e.listing or e.listing.role == "entrance" for e in (fitting, *between))
    if any(map(changes_bore, between)):
        return Seat(before, after, after)
    return Seat(before, after, after or before if entered else before or after)


def seats_of(line: Line) -> dict[str, Seat]:
    return {e.id: seat(run, index) for run in line.runs for index, e in enumerate(run) if e.listing}


@dataclass(frozen=True, slots=True)
class Setting:
    """What every scope of one trial shares. `unknown` is the trial value of the case's unknown.

    `last_shares` holds the flows last found in each set of branches, from which the next trial starts.
    """

    case: Case
    fluid: Scope
    variation: Variation
    lenient: bool = False
    unknown: Fact | None = None
    last_shares: dict[str, Sequence[float]] = field(default_factory=dict)

    def facts(self, id: str, givens: Givens) -> dict[str, Fact]:
        facts = givens.facts
        if self.unknown and givens.unknowns:
            facts[self.unknown.quantity] = self.unknown
        return self.variation.facts(id, facts)

    def scope(self, element: Element, facts: Mapping[str, Fact], parent: Scope) -> Scope:
        listings = [*element.givens.listings, *([element.listing] if element.listing else [])]
        pins = self.variation.pins(element.id, element.pins)
        own = {**facts, **self.facts(element.id, element.givens)}
        return Scope(self.case.knowledge, element.id, own, listings, pins, parent, self.lenient)


def element_scopes(
    setting: Setting, elements: Sequence[Element], seats: Mapping[str, Seat], flow: Fact
) -> dict[str, Scope]:
    """A scope for each pipe and fitting, by id. A fitting's parent is its pipe, so they share V and Re."""
    scopes = {pipe.id: setting.scope(pipe, {"flow": flow}, setting.fluid) for pipe in elements if pipe.is_pipe}
    for fitting in (element for element in elements if element.id in seats):
        assert fitting.listing
        place, facts = seats[fitting.id], {"fitting": given("fitting", fitting.listing.entry.id)}
        sides = {"upstream_diameter": place.before, "downstream_diameter": place.after}
        for name, pipe in sides.items() if changes_bore(fitting) else ():
            if pipe and isinstance(bore := scopes[pipe.id].resolve("diameter"), Fact):
                facts[name] = bore
        own = setting.facts(fitting.id, fitting.givens)
        own_bore = own.get("diameter") or own.get(f"{fitting.listing.velocity}_diameter")
        parent = scopes[place.host.id] if place.host else setting.fluid
        if own_bore or not place.host:
            # With a bore of its own, a fitting shares only the wall of its pipe.
            if isinstance(wall := parent.resolve("roughness"), Fact):
                facts["roughness"] = wall
            parent, facts = setting.fluid, facts | {"flow": flow} | ({"diameter": own_bore} if own_bore else {})
        scopes[fitting.id] = setting.scope(fitting, facts, parent)
    return scopes


def loss_of(element: Element, scope: Scope) -> Fact | Gap:
    return scope.resolve("head_loss" if element.is_pipe else "local_loss")


def added(quantity: str, parts: Sequence[Fact], scope: Scope) -> Fact:
    """A sum, as a fact of its own."""
    rests_on = frozenset({quantity}).union(*(part.rests_on for part in parts))
    return Fact(quantity, sum(part.number for part in parts), "sum", rests_on, scope, parts=tuple(parts))


def summed(quantity: str, parts: Sequence[Fact], scope: Scope) -> Fact:
    """A sum that takes a step only if there is something to add."""
    return added(quantity, parts, scope) if len(parts) > 1 else parts[0] if parts else given(quantity, 0.0)
