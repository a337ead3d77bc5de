"""What the tracer says of some parts of a line whose numbers are blank, to be completed for each row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..cases.case import Case
from ..errors import InputError
from ..explain.assumptions import assumptions, method_warnings
from ..explain.checks import make_checks, unmet
from ..explain.consistency import compare_inputs, idle_inputs
from ..explain.solution import Part, Solution
from ..explain.steps import Trace
from ..inference.arrays.groups import Group
from ..inference.arrays.steps import Blank
from ..inference.attempts import SCALARS
from ..inference.facts import Fact, Test
from ..inference.givens import Givens
from ..inference.wording import Wording
from ..knowledge.methods import Method
from .results import failure

# Warnings stand in this order: of methods, of methods behind checks, of checks. Failed checks are kept apart.
STEPS, BEHIND_CHECKS, CHECKS, FAILED = range(4)
_GAP = "\0"


@dataclass(frozen=True, slots=True)
class _Gapped(Wording):
    """Leaves a numbered gap wherever a condition's actual values would stand."""

    gaps: list[tuple[Wording, Test]] = field(default_factory=list)

    def within(self, method: Method) -> Wording:
        return replace(self, method=method)

    def actual(self, test: Test) -> str:
        words = Wording(self.knowledge, self.system, self.method)
        if not test.values:
            return ""
        self.gaps.append((words, test))
        return f"{_GAP}{len(self.gaps) - 1}{_GAP}"

    def tightest(self, test: Test) -> None:
        return None


@dataclass(frozen=True, slots=True)
class Remark:
    """`rank` orders it among a row's remarks, before the position of its part does."""

    rank: tuple[int, int]
    pieces: tuple[str | tuple[Wording, Test], ...]

    def texts(self, group: Group, size: int) -> list[str]:
        columns = [[piece] * size if isinstance(piece, str) else _actual(*piece, group, size) for piece in self.pieces]
        return list(map("".join, zip(*columns, strict=True)))


def values_of(value: Any, group: Group, size: int) -> Any:
    return np.broadcast_to(group.value(value.source) if isinstance(value, Blank) else value, size)


def _actual(words: Wording, test: Test, group: Group, size: int) -> list[str]:
    terms = words.method.terms if words.method else {}
    has_terms = any(name in terms for name in test.condition.names)
    names = [name for name in test.values if has_terms or name in test.condition.names]
    rows = list(zip(*(values_of(test.values[name], group, size).tolist() for name in names), strict=True))
    shown, worded = words.showing(test), {}
    for row in set(rows):
        values = dict(zip(names, row, strict=True))
        if has_terms:
            SCALARS.verdict(test.condition, terms, values)  # works the terms out
        worded[row] = shown(values)
    return [worded[row] for row in rows] or [""] * size


@dataclass(frozen=True, slots=True)
class Findings:
    """`must_agree` pairs a given value with the one that the others imply. `shown` are the names in the remarks."""

    remarks: tuple[Remark, ...]
    must_agree: tuple[tuple[Fact, Fact], ...]
    tolerance: float
    assumptions: tuple[str, ...]
    used: tuple[Fact, ...]
    shown: frozenset[str]
    warned: frozenset[Fact]
    has_idle_input: bool


def findings(case: Case, parts: Sequence[Part]) -> Findings:
    """Follows `tracing.record_case`, and calls on the same functions for every word."""
    words = _Gapped(case.knowledge, case.units)
    must_agree = tuple(pair for part in parts for pair in _must_agree(part, words))
    trace = Trace(parts, words)
    ranked = [((STEPS, 0), text) for text in method_warnings(trace)]
    warned = frozenset(filter(warns, trace.facts.values()))
    made = make_checks(case, parts, words)
    numbers = {check.id: number for number, check in enumerate(case.knowledge.checks())}
    for check, result, test in made:
        number, before = numbers[check.id], len(trace.facts)
        for fact in test.facts.values() if result.governing and result.verdict in ("pass", "fail") else ():
            trace.add(fact)
        if any(map(warns, list(trace.facts.values())[before:])):
            ranked += [((BEHIND_CHECKS, number), text) for text in method_warnings(trace)]
        ranked += [((CHECKS, number), text) for text in unmet([(check, result, test)], "warning", words)]
        ranked += [((FAILED, number), failure(result))] if result.verdict == "fail" else []
    solution = Solution(tuple(parts), (), {}, tuple((part.title, part.givens) for part in parts if part.givens))
    tested = {fact for _, _, test in made for fact in test.facts.values()}
    return Findings(
        tuple(Remark(rank, _pieces(text, words)) for rank, text in ranked),
        must_agree,
        parts[0].scope.value("input_tolerance") or 0,
        tuple(assumption.text for assumption in assumptions(solution, trace)),
        tuple(trace.facts.values()),
        frozenset(name for _, test in words.gaps for name in test.condition.names),
        warned,
        any(idle_inputs(solution, trace, tested, on_fittings=True)),
    )


def warns(fact: Fact) -> bool:
    tried = fact.attempt
    return bool(
        tried and (tried.method.warning or any(t.condition.advisory and t.verdict is False for t in tried.tests))
    )


def _pieces(text: str, words: _Gapped) -> tuple[str | tuple[Wording, Test], ...]:
    return tuple(words.gaps[int(piece)] if index % 2 else piece for index, piece in enumerate(text.split(_GAP)))


def _must_agree(part: Part, words: Wording) -> Iterator[tuple[Fact, Fact]]:
    """Blank numbers never agree, so the tracer objects to exactly those givens that it would compare."""
    for typed in part.givens.typed if part.givens else ():
        try:
            list(compare_inputs(replace(part, givens=Givens([typed])), words))
        except InputError:
            assert typed.fact
            other = part.scope.without(typed.fact.quantity).resolve(typed.fact.quantity)
            assert isinstance(other, Fact)
            yield typed.fact, other
