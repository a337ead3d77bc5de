"""Words the assumptions, warnings, overrides and iterations of a solution."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from ..errors import InputError
from ..expressions.symbols import show_symbol
from ..expressions.tree import Number, walk
from ..inference.facts import Fact
from ..knowledge.base import KINDS
from ..knowledge.methods import Check
from ..record import Assumption, KnowledgeUsed, Variable
from ..units import Unit, parse_unit, read_value, show_value
from .solution import Solution
from .steps import Trace

# By a part of the unit's name in kb/units.txt. The first that fits is taken.
_UNIT_REMARKS = {
    "imperial_gallon": "An imperial gallon is 4.546 L.",
    "gallon": "A gallon is the US gallon, 3.785 L.",
    "barrel": "A barrel is the oil barrel of 42 US gallons.",
}
_DECIMAL_COMMA = re.compile(r"[+-]?\d+,\d+(?![\d.,])")
_POINT_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}\.\d{3}(?![\deE])")


def stated(variable: Variable, digits: int = 4) -> str:
    return f"{show_symbol(variable.symbol)} = {show_value(variable.value, variable.shown_unit, digits)}"


def assumptions(solution: Solution, trace: Trace) -> Iterator[Assumption]:
    yield from map(Assumption, solution.assumptions)
    for fact in trace.facts.values():
        if fact.origin == "default" and (quantity := trace.words.knowledge.quantity(fact.quantity)).id != "count":
            value = (
                "" if isinstance(fact.value, str) and quantity.assumption else f": {stated(trace.variable(fact), 6)}"
            )
            yield Assumption(
                f"{(quantity.assumption or f'{quantity.name}, by default').rstrip('.')}{value}.", quantity.source
            )
        if fact.attempt and fact.attempt.method.assumption:
            yield Assumption(fact.attempt.method.assumption)
    units = [unit for text in _numbers_typed(solution) for unit in _units_in(text)]
    derived = dict.fromkeys(fact.quantity for fact in trace.facts.values() if fact.origin != "given")
    units += [parse_unit(trace.words.knowledge.quantity(id).shown_in(trace.words.system)) for id in derived]
    yield from unit_remarks(units)


def _numbers_typed(solution: Solution) -> list[str]:
    typed = (typed for _, givens in solution.inputs for typed in givens.typed)
    return list(dict.fromkeys(each.text for each in typed if each.quantity and each.quantity.kind != "text"))


def _units_in(text: str) -> Iterator[Unit]:
    with suppress(InputError):  # `unknown`
        yield read_value(text).unit


def unit_remarks(units: Iterable[Unit]) -> Iterator[Assumption]:
    """Which gallon or barrel was taken."""
    for name in dict.fromkeys(name for unit in units for name in unit.names):
        if remark := next((remark for part, remark in _UNIT_REMARKS.items() if part in name), None):
            yield Assumption(remark)


def units_of_checks(checks: Iterable[Check]) -> Iterator[Assumption]:
    literals = (node for check in checks for node in walk(check.require.tree) if isinstance(node, Number))
    return unit_remarks(parse_unit(node.unit) for node in literals)


def mixed_decimal_marks(solution: Solution) -> Iterator[str]:
    """Someone who writes 0,05 mm may mean twelve hundred by 1.200 m."""
    texts = _numbers_typed(solution)
    if comma := next(filter(_DECIMAL_COMMA.match, texts), None):
        for text in filter(_POINT_OR_THOUSANDS.match, texts):
            yield (
                f'The point in "{text}" is read as a decimal point, although "{comma}" has a decimal comma. '
                f"If it marks thousands, write {text.replace('.', '', 1)}."
            )


def replacements(used: Iterable[KnowledgeUsed]) -> Iterator[Assumption]:
    for entry in (entry for entry in used if entry.replaces_built_in):
        yield Assumption(f'The built-in {KINDS[entry.kind]} "{entry.id}" is replaced by the one in {entry.file}.')


def _subject(fact: Fact, trace: Trace) -> str:
    title = trace.parts[fact.scope.id].title if fact.scope else ""
    return f"{title}: " if title else ""


def overrides(trace: Trace) -> Iterator[str]:
    for fact in trace.facts.values():
        if fact.pin and fact.attempt and not fact.attempt.usable:
            state = "outside its range" if fact.attempt.usable is False else "although its range could not be checked"
            why = trace.words.why_not(fact.attempt, in_full=True)
            yield (
                f"{_subject(fact, trace)}{fact.attempt.method.name} is used {state}: {why}. Reason given: "
                f"{fact.pin.override}"
            )


def method_warnings(trace: Trace) -> Iterator[str]:
    for fact in trace.facts.values():
        if not fact.attempt:
            continue
        method = fact.attempt.method
        if method.warning:
            yield _subject(fact, trace) + method.warning
        for test in fact.attempt.tests:
            if test.condition.advisory and test.verdict is False:
                why = trace.words.within(method).requirement(test)
                name = trace.words.knowledge.quantity(fact.quantity).name
                yield f"{_subject(fact, trace)}{name} by {method.name} is not reliable here: {why}."


def iterations(solution: Solution, trace: Trace) -> Iterator[str]:
    for iteration in solution.iterations:
        unknown, reached = trace.variable(iteration.unknown.fact), trace.variable(iteration.reached.fact)
        target = show_value(iteration.target.value, reached.shown_unit, 6)
        yield (
            f"{iteration.unknown.label} is found by iteration, with the methods chosen afresh at each trial: "
            f"{stated(unknown, 6)}. The steps below start from that value and test every method there. "
            f"They arrive at {stated(reached, 6)}, against the {target} required."
        )
    yield from solution.remarks


def further_roots(solution: Solution, trace: Trace) -> Iterator[str]:
    for iteration in solution.iterations:
        unit = trace.variable(iteration.unknown.fact).shown_unit
        for other in iteration.others:
            yield (
                f"{iteration.unknown.label}: {show_value(other, unit)} also satisfies the inputs. "
                f"The sheet takes {iteration.taken}."
            )
