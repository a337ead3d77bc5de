"""Builds the scope of a pump or a turbine at one flow."""

from bisect import bisect_left
from collections.abc import Mapping

from ..cases.case import Curve, Element
from ..inference.facts import Fact, Gap, given
from ..inference.scope import Scope
from .scopes import Setting


def machine_scope(setting: Setting, machine: Element, flow: Fact, more: Mapping[str, Fact] = {}) -> Scope:
    """The formulas read a curve between two points, so the scope is given those on either side of its duty."""
    id = f"{machine.id}.duty"
    facts = {"flow": flow, **setting.facts(id, machine.givens), **more}
    pins = setting.variation.pins(id, machine.pins)

    def scope() -> Scope:
        return Scope(setting.case.knowledge, id, dict(facts), (), pins, setting.fluid, setting.lenient)

    if machine.curves and (at := scope().value("curve_flow")) is not None:
        for name, curve in machine.curves.items():
            facts |= _either_side(name, curve, at)
    return scope()


def head_of(machine: Element, scope: Scope) -> Fact | Gap:
    return scope.resolve(f"{machine.machine}_head")


def _either_side(name: str, curve: Curve, flow: float) -> dict[str, Fact]:
    """Beyond the curve they are its last two points. Whether they may then be used is for the formula to say."""
    if len(curve) < 2:
        return {}
    above = min(max(bisect_left(curve, flow, key=lambda point: point[0]), 1), len(curve) - 1)
    values: dict[str, float] = {}
    for side, point in (("below", curve[above - 1]), ("above", curve[above])):
        values |= {f"{name}_flow_{side}": point[0], f"{name}_{side}": point[1]}
    return {id: given(id, value) for id, value in values.items()}
