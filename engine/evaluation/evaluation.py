"""Puts a caller's question to the array engine, and any one point of it to the engine that traces."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..calculation.calculation import Calculation
from ..calculation.reading import read_problem
from ..cases import read_pins
from ..documents import from_python, validate
from ..errors import InputError, PipeproofError
from ..knowledge import Knowledge

if TYPE_CHECKING:
    from .evaluating import PointResults

Index = int | tuple[int, ...]


class Evaluation:
    """A quantity at each point. The arrays have the inputs' broadcast shape; single inputs give single values."""

    def __init__(self, found: "PointResults", explain: Callable[[Index], Calculation]) -> None:
        self._found, self._explain = found, explain

    @property
    def value(self) -> Any:
        """SI values, NaN where no method applies. A category is text, empty where there is none."""
        return self._found.shaped(self._found.value)

    @cached_property
    def method(self) -> Any:
        """The id of the method used; empty where there is no value, or where it is a given one or a default."""
        return self._found.shaped(self._found.method())

    @property
    def in_range(self) -> Any:
        """Where there is a value, every method behind it meets all its conditions, and no physical limit is passed."""
        return self._found.shaped(self._found.in_range)

    @property
    def warned(self) -> Any:
        """Where there is a value, but its sheet would warn or fail."""
        return self._found.shaped(self._found.warned)

    def explain(self, index: Index = ()) -> Calculation:
        """One point as a calculation, with its sheet. A point with no value raises the error that says why."""
        return self._explain(index)

    def __repr__(self) -> str:
        found = self._found
        return (
            f"<Evaluation of {found.quantity.id}: {found.value.size} points, {found.in_range.sum()} in range, "
            f"{found.warned.sum()} warned>"
        )


def ask(knowledge: Knowledge, name: str, use: str | Mapping[str, Any] | None, inputs: Mapping[str, Any]) -> Evaluation:
    from .arguments import read_points  # these load numpy
    from .evaluating import find

    quantity = knowledge.quantity(knowledge.identify("quantities", name))
    if isinstance(use, str):
        gives = quantity.id
        with suppress(InputError):
            gives = knowledge.gives[knowledge.identify("methods", use)]
        use = {gives: use}
    heading = from_python({"use": use or {}}, "argument")
    if use:
        validate(heading["use"], "case", "use")
    pins, points = read_pins(knowledge, heading), read_points(knowledge, inputs)

    def traced(point: int) -> Calculation:
        sought = [knowledge.typed_id(quantity.id)]
        case = {"title": quantity.name, **heading.data, "given": points.typed(point), "find": sought}
        return Calculation(read_problem(from_python(case, "case"), knowledge))

    def solves(point: int) -> bool:
        with suppress(PipeproofError):
            return bool(traced(point))
        return False

    return Evaluation(find(quantity, points, pins, solves), lambda index: traced(points.flat(index)))
