"""Reads a network's junctions, reservoirs and tanks."""

import math
from collections.abc import Sequence

from ...cases.case import Case
from ...cases.parts import refuse_other_keys
from ...documents import Item
from ...errors import InputError, did_you_mean, either
from .layout import NODE_KINDS, Node

_KEYS = {
    "junction": ("elevation", "demand", "x", "y"),
    "reservoir": ("level", "pressure", "elevation", "x", "y"),
    "tank": ("level", "pressure", "elevation", "min_level", "max_level", "x", "y"),
}
_QUANTITIES = {"level": "elevation", "min_level": "elevation", "max_level": "elevation"}


def kind_of(item: Item, kinds: Sequence[str], what: str) -> str:
    found = [kind for kind in kinds if kind in item]
    if len(found) != 1:
        close = "" if found else next(filter(None, (did_you_mean(key, kinds) for key in item.data)), "")
        raise item.error(f"a {what} is one of {either(f'`{kind}`' for kind in kinds)}", close)
    if (id := item[found[0]]).text[:1] in ("", ":"):
        raise id.error(f'"{id.text}" cannot be the id of a {found[0]}')
    return found[0]


def read_number(case: Case, quantity: str, item: Item) -> float:
    typed = item.get("value") or item
    if typed.text.lower() == "unknown":
        raise no_unknown(typed)
    with typed.blamed():
        return float(case.knowledge.quantity(quantity).read(typed.text, case.atmosphere))


def no_unknown(item: Item) -> InputError:
    return item.error(
        "a network's unknowns are its flows and heads, so this value must be given",
        "To solve for a bore, a level or a pump's head, write that part as a `line`.",
    )


def read_node(case: Case, item: Item) -> Node:
    kind = kind_of(item, NODE_KINDS, "node")
    refuse_other_keys(item, kind, _KEYS[kind])
    values = {
        key: _coordinate(member) if key in ("x", "y") else read_number(case, _QUANTITIES.get(key, key), member)
        for key, member in item.pairs()
        if key != kind
    }
    if ("x" in values) != ("y" in values):
        raise item.error("`x` and `y` go together")
    if kind != "junction":
        _check_levels(item, kind, values)
    return Node(item.string(kind), kind, values, item)


def _coordinate(item: Item) -> float:
    try:
        if abs(value := float(item.text)) < 1e100 and math.isfinite(value):
            return value
    except ValueError:
        pass
    raise item.error(f'a coordinate is a plain number, not "{item.text}"', "It only places the node on the map.")


def _check_levels(item: Item, kind: str, values: dict[str, float]) -> None:
    hint = "Every level is a height above the datum of the elevations, not a depth of water."
    if "level" not in values:
        raise item.error(f"a {kind} needs `level`", hint)
    for low, high in (
        ("elevation", "level"),
        ("elevation", "min_level"),
        ("min_level", "level"),
        ("level", "max_level"),
    ):
        if values.get(low, -math.inf) > values.get(high, math.inf):
            raise InputError(f"`{high}` is below `{low}`", item[high].place, hint)
