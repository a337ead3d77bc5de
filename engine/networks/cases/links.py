"""Reads a network's pipes, pumps and valves."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import count

from ...cases.case import Element
from ...cases.parts import read_part
from ...documents import Item
from ...errors import InputError, did_you_mean, either
from ...inference.givens import SIZE_KEYS
from ...knowledge import Knowledge
from ...lines.reader import read_element
from .layout import LINK_KINDS, SETTINGS, Link
from .nodes import kind_of, no_unknown, number

_OWN_KEYS = {
    "pipe": ("from", "to", "status", "check_valve", "fittings"),
    "pump": ("from", "to", "status"),
    "valve": ("from", "to", "status", "check_valve", "type", "setting"),
}
_BORE_KEYS = ("diameter", *SIZE_KEYS)


def read_link(knowledge: Knowledge, item: Item, nodes: Mapping[str, int], atmosphere: float) -> Link:
    kind = kind_of(item, LINK_KINDS, "link")
    id = item.string(kind)
    start, end = (_node(item[key], nodes) for key in ("from", "to"))
    if start == end:
        raise item["to"].error(f"{kind} {id} starts and ends at the same node")
    if "end_elevation" in item:
        hint = "To check the pressure at a high point, put a junction there."
        raise InputError("in a network, elevations belong to the nodes", item["end_elevation"].key_place, hint)
    own = _without(item, _OWN_KEYS[kind])
    try:
        if kind == "valve":
            body, fittings = _valve(knowledge, item, own, atmosphere)
        else:
            body = read_element(knowledge, own, count(0), atmosphere)
            fittings = tuple(
                _fitting(knowledge, each, n, atmosphere) for n, each in enumerate(item.each("fittings"), 1)
            )
    except InputError as error:
        strays = (key for key in own.data if error.message.startswith(f'unknown key "{key}"'))
        error.hint = next(filter(None, (did_you_mean(key, _OWN_KEYS[kind]) for key in strays)), error.hint)
        raise
    for typed in (typed for element in (body, *fittings) for typed in element.givens.unknowns):
        raise no_unknown(typed.item)
    if body.schedule:
        raise no_unknown(item["size"])
    one_way = any(fitting.listing and fitting.listing.role == "check" for fitting in fittings)
    if one_way and "check_valve" in item and not item.flag("check_valve"):
        raise item["check_valve"].error("this link has a check valve among its fittings", "Remove one or the other.")
    link = Link(id, kind, start, end, item, body, fittings, one_way or item.flag("check_valve"), item.string("status"))
    return _controlled(knowledge, link, atmosphere) if "type" in item or "setting" in item else link


def _without(item: Item, keys: Collection[str]) -> Item:
    return replace(item, data={key: value for key, value in item.data.items() if key not in keys})


def _node(item: Item, nodes: Mapping[str, int]) -> int:
    if item.text not in nodes:
        raise item.error(f'undefined node "{item.text}"', did_you_mean(item.text, nodes) or "Add it under `nodes`.")
    return nodes[item.text]


def _fitting(knowledge: Knowledge, item: Item, position: int, atmosphere: float) -> Element:
    whole = item if item.is_mapping else replace(item, data={"fitting": item.data})
    if set(whole.data) & {"pipe", "pump", "turbine", "parallel"} or not set(whole.data) & {"fitting", "valve"}:
        raise item.error("this is not a fitting", "Write its name, or {fitting: elbow-90, count: 4}.")
    return read_element(knowledge, whole, count(position), atmosphere)


def _valve(knowledge: Knowledge, item: Item, own: Item, atmosphere: float) -> tuple[Element, tuple[Element, ...]]:
    bore = read_part(knowledge, [pair for pair in own.pairs() if pair[0] in _BORE_KEYS], "pipe", atmosphere)
    id, rest = item.string("valve"), _without(own, _BORE_KEYS)
    body = Element(id, 0, f"Valve {id}", bore, {}, own)
    if len(rest.data) == 1 and ("type" in item or item.flag("check_valve") or item.string("status") == "closed"):
        return body, ()
    return body, (read_element(knowledge, rest, count(1), atmosphere),)


def _controlled(knowledge: Knowledge, link: Link, atmosphere: float) -> Link:
    item = link.item
    if "type" not in item or "setting" not in item:
        raise item.error("`type` and `setting` go together", f"The types are {either(SETTINGS, 'and')}.")
    if link.one_way:
        raise item.error("a control valve cannot be a check valve too", "Put the check valve on a pipe beside it.")
    control = item.string("type")
    return replace(link, control=control, setting=number(knowledge, SETTINGS[control], item["setting"], atmosphere))
