"""Takes a fluid's pressure from that of its source, where the case gives no other."""

from ..corrections import in_force
from ..documents import Item
from ..errors import fold
from ..inference import Fact, Givens, given, read_givens
from ..knowledge import Knowledge
from ..knowledge.quantities import SATURATED

_OF_DENSITY = ("density", "specific_gravity", "kinematic_viscosity")


def _typed(document: Item) -> dict[str, Item]:
    """The pressures at the start of a line, or above a network's reservoirs and tanks, by their text."""
    line, network = document.get("line"), document.get("network")
    sources = line.each("from") if line else network.each("nodes") if network else []
    pressures = (source["pressure"] for source in sources if "pressure" in source)
    return {(item.get("value") or item).text: item for item in pressures}


def saturated_source(document: Item) -> Item | None:
    return next((item for text, item in _typed(document).items() if fold(text) == SATURATED), None)


def source_pressure(knowledge: Knowledge, document: Item, fluid: Givens, atmosphere: float) -> Fact | None:
    """The highest. A gas whose density is given was at some pressure of its own, which only the case can say."""
    is_stated = any(map(fluid.find, _OF_DENSITY)) and not fluid.find("vapour_pressure")
    if fluid.find("fluid_pressure") or is_stated or not in_force("fluid-at-source-pressure"):
        return None
    read = (read_givens(knowledge, [("pressure", item)], atmosphere) for item in _typed(document).values())
    highest = max((fact.number for givens in read for fact in givens.facts.values()), default=0.0)
    return given("fluid_pressure", highest) if highest else None
