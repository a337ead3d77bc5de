"""What every stage of a transient shares: the case, its steady solution, and the means to word a value."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ..cases.case import Case
from ..elements.element import Element
from ..errors import Place
from ..explain.solution import Solution
from ..inference.facts import Fact, Gap
from ..inference.refusing import refuse
from ..inference.scope import Scope, within
from ..inference.wording import Wording
from ..lines.line import Line
from .surge import Surge


@dataclass(frozen=True)
class SurgeContext:
    case: Case
    line: Line
    surge: Surge
    steady: Solution
    words: Wording

    @cached_property
    def scopes(self) -> Mapping[str, Scope]:
        return {part.scope.id: part.scope for part in self.steady.parts}

    @cached_property
    def fluid(self) -> Scope:
        return next(part.scope for part in self.steady.parts if part.kind == "fluid")

    @cached_property
    def pipes(self) -> tuple[Element, ...]:
        return tuple(element for element in self.line.elements if element.is_pipe)

    @cached_property
    def weight(self) -> float:
        """The pressure of a unit of head."""
        return self.need(within(self.fluid, "", {"head_loss": 1}), "pressure_drop").number

    @property
    def duration(self) -> float:
        return self.surge.givens.facts["duration"].number

    def need(self, scope: Scope, quantity: str, place: Place | None = None, subject: str = "") -> Fact:
        if isinstance(found := scope.resolve(quantity), Gap):
            raise refuse(found, self.words, place or self.surge.item.key_place, subject)
        return found

    def policy(self, quantity: str) -> float:
        return self.need(self.fluid, quantity).number

    def unit(self, quantity: str) -> str:
        return self.case.knowledge.quantity(quantity).shown_in(self.case.units)

    def seconds(self, time: float) -> str:
        return self.words.value("duration", time)

    def pipe_index(self, id: str) -> int:
        return [pipe.id for pipe in self.pipes].index(id)

    def joint_index(self, id: str) -> int:
        """The number of pipes before an element."""
        ids = [element.id for element in self.line.elements]
        return sum(element.is_pipe for element in self.line.elements[: ids.index(id)])
