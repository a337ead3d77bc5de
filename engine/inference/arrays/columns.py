"""What an array scope finds: a value at each point, and the answers that say how it was found."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from ..facts import Fact, Gap, Test, attempts_behind
from .groups import Group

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
        parts = [(group, group.numbers(fact.value)) for group, fact in self._facts]
        return self._spread(parts, "", object) if self._is_text else self._spread(parts, np.nan, float)

    @cached_property
    def in_range(self) -> Mask:
        """Where there is a value, and its method and every method behind it meet their firm conditions."""
        return self.where(
            lambda answer: isinstance(answer, Fact) and all(t.usable for t in attempts_behind(answer, True))
        )
