"""The global gradient method: Newton's method on heads and flows together, with statuses judged between steps."""

import numpy as np

from ..network import Floats, Indices, LinkKind, Network, NetworkSolution, Status
from .linear import HeadSystem
from .links import Losses
from .outcome import State, check_laws, check_sources, failure, solution_of
from .outflows import Outlets
from .statuses import STALLED_FLOW, LinkStatuses

MOST_ITERATIONS = 300
# With no change of status.
_MOST_STEADY = 70
# Converged: every law is met to this head (m), and every flow has settled to this share of the largest.
HEAD_TOLERANCE = 1e-7
FLOW_TOLERANCE = 1e-7
_LEAST_FLOW = 1e-12
# Statuses are judged at every step at first, then only once the flows have nearly settled, or have failed to.
_EAGER_STEPS = 8
_NEARLY = 1e-4
_PATIENCE = 20
# Steps are checked for overshoot once this many have been taken with the same statuses.
_BOLD_STEPS = 6
_MOST_HALVINGS = 24
# An `Opening` lasts this many steps.
_OPENING_STEPS = 4


def solve_network(network: Network) -> NetworkSolution:
    """Raises InputError for a part with no source, and NoSolutionError where there is no answer to give."""
    with np.errstate(all="ignore"):
        run = _Run(network)
        while run.steps_left:
            run.step()
            converged = run.converged()
            due = run.count <= _EAGER_STEPS or run.change <= _NEARLY * run.scale or run.steady % _PATIENCE == 0
            if (converged or due) and run.judge(converged):
                continue
            if converged:
                return solution_of(run.state(), run.count)
        raise failure(run.state(), run.count, run.switches)


