"""Gives a network's pumps the laws that they have in a line. They are few, so each is worked out on its own."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ..cases import Case
from ..elements import Element, Stream, Trial, machine_scope
from ..inference import Scope, given, require
from .batches import LEAST_FLOW
from .network import Dip, Floats, dips_in

_STEP = 1e-6
_FIRST_FLOW = 0.01
# A drooping curve is read at this many flows between each two of its points.
_READINGS = 8


class Pumps:
    """`elements` are by their positions among the links."""

    def __init__(self, case: Case, fluid: Scope, elements: Mapping[int, Element]) -> None:
        self._trial, self._fluid, self.elements = Trial(case), fluid, elements
        self.links = np.array(list(elements), np.intp)

    def scope(self, link: int, flow: float, suction: Mapping[str, float] = {}) -> Scope:
        """A pump's own elevation outranks that of the junction at its suction."""
        pump, facts = self.elements[link], {name: given(name, float(value)) for name, value in suction.items()}
        stream = Stream(self._fluid, given("flow", float(flow)))
        return machine_scope(self._trial, pump, stream, facts | (pump.end.facts if pump.end else {}))

    def _head(self, link: int, flow: float) -> float:
        pump = self.elements[link]
        return require(self.scope(link, flow), "pump_head", self._trial.case.words, pump.item.place, pump.title).number

    def laws(self, flow: Floats, _: Floats) -> tuple[Floats, Floats]:
        head, beyond = (np.array(list(map(self._head, self.elements, each))) for each in (flow, flow * (1 + _STEP)))
        return -head, (head - beyond) / (flow * _STEP)

    def shutoff(self, _: Floats) -> Floats:
        """A pump of constant power has no greatest head."""
        by_power = {
            link for link, pump in self.elements.items() if not (pump.curves.get("head") or "head" in pump.item)
        }
        return np.array([math.inf if link in by_power else self._head(link, LEAST_FLOW) for link in self.elements])

    def _flows_on_curve(self, link: int) -> list[float]:
        """Those of its points, for all the pumps of a link together and at their speed."""
        curve, share = self.elements[link].curves.get("head"), self.scope(link, 1.0).value("curve_flow")
        return [flow / share for flow, _ in curve] if curve and share else []

    def dips(self) -> Iterator[Dip]:
        """Of the pumps whose head rises with the flow somewhere, if only before the first point of the curve."""
        for link in self.elements:
            if len(points := self._flows_on_curve(link)) < 2:
                continue
            flows = np.unique([LEAST_FLOW, points[-1] / 1000, *filter(None, points)])
            if (np.diff([self._head(link, flow) for flow in flows]) > 0).any():
                flows = np.unique(np.linspace(flows[:-1], flows[1:], _READINGS + 1))
                yield from dips_in(link, flows, -np.array([self._head(link, flow) for flow in flows]))

    @property
    def first_flows(self) -> list[float]:
        """Near the middle of each curve."""
        curves = map(self._flows_on_curve, self.elements)
        return [(flows[0] + flows[-1]) / 2 if flows else _FIRST_FLOW for flows in curves]
