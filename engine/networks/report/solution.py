"""Lays a solved network out for the record builder."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...elements.machines import machine_notices
from ...errors import either
from ...explain.findings import Notice, Topic
from ...explain.parts import Part
from ...explain.solution import Result, Sampling, Solution
from ...inference.facts import solved
from ...inference.scope import known, within
from ...inference.wording import Wording
from ...record import Input
from ..solved import SolvedNetwork
from .balances import Balances, balance, balance_table
from .checks import check_network
from .listing import MOST_ROWS, counted, greatest_first
from .map import network_map
from .paths import FlowPath, governing_path
from .rows import link_rows, node_rows
from .samples import link_samples
from .steps import links_to_trace, parts_of
from .survey import Survey
from .tables import Tables
from .validity import judge

_ASSUMPTIONS = (
    "The flow is steady, every pipe runs full, and only the listed pipes, fittings and valves lose head.",
    "The velocity head at a junction is left out, so its pressure is that of its whole head.",
)
_PRESSURES = {"min_pressure", "max_pressure"}
_RESIDUALS = ("continuity_residual", "energy_residual")


def lay_out(network: SolvedNetwork) -> Solution:
    case, survey = network.model.case, Survey(network)
    words = case.words
    validity = judge(survey, words)
    balances, path = balance(survey, validity.excused), governing_path(survey)
    traced, why = links_to_trace(survey, path)
    parts = tuple(parts_of(survey, traced, path.nodes[-1]))
    on_path = _path_parts(survey, path)
    singles = [parts[0], _whole(survey, balances, on_path[0]), *on_path * (case.revision > 1)]
    checked = check_network(survey, singles, words)
    links, nodes = link_rows(survey, validity, checked), node_rows(survey, checked)
    tables = Tables(survey, links, nodes, words)
    summaries = [*[tables.path(path)] * bool(path.links), tables.nodes(balances.inflow, balances.outflow)]
    summaries += [tables.pipes(), tables.devices(), balance_table(survey, balances, words.unit("flow"))]
    answers = tuple(_answers(survey, balances, on_path[0]))
    results = {answer.key: answer.fact for answer in answers}
    results |= {"max_pressure": results["min_pressure"]} if {"min_pressure"} == results.keys() & _PRESSURES else {}
    results |= {fact.quantity: fact for fact in (*on_path[0].shown, *known(singles[1].scope, *_RESIDUALS))}
    notices = [Notice(Topic.SOLUTION, warning.message) for warning in network.solution.warnings]
    notices += [Notice(Topic.LAYOUT, text) for text in network.warnings]
    for link, part in survey.pumps.items():
        notices += machine_notices(network.model.pumps.elements[link], part.scope)
    notices += [Notice(Topic.RANGE, text) for text in validity.warnings]
    notices += [Notice(Topic.UNUSED, text) for text in network.notes]
    sampling = Sampling(
        parts=(*singles, *link_samples(survey), *survey.pumps.values(), survey.node_part(path.nodes[-1])),
        checks=checked.made,
        numbers=network.numbers,
        inputs=tuple(_inputs(survey, traced, path)),
        methods=[case.knowledge.method(id) for id, _, _ in network.entries],
        methods_table=tables.methods,
    )
    return Solution(
        case=case,
        parts=parts,
        answers=answers,
        results=results,
        inputs=(("Fluid", case.fluid),),
        links=links,
        nodes=nodes,
        tables=tuple(table for table in summaries if table.rows),
        assumptions=(*_ASSUMPTIONS, *network.assumptions),
        notices=tuple(notices),
        remarks=(_proof(survey, balances, words), *[" ".join(why)] * bool(why)),
        figures=lambda: [network_map(survey, path, words)],
        sampling=sampling,
    )


def _path_parts(survey: Survey, path: FlowPath) -> list[Part]:
    """The governing path, which is checked as a whole line is; and any pipe elsewhere that loses more than it."""

    def part(id: str, title: str, loss: float) -> Part:
        scope = within(survey.model.fluid_scope, id, {"head_loss": loss})
        return Part(scope, "path", title, "", known(scope, "head_loss", "pressure_drop"))

    start, end = (survey.nodes.ids[path.nodes[at]] for at in (0, -1))
    total = survey.head_loss[list(path.links)].sum()
    parts = [part(":the path", "Governing path" + f", from {start} to {end}" * bool(path.links), total)]
    in_pipes = np.where(np.array(survey.model.kinds) == "pipe", survey.head_loss, 0)
    if in_pipes[worst := int(greatest_first(in_pipes)[0])] > total and worst not in path.links:
        parts.append(part(":off the path", f"{survey.model.title(worst)}, off the governing path", in_pipes[worst]))
    return parts


def _whole(survey: Survey, balances: Balances, path: Part) -> Part:
    values = dict(zip(_RESIDUALS, (balances.flow_residual, balances.head_residual), strict=True))
    loss = path.scope.value("head_loss") if survey.model.case.revision > 1 else survey.whole.value("head_span")
    return Part(within(survey.whole, ":network", values | {"head_loss": loss or 0.0}), "network", "Whole network", "")


def _answers(survey: Survey, balances: Balances, on_path: Part) -> Iterator[Result]:
    def answer(key: str, label: str, quantity: str, value: float) -> Result:
        return Result(key, label, solved(quantity, float(value)))

    yield answer("flow", "Flow supplied", "flow", balances.supplied)
    if len(junctions := np.flatnonzero(survey.junctions & np.isfinite(survey.pressure))):
        for key, word, sign in (("min_pressure", "Least", -1), ("max_pressure", "Greatest", 1))[: len(junctions)]:
            node = junctions[greatest_first(sign * survey.pressure[junctions])[0]]
            label = f"{word} pressure" if len(junctions) > 1 else "Pressure"
            yield answer(key, f"{label}, at junction {survey.nodes.ids[node]}", "pressure", survey.pressure[node])
    if np.isfinite(survey.velocity).any():
        link = int(greatest_first(survey.velocity)[0])
        label = f"Greatest velocity, in {survey.model.kinds[link]} {survey.links.ids[link]}"
        yield answer("max_velocity", label, "velocity", survey.velocity[link])
    yield Result("head_loss", f"Loss on the {on_path.title[0].lower()}{on_path.title[1:]}", on_path.shown[0])


def _proof(survey: Survey, balances: Balances, words: Wording) -> str:
    def so_many(count: Any, noun: str) -> str:
        return f"one {noun}" if count == 1 else counted(count, noun)

    junctions = np.count_nonzero(survey.junctions & np.isfinite(survey.head))
    flow, energy = words.value("flow", balances.flow_residual), words.value("head_loss", balances.head_residual)
    return (
        "Flows and heads are found together, by the global gradient method. They are then put back into the equations. "
        + f"The continuity residual is at most {flow} at the {so_many(junctions, 'junction')}. " * bool(junctions)
        + f"The energy residual, a link's loss by its law less the fall in head along it, is at most {energy} "
        f"in the {so_many(np.count_nonzero(survey.open), 'open link')}."
    )


def _inputs(survey: Survey, traced: Sequence[int], path: FlowPath) -> Iterator[Input]:
    nodes, links = range(len(survey.head)), range(len(survey.flow))
    if len(nodes) + len(links) <= MOST_ROWS:
        yield from survey.solved.inputs(nodes, links)
        return
    kinds = np.bincount(survey.nodes.kind, minlength=3)
    counts = {**dict(zip(("junction", "reservoir", "tank"), kinds, strict=True)), **Counter(survey.model.kinds)}
    listed = either([counted(count, kind) for kind, count in counts.items() if count], "and")
    yield Input("Network", "Size", f"{listed}. Only those behind the steps are listed here.", None)
    yield from survey.solved.inputs(dict.fromkeys([path.nodes[0], path.nodes[-1]]), traced)
