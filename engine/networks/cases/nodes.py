"""Reads a network's junctions, reservoirs and tanks."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...cases import Case, kind_among, refuse_other_keys
from ...documents import Item
from ...errors import InputError
from ...inference import Givens, read_givens

_KEYS = {
    "junction": ("elevation", "demand", "x", "y"),
    "reservoir": ("level", "pressure", "elevation", "x", "y"),
    "tank": ("level", "pressure", "elevation", "min_level", "max_level", "x", "y"),
}
_QUANTITIES = {"level": "elevation", "min_level": "elevation", "max_level": "elevation"}


@dataclass(frozen=True, slots=True)
class Node:
    """`values` are SI, by the key under which they were typed. `pressure` is a vessel's, as it was typed."""

    id: str
    kind: str
    values: Mapping[str, float]
    item: Item
    pressure: Givens | None = None


def named_kind(item: Item, kinds: Sequence[str], what: str) -> str:
    if (id := item[kind := kind_among(item, kinds, what)]).text[:1] in ("", ":"):
        raise id.error(f'"{id.text}" cannot be the id of a {kind}')
    return kind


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
    kind = named_kind(item, list(_KEYS), "a node")
    refuse_other_keys(item, kind, _KEYS[kind])
    values = {key: _value(case, key, member) for key, member in item.pairs() if key not in (kind, "pressure")}
    pressure = None
    if typed := item.get("pressure"):
        pressure = read_givens(case.knowledge, [("pressure", typed)], case.atmosphere, case.fluid)
        if pressure.unknowns:
            raise no_unknown(typed)
        values["pressure"] = pressure.facts["pressure"].number
    if ("x" in values) != ("y" in values):
        raise item.error("`x` and `y` go together")
    if kind != "junction":
        _check_levels(item, kind, values)
    return Node(item.string(kind), kind, values, item, pressure)


def _value(case: Case, key: str, item: Item) -> float:
    if key not in ("x", "y"):
        return read_number(case, _QUANTITIES.get(key, key), item)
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
