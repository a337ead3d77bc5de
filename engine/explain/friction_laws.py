"""Evaluates friction laws anywhere on the plane of Reynolds number and relative roughness.

Inference at every point of a chart would cost more than the calculation. So each method is traced once, and its
compiled relations are then replayed.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ..expressions.logic import constant_limits
from ..inference.attempts import evaluate
from ..inference.facts import Fact, given
from ..inference.scope import Scope
from ..knowledge.methods import Condition, Method
from ..knowledge.quantities import Value

REYNOLDS, ROUGHNESS, FRICTION = "reynolds", "relative_roughness", "friction_factor"
_VARIED = frozenset({REYNOLDS, ROUGHNESS, FRICTION})


class _Traced(NamedTuple):
    """`before` and `after` derive what a method reads from the varied quantities, without and with its result."""

    held: dict[str, Value]
    before: tuple[Method, ...]
    after: tuple[Method, ...]
    firm: tuple[Condition, ...]
    reads_roughness: bool


class Plane:
    """Whatever does not depend on the Reynolds number, the relative roughness or f is held as it is in `pipe`."""

    def __init__(self, pipe: Scope) -> None:
        self._pipe = pipe
        self._traced: dict[Method, _Traced] = {}
        self._values: dict[tuple[Method, float, float], float | None] = {}
        knowledge = pipe.knowledge
        rules = knowledge.preferences(FRICTION)
        names = tuple(dict.fromkeys(name for rule in rules if rule.when for name in rule.when.names))
        self._held = {name: fact.value for name, fact in self._fixed(names).items()}
        ids = knowledge.method_ids(FRICTION)
        self._rules: list[tuple[Condition | None, list[Method]]] = [
            (rule.when, [knowledge.method(id) for id in rule.prefer if id in ids])
            for rule in rules
            if not rule.when or rule.when.judge(self._held) is not False
        ]

    def _fixed(self, names: tuple[str, ...]) -> dict[str, Fact]:
        found = (self._pipe.resolve(name) for name in names if name not in _VARIED)
        return {f.quantity: f for f in found if isinstance(f, Fact) and _VARIED.isdisjoint(f.rests_on)}

    def conditions(self) -> list[Condition]:
        """All that bear on the rules' choice."""
        own = [condition for _, methods in self._rules for method in methods for condition in method.conditions]
        return own + [when for when, _ in self._rules if when]

    def chosen(self, reynolds: float, roughness: float) -> float | None:
        """The friction factor by the method that the rules prefer here."""
        values = {**self._held, REYNOLDS: reynolds, ROUGHNESS: roughness}
        for when, methods in self._rules:
            if not when or when.judge(values):
                for method in methods:
                    if (value := self.value(method, reynolds, roughness)) is not None:
                        return value
        return None

    def value(self, method: Method, reynolds: float, roughness: float) -> float | None:
        """A method's friction factor, where it meets its firm conditions."""
        traced = self._traced.get(method) or self._trace(method)
        if (key := (method, reynolds, roughness * traced.reads_roughness)) not in self._values:
            try:
                self._values[key] = _replay(method, traced, {**traced.held, REYNOLDS: reynolds, ROUGHNESS: roughness})
            except (ArithmeticError, KeyError):
                self._values[key] = None
        return self._values[key]

    def _trace(self, method: Method) -> _Traced:
        read = [name for condition in method.conditions for name in condition.names]
        read += [name for term in method.terms.values() for name in term.needs]
        names = tuple(name for name in (*method.inputs, *read) if name not in method.terms)
        facts = self._fixed(names)
        held = {name: fact.value for name, fact in facts.items()}
        steps: dict[Method, bool] = {}

        def follow(fact: Fact) -> None:
            if fact.attempt and not _VARIED.isdisjoint(fact.rests_on) and fact.quantity not in _VARIED:
                for other in fact.attempt.inputs.values():
                    follow(other)
                steps[fact.attempt.method] = FRICTION in fact.rests_on
            elif fact.quantity not in _VARIED:
                held[fact.quantity] = fact.value

        if derived := [name for name in names if name not in facts and name not in _VARIED]:
            facts |= {name: given(name, self._pipe.value(name) or 0.0) for name in _VARIED}
            scope = Scope(self._pipe.knowledge, "", facts)
            for found in map(scope.resolve, derived):
                if isinstance(found, Fact):
                    follow(found)
        before, after = (tuple(step for step, needs in steps.items() if needs == late) for late in (False, True))
        firm = tuple(condition for condition in method.conditions if not condition.advisory)
        self._traced[method] = _Traced(held, before, after, firm, ROUGHNESS in names or bool(steps))
        return self._traced[method]


def _replay(method: Method, traced: _Traced, values: dict[str, Value]) -> float | None:
    """What can be judged before the formula is evaluated is, since a refusal then costs little."""
    undecided = []
    for condition in traced.firm:
        if (verdict := condition.judge(values)) is False:
            return None
        if verdict is None:
            undecided.append(condition)
    for step in (*traced.before, method, *traced.after):
        values[step.gives] = evaluate(step.formula, step.terms, values if step is method else dict(values))
    for condition in undecided:
        for name in condition.names:
            if name in method.terms and name not in values:
                evaluate(method.terms[name], method.terms, values)
        if not (verdict := condition.judge(values)) and (verdict is False or not condition.where_known):
            return None
    return value if (value := float(values[FRICTION])) > 0 else None


def edges(conditions: Iterable[Condition], quantity: str) -> set[float]:
    """The values just on either side of each constant limit on a quantity."""
    limits = (limit for condition in conditions for limit in constant_limits(condition.tree, condition.tables))
    return {
        side
        for name, sign, value in limits
        if name == quantity
        for side in (value, value * (1 + (1e-9 if sign in (">", "<=") else -1e-9)))
    }
