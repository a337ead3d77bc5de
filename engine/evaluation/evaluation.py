"""What `evaluate` returns. It is apart from the array engine so that importing it does not load numpy."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..api import Calculation
    from .evaluating import Findings

Index = int | tuple[int, ...]


class Evaluation:
    """A quantity at each point. The arrays have the inputs' broadcast shape; single inputs give single values."""

    def __init__(self, findings: "Findings", explain: Callable[[Index], "Calculation"]) -> None:
        self._findings, self._explain = findings, explain

    @property
    def value(self) -> Any:
        """SI values, NaN where no method applies. A category is text, empty where there is none."""
        return self._findings.shaped(self._findings.value)

    @cached_property
    def method(self) -> Any:
        """The id of the method used; empty where there is no value, or where it is a given one or a default."""
        return self._findings.shaped(self._findings.method())

    @property
    def in_range(self) -> Any:
        """Where there is a value, every method behind it meets all its conditions, and no physical limit is passed."""
        return self._findings.shaped(self._findings.in_range)

    @property
    def warned(self) -> Any:
        """Where there is a value, but its sheet would warn or fail."""
        return self._findings.shaped(self._findings.warned)

    def explain(self, index: Index = ()) -> "Calculation":
        """One point as a calculation, with its sheet. A point with no value raises the error that says why."""
        return self._explain(index)

    def __repr__(self) -> str:
        found = self._findings
        return (
            f"<Evaluation of {found.quantity.id}: {found.value.size} points, {found.in_range.sum()} in range, "
            f"{found.warned.sum()} warned>"
        )
