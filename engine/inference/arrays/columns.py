"""What an array scope finds: a value, a method and its validity at each point."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from ...knowledge.methods import Condition, Method
from ..facts import Attempt, Fact, Gap, Test
from ..needs import refusals
from .groups import Group
from .steps import Blank

Mask = NDArray[np.bool_]
T = TypeVar("T")


class Answers(Generic[T]):
    """The answers of an ordinary scope, each for a group of points. A point with impossible input is in no group.

    They hold the methods, rules and verdicts, but their numbers are blank: trace a point to put one into words.
    """

    def __init__(self, size: int, found: Sequence[tuple[Group, T]]) -> None:
        self.size = size
        self._found = found

    @property
    def groups(self) -> list[tuple[NDArray[np.intp], T]]:
        """The indices of each group's points, with its answer."""
        return [(np.arange(self.size) if g.points is None else g.points, answer) for g, answer in self._found]

    def where(self, holds: Callable[[T], object]) -> Mask:
        return self._spread([(group, True) for group, answer in self._found if holds(answer)], False, bool)

    def _spread(self, parts: Sequence[tuple[Group, Any]], elsewhere: Any, kind: Any) -> NDArray[Any]:
        if parts and parts[0][0].points is None:
            whole = parts[0][1]
            return np.asarray(whole, kind) if isinstance(whole, np.ndarray) else np.full(self.size, whole, kind)
        spread = np.full(self.size, elsewhere, kind)
        for group, values in parts:
            spread[group.points] = values
        return spread


class Verdicts(Answers[Test]):
    """A condition at each point. Where it is neither `met` nor `broken`, it is unknown."""

    @cached_property
    def met(self) -> Mask:
        return self.where(lambda test: test.verdict is True)

    @cached_property
    def broken(self) -> Mask:
        return self.where(lambda test: test.verdict is False)


class Column(Answers[Fact | Gap]):
    """A quantity at each point. Each array is made when first read, and may be shared: do not write to it."""

    def __init__(self, size: int, found: Sequence[tuple[Group, Fact | Gap]], is_text: bool = False) -> None:
        super().__init__(size, found)
        self._is_text = is_text
        self._facts = [(group, fact) for group, fact in found if isinstance(fact, Fact)]

    @cached_property
    def value(self) -> NDArray[Any]:
        """SI values, NaN where there is none. A category is text, empty where there is none."""
        parts = [(g, g.value(f.value.source) if isinstance(f.value, Blank) else f.value) for g, f in self._facts]
        return self._spread(parts, "", object) if self._is_text else self._spread(parts, np.nan, float)

    @cached_property
    def found(self) -> Mask:
        return self.where(lambda answer: isinstance(answer, Fact))

    @cached_property
    def methods(self) -> tuple[str, ...]:
        """The ids for which `codes` stand. Code 0 is "": no value, or one that is given or a default."""
        return ("", *sorted({fact.attempt.method.id for _, fact in self._facts if fact.attempt}))

    @cached_property
    def codes(self) -> NDArray[np.int16]:
        parts = [(group, self.methods.index(fact.attempt.method.id)) for group, fact in self._facts if fact.attempt]
        return self._spread(parts, 0, np.int16)

    @cached_property
    def method(self) -> NDArray[np.object_]:
        """The id of the method at each point."""
        return np.array(self.methods, object)[self.codes]

    @cached_property
    def in_range(self) -> Mask:
        """Where there is a value, and its method and every method behind it meet their firm conditions."""
        return self.where(lambda answer: isinstance(answer, Fact) and all(t.usable for t in behind(answer, True)))

    @cached_property
    def warned(self) -> Mask:
        """Where the method, or one behind it, carries a `warning`."""
        return self.where(lambda answer: any(tried.method.warning for tried in behind(answer)))

    def failures(self) -> dict[tuple[Method, Condition | None], Mask]:
        """Where each condition is broken, firm or advisory: of the methods used or, with no value, of those refused.

        None in place of a condition says that the method's formula or table has no value.
        """
        parts: dict[tuple[Method, Condition | None], list[tuple[Group, bool]]] = {}
        for group, answer in self._found:
            for tried in behind(answer, True) if isinstance(answer, Fact) else [t for _, t in refusals(answer)]:
                broken = [*_broken(tried, advisory=False), *_broken(tried, advisory=True)]
                for condition in [*broken, *[None] * bool(tried.failure)]:
                    parts.setdefault((tried.method, condition), []).append((group, True))
        return {key: self._spread(groups, False, bool) for key, groups in parts.items()}


def _broken(tried: Attempt, advisory: bool) -> list[Condition]:
    return [test.condition for test in tried.tests if test.verdict is False and test.condition.advisory == advisory]


def behind(answer: Fact | Gap, tested: bool = False) -> list[Attempt]:
    """The methods that went into a value. `tested` adds those on which their firm conditions rest."""
    facts = [answer] if isinstance(answer, Fact) else []
    for fact in facts:
        if tried := fact.attempt:
            firm = [t for t in tried.tests if tested and not t.condition.advisory and not t.condition.where_known]
            for other in (*tried.inputs.values(), *(other for test in firm for other in test.facts.values())):
                if other not in facts:
                    facts.append(other)
    return [fact.attempt for fact in facts if fact.attempt]
