"""Solves a case and assembles its record."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from ..cases.case import Case, NetworkBody, Question
from ..explain import assumptions as remarks
from ..explain.bounds import answers_of, bounds
from ..explain.checks import failed_on, make_checks, unmet
from ..explain.consistency import compare_inputs, enforce_pins, idle_inputs, idle_pins
from ..explain.provenance import embedding, entries_used, knowledge_used, references
from ..explain.solution import Solution
from ..explain.spread import spread
from ..explain.steps import Trace
from ..inference.wording import Wording
from ..knowledge.consulting import consulting
from ..lines.report.figures import figures_of
from ..lines.sizing import solve_sized
from ..record import THE_CASE, Assumption, Input, Record
from ..version import VERSION

T = TypeVar("T")


def once_each(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))


@embedding
def record_case(case: Case) -> Record:
    if isinstance(case.body, NetworkBody):
        return _solve_network(case)(case)
    case, solution = solve_sized(case)
    words = Wording(case.knowledge, case.units)
    enforce_pins(solution.parts, words)
    if case.surge:
        from ..surge.solution import add_surge

        solution = add_surge(case, solution, words, partial(failed_on, case, words))
    notes = [note for part in solution.parts for note in compare_inputs(part, words)]
    trace = Trace(solution.parts, words)
    made = make_checks(case, solution.parts, words)
    for _, result, test in made:
        if result.governing and result.verdict in ("pass", "fail"):
            for fact in test.facts.values():
                trace.add(fact)
    steps, decisions = trace.steps()
    checks = tuple(result for _, result, _ in made if result.verdict != "note")
    entries = entries_used(trace) + [check.entry for check, _, _ in made if check.entry]
    used = knowledge_used(entries)
    tested = {fact for _, _, test in made for fact in test.facts.values()}
    warnings = [*remarks.method_warnings(trace), *solution.warnings, *remarks.further_roots(solution, trace)]
    warnings += [*idle_pins(solution.parts, trace), *idle_inputs(solution, trace, tested, on_fittings=True)]
    warnings += [*unmet(made, "warning", words), *remarks.mixed_decimal_marks(solution)]
    if guessed := case.item.document.guessed_encoding:
        notes.append(f"The case file is not UTF-8, and was read as {guessed}. Check any accented text.")
    notes += [*unmet(made, "note", words), *idle_inputs(solution, trace, tested, on_fittings=False)]
    own = (Assumption(text, THE_CASE) for text in case.assumptions)
    in_checks = remarks.units_of_checks(check for check, _ in case.checks)
    assumptions = once_each([*own, *remarks.replacements(used), *remarks.assumptions(solution, trace), *in_checks])
    overrides = once_each(remarks.overrides(trace))
    cited = [step.source for step in steps] + [found.source for decision in decisions for found in decision.conditions]
    cited += [fact.attempt.method.range_source for fact in trace.facts.values() if fact.attempt]
    cited += [each.source for each in assumptions] + [check.source for check in checks if check.governing]
    failed = any(check.verdict == "fail" for check in checks)
    return Record(
        pipeproof_version=VERSION,
        title=case.title,
        project=case.project,
        units=case.units,
        verdict="fail" if failed else "warning" if warnings or overrides else "pass",
        results={key: fact.value for key, fact in solution.results.items()},
        answers=answers_of(solution, trace),
        methods={step.quantity: step.method for step in steps} if isinstance(case.body, Question) else {},
        links=solution.links,
        nodes=solution.nodes,
        inputs=_inputs(solution, trace),
        assumptions=assumptions,
        iterations=tuple(remarks.iterations(solution, trace)),
        steps=steps,
        decisions=decisions,
        tables=solution.tables,
        bounds=() if case.brief else bounds(case, solution, trace),
        spread=None if case.brief else spread(case, solution, trace, decisions),
        checks=checks,
        overrides=overrides,
        warnings=once_each([*overrides, *warnings]),
        notes=once_each(notes),
        references=references(case.knowledge, (source for source in cited if source != THE_CASE)),
        knowledge=used,
        figures=() if case.brief else figures_of(case, solution, trace),
    )


def record_later(case: Case) -> Callable[[], Record]:
    """Solves a network now. Its record is made when it is called for."""
    with consulting() as consulted:
        make = _solve_network(case)
    return partial(embedding(make), replace(case, consulted=case.consulted | consulted))


def _solve_network(case: Case) -> Callable[[Case], Record]:
    from ..networks.report.solution import record_network
    from ..networks.solving import solve_body

    assert isinstance(case.body, NetworkBody)
    solved = solve_body(case, case.body)
    return lambda _: record_network(solved)


def _inputs(solution: Solution, trace: Trace) -> tuple[Input, ...]:
    owners = {id(part.givens): part for part in solution.parts}
    return tuple(
        Input(
            title,
            typed.label,
            typed.text,
            trace.variable(typed.fact, part=owners.get(id(givens))) if typed.fact else None,
            typed.source,
        )
        for title, givens in solution.inputs
        for typed in givens.typed
    )
