"""Finds the names of other entries at the place of a fault."""

import re
from collections.abc import Iterator

from ..documents import Item
from ..errors import Place
from ..expressions.functions import FUNCTIONS
from ..expressions.parser import KEYWORDS, with_names
from ..expressions.symbols import spell_symbol
from ..knowledge.renaming import FORMULA_KEYS, ID_KEYS, terms_of


def names_at(item: Item, place: Place | None) -> set[str]:
    """The names of other entries that stand at a place in this one."""
    found: set[str] = set()

    def noted(name: str) -> str:
        found.add(spell_symbol(name))
        return name

    for member in _members(item):
        keys = [key for key in member.path[2:] if isinstance(key, str)]
        if item.path[0] in ("materials", "fluids") and len(keys) == 1 and place in (member.key_place, member.place):
            found.add(keys[0])
        if place == member.key_place and not {"units", "given", "expect"}.isdisjoint(keys[-2:-1]):
            found.add(keys[-1])
        elif place == member.place and isinstance(member.data, str):
            if keys[-1] in ID_KEYS or "bounds" in keys:
                return {member.text}
            if not set(keys).isdisjoint(FORMULA_KEYS) and keys[-1] != "symbol":
                with_names(member.text, noted)
                found.update(re.findall(r"""(?:fluid|material|fitting)\W+["']([^"']*)""", member.text))
    return found - {*terms_of(item.data), *FUNCTIONS, *KEYWORDS, "pi"}


def _members(item: Item) -> Iterator[Item]:
    if isinstance(item.data, dict | list):
        for key in item.data if item.is_mapping else range(len(item.data)):
            yield item[key]
            yield from _members(item[key])
