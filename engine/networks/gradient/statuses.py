"""When check valves, pumps, control valves and links to full or empty tanks open, close or take control."""

import numpy as np

from ..network import Flags, Floats, Indices, LinkKind, Network, PressureControl, Status
from .links import Elements
from .topology import Layout, Topology

# A status changes only for a head (m) beyond this, so that a link at the point of changing stays as it is.
_HEAD_MARGIN = 1e-5
# A pump with no greatest head has stalled when its flow (m3/s) has dwindled to this.
STALLED_FLOW = 1e-8
# A part that drifts this far (m) from its neighbours lacks water, or has too much. No pump lifts so far.
_ADRIFT = 1e4


class LinkStatuses:
    """`order` and `setting` are what the network and its controls ask of each link; `status` is what it does."""

    def __init__(self, network: Network, outlets: Indices) -> None:
        links, nodes = network.links, network.nodes
        self.network, self.order, self.setting = network, links.status.copy(), links.setting.copy()
        self.no_forward = nodes.full[links.end] | nodes.empty[links.start]
        self.no_backward = nodes.full[links.start] | nodes.empty[links.end]
        changeable = (links.kind != LinkKind.PIPE) | links.check | self.no_forward | self.no_backward
        changeable[[control.link for control in network.controls]] = True
        self.watched = np.flatnonzero(changeable)
        self.topology = Topology(network, changeable, outlets)
        self.margin = network.opening.head_margin if network.opening else _HEAD_MARGIN
        self.acted: list[PressureControl] = []
        self.status = self._take_orders()
        self.adopt(self.status, np.full(len(self.status), Status.CHECKED))

    def _take_orders(self) -> Indices:
        """The status in which each link starts."""
        kind, topology = self.network.links.kind, self.topology
        self.following = (self.order == Status.ACTIVE) & ~np.isnan(self.setting)
        self.elements = Elements(self.network, self.setting, self.following & (kind == LinkKind.PBV))
        self.one_way = self.network.links.check | (kind == LinkKind.PUMP) | (self.following & topology.regulates)
        self.goal = self.network.nodes.elevation[topology.target] + self.setting
        closed = (self.order >= Status.CLOSED) | ((kind == LinkKind.PUMP) & (self.setting <= 0))
        barred = self.no_forward & (self.no_backward | self.one_way)
        self.settled = closed | barred
        return np.select([closed, barred, self.following], [Status.CLOSED, Status.TANK_LIMIT, Status.ACTIVE], 0)

    def adopt(self, status: Indices, before: Indices) -> None:
        """Takes up new statuses. A valve that cannot hold its head goes on to the status beyond."""
        kind, status = self.network.links.kind, status.copy()
        valves = np.flatnonzero((status == Status.ACTIVE) & self.topology.regulates).tolist()
        holders: dict[int, int] = {}
        # Of valves side by side, the one that opens first holds the head.
        for valve in sorted(valves, key=lambda at: (kind[at], self.goal[at] * (-1 if kind[at] == LinkKind.PRV else 1))):
            if (holder := holders.setdefault(self.topology.target[valve], valve)) != valve:
                shuts = kind[holder] == kind[valve] or self.goal[valve] >= self.goal[holder]
                status[valve] = Status.CHECKED if shuts else Status.OPEN
        while (futile := (layout := self.topology.layout(status)).futile).size:
            status[futile] = np.where(before[futile] == Status.OPEN, Status.CHECKED, Status.OPEN)
        self.status = status
        self.layout: Layout = layout

    def wanted(self, head: Floats, flow: Floats, open_loss: Floats, trickle: float) -> Indices:
        """The status that these heads and flows call for. `trickle` is the least flow that counts."""
        links, at = self.network.links, self.watched
        kind, now, following, setting = links.kind[at], self.status[at], self.following[at], self.setting[at]
        upstream, downstream, flow, open_loss = head[links.start[at]], head[links.end[at]], flow[at], open_loss[at]
        drop, shutoff = upstream - downstream, self.elements.shutoff[at]
        shut, active, opened = now > Status.CLOSED, now == Status.ACTIVE, now == Status.OPEN
        pump, unbounded = kind == LinkKind.PUMP, np.isinf(shutoff)
        regulator, limiter = following & self.topology.regulates[at], following & (kind == LinkKind.FCV)
        reverse, driven = flow < -trickle, drop > self.margin
        # How far the head that a valve watches is on the side that opens it.
        slack = np.where(kind == LinkKind.PRV, self.goal[at] - downstream, upstream - self.goal[at])
        wide_open = drop < open_loss - self.margin
        push = drop - np.where(following & (kind == LinkKind.PBV), setting, 0)
        resumed = np.where(following & ~limiter, Status.ACTIVE, Status.OPEN)
        dead_end = (self.layout.floating[links.start[at]] | self.layout.floating[links.end[at]]) & (drop < _ADRIFT)
        cases: list[tuple[Flags, Indices | Status]] = [
            (self.settled[at], now),
            (
                pump & unbounded & np.where(shut, dead_end, (flow <= STALLED_FLOW) | (open_loss < -_ADRIFT)),
                Status.STALLED,
            ),
            (pump & ~shut & (reverse | (-drop > shutoff + self.margin)), Status.STALLED),
            (pump & (-drop < shutoff - self.margin), Status.OPEN),
            (pump, now),
            (self.one_way[at] & ~shut & reverse, Status.CHECKED),
            (regulator & shut & driven & (slack > self.margin), np.where(slack < drop, Status.ACTIVE, Status.OPEN)),
            (regulator & active & wide_open, Status.OPEN),
            (regulator & opened & (slack < -self.margin), Status.ACTIVE),
            (regulator, now),
            (links.check[at] & shut & driven, Status.OPEN),
            (~shut & ((self.no_forward[at] & (flow > trickle)) | (self.no_backward[at] & reverse)), Status.TANK_LIMIT),
            ((now == Status.TANK_LIMIT) & (np.where(self.no_forward[at], -push, push) > self.margin), resumed),
            (limiter & active & wide_open, Status.OPEN),
            (limiter & opened & (flow > setting + trickle), Status.ACTIVE),
        ]
        status = self.status.copy()
        status[at] = np.select([case for case, _ in cases], [outcome for _, outcome in cases], now)
        return status

    def obey_controls(self, head: Floats) -> bool:
        """Whether a control changed a link. Of several that act on one link, the last decides."""
        due = {
            control.link: control
            for control in self.network.controls
            if (head[control.node] - control.head) * (1 if control.above else -1) >= -self.margin
        }
        acting = [
            control
            for link, control in due.items()
            if self.order[link] != control.status
            or (control.status != Status.CLOSED and not np.array_equal(self.setting[link], control.setting, True))
        ]
        if not acting:
            return False
        for control in acting:
            self.order[control.link], self.setting[control.link] = control.status, control.setting
        self.acted += acting
        status, changed = self.status.copy(), [control.link for control in acting]
        status[changed] = self._take_orders()[changed]
        self.adopt(status, self.status)
        return True
