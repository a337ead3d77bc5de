"""Runs a plan, parting the points into groups wherever their outcomes differ."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...knowledge import Value
from ...knowledge.consulting import note_all
from .kernels import NO, UNKNOWN, YES
from .plans import Branch, Goal, Plan
from .steps import Blank, Source, Step


class Group:
    """Points that have had the same outcomes so far. It keeps what was computed for them, for later questions.

    `within` places them in the parent group, and `points` in the whole, where None is all of it. A step that uses none
    of the `changing` inputs is run on the `steady` group instead, which outlives this one.
    """

    def __init__(self, parent: Group | None = None, within: Any = None) -> None:
        self.parent, self.within = parent, within
        self.points: Any = within if not parent or parent.points is None else parent.points[within]
        self.steady: Group | None = parent.steady if parent else None
        self.changing: frozenset[str] = parent.changing if parent else frozenset()
        self.values: dict[Source, Any] = {}
        self.outcomes: dict[Step, Any] = {}

    def value(self, source: Source) -> Any:
        if (found := self.values.get(source)) is None:
            if self.steady and self.changing.isdisjoint(source.inputs):
                found = _taken(self.steady.values[source], self.points)
            else:
                assert self.parent
                found = _taken(self.parent.value(source), self.within)
            self.values[source] = found
        return found

    def numbers(self, value: Value) -> Any:
        """What a fact's value stands for in this group."""
        return self.value(value.source) if isinstance(value, Blank) else value

    def sample(self, source: Source) -> Any:
        found = self.value(source)
        return found.item(0) if isinstance(found, np.ndarray) else found

    def outcome(self, step: Step) -> Any:
        if (outcome := self.outcomes.get(step)) is None:
            if self.steady and self.changing.isdisjoint(step.inputs):
                outcome = _taken(self.steady.outcome(step), self.points)
            else:
                outcome, self.values[step] = step.run([self.value(source) for source in step.sources.values()])
            self.outcomes[step] = outcome
        return outcome


def _taken(values: Any, points: Any) -> Any:
    return values.take(points) if points is not None and isinstance(values, np.ndarray) else values


Ends = list[tuple[Group, Sequence[Any]]]
Parts = dict[tuple[Group, Step], list[tuple[int, Group]]]


def run(plan: Plan, root: Branch, goals: tuple[Goal, ...], everyone: Group, parts: Parts) -> Ends:
    """Each group of points that takes one way through the plan, with the answers at its end."""
    ends: Ends = []
    pending = [(root, everyone)]
    while pending:
        branch, group = pending.pop()
        if branch.answers is not None:
            ends.append((group, branch.answers))
            note_all(branch.consulted)
        elif not (step := branch.step):
            with plan.recording:
                if branch.answers is None and not branch.step:  # else another thread has just recorded it
                    plan.record(goals, branch, group.sample)
            pending.append((branch, group))
        else:
            if not (parted := parts.get((group, step))):
                parted = parts[group, step] = list(_parted(group, group.outcome(step)))
            for outcome, part in parted:
                after = branch.after.get(outcome) or branch.after.setdefault(outcome, Branch(branch, outcome))
                pending.append((after, part))
    return ends


def _parted(group: Group, outcomes: Any) -> Iterator[tuple[int, Group]]:
    if not isinstance(outcomes, np.ndarray):
        yield outcomes, group
        return
    left = outcomes.size
    for outcome in (YES, NO, UNKNOWN):
        if left and (count := int(np.count_nonzero(mask := outcomes == outcome))):
            yield outcome, group if count == outcomes.size else Group(group, np.flatnonzero(mask))
            left -= count
