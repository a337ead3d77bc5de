"""Reads a line: its flow, its ends and its elements."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from ..cases.case import Element, End, Line
from ..cases.parts import read_height, read_part, read_pins
from ..documents import Item, respell, validate
from ..elements.machine_reader import read_machine
from ..errors import InputError, did_you_mean
from ..inference.facts import given
from ..inference.givens import SIZE_KEYS, Givens, Typed, read_givens
from ..knowledge import Knowledge

KINDS = ("pipe", "fitting", "valve", "pump", "turbine", "parallel")
_NAMING = ("id", "pipe", "valve", "pump", "turbine")
# What the solver calls the parts of an element.
_SUFFIXES = ("start", "end", "inlet", "outlet", "duty")
_NOT_VALUES = (*KINDS, "id", "source", "use", "end_elevation")
_OWN_K = ("loss_coefficient", "kv", "cv")


def read_line(knowledge: Knowledge, item: Item, atmosphere: float) -> Line:
    flows = [(key, item[key]) for key in ("flow", "mass_flow") if key in item]
    if len(flows) != 1:
        message = "give `flow` or `mass_flow`, not both" if flows else "the line needs `flow`"
        raise InputError(message, item.key_place, "Write flow: 10 L/s, or flow: unknown with both ends given.")
    numbers = count(1)
    elements = _with_unique_ids(
        [read_element(knowledge, member, numbers, atmosphere) for member in item.each("elements")]
    )
    present = [key for key in ("from", "to") if key in item]
    if len(present) == 1:
        other = "to" if present == ["from"] else "from"
        hint = f"Add {other}: {{pressure: unknown, elevation: ...}}, or drop both ends to get only the losses."
        raise InputError(f"the line has `{present[0]}` but no `{other}`", item[present[0]].key_place, hint)
    assumptions: list[str] = []
    ends = None
    if present:
        start, finish = (_end(knowledge, item, key, elements, atmosphere, assumptions) for key in present)
        ends = start, finish
    line = Line(
        read_givens(knowledge, flows, atmosphere), tuple(elements), ends, tuple(dict.fromkeys(assumptions)), item
    )
    _check_unknowns(line)
    _check_schedules(line)
    return line


def read_element(knowledge: Knowledge, item: Item, numbers: Iterator[int], atmosphere: float) -> Element:
    number = next(numbers)
    kinds = [kind for kind in KINDS if kind in item]
    if kinds == ["fitting", "valve"]:  # a named valve of a catalogued kind
        kinds = ["valve"]
    if len(kinds) != 1:
        close = next(filter(None, (did_you_mean(key, KINDS) for key in item.data)), "") if not kinds else ""
        raise item.error(
            "an element is one of `pipe`, `fitting`, `valve`, `pump`, `turbine` or `parallel`",
            close or "Write {pipe: L1, length: ...} or {fitting: exit}.",
        )
    if kinds == ["parallel"]:
        return _parallel(knowledge, item, number, numbers, atmosphere)
    if kinds[0] in ("pump", "turbine"):
        return read_machine(knowledge, item, kinds[0], number, atmosphere)
    kind, part = kinds[0], "pipe" if kinds == ["pipe"] else "fitting"
    stray = ("id", "source") if part == "pipe" else ("end_elevation",)
    pairs = [(key, member) for key, member in item.pairs() if key not in _NOT_VALUES or key in stray]
    to_size = part == "pipe" and item.string("size").lower() == "unknown"
    pairs = [pair for pair in pairs if not (to_size and pair[0] in SIZE_KEYS)]
    givens, pins, name = read_part(knowledge, pairs, part, atmosphere), read_pins(knowledge, item), item.string(kind)
    if part == "pipe":
        end = read_height(knowledge, item, "end_elevation", "Elevation of its end")
        schedule = _schedule(knowledge, item, givens) if to_size else ""
        return Element(name, number, f"Pipe {name}", givens, pins, item, end=end, schedule=schedule)
    with (item.get("fitting") or item).blamed():
        listing = knowledge.listing("fittings", knowledge.identify("fittings", item.string("fitting", "custom")))
    id = item.string("id", name if kind == "valve" else listing.entry.id)
    title = f"Valve {name}" if kind == "valve" else listing.name + (f" {id}" if "id" in item else "")
    own = [typed for typed in map(givens.find, _OWN_K) if typed]
    if len(own) > 1:
        raise InputError("give one of k, kv and cv", own[1].item.key_place, "", own[0].item.key_place)
    if own:
        entry = knowledge.entry("fittings", "custom" if givens.find("loss_coefficient") else "custom-kv")
        listing = replace(listing, entry=entry, methods={}, assumption="")
        givens.typed[givens.typed.index(own[0])] = replace(own[0], source=own[0].source or item.string("source"))
    elif not listing.methods:
        raise item.error(f"{id} needs `k`, `kv` or `cv`", "Write {fitting: custom, k: 2.4, source: vendor data sheet}.")
    elif "source" in item:
        raise InputError("`source` goes with your own `k`, `kv` or `cv`", item["source"].key_place)
    return Element(id, number, title, givens, pins, item, listing)


def _schedule(knowledge: Knowledge, item: Item, givens: Givens) -> str:
    """The schedule from which a pipe's size is to be chosen."""
    if "schedule" not in item:
        raise item["size"].error("`size: unknown` needs `schedule`", "Add schedule: 40, or write diameter: unknown.")
    if bore := givens.find("diameter"):
        raise InputError("give `size` or `diameter`, not both", bore.item.key_place, "", item["size"].key_place)
    givens.add(Typed("Standard size", f"unknown, schedule {item.string('schedule')}", None, None, item["size"]))
    with item["schedule"].blamed():
        return knowledge.identify("pipe_sizes", item.string("schedule"))


