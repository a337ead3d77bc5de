"""Works out what a column's header names: an input, its unit, or neither."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise

from ..elements import OWN_K
from ..errors import InputError, fold
from ..knowledge import Knowledge
from ..spelling import suggest
from ..units import read_value

NAME, SIZE, SCHEDULE, FITTINGS = "line", "size", "schedule", "fittings"
FLUID, MATERIAL = "fluid", "material"
FLOWS = ("flow", "mass_flow")
# Beside the ids, names and aliases that the knowledge base gives each quantity.
_SPELLINGS = {
    NAME: "line, line no, line number, line name, line id, line tag, line ref, tag, tag no, name, id, pipe, pipe id, "
    "pipe no",
    SIZE: "size, pipe size, line size, nominal size, nominal diameter, nominal bore, nominal pipe size, nps, dn, nb",
    SCHEDULE: "schedule, sch, sched, pipe schedule",
    FITTINGS: "fittings, fitting, fittings list, valves and fittings, fittings and valves",
    "flow": "volume flow, volume flow rate, volumetric flow, volumetric flow rate",
    "mass_flow": "mass flow rate",
    "fluid": "medium, fluid name",
    "temperature": "temp, fluid temperature, operating temperature, operating temp",
    "fluid_pressure": "pressure, operating pressure",
    "diameter": "dia, diam, internal diameter, inner diameter, pipe diameter, inside dia, internal dia, pipe bore",
    "outside_diameter": "od, outer diameter",
    "length": "pipe length, line length",
    "roughness": "pipe roughness, wall roughness",
    "material": "pipe material, materials",
    "density": "fluid density",
    "viscosity": "visc, fluid viscosity",
    "specific_gravity": "sg",
    "loss_coefficient": "sum k, total k, k total, Σk, k factor, minor loss coefficient",
}
# The inputs that most lists have: a header close to one of these was probably meant for it.
_USUAL = (
    *(SIZE, SCHEDULE, FITTINGS, *FLOWS, "fluid", "temperature", "fluid_pressure", "concentration", "salinity"),
    *("density", "viscosity", "kinematic_viscosity", "diameter", "length", "roughness", "material", "friction_factor"),
)
_SIZE_UNITS = {"nps": "in", "dn": "DN"}
_BRACKETED = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\))")
_LONGEST = 80


@dataclass(frozen=True, slots=True)
class Heading:
    """`key` is a quantity's id, or one of the list's own columns."""

    key: str
    unit: str = ""


def unbracketed(text: str) -> str:
    found = _BRACKETED.fullmatch(text := text.strip()[:_LONGEST])
    return (found[2] or found[3] or "").strip() if found and not found[1] else text


def is_unit(text: str) -> bool:
    try:
        return not text[:1].isdigit() and bool(read_value(f"1 {text}").unit.text)
    except InputError:
        return False


class Vocabulary:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.heading = cache(self._heading)

    def __reduce__(self) -> tuple[type, tuple[Knowledge]]:
        return Vocabulary, (self.knowledge,)

    @cached_property
    def parts(self) -> dict[str, str]:
        """The part of a line to which each quantity that may head a column belongs."""
        found = dict.fromkeys(FLOWS, "line") | dict.fromkeys(OWN_K, "fitting")
        for id, entry in self.knowledge.entries["quantities"].items():
            if places := [place for place in entry.names("input") if place in ("fluid", "pipe")]:
                found[id] = places[0]
        return found

    @cached_property
    def _names(self) -> dict[str, str]:
        entries = {id: self.knowledge.entries["quantities"][id] for id in self.parts}
        known = {
            fold(name): id
            for id, entry in entries.items()
            for name in (entry.item.string("name"), *entry.names("aliases"), entry.typed_id)
        }
        return known | {fold(name): key for key, names in _SPELLINGS.items() for name in names.split(", ")}

    @cached_property
    def _of_the_wall(self) -> list[str]:
        """The roughness and each law's coefficient. A row with a material would run without them, and pass."""
        return [*(id for rule in self.knowledge.preferences("head_loss") for id in rule.when_given), "roughness"]

    def _heading(self, text: str) -> Heading | None:
        text = " ".join(text.split())
        if text.startswith("#") or len(text) > _LONGEST:
            return None
        if found := _BRACKETED.fullmatch(text):
            name, unit = found[1], (found[2] or found[3] or "").strip()
            if key := self._with_unit(name, unit):
                return Heading(key, unit if unit.strip("-–") else _SIZE_UNITS.get(fold(name), ""))
        # Folding drops a sign that is a unit.
        name = text.rstrip("%‰\"'″′ ")
        if key := self._names.get(fold(name)):
            return Heading(key, text[len(name) :].strip() or _SIZE_UNITS.get(fold(name), ""))
        for name, unit in _splits(text):
            if (key := self._with_unit(name, unit)) and self.takes(key, unit):
                return Heading(key, unit)
        return None

    def _with_unit(self, name: str, unit: str) -> str | None:
        """A symbol, or ID, is an input only if its unit bears that out."""
        symbol = "diameter" if fold(name) == "id" else self.knowledge.symbols.get(name, "")
        if symbol in self.parts and self.takes(symbol, unit):
            return symbol
        return self._names.get(fold(name))

    def takes(self, key: str, unit: str) -> bool:
        key = "diameter" if key == SIZE else key
        if key not in self.parts or not is_unit(unit):
            return False
        return self.knowledge.quantity(self.meant(key, unit)).kind == read_value(f"1 {unit}").unit.dimension

    def meant(self, key: str, unit: str) -> str:
        """A flow in kg/h is a mass flow, and a viscosity in cSt a kinematic one."""
        if key not in self.parts or not (others := self.knowledge.quantity(key).stand_ins) or not is_unit(unit):
            return key
        dimension = read_value(f"1 {unit}").unit.dimension
        return next((other for other in others if self.knowledge.quantity(other).kind == dimension), key)

    def score(self, row: list[str]) -> int:
        """How many different inputs a row names, if it names enough to be a header."""
        keys = {heading.key for cell in row if cell.strip()[:1].isalpha() and (heading := self.heading(cell))}
        return len(keys) if len(keys) > 1 else 0

    def misspelt(self, text: str) -> str | None:
        """The input of which a header seems to be a misspelling."""
        name = fold(_stem(text))
        usual = {spelling: key for spelling, key in self._names.items() if key in _USUAL and len(spelling) > 3}
        close = [spelling for spelling in usual if sorted(spelling) == sorted(name)]
        close += [s for s in difflib.get_close_matches(name, usual, 3, 0.8) if abs(len(s) - len(name)) < 2]
        close = [spelling for spelling in close if spelling[0] == name[0]]  # toughness is no slip for roughness
        return next((usual[s] for s in close if difflib.SequenceMatcher(None, s, name).ratio() > _alike(s)), None)

    def mentioned(self, text: str) -> str | None:
        """The input that a header names among other words, or by its symbol alone."""
        stem = _stem(text)
        if (symbol := self.knowledge.symbols.get(stem)) in self.parts:
            return symbol
        if fold(stem) in self.knowledge.names("quantities"):
            return None  # another quantity, such as a pressure drop
        words = re.split(r"[\W_]+", stem)
        for phrase in (stem, *map(" ".join, pairwise(words)), *(word for word in words if len(word) > 1)):
            if meant := suggest(phrase, self._of_the_wall).names:
                return meant[0]
        keys = (self._names.get(fold(word)) for word in words)
        return next((key for key in keys if key in _USUAL or key in OWN_K), None)


def _alike(spelling: str) -> float:
    """A long name has words of its own: `line class` is no slip for `line size`."""
    return 0.74 if len(spelling) < 8 else 0.85


def _stem(text: str) -> str:
    text = " ".join(text.split())[:_LONGEST]
    if found := _BRACKETED.fullmatch(text):
        return found[1]
    return next((name for name, unit in _splits(text) if is_unit(unit)), text)


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """`Flow, m3/h`, `length in m` and `flow_m3_h`, each as a name and what may be its unit."""
    for gap in re.finditer(r" in (?=\S)|[\s,_/:]+", text):
        yield text[: gap.start()], text[gap.end() :].replace("_per_", "/").replace("_", "/")
