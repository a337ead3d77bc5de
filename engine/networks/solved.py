"""A solved network, with all that its record needs, whether it came from a case or from an EPANET file."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..cases.case import Case
from ..errors import Place
from ..explain.solution import Part
from ..inference.facts import given
from ..inference.scope import Scope
from ..record import Input
from .batches import FLUID, LEAST_FLOW, Batch
from .network import Floats, Network, NetworkSolution

# A flow below this share of the largest is rounding, and is stated as none.
_NOISE = 1e-9


@dataclass(frozen=True, eq=False)
class Model:
    """The parts of a network as the knowledge base sees them. `kinds` says pipe, pump or valve for each link.

    `pumps` make each pump's scope from its flow and the facts about its suction.
    """

    case: Case
    network: Network
    kinds: Sequence[str]
    fluid: Batch
    batches: Sequence[Batch]
    pumps: Mapping[int, Callable[[float, Mapping[str, float]], Scope]] = field(default_factory=dict)

    @cached_property
    def fluid_scope(self) -> Scope:
        return self.fluid.scope(0, FLUID, None, {}, lenient=False)

    def title(self, link: int) -> str:
        return f"{self.kinds[link].capitalize()} {self.network.links.ids[link]}"

    def place(self, link: int) -> Place:
        return self.network.place(self.network.links.line[link])

    def link_parts(self, link: int, flow: float, lenient: bool) -> list[tuple[Batch, int, Part]]:
        """A pipe or valve, then its fittings in order, each with its batch and its point in it."""
        found = [(batch, int(point)) for batch in self.batches for point in np.flatnonzero(batch.members == link)]
        found.sort(key=lambda each: each[0].slots[each[1]] if each[0].slots else 0)
        facts = {"flow": given("flow", max(abs(float(flow)), LEAST_FLOW))}
        id, title, place = self.network.links.ids[link], self.title(link), self.place(link)
        parts: list[tuple[Batch, int, Part]] = []
        for batch, point in found:
            givens = batch.givens[point] if batch.givens else None
            if batch.kind != "fitting":
                scope = batch.scope(point, id, self.fluid_scope, facts, lenient)
                parts.append((batch, point, Part(scope, batch.kind, title, title, (), givens, place)))
                continue
            on_pipe = batch.parent is not self.fluid
            parent = parts[0][2].scope if on_pipe else self.fluid_scope
            scope = batch.scope(point, f"{id} #{batch.slots[point]}", parent, {} if on_pipe else facts, lenient)
            named = title if self.kinds[link] == "valve" else f"{batch.titles[point]} on {title[0].lower()}{title[1:]}"
            parts.append((batch, point, Part(scope, "fitting", named, title, (), givens, place)))
        return parts


@dataclass(frozen=True, eq=False)
class Solved:
    """`inputs` lists those of some links and nodes. `strict` refuses a method outside its range; else it is reported.

    `entries` are the methods behind links and outflows that have no batch: each id, what it serves, and how many.
    `held` are the links that were kept to one method, because they swung about a jump between two.
    """

    model: Model
    solution: NetworkSolution
    inputs: Callable[[Iterable[int], Iterable[int]], Iterable[Input]]
    trace: Sequence[int]
    whole_path: bool
    strict: bool
    assumptions: Sequence[str] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    entries: Sequence[tuple[str, str, int]] = ()
    held: Sequence[int] = ()

    @cached_property
    def flow(self) -> Floats:
        flow = self.solution.flow
        return np.where(np.abs(flow) > max(_NOISE * np.abs(flow).max(initial=0), 10 * LEAST_FLOW), flow, 0.0)
