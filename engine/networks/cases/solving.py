"""Solves the network of a YAML case."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...cases.case import Case, NetworkBody
from ...documents import Item
from ...errors import NoSolutionError
from ...inference.facts import Gap
from ...inference.refusing import refuse
from ...inference.wording import Wording
from ...lines.report.machines import beyond_curves
from ...record import Input
from ..batches import FLUID, fluid_batch
from ..gradient.iteration import solve_network
from ..gradient.notices import named
from ..network import Devices, LinkKind, Network
from ..solved import Model, Solved
from ..tracing import asked_for
from .columns import link_columns, node_columns
from .grouping import batches_of
from .layout import Layout
from .losses import BatchLoss, LinkLosses
from .pumps import Pumps
from .reader import read_layout

# Only the solver's own slight resistance bounds a flow as great as this (m3/s).
_ENDLESS_FLOW = 1e5


def solve_case(case: Case, body: NetworkBody) -> Solved:
    for typed in case.fluid.unknowns:
        raise typed.item.error("a fluid's property cannot be unknown in a network")
    knowledge, words = case.knowledge, Wording(case.knowledge, case.units)
    layout = read_layout(knowledge, body.item, body.atmosphere)
    fluid = fluid_batch(knowledge, case.fluid, case.pins)
    scope = fluid.scope(0, FLUID, None, {}, lenient=False)
    batches = batches_of(layout.links, fluid)
    nodes, links = node_columns(layout.nodes, scope, words), link_columns(layout.links, batches, scope, words)
    trace, whole_path = asked_for(body.item.each("trace"), links.ids)
    pumps = Pumps(case, layout.links, scope)
    links.first_flow[pumps.links] = pumps.first_flows
    laws = [BatchLoss(batch, links.first_flow[batch.members]) for batch in batches if batch.loss]
    pipes = np.flatnonzero(links.kind == LinkKind.PIPE)
    valves = np.flatnonzero([bool(link.control and link.fittings) for link in layout.links])
    devices = [
        Devices(valves, LinkLosses(laws, valves, len(links.ids))),
        Devices(pumps.links, pumps.laws, pumps.shutoff),
    ]
    document = case.item.document
    network = Network(
        nodes,
        links,
        LinkLosses(laws, pipes, len(links.ids)),
        tuple(group for group in devices if len(group.links)),
        file=document.name,
        text="\n".join(document.lines),
    )
    scopes = {link: partial(pumps.scope, link) for link in pumps.links.tolist()}
    model = Model(case, network, [link.kind for link in layout.links], fluid, batches, scopes)
    _require_losses(model, laws, words)
    solution = solve_network(network)
    if len(unlimited := np.flatnonzero(np.abs(solution.flow) > _ENDLESS_FLOW)):
        message = f"nothing limits the flow in {named('link', links.ids, unlimited)}"
        raise NoSolutionError(message, model.place(unlimited[0]), "Add a pipe's length or a valve's K to that path.")
    held = sorted({int(link) for law in laws for link in law.batch.members[law.held]})
    solved = Solved(model, solution, partial(_inputs, layout), trace, whole_path, True, layout.assumptions, held=held)
    return replace(solved, warnings=[*_reversed_fittings(layout, solved), *_unserved(layout, solved)])


def _require_losses(model: Model, laws: Sequence[BatchLoss], words: Wording) -> None:
    for link in sorted(int(link) for law in laws for link in law.batch.members[law.lacking]):
        for batch, _, part in model.link_parts(link, model.network.links.first_flow[link], lenient=False):
            if batch.loss and isinstance(gap := part.scope.resolve(batch.loss), Gap):
                raise refuse(gap, words, part.place, part.title)


def _reversed_fittings(layout: Layout, solved: Solved) -> Iterator[str]:
    for link in (layout.links[position] for position in np.flatnonzero(solved.flow < 0)):
        listings = [fitting.listing for fitting in link.fittings if fitting.listing]
        ends = {listing.role for listing in listings} & {"entrance", "exit"}
        directed = [each.name for each in listings if each.velocity != "pipe" or (len(ends) == 1 and each.role in ends)]
        if directed:
            yield (
                f"{link.body.title}: the flow runs from {layout.nodes[link.end].id} to {layout.nodes[link.start].id}, "
                f"but the K of these fittings is for the other direction: {'; '.join(directed)}. "
                "List those that this flow meets."
            )


def _unserved(layout: Layout, solved: Solved) -> Iterator[str]:
    """A running pump's curves that do not reach its duty."""
    for link, scope_of in solved.model.pumps.items():
        if solved.flow[link] > 0:
            yield from beyond_curves(layout.links[link].body, scope_of(solved.flow[link], {}))


def _inputs(layout: Layout, nodes: Iterable[int], links: Iterable[int]) -> Iterator[Input]:
    for node in (layout.nodes[position] for position in nodes):
        yield _input(node.item, node.kind.capitalize(), node.id, (node.kind, "x", "y"))
    for link in (layout.links[position] for position in links):
        name = f"{link.id}: {layout.nodes[link.start].id} to {layout.nodes[link.end].id}"
        yield _input(link.item, link.kind.capitalize(), name, (link.kind, "from", "to"))


def _input(item: Item, part: str, label: str, left_out: Sequence[str]) -> Input:
    typed = "; ".join(f"{key}: {_typed(member)}" for key, member in item.pairs() if key not in left_out)
    return Input(part, label, typed, None)


def _typed(item: Item) -> str:
    if "value" in item:
        return item.string("value") + (f" ({item.string('source')})" if "source" in item else "")
    if "fitting" in item:
        rest = ", ".join(f"{key} {_typed(member)}" for key, member in item.pairs() if key != "fitting")
        return item.string("fitting") + f" ({rest})" * bool(rest)
    if item.is_mapping:
        return ", ".join(f"{key} {_typed(member)}" for key, member in item.pairs())
    if isinstance(item.data, list):
        return ", ".join(f"({_typed(each)})" if isinstance(each.data, list) else _typed(each) for each in item.each())
    return item.text
