"""Evaluates elements that share one flow: what each loses, adds or takes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..cases.case import Element
from ..elements.machines import head_of, machine_scope
from ..elements.scopes import Seat, Setting, element_scopes, loss_of
from ..inference.facts import Fact, Gap
from ..inference.scope import Scope


@dataclass(slots=True)
class Run:
    """By element id: its scope, the head that it loses, and the head that it adds as a pump or takes as a turbine."""

    scopes: dict[str, Scope] = field(default_factory=dict)
    losses: dict[str, Fact] = field(default_factory=dict)
    gains: dict[str, Fact] = field(default_factory=dict)
    takes: dict[str, Fact] = field(default_factory=dict)

    def include(self, other: "Run") -> None:
        self.scopes |= other.scopes
        self.losses |= other.losses
        self.gains |= other.gains
        self.takes |= other.takes

    def heads_of(self, machine: Element) -> dict[str, Fact]:
        return self.gains if machine.machine == "pump" else self.takes

    def terms(self, elements: Sequence[Element]) -> dict[str, list[Fact]]:
        """What these elements bring to each term of the energy equation."""
        sources = {"head_loss": self.losses, "added_head": self.gains, "removed_head": self.takes}
        return {term: [facts[e.id] for e in elements if e.id in facts] for term, facts in sources.items()}


def evaluate_run(setting: Setting, elements: Sequence[Element], seats: Mapping[str, Seat], flow: Fact) -> Run | Gap:
    """Parallel branches are left to the caller, and so is a machine whose unknown has no value yet."""
    run = Run(element_scopes(setting, elements, seats, flow))
    for element in elements:
        if element.id in run.scopes:
            if isinstance(loss := loss_of(element, run.scopes[element.id]), Gap):
                return loss
            run.losses[element.id] = loss
        elif element.machine and (setting.unknown or not element.givens.unknowns):
            run.scopes[element.id] = machine_scope(setting, element, flow)
            if isinstance(head := head_of(element, run.scopes[element.id]), Gap):
                return head
            run.heads_of(element)[element.id] = head
    return run
