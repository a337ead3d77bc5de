"""A network as its case describes it, read and checked."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...documents import Item
from ...elements.element import Element

NODE_KINDS = ("junction", "reservoir", "tank")
LINK_KINDS = ("pipe", "pump", "valve")
# The quantity that each type of control valve takes as its setting.
SETTINGS = {
    "pressure-reducing": "pressure",
    "pressure-sustaining": "pressure",
    "pressure-breaking": "pressure_drop",
    "flow-control": "flow",
}


@dataclass(frozen=True, slots=True)
class Node:
    """`values` are SI, by the key under which they were typed."""

    id: str
    kind: str
    values: Mapping[str, float]
    item: Item


@dataclass(frozen=True, slots=True)
class Link:
    """`start` and `end` are positions among the nodes. A valve is a fitting on a bore that has no length.

    `control` is a key of SETTINGS, or nothing. `status` is open, closed, or nothing if the case does not say.
    """

    id: str
    kind: str
    start: int
    end: int
    item: Item
    body: Element
    fittings: tuple[Element, ...] = ()
    one_way: bool = False
    status: str = ""
    control: str = ""
    setting: float = 0.0


@dataclass(frozen=True, slots=True)
class Layout:
    nodes: tuple[Node, ...]
    links: tuple[Link, ...]
    assumptions: tuple[str, ...]

    @property
    def numbers(self) -> list[str]:
        """The text of each number that was typed, with its unit."""
        items = [node.item[key] for node in self.nodes for key in node.values if key not in ("x", "y")]
        items += [link.item["setting"] for link in self.links if link.control]
        elements = [element for link in self.links for element in (link.body, *link.fittings)]
        givens = [each for element in elements for each in (element.givens, element.end) if each]
        return [(item.get("value") or item).text for item in items] + [text for each in givens for text in each.numbers]
