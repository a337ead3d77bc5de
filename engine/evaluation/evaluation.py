"""What `evaluate` returns. It is apart from the array engine so that importing it does not load numpy."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..calculation.calculation import Calculation
    from .evaluating import PointResults

Index = int | tuple[int, ...]


class Evaluation:
    """A quantity at each point. The arrays have the inputs' broadcast shape; single inputs give single values."""

    def __init__(self, found: "PointResults", explain: Callable[[Index], "Calculation"]) -> None:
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

    def explain(self, index: Index = ()) -> "Calculation":
        """One point as a calculation, with its sheet. A point with no value raises the error that says why."""
        return self._explain(index)

    def __repr__(self) -> str:
        found = self._found
        return (
            f"<Evaluation of {found.quantity.id}: {found.value.size} points, {found.in_range.sum()} in range, "
            f"{found.warned.sum()} warned>"
        )
