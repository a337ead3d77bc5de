"""Runs the worked examples that entries carry."""

import math
from collections.abc import Iterator

from ..documents import Item
from ..errors import InputError
from ..expressions.plain import plain
from ..inference import Fact, Scope, attempt, given, read_givens
from ..knowledge import LOSS_COEFFICIENT, Entry, Knowledge, Method
from ..knowledge.catalogues import NOT_PROPERTIES
from ..units import read_value, show_value

_USUAL_TOLERANCE = "0.1 %"


def examples_of(knowledge: Knowledge, entry: Entry) -> Iterator[tuple[Item, Method | None]]:
    """Each example, with the method that it must exercise, if it belongs to one."""
    method = None
    if entry.kind == "methods":
        method = knowledge.method(entry.id)
    elif entry.kind == "fittings":
        offered = knowledge.listing(entry.kind, entry.id).methods.get(LOSS_COEFFICIENT, ())
        method = next((method for method in offered if method.id == entry.id), None)
    elif entry.kind in ("materials", "fluids"):
        methods = knowledge.listing(entry.kind, entry.id).methods
        for key, item in entry.item.pairs():
            if key not in NOT_PROPERTIES:
                yield from (
                    (example, methods[knowledge.identify("quantities", key)][0]) for example in item.each("examples")
                )
    yield from ((example, method) for example in entry.item.each("examples"))


def run_example(knowledge: Knowledge, entry: Entry, example: Item, method: Method | None) -> None:
    """Raises InputError, placed at the example, unless it gives what it expects."""
    pairs = list(example.pairs("given"))
    if entry.kind == "pipe_sizes":
        pairs.append(("schedule", Item(entry.id, example.document, example.path)))
    givens = read_givens(knowledge, pairs)
    facts = givens.facts
    if entry.kind in ("fittings", "materials", "fluids"):
        givens.listings.append(knowledge.listing(entry.kind, entry.id))
        facts[entry.kind.removesuffix("s")] = given(entry.kind.removesuffix("s"), entry.id)
    scope = Scope(knowledge, "", facts, givens.listings)
    if method:
        scope = _with_result(scope, method, example)
    with example.blamed():
        tolerance = read_value(example.string("within", _USUAL_TOLERANCE)).si
    for expected in read_givens(knowledge, example.pairs("expect")).typed:
        if not expected.quantity or not expected.fact:
            raise expected.item.error("an example expects the value of a quantity")
        if expected.quantity.id in facts:
            raise expected.item.error(f"the example expects {expected.quantity.id}, which it also gives")
        if not isinstance(found := scope.resolve(expected.quantity.id), Fact):
            raise expected.item.error(f"the example of {entry.id} cannot work out {expected.quantity.id}")
        wanted = expected.fact.value
        if isinstance(found.value, str) or isinstance(wanted, str):
            agrees = found.value == wanted
        else:
            agrees = math.isclose(found.value, wanted, rel_tol=tolerance, abs_tol=1e-12 * (wanted == 0))
        if not agrees:
            unit = "" if isinstance(wanted, str) else read_value(expected.text).unit.text
            got = show_value(found.value, unit, 6)
            raise expected.item.error(
                f"the example of {entry.id} fails: {expected.quantity.id} is {got}, not {expected.text}"
            )


def _with_result(scope: Scope, method: Method, example: Item) -> Scope:
    tried = attempt(scope, method)
    if tried.value is None:
        why = tried.failure or "it needs " + ", ".join(gap.quantity for gap in tried.missing)
        raise InputError(f"the example of {method.id} has no value: {why}", example.place)
    for judged in tried.tests:
        if judged.verdict is False and not judged.condition.advisory:
            raise example.error(f"the example of {method.id} is outside its range: {plain(judged.condition.tree)}")
    return scope.supposing(given(method.gives, tried.value))
