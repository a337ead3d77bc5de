"""Reads the limits out of a method's conditions."""

import math

from ..errors import InputError
from ..expressions.logic import constant_limits
from ..knowledge import Entry, Knowledge, Method


def methods_of(knowledge: Knowledge, entry: Entry) -> list[Method]:
    """The methods that an entry itself defines."""
    if entry.kind == "methods":
        return [knowledge.method(entry.id)]
    if entry.kind not in ("fittings", "materials", "fluids"):
        return []
    offered = knowledge.listing(entry.kind, entry.id).methods.values()
    return [method for methods in offered for method in methods if method.entry.id == entry.id]


def limits(method: Method) -> list[tuple[str, str, float]]:
    """Each (name, sign, constant) that the method requires outright."""
    return [limit for condition in method.conditions for limit in constant_limits(condition.tree, condition.tables)]


def empty_range(method: Method) -> InputError | None:
    """A fault, if no value can meet all the limits on some quantity."""
    found = limits(method)
    for name in dict.fromkeys(name for name, _, _ in found):
        own = [(sign, value) for other, sign, value in found if other == name]
        low, open_low = max(
            [(v, sign == ">") for sign, v in own if sign in (">", ">=", "==")], default=(-math.inf, False)
        )
        high, closed = min([(v, sign != "<") for sign, v in own if sign in ("<", "<=", "==")], default=(math.inf, True))
        if low > high or (low == high and (open_low or not closed)):
            item = method.entry.item
            blamed = next((part for part in (item.get(method.gives), item) if part and "valid" in part), None)
            place = blamed["valid"].place if blamed else item.key_place
            return InputError(f"the range of {method.id} is empty: no {name} meets its conditions", place)
    return None
