"""Builds the rules that let a method be used outside part of its published range, with a warning."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from .entries import Entry
from .formulas import Compiler
from .methods import Method, Tolerance

if TYPE_CHECKING:
    from .base import Knowledge

KIND = "tolerances"


def build_tolerance(knowledge: Knowledge, entry: Entry) -> Tolerance:
    item = entry.item
    for name in [*item.each("methods"), *item.each("compare_with")] if not knowledge.excerpt else ():
        with name.blamed():
            knowledge.entry("methods", name.text)
    supposing = {}
    for key, other in item.pairs("supposing"):
        with other.blamed():
            supposing[knowledge.identify("quantities", key)] = knowledge.identify("quantities", other.text)
    limits = (replace(Compiler(knowledge).condition(each), only_if_broken=True) for each in item.each("provided"))
    limits_on = frozenset(knowledge.symbols.get(name, name) for name in item.strings("limits_on"))
    return Tolerance(entry, limits_on, tuple(limits), item.string("because"), item.string("compare_with"), supposing)


def tolerated(knowledge: Knowledge, method: Method) -> Method:
    """The method, with the limits that a rule tolerates made advisory. No built-in rule softens a user's method."""

    def names_it(entry: Entry) -> bool:
        return method.id in entry.names("methods") and (method.entry.built_in or not entry.built_in)

    if not (entries := sorted(knowledge.select(KIND, names_it), key=lambda entry: entry.built_in)):
        return method
    rule = build_tolerance(knowledge, knowledge.entry(KIND, entries[0].id))
    conditions = [
        replace(each, advisory=True) if rule.limits_on.intersection(each.names) else each for each in method.conditions
    ]
    return replace(method, conditions=(*conditions, *rule.provided), tolerance=rule)
