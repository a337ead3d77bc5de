"""Compiles methods into a law: a plain function of a few quantities, for a solver or a figure to call many times."""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from typing import Any

from ..expressions.scalars import Compiled
from ..knowledge import Method, Value
from .attempts import Terms, evaluate, reached
from .facts import Fact


class Law:
    """The methods, in order, as a function of the `varying` quantities. It gives the last one's result.

    Every other input is `fixed`, and the terms that need only those are worked out once. No range is tested. Where
    there is no value, a law of `arrays` gives NaN and any other raises ArithmeticError.
    """

    def __init__(
        self, methods: Sequence[Method], fixed: Mapping[str, Any], varying: Sequence[str], *, arrays: bool = False
    ) -> None:
        self.method, self._varying = methods[-1], varying
        self._fixed = {name: value for name, value in fixed.items() if name not in varying}
        self._steps = [(method.gives, _compiled(method, self._fixed, arrays)) for method in methods]
        self._result = self.method.gives

    def __call__(self, *arguments: Any) -> Any:
        return self.values(arguments)[self._result]

    def values(self, arguments: Sequence[Any]) -> dict[str, Any]:
        """The inputs, and the result of every method."""
        values = self._fixed.copy()
        for index, name in enumerate(self._varying):
            values[name] = arguments[index]
        for quantity, step in self._steps:
            values[quantity] = step(values)
        return values


def law_of(fact: Fact, *varying: str) -> Callable[..., float]:
    """The methods that gave a fact, as a function of some of the quantities behind it."""
    methods, fixed = unwound({fact.quantity: fact}, varying)
    return Law(list(methods), fixed, varying) if methods else lambda *_: fact.number


def unwound(facts: Mapping[str, Fact], varying: Collection[str]) -> tuple[dict[Method, Fact], dict[str, Value]]:
    """The methods that lead from the varying quantities to these facts, in order, and their other inputs."""
    methods: dict[Method, Fact] = {}
    fixed: dict[str, Value] = {}
    for name, fact in facts.items():
        if name in varying:
            continue
        if fact.attempt and not fact.rests_on.isdisjoint(varying):
            earlier, more = unwound(fact.attempt.inputs, varying)
            methods |= {**earlier, fact.attempt.method: fact}
            fixed |= more
        else:
            fixed[name] = fact.value
    return methods, fixed


def _compiled(method: Method, fixed: Mapping[str, Any], arrays: bool) -> Compiled:
    formula, needed = method.formula, reached(method.formula.needs, method.terms)
    if not method.terms:
        return formula.on_arrays if arrays else formula.evaluate
    known, varying = dict(fixed), {}
    for name, term in method.terms.items():
        if name in needed and all(need in known for need in term.needs):
            # A term in a branch that is not taken may have no value.
            with suppress(ArithmeticError):
                known[name] = term.on_arrays(known) if arrays else term.evaluate(known)
        elif name in needed:
            varying[name] = term
    # The terms are the method's own, and must not meet another's of the same name.
    constants = {name: known[name] for name in method.terms if name in known}
    if arrays:
        return lambda values: formula.on_arrays(with_terms(varying, {**values, **constants}))
    return lambda values: evaluate(formula, method.terms, {**values, **constants})


def with_terms(terms: Terms, arrays: Mapping[str, Any]) -> dict[str, Any]:
    values = dict(arrays)
    for name, term in terms.items():
        values[name] = term.on_arrays(values)
    return values
