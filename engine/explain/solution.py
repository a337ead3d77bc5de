"""What a solver hands to the tracer, and what it is told when a case is solved again with changes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ..errors import Place
from ..inference.facts import Fact
from ..inference.givens import Givens
from ..inference.scope import Scope
from ..record import Table
from ..record.figures import Figure


@dataclass(frozen=True, slots=True)
class Part:
    """A scope with its place on the sheet. `shown` are the facts whose steps are wanted; `kind` selects checks.

    `outcome` is what the part contributes to the answer; the spread varies the choices behind it.
    """

    scope: Scope
    kind: str
    title: str
    section: str
    shown: tuple[Fact, ...] = ()
    givens: Givens | None = None
    place: Place | None = None
    symbols: Mapping[str, str] = field(default_factory=dict)
    outcome: Fact | None = None


@dataclass(frozen=True, slots=True)
class Result:
    """A headline answer. `key` names it in `results`."""

    key: str
    label: str
    fact: Fact
    symbol: str = ""


@dataclass(frozen=True, slots=True)
class Iteration:
    """An unknown found by trial, so that `reached` equals `target`. `others` are solutions not `taken`."""

    unknown: Result
    reached: Result
    target: Fact
    others: tuple[float, ...] = ()
    taken: str = "the smallest solution"


@dataclass(frozen=True, slots=True)
class Duty:
    """At one flow: the head that a line needs of its pumps, the head that they give, and whether a curve is left."""

    needed: float
    given: float
    extrapolated: bool


@dataclass(frozen=True, slots=True)
class Solution:
    """`parts` are in the order of their steps; `inputs` in the order in which they were typed.

    `remarks` say how values were found, before the steps. `duty_at` evaluates a pumped line at another flow.
    """

    parts: tuple[Part, ...]
    answers: tuple[Result, ...]
    results: Mapping[str, Fact]
    inputs: tuple[tuple[str, Givens], ...]
    iterations: tuple[Iteration, ...] = ()
    links: Mapping[str, Mapping[str, float | str]] = field(default_factory=dict)
    nodes: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    tables: tuple[Table, ...] = ()
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    figures: tuple[Figure, ...] = ()
    remarks: tuple[str, ...] = ()
    duty_at: Callable[[float], Duty | None] | None = None
