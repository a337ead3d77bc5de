"""Gathers what a network's map shows."""

import numpy as np

from ...inference import Wording
from ...record.figures import NetworkMap
from ...units import show_number, show_unit
from ...units.showing import in_unit
from ..network import Flags, NodeKind
from .state import NetworkState, greatest_first
from .steps import FlowPath

# With no more links than this, every node and link is named.
_MOST_NAMED = 30
_MOST_SOURCES = 12


def network_map(state: NetworkState, path: FlowPath, words: Wording) -> NetworkMap:
    nodes, links, flow = state.nodes, state.links, state.flow
    small, unit = len(flow) <= _MOST_NAMED, words.unit("flow")
    sources = np.flatnonzero(~state.junctions)
    busiest = sources[greatest_first(np.abs(state.received[sources]))[:_MOST_SOURCES]]
    tagged = dict.fromkeys([path.nodes[-1], *(range(len(nodes.ids)) if small else busiest.tolist())])
    kinds = np.array(state.model.kinds)
    placed = np.isfinite(nodes.x) & np.isfinite(nodes.y)
    if 2 * np.count_nonzero(placed) < len(placed) or not (np.ptp(nodes.x[placed]) or np.ptp(nodes.y[placed])):
        placed[:] = False
    caption = "Drawn from the given coordinates." if placed.any() else "Laid out automatically, and not to scale."
    if placed.any() and not placed.all():
        caption += f" Nodes without any ({np.count_nonzero(~placed)}) are put between their neighbours."

    def positions(where: Flags) -> tuple[int, ...]:
        return tuple(np.flatnonzero(where).tolist())

    def tag(link: int) -> str:
        return f"{links.ids[link]}: {show_number(in_unit(abs(flow[link]), unit), 3)}"

    x, y = (
        tuple(np.where(placed, each, np.array(None)).tolist()) if placed.any() else () for each in (nodes.x, nodes.y)
    )
    return NetworkMap(
        id="map",
        title="Map of the network",
        x=x,
        y=y,
        starts=tuple(np.where(flow < 0, links.end, links.start).tolist()),
        ends=tuple(np.where(flow < 0, links.start, links.end).tolist()),
        reservoirs=positions(nodes.kind == NodeKind.RESERVOIR),
        tanks=positions(nodes.kind == NodeKind.TANK),
        pumps=positions(kinds == "pump"),
        valves=positions(kinds == "valve"),
        closed=positions(~state.open),
        path=path.links,
        governing=path.nodes[-1],
        arrows=positions(flow != 0) if small else (),
        node_tags=tuple((node, nodes.ids[node]) for node in tagged),
        link_tags=tuple((link, tag(link)) for link in range(len(flow))) if small else (),
        caption=caption + f" Each link has its flow in {show_unit(unit)}." * small,
    )
