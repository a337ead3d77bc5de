"""What the formats share in setting text and equations: subscripts, and the pieces at which a line may break."""

import re
from collections.abc import Iterator

from ..expressions.typeset import Binding, Notation, addends
from .sheet import Equation

_SUBSCRIPTED = re.compile(r"(?<![\w\"'-])(Δ?[^\W\d_]|Re|NPSH)_([^\W⁰¹²³⁴⁵⁶⁷⁸⁹]+)")


class Verbatim(str):
    """Text that is already in the output's own markup, and must not be escaped again."""

    __slots__ = ()


def spans(text: str) -> Iterator[tuple[str, bool]]:
    """Text that holds symbols, in runs; the flag marks a subscript."""
    position = 0
    for found in _SUBSCRIPTED.finditer(text):
        yield text[position : found.end(1)], False
        yield found[2].replace("_", ","), True
        position = found.end()
    yield text[position:], False


def pieces(equation: Equation, notation: Notation) -> list[list[tuple[str, str]]]:
    """Each member as its signed terms. A line may break before any sign."""
    members = []
    for index, member in enumerate(equation.members):
        (_, first), *rest = addends(member)
        written = [("=" * bool(index), notation.write(first, Binding.SUM))]
        members.append(written + [(sign, notation.addend(term)) for sign, term in rest])
    return members