class _Run:
    def __init__(self, network: Network) -> None:
        self.network, self.links = network, network.links
        self.outlets = Outlets(network)
        self.statuses = LinkStatuses(network, self.outlets.nodes)
        check_sources(network, self.statuses.topology)
        self.system = HeadSystem(network.links, self.statuses.topology.sources)
        self.head = np.nan_to_num(network.nodes.head, nan=np.nanmax(network.nodes.head))
        self.flow, self.drawn = np.zeros(len(self.links.kind)), self.outlets.first_flow
        self.switches = np.zeros(len(self.flow), np.intp)
        self.seen: set[bytes] = set()
        self.cycling = False
        # Seeded, so that a network always gives the same answer.
        self.chance = np.random.default_rng(0)
        self.change = self.scale = np.inf
        self.count = 0
        self._restart(np.full(len(self.flow), Status.CLOSED))

    def _restart(self, before: Indices) -> None:
        """Fits the heads and flows to new statuses."""
        statuses, layout = self.statuses, self.statuses.layout
        self.system.arrange(layout)
        self.head[layout.held] = statuses.goal[layout.valves]
        fresh = np.where(statuses.no_forward, -1, 1) * self.links.first_flow
        self.flow = np.where(statuses.status >= Status.CLOSED, 0.0, np.where(before >= Status.CLOSED, fresh, self.flow))
        limiting = (statuses.status == Status.ACTIVE) & (self.links.kind == LinkKind.FCV)
        self.flow[limiting] = statuses.setting[limiting]
        self.steady = 0
        self._evaluate()

    def _evaluate(self) -> None:
        self.losses: Losses = self.statuses.elements.at(self.flow)
        self.drop = self.head[self.links.start] - self.head[self.links.end]
        self.excess = np.where(self.statuses.layout.conducting, self.losses.loss - self.drop, 0.0)
        self.response = self.outlets.response(self.drawn, self.head, self.statuses.layout.loose)

    def _surplus(self, flow: Floats, drawn: Floats) -> Floats:
        return self.system.inflow(flow) - self.outlets.fixed - self.outlets.by_node(drawn)

    @property
    def steps_left(self) -> int:
        return min(MOST_ITERATIONS - self.count, _MOST_STEADY - self.steady)

    @property
    def opening(self) -> bool:
        return self.network.opening is not None and self.count <= _OPENING_STEPS and self.statuses.watched.size > 0

    def _lag_valves(self) -> Floats:
        """Gives each valve that holds a head what last balanced that node. In the flows returned, none is reversed."""
        valves, held = self.statuses.layout.valves, self.statuses.layout.held
        self.flow[valves] -= self._surplus(self.flow, self.drawn)[held] * np.where(
            self.links.end[valves] == held, 1, -1
        )
        flow = self.flow.copy()
        flow[valves] = np.maximum(flow[valves], 0)
        return flow

    def step(self) -> None:
        self.count += 1
        self.steady += 1
        layout, elements, outlets, response = self.statuses.layout, self.statuses.elements, self.outlets, self.response
        check_laws(self.network, self.flow, self.excess + np.where(layout.conducting, self.losses.slope, 0.0))
        if self.opening or self.steady > _PATIENCE:
            slope = self.losses.slope
        elif self.count == 1:
            # The first flows have arbitrary directions, so each pipe starts as a straight line through zero.
            slope = elements.steering(self.flow, self.losses, np.zeros(len(self.flow)))
        else:
            slope = elements.steering(self.flow, self.losses, self.drop)
        conductance = np.where(layout.conducting, 1 / slope, 0.0)
        own, own_drawn = -conductance * self.excess, -response.conductance * response.excess
        surplus = self._surplus((self._lag_valves() if self.opening else self.flow) + own, self.drawn + own_drawn)
        rise, passed = self.system.solve(conductance, outlets.by_node(response.conductance), surplus, not self.opening)
        moved = own + conductance * (rise[self.links.start] - rise[self.links.end])
        moved_drawn = own_drawn + response.conductance * rise[outlets.nodes]
        descent = float(np.sum(moved * moved * slope, where=layout.conducting))
        moved[layout.valves] = passed
        self.head += rise
        self._advance(moved, moved_drawn, descent)
        self.change = max(np.abs(moved).max(initial=0), np.abs(moved_drawn).max(initial=0))
        self.scale = np.abs(self.flow).max(initial=0)

    def _advance(self, moved: Floats, moved_drawn: Floats, descent: float) -> None:
        """The flows minimise a convex function, so a step that ends well up its far side is halved."""
        flow, drawn, unbounded = self.flow, self.drawn, self.statuses.elements.unbounded
        least = STALLED_FLOW if self.opening else flow[unbounded] / 10
        # The last step is taken whole, which leaves the misfit in the links that cause it.
        whole = not self.steps_left or ((flow + moved)[unbounded] <= least)[flow[unbounded] > 0].any()
        for halvings in range(1 if whole else _MOST_HALVINGS):
            share = 0.5**halvings
            self.flow, self.drawn = flow + share * moved, self.outlets.bounded(drawn + share * moved_drawn)
            # The law of a pump with no greatest head has no value at zero flow, so that is only approached.
            pumped = self.flow[unbounded]
            stopped = self.opening & (np.abs(pumped) <= STALLED_FLOW)
            self.flow[unbounded] = np.where((pumped > least) | stopped, pumped, flow[unbounded] / 2)
            self._evaluate()
            if self.steady <= _BOLD_STEPS or np.sum(self.excess * moved) <= descent / 2 + HEAD_TOLERANCE * _LEAST_FLOW:
                return

    @property
    def margin(self) -> float:
        return FLOW_TOLERANCE * self.scale + _LEAST_FLOW

    def converged(self) -> bool:
        if not self.change <= 100 * self.margin:
            return False
        # Rounding limits how well a law can be met between very great heads.
        tolerance = HEAD_TOLERANCE + 1e-13 * np.abs(self.head).max()
        balanced = ~self.statuses.topology.sources
        balanced[self.statuses.layout.pins] = False
        response = self.response
        return bool(
            (np.abs(self.excess) <= tolerance).all()
            and (np.abs(self._surplus(self.flow, self.drawn)[balanced]) <= self.margin / 100 + _LEAST_FLOW).all()
            and (np.abs(response.excess * response.conductance) <= self.margin).all()
        )

    def _drifted(self) -> Floats:
        layout = self.statuses.layout
        surplus = self._surplus(self.flow, self.drawn)[layout.pins]
        # However small a lack is, nothing meets it.
        surplus = np.where(np.abs(surplus) > self.margin, surplus + np.copysign(1e-3, surplus), 0.0)
        return self.statuses.topology.drifted(layout, self.head, surplus)

    def judge(self, converged: bool) -> bool:
        """Whether any status changed. Once a set of statuses recurs, they change one at a time."""
        statuses, before, head = self.statuses, self.statuses.status, self._drifted()
        rough = self.network.opening.flow_margin if self.network.opening else _NEARLY * self.scale
        wanted = statuses.wanted(
            head, self.flow, self.losses.law, self.margin if converged else max(rough, self.margin)
        )
        if self.opening and self.count % 2 and not converged:
            wanted = np.where(statuses.topology.regulates | np.isinf(statuses.elements.shutoff), wanted, before)
        changing = np.flatnonzero(wanted != before)
        if changing.size:
            if self.count > _EAGER_STEPS:
                key = before[statuses.watched].tobytes()
                self.cycling |= key in self.seen
                self.seen.add(key)
            if self.cycling:
                kept = np.delete(changing, self.chance.integers(len(changing)))
                wanted[kept] = before[kept]
            statuses.adopt(wanted, before)
        elif not (converged and statuses.obey_controls(head)):
            return False
        self.switches += (statuses.status != before) | (wanted != before)
        self._restart(before)
        return True

    def state(self) -> State:
        surplus = self._surplus(self.flow, self.drawn)
        return State(
            self.statuses, self.outlets, self._drifted(), self.flow, self.drawn, self.losses, surplus, self.margin
        )
