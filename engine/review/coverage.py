"""Finds the regions of Reynolds number and relative roughness for which the rules have no friction law."""

import math
from dataclasses import dataclass
from itertools import groupby, pairwise

from ..inference import Fact, scope_of
from ..knowledge import Knowledge
from ..units import show_number
from .ranges import limits

_QUANTITY, _ACROSS, _UP, _WALL = "friction_factor", "reynolds", "relative_roughness", "wall_type"
Span = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Region:
    """In a circular pipe. A span whose ends are equal is a single value."""

    wall_type: str
    reynolds: Span
    relative_roughness: Span

    def __str__(self) -> str:
        across, up = (
            " to ".join(dict.fromkeys(map(show_number, span))) for span in (self.reynolds, self.relative_roughness)
        )
        return f"{self.wall_type} wall, Re {across}, relative roughness {up}"


def uncovered(knowledge: Knowledge) -> list[Region]:
    """Tried at every constant limit of the methods that may be chosen, and between each pair of limits."""
    named = {id for rule in knowledge.preferences(_QUANTITY) for id in rule.prefer}
    ids = [id for id in knowledge.method_ids(_QUANTITY) if id in named or not knowledge.entries["methods"][id].built_in]
    stated = [limit for id in ids for limit in limits(knowledge.method(id))]
    across, up = (
        _cells(knowledge, name, [value for other, _, value in stated if other == name]) for name in (_ACROSS, _UP)
    )
    regions = []
    for wall in knowledge.quantity(_WALL).choices:
        gaps = {span: _runs([cell for cell in up if not _covered(knowledge, wall, span, cell)], up) for span in across}
        for runs, group in groupby(across, gaps.__getitem__):
            spans = list(group)
            regions += [Region(wall, (spans[0][0], spans[-1][1]), run) for run in runs]
    return regions


def _cells(knowledge: Knowledge, quantity: str, edges: list[float]) -> list[Span]:
    low, high = knowledge.quantity(quantity).search
    points = sorted({low, high, *(edge for edge in edges if low < edge < high)})
    return sorted([*((point, point) for point in points), *pairwise(points)])


def _covered(knowledge: Knowledge, wall: str, across: Span, up: Span) -> bool:
    middles = (math.sqrt(low * high) or high / 2 for low, high in (across, up))
    values: dict[str, float | str] = {_WALL: wall, **dict(zip((_ACROSS, _UP), middles, strict=True))}
    return isinstance(scope_of(knowledge, values).resolve(_QUANTITY), Fact)


def _runs(chosen: list[Span], cells: list[Span]) -> list[Span]:
    groups = (list(group) for inside, group in groupby(cells, chosen.__contains__) if inside)
    return [(group[0][0], group[-1][1]) for group in groups]
