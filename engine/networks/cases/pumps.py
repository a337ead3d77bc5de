"""Gives a network's pumps the laws that they have in a line. They are few, so each is worked out on its own."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...cases.case import Case
from ...elements.machines import machine_scope
from ...elements.scopes import Setting
from ...inference.facts import Gap, given
from ...inference.refusing import refuse
from ...inference.scope import Scope
from ...inference.variation import NO_VARIATION
from ...inference.wording import Wording
from ..batches import LEAST_FLOW
from ..network import Floats
from .layout import Link

_STEP = 1e-6
_FIRST_FLOW = 0.01


class Pumps:
    def __init__(self, case: Case, links: Sequence[Link], fluid: Scope) -> None:
        self._pumps = {position: link.body for position, link in enumerate(links) if link.kind == "pump"}
        self._setting = Setting(case, fluid, NO_VARIATION)
        self.links = np.array(list(self._pumps), np.intp)

    def scope(self, link: int, flow: float, suction: Mapping[str, float] = {}) -> Scope:
        """A pump's own elevation outranks that of the junction at its suction."""
        pump, facts = self._pumps[link], {name: given(name, float(value)) for name, value in suction.items()}
        return machine_scope(
            self._setting, pump, given("flow", float(flow)), facts | (pump.end.facts if pump.end else {})
        )

    def _head(self, link: int, flow: float) -> float:
        if isinstance(found := self.scope(link, flow).resolve("pump_head"), Gap):
            pump, case = self._pumps[link], self._setting.case
            raise refuse(found, Wording(case.knowledge, case.units), pump.item.place, pump.title)
        return found.number

    def laws(self, flow: Floats, _: Floats) -> tuple[Floats, Floats]:
        head, beyond = (np.array(list(map(self._head, self._pumps, each))) for each in (flow, flow * (1 + _STEP)))
        return -head, (head - beyond) / (flow * _STEP)

    def shutoff(self, _: Floats) -> Floats:
        """A pump of constant power has no greatest head."""
        by_power = {link for link, pump in self._pumps.items() if not (pump.curves.get("head") or "head" in pump.item)}
        return np.array([math.inf if link in by_power else self._head(link, LEAST_FLOW) for link in self._pumps])

    @property
    def first_flows(self) -> list[float]:
        """Near the middle of each curve, for all the pumps of a link together and at their speed."""
        found = []
        for link, pump in self._pumps.items():
            curve, share = pump.curves.get("head"), self.scope(link, 1.0).value("curve_flow")
            found.append((curve[0][0] + curve[-1][0]) / 2 / share if curve and share else _FIRST_FLOW)
        return found
