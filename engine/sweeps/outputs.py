"""Chooses the results that a sweep shows, and reads them from a record."""

from collections.abc import Sequence
from contextlib import suppress

from ..errors import InputError, did_you_mean, either
from ..knowledge import Knowledge
from ..record import KEY_QUANTITIES, Record
from .sweep import Output
from .targets import identified


def values_of(record: Record) -> dict[str, float | str]:
    """The results, then each link's and each node's as `L1.velocity`."""
    parts = (*record.links.items(), *record.nodes.items())
    own = {f"{id}.{key}": value for id, values in parts for key, value in values.items() if value is not None}
    return {**record.results, **own}


def answers_of(record: Record) -> list[Output]:
    return [Output(a.quantity, a.label, a.variable.shown_unit) for a in record.answers if a.quantity in record.results]


def named(knowledge: Knowledge, system: str, name: str, answers: Sequence[Output], keys: Sequence[str]) -> Output:
    """The output that `--show` names, among the `keys` that some point has."""
    owner, dot, key = name.rpartition(".")
    wanted = {name, owner + dot + identified(knowledge, key)}
    found = [each for each in keys if each in wanted]
    found = found or [each for each in keys if not owner and each.rpartition(".")[2] in wanted]
    if len(found) > 1:
        raise InputError(f"--show {name}: more than one part has it", hint=f"Name {either(found[:8])}.")
    if not found:
        hint = did_you_mean(name, keys) or f"It has {either(keys[:30], 'and')}."
        raise InputError(f"--show {name}: the case has no such result", hint=hint)
    if answer := next((answer for answer in answers if answer.key == found[0]), None):
        return answer
    owner, _, key = found[0].rpartition(".")
    label, unit = key.replace("_", " ").capitalize(), ""
    with suppress(InputError):
        quantity = knowledge.quantity(knowledge.identify("quantities", KEY_QUANTITIES.get(key, key)))
        label, unit = label if key in KEY_QUANTITIES else quantity.name, quantity.shown_in(system)
        return Output(found[0], f"{label}, {owner}" if owner else label, unit)
    return Output(found[0], f"{label}{', ' * bool(owner)}{owner}, in SI", "")
