"""Reads [EMITTERS] and [LEAKAGE], and gives them and pressure-driven demands their laws."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ..network import Floats, Indices, NodeKind, Nodes, Outflows
from .laws import RuleSet, Values, array_law, with_slope
from .links import LinkList
from .nodes import NodeList
from .options import Options, Units
from .sections import Table

_HEAD = "epanet_pressure_head"
# [LEAKAGE] is in mm2, and mm2 for each metre of head, for each 100 units of a pipe's length.
_LEAK_UNIT = 1e-6 / 100


def _outflows(rules: RuleSet, kind: str, nodes: Indices, quantity: str, fixed: Values) -> Outflows:
    flow = rules.law(quantity, fixed, _HEAD)
    head = array_law(rules.knowledge.rearranged(flow.method.id, _HEAD), fixed, quantity)
    return Outflows(kind, nodes, flow, partial(with_slope, head), method=flow.method.id)


def _column(table: Table, word: int, what: str, at: Indices, allowed: Floats) -> Floats:
    """A value for each node or link, of which only the `allowed` may have one. The last line for each holds."""
    values, found = table.numbers(word, what), np.zeros(len(allowed))
    table.refuse(values < 0, f"{what} of {{}} cannot be negative", word)
    found[at] = values
    for row in np.flatnonzero((values > 0) & (allowed[at] == 0)):
        table.warn(row, "is not used", "Only a junction can have an emitter, and only a pipe can leak.")
    for row in np.flatnonzero((values > 0) & (values != found[at])):
        table.warn(row, "is not used, because a later line replaces it", "Give one line, with the sum.")
    return found * allowed


def read_outflows(
    tables: dict[str, Table], places: NodeList, listed: LinkList, rules: RuleSet, options: Options, units: Units
) -> Iterator[Outflows]:
    nodes, table = places.nodes, tables["EMITTERS"]
    junction = (nodes.kind == NodeKind.JUNCTION) * 1.0
    table.require("junction", "coefficient")
    coefficient = _column(table, 1, "the coefficient", table.positions(0, places.index, "node"), junction)
    if (at := np.flatnonzero(coefficient)).size:
        fixed = {
            "epanet_emitter_coefficient": coefficient[at] * units.flow,
            "epanet_pressure_unit": units.emitter_pressure,
            "epanet_emitter_exponent": options.emitter_exponent,
        }
        yield replace(_outflows(rules, "emitter", at, "epanet_emitter_flow", fixed), backflow=options.emitter_backflow)
    if options.pressure_driven and (at := np.flatnonzero(nodes.demand > 0)).size:
        fixed = {
            "epanet_full_demand": nodes.demand[at],
            "epanet_pressure_range": options.required_pressure - options.minimum_pressure,
            "epanet_pressure_exponent": options.pressure_exponent,
        }
        demands = _outflows(rules, "demand", at, "epanet_delivered_demand", fixed)
        yield replace(demands, threshold=options.minimum_pressure)
    if len(tables["LEAKAGE"]):
        yield from _leaks(tables["LEAKAGE"], nodes, junction, listed, rules, units)


def _leaks(
    table: Table, nodes: Nodes, junction: Floats, listed: LinkList, rules: RuleSet, units: Units
) -> Iterator[Outflows]:
    """A pipe's cracks are shared between those of its ends that are junctions."""
    table.require("pipe", "leak area", "leak expansion")
    links, pipes = listed.links, table.positions(0, listed.index, "link")
    share = np.nan_to_num(links.length) / units.length / np.maximum(junction[links.start] + junction[links.end], 1)
    for word, what, size, quantity in (
        (1, "the leak area", "epanet_leak_area", "epanet_fixed_leak"),
        (2, "the leak expansion", "epanet_leak_expansion", "epanet_expanding_leak"),
    ):
        each = _column(table, word, what, pipes, share) * _LEAK_UNIT
        total = junction * sum(np.bincount(end, each, len(nodes.ids)) for end in (links.start, links.end))
        if (at := np.flatnonzero(total)).size:
            yield _outflows(rules, "leak", at, quantity, {size: total[at]})
