"""Builds the rules: preferences between methods, and design checks."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from ..documents import Item
from ..errors import did_you_mean
from .catalogues import LOSS_COEFFICIENT
from .entries import Entry
from .formulas import Compiler
from .methods import Check, Preference

if TYPE_CHECKING:
    from .base import Knowledge


def build_preference(knowledge: Knowledge, entry: Entry) -> Preference:
    item = entry.item
    if not (quantity := knowledge.symbols.get(item.string("for"))):
        raise knowledge.unknown("quantities", item.string("for")).at(item["for"].place)
    kinds = ("fittings", "forms", "sources") if quantity == LOSS_COEFFICIENT else ()
    groups = [knowledge.method_ids(quantity), *(knowledge.entries[kind] for kind in kinds)]
    for choice in item.each("prefer"):
        if not any(choice.text in group for group in groups) and not knowledge.excerpt:
            known = [id for group in groups for id in group]
            raise choice.error(f'"{choice.text}" is not a method for {quantity}', did_you_mean(choice.text, known))
    when = Compiler(knowledge).condition(item["when"]) if "when" in item else None
    given, unless = (_quantities(knowledge, item, key) for key in ("when_given", "unless_given"))
    because, source = item.string("because"), item.string("source")
    return Preference(entry, quantity, when, item.strings("prefer"), because, source, given, unless)


def build_check(knowledge: Knowledge, entry: Entry) -> Check:
    item, compiler = entry.item, Compiler(knowledge)
    return Check(
        id=entry.id,
        name=item.string("name", entry.id),
        require=compiler.condition(item["require"]),
        severity=item.string("severity", "fail"),
        when=compiler.condition(item["when"]) if "when" in item else None,
        applies_to=item.strings("applies_to") or ("pipe", "question"),
        message=item.string("message"),
        source=item.string("source"),
        entry=entry,
        quoted=quoted_in(knowledge, item.string("message")),
        if_given=_quantities(knowledge, item, "if_given"),
        if_asked=_quantities(knowledge, item, "if_asked"),
    )


def _quantities(knowledge: Knowledge, item: Item, key: str) -> tuple[str, ...]:
    found = []
    for name in item.each(key):
        with name.blamed():
            found.append(knowledge.identify("quantities", name.text))
    return tuple(found)


def quoted_in(knowledge: Knowledge, message: str) -> dict[str, str]:
    """Braces around anything but a quantity are only text."""
    return {found[0]: id for found in re.finditer(r"\{(\w+)\}", message) if (id := knowledge.symbols.get(found[1]))}
