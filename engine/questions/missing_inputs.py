"""Lists the inputs that would settle an underdetermined question, forwards or backwards."""

import math
from collections.abc import Callable, Mapping, Sequence

from ..expressions.roots import grid
from ..inference import Fact, Gap, Scope, options, solved
from ..inference.needs import Option

Facts = Mapping[str, Fact]
Suppose = Callable[[Facts], Scope]


def settling(gap: Gap, facts: Facts, spare: Sequence[str], results: Sequence[str], suppose: Suppose) -> list[Option]:
    """`spare` are the givens that depend on the missing quantity; `results` those that might be given as well."""
    knowledge, forwards = gap.scope.knowledge, options([gap])
    if knowledge.quantity(gap.quantity).kind == "text":
        return forwards
    found = [way for name in spare if (way := _most_needed(gap, name, facts, suppose))]
    if has_spare := bool(found):
        # A route through a spare given stops at the first rule that needs the answer, and so asks for too little.
        forwards = [way for way in forwards if not any(set(way) < set(whole) for whole in found)]
        forwards = [way for way in forwards if _is_enough(gap, way, facts, suppose)]
    for effect in dict.fromkeys([*results, *(own for _, own, to in knowledge.rearrangements if to == gap.quantity)]):
        lacking = suppose(facts).resolve(effect) if effect not in facts and effect != gap.quantity else None
        ways = [way for way in options([lacking]) if effect not in way] if isinstance(lacking, Gap) else []
        # An effect that follows from a spare given would only repeat it.
        depends = (all if has_spare else any)(gap.quantity in way for way in ways) if ways else False
        if depends and (rest := _most_needed(gap, effect, facts, suppose)) is not None:
            found.append((effect, *rest))
    return found + forwards


def _typical(gap: Gap, way: Option) -> dict[str, Fact]:
    spans = {name: gap.scope.knowledge.quantity(name).search for name in way}
    return {name: solved(name, math.sqrt(max(low * high, 0))) for name, (low, high) in spans.items()}


def _is_enough(gap: Gap, way: Option, facts: Facts, suppose: Suppose) -> bool:
    if any(gap.scope.knowledge.quantity(name).kind == "text" for name in way):
        return False
    return isinstance(suppose({**facts, **_typical(gap, way)}).resolve(gap.quantity), Fact)


def _most_needed(gap: Gap, effect: str, facts: Facts, suppose: Suppose) -> Option | None:
    """What else is needed may depend on the answer, as roughness does on the regime, so this asks for the most."""
    others = {name: fact for name, fact in facts.items() if name != effect}
    values = grid(*gap.scope.knowledge.quantity(gap.quantity).search, per_decade=1)
    ways = [_needed(effect, {**others, gap.quantity: solved(gap.quantity, value)}, suppose) for value in values]
    return max((way for way in ways if way is not None), key=len, default=None)


def _needed(effect: str, facts: Facts, suppose: Suppose) -> Option | None:
    """Plain inputs with which an effect follows. Each is supposed in turn, to see what it leads to."""
    supposed: dict[str, Fact] = {}
    while isinstance(left := suppose({**facts, **supposed}).resolve(effect), Gap):
        way = next((way for way in options([left]) if way and all(_is_plain(left, name) for name in way)), None)
        # A value that rules work out is asked for first only where no method applies.
        if not way or any(map(left.scope.knowledge.preferences, way)) or supposed.keys() >= set(way):
            return None
        supposed |= _typical(left, way)
    return tuple(supposed)


def _is_plain(effect: Gap, name: str) -> bool:
    """Whether it is a number that describes the pipe or the fluid."""
    knowledge = effect.scope.knowledge
    describes = knowledge.quantity(name).kind != "text" and knowledge.quantity(name).input not in ((), ("question",))
    return describes and name != effect.quantity
