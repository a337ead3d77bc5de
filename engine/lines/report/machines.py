"""Arranges a line's pumps and turbines for the sheet."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...cases.case import Element
from ...explain.solution import Part, Result
from ...inference.facts import Fact
from ...inference.scope import Scope, known
from ..energy import LineState

# A link's keys, and the quantities that they hold.
_LINK = {
    "flow": "flow",
    "hydraulic_power": "hydraulic_power",
    "efficiency": "efficiency",
    "power": "shaft_power",
    "electrical_power": "electrical_power",
}
_PUMP_LINK = {
    "count": "pump_count",
    "speed": "pump_speed",
    "speed_ratio": "speed_ratio",
    "npsh_available": "npsh_available",
    "npsh_required": "npsh_required",
}
_POWERS = ("hydraulic_power", "shaft_power", "electrical_power")


@dataclass(frozen=True, slots=True)
class Machine:
    """`duty` has the steps to its head and power. `whole` adds its suction, and is where checks are made."""

    element: Element
    head: Fact
    duty: Part
    whole: Part

    @property
    def link(self) -> dict[str, float | str]:
        keys = _LINK | (_PUMP_LINK if self.element.machine == "pump" else {})
        values = {key: fact.value for key, id in keys.items() for fact in known(self.whole.scope, id)}
        return {"kind": self.element.machine, "head": self.head.value, **values, "head_loss": 0.0}


def head_symbol(state: LineState, element: Element) -> str:
    several = sum(other.machine == element.machine for other in state.line.every) > 1
    return f"H_{element.machine[0]}{element.number if several else ''}"


def arrange(state: LineState, element: Element, suction: Mapping[str, Fact]) -> Machine:
    scope, head = state.scopes[element.id], state.run.heads_of(element)[element.id]
    root, symbols = head, {head.quantity: head_symbol(state, element)}
    while root.attempt and root.attempt.method.alias:
        (root,) = root.attempt.inputs.values()
        symbols[root.quantity] = symbols[head.quantity]
    shown = (root, *known(scope, *_POWERS, "rated_speed"))
    duty = Part(scope, "", element.title, element.title, shown, element.givens, element.item.place, symbols)
    whole = Scope(scope.knowledge, element.id, suction, parent=scope)
    shown = known(whole, "npsh_available", "elevation")
    section = f"Suction of {element.machine} {element.id}"
    return Machine(element, head, duty, Part(whole, element.machine, element.title, section, shown))


def answers(machine: Machine, alone: bool) -> Iterator[Result]:
    """Of several machines, each states its head and one power, under a key that starts with its id."""
    element, scope = machine.element, machine.whole.scope
    facts = {f"{element.machine}_head": machine.head}
    powers = known(scope, *_POWERS) if alone else known(scope, "shaft_power", "hydraulic_power")[:1]
    facts |= {fact.quantity: fact for fact in (*powers, *known(scope, "npsh_available"))}
    for id, fact in facts.items():
        if fact.origin != "given":
            name = "Head" if fact is machine.head else scope.knowledge.quantity(id).name
            together = " (all together)" if (scope.value("pump_count") or 1) > 1 and id in _POWERS else ""
            yield Result(
                id if alone else f"{element.id}.{id}", f"{name}, {element.machine} {element.id}{together}", fact
            )


def beyond_curves(element: Element, scope: Scope) -> Iterator[str]:
    for curve, quantity, lost in (
        ("efficiency", "efficiency", "its efficiency curve, so no shaft power is given"),
        ("npsh", "npsh_required", "its curve of NPSH required, so cavitation is not checked"),
    ):
        if curve in element.curves and not known(scope, quantity):
            yield f"{element.title}: the duty is beyond {lost}."


def omissions(machine: Machine) -> Iterator[str]:
    """What was given for a purpose that it cannot serve."""
    element, scope = machine.element, machine.whole.scope
    yield from beyond_curves(element, scope)
    if "npsh_required" in element.item and not known(scope, "npsh_available"):
        yield (
            f"{element.title}: cavitation is not checked. NPSH available needs both ends of the line, the pump's "
            "elevation, and the liquid's vapour pressure."
        )
