"""Lays a case's nodes and links out as the columns that the solver takes."""

from collections.abc import Sequence

import numpy as np

from ...documents import Item
from ...inference import Scope, Wording, require, scope_of
from ..batches import Batch
from ..network import Floats, Indices, LinkKind, Links, NodeKind, Nodes, Status
from .links import SETTINGS, Link
from .nodes import Node

_CONTROLS = {
    "pressure-reducing": LinkKind.PRV,
    "pressure-sustaining": LinkKind.PSV,
    "pressure-breaking": LinkKind.PBV,
    "flow-control": LinkKind.FCV,
}
# Where the iteration starts: this velocity, or this flow in a link that has no bore.
_FIRST_VELOCITY, _FIRST_FLOW = 0.5, 0.01


def node_columns(nodes: Sequence[Node], fluid: Scope, words: Wording) -> Nodes:
    def column(key: str, otherwise: float = np.nan) -> Floats:
        return np.array([node.values.get(key, otherwise) for node in nodes])

    level = column("level")
    head = level.copy()
    for position, node in enumerate(nodes):
        if pressure := node.values.get("pressure"):
            head[position] = _head(fluid, words, node.values["level"], pressure, node.item["pressure"])
    elevation = column("elevation")
    return Nodes(
        ids=[node.id for node in nodes],
        kind=np.array([NodeKind[node.kind.upper()] for node in nodes], np.intp),
        elevation=np.nan_to_num(np.where(np.isnan(elevation), level, elevation)),
        head=head,
        demand=column("demand", 0.0),
        full=level >= column("max_level"),
        empty=level <= column("min_level"),
        x=column("x"),
        y=column("y"),
        line=_lines(nodes),
    )


def _head(fluid: Scope, words: Wording, level: float, pressure: float, typed: Item) -> float:
    scope = scope_of(fluid.knowledge, {"point_type": "surface", "elevation": level, "pressure": pressure}, fluid)
    return require(scope, "total_head", words, typed.place).number


def _lines(members: Sequence[Node | Link]) -> Indices:
    return np.array([member.item.place.line for member in members], np.intp)


def link_columns(links: Sequence[Link], batches: Sequence[Batch], fluid: Scope, words: Wording) -> Links:
    length, diameter, area, setting = np.full((4, len(links)), np.nan)
    for batch in (batch for batch in batches if batch.kind != "fitting"):
        found = batch.steady.resolve_all(["length", "diameter", "area"])
        length[batch.members], diameter[batch.members], area[batch.members] = (column.value for column in found)
    for position, link in enumerate(links):
        if link.kind == "pump":
            setting[position] = 1.0
        elif link.control:
            is_flow = SETTINGS[link.control] == "flow"
            setting[position] = link.setting if is_flow else _head(fluid, words, 0, link.setting, link.item["setting"])
    return Links(
        ids=[link.id for link in links],
        kind=np.array([_kind(link) for link in links], np.intp),
        start=np.array([link.start for link in links], np.intp),
        end=np.array([link.end for link in links], np.intp),
        length=length,
        diameter=diameter,
        check=np.array([link.one_way for link in links]),
        status=np.array([_status(link) for link in links], np.intp),
        setting=setting,
        first_flow=np.where(np.isnan(area), _FIRST_FLOW, _FIRST_VELOCITY * area),
        line=_lines(links),
    )


def _kind(link: Link) -> LinkKind:
    """To the solver, a valve that controls nothing is a pipe."""
    return LinkKind.PUMP if link.kind == "pump" else _CONTROLS.get(link.control, LinkKind.PIPE)


def _status(link: Link) -> Status:
    return Status[link.status.upper()] if link.status else Status.ACTIVE if link.control else Status.OPEN
