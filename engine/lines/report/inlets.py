"""Tells each fitting of a solved line the head at its inlet, for the checks on choking."""

from collections.abc import Iterable, Iterator, Sequence

from ...elements import Element
from ...explain import Part
from ...inference import solved
from ..energy import LineState
from ..line import End


def with_inlets(state: LineState, parts: Iterable[Part]) -> Iterator[Part]:
    """A line without ends has no heads, so its fittings are left with the fluid's pressure."""
    heads = _inlet_heads(state, *state.line.ends) if state.line.ends else {}
    for part in parts:
        head = heads.get(part.scope.id)
        yield part if head is None else part.knowing({"inlet_head": solved("inlet_head", head)})


def _inlet_heads(state: LineState, start: End, finish: End) -> dict[str, float]:
    """The total head above each fitting. One whose elevation is not known is taken at the lowest that is."""
    every, found = state.line.every, {}
    first, last = _pipe_elevation(state, start), _pipe_elevation(state, finish)
    levels = [state.scopes[end.id].value("elevation") for end in (start, finish)]
    lowest = min(each for each in (first, last, *levels, *(element.elevation for element in every)) if each is not None)
    last_pipe = max((element.number for element in every if element.is_pipe), default=0)

    def walk(elements: Sequence[Element], head: float, elevation: float | None) -> None:
        for element in elements:
            if element.listing:
                here = last if elevation is None and element.number > last_pipe else elevation
                found[element.id] = head - (lowest if here is None else here)
            for branch in element.branches:
                walk(branch, head, elevation)
            if element.is_pipe or element.branches or element.end:
                elevation = element.elevation
            for term, facts in state.run.terms([element]).items():
                head += sum(fact.number for fact in facts) * (1 if term == "added_head" else -1)

    walk(state.line.elements, state.heads[start.id].number, first)
    return found


def _pipe_elevation(state: LineState, end: End) -> float | None:
    """A tank's level does not say where its pipe joins."""
    if end.surface:
        return end.joins.facts["elevation"].number if end.joins else None
    return state.scopes[end.id].value("elevation")
