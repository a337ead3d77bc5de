"""Breaks an equation into lines that fit, since not every word processor wraps one."""

import re
from dataclasses import dataclass
from functools import cache
from html import unescape

from ...expressions.omml import Omml, run, upright
from ...expressions.tree import Node
from ...expressions.typeset import Binding
from ..markup import pieces
from ..sheet import Equation

INDENT = 14.0
# LibreOffice sets every equation at 12 pt, whatever the document says; Word's are smaller, and so fit too.
_EM = 12.0
_BREAK = "\0"
_TOKEN = re.compile(r"<m:t [^>]*>([^<]*)</m:t>|<(/?)m:(f|num|den|sub|sup|d|rad|m|mr)>")
_EMS = (
    dict.fromkeys("=+−×<>≤≥≠", 1.05) | dict.fromkeys(" \u2009\u200a.,/()ilftr·²³", 0.32) | dict.fromkeys("mwMW%", 0.88)
)
_MARGINS = {"f": 0.4, "d": 1.0, "rad": 1.1, "mr": 1.0}
_STACKED = Omml()


def width(math: str) -> float:
    """An estimate in points, on the wide side."""
    groups: list[list[float]] = [[]]
    for text, closes, tag in _TOKEN.findall(math):
        if not tag:
            groups[-1].append(sum(map(_ems, unescape(text))) + 0.06)
        elif not closes:
            groups.append([])
        else:
            parts = groups.pop()
            inner = max(parts) if tag in ("f", "m") else sum(parts)
            groups[-1].append(inner * (0.7 if tag in ("sub", "sup") else 1) + _MARGINS.get(tag, 0))
    return _EM * sum(groups[0])


@cache
def _ems(letter: str) -> float:
    return _EMS.get(letter) or (1.0 if letter >= "\u2e80" else 0.72 if letter.isupper() else 0.51)


def lines(equation: Equation, room: float) -> list[str]:
    """Each line as OMML. Lines after the first leave room to be indented. A member that fits is never split."""
    whole = run("=").join(_STACKED.write(member, Binding.SUM) for member in equation.members)
    if width(whole) <= room:
        return [whole]
    notation = _Flowing(room - INDENT - 3 * _EM)
    found: list[str] = []
    for index, terms in enumerate(pieces(equation, notation)):
        member = _BREAK.join(run(sign) * bool(sign) + term for sign, term in terms)
        parts = [member.replace(_BREAK, "")] if width(member) <= room - INDENT else member.split(_BREAK)
        for position, piece in enumerate(parts):
            stays = position or len(parts) == 1 or index == 1
            if found and stays and width(found[-1] + piece) <= room - INDENT * (len(found) > 1):
                found[-1] += piece
            else:
                # An operator needs something on its left, or LibreOffice shows an error mark.
                found.append(upright("\u200b") * bool(found) + piece)
    return found


@dataclass
class _Flowing(Omml):
    """Stacks whatever fits in `room`, and writes the rest along the line, marking where it may break."""

    room: float
    stacked = False

    def _fits(self, node: Node) -> bool:
        return width(_STACKED.write(node)) <= self.room

    def binding(self, node: Node) -> Binding:
        return _STACKED.binding(node) if self._fits(node) else super().binding(node)

    def _write(self, node: Node) -> str:
        return _STACKED.write(node) if self._fits(node) else super()._write(node)

    def _ends_in_quotient(self, node: Node) -> bool:
        return not self._fits(node) and super()._ends_in_quotient(node)

    def text(self, value: str) -> str:
        return _BREAK.join(map(super().text, re.findall(r"\S{1,20}\s*|\s+", value)))

    def brackets(self, inner: str) -> str:
        return upright("(") + inner + upright(")") if _BREAK in inner else super().brackets(inner)

    def infix(self, left: str, sign: str, right: str) -> str:
        return super().infix(left + _BREAK, sign, right)

    def product(self, left: str, right: str, explicit: bool) -> str:
        return super().product(left + _BREAK, right, True)

    def fraction(self, top: str, bottom: str) -> str:
        # A short numerator at the end of a line would read as a term of its own.
        return top + _BREAK * (width(top) > 2 * _EM) + upright(" / ") + bottom

    def power(self, base: str, exponent: str) -> str:
        closing = upright(")")
        if _BREAK not in exponent and base.endswith(closing):
            return base.removesuffix(closing) + super().power(closing, exponent)
        return base + _BREAK + upright(" ^ ") + exponent

    def root(self, inner: str) -> str:
        return self.power(inner, _STACKED.fraction(run("1"), run("2")))

    def call(self, function: str, arguments: list[str]) -> str:
        return self.function(function) + self.brackets((upright(", ") + _BREAK).join(arguments))

    def cases(self, branches: list[tuple[str, str]], otherwise: str) -> str:
        said = (value + _BREAK + upright(" if ") + test + upright("; ") + _BREAK for value, test in branches)
        return "".join(said) + otherwise + upright(" otherwise")
