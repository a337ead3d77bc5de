"""Evaluates one method in a scope, and tests its conditions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

from ..knowledge import Condition, Method, Quantity, Relation, Value
from ..units import show_value
from .facts import Attempt, Fact, Gap, Test, attempts_behind

if TYPE_CHECKING:
    from .scope import Scope

Terms = Mapping[str, Relation]
Resolve = Callable[[str], Fact | Gap]


class Evaluator:
    """Does all of a scope's arithmetic. Inference sees only its outcomes, which lets arrays follow the same choices."""

    def value(self, method: Method, quantity: Quantity, values: dict[str, Value]) -> tuple[Value | None, str]:
        """A method's result, or why it has none. The result and the terms are added to `values`."""
        try:
            value = evaluate(method.formula, method.terms, values)
        except ArithmeticError as error:
            return None, str(error)
        if fault := quantity.fault(value):
            return None, f"it gives {show_value(value, quantity.shown_in('SI'))}, and {quantity.id} {fault}"
        return value, ""

    def verdict(self, condition: Condition, terms: Mapping[str, Relation], values: dict[str, Value]) -> bool | None:
        for name in condition.names if terms else ():
            if name in terms and name not in values:
                with suppress(KeyError, ArithmeticError):
                    evaluate(terms[name], terms, values)
        return condition.judge(values)


SCALARS = Evaluator()


def attempt(scope: Scope, method: Method) -> Attempt:
    inputs: dict[str, Fact] = {}
    values: dict[str, Value] = {}
    missing: tuple[Gap, ...] = ()
    for name in method.inputs:
        if isinstance(found := scope.resolve(name), Fact):
            inputs[name], values[name] = found, found.value
        else:
            missing += (found,)
    quantity = scope.knowledge.quantity(method.gives)
    value, failure = (None, "") if missing else scope.evaluator.value(method, quantity, values)
    tests: tuple[Test, ...] = ()
    resolve = _with_own_result(scope, method.gives, value, inputs) if method.conditions else scope.resolve
    for condition in method.conditions:
        judged = test(condition, resolve, method.terms, values, scope.evaluator)
        if condition.only_if_broken and judged.verdict:
            continue
        if judged.verdict is not None or not condition.where_known:
            tests += (judged,)
    return Attempt(method, value, inputs, values, tests, missing, failure)


def evaluate(relation: Relation, terms: Mapping[str, Relation], values: dict[str, Value]) -> Value:
    """Terms are evaluated only when reached, so that one in a branch not taken cannot fail the method."""
    while True:
        try:
            values[relation.target] = result = relation.evaluate(values)
            return result
        except KeyError as wanted:
            if wanted.args[0] not in terms:
                raise
            evaluate(terms[wanted.args[0]], terms, values)


def _with_own_result(scope: Scope, gives: str, value: Value | None, inputs: Mapping[str, Fact]) -> Resolve:
    """Resolves quantities as they would be if the method were chosen: a condition may rest on its result."""
    supposing: list[Scope] = []

    def resolve(name: str) -> Fact | Gap:
        if name in inputs:
            return inputs[name]
        if name != gives and isinstance(fact := scope.resolve(name), Fact) and gives not in fact.rests_on:
            if value is None or not (scope.lenient and fact.cuts) or all(t.usable for t in attempts_behind(fact)):
                return fact
            # A method outside its range stood in for the route through this result, which was not yet known.
            return scope.afresh({**scope.facts, gives: _supposed(scope, gives, value)}, lenient=True).resolve(name)
        if value is None:
            found = scope.resolve(name) if name != gives else None
            return found if isinstance(found, Gap) else Gap(name, scope, circular=True)
        if not supposing:
            supposing.append(scope.supposing(_supposed(scope, gives, value)))
        return supposing[0].resolve(name)

    return resolve


def _supposed(scope: Scope, quantity: str, value: Value) -> Fact:
    return Fact(quantity, value, "supposed", frozenset({quantity}), scope)


def test(
    condition: Condition,
    resolve: Resolve,
    terms: Mapping[str, Relation] = {},
    known: Mapping[str, Value] = {},
    evaluator: Evaluator = SCALARS,
) -> Test:
    values = dict(known)
    facts: dict[str, Fact] = {}
    missing: tuple[Gap, ...] = ()
    for name in reached(condition.names, terms) if terms else condition.names:
        if name in terms:
            continue
        if isinstance(found := resolve(name), Fact):
            facts[name], values[name] = found, found.value
        else:
            missing += (found,)
    verdict = evaluator.verdict(condition, terms, values)
    if verdict is None and not missing:
        verdict = False  # a term has no value here
    return Test(condition, verdict, values, facts, missing if verdict is None else ())


def reached(start: Iterable[str], terms: Terms) -> list[str]:
    """These names, and all that the terms among them need."""
    found = list(start)
    for name in found:
        found += [need for need in (terms[name].needs if name in terms else ()) if need not in found]
    return found
