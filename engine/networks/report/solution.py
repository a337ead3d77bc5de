"""Assembles the record of a solved network."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ...calculation.recording import once_each
from ...errors import either
from ...explain import assumptions as remarks
from ...explain.checks import unmet
from ...explain.consistency import compare_inputs
from ...explain.provenance import entries_used, knowledge_used, references
from ...explain.solution import Part, Solution
from ...explain.steps import Trace
from ...inference.facts import given
from ...inference.scope import Scope
from ...inference.wording import Wording
from ...knowledge.entries import Entry
from ...record import THE_CASE, Answer, Assumption, Input, Record, Variable
from ...version import VERSION
from ..solved import Solved
from . import inputs
from .balances import Balances, balance, balance_table
from .checks import check_network
from .listing import MOST_ROWS, counted, greatest_first
from .map import network_map
from .paths import Path, governing_path
from .rows import Rows, link_rows, node_rows
from .steps import links_to_trace, parts_of
from .survey import Survey
from .tables import Tables
from .validity import judge

_ASSUMPTIONS = (
    "The flow is steady, every pipe runs full, and only the listed pipes, fittings and valves lose head.",
    "The velocity head at a junction is left out, so its pressure is that of its whole head.",
)


def record_network(solved: Solved) -> Record:
    case = solved.model.case
    words, survey = Wording(case.knowledge, case.units), Survey(solved)
    validity = judge(survey, words)
    balances, path = balance(survey, validity.excused), governing_path(survey)
    traced, why = links_to_trace(survey, path)
    parts = list(parts_of(survey, traced, path.nodes[-1]))
    notes = [*compare_inputs(parts[0], words), *inputs.compared(survey, words), *inputs.idle_inputs(survey, "pipe")]
    checked = check_network(survey, [parts[0], _whole(survey, balances)], words)
    checks = tuple(result for _, result, _ in checked.made if result.verdict != "note")
    trace = Trace(parts, words)
    for use in (use for use in survey.uses if use.fact.origin == "default"):
        trace.add(use.fact)
    steps, decisions = trace.steps()
    links, nodes = link_rows(survey, validity, checked), node_rows(survey, checked)
    tables = Tables(survey, links, nodes, words)
    summaries = [tables.methods(steps), *[tables.path(path)] * bool(path.links)]
    summaries += [tables.nodes(balances.inflow, balances.outflow), tables.pipes(), tables.devices()]
    summaries.append(balance_table(survey, balances, words.unit("flow")))
    methods = [use.fact.attempt.method for use in survey.uses if use.fact.attempt]
    methods += [f.attempt.method for pump in survey.pumps.values() for f in pump.scope.derived() if f.attempt]
    methods += [case.knowledge.method(id) for id, _, _ in solved.entries]
    entries = [*entries_used(trace), *_entries(survey), *(method.entry for method in methods)]
    used = knowledge_used(entries + [check.entry for check, _, _ in checked.made if check.entry])
    assumptions = once_each(
        [
            *(Assumption(text, THE_CASE) for text in case.assumptions),
            *remarks.replacements(used),
            *map(Assumption, (*_ASSUMPTIONS, *solved.assumptions)),
            *remarks.assumptions(Solution((), (), {}, (("Fluid", case.fluid),)), trace),
            *(Assumption(method.assumption) for method in methods if method.assumption),
        ]
    )
    warnings = [*validity.overrides, *(warning.message for warning in solved.solution.warnings), *solved.warnings]
    warnings += [*unmet(checked.made, "warning", words), *validity.warnings, *_about_pumps(survey)]
    warnings += [*inputs.idle_pins(survey), *inputs.idle_inputs(survey, "fitting")]
    notes += [*unmet(checked.made, "note", words), *solved.notes]
    if guessed := case.item.document.guessed_encoding:
        notes.append(f"The file is not UTF-8, and was read as {guessed}. Check any accented text.")
    cited = [step.source for step in steps] + [found.source for decision in decisions for found in decision.conditions]
    cited += [method.source for method in methods] + [each.source for each in assumptions]
    cited += [check.source for check in checks]
    answers = list(_answers(survey, balances, path, links, words))
    return Record(
        pipeproof_version=VERSION,
        title=case.title,
        project=case.project,
        units=case.units,
        verdict="fail" if any(check.verdict == "fail" for check in checks) else "warning" if warnings else "pass",
        results={answer.quantity: answer.variable.value for answer in answers} | _more(survey, balances, answers),
        answers=tuple(answers),
        methods={},
        links=links,
        nodes=nodes,
        inputs=tuple(_inputs(survey, traced, path, trace)),
        assumptions=assumptions,
        iterations=(_proof(survey, balances, words), *[" ".join(why)] * bool(why)),
        steps=steps,
        decisions=decisions,
        tables=tuple(table for table in summaries if table.rows),
        bounds=(),
        checks=checks,
        overrides=tuple(validity.overrides),
        warnings=once_each(warnings),
        notes=once_each(notes),
        references=references(case.knowledge, (source for source in cited if source != THE_CASE)),
        knowledge=used,
        figures=(network_map(survey, path, words),),
    )


def _whole(survey: Survey, balances: Balances) -> Part:
    values = {"continuity_residual": balances.flow_residual, "energy_residual": balances.head_residual}
    values["head_loss"] = survey.whole.value("head_span") or 0.0
    facts = {name: given(name, value) for name, value in values.items()}
    return Part(Scope(survey.whole.knowledge, ":network", facts, parent=survey.whole), "network", "Whole network", "")


def _entries(survey: Survey) -> Iterator[Entry]:
    knowledge = survey.model.case.knowledge
    yield from (listing.entry for batch in survey.model.batches for listing in batch.listings)
    for fact in (use.fact for use in survey.uses):
        yield from [fact.rule.entry] if fact.rule else ()
        if fact.attempt and fact.attempt.method.form:
            yield knowledge.entries["forms"][fact.attempt.method.form]


def _about_pumps(survey: Survey) -> Iterator[str]:
    for part in survey.pumps.values():
        methods = (fact.attempt.method for fact in part.scope.derived() if fact.attempt)
        yield from (f"{part.title}: {method.warning}" for method in methods if method.warning)
        if part.scope.value("npsh_required") is not None and part.scope.value("npsh_available") is None:
            yield f"{part.title}: cavitation is not checked. That needs its elevation and the liquid's vapour pressure."


def _answers(survey: Survey, balances: Balances, path: Path, links: Rows, words: Wording) -> Iterator[Answer]:
    def answer(key: str, label: str, name: str, value: float) -> Answer:
        quantity = words.knowledge.quantity(name)
        units = quantity.working_unit(words.system), quantity.shown_in(words.system)
        return Answer(key, label, Variable(quantity.symbol, float(value), *units))

    yield answer("flow", "Flow supplied", "flow", balances.supplied)
    if len(junctions := np.flatnonzero(survey.junctions & np.isfinite(survey.pressure))):
        for key, word, sign in (("min_pressure", "Least", -1), ("max_pressure", "Greatest", 1))[: len(junctions)]:
            node = junctions[greatest_first(sign * survey.pressure[junctions])[0]]
            label = f"{word} pressure" if len(junctions) > 1 else "Pressure"
            yield answer(key, f"{label}, at junction {survey.nodes.ids[node]}", "pressure", survey.pressure[node])
    if np.isfinite(survey.velocity).any():
        link = int(greatest_first(survey.velocity)[0])
        label = f"Greatest velocity, in {survey.model.kinds[link]} {links.ids[link]}"
        yield answer("max_velocity", label, "velocity", survey.velocity[link])
    start, end = (survey.nodes.ids[path.nodes[at]] for at in (0, -1))
    label = "Loss on the governing path" + f", from {start} to {end}" * bool(path.links)
    yield answer("head_loss", label, "head_loss", links.columns["head_loss"][list(path.links)].sum())


def _more(survey: Survey, balances: Balances, answers: Sequence[Answer]) -> dict[str, float | str]:
    stated = {answer.quantity: answer.variable.value for answer in answers}
    drop = survey.whole.supposing(given("head_loss", stated["head_loss"])).value("pressure_drop")
    found = {
        "max_pressure": stated.get("max_pressure", stated.get("min_pressure")),
        "pressure_drop": drop,
        "continuity_residual": balances.flow_residual,
        "energy_residual": balances.head_residual,
    }
    return {key: value for key, value in found.items() if value is not None}


def _proof(survey: Survey, balances: Balances, words: Wording) -> str:
    junctions = np.count_nonzero(survey.junctions & np.isfinite(survey.head))
    flow, energy = words.value("flow", balances.flow_residual), words.value("head_loss", balances.head_residual)
    return (
        "Flows and heads are found together, by the global gradient method. They are then put back into the equations. "
        + f"The continuity residual is at most {flow} at the {counted(junctions, 'junction')}. " * bool(junctions)
        + f"The energy residual, a link's loss by its law less the fall in head along it, is at most {energy} "
        f"in the {counted(np.count_nonzero(survey.open), 'open link')}."
    ).replace(" the 1 ", " the one ")


def _inputs(survey: Survey, traced: Sequence[int], path: Path, trace: Trace) -> Iterator[Input]:
    for typed in survey.model.case.fluid.typed:
        yield Input("Fluid", typed.label, typed.text, trace.variable(typed.fact) if typed.fact else None, typed.source)
    nodes, links = range(len(survey.head)), range(len(survey.flow))
    if len(nodes) + len(links) <= MOST_ROWS:
        yield from survey.solved.inputs(nodes, links)
        return
    kinds = np.bincount(survey.nodes.kind, minlength=3)
    counts = {**dict(zip(("junction", "reservoir", "tank"), kinds, strict=True)), **Counter(survey.model.kinds)}
    listed = either([counted(count, kind) for kind, count in counts.items() if count], "and")
    yield Input("Network", "Size", f"{listed}. Only those behind the steps are listed here.", None)
    yield from survey.solved.inputs(dict.fromkeys([path.nodes[0], path.nodes[-1]]), traced)
