"""Recognises inputs that would suit another category, or another question, than the one in the case."""

from ..errors import InputError, either
from .facts import Fact, Gap, given
from .needs import gaps_under


def other_category(gap: Gap) -> InputError | None:
    """A width and a height, say, where the shape was left to its default."""
    for behind in gaps_under(gap):
        tested = (fact for tried in behind.attempts for test in tried.tests for fact in test.facts.values())
        for default in dict.fromkeys(fact for fact in tested if fact.origin == "default"):
            suited: dict[str, list[Fact]] = {}
            for choice in behind.scope.knowledge.quantity(default.quantity).choices:
                found = behind.scope.supposing(given(default.quantity, choice)).resolve(behind.quantity)
                if isinstance(found, Fact) and (typed := _typed_behind(found)):
                    suited[choice] = typed
            if suited:
                typed = next(iter(suited.values()))
                return InputError(
                    f"a {default.quantity} is needed for {either((fact.quantity for fact in typed), 'and')}: "
                    f"without one it is {default.value}",
                    typed[0].place,
                    f"Add {either(f'`{default.quantity}: {choice}`' for choice in suited)}.",
                )
    return None


def _typed_behind(fact: Fact) -> list[Fact]:
    inputs = fact.attempt.inputs.values() if fact.attempt else ()
    return [fact] if fact.place else list(dict.fromkeys(typed for each in inputs for typed in _typed_behind(each)))


def other_quantity(gap: Gap) -> str:
    """A hint where a question describes a fitting and no pipe, but asks for a quantity of the pipe."""
    scope, knowledge = gap.scope, gap.scope.knowledge
    parts = {id: knowledge.quantity(id).input for id in scope.facts}
    described = {id for id, where in parts.items() if where == ("fitting",) or id == "fitting"}
    if scope.parent or not described or "length" in parts:
        return ""
    if not any(behind.quantity == "length" for behind in gaps_under(gap)):
        return ""
    for id in dict.fromkeys(knowledge.gives.values()):
        if id and id not in scope.given and knowledge.quantity(id).kind == knowledge.quantity(gap.quantity).kind:
            found = scope.resolve(id)
            known = [found] if isinstance(found, Fact) else [f for t in found.attempts for f in t.inputs.values()]
            words = set(id.split("_")) & set(gap.quantity.split("_"))
            if words and any(described & fact.rests_on for fact in known):
                return (
                    f"{gap.quantity} is that of a length of pipe. For the fitting alone, write find: {id}\n"
                    "For a pipe and its fittings together, describe a `line`."
                )
    return ""
