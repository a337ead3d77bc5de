"""What a reader of a solved network must be told: links that do not do what was asked, and nodes left short."""

from collections.abc import Iterator

import numpy as np

from ..network import Flags, Floats, LinkKind, NetworkSolution, NetworkWarning, Status, mention
from .statuses import LinkStatuses

_DEAD_END = (
    "No open path leads through {}, of constant power, so it is taken as stopped. A real pump would hold its shut-off "
    "head there: give it a curve, or close it."
)
_CUT_OFF = (
    "No flow is calculated for {}, because nothing fixes the pressure in its part of the network. Open a link from "
    "there to a reservoir or tank, or close the pump."
)
_REVERSED = (
    "The flow in {} is reversed, so its set loss adds head, as no real valve can. Swap its ends, or give it a K in "
    "place of a setting."
)
_TWO_WAY = (
    "The heads drive {} backwards, so it is taken to lose its setting in the direction of flow, and to shut under a "
    "smaller head. Check which way it points."
)
_RISING = (
    "The duty of {} is where its curve rises with the flow. A pump may surge there, or lose its flow to another "
    "beside it. Choose a duty beyond the top of the curve."
)


def notices(
    statuses: LinkStatuses, solution: NetworkSolution, tangent: Floats, margin: float
) -> Iterator[NetworkWarning]:
    network, status, flow = statuses.network, solution.status, solution.flow
    nodes, links = network.nodes, network.links
    short = ~statuses.topology.sources & (solution.demand < nodes.demand - margin)
    unfixed = statuses.layout.floating & ~solution.isolated
    for kind, concerned, text in (
        ("isolated", solution.isolated, "No open path joins {} to a reservoir or tank, so no head is given there."),
        ("indeterminate", unfixed, "Control valves alone bound {}, so the head shown there is one of many that fit."),
        ("shortfall", short, "The pressure is too low for the full demand at {}."),
        ("backflow", solution.emitted < -margin, "The pressure is negative at {}, so the emitter draws water in."),
    ):
        if (at := np.flatnonzero(concerned)).size:
            yield NetworkWarning(kind, text.format(mention("junction", nodes.ids, at)), nodes=tuple(at.tolist()))

    unmet = (
        (links.kind == LinkKind.FCV) & statuses.following & (status == Status.OPEN) & (flow < statuses.setting - margin)
    )
    forced = (links.kind == LinkKind.PBV) & (status == Status.ACTIVE) & (flow < -margin) & (statuses.setting > 0)
    pump = (links.kind == LinkKind.PUMP) & (status == Status.OPEN)
    stalled, unbounded = status == Status.STALLED, np.isinf(statuses.elements.shutoff)
    switched = np.zeros(len(flow), np.bool_)
    switched[[control.link for control in statuses.acted]] = True
    for kind, noun, concerned, text in (
        ("stalled", "pump", stalled & ~unbounded, "No flow passes {}: the head asked is more than its curve gives."),
        ("dead-end", "pump", stalled & unbounded, _DEAD_END),
        ("cut-off", "pump", pump & solution.isolated[links.start], _CUT_OFF),
        ("rising", "pump", pump & (tangent < 0) & (flow > margin), _RISING),
        ("off-curve", "link", _off_curve(statuses, solution), "The flow in {} is beyond its curve, which is extended."),
        ("flow-not-met", "valve", unmet, "The flow set for {} is not reached, even fully open."),
        ("reversed", "valve", forced & ~statuses.two_way, _REVERSED),
        ("two-way", "valve", statuses.two_way & statuses.following, _TWO_WAY),
        ("tank-limit", "link", status == Status.TANK_LIMIT, "A full or empty tank closes {}."),
        ("control", "link", switched, "A control on a junction's pressure changed {}."),
    ):
        if (at := np.flatnonzero(concerned)).size:
            yield NetworkWarning(kind, text.format(mention(noun, links.ids, at)), links=tuple(at.tolist()))


def _off_curve(statuses: LinkStatuses, solution: NetworkSolution) -> Flags:
    pump = statuses.network.links.kind == LinkKind.PUMP
    beyond: Flags = pump & (solution.head_loss > 0)
    for group in statuses.network.devices:
        if group.span:
            at = group.links
            flow = np.abs(solution.flow[at]) / np.where(pump[at], statuses.elements.setting[at], 1)
            beyond[at] |= (flow < group.span[0] * (1 - 1e-6)) | (flow > group.span[1] * (1 + 1e-6))
    running: Flags = (solution.status < Status.CLOSED) & ~np.isnan(solution.head_loss)
    return beyond & running
