"""Finds the governing path: the way by which most of the flow reaches the node that is worst served."""

from dataclasses import dataclass

import numpy as np

from .listing import greatest_first
from .survey import Survey


@dataclass(frozen=True, slots=True)
class FlowPath:
    """In the order of flow, with one node more than there are links. `why` says what makes its last node govern."""

    nodes: tuple[int, ...]
    links: tuple[int, ...]
    why: str


def governing_path(survey: Survey) -> FlowPath:
    node, why = _governing_node(survey)
    flow, links = survey.flow, survey.links
    upstream, downstream = np.where(flow > 0, [links.start, links.end], [links.end, links.start])
    order = greatest_first(np.abs(flow))[: np.count_nonzero(flow)][::-1]
    # Of the links that feed a node, the one with the most flow is entered last.
    feeder = dict(zip(downstream[order].tolist(), order.tolist(), strict=True))
    nodes, path = {node: None}, list[int]()
    while node in feeder and (survey.junctions[node] or not path) and int(upstream[feeder[node]]) not in nodes:
        path.append(feeder[node])
        nodes[node := int(upstream[feeder[node]])] = None
    return FlowPath(tuple(reversed(nodes)), tuple(reversed(path)), why)


def _governing_node(survey: Survey) -> tuple[int, str]:
    demand, known = survey.solved.solution.demand, np.isfinite(survey.head)
    pressure_head = survey.head - survey.nodes.elevation
    receiving = ~survey.junctions & (demand > 1e-6 * np.abs(survey.flow).max(initial=0))
    for among, worse, why in (
        (survey.junctions & (survey.nodes.demand > 0), -pressure_head, "has the least pressure of those with a demand"),
        (receiving, demand, "receives the most flow"),
        (survey.junctions, -pressure_head, "has the least pressure"),
    ):
        if len(nodes := np.flatnonzero(among & known)):
            return int(nodes[greatest_first(worse[nodes])[0]]), why
    return int(np.flatnonzero(known)[0]), "comes first"
