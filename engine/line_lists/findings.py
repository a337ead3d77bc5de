"""What is found about some parts of a line whose numbers are blank, to be put into words for each row."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..cases import Case
from ..explain import Part, Solution, examine, result_of
from ..explain.assumptions import assumptions_of
from ..explain.findings import Actual, Disagreement, UnmetCheck, message_of
from ..explain.input_findings import DoubtfulPressure, IdleInput
from ..inference import Fact, Test, Wording
from ..inference.arrays import Group
from ..inference.attempts import SCALARS
from .results import failure


@dataclass(frozen=True, slots=True)
class Remark:
    """A warning, or else a failed check. `rank` orders it among a row's, before the position of its part does."""

    is_warning: bool
    rank: tuple[int, ...]
    pieces: Sequence[str | Actual]

    def texts(self, group: Group, size: int) -> list[str]:
        columns = [[piece] * size if isinstance(piece, str) else _actual(*piece, group, size) for piece in self.pieces]
        return list(map("".join, zip(*columns, strict=True)))


def values_of(value: Any, group: Group, size: int) -> Any:
    return np.broadcast_to(group.numbers(value), size)


def _actual(words: Wording, test: Test, bare: bool, group: Group, size: int) -> list[str]:
    terms = words.method.terms if words.method else {}
    has_terms = any(name in terms for name in test.condition.names)
    names = [name for name in test.values if has_terms or name in test.condition.names]
    rows = list(zip(*(values_of(test.values[name], group, size).tolist() for name in names), strict=True))
    shown, worded = words.showing(test, bare), {}
    for row in set(rows):
        values = dict(zip(names, row, strict=True))
        if has_terms:
            SCALARS.verdict(test.condition, terms, values)  # works the terms out
        worded[row] = shown(values)
    return [worded[row] for row in rows] or [""] * size


@dataclass(frozen=True, slots=True)
class Findings:
    """A row is right only if each pair in `must_agree` does. `shown` are the names in the remarks.

    A warning that `quotes_cell` needs the text that was typed, so its rows are worked one at a time.
    """

    remarks: tuple[Remark, ...]
    must_agree: tuple[tuple[Fact, Fact], ...]
    tolerance: float
    assumptions: tuple[str, ...]
    used: tuple[Fact, ...]
    shown: frozenset[str]
    quotes_cell: bool


def findings(case: Case, parts: Sequence[Part]) -> Findings:
    """The first part is what the others stand in: the fluid, or a fitting's pipe."""
    solution = Solution(case, tuple(parts), inputs=tuple((part.title, part.givens) for part in parts if part.givens))
    examined, words = examine(solution), case.words
    numbers = {check.id: number for number, check in enumerate(case.knowledge.checks())}
    warnings = [finding for finding in examined.findings if finding.topic.is_warning]
    remarks = []
    for each in warnings:
        number = numbers[each.check.id] if isinstance(each, UnmetCheck) else 0
        remarks.append(Remark(True, (each.topic, number, each.part is not parts[0]), each.pieces(words)))
    for failed in (outcome for outcome in examined.checks if outcome.verdict == "fail"):
        lead, check = failure(replace(result_of(failed, words), message="")), failed.check
        message = [" ", *message_of(check, failed.part.scope, words)] if check.message else []
        remarks.append(Remark(False, (numbers[check.id],), [lead, *message]))
    # Blank numbers never agree, so there is a disagreement wherever a row could have one.
    disagreeing = [each for each in examined.findings if isinstance(each, Disagreement) and not each.replaced]
    actual = [piece for remark in remarks for piece in remark.pieces if isinstance(piece, Actual)]
    return Findings(
        tuple(remarks),
        tuple((each.stated, each.implied) for each in disagreeing),
        parts[0].scope.value("input_tolerance") or 0,
        tuple(assumption.text for assumption in assumptions_of(solution, examined.trace)),
        tuple(examined.trace.facts.values()),
        frozenset(name for piece in actual for name in piece.test.condition.names),
        any(isinstance(each, IdleInput | DoubtfulPressure) for each in warnings),
    )
