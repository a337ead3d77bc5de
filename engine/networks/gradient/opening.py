"""Begins the iteration as EPANET does. Only `verify` asks for this, for a sheet that was solved in that way."""

import numpy as np

from ..network import Floats, Indices, Network, Opening
from .newton import Run
from .statuses import STALLED_FLOW

_STEPS = 4


class OpeningRun(Run):
    def __init__(self, network: Network, margins: Opening) -> None:
        super().__init__(network)
        self.statuses.margin, self.flow_margin = margins.head_margin, margins.flow_margin

    @property
    def opening(self) -> bool:
        return self.count <= _STEPS and self.statuses.watched.size > 0

    @property
    def rough_margin(self) -> float:
        return self.flow_margin

    def _slope(self) -> Floats:
        return self.losses.slope if self.opening else super()._slope()

    def _balance(self, conductance: Floats, own: Floats, drawn: Floats) -> tuple[Floats, Floats]:
        """Each valve that holds a head passes what last balanced that node."""
        if not self.opening:
            return super()._balance(conductance, own, drawn)
        valves, held = self.statuses.layout.valves, self.statuses.layout.held
        sign = np.where(self.links.end[valves] == held, 1, -1)
        self.flow[valves] -= self._surplus(self.flow, self.drawn)[held] * sign
        flow = self.flow.copy()
        flow[valves] = np.maximum(flow[valves], 0)
        grounding = self.outlets.by_node(self.response.conductance)
        return self.system.solve(conductance, grounding, self._surplus(flow + own, drawn), exact=False)

    def _least_pumped(self, before: Floats) -> Floats:
        return np.full(len(before), STALLED_FLOW) if self.opening else super()._least_pumped(before)

    def _pumped(self, before: Floats, after: Floats) -> Floats:
        return np.where(self.opening & (np.abs(after) <= STALLED_FLOW), after, super()._pumped(before, after))

    def _wanted(self, head: Floats, converged: bool) -> Indices:
        statuses, wanted = self.statuses, super()._wanted(head, converged)
        if self.opening and self.count % 2 and not converged:
            return np.where(statuses.topology.regulates | np.isinf(statuses.elements.shutoff), wanted, statuses.status)
        return wanted
