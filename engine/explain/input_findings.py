"""The findings about what was typed."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from ..inference import Fact, Typed, Wording
from ..knowledge.input_rules import InputRule
from ..units import show_value
from .findings import Actual, Disagreement, Finding, Pieces, message_of, value_of


@dataclass(frozen=True)
class IdleInput(Finding):
    """A typed number on which no step rests, and of which no rule warns. A `tested` one is read by a condition.

    On a fitting, it often means the wrong fitting, so it is a warning.
    """

    owner: str
    typed: Typed
    tested: bool = False

    @property
    def cause(self) -> Hashable:
        return self.typed.label

    def pieces(self, words: Wording) -> Sequence[str]:
        said = f"{self.typed.label} ({self.typed.text}) is given, but no step needs it."
        if self.tested:
            said += " It only serves to choose methods and to make checks."
        if self.topic.is_warning:
            said += " This fitting's K does not depend on it; check that it is the one you mean."
        return [f"{self.owner}: {said}" if self.owner else said]


@dataclass(frozen=True)
class UnusedInputs(Finding):
    """Inputs that bear on the answer, and that no step uses. The rule says how to use them."""

    inputs: tuple[Typed, ...]
    rule: InputRule

    @property
    def cause(self) -> Hashable:
        return self.rule.entry.id, tuple(typed.label for typed in self.inputs)

    def pieces(self, words: Wording) -> Pieces:
        assert self.part
        pieces: list[str | Actual] = [self._where, "No step uses "]
        for number, typed in enumerate(self.inputs, 1):
            assert typed.fact
            joint = "" if number == 1 else " or " if number == len(self.inputs) else ", "
            pieces += [joint, words.called(typed.fact.quantity), " (", value_of(typed.fact, words), ")"]
        return [*pieces, ". ", *message_of(self.rule, self.part.scope, words)]


@dataclass(frozen=True)
class DoubtfulInput(Finding):
    """A given value that a rule finds unlikely. It may take the place of one that the rules give."""

    stated: Fact
    rule: InputRule
    instead: Disagreement | None

    @property
    def cause(self) -> Hashable:
        return self.rule.entry.id, self.stated.quantity

    def pieces(self, words: Wording) -> Pieces:
        assert self.part
        name = words.knowledge.quantity(self.stated.quantity).name
        lead = [self._where, f"{name} is given as ", value_of(self.stated, words), "."]
        return [
            *(self.instead.pieces(words) if self.instead else lead),
            " ",
            *message_of(self.rule, self.part.scope, words),
        ]


@dataclass(frozen=True)
class DoubtfulPressure(Finding):
    """An unmarked pressure that is read as gauge, and may well be meant as absolute."""

    typed: Typed
    rule: InputRule
    atmosphere: float

    def pieces(self, words: Wording) -> Pieces:
        assert self.part and self.typed.fact
        text, number, unit = self.typed.text, self.typed.fact.number, words.unit(self.typed.fact.quantity)
        as_gauge, as_absolute = (show_value(value, unit) for value in (number + self.atmosphere, number))
        return [
            f'{self._where}The pressure "{text}" is taken as gauge, which makes it {as_gauge} absolute. ',
            f"If it is meant as absolute, it is only {as_absolute}. ",
            *message_of(self.rule, self.part.scope, words),
            f' Write "{text} gauge" or "{text} abs".',
        ]
