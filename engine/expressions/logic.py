"""Judges a condition as true, false or unknown, when some of its values may be missing."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from .scalars import compile_scalar
from .tables import Table
from .tree import Binary, Compare, Name, Node, Text, Unary, names

Judge = Callable[[Mapping[str, Any]], bool | None]
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def links(node: Compare) -> list[Compare]:
    """`a < b < c` as `a < b` and `b < c`."""
    return [Compare((sign,), node.operands[index : index + 2]) for index, sign in enumerate(node.operators)]


def compile_judge(node: Node, tables: Mapping[str, Table]) -> Judge:
    """Kleene's logic: one false part makes an `and` false, whatever is unknown in the rest."""
    return _judge(node, tables, False)


def _judge(node: Node, tables: Mapping[str, Table], negated: bool) -> Judge:
    """`not` is carried down to the comparisons, so that it cannot turn one with no value into one that is met."""
    match node:
        case Binary("and" | "or" as word, left, right):
            return _decided_by((word == "or") != negated, [_judge(part, tables, negated) for part in (left, right)])
        case Compare(signs, _) if len(signs) > 1:
            return _decided_by(negated, [_judge(link, tables, negated) for link in links(node)])
        case Unary("not", operand):
            return _judge(operand, tables, not negated)
    compiled = compile_scalar(node, tables)

    def judge(values: Mapping[str, Any]) -> bool | None:
        try:
            return bool(compiled(values)) != negated
        except KeyError:
            return None
        except ArithmeticError:
            return False  # a condition with no value is not met

    return judge


def _decided_by(decisive: bool, parts: Sequence[Judge]) -> Judge:
    def judge(values: Mapping[str, Any]) -> bool | None:
        verdict: bool | None = not decisive
        for part in parts:
            if (found := part(values)) is decisive:
                return decisive
            verdict = None if found is None else verdict
        return verdict

    return judge


def comparisons(node: Node) -> list[Compare]:
    """The single comparisons that must all hold for a condition to hold."""
    if isinstance(node, Binary) and node.operator == "and":
        return comparisons(node.left) + comparisons(node.right)
    if isinstance(node, Compare) and len(node.operators) == 2:
        # In `a < x < b` the subject is x, even where a is not a constant.
        first, second = links(node)
        return [Compare((_MIRRORED[first.operators[0]],), first.operands[::-1]), second]
    return links(node) if isinstance(node, Compare) else []


def oriented(link: Compare) -> tuple[Node, str, Node]:
    """A comparison with its variable side first."""
    (left, right), sign = link.operands, link.operators[0]
    return (left, sign, right) if names(left) else (right, _MIRRORED[sign], left)


def constant_limits(tree: Node, tables: Mapping[str, Table]) -> list[tuple[str, str, float]]:
    """Each (name, sign, constant) that a condition requires outright."""
    found = []
    for subject, sign, bound in map(oriented, comparisons(tree)):
        if isinstance(subject, Name) and not names(bound) and not isinstance(bound, Text):
            with suppress(ArithmeticError):
                found.append((subject.name, sign, compile_scalar(bound, tables)({})))
    return found
