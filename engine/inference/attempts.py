"""Evaluates one method in a scope, and tests its conditions."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

from ..knowledge import Condition, Method, Quantity, Relation, Value
from ..units import show_value
from .facts import Attempt, Fact, Gap, Test

if TYPE_CHECKING:
    from .scope import Scope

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
        for name in condition.names:
            if name in terms and name not in values:
                with suppress(KeyError, ArithmeticError):
                    evaluate(terms[name], terms, values)
        return condition.judge(values)


SCALARS = Evaluator()


def attempt(scope: Scope, method: Method) -> Attempt:
    found = [scope.resolve(name) for name in method.inputs]
    inputs = {name: fact for name, fact in zip(method.inputs, found, strict=True) if isinstance(fact, Fact)}
    missing = tuple(gap for gap in found if isinstance(gap, Gap))
    values = {name: fact.value for name, fact in inputs.items()}
    quantity = scope.knowledge.quantity(method.gives)
    value, failure = (None, "") if missing else scope.evaluator.value(method, quantity, values)
    resolve = _with_own_result(scope, method.gives, value, inputs)
    tests = tuple(test(condition, resolve, method.terms, values, scope.evaluator) for condition in method.conditions)
    tests = tuple(judged for judged in tests if judged.verdict is not None or not judged.condition.where_known)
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
            return fact
        if value is None:
            found = scope.resolve(name) if name != gives else None
            return found if isinstance(found, Gap) else Gap(name, scope, circular=True)
        if not supposing:
            supposing.append(scope.supposing(Fact(gives, value, "supposed", frozenset({gives}), scope)))
        return supposing[0].resolve(name)

    return resolve


def test(
    condition: Condition,
    resolve: Resolve,
    terms: Mapping[str, Relation] = {},
    known: Mapping[str, Value] = {},
    evaluator: Evaluator = SCALARS,
) -> Test:
    values = dict(known)
    facts: dict[str, Fact] = {}
    missing: dict[str, Gap] = {}
    pending, seen = list(condition.names), set(condition.names)
    for name in pending:
        if name in terms:
            pending += [need for need in terms[name].needs if need not in seen]
            seen.update(terms[name].needs)
        elif isinstance(found := resolve(name), Fact):
            facts[name], values[name] = found, found.value
        else:
            missing[name] = found
    verdict = evaluator.verdict(condition, terms, values)
    if verdict is None and not missing:
        verdict = False  # a term has no value here
    return Test(condition, verdict, values, facts, tuple(missing.values()) if verdict is None else ())
