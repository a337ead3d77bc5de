"""A case, read and checked: a question, a line or a network."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..documents import Item
from ..inference.facts import Pin
from ..inference.givens import Givens
from ..knowledge import Knowledge
from ..knowledge.methods import Check, Listing
from ..surge.surge import Surge

# Flows and values, in rising order of flow.
Curve = tuple[tuple[float, float], ...]


@dataclass(frozen=True, slots=True)
class Question:
    givens: Givens
    find: tuple[tuple[str, Item], ...]


@dataclass(frozen=True, slots=True)
class Element:
    """A pipe; a fitting, with its `listing`; a `machine`, which is a pump or a turbine; or parallel `branches`.

    `number` is its position in the line, from 1. `end` is the elevation of a pipe's end, or of a machine. A pump's
    `curves` are those of its head, efficiency and npsh. A pipe whose size is to be chosen has its `schedule`.
    """

    id: str
    number: int
    title: str
    givens: Givens
    pins: Mapping[str, Pin]
    item: Item
    listing: Listing | None = None
    end: Givens | None = None
    machine: str = ""
    curves: Mapping[str, Curve] = field(default_factory=dict)
    branches: tuple[tuple["Element", ...], ...] = ()
    schedule: str = ""

    @property
    def is_pipe(self) -> bool:
        return not (self.listing or self.machine or self.branches)

    @property
    def members(self) -> tuple["Element", ...]:
        return tuple(member for branch in self.branches for member in branch)


@dataclass(frozen=True, slots=True)
class End:
    """A still surface, or a section of the pipe. A surface's level is its `elevation` given."""

    id: str
    title: str
    surface: bool
    givens: Givens
    item: Item
    joins: Givens | None = None


@dataclass(frozen=True, slots=True)
class Line:
    flow: Givens
    elements: tuple[Element, ...]
    ends: tuple[End, End] | None
    assumptions: tuple[str, ...]
    item: Item

    @property
    def every(self) -> tuple[Element, ...]:
        """The elements and the members of their branches, in the order of their numbers."""
        return tuple(each for element in self.elements for each in (element, *element.members))

    @property
    def runs(self) -> tuple[tuple[Element, ...], ...]:
        """The lists of elements that share a flow: the line's own, and each branch."""
        return (self.elements, *(branch for element in self.elements for branch in element.branches))


@dataclass(frozen=True, slots=True)
class NetworkBody:
    """A case's `network`, or the whole of an EPANET file. It is read when it is solved, which loads numpy."""

    item: Item
    atmosphere: float = 0.0
    is_epanet: bool = False


@dataclass(frozen=True, slots=True)
class Case:
    knowledge: Knowledge
    item: Item
    title: str
    project: Mapping[str, Any]
    units: str
    fluid: Givens
    pins: Mapping[str, Pin]
    checks: tuple[tuple[Check, Item], ...]
    assumptions: tuple[str, ...]
    body: Question | Line | NetworkBody
    # The knowledge that reading it called on.
    consulted: frozenset[Hashable] = frozenset()
    surge: Surge | None = None
    # Whether to leave out what is slow and only for a reader: bounds, spread, figures, and a refusal's remedies.
    brief: bool = False