def _check_schedules(line: Line) -> None:
    sized = [element for element in line.every if element.schedule]
    for other in (element for element in sized if element.schedule != sized[0].schedule):
        places = other.item["schedule"].place, sized[0].item["schedule"].place
        raise InputError("pipes of unknown size take one size, so they need one schedule", places[0], "", places[1])


def _parallel(knowledge: Knowledge, item: Item, number: int, numbers: Iterator[int], atmosphere: float) -> Element:
    for key in (key for key in item.data if key not in ("parallel", "id")):
        raise InputError(f'unknown key "{key}" for parallel branches', item[key].key_place, "Put it on an element.")
    for member in (member for branch in item.each("parallel") for member in branch.each()):
        respell(member, "case", "element")
        validate(member, "case", "element")
        for key in (key for key in ("parallel", "turbine") if key in member):
            hint = "Write this system as a network." if key == "parallel" else "Put it before or after the branches."
            raise InputError(f"a branch cannot hold `{key}`", member[key].key_place, hint)
    branches = tuple(
        tuple(read_element(knowledge, member, numbers, atmosphere) for member in branch.each())
        for branch in item.each("parallel")
    )
    title = "Parallel branches" + (f" {item.string('id')}" if "id" in item else "")
    return Element(item.string("id", "parallel"), number, title, Givens(), {}, item, branches=branches)


def _with_unique_ids(elements: Sequence[Element]) -> list[Element]:
    """An id that the user chose must be unique. A repeated fitting gets its position added."""
    every = [each for element in elements for each in (element, *element.members)]
    uses = Counter(element.id for element in every)
    chosen: dict[str, Item] = {}
    for element in every:
        if key := next((key for key in _NAMING if key in element.item), None):
            item = element.item[key]
            if element.id in chosen:
                raise InputError(
                    f'duplicate id "{element.id}"', item.place, "Give each its own.", chosen[element.id].place
                )
            owner, _, suffix = element.id.rpartition(".")
            if (
                element.id in ("from", "to", "")
                or element.id.startswith(":")
                or (owner in uses and suffix in _SUFFIXES)
            ):
                raise item.error(f'"{element.id}" cannot be an element\'s id')
            chosen[element.id] = item

    def named(element: Element) -> Element:
        kept = uses[element.id] == 1 or any(key in element.item for key in _NAMING)
        branches = tuple(tuple(map(named, branch)) for branch in element.branches)
        return replace(element, id=element.id if kept else f"{element.id}#{element.number}", branches=branches)

    return list(map(named, elements))


def _end(
    knowledge: Knowledge, line: Item, key: str, elements: list[Element], atmosphere: float, assumptions: list[str]
) -> End:
    item, surface = line[key], "level" in line[key]
    title = ("Start" if key == "from" else "End") + (f" ({item.string('name')})" if "name" in item else "")
    givens = (
        read_height(knowledge, item, "level" if surface else "elevation", "Level" if surface else "Elevation")
        or Givens()
    )
    last = next((element for element in reversed(elements) if element.is_pipe or element.end or element.branches), None)
    if "pressure" in item:
        givens.typed += read_givens(knowledge, [("pressure", item["pressure"])], atmosphere).typed
    else:
        givens.implied["pressure"] = given("pressure", 0.0)
        assumptions.append(f"The {title[0].lower()}{title[1:]} is open to the atmosphere: its gauge pressure is 0.")
    if not givens.find("elevation"):
        heights = [k for end in ("from", "to") for k in ("level", "elevation") if k in line[end]]
        if key == "to" and last and last.end and last.end.facts:
            givens.implied.update(last.end.facts)
        elif not heights and not any(each.end for element in elements for each in (element, *element.members)):
            givens.implied["elevation"] = given("elevation", 0.0)
            assumptions.append("No elevations are given, so both ends are taken at the same one, z = 0.")
        else:
            raise item.error(
                f"`{key}` needs `level` or `elevation`", "Give level for a tank's surface, elevation for a pipe."
            )
    joins = read_height(knowledge, item, "elevation", "Elevation of the pipe") if surface else None
    return End(key, title, surface, givens, item, joins)


def _check_unknowns(line: Line) -> None:
    solvable = [line.flow, *(element.givens for element in line.every), *(end.givens for end in line.ends or ())]
    unknowns = [typed for givens in solvable for typed in givens.unknowns]
    heights = [element.end for element in line.every] + [end.joins for end in line.ends or ()]
    for typed in [typed for givens in heights if givens for typed in givens.unknowns]:
        raise typed.item.error(
            "this elevation cannot be the unknown",
            "The unknown is the flow, an element's value, or an end's level or pressure. "
            "For a summit, give any trial elevation: the sheet states the greatest.",
        )
    for typed in unknowns:
        if typed.quantity and typed.quantity.must_be == "whole":
            raise typed.item.error("a count cannot be the unknown")
    if len(unknowns) > 1:
        first, second, *_ = sorted((typed.item.place for typed in unknowns), key=lambda place: place.line)
        raise InputError(
            "only one value can be unknown", second, "The energy equation settles one. Give the other.", first
        )
    if unknowns and not line.ends:
        raise unknowns[0].item.error(
            "an unknown needs both ends of the line", "Add `from` and `to`, each with a level or a pressure."
        )
