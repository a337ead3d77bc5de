"""Changes to impose on a case when it is solved again, for a bound or for the spread."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from .facts import Fact, Pin

Holds = Mapping[tuple[str, str], Pin]


@dataclass(frozen=True, slots=True)
class Variation:
    """Methods and values to impose, by part and quantity. `near` holds the unknowns of the first solution."""

    holds: Holds = field(default_factory=dict)
    values: Mapping[tuple[str, str], Fact] = field(default_factory=dict)
    near: Mapping[str, float] | None = None

    def pins(self, part: str, pins: Mapping[str, Pin]) -> dict[str, Pin]:
        return {**pins, **{quantity: pin for (id, quantity), pin in self.holds.items() if id == part}}

    def facts(self, part: str, facts: Mapping[str, Fact]) -> dict[str, Fact]:
        return {**facts, **{quantity: fact for (id, quantity), fact in self.values.items() if id == part}}

    def holding(self, holds: Holds) -> "Variation":
        return replace(self, holds={**holds, **self.holds})


NO_VARIATION = Variation()
