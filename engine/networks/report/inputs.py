"""Finds, batch by batch, inputs that contradict each other, inputs that no law used, and pins that did not take."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...explain.consistency import compare_inputs
from ...inference.facts import Fact
from ...inference.wording import Wording
from .listing import greatest_first, named
from .survey import Survey


def compared(survey: Survey, words: Wording) -> Iterator[str]:
    """Raises a contradiction, and notes each value that replaces a listed one."""
    for seen in (seen for seen in survey.seen if seen.batch.givens):
        batch = seen.batch
        for name, values in batch.values.items():
            if not isinstance(values, np.ndarray):
                continue
            rest = replace(batch, values={key: value for key, value in batch.values.items() if key != name})
            other = rest.at(survey.flow[batch.members]).resolve(name)
            if len(points := np.flatnonzero(other.in_range & seen.flowing & (other.value != values))):
                apart = np.abs(other.value - values)[points] / np.fmax(np.abs(other.value), np.abs(values))[points]
                point, *others = points[greatest_first(apart)]
                link = int(batch.members[point])
                parts = survey.model.link_parts(link, survey.flow[link], lenient=False)
                part = next(part for owner, at, part in parts if owner is batch and at == point)
                assert part.givens
                only = replace(part.givens, typed=[typed for typed in [part.givens.find(name)] if typed])
                more = f" It is also given in {named(survey.links.ids, batch.members[others])}." if others else ""
                yield from (note + more for note in compare_inputs(replace(part, givens=only), words))


def idle_inputs(survey: Survey, kind: str) -> Iterator[str]:
    advice = " This fitting's K does not depend on it; check that it is the one you mean." * (kind == "fitting")
    idle: dict[str, list[int]] = {}
    for seen in (seen for seen in survey.losing if seen.batch.kind == kind and seen.batch.givens):
        answers = [answer for _, answer in seen.loss.groups if isinstance(answer, Fact)]
        used = frozenset[str]().union(*(answer.rests_on for answer in answers))
        for typed in seen.batch.givens[0].typed if seen.flowing.any() else ():
            if typed.fact and not isinstance(typed.fact.value, str) and typed.fact.quantity not in used:
                idle.setdefault(typed.label, []).extend(seen.batch.members)
    for label, links in idle.items():
        yield f"{named(survey.links.ids, links, 'Link')}: {label} is given, but the loss does not rest on it.{advice}"


def idle_pins(survey: Survey) -> list[str]:
    knowledge = survey.model.case.knowledge
    facts = [use.fact for use in survey.uses] + [f for pump in survey.pumps.values() for f in pump.scope.derived()]
    methods = [fact.attempt.method for fact in [*facts, *survey.model.fluid_scope.derived()] if fact.attempt]
    used = {name for method in methods for name in (method.id, method.form, knowledge.restates(method.id))}
    pins = {pin for batch in (survey.model.fluid, *survey.model.batches) for pin in batch.pins.items()}
    return sorted(
        {
            f"The case pins {pin.method} for {quantity}, but no link uses it."
            for quantity, pin in pins
            if pin.method not in used and not pin.held
        }
    )
