"""Evaluates a solved line at other flows, for the curves of its pumps and of its system."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..inference.facts import Gap, given
from ..inference.givens import Givens
from ..inference.scope import known
from .energy import LineState, evaluate_line, machine_head
from .line import End


@dataclass(frozen=True, slots=True)
class Duty:
    """At one flow: the head that a line needs of its pumps, the head that they give, and whether a curve is left."""

    needed: float
    given: float
    extrapolated: bool


def duties(state: LineState) -> Callable[[float], Duty | None] | None:
    """Whatever was unknown, other than the flow, keeps the value that was found."""
    if not state.line.ends or "added_head" not in state.terms:
        return None

    def settled(end: End) -> End:
        facts = known(state.scopes[end.id], "elevation", "pressure")
        return replace(end, givens=Givens(implied={fact.quantity: given(fact.quantity, fact.value) for fact in facts}))

    start, finish = state.line.ends
    curved = [element for element in state.line.every if len(element.curves.get("head", ())) > 1]

    def duty_at(flow: float) -> Duty | None:
        ends = settled(start), settled(finish)
        line = replace(state.line, flow=Givens(implied={"flow": given("flow", flow)}), ends=ends)
        other = evaluate_line(replace(state.trial, lenient=True), line, state.inlet.fluid)
        if isinstance(other, Gap) or not all(found.shares.closed for found in other.splits.values()):
            return None
        if isinstance(needed := machine_head(other, "added_head"), Gap):
            return None
        beyond = False
        for pump in curved:
            at, curve = other.scopes[pump.id].value("curve_flow") or 0, pump.curves["head"]
            beyond |= not curve[0][0] * (1 - 1e-9) <= at <= curve[-1][0] * (1 + 1e-9)
        return Duty(needed.number, other.terms["added_head"].number, beyond)

    return duty_at
