"""A method's value and a condition's verdict at every point of some arrays, as `Reckoner` finds them at one."""

from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from ...expressions.arrays import compile_array
from ...expressions.implicit import Implicit
from ...expressions.logic import links
from ...expressions.scalars import Compiled
from ...expressions.tables import Table
from ...expressions.tree import Binary, Choice, Compare, Name, Node, Number, Text, Unary, children, names, walk
from ...knowledge.methods import Condition, Method, Relation
from ...knowledge.quantities import Quantity
from ..attempts import SCALARS

# Outcomes, ordered so that `and` is the least of its parts and `or` the greatest. One number stands for all points.
NO, UNKNOWN, YES = 0, 1, 2
OUTCOMES = {False: NO, None: UNKNOWN, True: YES}
Terms = Mapping[str, Relation]


def possible(quantity: Quantity, value: Any) -> Any:
    """Where a value exists and is physically possible: a mask, or one truth for all points."""
    if not isinstance(value, np.ndarray):
        return isinstance(value, str) or (abs(value) < np.inf and not quantity.fault(value))
    if quantity.kind == "text":
        return value != ""
    if quantity.must_be == "whole":
        return np.isfinite(value) & (value >= 1) & (value == np.floor(value))
    if not value.size or (possible(quantity, float(value.min())) and value.max() < np.inf):
        return True
    least = {"positive": value > 0, "non-negative": value >= 0}.get(quantity.must_be, True)
    return np.isfinite(value) & least


def outcome_of(holds: Any) -> Any:
    if not isinstance(holds, np.ndarray) or not holds.ndim:
        return YES if holds else NO
    count = np.count_nonzero(holds)
    return YES if count == holds.size else holds.view(np.int8) * np.int8(YES) if count else NO


def reached(start: Iterable[str], terms: Terms) -> list[str]:
    """These names, and all that the terms among them need."""
    found = list(start)
    for name in found:
        found += [need for need in (terms[name].needs if name in terms else ()) if need not in found]
    return found


def method_kernel(method: Method) -> Compiled:
    """A term in a branch that is not taken may be NaN without harm."""
    with_terms, formula = _terms(reached(method.formula.needs, method.terms), method.terms), _relation(method.formula)
    return lambda values: formula(with_terms(values))


def _terms(wanted: Iterable[str], terms: Terms) -> Callable[[Mapping[str, Any]], dict[str, Any]]:
    compiled = {name: _relation(relation) for name, relation in terms.items() if name in wanted}

    def with_terms(known: Mapping[str, Any]) -> dict[str, Any]:
        values = dict(known)
        for name, term in compiled.items():
            values[name] = term(values)
        return values

    return with_terms


def _relation(relation: Relation) -> Compiled:
    solution, unit = relation.solution, relation.units.get(relation.target)
    solve = solution.solve_array if isinstance(solution, Implicit) else compile_array(solution, relation.tables)
    conditions = [compile_array(condition, relation.tables) for condition in relation.solvable_where]

    def evaluate(known: Mapping[str, Any]) -> Any:
        values = relation.in_fitted_units(known)
        result = solve(values)
        for condition in conditions:
            if not (holds := condition(values)).all():
                result = np.where(holds, result, np.nan)
        return unit.to_si(result) if unit else result

    return evaluate


def condition_kernel(condition: Condition, terms: Terms, known: Iterable[str]) -> Compiled:
    """The outcome of a condition when only the quantities in `known` have values."""
    used = reached(condition.names, terms)
    lacking = {name for name in used if name not in terms}.difference(known)
    absent = {name for name in used if lacking.intersection(reached([name], terms))}
    trees = [condition.tree, *(terms[name].equation.right for name in absent if name in terms)]
    if absent and any(isinstance(part, Choice) or _may_fail_first(part, absent) for t in trees for part in walk(t)):
        return lambda values: _point_by_point(condition, terms, values)
    with_terms = _terms(set(used) - absent, terms)
    judge = _judge(condition.tree, condition.tables, False, absent, set(terms) if absent else set())
    return lambda values: judge(with_terms(values))


def _may_fail_first(node: Node, absent: set[str]) -> bool:
    """Whether a comparison could turn out to have no value before it comes to a name that is missing."""
    if isinstance(node, Binary) and node.operator in ("and", "or"):
        return False
    parts = children(node)
    last = max((index for index, part in enumerate(parts) if absent.intersection(names(part))), default=0)
    return any(not isinstance(part, Name | Number | Text) and absent.isdisjoint(names(part)) for part in parts[:last])


def _point_by_point(condition: Condition, terms: Terms, values: Mapping[str, Any]) -> Any:
    rows = zip(*(column.tolist() for column in np.broadcast_arrays(*values.values())), strict=True)
    verdicts = (SCALARS.verdict(condition, terms, dict(zip(values, row, strict=True))) for row in rows)
    return np.array([OUTCOMES[verdict] for verdict in verdicts], np.int8)


def _judge(node: Node, tables: Mapping[str, Table], negated: bool, absent: set[str], terms: set[str]) -> Compiled:
    """As `compile_judge`. A comparison is unknown if it uses an `absent` name, or where one of `terms` is NaN."""

    def joined(either: bool, parts: Iterable[Node]) -> Compiled:
        judges = [_judge(part, tables, negated, absent, terms) for part in parts]
        return lambda values: reduce(np.maximum if either else np.minimum, [judge(values) for judge in judges])

    match node:
        case Binary("and" | "or" as word, left, right):
            return joined((word == "or") != negated, (left, right))
        case Compare(signs, _) if len(signs) > 1:
            return joined(negated, links(node))
        case Unary("not", operand):
            return _judge(operand, tables, not negated, absent, terms)
    if absent.intersection(names(node)):
        return lambda _: UNKNOWN
    holds, doubtful = compile_array(Unary("not", node) if negated else node, tables), terms.intersection(names(node))

    def judge(values: Mapping[str, Any]) -> Any:
        outcome = outcome_of(holds(values))
        for term in doubtful:
            outcome = np.where(values[term] != values[term], UNKNOWN, outcome)
        return outcome

    return judge
